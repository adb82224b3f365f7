//! The methods of `f64` that are a few steps of arithmetic.

use super::Float;
use crate::base::arithmetic;
use crate::base::limbs::Scratch;
use crate::base::number::{Header, Round, Target, View};
use elemfn_generated::constants::{PI, PI_EXPONENT};

/// 180.
const HALF_TURN: View = View { header: Header::normal(false, 8), words: &[180 << 56] };

impl<const N: usize> Float<N> {
    /// `(self + other) / 2`, rounded once to nearest. It never overflows.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<2>::MAX.midpoint(Float::MAX), Float::MAX);
    /// ```
    #[must_use]
    pub fn midpoint(self, other: Self) -> Self {
        // A sum whose half underflows is exact, or so small that its half rounds to zero anyway.
        // A sum overflows only if both terms are large enough to halve exactly.
        match self + other {
            sum if sum.is_infinite() => self.scale(-1) + other.scale(-1),
            sum => sum.scale(-1),
        }
    }

    /// The integer `q` that leaves [`rem_euclid`](Self::rem_euclid) as `self - q × other`.
    ///
    /// It is exact while the quotient is below `2^(64 N)` in size. Above that it is `self / other`.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<1>::from(-7).div_euclid(Float::from(4)), Float::from(-2));
    /// ```
    #[must_use]
    pub fn div_euclid(self, other: Self) -> Self {
        if other.is_infinite() && self.is_finite() && self < Self::ZERO {
            return -other.signum();
        }
        // An integer that the precision holds is not crossed by rounding towards it.
        let mode = if other.is_sign_negative() { Round::Up } else { Round::Down };
        match self.div_round(other, mode).0 {
            quotient if quotient.exponent() > Some(Self::MANTISSA_DIGITS as i32) => self / other,
            quotient => quotient.round_to_integer(mode).0,
        }
    }

    /// `self × 180 / π`, within `1/2 + 2^-62` ulp: the nearest number, but for very near ties.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(format!("{:.30}", Float::<2>::ONE.to_degrees()), "57.295779513082320876798154814105");
    /// ```
    #[must_use]
    pub fn to_degrees(self) -> Self {
        self.times_ratio(HALF_TURN, Self::LONG_PI)
    }

    /// `self × π / 180`, within `1/2 + 2^-62` ulp: the nearest number, but for very near ties.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<3>::from(60).to_radians(), Float::FRAC_PI_3);
    /// ```
    #[must_use]
    pub fn to_radians(self) -> Self {
        self.times_ratio(Self::LONG_PI, HALF_TURN)
    }

    /// π, cut after `N + 1` words.
    const LONG_PI: View<'static> =
        View { header: Header::normal(false, PI_EXPONENT), words: PI.split_at(PI.len() - N - 1).1 };

    /// Relative to `2^(-64 (N + 1))`, cutting π costs under 4/π and rounding the ratio at most 1.
    /// An ulp is more than `2^64` of those, so together they add under `2^-62` ulp.
    fn times_ratio(self, numerator: View, denominator: View) -> Self {
        let mut room = Scratch::new();
        let words = room.zeros(N + 1);
        let (header, _) =
            arithmetic::div(Target::whole(words, Round::Nearest), numerator, denominator);
        let ratio = View { header, words };
        Self::build(Round::Nearest, |target| arithmetic::mul(target, self.view(), ratio)).0
    }
}
