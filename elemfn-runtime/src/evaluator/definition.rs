//! What the evaluator knows of a function.

use super::known::Known;
use crate::base::number::{Precision, View};
use crate::base::radius::Radius;
use crate::enclosure::formula::Formula;
use crate::enclosure::reduce::KernelSet;
use crate::enclosure::working::{Working, Workspace};
use elemfn_kernels::Shape;

/// Settles special values, results out of range, and results so close to a short number that the
/// cost of telling them from it would grow with an exponent.
pub(crate) type Analysis = for<'a> fn(&[View<'a>], Precision) -> Option<Known<'a>>;

/// Encloses a result, given exact arguments that analysis left open, or balls around such that do
/// not hold zero.
pub(crate) type BallFormula = for<'a> fn(&Workspace<'a>, &[Working<'a>]) -> Working<'a>;

/// A [`Formula`] of one result, as a [`BallFormula`].
#[inline(always)]
pub(super) fn on_balls<'a, F: Formula<K, 1>, const K: usize>(
    w: &Workspace<'a>,
    x: &[Working<'a>],
) -> Working<'a> {
    F::apply(w, *x.first_chunk().expect("a ball for each argument"))[0]
}

/// Encloses all results of a function at once, where analysis left any open.
pub(crate) type Together = for<'a> fn(&Workspace<'a>, &[Working<'a>], &mut dyn Results);

/// The formats of a function's results, by index. Those that are no longer open take nothing.
pub(crate) trait Results {
    fn offer(&mut self, index: usize, ball: Working);

    /// The precision of a result that is still open.
    #[cfg(feature = "alloc")]
    fn open(&self, index: usize) -> Option<Precision>;

    #[cfg(feature = "alloc")]
    fn settle(&mut self, index: usize, known: Known);
}

/// One real result of a function. Each is a constant, so a program links only those it calls.
#[derive(Clone, Copy)]
pub(crate) struct Definition {
    /// The kernels that the formula uses.
    pub(super) kernels: &'static [Shape],
    pub(crate) analyse: Analysis,
    pub(super) formula: BallFormula,
    pub(crate) outline: Outline,
    /// What analysis knows of decimal arguments.
    #[cfg(feature = "cli")]
    pub(super) decimal: super::exact::Rules,
}

impl Definition {
    /// A function whose outline is [`Outline::Monotone`].
    pub(super) const fn new(
        kernels: &'static [Shape],
        analyse: Analysis,
        formula: BallFormula,
    ) -> Self {
        Self {
            kernels,
            analyse,
            formula,
            outline: Outline::Monotone,
            #[cfg(feature = "cli")]
            decimal: super::exact::Rules::NONE,
        }
    }

    /// Those of the kernels on offer that these results use. Call this in a constant.
    pub(crate) const fn kernels(mut results: &[Self], on_offer: KernelSet) -> KernelSet {
        let mut kernels = KernelSet::EMPTY;
        while let [result, rest @ ..] = results {
            (kernels, results) = (kernels.with(result.kernels, on_offer), rest);
        }
        kernels
    }
}

/// Where a function takes its extremes on an interval. Its domain must end at binary numbers.
#[derive(Clone, Copy)]
pub(crate) enum Outline {
    /// Strictly monotone or constant in each argument on each side of zero, where its domain is an
    /// interval.
    Monotone,
    /// The same, but a negative first argument needs an integer as the second.
    Power,
    /// A sine or a cosine, whose slope has the sign of [`Period::turning`], or the other sign.
    Wave { period: Period, slope_is_negated: bool },
    /// Increasing between its poles.
    Tangent(Period),
    /// A part of a complex function, whose extremes are not told. Its tries have a limit.
    #[cfg(feature = "alloc")]
    Part,
}

impl Outline {
    /// The period, if the function has one.
    pub(crate) const fn period(&self) -> Option<&Period> {
        match self {
            Self::Wave { period, .. } | Self::Tangent(period) => Some(period),
            _ => None,
        }
    }
}

/// What sets a trigonometric function apart.
#[derive(Clone, Copy)]
pub(crate) struct Period {
    pub(crate) unit: AngleUnit,
    /// A function on the same kernels whose zeros are the crests or the poles. They are simple, and
    /// half a turn apart.
    pub(crate) turning: &'static Definition,
}

/// How an angle is measured.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum AngleUnit {
    Radian,
    HalfTurn,
}

impl AngleUnit {
    /// π lies strictly between this many units of 2^-30 and one more.
    const PI: u64 = 0xc90f_daa2;

    /// A little less than half a turn.
    pub(crate) const fn below_half_turn(self) -> Radius {
        match self {
            Self::Radian => Radius::from_scaled(Self::PI, -30),
            Self::HalfTurn => Radius::from_scaled(0xffff_ffff, -32),
        }
    }

    /// At least the radians in that angle.
    pub(crate) fn radians(self, angle: Radius) -> Radius {
        match self {
            Self::Radian => angle,
            Self::HalfTurn => angle * Radius::from_scaled(Self::PI + 1, -30),
        }
    }
}
