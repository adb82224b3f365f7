//! The range and the error of a sum of high products.

use super::dyadic::Dyadic;
use super::facts::{Fact, Facts, exactly, require};
use super::polynomial::Polynomial;
use super::span::Span;
use elemfn_plan::plan::{Op, Term, Value, Window};
use elemfn_plan::recipe::Backend;

impl Facts<'_> {
    pub fn sum(
        &self,
        value: Value,
        terms: &[Term],
        bias: i128,
        equals: Option<Value>,
    ) -> Result<Fact, String> {
        let (mut ideal, mut exact) = (Polynomial::integer(0), Span::default());
        for &Term { negative, left, right, .. } in terms {
            let left = &self[left];
            let span = match right.map(|right| &self[right]) {
                None => {
                    ideal.accumulate(&left.ideal, negative);
                    left.exact.clone()
                }
                Some(right) => {
                    ideal.accumulate(&(&left.ideal * &right.ideal), negative);
                    &left.exact * &right.exact
                }
            };
            exact = &exact + &span.negated_if(negative);
        }
        if let Some(other) = equals {
            ideal.must_equal(&self[other].ideal, &format!("equal to v{}", other.0))?;
            exact = exact.meet(self[other].exact.clone());
        }
        let Some(window) = self.plan[value].window else {
            let by_row = self.span_by_row(terms).unwrap_or_else(|| exact.clone());
            return Ok(exactly(ideal, exact.meet(by_row)));
        };

        require(self.columns_fit(terms), "a column may overflow its accumulator")?;
        // The limbs hold this total modulo the top of the window; `fit` shows that it is inside.
        let mut held = Span::point(Dyadic::new(bias, self.weight(window.low)));
        let mut error = held.clone();
        for term in terms {
            let may_skip = term.right.is_some() && self.plan.recipe.backend != Backend::Ifma;
            let allowed = |&skipped: &i32| skipped == 0 || (skipped > 0 && may_skip);
            require(term.skipped.iter().all(allowed), "it skips limbs that it cannot")?;
            let (part, part_error) = self.term(window, term);
            held = &held + &part.negated_if(term.negative);
            error = &error + &part_error.negated_if(term.negative);
        }
        Ok(Fact { ideal, exact, held, error })
    }

    /// Whether the terms of either sign stay below 2^62 in every column of a vector back end, which
    /// carries only at the end. A scalar accumulator has a limb to spare, and needs far less.
    fn columns_fit(&self, terms: &[Term]) -> bool {
        let (backend, radix) = (self.plan.recipe.backend, self.plan.recipe.backend.radix());
        // One pair of limbs gives a column two halves in radix 2^52, and else a whole product.
        let pair = if backend == Backend::Avx2 { 1 << (2 * radix) } else { 2u128 << radix };
        let load = |term: &Term| match term.operands(&self.plan.steps) {
            (_, None) => 1 << radix,
            (left, Some(right)) => {
                (pair + (1 << radix)) * left.window.limbs().min(right.window.limbs()) as u128
            }
        };
        let total = |negative| {
            terms.iter().filter(|term| term.negative == negative).map(load).sum::<u128>()
        };
        // The bias and the carry from below each add less than 2^54.
        let limit = if backend.is_vector() { (1 << 62) - (1 << 55) } else { 1 << (2 * radix - 2) };
        total(true).max(total(false)) < limit
    }

    /// What the top limbs of a value hold, and its error.
    fn top(&self, value: Value, limbs: Window) -> (Span, Span) {
        let (Fact { held, error, .. }, ulp) = (&self[value], self.weight(limbs.low));
        match limbs == self.window(value) {
            true => (held.clone(), error.clone()),
            false => (held.floored(ulp), error - &Span::up_to(Dyadic::power(ulp))),
        }
    }

    /// What a term contributes to a sum in `window`, and its error, both without its sign.
    fn term(&self, window: Window, term: &Term) -> (Span, Span) {
        let (first, second) = term.operands(&self.plan.steps);
        let (held, error) = self.top(term.left, first.window);
        let (whole, error, ulps) = match term.right.zip(second) {
            None => (held, error, usize::from(first.window.low < window.low)),
            Some((right, second)) => {
                let (right_held, right_error) = self.top(right, second.window);
                // a' b' - a b = a' (b' - b) + b (a' - a).
                let error = &(&held.shortened() * &right_error) + &(&self[right].exact * &error);
                let ulps = dropped(window, first.window, second.window).min(dropped(
                    window,
                    second.window,
                    first.window,
                ));
                (&held * &right_held, error, ulps)
            }
        };
        let lost = Span::up_to(Dyadic::new(ulps, self.weight(window.low)));
        // What is kept consists of unsigned limbs and their products.
        let kept = (&whole - &lost).meet(Span::up_to(whole.high));
        (kept, &error - &lost)
    }

    /// The range of a sum of constants, one digit and its short factors, taken row by row.
    fn span_by_row(&self, terms: &[Term]) -> Option<Span> {
        let mut factors = terms.iter().flat_map(|term| [Some(term.left), term.right]).flatten();
        let digit = factors.find_map(|factor| match self.plan[factor].op {
            Op::Lookup { digit, .. } => Some(digit),
            _ => None,
        })?;
        let (depth, rows) = self.selectable(digit)?;
        rows.map(|row| self.sum_at(terms, (digit, depth, row)))
            .try_fold(None, |all: Option<Span>, one| {
                Some(Some(all.into_iter().fold(one?, Span::join)))
            })?
    }

    /// The ideal of such a sum where a digit of this depth selects this row.
    fn sum_at(
        &self,
        terms: &[Term],
        selection @ (digit, depth, row): (Value, u32, usize),
    ) -> Option<Span> {
        let at = |factor: Value| match self.plan[factor].op {
            _ if factor == digit => Some(Span::point(Dyadic::new(row, -(depth as i32)))),
            Op::Constant { .. } => Some(self[factor].exact.clone()),
            Op::Lookup { table, digit: own } if own == digit && table.entry.is_short() => {
                Some(Span::point(self.contents.rows(table).ok()?.values[row].clone()))
            }
            Op::Sum { ref terms, .. } => self.sum_at(terms, selection),
            _ => None,
        };
        terms.iter().try_fold(Span::default(), |total, term| {
            let left = at(term.left)?;
            let product = match term.right {
                Some(right) => &left * &at(right)?,
                None => left,
            };
            Some(&total + &product.negated_if(term.negative))
        })
    }
}

/// A bound, in ulps, on what a high product leaves out.
///
/// With `β` the limb base, a limb of `left` at position `i` is below `β^(i+1)`. It loses the low
/// half of one product, which is under an ulp. It also loses the limbs of `right` below position
/// `low - 1 - i`; they total less than `β^(low-1-i)`, so that is under an ulp too.
fn dropped(window: Window, left: Window, right: Window) -> usize {
    let row = |position: i32| {
        let edge = window.low - 1 - position;
        usize::from(right.positions().contains(&edge)) + usize::from(right.low < edge)
    };
    left.positions().map(row).sum()
}
