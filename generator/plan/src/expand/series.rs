//! Taylor series by rectangular splitting, of which Horner's rule is the case of one-term blocks.

use super::builder::Builder;
use super::expression::Expression;
use crate::denominators::Sequence;
use crate::magnitude::Magnitude;
use crate::natural::Natural;
use crate::plan::Value;
use crate::recipe::Scheme;
use std::collections::BTreeMap;
use std::ops::Range;

/// The powers of a series' variable `z`, which is the reduced argument or its square.
pub(super) struct Powers {
    argument: Value,
    known: BTreeMap<usize, Value>,
}

impl Powers {
    pub(super) fn of(argument: Value) -> Self {
        Self { argument, known: [(1, argument)].into() }
    }

    pub(super) fn of_square(b: &mut Builder, argument: Value) -> Self {
        b.stage = "powers";
        Self { argument, known: [(1, b.sum(argument * argument))].into() }
    }

    fn get(&mut self, b: &mut Builder, exponent: usize) -> Value {
        if exponent == 0 {
            return b.one;
        }
        if let Some(&power) = self.known.get(&exponent) {
            return power;
        }
        let product = self.get(b, exponent / 2) * self.get(b, exponent.div_ceil(2));
        let stage = std::mem::replace(&mut b.stage, "powers");
        let power = b.sum(product);
        b.stage = stage;
        self.known.insert(exponent, power);
        power
    }
}

/// A series in the reduced argument `r`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Series {
    ExpM1,
    /// `-log(1 - r)`.
    Log,
    Sin,
    Sinh,
    Cos,
    Atan,
}

impl Series {
    /// The degree in `r` of the term in `z^k`.
    fn degree(self, k: usize) -> usize {
        match self {
            Self::ExpM1 | Self::Log => k,
            Self::Cos => 2 * k,
            Self::Sin | Self::Sinh | Self::Atan => 2 * k + 1,
        }
    }

    fn alternates(self) -> bool {
        matches!(self, Self::Sin | Self::Cos | Self::Atan)
    }

    /// One over the magnitude of the coefficient of `z^k`.
    fn denominator(self, k: usize) -> Natural {
        match self {
            Self::Log | Self::Atan => (self.degree(k) as u64).into(),
            _ => factorial(self.degree(k) as u64),
        }
    }

    /// The table of collected denominators, and the place of `z^k` in it.
    fn collected(self, k: usize) -> (Sequence, usize) {
        match self {
            Self::Log => (Sequence::Harmonic, k - 1),
            Self::Atan => (Sequence::Odd, k),
            _ => (Sequence::Factorial, self.degree(k)),
        }
    }

    /// The series as a named value.
    pub(super) fn named(self, b: &mut Builder, powers: &mut Powers) -> Value {
        let terms = self.terms(b, powers);
        let value = if self == Self::Sin && terms.0.iter().any(|term| term.negative) {
            // r - r³ Q is r (1 - r² Q), which shows that it is not negative.
            let (z, q) = (powers.get(b, 1), terms.0[1].right.unwrap_or(b.one));
            let quotient = b.ghost(b.one - z * q);
            let same = b.ghost(powers.argument * quotient);
            let sine = b.sum_equal_to(terms, same);
            b.below(sine, b.bound(sine) * Magnitude::new(33, -5));
            b.lift(sine)
        } else {
            b.value_of(terms)
        };
        b.name(value)
    }

    /// The series, with its last sum left open.
    pub(super) fn terms(self, b: &mut Builder, powers: &mut Powers) -> Expression {
        b.stage = "series";
        let r = powers.argument;
        let count = (0..).take_while(|&k| self.degree(k) < b.recipe.degree as usize).count();
        // The term that has the coefficient 1.
        let first = usize::from(self.degree(1) == 1);
        let odd = self.degree(0) == 1;
        if b.recipe.scheme == Scheme::Stored {
            // That term stays outside, so that no integer limb is multiplied.
            let head = if self == Self::Cos { b.almost_one() } else { r };
            if count <= first + 1 {
                return head.into();
            }
            let tail = self.stored(b, powers, first + 1..count);
            let z = powers.get(b, first + 1);
            let weight = if odd { b.sum(r * z) } else { z };
            return head + (weight * tail).negated_if(self.alternates());
        }
        let sum = match b.recipe.scheme {
            Scheme::Collected => self.over_collected(b, powers, first..count),
            _ => self.over_common(b, powers, first..count),
        };
        if odd { r * b.value_of(sum) } else { sum }
    }

    /// `±coefficient × z^offset`, for a term `offset` places into its block.
    fn term(
        self,
        b: &mut Builder,
        powers: &mut Powers,
        coefficient: Value,
        offset: usize,
    ) -> Expression {
        (coefficient * powers.get(b, offset)).negated_if(self.alternates() && offset % 2 == 1)
    }

    /// Sums the later blocks and shifts them up by one block.
    fn shift(self, b: &mut Builder, powers: &mut Powers, later: Expression) -> Expression {
        if later.0.is_empty() {
            return later;
        }
        let sum = b.value_of(later);
        self.term(b, powers, sum, b.recipe.block as usize)
    }

    /// The terms `ks` with stored coefficients, divided by the first one's power of `z`.
    fn stored(self, b: &mut Builder, powers: &mut Powers, ks: Range<usize>) -> Value {
        let mut sum = Expression::default();
        for block in Vec::from_iter(ks).chunks(b.recipe.block as usize).rev() {
            sum = self.shift(b, powers, sum);
            for (offset, &k) in block.iter().enumerate() {
                let coefficient = b.ratio(1.into(), self.denominator(k));
                sum = sum + self.term(b, powers, coefficient, offset);
            }
        }
        b.value_of(sum)
    }

    /// The terms `ks` as integers over their least common denominator.
    fn over_common(self, b: &mut Builder, powers: &mut Powers, ks: Range<usize>) -> Expression {
        let size = b.recipe.block as usize;
        let lcm = |ks: &[usize]| match self {
            Self::Log | Self::Atan => ks.iter().fold(Natural::from(1), |lcm, &k| {
                let degree = self.degree(k) as u64;
                &lcm * &(degree / gcd(degree, lcm.remainder(degree))).into()
            }),
            _ => self.denominator(ks[ks.len() - 1]),
        };
        let ks = Vec::from_iter(ks);
        let common = lcm(&ks);
        let mut sum = Expression::default();
        for block in ks.chunk_by(|k, next| k / size == next / size).rev() {
            // Long coefficients share a factor, which is cheaper to apply to their sum.
            let limbs = |integer: &Natural| integer.bits().div_ceil(b.radix() as u32) as usize;
            let (own, smallest) = (lcm(block), self.denominator(block[0]));
            let shared = &common / &own;
            let factored = limbs(&shared) + 1 + (block.len() - 1) * limbs(&(&own / &smallest));
            let factors = factored < (block.len() - 1) * limbs(&(&common / &smallest));
            let mut terms = Expression::default();
            for &k in block {
                let numerator = if factors { &own } else { &common } / &self.denominator(k);
                let coefficient = b.dyadic(numerator, 0);
                terms = terms + self.term(b, powers, coefficient, k % size);
            }
            if factors {
                terms = b.dyadic(shared, 0) * b.sum(terms);
            }
            sum = self.shift(b, powers, sum) + terms;
        }
        b.value_of(sum) * b.ratio(1.into(), common)
    }

    /// The terms `ks` by the paper's Algorithm 1.
    fn over_collected(self, b: &mut Builder, powers: &mut Powers, ks: Range<usize>) -> Expression {
        let size = b.recipe.block as usize;
        let denominators = b.denominators;
        let (mut sum, mut last) = (Expression::default(), None);
        for k in ks.rev() {
            let (sequence, place) = self.collected(k);
            let (u, v) = denominators.of(sequence)[place];
            if (k + 1) % size == 0 {
                sum = self.shift(b, powers, sum);
            }
            if let Some(old) = last.replace(v).filter(|&old| old != v) {
                let new = if sequence == Sequence::Factorial { 1 } else { v };
                sum = change_denominator(b, sum, old, new);
            }
            let coefficient = b.dyadic(u, 0);
            sum = sum + self.term(b, powers, coefficient, k % size);
        }
        change_denominator(b, sum, last.unwrap_or(1), 1)
    }
}

/// `sum × new / old`. A sum that may be negative is raised first and lowered afterwards.
fn change_denominator(b: &mut Builder, sum: Expression, old: u64, new: u64) -> Expression {
    let dominant = sum.0.iter().any(|term| !term.negative && term.right == Some(b.one));
    let deficit = b.total(&sum.0, |term| term.negative).filter(|_| !dominant);
    let offset = deficit.map(|deficit| (deficit / old.into()).ceil_log2() + 1);
    let multiple = |b: &mut Builder, of: u64| match offset {
        Some(exponent) => Expression::from(b.dyadic(of, exponent)),
        None => Expression::default(),
    };
    let raised = sum + multiple(b, old);
    let mut dividend = b.value_of(raised);
    if new != 1 {
        let product = b.dyadic(new, 0) * dividend;
        dividend = b.sum(product);
    }
    b.divide(dividend, old) - multiple(b, new)
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// `n!`, from factors of a whole word where that is possible.
fn factorial(n: u64) -> Natural {
    let (mut product, mut word) = (Natural::from(1), 1);
    for factor in 2..n + 1 {
        if word > u64::MAX / factor {
            (product, word) = (&product * &word.into(), 1);
        }
        word *= factor;
    }
    &product * &word.into()
}
