//! The traits of num-traits, and complex numbers.

use super::assert_like_f64;
use crate::oracle::{Random, assert_value};
use elemfn::{Float, float};
use num_complex::Complex;
use num_traits::float::{FloatConst, FloatCore, TotalOrder};
use num_traits::{
    AsPrimitive, Bounded, Euclid, Float as Real, FromPrimitive, Inv, MulAdd, Num, Pow, Signed,
    ToPrimitive,
};
use rug::Float as Mpfr;

#[test]
fn methods_behave_as_those_of_f64() {
    macro_rules! methods {
        ($($unary:ident)*; $($binary:ident)*; $($test:ident)*) => {
            assert_like_f64!(|x, y|
                $(Real::$unary(x),)* $(Real::$binary(x, y),)* $(Real::$test(x) as u8),*);
        };
    }
    methods! {
        floor ceil round trunc fract abs signum recip to_degrees to_radians sqrt cbrt exp exp2 exp_m1
        ln ln_1p log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh;
        min max abs_sub powf log hypot atan2 copysign;
        is_nan is_infinite is_finite is_normal is_subnormal is_sign_positive is_sign_negative
    }
    assert_like_f64!(|x, y| Real::mul_add(x, y, x), MulAdd::mul_add(x, y, y), Real::sin_cos(x).1);
    assert_like_f64!(|x, y| Real::powi(x, -3), FloatCore::powi(x, 2), FloatCore::ceil(x), x.inv());
    assert_like_f64!(|x, y| Pow::pow(x, y), Pow::pow(x, 3_u8), Pow::pow(x, -2_i32));
    assert_like_f64!(|x, y| Euclid::div_euclid(&x, &y), Euclid::rem_euclid(&x, &y));
    assert_like_f64!(|x, y| Signed::abs_sub(&x, &y), TotalOrder::total_cmp(&x, &y) as i8);
    assert!(Signed::is_negative(&-Float::<1>::ZERO) && Signed::is_positive(&Float::<1>::INFINITY));
}

/// Users may rely on these, so they stay as docs/ecosystem.md lists them.
#[test]
fn the_differences_from_f64_are_kept() {
    type F = Float<2>;
    assert!(!Signed::is_positive(&F::NAN) && !Signed::is_negative(&-F::NAN));
    assert!(Signed::is_positive(&f64::NAN.abs()) && Signed::is_negative(&-f64::NAN.abs()));

    for (min, max) in [(F::NAN, F::PI), (F::ZERO, F::NAN), (F::PI, F::ZERO)] {
        assert!(Real::clamp(F::ONE, min, max).is_nan());
        assert!(FloatCore::clamp(F::ONE, min, max).is_nan());
    }

    let cast = num_traits::cast::<F, F>;
    assert_eq!([cast(float!(1e400)), cast(float!(1e-400))], [Some(F::INFINITY), Some(F::ZERO)]);
    assert_eq!(cast(F::PI), Some(std::f64::consts::PI.into()));
    assert_eq!(cast(F::PI.scale(60)), Some(F::PI.scale(60).trunc()));

    let names = [("inf", 24, 10_935_u64), ("NaN", 24, 13_511), ("infinity", 35, 1_201_203_301_724)];
    for (name, radix, integer) in names {
        assert_eq!(F::from_str_radix(name, radix), Ok(integer.into()));
        assert!(!F::from_str_radix(name, radix - 1).unwrap().is_finite());
        assert!(!f64::from_str_radix(name, radix).unwrap().is_finite());
    }
    assert!(F::from_str_radix("1p3", 16).is_err());
    assert_eq!(f64::from_str_radix("1p3", 16).unwrap(), 8.0);
}

#[test]
fn constants_have_the_whole_precision() {
    type F = Float<3>;
    macro_rules! same {
        ($($name:ident)*) => {$(
            assert_eq!((<F as FloatConst>::$name(), F::$name.to_f64()), (F::$name, f64::$name()));
        )*};
    }
    same! {
        E PI TAU SQRT_2 FRAC_1_SQRT_2 FRAC_1_PI FRAC_2_PI FRAC_2_SQRT_PI
        FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8 LN_2 LN_10 LOG2_E LOG2_10 LOG10_E LOG10_2
    }
    let limits: [F; 5] = [
        Real::epsilon(),
        Real::min_positive_value(),
        Real::neg_infinity(),
        Real::max_value(),
        Bounded::min_value(),
    ];
    assert_eq!(limits, [F::EPSILON, F::MIN_POSITIVE, -F::INFINITY, F::MAX, -F::MAX]);
    assert!(<F as Real>::neg_zero().is_sign_negative() && <F as Real>::nan().is_nan());
}

#[test]
fn casts_round_once_and_truncate_as_f64_does() {
    for x in [0.0, -0.9, 255.9, 256.0, -129.0, 1e19, -1e30, 1e300, f64::INFINITY, f64::NAN] {
        let ours = Float::<2>::from(x);
        assert_eq!((ours.to_u8(), ours.to_i8()), (x.to_u8(), x.to_i8()), "{x}");
        assert_eq!((ours.to_u64(), ours.to_i128()), (x.to_u64(), x.to_i128()), "{x}");
        assert_eq!((ours.as_(), ours.as_(), ours.as_()), (x as u8, x as i64, x as u128), "{x}");
        let cast: Float<2> = num_traits::cast(x).unwrap();
        assert_eq!(cast.to_parts(), ours.to_parts());
    }
    for integer in [(1 << 53) + 1, u64::MAX.into(), (1 << 100) + (1 << 36) + 1, u128::MAX] {
        assert_value(
            num_traits::cast::<_, Float<1>>(integer).unwrap(),
            &Mpfr::with_val(64, integer),
        );
        assert_value(Float::<2>::from_u128(integer).unwrap(), &Mpfr::with_val(128, integer));
    }
    assert_eq!(num_traits::cast(i128::MIN + 1), Some(Float::<2>::from(i128::MIN + 1)));
    assert_eq!(Float::<1>::from_f32(0.1), Some(0.1_f32.into()));
    assert_eq!(AsPrimitive::<Float<2>>::as_(Float::<5>::PI), Float::PI);
    // Through an `f64` this would become a tie, and round down.
    let above_tie = Float::<2>::ONE + float!("0x1p-24") + float!("0x1p-90");
    assert_eq!(ToPrimitive::to_f32(&above_tie), Some(1.0_f32.next_up()));
}

#[test]
fn integer_decode_saturates() {
    let decode = |x: Float<2>| Real::integer_decode(x);
    assert_eq!(decode(float!(-1.5)), (3 << 62, -63, -1));
    assert_eq!(decode(Float::ONE.scale(32_830)), (1 << 63, i16::MAX, 1));
    assert_eq!(decode(Float::ONE.scale(-32_768)), (1, i16::MIN, 1));
    assert_eq!([decode(Float::MIN_POSITIVE), decode(Float::ZERO)], [(0, i16::MIN, 1); 2]);
    assert_eq!([decode(Float::MAX), decode(Float::NAN)], [(u64::MAX, i16::MAX, 1); 2]);
}

#[test]
fn every_radix_agrees_with_mpfr() {
    let mut random = Random::new(40);
    for radix in (2..=36).flat_map(|radix| [radix; 10]) {
        let mut digits = |least| -> String {
            (0..random.between(least, 70))
                .map(|_| char::from_digit(random.word() as u32 % radix, radix).unwrap())
                .collect()
        };
        let text = format!("-{}.{}", digits(0), digits(1));
        let expected = Mpfr::with_val(128, Mpfr::parse_radix(&text, radix as i32).unwrap());
        assert_value(Float::<2>::from_str_radix(&text, radix).unwrap(), &expected);
    }
    let read = Float::<1>::from_str_radix;
    assert_eq!([read("-inf", 16), read("inf", 36)], [Ok(-Float::INFINITY), Ok(24_171.into())]);
    for (text, radix, cause) in [
        ("1", 1, "the radix must be from 2 to 36"),
        ("1", 37, "the radix must be from 2 to 36"),
        ("", 2, "the text is empty"),
        ("-.", 2, "the number has no digits"),
        ("1.0.1", 2, "more than one point"),
        ("102", 2, "unexpected character '2' at position 3"),
        (&"1".repeat(100_001), 3, "the limit of 100000 bytes"),
    ] {
        assert!(read(text, radix).unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn complex_numbers_keep_the_precision() {
    type C = Complex<Float<4>>;
    let assert_near = |a: C, b: C| assert!((a - b).norm() < float!(1e-74), "{a} is not {b}");
    let (one, i, z) = (C::ONE, C::I, C::new(float!(0.7), float!(-1.3)));
    assert_near((i * Float::PI).exp(), -one);
    assert_near(i.powc(i), (-Float::FRAC_PI_2).exp().into());
    assert_near(z.ln().exp(), z);
    assert_near(z.sqrt().powi(2) / z, one);
    assert_near(z.sin().asin(), z);
    assert_near(z.tanh() * z.cosh(), z.sinh());
    assert_near(z.finv() * z, one);
    assert_eq!("0.7-1.3i".parse(), Ok(z));
    assert_eq!(z.to_string(), "0.7-1.3i");
}
