//! The formulas of the complex functions, of `x + iy`. Each divides last, so that a part that is a
//! fraction stays exact.

pub(crate) use super::power::Pow;

use super::special::{self, Parts};
use super::{ComplexFunction, Turned};
use crate::base::number::View;
use crate::enclosure::formula::{Calculator, Real, formulas};
use crate::enclosure::working::LOG10_E;
use crate::evaluator::definitions::formulas::{exp_and_excess, sinh_and_exp};
use crate::evaluator::known::Known;
use elemfn_kernels::Shape;

pub(crate) type Sin = Turned<Sinh, false>;
pub(crate) type Cos = Turned<Cosh, true>;
pub(crate) type Tan = Turned<Tanh, false>;
pub(crate) type Asinh = Turned<Asin, false>;
pub(crate) type Atan = Turned<Atanh, false>;

formulas! {
    Div[2] => |w, a, b, c, d| quotient(w, [a, b], [c, d]);
    Polar[2] => |w, modulus, angle| polar(w, modulus, angle);
    Exp[2] => |w, x, y| polar(w, w.exp(x), y);
    Expm1[2] => |w, x, y| {
        if !(w.is_below(x, -3) && w.is_below(y, -3)) {
            let [re, im] = polar(w, w.exp(x), y);
            return [w.sub(re, w.one()), im];
        }
        // cos y = 1 - 2 sin²(y/2).
        let ([exp, excess], [sin, cos]) = (exp_and_excess(w, x), w.sin_cos(y.scaled(-1)));
        let twice = w.mul(exp, sin).scaled(1);
        [w.sub(excess, w.mul(twice, sin)), w.mul(twice, cos)]
    };
    Log[2] => |w, x, y| log(w, [x, y]);
    Log10[2] => |w, x, y| [w.log10(norm(w, [x, y])).scaled(-1), w.mul(w.atan2(y, x), w.constant(&LOG10_E))];
    Log1p[2] => |w, x, y| {
        let sum = w.add(w.one(), x);
        if !(w.is_below(x, -3) && w.is_below(y, -3)) {
            return log(w, [sum, y]);
        }
        let excess = w.add(w.mul(x, w.add(sum, w.one())), w.square(y));
        [w.log_1p(excess).scaled(-1), w.atan2(y, sum)]
    };
    Sqrt[2] => |w, x, y| {
        let [re, im] = root(w, x, y.abs());
        [re, im.times_sign_of(y)]
    };
    Sinh[2] => |w, x, y| {
        let ([sinh, cosh], [sin, cos]) = (sinh_cosh(w, x), w.sin_cos(y));
        [w.mul(sinh, cos), w.mul(cosh, sin)]
    };
    Cosh[2] => |w, x, y| {
        let ([sinh, cosh], [sin, cos]) = (sinh_cosh(w, x), w.sin_cos(y));
        [w.mul(cosh, cos), w.mul(sinh, sin)]
    };
    Tanh[2] => |w, x, y| {
        // With t = e^(-2|x|), the value is (1 - t² + 4it sin y cos y) / ((t - 1)² + 4t cos² y).
        let ([t, excess], [sin, cos]) = (exp_and_excess(w, x.abs().scaled(1).negated()), w.sin_cos(y));
        let factor = w.mul(t, cos).scaled(2);
        let divisor = w.add(w.square(excess), w.mul(factor, cos));
        let re = w.div(w.mul(excess, w.add(t, w.one())), divisor).negated();
        [re.times_sign_of(x), w.div(w.mul(factor, sin), divisor)]
    };
    Asin[2] => |w, x, y| {
        let [a, b, height] = inverse_wave(w, x, y);
        [w.atan2(b, a).times_sign_of(x), height.times_sign_of(y)]
    };
    Acos[2] => |w, x, y| {
        let [a, b, height] = inverse_wave(w, x, y);
        [w.atan2(a, b.times_sign_of(x)), height.times_sign_of(y).negated()]
    };
    Acosh[2] => |w, x, y| {
        let [a, b, height] = inverse_wave(w, x, y);
        [height, w.atan2(a, b.times_sign_of(x)).times_sign_of(y)]
    };
    Atanh[2] => |w, x, y| {
        let (size, one, square) = (x.abs(), w.one(), w.square(y));
        let below = w.sub(one, size);
        let re = w.log_1p(w.div(size.scaled(2), w.add(w.square(below), square))).scaled(-2);
        let im = w.atan2(y.scaled(1), w.sub(w.mul(below, w.add(one, size)), square)).scaled(-1);
        [re.times_sign_of(x), im]
    };
}

type Pair<C> = [<C as Calculator>::Value; 2];

#[inline(always)]
pub(super) fn norm<C: Calculator>(w: &C, [x, y]: Pair<C>) -> C::Value {
    w.add(w.square(x), w.square(y))
}

#[inline(always)]
pub(super) fn product<C: Calculator>(w: &C, [a, b]: Pair<C>, [c, d]: Pair<C>) -> Pair<C> {
    [w.sub(w.mul(a, c), w.mul(b, d)), w.add(w.mul(a, d), w.mul(b, c))]
}

#[inline(always)]
pub(super) fn quotient<C: Calculator>(w: &C, z: Pair<C>, [c, d]: Pair<C>) -> Pair<C> {
    let ([re, im], norm) = (product(w, z, [c, d.negated()]), norm(w, [c, d]));
    [w.div(re, norm), w.div(im, norm)]
}

#[inline(always)]
pub(super) fn polar<C: Calculator>(w: &C, modulus: C::Value, angle: C::Value) -> Pair<C> {
    let [sin, cos] = w.sin_cos(angle);
    [w.mul(modulus, cos), w.mul(modulus, sin)]
}

#[inline(always)]
pub(super) fn log<C: Calculator>(w: &C, [x, y]: Pair<C>) -> Pair<C> {
    [w.log(norm(w, [x, y])).scaled(-1), w.atan2(y, x)]
}

/// The square root, for `y >= 0`. Its larger part comes first, from a sum that does not cancel.
#[inline(always)]
fn root<C: Calculator>(w: &C, x: C::Value, y: C::Value) -> Pair<C> {
    let is_left = w.is_negative(x);
    let larger =
        w.sqrt(w.add(w.sqrt(norm(w, [x, y])), if is_left { x.negated() } else { x }).scaled(-1));
    let smaller = w.div(y, larger).scaled(-1);
    if is_left { [smaller, larger] } else { [larger, smaller] }
}

#[inline(always)]
fn sinh_cosh<C: Calculator>(w: &C, x: C::Value) -> Pair<C> {
    // The size of the sine is at most half of the exponential.
    let [sinh, exp] = sinh_and_exp(w, x);
    [sinh, w.sub(exp, sinh.times_sign_of(x))]
}

/// For `z = |x| + i|y|`, the parts of `a - ib = √(1 - z²) - iz`, and the logarithm of its modulus. They
/// are not negative, and `asin z` is `atan2(b, a)` plus `i` times that logarithm.
///
/// With `√(1 - z²) = s - it`, the square of the modulus is `1 + 2(tb + |y|a)`, where nothing cancels.
#[inline(always)]
fn inverse_wave<C: Calculator>(w: &C, x: C::Value, y: C::Value) -> [C::Value; 3] {
    let (x, y, one) = (x.abs(), y.abs(), w.one());
    let [s, t] =
        root(w, w.add(w.mul(w.sub(one, x), w.add(one, x)), w.square(y)), w.mul(x, y).scaled(1));
    let (a, b) = (w.add(s, y), w.add(t, x));
    [a, b, w.log_1p(w.add(w.mul(t, b), w.mul(y, a)).scaled(1)).scaled(-1)]
}

macro_rules! analyses {
    ($($name:ident [$($shape:ident),*] $analyse:ident;)*) => {$(
        impl ComplexFunction<2> for $name {
            const KERNELS: &'static [Shape] = &[$(Shape::$shape),*];

            fn analyse<'a>([x, y]: [View<'a>; 2]) -> Parts<'a> {
                special::$analyse(x, y)
            }
        }
    )*};
}

analyses! {
    Polar [SinCos] polar;
    Exp [Exp, SinCos] exp;
    Expm1 [Exp, SinCos] exp_m1;
    Log [Log, Atan] log;
    Log10 [Log, Atan] log;
    Log1p [Log, Atan] log_1p;
    Sqrt [] sqrt;
    Sinh [Exp, SinCos] sinh;
    Cosh [Exp, SinCos] cosh;
    Tanh [Exp, SinCos] tanh;
    Asin [Log, Atan] asin;
    Acos [Log, Atan] acos;
    Acosh [Log, Atan] acosh;
    Atanh [Log, Atan] atanh;
}

impl ComplexFunction<4> for Div {
    const KERNELS: &'static [Shape] = &[];

    fn analyse<'a>(arguments: [View<'a>; 4]) -> Parts<'a> {
        special::quotient(arguments)
    }

    fn zero(arguments: [View; 4], index: usize, _: bool) -> Known<'static> {
        special::zero_of_quotient(arguments, index)
    }
}
