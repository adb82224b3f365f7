//! Classification, as methods of either number type.

/// Takes the receiver, `self` or `&self`, and the type's path for the examples.
macro_rules! classification_methods {
    (&$self:ident, $path:literal) => { $crate::base::number::classification_methods!([&$self] $self, $path); };
    ($self:ident, $path:literal) => { $crate::base::number::classification_methods!([$self] $self, $path); };
    ([$($receiver:tt)*] $self:ident, $path:literal) => {
        /// The kind of value, which is never `Subnormal`.
        ///
        /// ```
        #[doc = concat!("assert_eq!(", $path, "::from(5e-324).classify(), std::num::FpCategory::Normal);")]
        /// ```
        #[inline]
        pub const fn classify($($receiver)*) -> core::num::FpCategory {
            $self.header.category()
        }

        /// Whether this is NaN.
        #[inline]
        pub const fn is_nan($($receiver)*) -> bool {
            matches!($self.header.class(), $crate::base::number::Class::Nan)
        }

        /// Whether this is an infinity.
        #[inline]
        pub const fn is_infinite($($receiver)*) -> bool {
            matches!($self.header.class(), $crate::base::number::Class::Infinite)
        }

        /// Whether this is a zero of either sign.
        #[inline]
        pub const fn is_zero($($receiver)*) -> bool {
            matches!($self.header.class(), $crate::base::number::Class::Zero)
        }

        /// Whether this is neither an infinity nor NaN.
        #[inline]
        pub const fn is_finite($($receiver)*) -> bool {
            $self.header.is_finite()
        }

        /// Whether this is finite and not zero.
        #[inline]
        pub const fn is_normal($($receiver)*) -> bool {
            $self.header.is_normal()
        }

        /// Whether this is finite and has no fractional part.
        #[inline]
        pub fn is_integer($($receiver)*) -> bool {
            $self.view().is_integer()
        }

        /// Whether the sign is plus, also for zeros and NaN.
        #[inline]
        pub const fn is_sign_positive($($receiver)*) -> bool {
            !$self.header.is_negative()
        }

        /// Whether the sign is minus, also for zeros and NaN.
        #[inline]
        pub const fn is_sign_negative($($receiver)*) -> bool {
            $self.header.is_negative()
        }

        /// The `e` with `2^(e-1) <= |x| < 2^e`, or `None` for zeros, infinities and NaN.
        ///
        /// ```
        #[doc = concat!("assert_eq!(", $path, "::from(8).exponent(), Some(4));")]
        /// ```
        #[inline]
        pub const fn exponent($($receiver)*) -> Option<i32> {
            if $self.header.is_normal() { Some($self.header.exponent()) } else { None }
        }
    };
}
pub(crate) use classification_methods;
