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

/// Implements the formatting traits for a type with a `view`, given its precision.
macro_rules! impl_formats {
    ([$($generics:tt)*] $type:ty, |$x:ident| $precision:expr) => {
        /// C99 hex, such as `-0x1.8p+3`: exact, unless a precision rounds it to that many places.
        impl<$($generics)*> core::fmt::LowerHex for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                $crate::base::text::write::hex::format(self.view(), f)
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
            @decimal [$($generics)*] $type, |$x| $precision,
            /// The shortest decimal that reads back; options work as for `f64`. Beyond the range
            /// of `f64` it uses an exponent instead of a run of zeros.
            Display
        }
        $crate::base::text::write::impl_formats! {
            @decimal [$($generics)*] $type, |$x| $precision,
            /// As for `f64`: `1.0`, and an exponent below `1e-4` and from `1e16`.
            Debug
        }
        $crate::base::text::write::impl_formats! {
            @decimal [$($generics)*] $type, |$x| $precision,
            /// As for `f64`: `1.5e3`.
            LowerExp
        }
        $crate::base::text::write::impl_formats! {
            @decimal [$($generics)*] $type, |$x| $precision,
            /// As for `f64`: `1.5E3`.
            UpperExp
        }
    };
    (@decimal [$($generics:tt)*] $type:ty, |$x:ident| $precision:expr, $(#[$doc:meta])* $style:ident) => {
        $(#[$doc])*
        #[cfg(feature = "alloc")]
        impl<$($generics)*> core::fmt::$style for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                use $crate::base::text::write::notation::{Style, format};
                let $x = self;
                format($x.view(), $precision, Style::$style, f)
            }
        }
    };
}

pub(crate) use impl_formats;
