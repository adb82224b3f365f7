//! Sums and dot products, rounded once.
//!
//! One pass finds the greatest exponent. The next adds the terms in fixed point with a guard word,
//! and counts the error (`estimate`, or `lanes` where vectors multiply). Only if the rounding is
//! then in doubt does an `exact` pass run. `tiles` estimates many dot products that share operands.

mod estimate;
mod exact;
mod lanes;
mod limbs;
pub(crate) mod tiles;

pub(crate) use estimate::{Estimate, decide};

use crate::base::limbs::{MAX_ROWS, Rows, Tuned, Unrolled};
use crate::base::number::{Class, HasWords, Header, Round, Rounded, Target, View};
use core::marker::PhantomData;
use core::ops::Range;

/// A number, or the product of two.
#[derive(Clone, Copy)]
pub(crate) struct Term<'a>(pub(crate) View<'a>, pub(crate) Option<View<'a>>);

impl Term<'_> {
    #[inline(always)]
    fn other(self) -> Header {
        self.1.map_or(Header::normal(false, 0), |view| view.header)
    }

    #[inline(always)]
    fn is_normal(self) -> bool {
        Header(self.0.header.0 | self.other().0).is_normal()
    }

    #[inline(always)]
    fn is_negative(self) -> bool {
        self.0.header.is_negative() != self.other().is_negative()
    }

    /// A normal term is a fraction of [`Self::length`] words, times two to this power.
    #[inline(always)]
    fn exponent(self) -> i64 {
        i64::from(self.0.header.exponent()) + i64::from(self.other().exponent())
    }

    #[inline(always)]
    fn length(self) -> usize {
        self.0.words.len() + self.1.map_or(0, |view| view.words.len())
    }

    fn class(self) -> Class {
        match (self.0.header.class(), self.other().class()) {
            (Class::Nan, _) | (_, Class::Nan) => Class::Nan,
            (Class::Zero, Class::Infinite) | (Class::Infinite, Class::Zero) => Class::Nan,
            (Class::Normal, class) | (class, _) => class,
        }
    }
}

/// The terms of a sum.
pub(crate) trait Terms: Sync {
    /// The words of every number and of the result, if they are known at compile time.
    const WORDS: Option<usize> = None;

    fn count(&self) -> usize;

    fn term(&self, index: usize) -> Term<'_>;

    /// The greatest exponent of a normal term in the range, or one of the two marks.
    #[inline(always)]
    fn greatest_exponent(&self, range: Range<usize>) -> i64 {
        greatest_exponent(self, range)
    }

    /// Adds as many of the first terms in the range as vectors take, and tells how many.
    #[inline(always)]
    fn add_in_lanes(&self, _: Range<usize>, _: &mut Estimate) -> usize {
        0
    }
}

/// Numbers of `N` words, each times the one at its index in a second slice if `PRODUCTS`.
pub(crate) struct Slices<'a, T, const N: usize, const PRODUCTS: bool>(pub(crate) [&'a [T]; 2]);

impl<T: HasWords<N> + Sync, const N: usize, const PRODUCTS: bool> Terms
    for Slices<'_, T, N, PRODUCTS>
{
    const WORDS: Option<usize> = Some(N);

    #[inline(always)]
    fn count(&self) -> usize {
        self.0[0].len().min(self.0[1].len())
    }

    #[inline(always)]
    fn term(&self, index: usize) -> Term<'_> {
        let [x, y] = self.0.map(|xs| View { header: xs[index].header(), words: xs[index].words() });
        Term(x, PRODUCTS.then_some(y))
    }

    #[inline(always)]
    fn greatest_exponent(&self, range: Range<usize>) -> i64 {
        let [xs, ys] = [&self.0[0][range.clone()], &self.0[1][range.clone()]];
        let (done, top) =
            if PRODUCTS { lanes::greatest_exponent(xs, ys) } else { (0, NO_NORMAL_TERM) };
        top.max(greatest_exponent(self, range.start + done..range.end))
    }

    #[inline(always)]
    fn add_in_lanes(&self, range: Range<usize>, estimate: &mut Estimate) -> usize {
        match PRODUCTS {
            true => lanes::add_products(&self.0[0][range.clone()], &self.0[1][range], estimate),
            false => 0,
        }
    }
}

impl<const COUNT: usize> Terms for [Term<'_>; COUNT] {
    fn count(&self) -> usize {
        COUNT
    }

    #[inline(always)]
    fn term(&self, index: usize) -> Term<'_> {
        self[index]
    }
}

/// The terms, of any lengths, that a function gives for each index below a count.
pub(crate) struct Listed<'a, F>(usize, F, PhantomData<Term<'a>>);

impl<'a, F: Fn(usize) -> Term<'a>> Listed<'a, F> {
    pub(crate) fn new(count: usize, term: F) -> Self {
        Self(count, term, PhantomData)
    }
}

impl<'a, F: Fn(usize) -> Term<'a> + Sync> Terms for Listed<'a, F> {
    fn count(&self) -> usize {
        self.0
    }

    #[inline(always)]
    fn term(&self, index: usize) -> Term<'_> {
        self.1(index)
    }
}

/// Splits the work on all indices of a sum, and joins the results.
pub(crate) trait Sharing {
    fn share<R: Send>(
        count: usize,
        work: impl Fn(Range<usize>) -> R + Sync,
        join: impl Fn(R, R) -> R + Sync,
    ) -> R;
}

/// All on the calling thread.
pub(crate) enum Alone {}

impl Sharing for Alone {
    #[inline(always)]
    fn share<R>(count: usize, work: impl Fn(Range<usize>) -> R, _: impl Fn(R, R) -> R) -> R {
        work(0..count)
    }
}

/// The exact sum, rounded once. Special values and the sign of a zero are those of `mpfr_sum`.
pub(crate) fn round<S: Sharing, T: Terms>(terms: &T, target: Target) -> Rounded {
    if const { matches!(T::WORDS, Some(words) if words <= 8) } {
        round_by::<S, T, _>(Unrolled::<MAX_ROWS>, terms, target)
    } else {
        round_by::<S, T, _>(Tuned::detect(), terms, target)
    }
}

#[inline(always)]
fn round_by<S: Sharing, T: Terms, R: Rows + Sync>(
    rows: R,
    terms: &T,
    mut target: Target,
) -> Rounded {
    let (count, words) = (terms.count(), target.words.len());
    let top = S::share(count, |range| terms.greatest_exponent(range), Ord::max);
    if top == NO_NORMAL_TERM || top == NOT_FINITE {
        return special(count, &|index| terms.term(index), target);
    }
    let estimate = |range| Estimate::of(rows, terms, range, top, T::WORDS.unwrap_or(words));
    let decided = S::share(count, estimate, Estimate::plus).round(target.reborrow());
    decided.unwrap_or_else(|| exact::round(rows, terms, target))
}

/// Stands for the greatest exponent of terms that are all zeros.
const NO_NORMAL_TERM: i64 = i64::MIN;
/// The same where one is an infinity or NaN.
const NOT_FINITE: i64 = i64::MAX;

#[inline(always)]
fn greatest_exponent(terms: &(impl Terms + ?Sized), range: Range<usize>) -> i64 {
    let (mut top, mut headers) = (NO_NORMAL_TERM, 0);
    for term in (range.start..range.end.min(terms.count())).map(|index| terms.term(index)) {
        headers |= term.0.header.0 | term.other().0;
        top = top.max(if term.is_normal() { term.exponent() } else { NO_NORMAL_TERM });
    }
    if Header(headers).is_finite() { top } else { NOT_FINITE }
}

/// The sum where a term is not finite, or where none is normal.
fn special<'a>(count: usize, term: &dyn Fn(usize) -> Term<'a>, target: Target) -> Rounded {
    let mut seen = [[false; 2]; 4];
    (0..count)
        .map(term)
        .for_each(|term| seen[term.class() as usize][usize::from(term.is_negative())] = true);
    match [Class::Nan, Class::Infinite, Class::Zero].map(|class| seen[class as usize]) {
        [[true, _] | [_, true], ..] | [_, [true, true], _] => target.nan(),
        [_, [plus, minus], _] if plus || minus => target.special(Class::Infinite, minus),
        [.., [plus, minus]] => {
            let negative = minus && (!plus || target.mode == Round::Down);
            target.special(Class::Zero, negative)
        }
    }
}
