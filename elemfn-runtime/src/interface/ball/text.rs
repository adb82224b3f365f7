//! Balls as text.

#[cfg(feature = "alloc")]
use crate::base::float::Float;
use crate::base::text::write;
use core::fmt::{self, Formatter};

macro_rules! impl_formats {
    ([$($generics:tt)*] $type:ty, |$ball:ident| $precision:expr) => {
        /// `[0x1.8p+3 +/- 0x1p-60]`, both parts exact.
        impl<$($generics)*> fmt::LowerHex for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                write::ball::format_hex(self.view().midpoint, self.radius(), f)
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
                write::decimal_ball::format($ball.view().midpoint, $ball.radius(), $precision, style, f)
            }
        }
    };
}

impl_formats!([const N: usize] super::Ball<N>, |ball| Float::<N>::PRECISION);
#[cfg(feature = "alloc")]
impl_formats!([] super::BigBall, |ball| ball.midpoint().precision());
