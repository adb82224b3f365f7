//! Functions of exact decimals and fractions, which no binary number equals.
//!
//! A try puts each argument between binary `neighbours`, and rounds the function at every corner of
//! that box. The values and their sides give an open `interval` around the result, for its format
//! to judge. No interval can decide a result that lies on a rounding boundary, or immeasurably close
//! to one, so a definition names those in its [`Rules`].

pub(super) mod bounds;
mod complex;
mod formats;
pub(super) mod fractions;
mod interval;
mod neighbours;
mod number;
pub(super) mod results;
mod stand_ins;
pub(crate) mod values;

pub(crate) use super::format::Format;
pub(crate) use formats::{Digits, FromInterval};
pub(crate) use interval::Interval;
pub(crate) use number::Factors;

use super::definition::AngleUnit;
use super::ziv::{Arguments, Try};
use super::{Binary, Definition, Evaluator, Outline, RoundBinary};
use crate::base::big_float::BigFloat;
use crate::base::number::{Precision, Round, View};
use crate::base::text::exact::{Exact, Ratio};
use crate::enclosure::working::TRIGONOMETRIC_LIMIT;
use bounds::Bound;
use neighbours::Neighbours;

/// The first try has at least this many bits beyond those of the result.
const GUARD_BITS: u32 = 24;
/// The working precision of the last try.
pub(crate) const MAX_WORKING_BITS: u32 = Precision::MAX.get() + 4096;
/// Past the range of exponents an argument's neighbours never close in, so tries end this much sooner.
const OUT_OF_RANGE_BITS: u32 = 512;

/// What analysis knows of a function at decimal arguments.
#[derive(Clone, Copy)]
pub(super) struct Rules {
    /// The result, wherever it has a finite decimal form that the binary evaluation would miss
    /// because an argument, or the result, is not binary.
    pub(super) exact: fn(&[Exact]) -> Option<Exact>,
    /// A decimal that the result may lie extremely close to, and on which side. One that is also
    /// binary, such as 1, need not be named: the side of the binary evaluation tells.
    pub(super) bound: fn(&[Exact]) -> Option<Bound>,
    /// Either of those, where an argument is a fraction that has no finite decimal form.
    pub(super) fraction: fn(&[Ratio]) -> Option<Finding>,
}

impl Rules {
    pub(super) const NONE: Self = Self { exact: |_| None, bound: |_| None, fraction: |_| None };

    pub(super) const fn exact(exact: fn(&[Exact]) -> Option<Exact>) -> Self {
        Self { exact, ..Self::NONE }
    }

    pub(super) const fn bound(bound: fn(&[Exact]) -> Option<Bound>) -> Self {
        Self { bound, ..Self::NONE }
    }

    pub(super) const fn with_fractions(self, fraction: fn(&[Ratio]) -> Option<Finding>) -> Self {
        Self { fraction, ..self }
    }
}

/// The limit that keeps exact arguments from a result.
pub(crate) enum Limit {
    /// The angle is too large to reduce.
    Trigonometric,
    /// An argument is outside the range of exponents, and the result depends on its size.
    ExponentRange,
    /// The last try did not decide.
    Tie,
}

/// Exact arguments, and what is known of each result.
struct Enclosed<'a> {
    arguments: &'a [Ratio],
    round: RoundBinary,
    findings: Vec<Finding>,
}

/// What rules know of a result.
pub(crate) enum Finding {
    Exact(Interval),
    Open(Option<Bound>),
}

impl Evaluator<'_> {
    /// Decides the results at exact arguments. `round` serves the corners.
    pub(crate) fn at_exact<F: FromInterval>(
        &self,
        arguments: &[Ratio],
        round: RoundBinary,
        results: &mut [F],
    ) -> Result<(), Limit> {
        let is_too_large = |x: &Ratio| {
            let limit = values::dyadic(false, x.denominator.clone(), TRIGONOMETRIC_LIMIT.into());
            x.numerator.size().is_some() && x.numerator.compare_magnitude(&limit).is_ge()
        };
        let is_huge_fraction = |x: &Ratio| {
            x.as_exact().is_none() && x.rough_exponent() > 0 && !values::is_ratio_in_range(x)
        };
        let reduced: Vec<_>;
        let period = self.results.iter().find_map(|result| result.outline.period());
        let arguments = match period.map(|period| period.unit) {
            Some(AngleUnit::Radian) if arguments.iter().any(is_too_large) => {
                return Err(Limit::Trigonometric);
            }
            // The reader may have clamped such an exponent, and its value counts.
            Some(AngleUnit::HalfTurn) if arguments.iter().any(is_huge_fraction) => {
                return Err(Limit::ExponentRange);
            }
            Some(AngleUnit::HalfTurn) => {
                reduced = arguments.iter().map(fractions::without_whole_turns).collect();
                &reduced
            }
            _ => arguments,
        };
        self.run(&mut Enclosed { arguments, round, findings: Vec::new() }, results);
        match results.iter().any(F::is_open) {
            false => Ok(()),
            true if arguments.iter().all(values::is_ratio_in_range) => Err(Limit::Tie),
            true => Err(Limit::ExponentRange),
        }
    }
}

impl<F: FromInterval> Arguments<F> for Enclosed<'_> {
    fn analyse(&mut self, function: &Evaluator, _: &mut [F]) {
        let decimals: Option<Vec<_>> =
            self.arguments.iter().map(|x| x.as_exact().cloned()).collect();
        let find = |Definition { decimal: rules, .. }: &Definition| match &decimals {
            Some(decimals) => match (rules.exact)(decimals) {
                Some(value) => Finding::Exact(Interval::Point(value)),
                None => Finding::Open((rules.bound)(decimals)),
            },
            None => (rules.fraction)(self.arguments).unwrap_or(Finding::Open(None)),
        };
        self.findings = function.results.iter().map(find).collect();
    }

    fn limits(&self, _: &Evaluator, precision: Precision) -> (u32, Option<u32>) {
        let first = first_try(precision);
        let in_range = self.arguments.iter().all(values::is_ratio_in_range);
        (first, Some(if in_range { MAX_WORKING_BITS } else { first + OUT_OF_RANGE_BITS }))
    }

    fn attempt(&self, function: &Evaluator, this: Try, results: &mut [F]) {
        let working = Precision::working(this.bits.next_multiple_of(64));
        for (finding, result) in self.findings.iter().zip(&mut *results) {
            if let Finding::Exact(point) = finding {
                result.offer(point, working);
            }
        }
        let needs_image = |(finding, result): (&Finding, &F)| {
            matches!(finding, Finding::Open(_)) && result.is_open()
        };
        if !self.findings.iter().zip(&*results).any(needs_image) {
            return;
        }
        let Some(corners) = self.corners(function, working) else { return };
        if let [point] = &corners[..]
            && F::round_at_once(results, &mut |results| {
                (self.round)(function, &views(point), results)
            })
        {
            return;
        }
        let images = corners.iter().map(|corner| self.image(function, corner, working));
        let hull = |a: Vec<_>, b| a.into_iter().zip(b).map(|(a, b)| Interval::hull(a, b)).collect();
        let images = images.reduce(hull).unwrap_or_default();
        for ((finding, result), image) in self.findings.iter().zip(results).zip(images) {
            if let Finding::Open(bound) = finding
                && result.is_open()
            {
                result.offer(&image.within(bound.as_ref()), working);
            }
        }
    }
}

impl Enclosed<'_> {
    /// The corners of a box around the arguments, unless a result may turn inside it.
    fn corners(&self, function: &Evaluator, working: Precision) -> Option<Vec<Vec<BigFloat>>> {
        let outlines = || function.results.iter().map(|result| &result.outline);
        let periodic = outlines().any(|outline| outline.period().is_some());
        let is_power = outlines().any(|outline| matches!(outline, Outline::Power));
        let enclose = |(index, x)| Neighbours::new(x, working, periodic, is_power && index == 1);
        let arguments: Vec<_> = self.arguments.iter().enumerate().map(enclose).collect();
        let turns = outlines()
            .filter_map(Outline::period)
            .any(|period| arguments.iter().any(|x| x.hold_zero_of(&function.only(period.turning))));
        (!turns).then(|| Neighbours::corners(&arguments))
    }

    /// Where each result lies at one corner.
    fn image(
        &self,
        function: &Evaluator,
        corner: &[BigFloat],
        working: Precision,
    ) -> Vec<Interval> {
        let round = |results: &mut [Binary]| (self.round)(function, &views(corner), results);
        let (values, ()) =
            Binary::big_floats(function.results.len(), working, Round::Nearest, round);
        values.iter().map(|(value, side)| Interval::around(value, *side)).collect()
    }
}

fn first_try(precision: Precision) -> u32 {
    (precision.get() + GUARD_BITS).next_multiple_of(64)
}

fn views(numbers: &[BigFloat]) -> Vec<View<'_>> {
    numbers.iter().map(BigFloat::view).collect()
}
