//! Polynomials with rational coefficients, whose symbols are values of a plan.

use elemfn_plan::plan::Value;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::collections::BTreeMap;
use std::ops::{Add, Mul, Sub};

/// Symbols in rising order, each with its exponent.
type Monomial = Vec<(Value, u32)>;

/// Numerators over one positive denominator. No numerator is zero.
#[derive(Clone, Debug)]
pub struct Polynomial {
    numerators: BTreeMap<Monomial, BigInt>,
    denominator: BigInt,
}

impl Polynomial {
    /// `numerator / denominator × symbol^exponent`.
    pub fn monomial(numerator: BigInt, denominator: BigInt, symbol: Value, exponent: u32) -> Self {
        let monomial = if exponent == 0 { Vec::new() } else { vec![(symbol, exponent)] };
        let term = (!numerator.is_zero()).then_some((monomial, numerator));
        Self { numerators: term.into_iter().collect(), denominator }
    }

    pub fn ratio(numerator: BigInt, denominator: BigInt) -> Self {
        Self::monomial(numerator, denominator, Value(0), 0)
    }

    pub fn integer(integer: i32) -> Self {
        Self::ratio(integer.into(), One::one())
    }

    pub fn symbol(symbol: Value) -> Self {
        Self::monomial(One::one(), One::one(), symbol, 1)
    }

    /// Adds or subtracts in place.
    pub fn accumulate(&mut self, other: &Self, negative: bool) {
        let shared = common_divisor(&self.denominator, &other.denominator);
        let (own_scale, scale) = (&other.denominator / &shared, &self.denominator / shared);
        if !own_scale.is_one() {
            self.numerators.values_mut().for_each(|numerator| *numerator *= &own_scale);
            self.denominator *= own_scale;
        }
        let scale = if negative { -scale } else { scale };
        for (monomial, numerator) in &other.numerators {
            self.add_term(monomial.clone(), numerator * &scale);
        }
    }

    fn add_term(&mut self, monomial: Monomial, numerator: BigInt) {
        use std::collections::btree_map::Entry;
        match self.numerators.entry(monomial) {
            Entry::Vacant(place) => drop(place.insert(numerator)),
            Entry::Occupied(mut place) => {
                *place.get_mut() += numerator;
                if place.get().is_zero() {
                    place.remove();
                }
            }
        }
    }

    /// The polynomial with `meaning(symbol)` for each symbol that has one.
    pub fn unfold<'a>(&self, meaning: impl Fn(Value) -> Option<&'a Self>) -> Self {
        let mut total = Self::integer(0);
        for (monomial, numerator) in &self.numerators {
            let mut term = Self::ratio(numerator.clone(), self.denominator.clone());
            for &(symbol, exponent) in monomial {
                let factor = meaning(symbol).cloned().unwrap_or_else(|| Self::symbol(symbol));
                term = (0..exponent).fold(term, |product, _| &product * &factor);
            }
            total.accumulate(&term, false);
        }
        total
    }

    /// Succeeds if the two are the same polynomial, and otherwise names a term where they differ.
    pub fn must_equal(&self, intended: &Self, what: &str) -> Result<(), String> {
        let difference = self - intended;
        let Some(monomial) = difference.numerators.keys().next() else { return Ok(()) };
        let factors: Vec<_> =
            monomial.iter().map(|(symbol, exponent)| format!("v{}^{exponent}", symbol.0)).collect();
        let term = if factors.is_empty() { "1".into() } else { factors.join(" ") };
        Err(format!("it is not {what}: the coefficient of {term} is wrong"))
    }
}

/// The greatest common divisor. One Euclidean step first, as the sizes often differ widely.
fn common_divisor(a: &BigInt, b: &BigInt) -> BigInt {
    let (large, small) = (a.max(b), a.min(b));
    small.gcd(&(large % small))
}

impl Add for &Polynomial {
    type Output = Polynomial;
    fn add(self, other: Self) -> Polynomial {
        let mut sum = self.clone();
        sum.accumulate(other, false);
        sum
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;
    fn sub(self, other: Self) -> Polynomial {
        let mut difference = self.clone();
        difference.accumulate(other, true);
        difference
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;
    fn mul(self, other: Self) -> Polynomial {
        let denominator = &self.denominator * &other.denominator;
        let mut product = Polynomial { numerators: BTreeMap::new(), denominator };
        for (left, a) in &self.numerators {
            for (right, b) in &other.numerators {
                product.add_term(merge(left, right), a * b);
            }
        }
        product
    }
}

fn merge(left: &Monomial, right: &Monomial) -> Monomial {
    let mut merged = [left.as_slice(), right].concat();
    merged.sort_unstable();
    merged.dedup_by(|later, earlier| {
        let same = later.0 == earlier.0;
        earlier.1 += if same { later.1 } else { 0 };
        same
    });
    merged
}
