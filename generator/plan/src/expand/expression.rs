//! Operators that let formulas be written as they read.

use crate::plan::{Term, Value};
use std::ops::{Add, Mul, Neg, Sub};

/// Terms that are not yet summed.
#[derive(Clone, Default)]
pub struct Expression(pub(super) Vec<Term>);

impl Expression {
    pub(super) fn negated_if(mut self, negate: bool) -> Self {
        self.0.iter_mut().for_each(|term| term.negative ^= negate);
        self
    }
}

impl From<Value> for Expression {
    fn from(left: Value) -> Self {
        Self(vec![Term { negative: false, left, right: None, skipped: [0; 2] }])
    }
}

impl Mul for Value {
    type Output = Expression;
    fn mul(self, right: Value) -> Expression {
        Expression(vec![Term { negative: false, left: self, right: Some(right), skipped: [0; 2] }])
    }
}

impl Neg for Expression {
    type Output = Self;
    fn neg(self) -> Self {
        self.negated_if(true)
    }
}

macro_rules! add_and_subtract {
    ($($left:ty),*) => {$(
        impl<Right: Into<Expression>> Add<Right> for $left {
            type Output = Expression;
            fn add(self, right: Right) -> Expression {
                Expression([Expression::from(self).0, right.into().0].concat())
            }
        }

        impl<Right: Into<Expression>> Sub<Right> for $left {
            type Output = Expression;
            fn sub(self, right: Right) -> Expression {
                self.add(right.into().neg())
            }
        }
    )*};
}
add_and_subtract!(Value, Expression);
