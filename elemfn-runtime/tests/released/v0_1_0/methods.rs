//! The constants, the exact methods and the conversions, at 128 bits.

use super::table::{Number, big, float, in_four_modes, precision, replay, sided};
use elemfn::{BigFloat, Float, Precision, Round};
use std::cmp::Ordering;
use std::fmt::LowerHex;

type F = Float<2>;

#[test]
fn constants() {
    macro_rules! by_name {
        ($wanted:expr, $($name:ident)*) => {
            match $wanted {
                $(stringify!($name) => F::$name.value(),)*
                name => panic!("{name} is unknown"),
            }
        };
    }
    replay(include_str!("data/constants.txt"), |inputs| {
        by_name! { inputs[0],
            ZERO ONE INFINITY NEG_INFINITY NAN MAX MIN MIN_POSITIVE EPSILON PI TAU E EULER_GAMMA
            GOLDEN_RATIO SQRT_2 FRAC_1_SQRT_2 FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8
            FRAC_1_PI FRAC_2_PI FRAC_2_SQRT_PI LN_2 LN_10 LOG2_E LOG2_10 LOG10_E LOG10_2
        }
    });
    assert_eq!([F::RADIX, F::MANTISSA_DIGITS, F::DIGITS, F::PRECISION.get()], [2, 128, 38, 128]);
    assert_eq!([F::MIN_EXP, F::MAX_EXP], [1 - (1 << 30), (1 << 30) - 1]);
    assert!(Precision::MIN.get() <= 2 && Precision::MAX.get() >= 1 << 20);
    assert_eq!((F::default().exact(), Round::default()), ("+0".into(), Round::Nearest));
}

#[test]
fn methods() {
    replay(include_str!("data/methods.txt"), |inputs| {
        let (x, y) = (float::<2>(inputs[1]), || float::<2>(inputs[2]));
        let (p, big) = (precision("128"), big(inputs[1], precision("128")));
        macro_rules! on_both {
            ($($name:ident)*) => {$(
                if inputs[0] == stringify!($name) {
                    return agreed(x.$name().value(), big.$name().value());
                }
            )*};
        }
        on_both!(abs signum floor ceil trunc round round_ties_even fract next_up next_down);
        match inputs[0] {
            "log" => x.log(y()).value(),
            "midpoint" => x.midpoint(y()).value(),
            "div_euclid" => x.div_euclid(y()).value(),
            "round_to_integer" => in_four_modes(&|mode| {
                agreed(sided(x.round_to_integer(mode)), sided(big.round_to_integer(mode)))
            }),
            "to_i64" => in_four_modes(&|mode| {
                let (n, side) =
                    agreed(x.to_int_round::<i64>(mode), big.to_int_round(mode)).unwrap();
                (n.to_string(), side)
            }),
            "to_f32" => in_four_modes(&|mode| {
                let (y, side) = agreed(x.to_f32_round(mode), big.to_f32_round(mode));
                pattern((y.to_bits(), side))
            }),
            "to_f64" => in_four_modes(&|mode| {
                let (y, side) = agreed(x.to_f64_round(mode), big.to_f64_round(mode));
                pattern((y.to_bits(), side))
            }),
            "to_binary128" => in_four_modes(&|mode| {
                pattern(agreed(x.to_binary128_round(mode), big.to_binary128_round(mode)))
            }),
            "through_binary128" => {
                let (bits, _) = x.to_binary128_round(Round::Nearest);
                let (y, z) = (
                    F::from_binary128(bits, Round::Up),
                    BigFloat::from_binary128(bits, p, Round::Up),
                );
                agreed(sided(y), sided(z)).0
            }
            name => panic!("{name} is unknown"),
        }
    });
}

/// The result of `Float<2>`, which must also be that of `BigFloat`.
fn agreed<T: PartialEq + std::fmt::Debug>(sized: T, big: T) -> T {
    assert_eq!(sized, big);
    sized
}

fn pattern((bits, side): (impl LowerHex, Ordering)) -> (String, Ordering) {
    (format!("{bits:#x}"), side)
}
