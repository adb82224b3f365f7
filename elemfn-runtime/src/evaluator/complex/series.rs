//! The functions of expansions: a Taylor series at a tiny argument, and otherwise a ball.

use super::expansions::{Expansion, Expansions, Handle};
use crate::base::text::exact::Ratio;
use crate::enclosure::formula::Calculator;
use crate::enclosure::working::{Constant, Kept, LOG10_E, Working, Workspace};
use num_traits::One;

/// The coefficients of a series up to the seventh power, each as the integer that it is one over, or 0
/// for none. No later one exceeds 1 in size.
type Series = [i64; 8];

const EXP_M1: Series = [0, 1, 2, 6, 24, 120, 720, 5040];
const LOG_1P: Series = [0, 1, -2, 3, -4, 5, -6, 7];
const SIN: Series = [0, 1, 0, -6, 0, 120, 0, -5040];
const COS: Series = [1, 0, -2, 0, 24, 0, -720, 0];
const ATAN: Series = [0, 1, 0, -3, 0, 5, 0, -7];

/// Past this exponent, an argument of exp is taken as that power of two. No other factor of a formula
/// comes near 2^(2^35), or its inverse, so every part rounds as it would have.
const SATURATION: i64 = 35;

impl Expansions<'_> {
    pub(super) fn value(&self, x: Handle) -> Kept {
        self.total(&self.get(x))
    }

    fn of_ball(
        &self,
        x: Handle,
        step: impl for<'b> FnOnce(&Workspace<'b>, Working<'b>) -> Working<'b>,
    ) -> Handle {
        self.inexact(self.ball([&self.value(x)], |w, [x]| step(w, x)))
    }

    /// The sum of a series, if what it leaves out is below the accuracy. That is under `2|x|^8`.
    fn series(&self, series: &Series, x: Handle) -> Option<Handle> {
        let size = self.value(x).ball().size().greatest();
        if size.exponent().saturating_mul(-7) < self.bits().max(7) {
            return None;
        }
        let (x, square) = (self.get(x), size * size);
        let constant = |&divisor: &i64| {
            self.get(self.exact(if divisor == 0 {
                0.into()
            } else {
                Ratio::from(1).over(&divisor.into())
            }))
        };
        let sum = series
            .iter()
            .rev()
            .map(constant)
            .reduce(|sum, next| self.sum(&self.product(&sum, &x), &next))?;
        let error = Kept::new(Working::about_zero((square * square * square * square).scaled(1)));
        Some(self.keep(self.sum(&sum, &Expansion { terms: [].into(), tail: error })))
    }
}

impl Calculator for Expansions<'_> {
    type Value = Handle;

    fn one(&self) -> Handle {
        self.exact(1.into())
    }

    fn is_below(&self, x: Handle, power: i64) -> bool {
        self.value(x).ball().size().greatest().exponent() <= power
    }

    fn is_negative(&self, x: Handle) -> bool {
        x.negative
    }

    fn constant(&self, constant: &Constant) -> Handle {
        self.inexact(self.ball([], |w, []| w.constant(constant)))
    }

    fn add(&self, a: Handle, b: Handle) -> Handle {
        self.keep(self.sum(&self.get(a), &self.get(b)))
    }

    fn mul(&self, a: Handle, b: Handle) -> Handle {
        self.keep(self.product(&self.get(a), &self.get(b)))
    }

    fn div(&self, a: Handle, b: Handle) -> Handle {
        self.keep(self.quotient(&self.get(a), &self.get(b)))
    }

    fn sqrt(&self, x: Handle) -> Handle {
        self.keep(self.root(&self.get(x)))
    }

    fn exp(&self, x: Handle) -> Handle {
        match self.series(&EXP_M1, x) {
            Some(excess) => self.add(self.one(), excess),
            None => self.of_ball(x, |w, x| {
                let is_huge = x.exponent > SATURATION + 1 && x.has_accuracy(2);
                w.exp(if is_huge {
                    Working::ONE.scaled(SATURATION).with_sign(x.negative)
                } else {
                    x
                })
            }),
        }
    }

    fn exp_m1(&self, x: Handle) -> Handle {
        self.series(&EXP_M1, x).unwrap_or_else(|| match self.is_below(x, 0) {
            true => self.of_ball(x, |w, x| w.exp_m1(x)),
            false => self.sub(self.exp(x), self.one()),
        })
    }

    fn log(&self, x: Handle) -> Handle {
        let excess = self.sub(x, self.one());
        if self.is_below(excess, -1) {
            self.log_1p(excess)
        } else {
            self.of_ball(x, |w, x| w.log(x))
        }
    }

    fn log10(&self, x: Handle) -> Handle {
        let leading = self.get(x).terms.first().and_then(|term| Some(term.as_exact()?.reduced()));
        let power =
            leading.filter(|it| !it.negative && it.significand.is_one() && it.twos == it.fives);
        let (whole, rest) = match power {
            Some(power) => (power.twos, self.div(x, self.exact(power.into()))),
            None => (0, x),
        };
        self.add(self.exact(whole.into()), self.mul(self.log(rest), self.constant(&LOG10_E)))
    }

    fn log_1p(&self, x: Handle) -> Handle {
        self.series(&LOG_1P, x).unwrap_or_else(|| self.of_ball(x, |w, x| w.log_1p(x)))
    }

    fn sin_cos(&self, x: Handle) -> [Handle; 2] {
        match self.series(&SIN, x).zip(self.series(&COS, x)) {
            Some(waves) => waves.into(),
            None => self.balls(&self.value(x), |w, x| w.sin_cos(x)).map(|wave| self.inexact(wave)),
        }
    }

    fn atan2(&self, y: Handle, x: Handle) -> Handle {
        let (ys, xs) = (self.value(y), self.value(x));
        let is_flat =
            !x.negative && !xs.ball().may_be_zero() && ys.ball().exponent < xs.ball().exponent - 1;
        let by_series = is_flat.then(|| self.series(&ATAN, self.div(y, x))).flatten();
        by_series.unwrap_or_else(|| self.inexact(self.ball([&ys, &xs], |w, [y, x]| w.atan2(y, x))))
    }
}
