//! Each function beside MPFR's, and the checks that compare them.

use crate::oracle::{MAX_EXPONENT, MODES, ToMpfr, assert_same, hex, precision, to_big, to_float};
use elemfn::{BigBall, Radius, Round};
use rug::Float as Mpfr;
use rug::float::Round as MpfrRound;
use rug::ops::Pow;
use std::cmp::Ordering;

/// One function. Its arguments are a slice of `arity` numbers.
pub struct Subject {
    pub name: &'static str,
    pub arity: usize,
    mpfr: fn(&[Mpfr], u32, MpfrRound) -> (Mpfr, Ordering),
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
    ($type:ident, $method:ident, $ball:ident, $mpfr:ident, $more:tt, every size) => {
        subject!($type, $method, $ball, $mpfr, $more, 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18
            19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47
            48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72)
    };
    ($type:ident, $method:ident, $ball:ident, $mpfr:ident, $more:tt, some sizes) => {
        subject!($type, $method, $ball, $mpfr, $more, 1 2 3 4 5 11 32 72)
    };
    ($type:ident, $method:ident, $ball:ident, $mpfr:ident, $more:tt, $($n:literal)+) => {
        Subject {
            fixed: &[$(($n, subject!(@fixed $type, $n, $more))),+],
            ..subject!(@big $method, $ball, $mpfr, $more)
        }
    };
    (@big $method:ident, $ball:ident, $mpfr:ident, [$($i:literal)?]) => {
        Subject {
            name: stringify!($method),
            arity: 1 $(+ $i)?,
            mpfr: |x, bits, mode| Mpfr::with_val_round(bits, (&x[0]).$mpfr($(&x[$i])?), mode),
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

pub static SUBJECTS: &[Subject] = &[
    subject!(Exp, exp, exp_ball, exp_ref, [], every size),
    subject!(Log, ln, ln_ball, ln_ref, [], every size),
    subject!(Sin, sin, sin_ball, sin_ref, [], every size),
    subject!(Cos, cos, cos_ball, cos_ref, [], every size),
    subject!(Atan, atan, atan_ball, atan_ref, [], every size),
    subject!(Exp2, exp2, exp2_ball, exp2_ref, [], some sizes),
    subject!(Exp10, exp10, exp10_ball, exp10_ref, [], some sizes),
    subject!(Expm1, exp_m1, exp_m1_ball, exp_m1_ref, [], some sizes),
    subject!(Log2, log2, log2_ball, log2_ref, [], some sizes),
    subject!(Log10, log10, log10_ball, log10_ref, [], some sizes),
    subject!(Log1p, ln_1p, ln_1p_ball, ln_1p_ref, [], some sizes),
    subject!(Pow, powf, powf_ball, pow, [1], some sizes),
    subject!(Cbrt, cbrt, cbrt_ball, cbrt_ref, [], some sizes),
    subject!(Hypot, hypot, hypot_ball, hypot_ref, [1], some sizes),
    subject!(Tan, tan, tan_ball, tan_ref, [], some sizes),
    subject!(Asin, asin, asin_ball, asin_ref, [], some sizes),
    subject!(Acos, acos, acos_ball, acos_ref, [], some sizes),
    subject!(Atan2, atan2, atan2_ball, atan2_ref, [1], some sizes),
    subject!(Sinh, sinh, sinh_ball, sinh_ref, [], some sizes),
    subject!(Cosh, cosh, cosh_ball, cosh_ref, [], some sizes),
    subject!(Tanh, tanh, tanh_ball, tanh_ref, [], some sizes),
    subject!(Asinh, asinh, asinh_ball, asinh_ref, [], some sizes),
    subject!(Acosh, acosh, acosh_ball, acosh_ref, [], some sizes),
    subject!(Atanh, atanh, atanh_ball, atanh_ref, [], some sizes),
];

/// The function whose method has that name.
pub fn subject(name: &str) -> &'static Subject {
    SUBJECTS.iter().find(|subject| subject.name == name).unwrap()
}

impl Subject {
    /// Whether we decline this argument, which MPFR would reduce.
    pub fn is_past_limit(&self, x: &[Mpfr]) -> bool {
        matches!(self.name, "sin" | "cos" | "tan") && x[0].get_exp() > Some(1 << 20)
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
                let two_ulp = i64::from(midpoint.get_exp().unwrap()) - i64::from(bits) + 1;
                assert!(radius <= Radius::power_of_two(two_ulp), "{}, which is wide", ball());
            }
        }
    }

    /// The correctly rounded value and its side, by MPFR.
    pub fn value(&self, x: &[Mpfr], bits: u32, mode: MpfrRound) -> (Mpfr, Ordering) {
        // MPFR's log10 does not return from an integer result that the precision cannot hold.
        if self.name == "log10"
            && let (integer, Ordering::Equal) = (self.mpfr)(x, 64, mode)
        {
            return Mpfr::with_val_round(bits, integer, mode);
        }
        (self.mpfr)(x, bits, mode)
    }

    /// The value rounded down and up.
    pub fn bounds(&self, x: &[Mpfr], bits: u32) -> [Mpfr; 2] {
        [MpfrRound::Down, MpfrRound::Up].map(|mode| self.value(x, bits, mode).0)
    }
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
