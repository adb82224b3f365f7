//! The right results, by MPFR and around its faults.

use super::Random;
use rug::float::Round as MpfrRound;
use rug::{Float as Mpfr, Integer};
use std::cmp::Ordering;

/// An operation as MPFR computes it. Its arguments are a slice of `arity` numbers.
pub struct Reference {
    /// The name of the library's method.
    pub name: &'static str,
    /// How many arguments it takes.
    pub arity: usize,
    pub(crate) round: fn(&[Mpfr], u32, MpfrRound) -> (Mpfr, Ordering),
}

/// The [`Reference`] for an entry of `with_functions!`.
macro_rules! reference {
    ($method:ident $mpfr:ident [$($i:literal)?]) => {
        $crate::oracle::Reference {
            name: stringify!($method),
            arity: 1 $(+ $i)?,
            round: |x, bits, mode| rug::Float::with_val_round(bits, (&x[0]).$mpfr($(&x[$i])?), mode),
        }
    };
}
pub(crate) use reference;

/// The first argument at which a function has a value, given the second if there is one.
pub type Inverse = fn(Mpfr, &Mpfr) -> Mpfr;

impl Reference {
    /// Whether the argument is an angle with an exponent above `most`.
    pub fn has_angle_past(&self, x: &[Mpfr], most: i32) -> bool {
        matches!(self.name, "sin" | "cos" | "tan") && x[0].get_exp() > Some(most)
    }

    /// The correctly rounded value and its side.
    pub fn value(&self, x: &[Mpfr], bits: u32, mode: MpfrRound) -> (Mpfr, Ordering) {
        // MPFR's log10 does not return from an integer result that the precision cannot hold.
        if self.name == "log10"
            && let (integer, Ordering::Equal) = (self.round)(x, 64, mode)
        {
            return Mpfr::with_val_round(bits, integer, mode);
        }
        (self.round)(x, bits, mode)
    }

    /// The value rounded down and up.
    pub fn bounds(&self, x: &[Mpfr], bits: u32) -> [Mpfr; 2] {
        [MpfrRound::Down, MpfrRound::Up].map(|mode| self.value(x, bits, mode).0)
    }

    /// Arguments whose value lies about `2^-depth` of itself from a rounding boundary of that many
    /// bits, on either side. MPFR confirms the distance.
    pub fn near_tie(
        &self,
        inverse: Inverse,
        random: &mut Random,
        bits: u32,
        depth: u32,
    ) -> Vec<Mpfr> {
        let fine = depth + 64;
        for _ in 0..1000 {
            let mut x: Vec<_> =
                (0..self.arity).map(|_| random.number_between(bits + 9, -1, 1)).collect();
            let boundary = self.value(&x, bits + 1, MpfrRound::Nearest).0;
            let offset = Mpfr::with_val(2, random.pick(&[3, -3])) * &boundary;
            let aim = Mpfr::with_val(fine, &boundary) + (offset >> (depth + 2));
            x[0] = Mpfr::with_val(depth + 20, inverse(aim, &x[self.arity - 1]));
            let distance = (self.value(&x, fine, MpfrRound::Nearest).0 / boundary - 1_u8) << depth;
            // Other choices were outside the domain, the range or the inverse's branch.
            if (0.4..1.1).contains(&distance.abs().to_f64()) {
                return x;
            }
        }
        panic!("the inverse of {} does not undo it", self.name)
    }
}

/// MPFR 4.2.2 on GMP 6.3.0 misjudges a few roots beside squares. So it only rounds here, and the
/// root is an integer one that squaring confirms, made odd if it leaves a remainder.
pub fn root_by_mpfr(x: &Mpfr, bits: u32, mode: MpfrRound) -> (Mpfr, Ordering) {
    let Some((integer, scale)) = x.to_integer_exp().filter(|(integer, _)| *integer > 0) else {
        return Mpfr::with_val_round(bits, x.sqrt_ref(), mode);
    };
    let shift = 2 * bits as i32 + 2 + (scale & 1);
    let square = integer << shift;
    let (root, rest) = square.clone().sqrt_rem(Integer::new());
    assert!(rest == square - root.clone().square() && rest >= 0 && rest <= root.clone() * 2);
    let (root, side) = Mpfr::with_val_round(bits, root * 2 + u32::from(rest != 0), mode);
    (root << ((scale - shift) / 2 - 1), side)
}

/// Reads decimal or C99 hex text. rug's own parser has no binary exponents.
#[allow(unsafe_code)]
pub fn parse_by_mpfr(text: &str, bits: u32, mode: MpfrRound) -> (Mpfr, Ordering) {
    use gmp_mpfr_sys::mpfr::strtofr;
    let mode = raw(mode);
    let (mut value, text) = (Mpfr::new(bits), std::ffi::CString::new(text).unwrap());
    // SAFETY: `value` is initialised, `text` ends in a zero byte, and the end pointer may be null.
    let side = unsafe { strtofr(value.as_raw_mut(), text.as_ptr(), std::ptr::null_mut(), 0, mode) };
    (value, side.cmp(&0))
}

/// What a result of 113 bits, rounded in that mode, becomes with binary128's range and subnormal numbers.
#[allow(unsafe_code)]
pub fn to_binary128((mut y, side): (Mpfr, Ordering), mode: MpfrRound) -> (Mpfr, Ordering) {
    use gmp_mpfr_sys::mpfr::{check_range, get_emax, get_emin, set_emax, set_emin, subnormalize};
    // SAFETY: `y` is initialised. The range belongs to this thread, and is restored.
    let side = unsafe {
        let (least, greatest) = (get_emin(), get_emax());
        set_emin(-16_493);
        set_emax(16_384);
        let side = check_range(y.as_raw_mut(), side as _, raw(mode));
        let side = subnormalize(y.as_raw_mut(), side, raw(mode));
        set_emin(least);
        set_emax(greatest);
        side
    };
    (y, side.cmp(&0))
}

fn raw(mode: MpfrRound) -> gmp_mpfr_sys::mpfr::rnd_t {
    use gmp_mpfr_sys::mpfr::rnd_t;
    match mode {
        MpfrRound::Nearest => rnd_t::RNDN,
        MpfrRound::Zero => rnd_t::RNDZ,
        MpfrRound::Down => rnd_t::RNDD,
        _ => rnd_t::RNDU,
    }
}
