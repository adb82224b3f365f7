//! Without an allocator a ball may widen, but it still holds the truth, and nothing is guessed.
#![cfg(not(feature = "alloc"))]

#[macro_use]
#[path = "suite/function_list.rs"]
mod function_list;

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
        let xs = [x, arguments[(i + 2) % arguments.len()]];
        let exact = xs.map(to_mpfr);
        macro_rules! check {
            ($($kind:ident $type:ident $method:ident $ball:ident $mpfr:ident [$($k:literal)?] $rest:tt;)*) => {$(
                let [low, high] = [Down, Up]
                    .map(|mode| Mpfr::with_val_round(bits, (&exact[0]).$mpfr($(&exact[$k])?), mode).0);
                let ulp = |ball: Ball<N>| to_mpfr(ball.midpoint()).get_exp().map(|e| e - bits as i32);
                for radius in [Radius::ZERO, Radius::power_of_two(-i64::from(bits)), Radius::power_of_two(-9)] {
                    let ball = Ball::new(x, radius).$method($(Ball::from(xs[$k]))?);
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
        with_functions!(check);
        check!(arithmetic Sqrt sqrt sqrt_ball sqrt_ref [] (););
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
