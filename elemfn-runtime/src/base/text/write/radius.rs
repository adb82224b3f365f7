//! A radius as text. Its exponent may be past the range of numbers.

use super::hex;
use super::padding::pad;
use crate::base::number::{Class, Header, View};
use crate::base::radius::Radius;
use core::fmt::{self, Formatter};

/// C99 hex, such as `0x1.8p-60`: exact, whatever the precision of the format.
impl fmt::LowerHex for Radius {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let exact = fmt::from_fn(|f| match self.to_scaled() {
            None => hex::format(View::special(Class::Infinite, false), f),
            Some((0, _)) => hex::format(View::ZERO, f),
            Some((integer, scale)) => {
                let header = Header::normal(false, integer.ilog2() as i32 + 1);
                let words = &[integer << integer.leading_zeros()];
                hex::format_scaled(View { header, words }, scale, f)
            }
        });
        pad(f, format_args!("{exact}"))
    }
}

/// Two significant digits, rounded up: `9.6e-7`.
#[cfg(feature = "alloc")]
impl fmt::Display for Radius {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let text = super::decimal_ball::rounded_up(&(*self).into());
        pad(f, format_args!("{text}"))
    }
}
