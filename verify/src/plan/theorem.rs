//! Shows that the ideals of a plan's outputs are its function, up to the tail of a series.
//!
//! Each argument is a functional equation. Its premises are checked as polynomial identities.

use super::dyadic::Dyadic;
use super::facts::{Facts, Fault};
use super::polynomial::Polynomial;
use super::span::Span;
use elemfn_plan::plan::{Equation, Op, Value};
use elemfn_plan::recipe::Shape;
use elemfn_plan::table::Entry;
use num_bigint::BigInt;
use num_traits::One;

/// A Taylor series: its first degree, its stride, whether it alternates, whether it has factorials.
#[derive(Clone, Copy)]
struct Series(u32, usize, bool, bool);

const EXP_M1: Series = Series(1, 1, false, true);
const SINH: Series = Series(1, 2, false, true);
const SIN: Series = Series(1, 2, true, true);
const COS: Series = Series(0, 2, true, true);
const MINUS_LOG: Series = Series(1, 1, false, false);
const ATAN: Series = Series(1, 2, true, false);

/// A digit, and the table entries that it selects, in the order of [`Entry`].
struct Rung {
    digit: Value,
    t: Polynomial,
    entries: Vec<Entry>,
    rows: Vec<Polynomial>,
}

/// A bound on the distance from the ideal of each output to the true function.
pub fn method_error(facts: &Facts) -> Result<Dyadic, Fault> {
    let plan = facts.plan;
    let outputs = if plan.recipe.shape == Shape::SinCos { 2 } else { 1 };
    let points = plan.points.iter().flat_map(|&(a, b)| [a, b]);
    let mut landmarks =
        points.chain([plan.reduced]).chain(plan.series.clone()).chain(plan.outputs.clone());
    if plan.outputs.len() != outputs || landmarks.any(|value| value.0 >= plan.steps.len()) {
        return Err((Value(0), "the plan's landmarks are missing".into()));
    }
    if !plan.recipe.shape.is_arithmetic()
        && facts[plan.reduced].exact.magnitude() > Dyadic::power(-4)
    {
        return Err((plan.reduced, "the reduced argument may exceed 1/16".into()));
    }
    match plan.recipe.shape {
        Shape::Exp => facts.exp(),
        Shape::Log => facts.log(),
        Shape::SinCos => facts.sin_cos(),
        Shape::Atan => facts.atan(),
        Shape::Product | Shape::Square => facts.product(),
        Shape::Quotient => facts.quotient(),
        Shape::Root => facts.root(),
    }
}

fn one() -> Polynomial {
    Polynomial::integer(1)
}

fn stray(rung: &Rung) -> Fault {
    (rung.digit, format!("no identity uses the entries {:?}", rung.entries))
}

/// The product of two complex numbers.
fn rotate(
    (a, b): &(Polynomial, Polynomial),
    (c, d): (&Polynomial, &Polynomial),
) -> (Polynomial, Polynomial) {
    (&(a * c) - &(b * d), &(a * d) + &(b * c))
}

impl Facts<'_> {
    fn steps(&self) -> impl Iterator<Item = (Value, &Op)> {
        self.plan.steps.iter().enumerate().map(|(number, step)| (Value(number), &step.op))
    }

    fn rungs(&self) -> impl Iterator<Item = Rung> {
        self.steps().filter(|(_, op)| matches!(op, Op::Digit { .. })).map(|(digit, _)| {
            let lookups = self.steps().filter_map(|(value, op)| match op {
                Op::Lookup { table, digit: own } if *own == digit => Some((table.entry, value)),
                _ => None,
            });
            let mut lookups: Vec<_> = lookups.collect();
            lookups.sort();
            let (entries, rows) =
                lookups.into_iter().map(|(entry, row)| (entry, Polynomial::symbol(row))).unzip();
            Rung { digit, t: Polynomial::symbol(digit), entries, rows }
        })
    }

    fn input(&self, number: usize) -> Result<Polynomial, Fault> {
        let found = self.steps().find(|(_, op)| **op == Op::Input(number));
        found
            .map(|(value, _)| Polynomial::symbol(value))
            .ok_or((Value(0), "an input is not read".into()))
    }

    fn computes(&self, value: Value, intended: &Polynomial, what: &str) -> Result<(), Fault> {
        self[value].ideal.must_equal(intended, what).map_err(|why| (value, why))
    }

    /// Checks what a name stands for, and returns its symbol.
    fn names(&self, name: Value, intended: &Polynomial, what: &str) -> Result<Polynomial, Fault> {
        let Op::Name(of) = self.plan[name].op else {
            return Err((name, "it is not a name".into()));
        };
        self.computes(of, intended, what).map(|()| Polynomial::symbol(name))
    }

    /// The Taylor polynomial of the reduced argument `r`, and a bound on its tail.
    ///
    /// Coefficients fall and `|r| <= 1/16`, so the tail is at most 16/15 of its first term.
    fn taylor(
        &self,
        Series(first, stride, alternates, factorials): Series,
    ) -> (Polynomial, Dyadic) {
        let r = self.plan.reduced;
        let (mut sum, mut factorial, mut reached) = (Polynomial::integer(0), BigInt::one(), 0);
        let mut degrees = (first..).step_by(stride).enumerate();
        loop {
            let (k, degree) = degrees.next().expect("the degrees never end");
            factorial *= (reached + 1..=degree).product::<BigInt>();
            reached = degree;
            let denominator = if factorials { factorial.clone() } else { degree.into() };
            if degree >= self.plan.recipe.degree {
                let reach = Span::point(self[r].exact.magnitude());
                let coefficient = Span::ratio(&16.into(), &(denominator * 15));
                return (
                    sum,
                    (0..degree).fold(coefficient, |term, _| (&term * &reach).shortened()).high,
                );
            }
            sum.accumulate(
                &Polynomial::monomial(One::one(), denominator, r, degree),
                alternates && k % 2 == 1,
            );
        }
    }

    /// Checks a named series. Returns its symbol and its tail.
    fn series(&self, name: Value, series: Series) -> Result<(Polynomial, Dyadic), Fault> {
        let (polynomial, tail) = self.taylor(series);
        Ok((self.names(name, &polynomial, "the Taylor polynomial")?, tail))
    }

    /// Checks the even and odd series. Returns their symbols and the sum of their tails.
    fn series_pair(&self, odd_series: Series) -> Result<((Polynomial, Polynomial), Dyadic), Fault> {
        let &[odd, even] = &self.plan.series[..] else {
            return Err((self.plan.reduced, "it needs an odd and an even series".into()));
        };
        let (s, odd_tail) = self.series(odd, odd_series)?;
        let circular = odd_series.2;
        let (c, even_tail) = match self.plan[even].op {
            // For |s| <= 1/2 the slope of sqrt(1 ± s²) is below 1, so the root errs less than s.
            Op::Solve { equation: Equation::Root(square), .. } => {
                let mut intended = one();
                intended.accumulate(&(&s * &s), circular);
                self.computes(square, &intended, "1 ± s²")?;
                (Polynomial::symbol(even), odd_tail.clone())
            }
            _ if circular => self.series(even, COS)?,
            _ => return Err((even, "it is not a root".into())),
        };
        Ok(((c, s), &odd_tail + &even_tail))
    }

    /// `exp(x) = Π factor × exp(r)`, where `r = x - Σ log(factor)`.
    fn exp(&self) -> Result<Dyadic, Fault> {
        let (mut r, mut product) = (self.input(0)?, one());
        for rung in self.rungs() {
            let Rung { t, rows, .. } = &rung;
            let (logarithm, factor) = match rung.entries[..] {
                [Entry::Exp] => (t.clone(), rows[0].clone()),
                [Entry::ExpM1] => (t.clone(), &one() + &rows[0]),
                [Entry::LogGap] => (t - &rows[0], &one() + t),
                [Entry::ExpFactor, Entry::ExpFactorGap] => (t - &rows[1], rows[0].clone()),
                _ => return Err(stray(&rung)),
            };
            (r, product) = (&r - &logarithm, &product * &factor);
        }
        self.names(self.plan.reduced, &r, "the reduced argument")?;
        let (exp, tail) = match self.plan.series[..] {
            [excess] => {
                self.series(excess, EXP_M1).map(|(excess, tail)| (&one() + &excess, tail))?
            }
            _ => self.series_pair(SINH).map(|((c, s), tail)| (&c + &s, tail))?,
        };
        self.computes(self.plan.outputs[0], &(&product * &exp), "exp")?;
        // The product of the factors is exp(x - r) <= exp(17/16) < 3.
        Ok(&tail * &Dyadic::new(3, 0))
    }

    /// `log(1 + x) = log(1 - r) - Σ log(factor)`, where `1 - r = (1 + x) Π factor`.
    fn log(&self) -> Result<Dyadic, Fault> {
        let (mut product, mut result) = (&one() + &self.input(0)?, Polynomial::integer(0));
        for rung in self.rungs() {
            let Rung { t, rows, .. } = &rung;
            (product, result) = match rung.entries[..] {
                [Entry::LogGap] => (&product * &(&one() + t), &result - &(t - &rows[0])),
                [Entry::LogFactor, Entry::LogFactorLog] => {
                    (&product * &rows[0], &result + &rows[1])
                }
                _ => return Err(stray(&rung)),
            };
        }
        self.names(self.plan.reduced, &(&one() - &product), "the reduced argument")?;
        let (series, tail) = self.taylor(MINUS_LOG);
        self.computes(self.plan.outputs[0], &(&result - &series), "log")?;
        Ok(tail)
    }

    /// `exp(ix) = exp(ir) F / |F|`, where `F = Π factor` and `r = x - Σ arg(factor)`.
    fn sin_cos(&self) -> Result<Dyadic, Fault> {
        let (mut point, tail) = self.series_pair(SIN)?;
        let (mut r, mut norm) = (self.input(0)?, one());
        for rung in self.rungs() {
            let Rung { t, rows, .. } = &rung;
            let (angle, re, im) = match rung.entries[..] {
                [Entry::Sin, Entry::Cos] => (t.clone(), rows[1].clone(), &rows[0]),
                [Entry::AtanGap] => (t - &rows[0], one(), t),
                [Entry::CosFactor, Entry::SinFactor, Entry::TurnGap] => {
                    (t - &rows[2], rows[0].clone(), &rows[1])
                }
                _ => return Err(stray(&rung)),
            };
            if rung.entries[0] != Entry::Sin {
                norm = &norm * &(&(&re * &re) + &(im * im));
            }
            (r, point) = (&r - &angle, rotate(&point, (&re, im)));
        }
        self.names(self.plan.reduced, &r, "the reduced argument")?;

        let inverse_root = self.steps().find_map(|(value, op)| match op {
            Op::Solve { equation: Equation::InverseRoot(square), .. } => Some((value, *square)),
            _ => None,
        });
        let meaning = |symbol: Value| match self.plan[symbol].op {
            Op::Name(of) => Some(&self[of].ideal),
            _ => None,
        };
        let (at, square, scale) = match inverse_root {
            Some((y, square)) => {
                (square, self[square].ideal.unfold(meaning), &one() + &Polynomial::symbol(y))
            }
            None => (self.plan.outputs[0], one(), one()),
        };
        square.must_equal(&norm, "scaled by the modulus").map_err(|why| (at, why))?;
        self.computes(self.plan.outputs[0], &(&point.1 * &scale), "sin")?;
        self.computes(self.plan.outputs[1], &(&point.0 * &scale), "cos")?;
        // A rotation moves each part by at most the sum of the two tails.
        Ok(tail)
    }

    /// The angle of `(a, b)` is unchanged by scaling, and falls by `atan(t)` under `1 - it`.
    fn atan(&self) -> Result<Dyadic, Fault> {
        let mut points = self.plan.points.iter().copied();
        let (mut frozen, mut drift) =
            self.frozen_point(points.next(), (self.input(1)?, self.input(0)?))?;
        let mut result = Polynomial::integer(0);
        for rung in self.rungs() {
            let Rung { t, rows, .. } = &rung;
            let (zero, point) = (
                Polynomial::integer(0),
                (Polynomial::symbol(frozen.0), Polynomial::symbol(frozen.1)),
            );
            let next = match rung.entries[..] {
                [Entry::Normaliser] => rotate(&point, (&rows[0], &zero)),
                [Entry::AtanGap] => {
                    result = &result + &(t - &rows[0]);
                    rotate(&point, (&one(), &(&zero - t)))
                }
                _ => return Err(stray(&rung)),
            };
            let (next, moved) = self.frozen_point(points.next(), next)?;
            (frozen, drift) = (next, &drift + &moved);
        }
        self.is_slope(self.plan.reduced, frozen)?;
        let (series, tail) = self.taylor(ATAN);
        self.computes(self.plan.outputs[0], &(&result + &series), "atan")?;
        Ok(&tail + &drift)
    }

    fn product(&self) -> Result<Dyadic, Fault> {
        let product = &self.input(0)? * &self.input(self.plan.recipe.shape.inputs() - 1)?;
        self.computes(self.plan.outputs[0], &product, "the product").map(|()| Dyadic::default())
    }

    /// `a / 2b` is the slope of the point `(2b, a)`, scaled by any factor but zero.
    fn quotient(&self) -> Result<Dyadic, Fault> {
        let (a, b, output) = (self.input(0)?, self.input(1)?, self.plan.outputs[0]);
        let factor = self.rungs().flat_map(|rung| rung.rows).next();
        let factor = factor.ok_or((output, "it has no factor".into()))?;
        let scaled = (&(&b + &b) * &factor, &a * &factor);
        let (point, drift) = self.frozen_point(self.plan.points.first().copied(), scaled)?;
        self.is_slope(output, point).map(|()| drift)
    }

    fn root(&self) -> Result<Dyadic, Fault> {
        let output = self.plan.outputs[0];
        let Op::Solve { equation: Equation::Root(square), .. } = self.plan[output].op else {
            return Err((output, "it is not a root".into()));
        };
        self.computes(square, &self.input(0)?, "the input").map(|()| Dyadic::default())
    }

    fn is_slope(&self, value: Value, (across, up): (Value, Value)) -> Result<(), Fault> {
        match self.plan[value].op {
            Op::Solve { equation, .. } if equation == Equation::Quotient(up, across) => Ok(()),
            _ => Err((value, "it is not the slope of the last point".into())),
        }
    }

    /// Checks that a point freezes `intended`, and bounds how far that moved its slope and its angle.
    fn frozen_point(
        &self,
        point: Option<(Value, Value)>,
        intended: (Polynomial, Polynomial),
    ) -> Result<((Value, Value), Dyadic), Fault> {
        let point = point.ok_or((self.plan.reduced, "a point is missing".into()))?;
        let (&Op::Freeze(a), &Op::Freeze(b)) = (&self.plan[point.0].op, &self.plan[point.1].op)
        else {
            return Err((point.0, "the point is not frozen".into()));
        };
        self.computes(a, &intended.0, "the next point").and(self.computes(
            b,
            &intended.1,
            "the next point",
        ))?;
        let [across, up] =
            [a, b].map(|part| self[part].exact.clone().join(self[part].held.shortened()));
        if across.low < Dyadic::power(-1) {
            return Err((a, "the point may leave the right half-plane".into()));
        }
        // The slope moves by (a db - b da) / a², and the angle by no more.
        let inverse = across.reciprocal().high;
        let sideways = &(&up.magnitude() * &inverse) * &self[a].error.magnitude();
        Ok((point, &(&self[b].error.magnitude() + &sideways) * &inverse))
    }
}
