//! Appends steps, and keeps a rough upper bound on each value.

use super::expression::Expression;
use crate::denominators::Denominators;
use crate::magnitude::Magnitude;
use crate::natural::Natural;
use crate::plan::{Equation, Op, Step, Term, Value};
use crate::recipe::Recipe;
use crate::table::{Entry, Table};

/// A precision that a formula fixes, where tapering would choose one.
#[derive(Clone, Copy)]
pub(super) struct Pin {
    /// The position of the lowest limb.
    pub(super) low: i32,
    /// The error that the operands may bring.
    pub(super) tolerance: Magnitude,
}

/// What the layout needs to know of a value.
#[derive(Clone, Copy)]
pub(super) struct Sketch {
    /// The value is below this in magnitude.
    pub(super) bound: Magnitude,
    pub(super) pin: Option<Pin>,
    /// A sum that may be 0 gets a bias above its errors. The constant 1 loses an ulp.
    pub(super) nudge: bool,
}

pub(super) struct Builder<'a> {
    pub(super) recipe: Recipe,
    pub(super) denominators: Denominators<'a>,
    pub(super) steps: Vec<Step>,
    pub(super) sketches: Vec<Sketch>,
    /// The stage of the steps to come.
    pub(super) stage: &'static str,
    pub(super) one: Value,
}

impl<'a> Builder<'a> {
    pub(super) fn new(recipe: Recipe, denominators: Denominators<'a>) -> Self {
        let (steps, sketches) = (Vec::new(), Vec::new());
        let mut builder =
            Self { recipe, denominators, steps, sketches, stage: "reduction", one: Value(0) };
        builder.one = builder.fresh_constant(1.into(), 1.into());
        builder
    }

    pub(super) fn radix(&self) -> i32 {
        self.recipe.backend.radix() as i32
    }

    /// The error that one step may add to the result.
    pub(super) fn tolerance(&self) -> Magnitude {
        Magnitude::power(-((self.recipe.accuracy() + self.recipe.margin) as i32))
    }

    pub(super) fn bound(&self, value: Value) -> Magnitude {
        self.sketches[value.0].bound
    }

    fn push(&mut self, op: Op, bound: Magnitude) -> Value {
        self.steps.push(Step { op, window: None, stage: self.stage });
        self.sketches.push(Sketch { bound, pin: None, nudge: false });
        Value(self.steps.len() - 1)
    }

    pub(super) fn input(&mut self, number: usize, bound: Magnitude) -> Value {
        self.push(Op::Input(number), bound)
    }

    fn fresh_constant(&mut self, numerator: Natural, denominator: Natural) -> Value {
        let bound = Magnitude::above(&numerator, &denominator);
        self.push(Op::Constant { numerator, denominator, ulps: Natural::default() }, bound)
    }

    pub(super) fn ratio(&mut self, numerator: Natural, denominator: Natural) -> Value {
        if numerator == denominator {
            self.one
        } else {
            self.fresh_constant(numerator, denominator)
        }
    }

    /// `integer × 2^exponent`.
    pub(super) fn dyadic(&mut self, integer: impl Into<Natural>, exponent: i32) -> Value {
        self.ratio(
            &integer.into() << exponent.max(0) as u32,
            &Natural::from(1) << (-exponent).max(0) as u32,
        )
    }

    /// The constant 1, held one ulp low so that it needs no integer limb.
    pub(super) fn almost_one(&mut self) -> Value {
        let value = self.fresh_constant(1.into(), 1.into());
        self.sketches[value.0] = Sketch { bound: Magnitude::ONE, pin: None, nudge: true };
        value
    }

    /// The sum of the magnitudes of the terms that `keep` accepts.
    pub(super) fn total(&self, terms: &[Term], keep: fn(&Term) -> bool) -> Option<Magnitude> {
        let size = |term: &Term| {
            self.bound(term.left) * term.right.map_or(Magnitude::ONE, |right| self.bound(right))
        };
        terms.iter().filter(|term| keep(term)).map(size).reduce(|sum, size| sum + size)
    }

    fn push_sum(&mut self, mut terms: Vec<Term>, keep: fn(&Term) -> bool) -> Value {
        for term in &mut terms {
            if term.left == self.one {
                term.left = term.right.take().unwrap_or(self.one);
            }
            term.right = term.right.filter(|&right| right != self.one);
        }
        let bound = self.total(&terms, keep).unwrap_or(Magnitude::ONE);
        self.push(Op::Sum { terms, bias: 0, equals: None }, bound)
    }

    /// A sum that is not negative.
    pub(super) fn sum(&mut self, terms: impl Into<Expression>) -> Value {
        self.push_sum(terms.into().0, |term| !term.negative)
    }

    /// A sum, or with no step the lone value that the expression is.
    pub(super) fn value_of(&mut self, terms: Expression) -> Value {
        match terms.0[..] {
            [Term { negative: false, left, right: None, .. }] => left,
            _ => self.sum(terms),
        }
    }

    /// A sum of either sign, for the prover alone.
    pub(super) fn ghost(&mut self, terms: impl Into<Expression>) -> Value {
        self.push_sum(terms.into().0, |_| true)
    }

    /// A sum whose terms cancel, with a ghost that shows how far.
    pub(super) fn sum_equal_to(&mut self, terms: impl Into<Expression>, ghost: Value) -> Value {
        let value = self.sum(terms);
        if let Op::Sum { equals, .. } = &mut self.steps[value.0].op {
            *equals = Some(ghost);
        }
        let narrowed = self.bound(value).min(self.bound(ghost) * Magnitude::new(33, -5));
        self.below(value, narrowed)
    }

    /// States a bound that the terms do not show. The prover checks the window that results.
    pub(super) fn below(&mut self, value: Value, bound: Magnitude) -> Value {
        self.sketches[value.0].bound = bound;
        value
    }

    /// The precision at which `ulps` ulps stay within `tolerance`.
    pub(super) fn precision(&self, tolerance: Magnitude, ulps: u64) -> Pin {
        let low = (tolerance / ulps.into()).floor_log2().div_euclid(self.radix());
        Pin { low, tolerance }
    }

    /// Fixes the precision of a value, and adds `ulps` of bias if it is a sum.
    pub(super) fn pin(&mut self, value: Value, pin: Pin, ulps: i64) -> Value {
        self.sketches[value.0].pin = Some(pin);
        if let Op::Sum { bias, .. } = &mut self.steps[value.0].op {
            *bias = ulps.into();
        }
        value
    }

    /// Keeps a sum whose ideal may be 0 from going negative.
    pub(super) fn lift(&mut self, value: Value) -> Value {
        self.sketches[value.0].nudge = true;
        value
    }

    /// The digit of `of` at a depth, and the remainder.
    pub(super) fn split(&mut self, of: Value, depth: u32) -> (Value, Value) {
        let digit = self.push(Op::Digit { of, depth }, self.bound(of));
        (digit, self.push(Op::Remainder(digit), Magnitude::power(-(depth as i32))))
    }

    pub(super) fn lookup(&mut self, table: Table, digit: Value) -> Value {
        let t = Magnitude::new(table.rows.into(), -(table.depth as i32));
        let bound = match table.entry {
            Entry::Exp | Entry::ExpFactor => 3.into(),
            Entry::ExpM1 => t + t * t,
            Entry::Sin => t.min(Magnitude::ONE),
            Entry::LogGap => t * t / 2.into(),
            Entry::AtanGap => t * t * t / 3.into(),
            Entry::ExpFactorGap => Magnitude::power(-(table.factor_bits() as i32)),
            Entry::TurnGap => Magnitude::new(3, -1 - table.factor_bits() as i32),
            _ => Magnitude::ONE,
        };
        self.push(Op::Lookup { table, digit }, bound)
    }

    pub(super) fn divide(&mut self, of: Value, by: u64) -> Value {
        self.push(Op::Divide { of, by }, self.bound(of) / by.into() * Magnitude::new(257, -8))
    }

    pub(super) fn name(&mut self, of: Value) -> Value {
        self.push(Op::Name(of), self.bound(of))
    }

    pub(super) fn freeze(&mut self, of: Value) -> Value {
        self.push(Op::Freeze(of), self.bound(of))
    }

    /// Freezes a pinned value that errs by at most `ulps` ulps. Also returns the drift.
    pub(super) fn freeze_with_drift(&mut self, of: Value, pin: Pin, ulps: u64) -> (Value, Value) {
        let frozen = self.freeze(of);
        (frozen, self.push(Op::Drift(frozen), Magnitude::new(ulps, pin.low * self.radix())))
    }

    pub(super) fn solve(&mut self, of: Value, equation: Equation, residual: Value) -> Value {
        self.push(Op::Solve { of, equation, residual }, self.bound(of))
    }
}
