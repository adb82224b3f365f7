//! The kind and the sign of a `BigFloat`.

use super::BigFloat;
use crate::base::number::{Round, classification_methods};
use core::ops::Neg;

impl BigFloat {
    classification_methods!(&self, "elemfn::BigFloat");

    /// The absolute value, at the same precision.
    ///
    /// ```
    /// let x = elemfn::BigFloat::from(-2.5);
    /// assert_eq!([x.abs(), x.signum(), x.abs().copysign(&x)].map(|y| y.to_f64()), [2.5, -1.0, -2.5]);
    /// ```
    #[must_use]
    pub fn abs(&self) -> Self {
        Self { header: self.header.with_sign(false), ..self.clone() }
    }

    /// This magnitude and precision with the sign of `sign`.
    ///
    /// [`abs`](Self::abs) has an example.
    #[must_use]
    pub fn copysign(&self, sign: &Self) -> Self {
        Self { header: self.header.with_sign(sign.header.is_negative()), ..self.clone() }
    }

    /// 1 with this number's sign and precision, also for zeros. NaN stays NaN.
    ///
    /// [`abs`](Self::abs) has an example.
    #[must_use]
    pub fn signum(&self) -> Self {
        Self::build(self.precision, Round::Nearest, |target| target.copy(self.view().signum())).0
    }
}

impl Neg for BigFloat {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { header: self.header.negated(), ..self }
    }
}

impl Neg for &BigFloat {
    type Output = BigFloat;

    #[inline]
    fn neg(self) -> BigFloat {
        -self.clone()
    }
}
