//! The methods and constants of the balls and their radii.

use elemfn::{Ball, Float, Radius, Round};
#[cfg(feature = "alloc")]
use elemfn::{BigBall, BigFloat, ParseError, Precision};
use std::cmp::Ordering;

fn always<const N: usize, const M: usize>() {
    items!(Radius {
        ZERO INFINITE: Radius;
        power_of_two: fn(i64) -> Radius;
        from_scaled: fn(u64, i64) -> Radius;
        to_scaled: fn(Radius) -> Option<(u64, i64)>;
        is_zero is_finite: fn(Radius) -> bool;
    });
    items!(Ball<N> {
        new: fn(Float<N>, Radius) -> Ball<N>;
        from_endpoints: fn(Float<N>, Float<N>) -> Ball<N>;
        midpoint lower upper: fn(&Ball<N>) -> Float<N>;
        radius: fn(&Ball<N>) -> Radius;
        is_exact is_indeterminate is_finite contains_zero: fn(&Ball<N>) -> bool;
        contains: fn(&Ball<N>, &Float<N>) -> bool;
        contains_ball overlaps: fn(&Ball<N>, &Ball<N>) -> bool;
        hull: fn(&Ball<N>, &Ball<N>) -> Ball<N>;
        intersection: fn(&Ball<N>, &Ball<N>) -> Option<Ball<N>>;
        resize<M>: fn(&Ball<N>) -> Ball<M>;
        abs sqrt exp exp2 exp10 exp_m1 ln log2 log10 ln_1p cbrt sin cos tan asin acos atan sinh cosh
        tanh asinh acosh atanh: fn(Ball<N>) -> Ball<N>;
        round<M>: fn(&Ball<N>, Round) -> Option<(Float<M>, Ordering)>;
        powi: fn(Ball<N>, i32) -> Ball<N>;
        sin_cos: fn(Ball<N>) -> (Ball<N>, Ball<N>);
        powf hypot atan2: fn(Ball<N>, Ball<N>) -> Ball<N>;
    });
}

#[cfg(feature = "alloc")]
fn with_alloc<const N: usize>() {
    items!(BigBall {
        new: fn(BigFloat, Radius) -> BigBall;
        from_endpoints: fn(&BigFloat, &BigFloat, Precision) -> BigBall;
        parse: fn(&str, Precision) -> Result<BigBall, ParseError>;
        midpoint: fn(&BigBall) -> &BigFloat;
        radius: fn(&BigBall) -> Radius;
        lower upper: fn(&BigBall, Precision) -> BigFloat;
        is_exact is_indeterminate is_finite contains_zero: fn(&BigBall) -> bool;
        contains: fn(&BigBall, &BigFloat) -> bool;
        contains_ball overlaps: fn(&BigBall, &BigBall) -> bool;
        hull add sub mul div powf hypot atan2: fn(&BigBall, &BigBall, Precision) -> BigBall;
        intersection: fn(&BigBall, &BigBall, Precision) -> Option<BigBall>;
        with_precision sqrt exp exp2 exp10 exp_m1 ln log2 log10 ln_1p cbrt sin cos tan asin acos
        atan sinh cosh tanh asinh acosh atanh: fn(&BigBall, Precision) -> BigBall;
        to_ball<N>: fn(&BigBall) -> Ball<N>;
        abs: fn(&BigBall) -> BigBall;
        round: fn(&BigBall, Precision, Round) -> Option<(BigFloat, Ordering)>;
        pi tau frac_1_pi e ln_2 ln_10 log2_e log10_e: fn(Precision) -> BigBall;
        powi: fn(&BigBall, i32, Precision) -> BigBall;
        sin_cos: fn(&BigBall, Precision) -> (BigBall, BigBall);
    });
}
