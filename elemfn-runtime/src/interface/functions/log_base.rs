//! The logarithm to any base.

use crate::{BigFloat, Float, Precision, Round};

impl<const N: usize> Float<N> {
    /// `ln(self) / ln(base)`, correctly rounded to nearest, with the special values of that
    /// quotient.
    ///
    /// It works through [`BigFloat`], so it allocates from `N = 4` up. [`Self::log2`] and
    /// [`Self::log10`] are faster.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<2>::from(125).log(Float::from(25)), Float::from(1.5));
    /// ```
    #[must_use]
    pub fn log(self, base: Self) -> Self {
        let is_ordinary = |x: Self| x.is_normal() && x.is_sign_positive() && x != Self::ONE;
        if !is_ordinary(self) || !is_ordinary(base) {
            return self.ln() / base.ln();
        }
        // The loop ends, because no value is a tie. A rational one is m/n for the m-th and the n-th
        // power of one number, which the range keeps below 2^31, and a tie has at least 65 bits.
        let (x, base) = (BigFloat::from(self), BigFloat::from(base));
        let mut bits = Self::MANTISSA_DIGITS + 64;
        loop {
            let precision = Precision::working(bits);
            let ball = x.ln_ball(precision).div(&base.ln_ball(precision), precision);
            let [low, high] = [ball.lower(precision), ball.upper(precision)]
                .map(|end| Self::from_round(end, Round::Nearest).0);
            if low == high {
                return low;
            }
            bits *= 2;
        }
    }
}
