//! A plan: a straight-line program over unsigned fixed-point numbers.
//!
//! Each step defines one value. A value has an *ideal*, which is what exact arithmetic would give,
//! and, unless it is a *ghost*, a [`Window`] of limbs that the kernel computes. Ghosts exist only
//! for the prover: they restate a quantity in a form whose range is evident.

use crate::natural::Natural;
use crate::recipe::Recipe;
use crate::table::Table;
use std::ops::{Index, Range};

/// The result of the step with this number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(pub usize);

/// The limbs of a value. Limb `i` has weight `2^(radix × i)`, so fractions have negative positions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    /// The position of the lowest limb, whose weight is the value's ulp.
    pub low: i32,
    /// One past the position of the highest limb.
    pub high: i32,
}

impl Window {
    /// The number of limbs.
    pub fn limbs(self) -> usize {
        self.positions().len()
    }

    /// The positions of the limbs, lowest first.
    pub fn positions(self) -> Range<i32> {
        self.low..self.high
    }

    /// The limbs of `right` that a sum in this window multiplies by limb `position` of its partner.
    ///
    /// The product that falls one limb below the window gives only its high half.
    pub fn row(self, position: i32, right: Window) -> Range<i32> {
        right.low.max(self.low - 1 - position)..right.high.min(self.high - position)
    }
}

/// `±left` or `±left × right`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// Whether the term is subtracted.
    pub negative: bool,
    /// The addend, or the first factor.
    pub left: Value,
    /// The second factor.
    pub right: Option<Value>,
    /// How many low limbs of each factor the product leaves out.
    pub skipped: [i32; 2],
}

impl Term {
    /// The addend, or the two factors, each with the limbs that the term uses. A ghost has none.
    pub fn operands(&self, steps: &[Step]) -> (Operand, Option<Operand>) {
        let operand = |value: Value, skipped: i32| {
            let Window { low, high } = steps[value.0].window.unwrap_or(Window { low: 0, high: 0 });
            Operand { value: storage(steps, value), window: Window { low: low + skipped, high } }
        };
        (
            operand(self.left, self.skipped[0]),
            self.right.map(|right| operand(right, self.skipped[1])),
        )
    }
}

/// The top limbs of a computed value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operand {
    /// The step that holds them.
    pub value: Value,
    /// Which they are.
    pub window: Window,
}

/// An equation that a Newton iteration has solved for its value `v`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Equation {
    /// `v = numerator / denominator`, with residual `numerator - denominator × v`.
    Quotient(Value, Value),
    /// `v = sqrt(square)`, with residual `square - v²`.
    Root(Value),
    /// `1 + v = 1 / sqrt(square)`, with residual `1 - square × (1 + v)²`.
    InverseRoot(Value),
}

/// What a step does. The last four compute nothing: they tell the prover how to see a value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Op {
    /// The kernel's input with this number, rounded down.
    Input(usize),
    /// A number known in advance.
    Constant {
        /// The numerator of the ideal.
        numerator: Natural,
        /// The denominator of the ideal.
        denominator: Natural,
        /// What the kernel holds, in ulps.
        ulps: Natural,
    },
    /// A sum of terms, modulo the top of the window.
    ///
    /// Limbs of an addend below the window are dropped. Products follow [`Window::row`].
    Sum {
        /// The terms.
        terms: Vec<Term>,
        /// Ulps added so that the error has a known sign. They are no part of the ideal.
        bias: i128,
        /// An earlier value with the same ideal, which lends its range.
        equals: Option<Value>,
    },
    /// The bits of a value from weight `2^-depth` up.
    Digit {
        /// The value.
        of: Value,
        /// The depth.
        depth: u32,
    },
    /// The bits that this digit left behind.
    Remainder(Value),
    /// The top limbs of the row that a digit selects.
    Lookup {
        /// The table.
        table: Table,
        /// The digit.
        digit: Value,
    },
    /// A value divided by a one-limb integer, rounded down.
    Divide {
        /// The dividend.
        of: Value,
        /// The divisor.
        by: u64,
    },
    /// The same value, whose ideal is one symbol from here on.
    Name(Value),
    /// The same limbs, which from here on count as exact.
    Freeze(Value),
    /// The error that this freeze set aside. Always a ghost.
    Drift(Value),
    /// The same limbs, whose ideal from here on is the solution of an equation.
    Solve {
        /// The approximate solution.
        of: Value,
        /// The equation.
        equation: Equation,
        /// A value whose ideal is the equation's residual.
        residual: Value,
    },
}

/// One step of a plan.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// What it does.
    pub op: Op,
    /// The limbs of its value, or `None` for a ghost.
    pub window: Option<Window>,
    /// The part of the algorithm that it belongs to.
    pub stage: &'static str,
}

/// The program of one kernel.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    /// The recipe that it came from.
    pub recipe: Recipe,
    /// The steps, each after those that it uses.
    pub steps: Vec<Step>,
    /// The argument of the Taylor series. Arithmetic has none, and names its result.
    pub reduced: Value,
    /// Named parts of the series: `exp - 1`, or the odd part and then the even part.
    pub series: Vec<Value>,
    /// For atan: the frozen `(a, b)` at the start, and after each digit. For a quotient: the
    /// frozen denominator and numerator.
    pub points: Vec<(Value, Value)>,
    /// The results. They end with an integer limb and, alone among values, may be negative.
    pub outputs: Vec<Value>,
}

impl Index<Value> for Plan {
    type Output = Step;
    fn index(&self, value: Value) -> &Step {
        &self.steps[value.0]
    }
}

/// The step that holds the limbs of `value`, behind any renaming.
pub fn storage(steps: &[Step], value: Value) -> Value {
    match steps[value.0].op {
        Op::Name(of) | Op::Freeze(of) | Op::Solve { of, .. } => storage(steps, of),
        _ => value,
    }
}

/// A digit or remainder as a run of bits of the value that its chain of remainders began with.
///
/// Bit `i` has weight `2^i`. Any other value is all of its own bits.
pub fn field(steps: &[Step], value: Value) -> (Value, Range<i32>) {
    let behind_remainders = |of: Value| match steps[of.0].op {
        Op::Remainder(_) => field(steps, of),
        _ => (of, i32::MIN..i32::MAX),
    };
    match steps[value.0].op {
        Op::Digit { of, depth } => {
            let (source, bits) = behind_remainders(of);
            (source, -(depth as i32)..bits.end)
        }
        Op::Remainder(digit) => {
            let (source, bits) = field(steps, digit);
            (source, i32::MIN..bits.start.min(bits.end))
        }
        _ => (value, i32::MIN..i32::MAX),
    }
}

/// The values whose limbs the kernel reads in order to compute `value`.
pub fn operands(steps: &[Step], value: Value) -> Vec<Value> {
    match &steps[value.0].op {
        Op::Input(_) | Op::Constant { .. } | Op::Drift(_) => Vec::new(),
        Op::Sum { terms, .. } => {
            terms.iter().flat_map(|term| [Some(term.left), term.right]).flatten().collect()
        }
        Op::Digit { .. } | Op::Remainder(_) => vec![field(steps, value).0],
        Op::Lookup { digit, .. } => vec![*digit],
        Op::Divide { of, .. } | Op::Name(of) | Op::Freeze(of) | Op::Solve { of, .. } => vec![*of],
    }
}

/// How much work some steps are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    /// Steps that compute a sum or a quotient.
    pub steps: usize,
    /// Terms of sums.
    pub terms: usize,
    /// Products of a limb and a run of limbs.
    pub rows: usize,
    /// Products of two limbs.
    pub multiplications: usize,
    /// Limbs of plain addends.
    pub additions: usize,
    /// Limbs divided.
    pub divisions: usize,
    /// Table rows read.
    pub lookups: usize,
}

impl Plan {
    /// The steps that the kernel runs for these outputs, in order.
    pub fn needed_for(&self, outputs: &[Value]) -> Vec<Value> {
        let mut needed = vec![false; self.steps.len()];
        let mut pending = outputs.to_vec();
        while let Some(value) = pending.pop() {
            if !std::mem::replace(&mut needed[value.0], true) {
                pending.extend(operands(&self.steps, value));
            }
        }
        (0..self.steps.len()).filter(|&number| needed[number]).map(Value).collect()
    }

    /// The work of these steps.
    pub fn counts(&self, values: &[Value]) -> Counts {
        let mut counts = Counts::default();
        let limbs = |value: Value| self[value].window.unwrap_or(Window { low: 0, high: 0 });
        for &value in values {
            let window = limbs(value);
            match &self[value].op {
                Op::Sum { terms, .. } => {
                    counts.steps += 1;
                    counts.terms += terms.len();
                    for term in terms {
                        let (Operand { window: left, .. }, right) = term.operands(&self.steps);
                        let Some(Operand { window: right, .. }) = right else {
                            counts.additions += (left.low.max(window.low)..left.high).len();
                            continue;
                        };
                        let (short, long) = if left.limbs() <= right.limbs() {
                            (left, right)
                        } else {
                            (right, left)
                        };
                        for position in short.positions() {
                            let length = window.row(position, long).len();
                            counts.rows += usize::from(length > 0);
                            counts.multiplications += length;
                        }
                    }
                }
                Op::Divide { .. } => {
                    counts.steps += 1;
                    counts.divisions += window.limbs() + 1;
                }
                Op::Lookup { .. } => counts.lookups += 1,
                _ => {}
            }
        }
        counts
    }
}
