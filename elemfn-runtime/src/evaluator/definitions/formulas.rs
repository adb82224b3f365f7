//! The formulas that serve both balls and rough numbers. None loses more than a few bits
//! to a subtraction.

use crate::enclosure::formula::{Calculator, Real, formulas};
use crate::enclosure::working::{LN_2, LN_10, LOG2_E, Working};

formulas! {
    Exp[1] => |w, x| [w.exp(x)];
    Exp2[1] unless |x| x[0].is_integer() => |w, x| [w.exp_times(x, &LN_2)];
    Exp10[1] unless |x| x[0].is_integer() => |w, x| [w.exp_times(x, &LN_10)];
    Expm1[1] => |w, x| [w.exp_m1(x)];
    Log[1] unless |x| Working::of(x[0]).is_unit() => |w, x| [w.log(x)];
    Log2[1] unless |x| Working::of(x[0]).is_power_of_two() => |w, x| [w.mul(w.log(x), w.constant(&LOG2_E))];
    Log10[1] => |w, x| [w.log10(x)];
    Log1p[1] => |w, x| [w.log_1p(x)];
    Pow[1] unless |x| super::power::is_short(Working::of(x[1])) => |w, x, y| [w.pow(x, y)];
    Rsqrt[1] => |w, x| [w.div(w.one(), w.sqrt(x))];
    Hypot[1] => |w, x, y| [w.sqrt(w.add(w.square(x), w.square(y)))];

    Sin[1] => |w, x| [w.sin(x)];
    Cos[1] => |w, x| [w.cos(x)];
    SinCos[2] => |w, x| w.sin_cos(x);
    Tan[1] => |w, x| {
        let [sin, cos] = w.sin_cos(x);
        [w.div(sin, cos)]
    };
    Asin[1] => |w, x| [w.atan2(x, other_leg(w, x))];
    Acos[1] => |w, x| [w.atan2(other_leg(w, x), x)];
    Atan[1] => |w, x| [w.atan(x)];
    Atan2[1] => |w, y, x| [w.atan2(y, x)];

    Sinh[1] => |w, x| [sinh_and_exp(w, x)[0]];
    Cosh[1] => |w, x| {
        let exp = w.exp(x.abs());
        [w.add(exp, w.div(w.one(), exp)).scaled(-1)]
    };
    Tanh[1] => |w, x| {
        let [exp, excess] = exp_and_excess(w, x.abs().scaled(1));
        [w.div(excess, w.add(exp, w.one())).times_sign_of(x)]
    };
    Asinh[1] => |w, x| {
        let (size, square, one) = (x.abs(), w.square(x), w.one());
        let root = w.sqrt(w.add(square, one));
        // The logarithm of size + root, which below 1/16 is too near 1 to be formed.
        let value = match w.is_below(size, -4) {
            true => w.log_1p(w.add(size, w.div(square, w.add(root, one)))),
            false => w.log(w.add(size, root)),
        };
        [value.times_sign_of(x)]
    };
    Acosh[1] => |w, x| {
        let one = w.one();
        let excess = w.sub(x, one);
        [w.log_1p(w.add(excess, w.sqrt(w.mul(excess, w.add(x, one)))))]
    };
    Atanh[1] => |w, x| {
        let size = x.abs();
        [w.log_1p(w.div(size.scaled(1), w.sub(w.one(), size))).scaled(-1).times_sign_of(x)]
    };
}

/// `sqrt(1 - x²)`.
#[inline(always)]
fn other_leg<C: Calculator>(w: &C, x: C::Value) -> C::Value {
    let one = w.one();
    w.sqrt(w.mul(w.sub(one, x), w.add(one, x))).abs()
}

/// `e^x` and `e^x - 1`, for an `x` of either sign.
#[inline(always)]
pub(crate) fn exp_and_excess<C: Calculator>(w: &C, x: C::Value) -> [C::Value; 2] {
    if w.is_below(x, -3) {
        let excess = w.exp_m1(x);
        return [w.add(excess, w.one()), excess];
    }
    let exp = w.exp(x);
    [exp, w.sub(exp, w.one())]
}

/// The hyperbolic sine, and `e^|x|`.
#[inline(always)]
pub(crate) fn sinh_and_exp<C: Calculator>(w: &C, x: C::Value) -> [C::Value; 2] {
    let one = w.one();
    let (difference, exp) = if w.is_below(x, -3) {
        // With m = e^|x| - 1, the term 1 - e^-|x| is m / (m + 1).
        let m = w.exp_m1(x.abs());
        let exp = w.add(m, one);
        (w.add(m, w.div(m, exp)), exp)
    } else {
        let exp = w.exp(x.abs());
        (w.sub(exp, w.div(one, exp)), exp)
    };
    [difference.scaled(-1).times_sign_of(x), exp]
}
