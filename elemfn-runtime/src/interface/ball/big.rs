//! The ball whose precision is chosen at run time.

use super::SQRT;
use super::queries::queries;
use super::view::BallView;
use super::{Ball, arithmetic, ends, image, parse};
use crate::base::big_float::BigFloat;
use crate::base::number::{Precision, Round, Target};
use crate::base::radius::{Bounded, Radius};
use crate::base::text::ParseError;
use core::cmp::Ordering;
use core::ops::Neg;

/// A real number known to lie within a [`Radius`] of a [`BigFloat`] midpoint.
///
/// It behaves as [`Ball`](crate::Ball) does. An operation takes the precision of its result.
///
/// ```
/// use elemfn::{BigBall, Precision};
///
/// let p = Precision::bits(100)?;
/// let tenth = BigBall::parse("0.1", p)?;
/// assert!(tenth.exp(p).ln(p).contains_ball(&tenth));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct BigBall {
    midpoint: BigFloat,
    radius: Radius,
}

impl BigBall {
    /// The numbers within `radius` of `midpoint`. An infinite midpoint gives that infinity if the
    /// radius is finite. Otherwise it gives the indeterminate ball, as NaN does.
    ///
    /// A radius above every number becomes infinite, and a positive one below 2^-(2^31) rises to that.
    ///
    /// [`Ball::new`] has an example.
    #[inline]
    pub fn new(midpoint: BigFloat, radius: Radius) -> Self {
        let (header, mut ball) = (midpoint.view().header, Self { midpoint, radius });
        ball.finish((header, radius));
        ball
    }

    /// A ball that holds `a`, `b` and all between. It reaches across zero only if they do.
    ///
    /// [`Ball::from_endpoints`] has an example.
    pub fn from_endpoints(a: &BigFloat, b: &BigFloat, precision: Precision) -> Self {
        Self::build(precision, |target| ends::spanning(target, a.view(), b.view()))
    }

    /// A ball that holds the exact value of a number, or all of a `[MIDPOINT +/- RADIUS]`.
    ///
    /// [The type](Self) has an example.
    ///
    /// # Errors
    ///
    /// As [`BigFloat::parse`].
    pub fn parse(text: &str, precision: Precision) -> Result<Self, ParseError> {
        let mut failure = None;
        let ball = Self::build(precision, |mut target| {
            parse::parse(text, target.reborrow()).unwrap_or_else(|error| {
                failure = Some(error);
                super::view::indeterminate(target)
            })
        });
        failure.map_or(Ok(ball), Err)
    }

    /// The centre.
    ///
    /// [`Ball::new`] has an example.
    #[inline]
    pub fn midpoint(&self) -> &BigFloat {
        &self.midpoint
    }

    /// How far a point may lie from the centre.
    ///
    /// [`Ball::new`] has an example.
    #[inline]
    pub fn radius(&self) -> Radius {
        self.radius
    }

    /// The greatest number at or below all points. NaN for the indeterminate ball.
    ///
    /// [`Ball::new`] has an example.
    pub fn lower(&self, precision: Precision) -> BigFloat {
        BigFloat::build(precision, Round::Down, |target| self.view().end(target)).0
    }

    /// The least number at or above all points. NaN for the indeterminate ball.
    ///
    /// [`Ball::new`] has an example.
    pub fn upper(&self, precision: Precision) -> BigFloat {
        BigFloat::build(precision, Round::Up, |target| self.view().end(target)).0
    }

    queries!(BigFloat);

    /// A ball that holds both balls.
    ///
    /// [`Ball::from_endpoints`] has an example.
    #[must_use]
    pub fn hull(&self, other: &Self, precision: Precision) -> Self {
        Self::build(precision, |target| ends::hull(target, self.view(), other.view()))
    }

    /// A ball that holds the points that both share, if there are any.
    ///
    /// [`Ball::from_endpoints`] has an example.
    pub fn intersection(&self, other: &Self, precision: Precision) -> Option<Self> {
        let shared = |target: Target| ends::intersection(target, self.view(), other.view());
        self.overlaps(other).then(|| Self::build(precision, shared))
    }

    /// A ball of that precision that holds this one.
    ///
    /// ```
    /// use elemfn::{BigBall, Float, Precision};
    ///
    /// let pi = BigBall::pi(Precision::bits(300)?);
    /// assert!(pi.with_precision(Precision::bits(20)?).contains_ball(&pi));
    /// assert_eq!(pi.to_ball::<2>().midpoint(), Float::PI);
    /// # Ok::<(), elemfn::PrecisionError>(())
    /// ```
    #[must_use]
    pub fn with_precision(&self, precision: Precision) -> Self {
        Self::build(precision, |target| self.view().copy(target))
    }

    /// A ball of `N` words that holds this one.
    ///
    /// [`with_precision`](Self::with_precision) has an example.
    pub fn to_ball<const N: usize>(&self) -> Ball<N> {
        Ball::build(|target| self.view().copy(target))
    }

    /// A ball that holds the sum of any two points.
    ///
    /// ```
    /// use elemfn::{BigBall, BigFloat, Precision};
    ///
    /// let p = Precision::bits(100)?;
    /// let x = BigBall::parse("-0.1", p)?;
    /// let one = x.add(&x, p).sub(&x, p).abs().div(&x.mul(&x, p).sqrt(p), p);
    /// assert!(one.contains(&BigFloat::from(1)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn add(&self, other: &Self, precision: Precision) -> Self {
        Self::build(precision, |target| arithmetic::add(target, self.view(), other.view()))
    }

    /// A ball that holds the difference of any two points.
    ///
    /// [`add`](Self::add) has an example.
    #[must_use]
    pub fn sub(&self, other: &Self, precision: Precision) -> Self {
        Self::build(precision, |target| arithmetic::sub(target, self.view(), other.view()))
    }

    /// A ball that holds the product of any two points.
    ///
    /// [`add`](Self::add) has an example.
    #[must_use]
    pub fn mul(&self, other: &Self, precision: Precision) -> Self {
        Self::build(precision, |target| arithmetic::mul(target, self.view(), other.view()))
    }

    /// A ball that holds the quotient of any two points; indeterminate if `other` reaches zero.
    ///
    /// [`add`](Self::add) has an example.
    #[must_use]
    pub fn div(&self, other: &Self, precision: Precision) -> Self {
        Self::build(precision, |target| arithmetic::div(target, self.view(), other.view()))
    }

    /// A ball that holds the size of every point.
    ///
    /// [`add`](Self::add) has an example.
    #[must_use]
    pub fn abs(&self) -> Self {
        Self::build(self.midpoint.precision(), |target| arithmetic::abs(target, self.view()))
    }

    /// A ball that holds the square root of every point; indeterminate if one is negative.
    ///
    /// [`add`](Self::add) has an example.
    #[must_use]
    pub fn sqrt(&self, precision: Precision) -> Self {
        Self::build(precision, |target| image(&SQRT, &[self.view()], target))
    }

    /// The correctly rounded value and its side, if all points of the ball agree on both.
    ///
    /// [`Ball::round`] has an example.
    pub fn round(&self, precision: Precision, mode: Round) -> Option<(BigFloat, Ordering)> {
        let decides = self.view().decides(precision);
        decides
            .then(|| BigFloat::build(precision, mode, |target| target.copy(self.midpoint.view())))
    }

    /// The ball whose midpoint `write` rounds into its target.
    #[inline(always)]
    pub(crate) fn build(precision: Precision, write: impl FnOnce(Target) -> Bounded) -> Self {
        let mut ball = Self::BLANK;
        ball.midpoint.make_room(precision);
        let found = write(ball.midpoint.target(Round::Nearest));
        ball.finish(found);
        ball
    }

    /// A ball whose midpoint is [`BigFloat::BLANK`].
    pub(crate) const BLANK: Self = Self { midpoint: BigFloat::BLANK, radius: Radius::INFINITE };

    #[inline(always)]
    pub(crate) fn midpoint_mut(&mut self) -> &mut BigFloat {
        &mut self.midpoint
    }

    /// Completes a ball whose words are written.
    #[inline(always)]
    pub(crate) fn finish(&mut self, found: Bounded) {
        let header;
        (header, self.radius) = BallView::kept(found);
        self.midpoint.set_header(header);
    }

    #[inline(always)]
    pub(crate) fn view(&self) -> BallView<'_> {
        BallView { midpoint: self.midpoint.view(), radius: self.radius }
    }
}

impl From<BigFloat> for BigBall {
    /// The exact ball.
    fn from(x: BigFloat) -> Self {
        Self::new(x, Radius::ZERO)
    }
}

impl<const N: usize> From<Ball<N>> for BigBall {
    /// The same ball.
    fn from(ball: Ball<N>) -> Self {
        Self::new(ball.midpoint().into(), ball.radius())
    }
}

impl Neg for BigBall {
    type Output = Self;

    fn neg(self) -> Self {
        Self { midpoint: -self.midpoint, ..self }
    }
}

impl Neg for &BigBall {
    type Output = BigBall;

    fn neg(self) -> BigBall {
        -self.clone()
    }
}
