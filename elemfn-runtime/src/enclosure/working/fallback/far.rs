//! Any argument, at any accuracy.
//!
//! exp, sin and cos make their argument small, by a ladder or by halving it, and sum a series. log and
//! atan correct a first approximation, by the function that they invert.

use super::ladder::Descent;
use crate::base::limbs;
use crate::base::number::Precision;
use crate::enclosure::basic::Basic;
use crate::enclosure::working::{LN_2, Working, Workspace};

/// Covers the roundings of some hundred steps.
const GUARD_BITS: i64 = 14;

/// A first approximation has this many times fewer bits, and so its correction about as many terms.
const GAIN: i64 = 6;

/// Up to this accuracy, log and atan take roots in place of a first approximation.
const ROOTED_BITS: i64 = 200;

impl<'a> Workspace<'a> {
    /// `function` at an exact `x`, to that many bits: relative for exp, and otherwise after the point.
    #[cold]
    pub(in super::super) fn computed(&self, function: Basic, x: Working, bits: i64) -> Working<'a> {
        self.part([x], |w, [x]| {
            let w = w.with_bits(bits + GUARD_BITS);
            match function {
                Basic::Exp => w.exp_far(x),
                Basic::Log => w.log_far(x),
                Basic::Sin => w.wave_far(x, 0),
                Basic::Cos => w.wave_far(x, 1),
                Basic::Atan => w.atan_far(x),
            }
        })
    }

    /// The sine and the cosine, likewise.
    #[cold]
    pub(in super::super) fn computed_sin_cos(&self, x: Working<'a>, bits: i64) -> [Working<'a>; 2] {
        let w = self.with_bits(bits + GUARD_BITS);
        let (rest, quarters) = w.without_quarter_turns(x);
        let [sin, cos] = if x.exponent > 1 { w.sin_cos(rest) } else { w.circular(x) };
        let [sin, cos] = if quarters & 1 == 1 { [cos, sin.negated()] } else { [sin, cos] };
        [sin, cos].map(|value| self.shortened(value.negated_if(quarters & 2 != 0)))
    }

    /// The integer nearest to `x / period`, and `x` less that many periods. `|x|` is at least 2.
    fn reduced(&self, x: Working<'a>, period: impl Fn(&Self) -> Working<'a>) -> [Working<'a>; 2] {
        let (rough, wide) = (self.with_bits(x.exponent + 16), self.wider(x.exponent));
        let period = period(&wide);
        let quotient = rough.div(x, rough.shortened(period));
        let count = self.nearest(quotient, Precision::working(quotient.exponent as u32));
        [count, self.shortened(wide.sub(x, wide.mul(count, period)))]
    }

    /// An angle below 2 in size, and the quarter turns modulo 4 that were taken from `x` for it.
    fn without_quarter_turns(&self, x: Working<'a>) -> (Working<'a>, u64) {
        if x.exponent <= 1 {
            return (x, 0);
        }
        let [count, rest] = self.reduced(x, Self::half_pi);
        let low = limbs::word_at(count.words, 64 * count.words.len() as i64 - count.exponent);
        (rest, if count.negative { low.wrapping_neg() } else { low } & 3)
    }

    /// `1 - cos x` if `circular`, and else `cosh x - 1`, for `|x| < 2`. It keeps its relative accuracy.
    fn versine(&self, x: Working<'a>, circular: bool) -> Working<'a> {
        // A halving costs a square, and the series about the root of its terms. They balance about here.
        let zeros = (3 << (self.bits().ilog2() / 3)) / 4 + 2;
        let halvings = (zeros + x.exponent).max(0);
        (0..halvings).fold(self.versine_near(x.scaled(-halvings), circular), |v, _| {
            self.sine_squared(v, circular).scaled(1)
        })
    }

    /// The square of the sine or of the hyperbolic sine, from the versine `v`: `2v ∓ v²`.
    fn sine_squared(&self, v: Working<'a>, circular: bool) -> Working<'a> {
        self.add(v.scaled(1), self.square(v).negated_if(circular))
    }

    /// The sine and the cosine, or the hyperbolic ones, of an `|x| < 2` whose sign is certain.
    fn sine_and_cosine(&self, x: Working<'a>, circular: bool) -> [Working<'a>; 2] {
        let v = self.versine(x, circular);
        let sine = self.sqrt(self.sine_squared(v, circular)).with_sign(x.negative);
        [sine, self.add(Working::ONE, v.negated_if(circular))]
    }

    /// The sine and the cosine of an exact `|x| < 2`.
    fn circular(&self, x: Working<'a>) -> [Working<'a>; 2] {
        self.by_ladder(x).map_or_else(|| self.sine_and_cosine(x, true), |waves| [0, 1].map(waves))
    }

    /// The same by a ladder, as a call that gives the sine for 0 and the cosine for 1.
    fn by_ladder(&self, x: Working<'a>) -> Option<impl Fn(usize) -> Working<'a>> {
        let Descent { rest, error, factor: [a, b] } =
            self.gains_from_ladder(x).then(|| self.descend(x, true))??;
        let [sin, cos] = self.sine_and_cosine(rest, true);
        // Twice the angle of a + bi is that of its square, whose modulus needs no root.
        let short = self.with_bits(self.bits().min(128 * a.words.len() as i64 + 64));
        let (aa, bb) = (short.square(a), short.square(b));
        let (real, imaginary, modulus) =
            (short.sub(aa, bb), short.mul(a, b).scaled(1), short.add(aa, bb));
        let w = *self;
        Some(move |index| {
            let (first, second) = if index == 0 { (sin, cos) } else { (cos, sin.negated()) };
            let value = w.div(w.add(w.mul(first, real), w.mul(second, imaginary)), modulus);
            value.widened(error).negated_if(index == 0 && x.negative)
        })
    }

    fn exp_far(&self, x: Working<'a>) -> Working<'a> {
        if x.exponent > 1 {
            let [count, rest] = self.reduced(x, |w| w.constant(&LN_2));
            return count
                .to_integer()
                .map_or(Working::UNKNOWN, |count| self.exp(rest).scaled(count));
        }
        // exp x = exp(x + 3 log 2) / 8.
        let doublings = if x.negative { 3 } else { 0 };
        let lifted = || self.add(x, self.mul(self.constant(&LN_2), self.integer(doublings)));
        if self.gains_from_ladder(x)
            && let Some(Descent { rest, error, factor }) =
                self.descend(if x.negative { lifted() } else { x }, false)
        {
            return self.mul(factor[0], self.exp_near(rest.widened(error))).scaled(-doublings);
        }
        let [sinh, cosh] = self.sine_and_cosine(x, false);
        self.add(cosh, sinh)
    }

    /// The sine of `x` plus so many quarter turns.
    fn wave_far(&self, x: Working<'a>, phase: u64) -> Working<'a> {
        let (rest, quarters) = self.without_quarter_turns(x);
        let value = match ((quarters + phase) & 1, x.exponent > 1) {
            // What is left may suit a kernel or a series.
            (0, true) => self.sin(rest),
            (_, true) => self.cos(rest),
            (cosine, false) => match self.by_ladder(x) {
                Some(waves) => waves(cosine as usize),
                None if cosine == 0 => self.sine_and_cosine(x, true)[0],
                None => self.sub(Working::ONE, self.versine(x, true)),
            },
        };
        value.negated_if((quarters + phase) & 2 != 0)
    }

    /// An exact number near `function(x)`, and the accuracy that its correction needs.
    fn first_approximation(&self, function: Basic, x: Working<'a>) -> (Working<'a>, Self) {
        let bits = self.bits() / GAIN;
        // A logarithm has up to 32 bits before the point.
        let value = self.with_bits(bits + 40).estimate(function, x, 0);
        (value.midpoint(), self.with_bits(self.bits() - bits))
    }

    fn log_far(&self, x: Working<'a>) -> Working<'a> {
        if self.bits() <= ROOTED_BITS {
            let wide = self.wider(48);
            return wide
                .log_1p_near(wide.sub((0..40).fold(x, |x, _| wide.sqrt(x)), Working::ONE))
                .scaled(40);
        }
        let (first, short) = self.first_approximation(Basic::Log, x);
        let ratio = self.mul(x, self.exp(first.negated()));
        self.add(first, short.log_1p_near(self.sub(ratio, Working::ONE)))
    }

    fn atan_far(&self, x: Working<'a>) -> Working<'a> {
        if self.bits() <= ROOTED_BITS {
            let halved = |x, _| {
                self.div(
                    x,
                    self.add(Working::ONE, self.sqrt(self.add(Working::ONE, self.square(x)))),
                )
            };
            return self.atan_near((0..6).fold(x, halved)).scaled(6);
        }
        let (first, short) = self.first_approximation(Basic::Atan, x);
        // The slope of the point (1, x), turned back by the first angle.
        let [sin, cos] = self.sin_cos(first);
        let slope = short.div(self.sub(self.mul(x, cos), sin), short.add(cos, short.mul(x, sin)));
        self.add(first, short.atan_near(slope))
    }
}
