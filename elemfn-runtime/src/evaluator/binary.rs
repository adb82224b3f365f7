//! Functions of binary arguments: analysis first, and then the formula on balls.

use super::definition::Results;
use super::format::{Binary, Enclosing, Format, FromBall};
use super::known::Known;
use super::ziv::{Arguments, FIRST_GUARD, KERNEL_BITS, Try};
use super::{Evaluator, MOST_ARGUMENTS};
use crate::base::number::{ExponentRange, Precision, Rounded, Target, View};
use crate::base::radius::Bounded;
use crate::enclosure::working::{Working, Workspace};

/// Rounds a function's results at binary arguments: [`Evaluator::round_to`], or a fast path to it.
#[cfg(feature = "alloc")]
pub(crate) type RoundBinary = fn(&Evaluator, &[View], &mut [Binary]);

impl<F: FromBall> Arguments<F> for &[View<'_>] {
    #[inline(always)]
    fn analyse(&mut self, function: &Evaluator, results: &mut [F]) {
        for (definition, result) in function.results.iter().zip(results) {
            if let Some(known) = (definition.analyse)(self, result.precision()) {
                result.settle(known);
            }
        }
    }

    /// A real function has a last try only without an allocator.
    #[inline(always)]
    fn limits(&self, function: &Evaluator, precision: Precision) -> (u32, Option<u32>) {
        let last = match function.results[0].outline {
            #[cfg(feature = "alloc")]
            super::Outline::Part => Some(super::complex::last_try(self, precision)),
            _ => (!cfg!(feature = "alloc")).then_some(KERNEL_BITS),
        };
        (precision.get() + FIRST_GUARD, last)
    }

    #[inline(always)]
    fn attempt(&self, function: &Evaluator, this: Try, results: &mut [F]) {
        let mut balls = [Working::ZERO; MOST_ARGUMENTS];
        balls.iter_mut().zip(*self).for_each(|(ball, &x)| *ball = Working::of(x));
        function.apply_formulas(&balls[..self.len()], this, results);
    }
}

/// The results of one try.
struct Formats<'r, F> {
    results: &'r mut [F],
    is_last: bool,
}

impl<F: FromBall> Results for Formats<'_, F> {
    fn offer(&mut self, index: usize, ball: Working) {
        if self.results[index].is_open() {
            self.results[index].offer(ball, self.is_last);
        }
    }

    #[cfg(feature = "alloc")]
    fn open(&self, index: usize) -> Option<Precision> {
        self.results[index].is_open().then(|| self.results[index].precision())
    }

    #[cfg(feature = "alloc")]
    fn settle(&mut self, index: usize, known: Known) {
        if self.results[index].is_open() {
            self.results[index].settle(known);
        }
    }
}

impl Evaluator<'_> {
    /// Offers each open result its formula's value on these balls.
    #[inline(always)]
    fn apply_formulas<F: FromBall>(&self, balls: &[Working], this: Try, results: &mut [F]) {
        let Try { bits, is_last } = this;
        Workspace::run(bits, self.kernels, balls, &mut |w, balls| match self.together {
            Some(formula) => formula(w, balls, &mut Formats { results, is_last }),
            None => {
                for (definition, result) in self.results.iter().zip(&mut *results) {
                    if result.is_open() {
                        result.offer((definition.formula)(w, balls), is_last);
                    }
                }
            }
        });
    }

    /// Rounds each result correctly to its format. One that a last try leaves open is NaN.
    pub(crate) fn round_to(&self, mut arguments: &[View], results: &mut [Binary]) {
        self.run(&mut arguments, results);
        results
            .iter_mut()
            .filter(|result| result.is_open())
            .for_each(|result| result.settle(Known::NAN));
    }

    /// The correctly rounded results, in the library's own range of exponents.
    #[inline(never)]
    pub(crate) fn round<const M: usize>(
        &self,
        arguments: &[View],
        targets: [Target; M],
    ) -> [Rounded; M] {
        let mut results = targets.map(|target| Binary::new(target, ExponentRange::FULL));
        self.round_to(arguments, &mut results);
        core::array::from_fn(|index| results[index].result())
    }

    fn enclose(&self, mut arguments: &[View], results: &mut [Enclosing]) {
        self.run(&mut arguments, results);
    }

    /// Balls that hold the results, with their midpoints in targets that round to nearest.
    ///
    /// A radius is at most 1 ulp for a result in range, unless that needs an allocator and there is
    /// none.
    #[inline(never)]
    pub(crate) fn eval<const M: usize>(
        &self,
        arguments: &[View],
        targets: [Target; M],
    ) -> [Bounded; M] {
        let mut results = targets.map(|target| {
            let accuracy = i64::from(target.precision().get()) + 1;
            Enclosing { target, accuracy, result: None }
        });
        self.enclose(arguments, &mut results);
        core::array::from_fn(|index| results[index].result.expect("the last try is accepted"))
    }

    /// The first try of a single result on balls that do not hold zero, if it reaches that
    /// accuracy. Analysis must leave their midpoints open.
    pub(crate) fn try_on_balls(
        &self,
        balls: &[Working],
        accuracy: i64,
        target: Target,
    ) -> Option<Bounded> {
        let first = Try { bits: target.precision().get() + FIRST_GUARD, is_last: false };
        let mut results = [Enclosing { target, accuracy, result: None }];
        self.apply_formulas(balls, first, &mut results);
        results[0].result
    }
}
