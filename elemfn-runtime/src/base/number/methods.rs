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
        ///
        /// ```
        #[doc = concat!("let [nan, infinity, zero, two] = [f64::NAN, f64::INFINITY, -0.0, 2.0].map(", $path, "::from);")]
        /// assert!(nan.is_nan() && infinity.is_infinite() && !infinity.is_finite());
        /// assert!(zero.is_zero() && zero.is_sign_negative() && !zero.is_normal());
        /// assert!(two.is_normal() && two.is_integer() && two.is_sign_positive());
        /// ```
        #[inline]
        pub const fn is_nan($($receiver)*) -> bool {
            matches!($self.header.class(), $crate::base::number::Class::Nan)
        }

        /// Whether this is an infinity.
        ///
        /// [`is_nan`](Self::is_nan) has an example.
        #[inline]
        pub const fn is_infinite($($receiver)*) -> bool {
            matches!($self.header.class(), $crate::base::number::Class::Infinite)
        }

        /// Whether this is a zero of either sign.
        ///
        /// [`is_nan`](Self::is_nan) has an example.
        #[inline]
        pub const fn is_zero($($receiver)*) -> bool {
            matches!($self.header.class(), $crate::base::number::Class::Zero)
        }

        /// Whether this is neither an infinity nor NaN.
        ///
        /// [`is_nan`](Self::is_nan) has an example.
        #[inline]
        pub const fn is_finite($($receiver)*) -> bool {
            $self.header.is_finite()
        }

        /// Whether this is finite and not zero.
        ///
        /// [`is_nan`](Self::is_nan) has an example.
        #[inline]
        pub const fn is_normal($($receiver)*) -> bool {
            $self.header.is_normal()
        }

        /// Whether this is finite and has no fractional part.
        ///
        /// [`is_nan`](Self::is_nan) has an example.
        #[inline]
        pub fn is_integer($($receiver)*) -> bool {
            $self.view().is_integer()
        }

        /// Whether the sign is plus, also for zeros and NaN.
        ///
        /// [`is_nan`](Self::is_nan) has an example.
        #[inline]
        pub const fn is_sign_positive($($receiver)*) -> bool {
            !$self.header.is_negative()
        }

        /// Whether the sign is minus, also for zeros and NaN.
        ///
        /// [`is_nan`](Self::is_nan) has an example.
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
