//! Runs a plan on all inputs at once, and establishes what holds of each value.

use super::contents::Contents;
use super::dyadic::{Dyadic, integer};
use super::polynomial::Polynomial;
use super::span::Span;
use elemfn_plan::plan::{Equation, Op, Value, Window, field, operands};
use elemfn_plan::recipe::Shape;
use elemfn_plan::table::Table;
use elemfn_plan::{Natural, Plan};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::ops::{Index, RangeInclusive};

/// What holds of one value, for every input.
#[derive(Clone)]
pub struct Fact {
    /// What exact arithmetic would give, in terms of inputs, digits, table entries and names.
    pub ideal: Polynomial,
    /// The range of the ideal.
    pub exact: Span,
    /// The range of what the limbs hold.
    pub held: Span,
    /// The range of what the limbs hold, less the ideal.
    pub error: Span,
}

/// The facts of a plan's steps so far.
pub struct Facts<'a> {
    pub plan: &'a Plan,
    pub contents: &'a Contents<'a>,
    known: Vec<Fact>,
}

impl Index<Value> for Facts<'_> {
    type Output = Fact;
    fn index(&self, value: Value) -> &Fact {
        &self.known[value.0]
    }
}

/// A step, and what is wrong with it.
pub type Fault = (Value, String);

pub fn require(condition: bool, otherwise: &str) -> Result<(), String> {
    if condition { Ok(()) } else { Err(otherwise.into()) }
}

impl<'a> Facts<'a> {
    pub fn establish(plan: &'a Plan, contents: &'a Contents<'a>) -> Result<Self, Fault> {
        let mut facts = Self { plan, contents, known: Vec::new() };
        for value in (0..plan.steps.len()).map(Value) {
            let fact = facts.check_structure(value).and_then(|()| facts.derive(value));
            let fact = fact.and_then(|fact| facts.fit(value, fact)).map_err(|why| (value, why))?;
            facts.known.push(fact);
        }
        Ok(facts)
    }

    /// The binary exponent of the weight of a limb.
    pub fn weight(&self, position: i32) -> i32 {
        position * self.plan.recipe.backend.radix() as i32
    }

    /// The binary exponent of the last place of the kernel's outputs.
    pub fn last_place(&self) -> i32 {
        -64 * (self.plan.recipe.size as i32 + 1)
    }

    /// The same for its inputs.
    fn input_place(&self) -> i32 {
        -64 * self.plan.recipe.input_fraction() as i32
    }

    /// The limbs of a value. A ghost has none.
    pub fn window(&self, value: Value) -> Window {
        self.plan[value].window.unwrap_or(Window { low: 0, high: 0 })
    }

    /// A step may mention only earlier ones, and compute only from computed values.
    fn check_structure(&self, value: Value) -> Result<(), String> {
        let step = &self.plan[value];
        let mentioned = match step.op {
            Op::Digit { of, .. } | Op::Remainder(of) | Op::Drift(of) => vec![of],
            Op::Sum { equals, .. } => {
                [operands(&self.plan.steps, value), Vec::from_iter(equals)].concat()
            }
            Op::Solve { of, equation, residual } => match equation {
                Equation::Quotient(a, b) => vec![of, residual, a, b],
                Equation::Root(a) | Equation::InverseRoot(a) => vec![of, residual, a],
            },
            _ => operands(&self.plan.steps, value),
        };
        require(mentioned.iter().all(|&other| other < value), "it uses a later step")?;
        let Some(window) = step.window else { return Ok(()) };
        require(window.low < window.high, "it has no limbs")?;
        for operand in operands(&self.plan.steps, value) {
            require(self.plan[operand].window.is_some(), "it computes with a ghost")?;
            require(!self.plan.outputs.contains(&operand), "it computes with a signed output")?;
        }
        match step.op {
            Op::Name(of) | Op::Freeze(of) | Op::Solve { of, .. } => {
                require(self.window(of) == window, "it renames other limbs than its own")
            }
            Op::Drift(_) => Err("a drift is not computed".into()),
            _ => Ok(()),
        }
    }

    /// Lets the three ranges narrow each other, and proves that the value fits its limbs.
    fn fit(&self, value: Value, Fact { ideal, exact, held, error }: Fact) -> Result<Fact, String> {
        let error = error.shortened();
        let mut held = held.meet(&exact + &error);
        if let Some(window) = self.plan[value].window {
            held = held.on_grid(self.weight(window.low));
            if self.plan.outputs.contains(&value) {
                require(window.high == 1, "an output must end with its integer limb")?;
                require(held.magnitude() < Dyadic::power(15), "the output may overflow")?;
            } else if held.low.is_negative() {
                return Err(format!("it may be negative, down to {}", held.low));
            } else if held.high >= Dyadic::power(self.weight(window.high)) {
                return Err(format!("it may overflow its limbs, up to {}", held.high));
            }
        }
        let exact = exact.meet(&held - &error).shortened();
        require(held.low <= held.high && exact.low <= exact.high, "its ranges contradict")?;
        Ok(Fact { ideal, exact, held, error })
    }

    fn derive(&self, value: Value) -> Result<Fact, String> {
        let symbol = Polynomial::symbol(value);
        match self.plan[value].op {
            Op::Input(number) => {
                let span = self.domain(number)?;
                // Callers need not set the integer word of an input below 1.
                let top = i32::from(span.high >= Dyadic::power(0));
                require(self.window(value).high <= top, "it reads above its input")?;
                Ok(self.rounded_down(value, exactly(symbol, span), self.input_place()))
            }
            Op::Constant { ref numerator, ref denominator, ref ulps } => {
                self.constant(value, numerator, denominator, ulps)
            }
            Op::Sum { ref terms, bias, equals } => self.sum(value, terms, bias, equals),
            Op::Digit { .. } => self.digit(value),
            Op::Remainder(digit) => self.remainder(value, digit),
            Op::Lookup { table, digit } => self.lookup(value, table, digit),
            Op::Divide { of, by } => self.divide(value, of, by),
            Op::Name(of) => Ok(Fact { ideal: symbol, ..self[of].clone() }),
            Op::Freeze(of) => Ok(exactly(symbol, self[of].held.clone())),
            Op::Drift(frozen) => match self.plan[frozen].op {
                Op::Freeze(of) => {
                    Ok(exactly(&self[frozen].ideal - &self[of].ideal, self[of].error.clone()))
                }
                _ => Err("it is not the drift of a freeze".into()),
            },
            Op::Solve { of, equation, residual } => {
                let error = &self[of].error + &self.distance_to_solution(of, equation, residual)?;
                let held = self[of].held.clone();
                Ok(Fact { ideal: symbol, exact: &held - &error, held, error })
            }
        }
    }

    /// The range of an input, as the documentation of [`Shape`] states it.
    fn domain(&self, number: usize) -> Result<Span, String> {
        let (low, end) = match (self.plan.recipe.shape, number) {
            (shape, _) if number >= shape.inputs() => return Err("there is no such input".into()),
            (Shape::SinCos, _) => (0, 403),
            (Shape::Atan, 1) => (256, 512),
            (Shape::Exp | Shape::Log | Shape::Atan, _) => (0, 256),
            (Shape::Product | Shape::Square | Shape::Quotient, _) => (128, 256),
            (Shape::Root, _) => (64, 256),
        };
        let high = &Dyadic::new(end, -8) + &Dyadic::new(-1, self.input_place());
        Ok(Span { low: Dyadic::new(low, -8), high })
    }

    /// Drops what lies below the window of `value` from multiples of `2^grid`.
    fn rounded_down(&self, value: Value, fact: Fact, grid: i32) -> Fact {
        match self.plan[value].window.map(|window| self.weight(window.low)) {
            Some(ulp) if ulp > grid => {
                let error = &fact.error - &Span::up_to(Dyadic::power(ulp));
                Fact { held: fact.held.floored(ulp), error, ..fact }
            }
            _ => fact,
        }
    }

    fn constant(
        &self,
        value: Value,
        numerator: &Natural,
        denominator: &Natural,
        ulps: &Natural,
    ) -> Result<Fact, String> {
        let (numerator, denominator) = (integer(numerator), integer(denominator));
        require(denominator > BigInt::ZERO, "its denominator is zero")?;
        let exact = Span::ratio(&numerator, &denominator);
        let mut fact = exactly(Polynomial::ratio(numerator.clone(), denominator.clone()), exact);
        if let Some(window) = self.plan[value].window {
            let ulp = self.weight(window.low);
            let stored = Dyadic::new(integer(ulps), ulp);
            let (top, bottom) = stored.fraction();
            fact.error =
                Span::ratio(&(top * &denominator - numerator * &bottom), &(bottom * denominator));
            fact.held = Span::point(stored);
            require(
                fact.error.magnitude() <= Dyadic::power(ulp),
                "the constant is off by more than an ulp",
            )?;
        }
        Ok(fact)
    }

    fn digit(&self, value: Value) -> Result<Fact, String> {
        let (source, bits) = field(&self.plan.steps, value);
        require(self.plan[source].window.is_some(), "it is a digit of a ghost")?;
        require(!bits.is_empty(), "it is no deeper than the digit before it")?;
        let whole =
            self.plan[value].window.is_none_or(|window| self.weight(window.low) <= bits.start);
        require(whole, "its limbs cut the digit short")?;
        let span = self.bits_below(source, bits.end).floored(bits.start);
        Ok(exactly(Polynomial::symbol(value), span))
    }

    /// The range of the bits of `source` below weight `2^end`.
    fn bits_below(&self, source: Value, end: i32) -> Span {
        let held = &self[source].held;
        if end == i32::MAX {
            return held.clone();
        }
        let ulp = self.weight(self.window(source).low).min(end);
        Span::up_to((&Dyadic::power(end) + &Dyadic::new(-1, ulp)).min(held.high.clone()))
    }

    fn remainder(&self, value: Value, digit: Value) -> Result<Fact, String> {
        let Op::Digit { of, .. } = self.plan[digit].op else {
            return Err("it is not the remainder of a digit".into());
        };
        let (source, bits) = field(&self.plan.steps, value);
        let (held, error) = (self.bits_below(source, bits.end), self[source].error.clone());
        let ideal = &self[of].ideal - &self[digit].ideal;
        let fact = Fact { ideal, exact: &held - &error, held, error };
        Ok(self.rounded_down(value, fact, self.weight(self.window(source).low)))
    }

    /// The depth of a digit, and every row that it may select.
    pub fn selectable(&self, digit: Value) -> Option<(u32, RangeInclusive<usize>)> {
        let Op::Digit { depth, .. } = self.plan[digit].op else { return None };
        let row = |end: &Dyadic| end.units(-(depth as i32)).to_usize();
        Some((depth, row(&self[digit].held.low)?..=row(&self[digit].held.high)?))
    }

    fn lookup(&self, value: Value, table: Table, digit: Value) -> Result<Fact, String> {
        let (depth, selectable) = self.selectable(digit).ok_or("its index is not a digit")?;
        require(depth == table.depth, "its digit has another depth than its table")?;
        if *selectable.end() >= table.rows as usize {
            return Err(format!("it may read row {} of {}", selectable.end(), table.name()));
        }
        let stored_ulp = -64 * table.words as i32;
        let window = self.window(value);
        let inside = self.weight(window.low) >= stored_ulp
            && window.high <= table.entry.has_integer_word().into();
        require(inside, "it reads outside the table's row")?;

        let stored = &self.contents.rows(table)?.span;
        let mut fact = exactly(Polynomial::symbol(value), stored.clone());
        if table.entry.is_short() {
            return Ok(self.rounded_down(value, fact, -(table.factor_bits() as i32)));
        }
        // A row is its entry rounded down, and so is the top of the row.
        fact.exact = stored + &Span::up_to(Dyadic::power(stored_ulp));
        if self.plan[value].window.is_none() {
            fact.held = fact.exact.clone();
        }
        Ok(self.rounded_down(value, fact, i32::MIN))
    }

    fn divide(&self, value: Value, of: Value, by: u64) -> Result<Fact, String> {
        let radix = self.plan.recipe.backend.radix();
        require(
            !self.plan.recipe.backend.is_vector() && by > 0 && by.ilog2() < radix,
            "its divisor is not one limb",
        )?;
        let (one, by) = (BigInt::from(1), BigInt::from(by));
        let (scale, Fact { ideal, exact, held, error }) = (Span::ratio(&one, &by), &self[of]);
        let ideal = ideal * &Polynomial::ratio(one, by);
        let fact =
            Fact { ideal, exact: exact * &scale, held: held * &scale, error: error * &scale };
        Ok(self.rounded_down(value, fact, i32::MIN))
    }

    /// The range of the ideal of `of`, less the solution of the equation.
    fn distance_to_solution(
        &self,
        of: Value,
        equation: Equation,
        residual: Value,
    ) -> Result<Span, String> {
        let (v, residual) = (&self[of], &self[residual]);
        let at_least = |value: Value, sixteenths: i32| {
            require(
                self[value].exact.low >= Dyadic::new(sixteenths, -4),
                "its equation is ill-conditioned",
            )
        };
        let unit = Span::up_to(Dyadic::power(0));
        let (intended, slope) = match equation {
            // v - n/d = -residual / d.
            Equation::Quotient(n, d) => {
                at_least(d, 1)?;
                (&self[n].ideal - &(&self[d].ideal * &v.ideal), self[d].exact.reciprocal())
            }
            // v - sqrt(N) = -residual / (v + sqrt(N)), and sqrt(N) is at least the lesser of N and 1.
            Equation::Root(square) => {
                at_least(square, 1).and(at_least(of, 1))?;
                let least = &v.exact.low + &self[square].exact.low.clone().min(Dyadic::power(0));
                let slope = Span::up_to(Span::point(least).reciprocal().high);
                (&self[square].ideal - &(&v.ideal * &v.ideal), slope)
            }
            // 1 + v - Y = -residual × Y / (1 + sqrt(1 - residual)), where Y = 1 / sqrt(N) is at
            // most 4/3, and the divisor is 1 + (1 + v) sqrt(N), at least 1 + (1/2)(3/4).
            Equation::InverseRoot(square) => {
                at_least(square, 9).and(at_least(of, -8))?;
                let (one, whole) = (Polynomial::integer(1), &Polynomial::integer(1) + &v.ideal);
                (&one - &(&self[square].ideal * &(&whole * &whole)), unit)
            }
        };
        residual.ideal.must_equal(&intended, "solved by its residual")?;
        Ok(-&(&residual.exact * &slope))
    }
}

/// A value with no error.
pub fn exactly(ideal: Polynomial, span: Span) -> Fact {
    Fact { ideal, exact: span.clone(), held: span, error: Span::default() }
}
