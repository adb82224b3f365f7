//! One enclosure of exp, log, sin, cos or atan, from the cheapest source that is accurate enough.

use super::known::{exponent_from_one, one};
use super::level::Level;
use crate::enclosure::{Enclosure, Radius};
use crate::function::Function;
use crate::number::View;

/// Lends `consume` an enclosure of `function(x)`, for a normal `x`.
///
/// The logarithm needs `x > 0`, and exp needs `|x| < 2^31`.
pub(super) fn enclose<R>(
    function: Function,
    x: View,
    level: Level,
    consume: impl FnOnce(Enclosure) -> R,
) -> R {
    let exponent = i64::from(x.header.exponent());
    let bits = i64::from(level.bits);
    // The leading zeros of the result, which an absolute accuracy must make up for.
    let zeros = match function {
        // |exp x - 1| <= 2|x| for |x| <= 1.
        Function::Exp if exponent < -bits => {
            return consume(Enclosure::about(one(false), Radius::power_of_two(exponent + 1)));
        }
        // |sin x - x| and |atan x - x| are at most |x|^3.
        Function::Sin | Function::Atan if 2 * exponent < -bits => {
            return consume(Enclosure::about(x, Radius::power_of_two(3 * exponent)));
        }
        Function::Sin | Function::Atan => (-exponent).max(0),
        Function::Log => (-exponent_from_one(x)).max(0),
        Function::Exp | Function::Cos => 0,
    };
    estimate(function, x, (bits + zeros) as u32, consume)
}

/// The same to about that many bits: relative for exp, otherwise absolute.
#[cfg(feature = "alloc")]
fn estimate<R>(function: Function, x: View, bits: u32, consume: impl FnOnce(Enclosure) -> R) -> R {
    crate::fallback::enclose(function, x, bits).lend(consume)
}

/// Without the fallback, only the range of the function is known.
#[cfg(not(feature = "alloc"))]
fn estimate<R>(function: Function, _: View, _: u32, consume: impl FnOnce(Enclosure) -> R) -> R {
    let is_bounded = matches!(function, Function::Sin | Function::Cos);
    consume(Enclosure::about_zero(if is_bounded { Radius::ONE } else { Radius::INFINITE }))
}
