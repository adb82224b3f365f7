//! The ball whose precision is fixed at compile time.

use super::SQRT;
use super::queries::queries;
use super::view::BallView;
use super::{arithmetic, ends, image, parse};
use crate::base::float::Float;
use crate::base::number::{Header, Round, Target};
use crate::base::radius::{Bounded, Radius};
use crate::base::text::ParseError;
use core::cmp::Ordering;
use core::str::FromStr;

/// A real number known to lie within a [`Radius`] of a [`Float<N>`] midpoint.
///
/// The operators, `sqrt` and every function give a ball that holds the result at all points of
/// their operands. None of them allocates on the common path.
///
/// ```
/// use elemfn::{Ball, Float};
///
/// let tenth: Ball<2> = "0.1".parse()?;
/// let one = tenth.sin().powi(2) + tenth.cos().powi(2);
/// assert!(one.contains(&Float::from(1)) && !one.is_exact());
/// assert!((tenth - tenth).ln().is_indeterminate());
/// # Ok::<(), elemfn::ParseError>(())
/// ```
///
/// | Ball | Meaning |
/// |---|---|
/// | `[m +/- 0]` | exactly `m`, which may be an infinity |
/// | `[0 +/- inf]` | some real number, as after an overflow |
/// | `[NaN +/- inf]` | indeterminate: the argument may have been outside the domain |
#[derive(Clone, Copy)]
pub struct Ball<const N: usize> {
    pub(crate) midpoint: Float<N>,
    pub(crate) radius: Radius,
}

impl<const N: usize> Ball<N> {
    /// The numbers within `radius` of `midpoint`. An infinite midpoint gives that infinity if the
    /// radius is finite. Otherwise it gives the indeterminate ball, as NaN does.
    ///
    /// A radius above every number becomes infinite, and a positive one below 2^-(2^31) rises to that.
    ///
    /// ```
    /// use elemfn::{Ball, Float, Radius};
    ///
    /// let ball = Ball::<2>::new(Float::from(3), Radius::power_of_two(-1));
    /// assert_eq!((ball.midpoint().to_f64(), ball.radius()), (3.0, Radius::power_of_two(-1)));
    /// assert_eq!((ball.lower().to_f64(), ball.upper().to_f64()), (2.5, 3.5));
    /// assert!(ball.resize::<1>().contains(&Float::PI));
    /// ```
    #[inline]
    pub const fn new(midpoint: Float<N>, radius: Radius) -> Self {
        let (header, radius) = BallView::kept((midpoint.header, radius));
        Self { midpoint: Float::from_raw(header, midpoint.words), radius }
    }

    /// A ball that holds `a`, `b` and all between. It reaches across zero only if they do.
    ///
    /// ```
    /// use elemfn::{Ball, Float};
    ///
    /// let between = |a: i32, b: i32| Ball::<2>::from_endpoints(a.into(), b.into());
    /// let (left, right) = (between(-4, 2), between(1, 9));
    /// assert!(left.overlaps(&right) && left.contains_zero() && !right.contains(&Float::ZERO));
    /// assert!(left.hull(&right).contains_ball(&between(-4, 9)));
    /// assert_eq!(left.intersection(&right).unwrap().upper(), Float::from(2));
    /// assert_eq!(left.abs().sqrt().upper(), Float::from(2));
    /// assert!(left.is_finite() && !left.is_exact() && left.sqrt().is_indeterminate());
    /// ```
    pub fn from_endpoints(a: Float<N>, b: Float<N>) -> Self {
        Self::build(|target| ends::spanning(target, a.view(), b.view()))
    }

    /// The centre.
    ///
    /// [`new`](Self::new) has an example.
    #[inline]
    pub const fn midpoint(&self) -> Float<N> {
        self.midpoint
    }

    /// How far a point may lie from the centre.
    ///
    /// [`new`](Self::new) has an example.
    #[inline]
    pub const fn radius(&self) -> Radius {
        self.radius
    }

    /// The greatest number at or below all points. NaN for the indeterminate ball.
    ///
    /// [`new`](Self::new) has an example.
    pub fn lower(&self) -> Float<N> {
        Float::build(Round::Down, |target| self.view().end(target)).0
    }

    /// The least number at or above all points. NaN for the indeterminate ball.
    ///
    /// [`new`](Self::new) has an example.
    pub fn upper(&self) -> Float<N> {
        Float::build(Round::Up, |target| self.view().end(target)).0
    }

    queries!(Float<N>);

    /// A ball that holds both balls.
    ///
    /// [`from_endpoints`](Self::from_endpoints) has an example.
    #[must_use]
    pub fn hull(&self, other: &Self) -> Self {
        Self::build(|target| ends::hull(target, self.view(), other.view()))
    }

    /// A ball that holds the points that both share, if there are any.
    ///
    /// [`from_endpoints`](Self::from_endpoints) has an example.
    pub fn intersection(&self, other: &Self) -> Option<Self> {
        let shared = || Self::build(|target| ends::intersection(target, self.view(), other.view()));
        self.overlaps(other).then(shared)
    }

    /// A ball of `M` words that holds this one.
    ///
    /// [`new`](Self::new) has an example.
    pub fn resize<const M: usize>(&self) -> Ball<M> {
        Ball::build(|target| self.view().copy(target))
    }

    /// A ball that holds the size of every point.
    ///
    /// [`from_endpoints`](Self::from_endpoints) has an example.
    #[must_use]
    pub fn abs(self) -> Self {
        Self::build(|target| arithmetic::abs(target, self.view()))
    }

    /// A ball that holds the square root of every point; indeterminate if one is negative.
    ///
    /// [`from_endpoints`](Self::from_endpoints) has an example.
    #[must_use]
    #[inline]
    pub fn sqrt(self) -> Self {
        Self::narrow_root(self.view())
            .unwrap_or_else(|| Self::build(|target| image(&SQRT, &[self.view()], target)))
    }

    /// The correctly rounded value and its side, if all points of the ball agree on both.
    ///
    /// An inexact ball decides only for an `M` below `N`. This is the way to a correctly rounded
    /// result without an allocator.
    ///
    /// ```
    /// use elemfn::{Exp, Float, Round};
    ///
    /// let ball = Exp::<3>::eval(&Float::ONE);
    /// assert_eq!(ball.round::<2>(Round::Nearest).unwrap().0, Float::E);
    /// assert_eq!(ball.round::<3>(Round::Nearest), None);
    /// ```
    pub fn round<const M: usize>(&self, mode: Round) -> Option<(Float<M>, Ordering)> {
        let decides = self.view().decides(Float::<M>::PRECISION);
        decides.then(|| Float::build(mode, |target| target.copy(self.midpoint.view())))
    }

    /// The ball whose midpoint `write` rounds into its target.
    #[inline(always)]
    pub(crate) fn build(write: impl FnOnce(Target) -> Bounded) -> Self {
        let mut midpoint = Float::from_raw(Header::NAN, [0; N]);
        let radius;
        (midpoint.header, radius) = write(Target::whole(&mut midpoint.words, Round::Nearest));
        Self::new(midpoint, radius)
    }

    #[inline(always)]
    pub(crate) const fn view(&self) -> BallView<'_> {
        BallView { midpoint: self.midpoint.view(), radius: self.radius }
    }
}

impl<const N: usize> From<Float<N>> for Ball<N> {
    /// The exact ball.
    #[inline]
    fn from(x: Float<N>) -> Self {
        Self::new(x, Radius::ZERO)
    }
}

impl<const N: usize> FromStr for Ball<N> {
    type Err = ParseError;

    /// A ball that holds the exact value of a number, or all of a `[MIDPOINT +/- RADIUS]`.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        let mut words = [0; N];
        let (header, radius) = parse::parse(text, Target::whole(&mut words, Round::Nearest))?;
        Ok(Self::new(Float::from_raw(header, words), radius))
    }
}
