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
            ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($k:literal)?] $rest:tt;)*) => {$(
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
    }
}

#[test]
fn balls_hold_the_truth() {
    check::<1>();
    check::<7>();
    check::<72>();
}

/// MPFR misjudges a few roots beside squares, so the ends of each ball are squared exactly instead.
fn check_roots<const N: usize>() {
    let bits = 64 * N as u32;
    let square = |x: Float<N>| Mpfr::with_val(2 * bits, to_mpfr(x).square_ref());
    let root = Float::<N>::ONE.scale(32 * N as i64 - 1) + Float::ONE;
    let beside_square = [-1, 0, 1].map(|step| root * root + Float::from(step));
    for (i, x) in arguments::<N>().into_iter().chain(beside_square).enumerate() {
        let last_place = Radius::power_of_two(-i64::from(bits));
        for radius in [Radius::ZERO, last_place, Radius::power_of_two(-9)] {
            let (argument, case) = (Ball::new(x, radius), format!("argument {i} at {bits} bits"));
            let ball = argument.sqrt();
            assert_eq!(ball.is_indeterminate(), argument.lower() < Float::ZERO, "{case}");
            if ball.is_indeterminate() {
                continue;
            }
            assert!(ball.lower() <= Float::ZERO || square(ball.lower()) <= to_mpfr(x), "{case}");
            assert!(ball.upper() > Float::ZERO && square(ball.upper()) >= to_mpfr(x), "{case}");
            if radius.is_zero() {
                let ulp = i64::from(ball.midpoint().exponent().unwrap()) - i64::from(bits);
                assert!(ball.radius() <= Radius::power_of_two(ulp + 1), "{case}");
            }
        }
    }
}

#[test]
fn square_roots_hold_the_truth() {
    check_roots::<1>();
    check_roots::<7>();
    check_roots::<72>();
}

#[test]
fn an_angle_past_the_stored_pi_gives_the_whole_range() {
    let ball = Sin::<2>::eval(&Float::LN_2.scale(20_000));
    assert_eq!((ball.lower(), ball.upper()), (-Float::ONE, Float::ONE));
    assert_eq!(ball.round::<1>(Round::Nearest), None);

    let (rounded, _) = Sin::<2>::eval(&Float::ONE).round::<1>(Round::Up).unwrap();
    assert_eq!(to_mpfr(rounded), Mpfr::with_val_round(64, Mpfr::with_val(2, 1).sin_ref(), Up).0);
}

/// Without an allocator, bincode can neither collect the pieces of a string nor hand over its own.
#[cfg(feature = "serde")]
#[test]
fn serde_works_with_a_format_that_cannot_allocate() {
    use bincode::serde::{decode_from_slice, encode_into_slice};
    use serde::{Serialize, de::DeserializeOwned};

    /// The value after a trip through bincode, and the bytes that it became.
    fn round_trip<T: Serialize + DeserializeOwned>(value: T) -> (T, Vec<u8>) {
        let (mut bytes, config) = ([0; 2000], bincode::config::standard());
        let length = encode_into_slice(value, &mut bytes, config).unwrap();
        let (copy, read) = decode_from_slice(&bytes[..length], config).unwrap();
        assert_eq!(read, length);
        (copy, bytes[..length].to_vec())
    }

    // The first of these has the longest text of any number.
    for x in [-Float::<72>::MIN_POSITIVE.next_up(), Float::PI, -Float::ZERO, -Float::NAN] {
        assert_eq!(round_trip(x).0.to_parts(), x.to_parts());
    }
    for radius in [Radius::ZERO, Radius::INFINITE, Radius::from_scaled(0xffff_ffff, -(1 << 49))] {
        assert_eq!(round_trip(radius).0, radius);
    }
    assert_eq!(round_trip(Float::<2>::PRECISION).0.get(), 128);

    let ball = Ball::<1>::new(Float::from(1.5), Radius::from_scaled(3, -70));
    let (copy, bytes) = round_trip(ball);
    assert_eq!((copy.midpoint(), copy.radius()), (ball.midpoint(), ball.radius()));
    assert_eq!(bytes, b"\x080x1.8p+0\x090x1.8p-69");
}
