//! The primitive integers.

use super::{ExactValue, Load};
use crate::base::limbs;
use crate::base::number::{Class, Round, Rounded, Target, Unrounded, View, side};
use core::cmp::Ordering;
use core::fmt;

/// Every primitive integer type. Other crates cannot implement it.
///
/// See [`Float::to_int_round`](crate::Float::to_int_round).
pub trait PrimitiveInteger: ExactValue + TryFrom<u128> + TryFrom<i128> {}

/// Calls a macro with each primitive integer type.
macro_rules! for_each_integer {
    ($call:ident) => {
        $crate::base::convert::for_each_integer!($call: u8 u16 u32 u64 u128 usize);
        $crate::base::convert::for_each_integer!($call: i8 i16 i32 i64 i128 isize);
    };
    ($call:ident: $($integer:ident)*) => { $($call!($integer);)* };
}
pub(crate) use for_each_integer;

macro_rules! primitive_integer {
    ($integer:ident) => {
        impl PrimitiveInteger for $integer {}
        impl ExactValue for $integer {}

        impl Load for $integer {
            #[inline]
            fn load(&self, target: Target) -> Rounded {
                let (negative, words) = (self.cmp(&0).is_lt(), limbs::split(self.abs_diff(0) as _));
                target.round(Unrounded { negative, words: &words, scale: 0, sticky: false })
            }
        }
    };
}
for_each_integer!(primitive_integer);

/// Why a number does not convert to an integer type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IntegerError {
    /// The number is NaN.
    Nan,
    /// The number is infinite, or outside the range of the type.
    OutOfRange,
    /// An exact conversion was asked for, and the number has a fractional part.
    Fractional,
}

impl fmt::Display for IntegerError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Nan => "NaN has no integer value",
            Self::OutOfRange => "the number is outside the range of the integer type",
            Self::Fractional => "the number is not an integer",
        })
    }
}

impl core::error::Error for IntegerError {}

/// Rounds a normal `x` to a multiple of `2^unit`, and returns the size of that multiple and the
/// side. `None` if it needs more than 128 bits.
pub(super) fn count_units(x: View, unit: i32, mode: Round) -> Option<(u128, Ordering)> {
    if i64::from(x.header.exponent()) - i64::from(unit) > 128 {
        return None;
    }
    let (negative, point) = (x.header.is_negative(), i64::from(unit) - x.scale());
    let word = |offset| limbs::word_at(x.words, point + offset);
    let rest = word(-64) | u64::from(limbs::any_below(x.words, point - 64));
    let count = limbs::join(word(64), word(0));
    let grows = mode.increments(negative, count & 1 == 1, rest);
    Some((count.checked_add(grows.into())?, side(negative, grows, rest != 0)))
}

pub(crate) fn to_integer<T: PrimitiveInteger>(
    x: View,
    mode: Round,
) -> Result<(T, Ordering), IntegerError> {
    let (magnitude, side) = match x.header.class() {
        Class::Normal => count_units(x, 0, mode).ok_or(IntegerError::OutOfRange)?,
        Class::Zero => (0, Ordering::Equal),
        Class::Infinite => return Err(IntegerError::OutOfRange),
        Class::Nan => return Err(IntegerError::Nan),
    };
    let integer = if x.header.is_negative() {
        0_i128.checked_sub_unsigned(magnitude).and_then(|value| T::try_from(value).ok())
    } else {
        T::try_from(magnitude).ok()
    };
    Ok((integer.ok_or(IntegerError::OutOfRange)?, side))
}

pub(crate) fn to_exact_integer<T: PrimitiveInteger>(x: View) -> Result<T, IntegerError> {
    match to_integer(x, Round::Zero)? {
        (integer, Ordering::Equal) => Ok(integer),
        _ => Err(IntegerError::Fractional),
    }
}
