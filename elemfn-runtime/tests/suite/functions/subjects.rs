//! Each function beside MPFR's, and the checks that compare them.

use crate::oracle::{
    MAX_EXPONENT, MODES, Reference, ToMpfr, assert_same, hex, precision, reference, to_big,
    to_float,
};
use elemfn::{BigBall, Radius, Round};
use rug::Float as Mpfr;
use rug::float::Round as MpfrRound;
use rug::ops::Pow;
use std::cmp::Ordering;
use std::ops::Deref;

/// One function: MPFR's, which it derefs to, and the library's forms.
pub struct Subject {
    reference: Reference,
    /// The function of balls.
    pub image: fn(&[BigBall], u32) -> BigBall,
    /// The forms on `BigFloat`.
    pub big: Forms,
    /// The forms on `Float<N>`, each after its `N`.
    pub fixed: &'static [(u32, Forms)],
}

/// The two calls of one number type, for a result of so many bits.
pub struct Forms {
    pub round: fn(&[Mpfr], u32, Round) -> (Mpfr, Ordering),
    pub eval: fn(&[Mpfr], u32) -> (Mpfr, Radius),
}

macro_rules! subject {
    (kernel $($entry:tt)*) => { with_sizes!(subject!($($entry)*:)) };
    (formula $($entry:tt)*) => { subject!($($entry)*: 1 2 3 4 5 11 32 72) };
    ($type:ident $method:ident $ball:ident $mpfr:ident $more:tt: $($n:literal)+) => {
        Subject {
            fixed: &[$(($n, subject!(@fixed $type, $n, $more))),+],
            ..subject!(@big $method, $ball, $mpfr, $more)
        }
    };
    (@big $method:ident, $ball:ident, $mpfr:ident, [$($i:literal)?]) => {
        Subject {
            reference: reference!($method $mpfr [$($i)?]),
            image: |x, bits| x[0].$method($(&x[$i],)? precision(bits)),
            big: Forms {
                round: |x, bits, mode| {
                    let (y, side) = to_big(&x[0]).$method($(&to_big(&x[$i]),)? precision(bits), mode);
                    (y.to_mpfr(), side)
                },
                eval: |x, bits| {
                    let ball = to_big(&x[0]).$ball($(&to_big(&x[$i]),)? precision(bits));
                    (ball.midpoint().to_mpfr(), ball.radius())
                },
            },
            fixed: &[],
        }
    };
    (@fixed $type:ident, $n:literal, [$($i:literal)?]) => {
        Forms {
            round: |x, _, mode| {
                let (y, side) =
                    elemfn::$type::<$n>::round(&to_float(&x[0]), $(&to_float(&x[$i]),)? mode);
                (y.to_mpfr(), side)
            },
            eval: |x, _| {
                let ball = elemfn::$type::<$n>::eval(&to_float(&x[0]) $(, &to_float(&x[$i]))?);
                (ball.midpoint().to_mpfr(), ball.radius())
            },
        }
    };
}

macro_rules! subjects {
    ($($kind:ident $type:ident $method:ident $ball:ident $mpfr:ident $more:tt;)*) => {
        pub static SUBJECTS: &[Subject] = &[$(subject!($kind $type $method $ball $mpfr $more)),*];
    };
}
with_functions!(subjects);

/// The function whose method has that name.
pub fn subject(name: &str) -> &'static Subject {
    SUBJECTS.iter().find(|subject| subject.name == name).unwrap()
}

impl Deref for Subject {
    type Target = Reference;

    fn deref(&self) -> &Reference {
        &self.reference
    }
}

impl Subject {
    /// Whether we decline this argument, which MPFR would reduce.
    pub fn is_past_limit(&self, x: &[Mpfr]) -> bool {
        self.has_angle_past(x, 1 << 20)
    }

    /// Checks every mode and the ball: on `BigFloat`, and on `Float<N>` if the sizes fit one.
    pub fn check(&self, x: &[Mpfr], bits: u32) {
        if self.is_past_limit(x) {
            return;
        }
        let case =
            || format!("{}{:?} to {bits} bits", self.name, x.iter().map(hex).collect::<Vec<_>>());
        let fits = |n: u32| 64 * n == bits && x.iter().all(|x| x.prec() <= bits);
        let fixed = self.fixed.iter().find(|(n, _)| fits(*n)).map(|(_, forms)| ("Float", forms));
        let expected = MODES.map(|(_, mode)| self.value(x, bits, mode));
        let truth = self.bounds(x, bits + 128);
        for (kind, forms) in [("BigFloat", &self.big)].into_iter().chain(fixed) {
            for ((mode, _), expected) in MODES.into_iter().zip(expected.clone()) {
                let (value, side) = (forms.round)(x, bits, mode);
                let case = || format!("{kind}: {}, {mode:?}", case());
                assert_same((to_big(&value), side), expected, case);
            }
            let (midpoint, radius) = (forms.eval)(x, bits);
            let ball = || format!("{kind}: {} gives {} +/- {radius:?}", case(), hex(&midpoint));
            assert!(holds(&midpoint, radius, &truth), "{}, which misses", ball());
            if truth.iter().all(|bound| bound.is_normal())
                && expected.iter().all(|y| y.0.is_normal())
            {
                assert!(radius <= two_ulp(&midpoint, bits), "{}, which is wide", ball());
            }
        }
    }
}

/// The most that the radius about a normal midpoint of so many bits may be.
pub fn two_ulp(midpoint: &Mpfr, bits: u32) -> Radius {
    Radius::power_of_two(i64::from(midpoint.get_exp().unwrap()) - i64::from(bits) + 1)
}

/// Whether the ball holds a value, to the precision of these `bounds` below and above it.
pub fn holds(midpoint: &Mpfr, radius: Radius, [low, high]: &[Mpfr; 2]) -> bool {
    let Some((integer, scale)) = radius.to_scaled() else {
        return midpoint.is_nan() || !low.is_nan();
    };
    // Past MPFR's range the bounds are far apart, and the ball can only be asked to meet them.
    let (low, high) = if low.is_normal() == high.is_normal() { (low, high) } else { (high, low) };
    // Scaling keeps a radius below the least number in MPFR's range.
    let shift = midpoint.get_exp().filter(|&e| e < -MAX_EXPONENT / 2).map_or(0, |_| 1_i32 << 20);
    let mut radius = Mpfr::with_val(64, integer);
    radius <<= (scale + i64::from(shift)).clamp(-i64::from(MAX_EXPONENT), i32::MAX.into()) as i32;
    let [midpoint, low, high] = [midpoint, low, high].map(|x| x.clone() << shift);
    Mpfr::with_val_round(low.prec(), &midpoint - &radius, MpfrRound::Down).0 <= low
        && Mpfr::with_val_round(high.prec(), &midpoint + &radius, MpfrRound::Up).0 >= high
}
