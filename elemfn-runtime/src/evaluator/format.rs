//! The formats of a result. A format judges whether an enclosure decides the result, and keeps it.

use super::known::Known;
use crate::base::number::{ExponentRange, Precision, Rounded, Target};
use crate::base::radius::Bounded;
use crate::enclosure::working::Working;
#[cfg(feature = "alloc")]
use {
    crate::base::big_float::BigFloat, crate::base::number::Round, alloc::vec::Vec,
    core::cmp::Ordering,
};

/// How a result is wanted, and the place for it.
pub(crate) trait Format {
    /// The bits that hold as much as the result.
    fn precision(&self) -> Precision;

    /// Whether the result is still to be found.
    fn is_open(&self) -> bool;
}

/// A format for the results of binary arguments, which come from analysis or as balls.
pub(super) trait FromBall: Format {
    fn settle(&mut self, known: Known);

    /// Takes the result from a ball that holds it, if that is narrow enough. After the last try no
    /// narrower one comes.
    fn offer(&mut self, ball: Working, is_last: bool);
}

/// The true value, rounded once to a binary precision and a range of exponents.
pub(crate) struct Binary<'t> {
    pub(super) target: Target<'t>,
    range: ExponentRange,
    result: Option<Rounded>,
}

impl<'t> Binary<'t> {
    #[inline(always)]
    pub(crate) fn new(target: Target<'t>, range: ExponentRange) -> Self {
        Self { target, range, result: None }
    }

    /// Where a fast path writes a result that it then passes to [`Self::keep`].
    #[inline(always)]
    pub(crate) fn target(&mut self) -> Target<'_> {
        self.target.reborrow()
    }

    /// Takes the result that was just rounded into the target.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn keep(&mut self, rounded: Rounded) {
        self.write(|_| rounded);
    }

    /// What `round` rounds into the target, in this format's range. The result stays open.
    #[inline(always)]
    pub(super) fn narrowed(&mut self, round: impl FnOnce(Target) -> Rounded) -> Rounded {
        let rounded = round(self.target());
        self.range.narrow(self.target.reborrow(), rounded)
    }

    /// Takes the result that `round` rounds into the target.
    #[inline(always)]
    pub(crate) fn write(&mut self, round: impl FnOnce(Target) -> Rounded) {
        self.result = Some(self.narrowed(round));
    }

    /// The header and the side of a result that is no longer open.
    #[inline(always)]
    pub(crate) fn result(&self) -> Rounded {
        self.result.expect("the result is decided")
    }

    /// That many numbers with their sides, as `decide` leaves them: NaN where one stays open.
    #[cfg(feature = "alloc")]
    pub(crate) fn big_floats<R>(
        count: usize,
        precision: Precision,
        mode: Round,
        decide: impl FnOnce(&mut [Binary]) -> R,
    ) -> (Vec<(BigFloat, Ordering)>, R) {
        let mut numbers = alloc::vec![(BigFloat::BLANK, Ordering::Equal); count];
        numbers.iter_mut().for_each(|(number, _)| number.make_room(precision));
        let targets = numbers.iter_mut().map(|(number, _)| number.target(mode));
        let mut formats: Vec<_> = targets.map(|to| Binary::new(to, ExponentRange::FULL)).collect();
        let outcome = decide(&mut formats);
        let finish = |format: Binary| format.result.unwrap_or_else(|| format.target.nan());
        let results: Vec<_> = formats.into_iter().map(finish).collect();
        let whole = |((mut number, _), (header, side))| {
            BigFloat::set_header(&mut number, header);
            (number, side)
        };
        (numbers.into_iter().zip(results).map(whole).collect(), outcome)
    }
}

impl Format for Binary<'_> {
    #[inline(always)]
    fn precision(&self) -> Precision {
        self.target.precision()
    }

    #[inline(always)]
    fn is_open(&self) -> bool {
        self.result.is_none()
    }
}

impl FromBall for Binary<'_> {
    fn settle(&mut self, known: Known) {
        self.write(|target| known.round(target));
    }

    /// Without an allocator, the midpoint of the last ball is the best result that there is.
    #[inline(always)]
    fn offer(&mut self, ball: Working, is_last: bool) {
        if ball.decides(self.precision()) || is_last && !cfg!(feature = "alloc") {
            self.write(|target| ball.round(target));
        }
    }
}

/// A ball that holds the true value, with its midpoint in a target that rounds to nearest.
pub(super) struct Enclosing<'t> {
    pub(super) target: Target<'t>,
    /// The relative accuracy, in bits, that a ball needs before its midpoint is rounded.
    pub(super) accuracy: i64,
    pub(super) result: Option<Bounded>,
}

impl Format for Enclosing<'_> {
    #[inline(always)]
    fn precision(&self) -> Precision {
        self.target.precision()
    }

    #[inline(always)]
    fn is_open(&self) -> bool {
        self.result.is_none()
    }
}

impl FromBall for Enclosing<'_> {
    fn settle(&mut self, known: Known) {
        self.result = Some(known.eval(self.target.reborrow()));
    }

    #[inline(always)]
    fn offer(&mut self, ball: Working, is_last: bool) {
        if is_last || ball.has_accuracy(self.accuracy) {
            self.result = Some(ball.shorten(self.target.reborrow()));
        }
    }
}
