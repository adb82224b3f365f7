//! Numbers as a few exact terms and a ball, with gaps of any size between them.
//!
//! Every step is an identity on the terms, and ball arithmetic on what is left. So an expansion holds
//! its value by construction, and the limits below only decide how much of it stays exact.

use crate::base::number::{Round, Target};
use crate::base::radius::Radius;
use crate::base::text::exact::Ratio;
use crate::enclosure::formula::Real;
use crate::enclosure::working::{Kept, Working, Workspace};
use alloc::vec;
use alloc::vec::Vec;
use core::cell::RefCell;

/// The most exact terms. The real part of `exp(y²/2 + iy)` cancels down to its fourth.
const MOST_TERMS: usize = 7;

/// A term may be this many times as long as the accuracy.
const LONGEST_TERM: u64 = 8;

/// The sum of some terms and a tail. Each term is smaller than the one before by more than the
/// accuracy. A zero has no terms, and the sign of its tail.
#[derive(Clone)]
pub(super) struct Expansion {
    pub(super) terms: Vec<Ratio>,
    pub(super) tail: Kept,
}

impl Expansion {
    pub(super) fn is_zero(&self) -> bool {
        self.terms.is_empty() && self.tail.ball().is_zero()
    }
}

/// An expansion that is kept, perhaps negated and scaled.
#[derive(Clone, Copy)]
pub(crate) struct Handle {
    index: usize,
    negated: bool,
    power: i64,
    /// The sign of the leading term, or else of the tail's midpoint.
    pub(super) negative: bool,
}

impl Real for Handle {
    fn abs(self) -> Self {
        self.times_sign_of(self)
    }

    fn negated(self) -> Self {
        Self { negated: !self.negated, negative: !self.negative, ..self }
    }

    fn scaled(self, power: i64) -> Self {
        Self { power: self.power + power, ..self }
    }

    fn times_sign_of(self, other: Self) -> Self {
        if other.negative { self.negated() } else { self }
    }
}

/// What an expansion tells of a result.
pub(crate) struct Finding {
    /// It holds the result.
    pub(crate) ball: Kept,
    /// The first term, if there is one.
    pub(crate) leading: Option<Ratio>,
    /// It holds the result less that term.
    pub(crate) rest: Kept,
}

/// Keeps the expansions of one try, and computes with them at the accuracy of a workspace.
pub(crate) struct Expansions<'a> {
    w: Workspace<'a>,
    kept: RefCell<Vec<Expansion>>,
}

impl<'a> Expansions<'a> {
    pub(crate) fn new(w: &Workspace<'a>) -> Self {
        Self { w: *w, kept: RefCell::default() }
    }

    pub(super) fn bits(&self) -> i64 {
        self.w.bits()
    }

    /// What a step on balls gives.
    pub(super) fn ball<const K: usize>(
        &self,
        inputs: [&Kept; K],
        step: impl for<'b> FnOnce(&Workspace<'b>, [Working<'b>; K]) -> Working<'b>,
    ) -> Kept {
        self.w.scope(inputs.map(Kept::ball), |w, inputs| Kept::new(step(w, inputs)))
    }

    /// The same for two results.
    pub(super) fn balls(
        &self,
        x: &Kept,
        step: impl for<'b> FnOnce(&Workspace<'b>, Working<'b>) -> [Working<'b>; 2],
    ) -> [Kept; 2] {
        self.w.scope([x.ball()], |w, [x]| step(w, x).map(Kept::new))
    }

    /// A ball that holds a term. It is exact if the term is a binary number that fits.
    pub(super) fn enclose(&self, term: &Ratio) -> Kept {
        let (exponent, mut words) = (term.rough_exponent(), vec![0; self.bits() as usize / 64 + 2]);
        let (header, side) =
            term.clone().moved(false, -exponent).round(Target::whole(&mut words, Round::Zero));
        let exponent = exponent + i64::from(header.exponent());
        let radius = if side.is_eq() {
            Radius::ZERO
        } else {
            Radius::unit(exponent - 64 * words.len() as i64)
        };
        Kept::new(Working { negative: term.is_negative(), exponent, words: &words, radius })
    }

    /// A ball that holds the sum of some terms and a tail.
    fn gathered(&self, terms: &[Ratio], tail: &Kept) -> Kept {
        let add = |sum: Kept, term| self.ball([&sum, &self.enclose(term)], |w, [a, b]| w.add(a, b));
        terms.iter().rev().fold(tail.clone(), add)
    }

    pub(super) fn total(&self, x: &Expansion) -> Kept {
        self.gathered(&x.terms, &x.tail)
    }

    pub(crate) fn finding(&self, x: Handle) -> Finding {
        let x = self.get(x);
        let rest = self.gathered(x.terms.get(1..).unwrap_or_default(), &x.tail);
        let ball = self.gathered(&x.terms[..x.terms.len().min(1)], &rest);
        Finding { ball, leading: x.terms.into_iter().next(), rest }
    }

    pub(super) fn get(&self, Handle { index, negated, power, .. }: Handle) -> Expansion {
        let Expansion { terms, tail } = &self.kept.borrow()[index];
        let tail = tail.ball().negated_if(negated);
        // The exponent of a midpoint of zero must stay where it is.
        let tail = if tail.words.is_empty() {
            Working { radius: tail.radius.scaled(power), ..tail }
        } else {
            tail.scaled(power)
        };
        Expansion {
            terms: terms.iter().map(|term| term.clone().moved(negated, power)).collect(),
            tail: Kept::new(tail),
        }
    }

    pub(super) fn keep(&self, x: Expansion) -> Handle {
        let negative = x.terms.first().map_or(x.tail.ball().negative, Ratio::is_negative);
        let mut kept = self.kept.borrow_mut();
        kept.push(x);
        Handle { index: kept.len() - 1, negated: false, power: 0, negative }
    }

    pub(crate) fn exact(&self, x: Ratio) -> Handle {
        let tail = Kept::new(Working::ZERO.with_sign(x.is_negative()));
        self.keep(Expansion { terms: Vec::from_iter(Some(x).filter(|x| !x.is_zero())), tail })
    }

    pub(super) fn inexact(&self, tail: Kept) -> Handle {
        self.keep(Expansion { terms: Vec::new(), tail })
    }

    /// Joins the terms that are near each other, and moves to the tail those that are too many, too
    /// long, or no larger than it.
    fn tidied(&self, mut loose: Vec<Ratio>, tail: Kept) -> Expansion {
        let most_bits = LONGEST_TERM * self.bits() as u64;
        let (mut terms, mut dropped) = (Vec::<Ratio>::new(), Vec::new());
        loose.sort_by_key(|term| -term.rough_exponent());
        for mut term in loose {
            while let Some(last) = terms.pop_if(|last| {
                !term.is_zero() && last.rough_exponent() - term.rough_exponent() <= self.bits()
            }) {
                match last.plus(&term, most_bits) {
                    Some(sum) => term = sum,
                    None => dropped.push(last),
                }
            }
            if term.length() > most_bits {
                dropped.push(term);
            } else if !term.is_zero() {
                terms.push(term);
            }
        }
        let tail = self.gathered(&dropped, &tail);
        let level = tail.ball().size().greatest().exponent() + 8;
        let kept =
            terms.iter().take(MOST_TERMS).take_while(|term| term.rough_exponent() > level).count();
        let tail = self.gathered(&terms.split_off(kept), &tail);
        Expansion { terms, tail }
    }

    pub(super) fn sum(&self, a: &Expansion, b: &Expansion) -> Expansion {
        let tail = self.ball([&a.tail, &b.tail], |w, [a, b]| w.add(a, b).abs_if_zero());
        self.tidied([&a.terms[..], &b.terms].concat(), tail)
    }

    pub(super) fn product(&self, a: &Expansion, b: &Expansion) -> Expansion {
        let terms = a.terms.iter().flat_map(|a| b.terms.iter().map(|b| a.times(b))).collect();
        let zero = Kept::new(Working::ZERO);
        // Only a tail needs the other factor as a ball.
        let of_a =
            if b.tail.ball().is_zero() { zero.clone() } else { self.gathered(&a.terms, &zero) };
        let of_b = if a.tail.ball().is_zero() { zero } else { self.total(b) };
        let tail = self.ball([&of_a, &b.tail, &a.tail, &of_b], |w, [a, b, c, d]| {
            w.add(w.mul(a, b), w.mul(c, d)).abs_if_zero()
        });
        self.tidied(terms, tail)
    }

    /// `rest - term × factor`.
    fn reduced(&self, rest: &Expansion, term: &Ratio, factor: &Expansion) -> Expansion {
        self.sum(rest, &self.product(&single(term.clone().moved(true, 0)), factor))
    }

    /// By long division. Zero over anything is zero, which is the limit wherever a formula meets 0/0.
    pub(super) fn quotient(&self, a: &Expansion, b: &Expansion) -> Expansion {
        let (mut terms, mut rest) = (Vec::new(), a.clone());
        while let (Some(top), Some(divisor)) = (rest.terms.first(), b.terms.first())
            && terms.len() < MOST_TERMS
        {
            let term = top.over(divisor);
            rest = self.reduced(&rest, &term, b);
            terms.push(term);
        }
        self.ended(terms, &rest, || self.total(b))
    }

    /// Term by term, where the first has an exact root. For any `s > 0`, `√x = s + (x - s²) / (s + √x)`.
    pub(super) fn root(&self, x: &Expansion) -> Expansion {
        let whole = || self.ball([&self.total(x)], |w, [x]| w.sqrt(x));
        let Some(first) = x.terms.first().and_then(Ratio::root) else {
            return Expansion { terms: Vec::new(), tail: whole() };
        };
        let (mut root, twice) = (single(first.clone()), first.clone().moved(false, 1));
        let mut rest = self.reduced(x, &first, &root);
        while let Some(top) = rest.terms.first()
            && root.terms.len() < MOST_TERMS
        {
            let term = top.over(&twice);
            let before = root.clone();
            root.terms.push(term.clone());
            rest = self.reduced(&rest, &term, &self.sum(&before, &root));
        }
        let divisor = || self.ball([&self.total(&root), &whole()], |w, [a, b]| w.add(a, b));
        self.ended(root.terms.clone(), &rest, divisor)
    }

    /// Some terms, and `rest / divisor`.
    fn ended(
        &self,
        terms: Vec<Ratio>,
        rest: &Expansion,
        divisor: impl FnOnce() -> Kept,
    ) -> Expansion {
        let tail = match rest.is_zero() {
            true => Kept::new(Working::ZERO),
            false => self.ball([&self.total(rest), &divisor()], |w, [a, b]| w.div(a, b)),
        };
        self.tidied(terms, tail)
    }
}

fn single(term: Ratio) -> Expansion {
    Expansion { terms: vec![term], tail: Kept::new(Working::ZERO) }
}

impl Working<'_> {
    /// A sum that is exactly zero is positive.
    fn abs_if_zero(self) -> Self {
        if self.is_zero() { self.abs() } else { self }
    }
}
