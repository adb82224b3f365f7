//! Balls as text.

use super::view::BallView;
use crate::number::View;
use crate::text::write;
use core::fmt::{self, Formatter};

impl BallView<'_> {
    /// Calls `write` with the midpoint and the radius as numbers. The radius may be below their
    /// range, which printing does not mind.
    fn print(self, write: impl FnOnce(View, View) -> fmt::Result) -> fmt::Result {
        write(self.midpoint, self.radius.as_number(&mut 0))
    }
}

/// Two significant digits, rounded up: `9.6e-7`.
#[cfg(feature = "alloc")]
impl fmt::Display for crate::Radius {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write::decimal_ball::format_radius(self.to_scaled(), f)
    }
}

macro_rules! impl_formats {
    ([$($generics:tt)*] $type:ty, |$ball:ident| $precision:expr) => {
        /// `[0x1.8p+3 +/- 0x1p-60]`, both parts exact.
        impl<$($generics)*> fmt::LowerHex for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.view().print(|midpoint, radius| write::ball::format_hex(midpoint, radius, f))
            }
        }

        /// Without the `alloc` feature, the same as `LowerHex`.
        #[cfg(not(feature = "alloc"))]
        impl<$($generics)*> fmt::Debug for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt::LowerHex::fmt(self, f)
            }
        }

        impl_formats!(Display [$($generics)*] $type, |$ball| $precision);
        impl_formats!(Debug [$($generics)*] $type, |$ball| $precision);
        impl_formats!(LowerExp [$($generics)*] $type, |$ball| $precision);
        impl_formats!(UpperExp [$($generics)*] $type, |$ball| $precision);
    };
    ($style:ident [$($generics:tt)*] $type:ty, |$ball:ident| $precision:expr) => {
        /// `[MID +/- RADIUS]` in decimal. The printed ball holds this one: its radius also covers
        /// the rounding of the midpoint, whose digits end with the radius's unless a precision is
        /// given.
        #[cfg(feature = "alloc")]
        impl<$($generics)*> fmt::$style for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let ($ball, style) = (self, write::notation::Style::$style);
                $ball.view().print(|midpoint, radius| {
                    write::decimal_ball::format(midpoint, radius, $precision, style, f)
                })
            }
        }
    };
}

impl_formats!([const N: usize] super::Ball<N>, |ball| crate::Float::<N>::PRECISION);
#[cfg(feature = "alloc")]
impl_formats!([] super::BigBall, |ball| ball.midpoint().precision());
