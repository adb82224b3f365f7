//! Printing. Hex needs no allocation; decimal does.

pub(crate) mod ball;
#[cfg(feature = "alloc")]
pub(crate) mod decimal;
#[cfg(feature = "alloc")]
pub(crate) mod decimal_ball;
pub(crate) mod hex;
#[cfg(feature = "alloc")]
pub(crate) mod notation;
pub(crate) mod padding;
mod radius;
#[cfg(feature = "alloc")]
mod shortest;

/// Implements the formatting traits for a type, given its value as a number with a `view`, its precision
/// and its range.
macro_rules! impl_formats {
    ([$($generics:tt)*] $type:ty, |$x:ident| $number:expr, $precision:expr, $range:expr) => {
        /// C99 hex, such as `-0x1.8p+3`: exact, unless a precision rounds it to that many places.
        impl<$($generics)*> core::fmt::LowerHex for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let $x = self;
                $crate::base::text::write::hex::format($number.view(), f)
            }
        }

        /// Without the `alloc` feature, the same as `LowerHex`.
        #[cfg(not(feature = "alloc"))]
        impl<$($generics)*> core::fmt::Debug for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::LowerHex::fmt(self, f)
            }
        }

        $crate::base::text::write::impl_formats! {
            @decimal [$($generics)*] $type, |$x| $number, $precision, $range,
            /// The shortest decimal that reads back; options work as for `f64`. Beyond the range
            /// of `f64` it uses an exponent instead of a run of zeros.
            Display
        }
        $crate::base::text::write::impl_formats! {
            @decimal [$($generics)*] $type, |$x| $number, $precision, $range,
            /// As for `f64`: `1.0`, and an exponent below `1e-4` and from `1e16`.
            Debug
        }
        $crate::base::text::write::impl_formats! {
            @decimal [$($generics)*] $type, |$x| $number, $precision, $range,
            /// As for `f64`: `1.5e3`.
            LowerExp
        }
        $crate::base::text::write::impl_formats! {
            @decimal [$($generics)*] $type, |$x| $number, $precision, $range,
            /// As for `f64`: `1.5E3`.
            UpperExp
        }
    };
    (@decimal [$($generics:tt)*] $type:ty, |$x:ident| $number:expr, $precision:expr, $range:expr, $(#[$doc:meta])* $style:ident) => {
        $(#[$doc])*
        #[cfg(feature = "alloc")]
        impl<$($generics)*> core::fmt::$style for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                use $crate::base::text::write::notation::{Style, format};
                let $x = self;
                format($number.view(), $precision, $range, Style::$style, f)
            }
        }
    };
}

pub(crate) use impl_formats;
