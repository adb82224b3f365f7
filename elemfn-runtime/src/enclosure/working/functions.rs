//! The functions that formulas build on. Each keeps its relative accuracy at small arguments.

use super::{Constant, INFINITE_EXPONENT, LOG10_E, PI, Working, Workspace};
use crate::base::radius::Radius;
use crate::enclosure::basic::Basic;

/// The largest exponent of an argument that the sources of exp take.
const EXP_EXPONENT: i64 = 31;

/// Past this exponent, exp of an argument would overflow even a working ball.
const EXP_LIMIT: i64 = 36;

/// Trigonometric arguments with a larger exponent are not reduced.
pub(crate) const TRIGONOMETRIC_LIMIT: i32 = 1 << 20;

impl<'a> Workspace<'a> {
    /// A bound on `|x|^power`, if that is too small to matter beside 1.
    #[inline]
    fn negligible(&self, x: Working, power: i64) -> Option<Radius> {
        // |x| is below twice the larger of its two parts.
        let exponent = power * (x.exponent.max(x.radius.exponent()) + 1);
        (exponent < -self.bits()).then(|| Radius::power_of_two(exponent))
    }

    /// A function that lies within a relative `|x|^power` of `x`, where that is negligible.
    #[inline]
    fn near_identity(&self, x: Working<'a>, power: i64) -> Option<Working<'a>> {
        self.negligible(x, power).map(|error| x.widened(error * x.size().greatest()))
    }

    /// The zeros after the point of an `x` that is not negligible. More would hide in its radius.
    #[inline]
    fn zeros(&self, x: Working) -> i64 {
        (-x.exponent).min(self.bits() + 1)
    }

    pub(crate) fn exp(&self, x: Working<'a>) -> Working<'a> {
        // |exp x - 1| <= 2|x| for |x| <= 1.
        if let Some(size) = self.negligible(x, 1) {
            return Working::ONE.widened(size.scaled(1));
        }
        if x.radius > Radius::ONE || x.exponent > EXP_LIMIT {
            return Working::UNKNOWN;
        }
        if x.exponent > EXP_EXPONENT {
            return self.square(self.exp(x.scaled(-1)));
        }
        let value = self.estimate(Basic::Exp, x, 0);
        if x.is_exact() {
            return value;
        }
        value.widened(x.size().exp_error(value.size()))
    }

    /// `exp(x × constant)`. An absolute error of that product is a relative one of the result.
    pub(crate) fn exp_times(&self, x: Working<'a>, constant: &Constant) -> Working<'a> {
        let wide = self.wider(x.exponent + i64::from(constant.exponent));
        self.exp(wide.mul(x, wide.constant(constant)))
    }

    /// `exp(y log x)`, likewise.
    pub(crate) fn pow(&self, x: Working<'a>, y: Working<'a>) -> Working<'a> {
        let wide = self.with_bits(self.bits() + x.log_exponent() + y.exponent);
        self.exp(wide.mul(y, wide.log(x)))
    }

    /// `exp(x) - 1`.
    pub(crate) fn exp_m1(&self, x: Working<'a>) -> Working<'a> {
        // |exp x - 1 - x| <= x^2 for |x| <= 1. Otherwise exp gets the bits that will cancel.
        self.near_identity(x, 1)
            .unwrap_or_else(|| self.sub(self.wider(self.zeros(x)).exp(x), Working::ONE))
    }

    pub(crate) fn log(&self, x: Working<'a>) -> Working<'a> {
        if x.negative || x.may_be_zero() {
            return Working::UNKNOWN;
        }
        if x.exponent.abs() > i64::from(i32::MAX) {
            return self.log(self.sqrt(x)).scaled(1);
        }
        let value = match x.midpoint().is_unit() {
            true => Working::ZERO,
            false => self.estimate(Basic::Log, x, -x.log_exponent()),
        };
        if x.is_exact() { value } else { value.widened(x.size().log_error()) }
    }

    pub(crate) fn log10(&self, x: Working<'a>) -> Working<'a> {
        self.mul(self.log(x), self.constant(&LOG10_E))
    }

    /// `log(1 + x)`.
    pub(crate) fn log_1p(&self, x: Working<'a>) -> Working<'a> {
        // |log(1 + x) - x| <= x^2 for |x| <= 1/2. Otherwise the sum keeps the bits of x that count.
        self.near_identity(x, 1)
            .unwrap_or_else(|| self.log(self.wider(self.zeros(x)).add(x, Working::ONE)))
    }

    pub(crate) fn sin(&self, x: Working<'a>) -> Working<'a> {
        // |sin x - x| <= |x|^3, and the slope is at most 1.
        self.near_identity(x, 2)
            .unwrap_or_else(|| self.estimate(Basic::Sin, x, self.zeros(x)).widened(x.radius))
    }

    pub(crate) fn cos(&self, x: Working<'a>) -> Working<'a> {
        // |cos x - 1| <= x^2, and the slope is at most 1.
        match self.negligible(x, 2) {
            Some(square) => Working::ONE.widened(square),
            None => self.estimate(Basic::Cos, x, 0).widened(x.radius),
        }
    }

    pub(crate) fn sin_cos(&self, x: Working<'a>) -> [Working<'a>; 2] {
        if x.radius > Radius::ONE || x.exponent > i64::from(TRIGONOMETRIC_LIMIT) + 1 {
            return [Working::about_zero(Radius::ONE); 2];
        }
        if self.negligible(x, 2).is_some() {
            return [self.sin(x), self.cos(x)];
        }
        self.estimate_sin_cos(x, self.zeros(x)).map(|value| value.widened(x.radius))
    }

    pub(crate) fn atan(&self, x: Working<'a>) -> Working<'a> {
        // |atan x - x| <= |x|^3.
        if let Some(value) = self.near_identity(x, 2) {
            return value;
        }
        if x.exponent > self.bits() {
            // π/2 - atan |x| <= 1 / |x|. The ball holds π/2 too, the limit at infinity.
            return self
                .half_pi()
                .with_sign(x.negative)
                .widened(Radius::ONE.over(x.size().least()));
        }
        let value = self.estimate(Basic::Atan, x, self.zeros(x));
        if x.is_exact() { value } else { value.widened(x.size().atan_error()) }
    }

    /// The angle of the point `(x, y)`. The sign of an exact zero picks the side of the cut.
    pub(crate) fn atan2(&self, y: Working<'a>, x: Working<'a>) -> Working<'a> {
        // The signs of the midpoints choose the quadrant, so they must be certain where that counts.
        let may_be_zero = |x: Working| !x.is_exact() && x.may_be_zero();
        if may_be_zero(x) || may_be_zero(y) && (x.negative || x.is_zero()) {
            return Working::UNKNOWN;
        }
        let slope_angle = match (y.is_zero(), x.is_zero()) {
            (true, _) => Working::ZERO,
            (_, true) => return self.half_pi().with_sign(y.negative),
            _ => self.atan(self.div(y, x)),
        };
        if !x.negative {
            return slope_angle;
        }
        // The sum is at least π/2 in size. Where x stands for -∞, the angle of the slope should be zero
        // and is far below the amount that is added.
        let sum = self.add(slope_angle, self.constant(&PI).with_sign(y.negative));
        sum.widened(Radius::power_of_two(-INFINITE_EXPONENT / 2))
    }

    #[inline]
    pub(crate) fn half_pi(&self) -> Working<'a> {
        self.constant(&PI).scaled(-1)
    }
}
