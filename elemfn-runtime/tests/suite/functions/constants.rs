//! Constants at any precision.

use crate::oracle::{MODES, ToMpfr, assert_same, holds, precision};
use elemfn::{BigBall, BigFloat};
use rug::Float as Mpfr;
use rug::float::{Constant, Round as MpfrRound};

macro_rules! check {
    ($bits:ident, $($name:ident = $value:expr;)*) => {$(
        // None of these constants has 64 equal bits in a row at the precisions tested.
        let value: Mpfr = $value;
        for (mode, mpfr_mode) in MODES {
            let expected = Mpfr::with_val_round($bits, &value, mpfr_mode);
            let case = || format!("{} at {} bits, {mode:?}", stringify!($name), $bits);
            assert_same(BigFloat::$name(precision($bits), mode), expected, case);
        }
        let ball = BigBall::$name(precision($bits));
        let bounds = [MpfrRound::Down, MpfrRound::Up].map(|mode| Mpfr::with_val_round($bits + 64, &value, mode).0);
        assert!(holds(&ball.midpoint().to_mpfr(), ball.radius(), &bounds));
    )*};
}

fn check(bits: u32) {
    let wide = |x: u32| Mpfr::with_val(bits + 192, x);
    let pi = Mpfr::with_val(bits + 192, Constant::Pi);
    check! {
        bits,
        pi = pi.clone();
        tau = pi.clone() * 2;
        frac_1_pi = pi.clone().recip();
        e = wide(1).exp();
        ln_2 = wide(2).ln();
        ln_10 = wide(10).ln();
        log2_e = wide(2).ln().recip();
        log10_e = wide(10).ln().recip();
    }
}

#[test]
fn constants_round_correctly() {
    (2..200).chain([4608, 10_200, 10_226, 10_227, 10_240]).for_each(check);
}

#[test]
fn threads_share_the_cached_constants() {
    std::thread::scope(|scope| {
        for thread in 0..6 {
            scope.spawn(move || {
                [20_000, 12_000, 27_000].map(|bits| check(bits + 1500 * (thread / 2)))
            });
        }
    });
}
