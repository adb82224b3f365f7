//! Without an allocator a ball may widen, but it still holds the truth, and nothing is guessed.
#![cfg(not(feature = "alloc"))]

use elemfn::{Ball, Float, Parts, Radius, Round, Sin};
use rug::float::Round::{Down, Up};
use rug::ops::Pow;
use rug::{Float as Mpfr, Integer, integer::Order};

fn to_mpfr<const N: usize>(x: Float<N>) -> Mpfr {
    let bits = 64 * N as u32;
    let Parts::Normal { negative, exponent, significand } = x.to_parts() else {
        return Mpfr::with_val(bits, x.to_f64());
    };
    let size = Mpfr::with_val(bits, Integer::from_digits(&significand, Order::Lsf)) >> bits;
    (if negative { -size } else { size }) << exponent
}

/// Ordinary arguments, and then those that need the most room or the fallback.
fn arguments<const N: usize>() -> Vec<Float<N>> {
    let (x, bits) = (Float::<N>::LN_2, 64 * N as i64);
    let mut arguments = vec![x, Float::E, Float::from(3), Float::from(0.75), Float::from(2000)];
    arguments.extend([-bits + 9, -bits / 2 + 3, -100, 100, 20_000].map(|power| x.scale(power)));
    arguments.extend([Float::ONE.next_up(), Float::ONE.next_down(), Float::PI, -x]);
    arguments
}

fn check<const N: usize>() {
    let (arguments, bits) = (arguments::<N>(), 64 * N as u32);
    for (i, &x) in arguments.iter().enumerate() {
        let y = arguments[(i + 2) % arguments.len()];
        let (exact_x, exact_y) = (&to_mpfr(x), &to_mpfr(y));
        macro_rules! check {
            ($($method:ident $mpfr:ident($($y:ident $exact_y:ident)?))*) => {$(
                let [low, high] = [Down, Up]
                    .map(|mode| Mpfr::with_val_round(bits, exact_x.$mpfr($($exact_y)?), mode).0);
                let ulp = |ball: Ball<N>| to_mpfr(ball.midpoint()).get_exp().map(|e| e - bits as i32);
                for radius in [Radius::ZERO, Radius::power_of_two(-i64::from(bits)), Radius::power_of_two(-9)] {
                    let ball = Ball::new(x, radius).$method($(Ball::from($y))?);
                    let case = format!("{} of argument {i} at {bits} bits", stringify!($method));
                    let holds = to_mpfr(ball.lower()) <= low && to_mpfr(ball.upper()) >= high;
                    assert!(holds || ball.is_indeterminate(), "{case}");
                    if radius.is_zero() {
                        assert_eq!(ball.is_indeterminate(), low.is_nan(), "{case}");
                    }
                    if radius.is_zero() && i < 4 && low.is_normal() {
                        let two_ulp = Radius::power_of_two((ulp(ball).unwrap() + 1).into());
                        assert!(ball.radius() <= two_ulp, "{case}");
                    }
                }
            )*};
        }
        check! {
            exp exp_ref() exp2 exp2_ref() exp10 exp10_ref() exp_m1 exp_m1_ref() ln ln_ref()
            log2 log2_ref() log10 log10_ref() ln_1p ln_1p_ref() cbrt cbrt_ref() sqrt sqrt_ref()
            sin sin_ref() cos cos_ref() tan tan_ref() asin asin_ref() acos acos_ref()
            atan atan_ref() sinh sinh_ref() cosh cosh_ref() tanh tanh_ref() asinh asinh_ref()
            acosh acosh_ref() atanh atanh_ref()
            powf pow(y exact_y) hypot hypot_ref(y exact_y) atan2 atan2_ref(y exact_y)
        }
    }
}

#[test]
fn balls_hold_the_truth() {
    check::<1>();
    check::<7>();
    check::<72>();
}

#[test]
fn an_angle_past_the_stored_pi_gives_the_whole_range() {
    let ball = Sin::<2>::eval(&Float::LN_2.scale(20_000));
    assert_eq!((ball.lower(), ball.upper()), (-Float::ONE, Float::ONE));
    assert_eq!(ball.round::<1>(Round::Nearest), None);

    let (rounded, _) = Sin::<2>::eval(&Float::ONE).round::<1>(Round::Up).unwrap();
    assert_eq!(to_mpfr(rounded), Mpfr::with_val_round(64, Mpfr::with_val(2, 1).sin_ref(), Up).0);
}
