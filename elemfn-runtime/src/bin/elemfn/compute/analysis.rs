//! What is known of results without computing them: exact cases, and strict bounds.

use super::values;
use elemfn::command_support::Exact;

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
