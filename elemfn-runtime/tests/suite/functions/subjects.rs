//! Each function beside MPFR's, and the checks that compare them.

use crate::oracle::{
    Inverse, MODES, Reference, ToMpfr, assert_same, hex, holds, is_tight, precision, reference,
    to_big, to_float,
};
use elemfn::{BigBall, Radius, Round};
use rug::Float as Mpfr;
use rug::ops::Pow;
use std::cmp::Ordering;
use std::ops::Deref;

/// One function: MPFR's, which it derefs to, and the library's forms.
pub struct Subject {
    reference: Reference,
    /// Its name at run time and at the command.
    pub called: &'static str,
    pub inverse: Inverse,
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
    ($type:ident $method:ident $ball:ident $mpfr:ident $more:tt ($called:literal, $inverse:expr): $($n:literal)+) => {
        Subject {
            reference: reference!($method $mpfr $more),
            called: $called,
            inverse: $inverse,
            image: subject!(@image $method, $more),
            big: subject!(@big $method, $ball, $more),
            fixed: &[$(($n, subject!(@fixed $type, $n, $more))),+],
        }
    };
    (@image $method:ident, [$($i:literal)?]) => { |x, bits| x[0].$method($(&x[$i],)? precision(bits)) };
    (@big $method:ident, $ball:ident, [$($i:literal)?]) => {
        Forms {
            round: |x, bits, mode| {
                let (y, side) = to_big(&x[0]).$method($(&to_big(&x[$i]),)? precision(bits), mode);
                (y.to_mpfr(), side)
            },
            eval: |x, bits| {
                let ball = to_big(&x[0]).$ball($(&to_big(&x[$i]),)? precision(bits));
                (ball.midpoint().to_mpfr(), ball.radius())
            },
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
    ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident $more:tt $rest:tt;)*) => {
        pub static SUBJECTS: &[Subject] = &[$(subject!($kind $type $method $ball $mpfr $more $rest)),*];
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
            assert!(is_tight(&midpoint, radius, &truth, bits), "{}, which is wide", ball());
        }
    }
}
