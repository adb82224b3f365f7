//! The kind and the sign of a `Float<N>`.

use super::Float;
use crate::base::number::{Round, classification_methods};

impl<const N: usize> Float<N> {
    classification_methods!(self, "elemfn::Float::<2>");

    /// The absolute value.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(((-Float::<2>::PI).abs(), (-Float::<2>::PI).signum()), (Float::PI, -Float::ONE));
    /// ```
    #[inline]
    #[must_use]
    pub const fn abs(self) -> Self {
        Self::from_raw(self.header.with_sign(false), self.words)
    }

    /// This magnitude with the sign of `sign`.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<2>::PI.copysign(-Float::ZERO), -Float::PI);
    /// ```
    #[inline]
    #[must_use]
    pub const fn copysign(self, sign: Self) -> Self {
        Self::from_raw(self.header.with_sign(sign.header.is_negative()), self.words)
    }

    /// 1 with this number's sign, also for zeros. NaN stays NaN.
    ///
    /// [`abs`](Self::abs) has an example.
    #[inline]
    #[must_use]
    pub fn signum(self) -> Self {
        Self::build(Round::Nearest, |target| target.copy(self.view().signum())).0
    }
}
