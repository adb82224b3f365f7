//! Binary numbers that the analysis of a complex function cannot tell from the exact parts.

use super::neighbours::Neighbours;
use super::{MAX_WORKING_BITS, values, views};
use crate::base::big_float::BigFloat;
use crate::base::number::{Class, Precision, Round};
use crate::base::text::exact::Ratio;
use crate::enclosure::working::TRIGONOMETRIC_LIMIT;
use crate::evaluator::Evaluator;
use crate::evaluator::complex::WAVES;
use crate::evaluator::known::Known;

/// The stand-ins, and whether they are the parts themselves. `None` if an angle is too large.
///
/// Analysis compares a part, or the square of the modulus, with a short number. Those differ by 0, or by
/// more than 2^-128 of a unit in twice the bits that the parts were written with.
pub(super) fn of(function: &Evaluator, exact: &[Ratio]) -> Option<(Vec<BigFloat>, bool)> {
    let length: u64 = exact.iter().map(Ratio::length).sum();
    let precision = Precision::working(2 * length as u32 + 128);
    let round = |x: &Ratio| BigFloat::build(precision, Round::Nearest, |to| x.round(to));
    let (mut binary, sides): (Vec<_>, Vec<_>) = exact.iter().map(round).unzip();
    if is_unreduced(function, &binary) {
        return None;
    }
    match exact {
        // Beside a special value, the signs of an angle's sine and cosine count.
        [_, _] => {
            for index in 0..2 {
                if sides[index].is_ne()
                    && !is_normal(&exact[1 - index])
                    && is_angle(function, &binary, index)
                {
                    binary[index] = in_same_quadrant(&exact[index]);
                }
            }
        }
        // At a special exponent, only the sign of y counts of a base on the unit circle. No binary
        // number is there but on an axis.
        [x, y, c, d] if is_special([c, d]) && is_on_unit_circle([x, y], length) => {
            binary[0] = 0.into();
            binary[1] = if y.is_negative() { -1 } else { 1 }.into();
        }
        _ => {}
    }
    Some((binary, sides.iter().all(|side| side.is_eq())))
}

fn is_normal(x: &Ratio) -> bool {
    x.numerator.class == Class::Normal
}

fn is_special(parts: [&Ratio; 2]) -> bool {
    parts.iter().all(|x| x.is_zero()) || parts.iter().any(|x| !x.numerator.header().is_finite())
}

fn is_unreduced(function: &Evaluator, parts: &[BigFloat]) -> bool {
    let known = (function.results[0].analyse)(&views(parts), Precision::MIN);
    matches!(known, Some(Known::Unreduced { .. }))
}

/// Whether that part is one that could be too large to reduce.
fn is_angle(function: &Evaluator, parts: &[BigFloat], index: usize) -> bool {
    let (huge, mut parts) =
        (Ratio::from(1).moved(false, TRIGONOMETRIC_LIMIT.into()), parts.to_vec());
    parts[index] = BigFloat::build(Precision::MIN, Round::Nearest, |to| huge.round(to)).0;
    is_unreduced(function, &parts)
}

/// Neighbours of an angle are less than 1 apart, so no axis is between them if their signs agree.
fn in_same_quadrant(angle: &Ratio) -> BigFloat {
    let mut bits = 64;
    loop {
        let ends = Neighbours::new(angle, Precision::working(bits), true, false);
        if bits > MAX_WORKING_BITS
            || !WAVES.results.iter().any(|wave| ends.hold_zero_of(&WAVES.only(wave)))
        {
            return ends.into_low();
        }
        bits *= 2;
    }
}

/// For parts that were written with at most so many bits.
fn is_on_unit_circle([x, y]: [&Ratio; 2], length: u64) -> bool {
    let norm =
        (is_normal(x) && is_normal(y)).then(|| x.times(x).plus(&y.times(y), 16 * length + 64));
    let one = values::power_of_two(false, 0);
    norm.flatten()
        .is_some_and(|norm| norm.as_exact().is_some_and(|it| values::compare(it, &one).is_eq()))
}
