//! What is known of results without computing them: exact cases, and strict bounds.

use super::values;
use elemfn::Round;
use elemfn::command_support::{Exact, Factors, working_precision};
use std::cmp::Ordering;

/// A value that a result is strictly below or above.
pub enum Bound {
    Below(Exact),
    Above(Exact),
}

/// `|f(x)| < |x|`, as for sin and atan at any finite `x` but zero.
pub fn nearer_zero_than_argument(arguments: &[Exact]) -> Option<Bound> {
    let x = &arguments[0];
    Some(if x.factors()?.negative { Bound::Above(x.clone()) } else { Bound::Below(x.clone()) })
}

/// `log x < x - 1` unless `x` is 1. It is worth stating only near 1.
pub fn below_argument_minus_one(arguments: &[Exact]) -> Option<Bound> {
    let x = arguments.first().filter(|x| x.size().is_some_and(|size| size.abs() <= 3))?;
    let difference = values::difference(x, &values::power_of_two(false, 0));
    (!difference.is_zero()).then_some(Bound::Below(difference))
}

/// The root of a positive decimal, if it is rational.
pub fn square_root(arguments: &[Exact]) -> Option<Exact> {
    let x = arguments[0].factors().filter(|x| !x.negative && x.fives != 0)?;
    // Even powers of two and five leave an integer, whose root is an integer or irrational.
    let odd_powers = (1 + (x.twos & 1)) * (1 + 4 * (x.fives & 1));
    let significand = x.significand * odd_powers.unsigned_abs();
    let bits = significand.bits() as u32 + 2;
    let integer = Exact::from(Factors { negative: false, significand, twos: 0, fives: 0 });
    let (integer, _) = integer.to_binary(working_precision(bits), Round::Zero, Ordering::Equal);
    let (root, side) = integer.sqrt(working_precision(bits / 2 + 1), Round::Zero);
    let root = Exact::from(&root);
    let root = root.factors().filter(|_| side.is_eq())?;
    let (twos, fives) = (root.twos + (x.twos >> 1), x.fives >> 1);
    Some(Factors { negative: false, significand: root.significand.clone(), twos, fives }.into())
}
