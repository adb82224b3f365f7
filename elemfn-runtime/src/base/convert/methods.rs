//! The conversions to primitive types, as methods of either number type.

/// Takes the receiver, `self` or `&self`, and the type's path for the examples.
macro_rules! export_methods {
    (&$self:ident, $path:literal) => { $crate::base::convert::export_methods!([&$self] $self, $path); };
    ($self:ident, $path:literal) => { $crate::base::convert::export_methods!([$self] $self, $path); };
    ([$($receiver:tt)*] $self:ident, $path:literal) => {
        /// The nearest `f64`.
        ///
        /// ```
        #[doc = concat!("assert_eq!(", $path, "::from(0.1).to_f64(), 0.1);")]
        /// ```
        #[inline]
        pub fn to_f64($($receiver)*) -> f64 {
            $self.to_f64_round(Round::Nearest).0
        }

        /// Rounds once to `f64`, with its subnormals and its overflow.
        ///
        /// [`to_f32_round`](Self::to_f32_round) has an example.
        #[inline]
        pub fn to_f64_round($($receiver)*, mode: Round) -> (f64, Ordering) {
            let (bits, side) = Interchange::BINARY64.encode($self.view(), mode);
            (f64::from_bits(bits as u64), side)
        }

        /// The nearest `f32`.
        ///
        /// [`to_f64`](Self::to_f64) has an example.
        #[inline]
        pub fn to_f32($($receiver)*) -> f32 {
            $self.to_f32_round(Round::Nearest).0
        }

        /// Rounds once to `f32`, with its subnormals and its overflow.
        ///
        /// ```
        #[doc = concat!("let (x, side) = ", $path, "::from(1e300).to_f32_round(elemfn::Round::Down);")]
        /// assert!(x == f32::MAX && side.is_lt());
        /// ```
        #[inline]
        pub fn to_f32_round($($receiver)*, mode: Round) -> (f32, Ordering) {
            let (bits, side) = Interchange::BINARY32.encode($self.view(), mode);
            (f32::from_bits(bits as u32), side)
        }

        /// Rounds once to IEEE binary128, with its subnormals and its overflow, as a bit pattern.
        ///
        /// ```
        #[doc = concat!("let (bits, _) = ", $path, "::from(1).to_binary128_round(elemfn::Round::Up);")]
        /// assert_eq!(bits, 0x3fff << 112);
        /// ```
        pub fn to_binary128_round($($receiver)*, mode: Round) -> (u128, Ordering) {
            Interchange::BINARY128.encode($self.view(), mode)
        }

        /// Rounds to a primitive integer.
        ///
        /// ```
        /// # use elemfn::{IntegerError, Round};
        #[doc = concat!("let x = ", $path, "::from(-0.5);")]
        /// assert_eq!(x.to_int_round::<i8>(Round::Down)?.0, -1);
        /// assert_eq!(x.to_int_round::<u8>(Round::Down), Err(IntegerError::OutOfRange));
        /// # Ok::<(), IntegerError>(())
        /// ```
        ///
        /// # Errors
        ///
        /// For NaN, and if the rounded value is outside the range of `T`.
        pub fn to_int_round<T: $crate::PrimitiveInteger>(
            $($receiver)*,
            mode: Round,
        ) -> Result<(T, Ordering), IntegerError> {
            $crate::base::convert::to_integer($self.view(), mode)
        }
    };
}
pub(crate) use export_methods;
