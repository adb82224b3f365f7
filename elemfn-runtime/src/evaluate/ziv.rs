//! Ziv's loop, which every function shares: try at rising accuracy until a ball is narrow enough.

use super::definitions::Definition;
use super::level::Level;
use crate::enclosure::{Bounded, Enclosure};
use crate::number::{Precision, Target, View};

/// A ball that holds the function's value, with its midpoint in a `target` that rounds to nearest.
///
/// The radius is at most 1 ulp for a result in range, unless that needs an allocator and there is
/// none.
pub(crate) fn eval(definition: &Definition, arguments: &[View], target: Target) -> Bounded {
    let precision = target.precision();
    if let Some(known) = (definition.analyse)(arguments, precision) {
        return known.eval(target);
    }
    let Target { words, spare, mode } = target;
    climb(definition, arguments, precision, |enclosure, is_last| {
        (is_last || enclosure.is_accurate(precision))
            .then(|| enclosure.shorten(Target { words, spare, mode }))
    })
}

/// The function's value, correctly rounded.
#[cfg(feature = "alloc")]
pub(crate) fn round(
    definition: &Definition,
    arguments: &[View],
    target: Target,
) -> crate::number::Rounded {
    let precision = target.precision();
    if let Some(known) = (definition.analyse)(arguments, precision) {
        return known.round(target);
    }
    let Target { words, spare, mode } = target;
    climb(definition, arguments, precision, |enclosure, _| {
        enclosure
            .decides(precision)
            .then(|| Target { words, spare, mode }.round(enclosure.midpoint()))
    })
}

/// Offers ever narrower enclosures, each with whether it is the last, until one gives a result.
#[inline]
fn climb<R>(
    definition: &Definition,
    arguments: &[View],
    precision: Precision,
    mut accept: impl FnMut(Enclosure, bool) -> Option<R>,
) -> R {
    let mut level = Level::first(precision);
    loop {
        let mut result = None;
        (definition.enclose)(arguments, level, &mut |enclosure| {
            result = accept(enclosure, level.is_last());
        });
        if let Some(result) = result {
            return result;
        }
        level = level.next(precision);
    }
}
