//! Rounding to an integer, as methods of either number type.

/// Takes the receiver, `self` or `&self`, and the type's path for the examples. The type has a
/// method `integer(mode, IntegerRounding)`.
macro_rules! integer_methods {
    (&$self:ident, $path:literal) => { $crate::base::arithmetic::integer_methods!([&$self] $self, $path); };
    ($self:ident, $path:literal) => { $crate::base::arithmetic::integer_methods!([$self] $self, $path); };
    ([$($receiver:tt)*] $self:ident, $path:literal) => {
        /// The integer that `mode` chooses, and its side. The same precision always holds it.
        ///
        /// ```
        #[doc = concat!("let x = ", $path, "::from(-2.5);")]
        /// let (y, side) = x.round_to_integer(elemfn::Round::Up);
        /// assert!(y.to_f64() == -2.0 && side.is_gt());
        /// let all = [x.floor(), x.ceil(), x.trunc(), x.round(), x.round_ties_even(), x.fract()];
        /// assert_eq!(all.map(|y| y.to_f64()), [-3.0, -2.0, -2.0, -3.0, -2.0, -0.5]);
        /// ```
        pub fn round_to_integer($($receiver)*, mode: Round) -> (Self, Ordering) {
            $self.integer(mode, IntegerRounding::ByMode)
        }

        /// The greatest integer that is not above this number.
        ///
        /// [`round_to_integer`](Self::round_to_integer) has an example.
        #[must_use]
        pub fn floor($($receiver)*) -> Self {
            $self.round_to_integer(Round::Down).0
        }

        /// The least integer that is not below this number.
        ///
        /// [`round_to_integer`](Self::round_to_integer) has an example.
        #[must_use]
        pub fn ceil($($receiver)*) -> Self {
            $self.round_to_integer(Round::Up).0
        }

        /// The integer part.
        ///
        /// [`round_to_integer`](Self::round_to_integer) has an example.
        #[must_use]
        pub fn trunc($($receiver)*) -> Self {
            $self.round_to_integer(Round::Zero).0
        }

        /// The nearest integer; in a tie, the one away from zero.
        ///
        /// [`round_to_integer`](Self::round_to_integer) has an example.
        #[must_use]
        pub fn round($($receiver)*) -> Self {
            $self.integer(Round::Nearest, IntegerRounding::TiesAway).0
        }

        /// The nearest integer; in a tie, the even one.
        ///
        /// [`round_to_integer`](Self::round_to_integer) has an example.
        #[must_use]
        pub fn round_ties_even($($receiver)*) -> Self {
            $self.round_to_integer(Round::Nearest).0
        }
    };
}
pub(crate) use integer_methods;
