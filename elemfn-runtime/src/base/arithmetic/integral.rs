//! Rounding to an integer.

use crate::base::limbs;
use crate::base::number::{Class, Header, Precision, Round, Rounded, Target, View};

/// How to choose the integer.
#[derive(Clone, Copy)]
pub(crate) enum IntegerRounding {
    /// By the target's mode.
    ByMode,
    /// The nearer one; in a tie, the one away from zero.
    TiesAway,
}

/// Rounds `x` to an integer. The target has the precision of `x`, and so holds it exactly.
pub(crate) fn round_to_integer(target: Target, x: View, rounding: IntegerRounding) -> Rounded {
    let (negative, exponent) = (x.header.is_negative(), x.header.exponent());
    if !x.header.is_normal() || i64::from(exponent) >= i64::from(target.precision().get()) {
        return target.copy(x);
    }
    let point = -x.scale();
    let fraction = limbs::word_at(x.words, point - 64);
    let mode = match rounding {
        IntegerRounding::ByMode => target.mode,
        IntegerRounding::TiesAway if fraction >> 63 == 0 => Round::Zero,
        IntegerRounding::TiesAway if negative => Round::Down,
        IntegerRounding::TiesAway => Round::Up,
    };
    target.words.fill(0);
    if exponent > 0 {
        let bits = Precision::working(exponent as u32);
        let (_, whole) = target.words.split_at_mut(x.words.len() - bits.words());
        return Target::new(whole, bits, mode).copy(x);
    }
    let fraction = fraction | u64::from(limbs::any_below(x.words, point - 64));
    let grows = mode.increments(negative, false, fraction);
    target.words[x.words.len() - 1] = u64::from(grows) << 63;
    let header =
        if grows { Header::normal(negative, 1) } else { Header::special(Class::Zero, negative) };
    (header, crate::base::number::side(negative, grows, true))
}
