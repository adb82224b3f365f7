//! Correctly rounded results and their sides, in every form of every function and operation.

use super::table::{Number, argument, float, in_four_modes, precision, replay, sided};
use elemfn::{BigFloat, Float, Powi, Precision, Round, SinCos};
use std::cmp::Ordering;

pub const FUNCTIONS: &str = include_str!("data/functions.txt");
/// More values than any processor takes at once.
pub const SLICE: usize = 9;

#[test]
fn functions() {
    replay(FUNCTIONS, answer);
}

#[test]
fn arithmetic() {
    replay(include_str!("data/arithmetic.txt"), answer);
}

/// The results of `BigFloat`, which `Float<1>` and `Float<4>` must share at their precisions.
fn answer(inputs: &[&str]) -> String {
    let [name, bits, arguments @ ..] = inputs else { panic!("the row is too short") };
    in_four_modes(&|mode| {
        let xs = Vec::from_iter(arguments.iter().map(|text| argument(text)));
        let (y, side) = on_big(name, &xs, precision(bits), mode);
        assert_eq!(y.precision(), precision(bits));
        let result = (y.value(), side);
        match *bits {
            "64" => check_sized::<1>(name, arguments, mode, &result),
            "256" => check_sized::<4>(name, arguments, mode, &result),
            _ => {}
        }
        result
    })
}

/// The function or operation of that name on `BigFloat`.
pub fn on_big(name: &str, xs: &[BigFloat], p: Precision, mode: Round) -> (BigFloat, Ordering) {
    macro_rules! call {
        ($($type:ident $method:ident $round:ident $ball:ident [$($k:literal)?];)*) => {
            match name {
                $(stringify!($method) => xs[0].$method($(&xs[$k],)? p, mode),)*
                "powi" => xs[0].powi(i32::try_from(&xs[1]).unwrap(), p, mode),
                "sin_cos.0" => xs[0].sin_cos(p, mode).0,
                "sin_cos.1" => xs[0].sin_cos(p, mode).1,
                "add" => xs[0].add(&xs[1], p, mode),
                "sub" => xs[0].sub(&xs[1], p, mode),
                "mul" => xs[0].mul(&xs[1], p, mode),
                "div" => xs[0].div(&xs[1], p, mode),
                "rem" => xs[0].rem(&xs[1], p, mode),
                "remainder" => xs[0].remainder(&xs[1], p, mode),
                "rem_euclid" => xs[0].rem_euclid(&xs[1], p, mode),
                "mul_add" => xs[0].mul_add(&xs[1], &xs[2], p, mode),
                "recip" => xs[0].recip(p, mode),
                "sqrt" => xs[0].sqrt(p, mode),
                "scale" => xs[0].scale(i64::try_from(&xs[1]).unwrap(), p, mode),
                "from_round" => BigFloat::from_round(&xs[0], p, mode),
                "pi" => BigFloat::pi(p, mode),
                "tau" => BigFloat::tau(p, mode),
                "frac_1_pi" => BigFloat::frac_1_pi(p, mode),
                "e" => BigFloat::e(p, mode),
                "ln_2" => BigFloat::ln_2(p, mode),
                "ln_10" => BigFloat::ln_10(p, mode),
                "log2_e" => BigFloat::log2_e(p, mode),
                "log10_e" => BigFloat::log10_e(p, mode),
                _ => panic!("{name} is unknown"),
            }
        };
    }
    with_functions!(call)
}

/// What the forms of one function on `Float<N>` gave.
struct Forms<const N: usize> {
    with_sides: Vec<(Float<N>, Ordering)>,
    /// The results of the slice call, if there is one.
    slice: Vec<Float<N>>,
    /// The result of the method that takes no mode.
    nearest: Float<N>,
}

fn check_sized<const N: usize>(
    name: &str,
    arguments: &[&str],
    mode: Round,
    expected: &(String, Ordering),
) {
    let forms = if name == "from_round" {
        let x = float::<8>(arguments[0]);
        let with_sides = vec![Float::from_round(x, mode)];
        Forms::<N> { with_sides, slice: Vec::new(), nearest: x.resize() }
    } else {
        on_sized(name, &Vec::from_iter(arguments.iter().map(|text| float(text))), mode)
    };
    forms.with_sides.into_iter().for_each(|result| assert_eq!(&sided(result), expected));
    forms.slice.iter().for_each(|y| assert_eq!(y.value(), expected.0));
    if mode == Round::Nearest {
        assert_eq!(forms.nearest.value(), expected.0);
    }
}

fn on_sized<const N: usize>(name: &str, xs: &[Float<N>], mode: Round) -> Forms<N> {
    let (x, many) = (xs[0], Vec::from_iter(xs.iter().map(|&x| [x; SLICE])));
    let mut slice = vec![Float::ZERO; SLICE];
    let plain = |result, nearest| Forms { with_sides: vec![result], slice: Vec::new(), nearest };
    macro_rules! call {
        ($($type:ident $method:ident $round:ident $ball:ident [$($k:literal)?];)*) => {
            match name {
                $(stringify!($method) => {
                    elemfn::$type::round_slice(&many[0], $(&many[$k],)? &mut slice, mode);
                    let by_type = elemfn::$type::round(&x, $(&xs[$k],)? mode);
                    let with_sides = vec![by_type, x.$round($(xs[$k],)? mode)];
                    return Forms { with_sides, slice, nearest: x.$method($(xs[$k])?) };
                })*
                _ => {}
            }
        };
    }
    with_functions!(call);
    match name {
        "powi" => {
            let n = i32::try_from(xs[1]).unwrap();
            Powi::round_slice(&many[0], n, &mut slice, mode);
            let with_sides = vec![Powi::round(&x, n, mode), x.powi_round(n, mode)];
            Forms { with_sides, slice, nearest: x.powi(n) }
        }
        "sin_cos.0" | "sin_cos.1" => {
            let mut cosines = slice.clone();
            SinCos::round_slice(&many[0], &mut slice, &mut cosines, mode);
            let (a, b, nearest) = (SinCos::round(&x, mode), x.sin_cos_round(mode), x.sin_cos());
            match name {
                "sin_cos.0" => Forms { with_sides: vec![a.0, b.0], slice, nearest: nearest.0 },
                _ => Forms { with_sides: vec![a.1, b.1], slice: cosines, nearest: nearest.1 },
            }
        }
        "add" => plain(x.add_round(xs[1], mode), x + xs[1]),
        "sub" => plain(x.sub_round(xs[1], mode), x - xs[1]),
        "mul" => plain(x.mul_round(xs[1], mode), x * xs[1]),
        "div" => plain(x.div_round(xs[1], mode), x / xs[1]),
        "rem" => plain(x.rem_round(xs[1], mode), x % xs[1]),
        "remainder" => plain(x.remainder_round(xs[1], mode), x.remainder(xs[1])),
        "rem_euclid" => plain(x.rem_euclid_round(xs[1], mode), x.rem_euclid(xs[1])),
        "mul_add" => plain(x.mul_add_round(xs[1], xs[2], mode), x.mul_add(xs[1], xs[2])),
        "recip" => plain(Float::ONE.div_round(x, mode), x.recip()),
        "sqrt" => plain(x.sqrt_round(mode), x.sqrt()),
        "scale" => {
            let power = i64::try_from(xs[1]).unwrap();
            plain(x.scale_round(power, mode), x.scale(power))
        }
        _ => panic!("{name} is unknown"),
    }
}
