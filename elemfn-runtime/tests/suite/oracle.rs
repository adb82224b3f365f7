//! Exact conversions to and from MPFR, and seeded inputs.

use elemfn::{BigFloat, Float, Parts, Precision, Round};
use rug::float::{Round as MpfrRound, Special};
use rug::integer::Order;
use rug::{Float as Mpfr, Integer};
use std::cmp::Ordering;

/// Each mode beside MPFR's.
pub const MODES: [(Round, MpfrRound); 4] = [
    (Round::Nearest, MpfrRound::Nearest),
    (Round::Zero, MpfrRound::Zero),
    (Round::Down, MpfrRound::Down),
    (Round::Up, MpfrRound::Up),
];

/// The largest size of an exponent.
pub const MAX_EXPONENT: i32 = (1 << 30) - 1;

/// The number of random cases: `count`, times `ELEMFN_TEST_SCALE` if that is set.
pub fn scaled(count: usize) -> usize {
    std::env::var("ELEMFN_TEST_SCALE").map_or(count, |scale| {
        count * scale.parse::<usize>().expect("ELEMFN_TEST_SCALE must be a whole number")
    })
}

pub fn precision(bits: u32) -> Precision {
    Precision::bits(bits).unwrap()
}

/// A number that MPFR can hold exactly.
pub trait ToMpfr {
    /// The same value at the same precision.
    fn to_mpfr(&self) -> Mpfr;
}

impl<const N: usize> ToMpfr for Float<N> {
    fn to_mpfr(&self) -> Mpfr {
        assemble(self.to_parts(), 64 * N as u32)
    }
}

impl ToMpfr for BigFloat {
    fn to_mpfr(&self) -> Mpfr {
        assemble(self.to_parts(), self.precision().get())
    }
}

fn assemble(parts: Parts<impl AsRef<[u64]>>, bits: u32) -> Mpfr {
    let (negative, magnitude) = match parts {
        Parts::Normal { negative, exponent, significand } => {
            let words = significand.as_ref();
            let integer = Integer::from_digits(words, Order::Lsf);
            assert_eq!(integer.significant_bits() as usize, 64 * words.len(), "not normalized");
            assert!(exponent.abs() <= MAX_EXPONENT, "exponent out of range");
            let (value, side) = Mpfr::with_val_round(bits, &integer, MpfrRound::Zero);
            assert_eq!(side, Ordering::Equal, "bits past the precision");
            (negative, value >> integer.significant_bits() << exponent)
        }
        Parts::Zero { negative } => (negative, Mpfr::new(bits)),
        Parts::Infinite { negative } => (negative, Mpfr::with_val(bits, Special::Infinity)),
        Parts::Nan { negative } => (negative, Mpfr::with_val(bits, Special::Nan).abs()),
    };
    if negative { -magnitude } else { magnitude }
}

/// The parts of `x`, with a significand that `words` makes from an integer of `length` words.
fn take_apart<W>(x: &Mpfr, length: usize, words: impl FnOnce(Vec<u64>) -> W) -> Parts<W> {
    let negative = x.is_sign_negative();
    match x.get_exp() {
        Some(exponent) => {
            let scaled = x.clone().abs() >> exponent << (64 * length as u32);
            assert!(scaled.is_integer(), "{x} does not fit in {length} words");
            let significand = words(scaled.to_integer().unwrap().to_digits(Order::Lsf));
            Parts::Normal { negative, exponent, significand }
        }
        None if x.is_zero() => Parts::Zero { negative },
        None if x.is_infinite() => Parts::Infinite { negative },
        None => Parts::Nan { negative },
    }
}

/// The same value, which must fit.
pub fn to_float<const N: usize>(x: &Mpfr) -> Float<N> {
    Float::from_parts(take_apart(x, N, |words| words.try_into().unwrap())).unwrap()
}

/// The same value at the same precision.
pub fn to_big(x: &Mpfr) -> BigFloat {
    let mut store = None;
    let parts = take_apart(x, x.prec().div_ceil(64) as usize, |words| &store.insert(words)[..]);
    BigFloat::from_parts(parts, precision(x.prec())).unwrap()
}

/// Exact text for a message.
pub fn hex(x: &Mpfr) -> String {
    format!("{x:#x} ({} bits)", x.prec())
}

/// Asserts the same precision, value, sign of zero and side. `case` describes a failure.
#[track_caller]
pub fn assert_same(
    (ours, our_side): (impl ToMpfr, Ordering),
    (theirs, their_side): (Mpfr, Ordering),
    case: impl FnOnce() -> String,
) {
    let ours = ours.to_mpfr();
    let same = ours.is_nan() && theirs.is_nan() || ours.total_cmp(&theirs).is_eq();
    assert!(
        same && ours.prec() == theirs.prec() && our_side == their_side,
        "{}\n  ours {} {our_side:?}\n  MPFR {} {their_side:?}",
        case(),
        hex(&ours),
        hex(&theirs),
    );
}

/// Asserts the same precision, value and sign of zero.
#[track_caller]
pub fn assert_value(ours: impl ToMpfr, theirs: &Mpfr) {
    assert_same((ours, Ordering::Equal), (theirs.clone(), Ordering::Equal), String::new);
}

/// Zeros, infinities, NaN, ±1, and the least and largest numbers of each sign.
pub fn special_values(bits: u32) -> Vec<Mpfr> {
    let (mut least, mut largest) = (Mpfr::new(bits), Mpfr::with_val(bits, Special::Infinity));
    let mut values = vec![least.clone(), largest.clone(), Mpfr::with_val(bits, 1)];
    least.next_up();
    largest.next_down();
    values.extend([least, largest]);
    values.extend(values.clone().into_iter().map(|x| -x));
    values.push(Mpfr::with_val(bits, Special::Nan));
    values
}

/// MPFR 4.2.2 on GMP 6.3.0 misjudges a few roots beside squares. So it only rounds here, and the
/// root is GMP's integer one, made odd if it leaves a remainder.
pub fn root_by_mpfr(x: &Mpfr, bits: u32, mode: MpfrRound) -> (Mpfr, Ordering) {
    let Some((integer, scale)) = x.to_integer_exp().filter(|(integer, _)| *integer > 0) else {
        return Mpfr::with_val_round(bits, x.sqrt_ref(), mode);
    };
    let shift = 2 * bits as i32 + 2 + (scale & 1);
    let (root, rest) = (integer << shift).sqrt_rem(Integer::new());
    let (root, side) = Mpfr::with_val_round(bits, root * 2 + u32::from(rest != 0), mode);
    (root << ((scale - shift) / 2 - 1), side)
}

/// Reads decimal or C99 hex text. rug's own parser has no binary exponents.
#[allow(unsafe_code)]
pub fn parse_by_mpfr(text: &str, bits: u32, mode: MpfrRound) -> (Mpfr, Ordering) {
    use gmp_mpfr_sys::mpfr::{rnd_t, strtofr};
    let mode = match mode {
        MpfrRound::Nearest => rnd_t::RNDN,
        MpfrRound::Zero => rnd_t::RNDZ,
        MpfrRound::Down => rnd_t::RNDD,
        _ => rnd_t::RNDU,
    };
    let (mut value, text) = (Mpfr::new(bits), std::ffi::CString::new(text).unwrap());
    // SAFETY: `value` is initialised, `text` ends in a zero byte, and the end pointer may be null.
    let side = unsafe { strtofr(value.as_raw_mut(), text.as_ptr(), std::ptr::null_mut(), 0, mode) };
    (value, side.cmp(&0))
}

/// A seeded source of inputs (SplitMix64).
pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    /// An integer in `low..=high`.
    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        low + (self.word() % (high.abs_diff(low) + 1)) as i64
    }

    pub fn one_in(&mut self, n: u64) -> bool {
        self.word().is_multiple_of(n)
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.between(0, choices.len() as i64 - 1) as usize].clone()
    }

    /// Words whose bits are uniform, or half the time a few long runs of ones and zeros.
    pub fn words(&mut self, length: usize) -> Vec<u64> {
        if length == 0 || self.one_in(2) {
            return (0..length).map(|_| self.word()).collect();
        }
        let mut words = vec![self.pick(&[0, u64::MAX]); length];
        for _ in 0..self.between(0, 5) {
            let index = self.between(0, length as i64 - 1) as usize;
            let anywhere = self.between(0, 63);
            words[index] ^= (1 << self.pick(&[0, 1, 63, anywhere, anywhere])) - 1;
            words[..index].iter_mut().for_each(|word| *word = !*word);
        }
        words
    }

    /// A number of either sign with that exponent, and a significand like [`Self::words`].
    pub fn number(&mut self, bits: u32, exponent: i32) -> Mpfr {
        let mut significand = self.words(bits.div_ceil(64) as usize);
        significand[0] &= u64::MAX << (bits.wrapping_neg() % 64);
        *significand.last_mut().unwrap() |= 1 << 63;
        assemble(Parts::Normal { negative: self.one_in(2), exponent, significand }, bits)
    }

    /// A number like [`Self::number`] with an exponent in `low..=high`.
    pub fn number_between(&mut self, bits: u32, low: i32, high: i32) -> Mpfr {
        let exponent = self.between(low.into(), high.into());
        self.number(bits, exponent as i32)
    }
}
