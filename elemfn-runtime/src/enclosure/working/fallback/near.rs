//! Arguments beside the centre of a short series: 0, or 1 for log, or infinity for atan.
//!
//! Each result is the argument times a series beside 1, so a small one loses no accuracy.

use super::series;
use crate::enclosure::basic::Basic;
use crate::enclosure::working::{Working, Workspace};

/// With no kernel at hand, a series of up to this many terms beats a reduction.
const MOST_TERMS: i64 = 30;

/// Below this many words, a kernel beats even the shortest series.
const LEAST_WORDS: usize = 10;

impl<'a> Workspace<'a> {
    /// `function` at an exact `x`, if a series is the quickest way. `zeros` are those of the result.
    #[inline]
    pub(in super::super) fn by_series(
        &self,
        function: Basic,
        x: Working,
        zeros: i64,
        has_kernel: bool,
    ) -> Option<Working<'a>> {
        let most_terms = match self.words() {
            _ if !has_kernel => MOST_TERMS,
            ..LEAST_WORDS => return None,
            // The kernel would have to be longer by the zeros.
            words if zeros > 0 => words as i64 / 3,
            words => words as i64 / 8,
        };
        let bits_of_term = match function {
            Basic::Exp => -x.exponent,
            Basic::Log => zeros,
            Basic::Sin | Basic::Cos => -2 * x.exponent,
            Basic::Atan => 2 * x.exponent.abs(),
        };
        (bits_of_term >= 8 && bits_of_term * most_terms >= self.bits())
            .then(|| self.near(function, x))
    }

    #[inline(never)]
    fn near(&self, function: Basic, x: Working) -> Working<'a> {
        self.part([x], |w, [x]| match function {
            Basic::Exp => w.exp_near(x),
            Basic::Log => w.log_1p_near(w.sub(x, Working::ONE)),
            Basic::Sin => w.sin_near(x),
            Basic::Cos => w.sub(Working::ONE, w.beside_one(x).beside_one(x).versine_near(x, true)),
            Basic::Atan if x.exponent < 0 => w.atan_near(x),
            Basic::Atan => {
                let short = w.with_bits(w.bits() - x.exponent + 2);
                w.sub(
                    w.half_pi().with_sign(x.negative),
                    short.atan_near(short.div(Working::ONE, x)),
                )
            }
        })
    }

    /// The accuracy that a term of the size of `x` needs, to be added to 1.
    pub(super) fn beside_one(&self, x: Working) -> Self {
        self.with_bits(self.bits() + x.size().greatest().exponent().clamp(-self.bits(), -2) + 2)
    }

    /// `-x²`, as the argument of a series.
    fn negated_square(&self, x: Working<'a>) -> Working<'a> {
        self.beside_one(x).beside_one(x).square(x).negated()
    }

    pub(super) fn exp_near(&self, x: Working<'a>) -> Working<'a> {
        let short = self.beside_one(x);
        self.add(Working::ONE, short.mul(x, series::sum(&short, x, |k| (1, k + 1))))
    }

    pub(super) fn log_1p_near(&self, x: Working<'a>) -> Working<'a> {
        self.mul(x, series::sum(self, x.negated(), |k| (k, k + 1)))
    }

    pub(super) fn atan_near(&self, x: Working<'a>) -> Working<'a> {
        self.mul(x, series::sum(self, self.negated_square(x), |k| (2 * k - 1, 2 * k + 1)))
    }

    fn sin_near(&self, x: Working<'a>) -> Working<'a> {
        self.mul(x, series::sum(self, self.negated_square(x), |k| (1, 2 * k * (2 * k + 1))))
    }

    /// `1 - cos x` if `circular`, and else `cosh x - 1`.
    pub(super) fn versine_near(&self, x: Working<'a>, circular: bool) -> Working<'a> {
        let square = self.square(x);
        let sum =
            series::sum(self, square.negated_if(circular), |k| (1, (2 * k + 1) * (2 * k + 2)));
        self.mul(square, sum).scaled(-1)
    }
}
