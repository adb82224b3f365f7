//! The methods and constants of the numbers.

#[cfg(feature = "alloc")]
use elemfn::{BigBall, BigFloat};
use elemfn::{ExactValue, Float, Parts, Precision, PrimitiveInteger, Round};
use elemfn::{IntegerError, ParseError, PartsError, PrecisionError};
use std::cmp::Ordering;
use std::num::FpCategory;

fn always<const N: usize, const M: usize, X: ExactValue, I: PrimitiveInteger>() {
    items!(Precision {
        MIN MAX: Precision;
        bits: fn(u32) -> Result<Precision, PrecisionError>;
        get: fn(Precision) -> u32;
    });
    items!(Float<N> {
        add_round sub_round mul_round div_round rem_round remainder_round rem_euclid_round:
            fn(Float<N>, Float<N>, Round) -> (Float<N>, Ordering);
        recip sqrt next_up next_down to_degrees to_radians abs signum floor ceil trunc round
        round_ties_even fract: fn(Float<N>) -> Float<N>;
        sqrt_round round_to_integer: fn(Float<N>, Round) -> (Float<N>, Ordering);
        mul_add clamp: fn(Float<N>, Float<N>, Float<N>) -> Float<N>;
        mul_add_round: fn(Float<N>, Float<N>, Float<N>, Round) -> (Float<N>, Ordering);
        remainder rem_euclid min max midpoint div_euclid copysign:
            fn(Float<N>, Float<N>) -> Float<N>;
        scale: fn(Float<N>, i64) -> Float<N>;
        scale_round: fn(Float<N>, i64, Round) -> (Float<N>, Ordering);
        total_cmp: fn(&Float<N>, &Float<N>) -> Ordering;
        ZERO ONE INFINITY NEG_INFINITY NAN MAX MIN MIN_POSITIVE EPSILON PI TAU E EULER_GAMMA
        GOLDEN_RATIO SQRT_2 FRAC_1_SQRT_2 FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8
        FRAC_1_PI FRAC_2_PI FRAC_2_SQRT_PI LN_2 LN_10 LOG2_E LOG2_10 LOG10_E LOG10_2: Float<N>;
        RADIX MANTISSA_DIGITS DIGITS: u32;
        MAX_EXP MIN_EXP: i32;
        to_parts: fn(Float<N>) -> Parts<[u64; N]>;
        from_parts: fn(Parts<[u64; N]>) -> Result<Float<N>, PartsError>;
        from_scaled: fn(bool, &[u64], i64, Round) -> (Float<N>, Ordering);
        from_round: fn(X, Round) -> (Float<N>, Ordering);
        resize<M>: fn(Float<N>) -> Float<M>;
        from_binary128: fn(u128, Round) -> (Float<N>, Ordering);
        to_f64: fn(Float<N>) -> f64;
        to_f64_round: fn(Float<N>, Round) -> (f64, Ordering);
        to_f32: fn(Float<N>) -> f32;
        to_f32_round: fn(Float<N>, Round) -> (f32, Ordering);
        to_binary128_round: fn(Float<N>, Round) -> (u128, Ordering);
        to_int_round<I>: fn(Float<N>, Round) -> Result<(I, Ordering), IntegerError>;
        classify: fn(Float<N>) -> FpCategory;
        is_nan is_infinite is_zero is_finite is_normal is_integer is_sign_positive is_sign_negative:
            fn(Float<N>) -> bool;
        exponent: fn(Float<N>) -> Option<i32>;
        parse: fn(&str, Round) -> Result<Float<N>, ParseError>;
        parse_with_side: fn(&str, Round) -> Result<(Float<N>, Ordering), ParseError>;
        PRECISION: Precision;
    });
}

#[cfg(feature = "alloc")]
fn with_alloc<const N: usize, X: ExactValue, I: PrimitiveInteger>() {
    items!(Float<N> {
        log powf hypot atan2: fn(Float<N>, Float<N>) -> Float<N>;
        powi: fn(Float<N>, i32) -> Float<N>;
        powi_round: fn(Float<N>, i32, Round) -> (Float<N>, Ordering);
        sin_cos: fn(Float<N>) -> (Float<N>, Float<N>);
        sin_cos_round: fn(Float<N>, Round) -> ((Float<N>, Ordering), (Float<N>, Ordering));
        exp exp2 exp10 exp_m1 ln log2 log10 ln_1p cbrt sin cos tan asin acos atan sinh cosh tanh
        asinh acosh atanh: fn(Float<N>) -> Float<N>;
        exp_round exp2_round exp10_round exp_m1_round ln_round log2_round log10_round ln_1p_round
        cbrt_round sin_round cos_round tan_round asin_round acos_round atan_round sinh_round
        cosh_round tanh_round asinh_round acosh_round atanh_round:
            fn(Float<N>, Round) -> (Float<N>, Ordering);
        powf_round hypot_round atan2_round: fn(Float<N>, Float<N>, Round) -> (Float<N>, Ordering);
    });
    items!(BigFloat {
        add sub mul div rem remainder rem_euclid powf hypot atan2:
            fn(&BigFloat, &BigFloat, Precision, Round) -> (BigFloat, Ordering);
        recip sqrt exp exp2 exp10 exp_m1 ln log2 log10 ln_1p cbrt sin cos tan asin acos atan sinh
        cosh tanh asinh acosh atanh: fn(&BigFloat, Precision, Round) -> (BigFloat, Ordering);
        mul_add: fn(&BigFloat, &BigFloat, &BigFloat, Precision, Round) -> (BigFloat, Ordering);
        scale: fn(&BigFloat, i64, Precision, Round) -> (BigFloat, Ordering);
        next_up next_down abs signum floor ceil trunc round round_ties_even fract:
            fn(&BigFloat) -> BigFloat;
        total_cmp: fn(&BigFloat, &BigFloat) -> Ordering;
        min max: for<'a> fn(&'a BigFloat, &'a BigFloat) -> &'a BigFloat;
        to_parts: fn(&BigFloat) -> Parts<&[u64]>;
        from_parts: fn(Parts<&[u64]>, Precision) -> Result<BigFloat, PartsError>;
        from_scaled: fn(bool, &[u64], i64, Precision, Round) -> (BigFloat, Ordering);
        from_round: fn(X, Precision, Round) -> (BigFloat, Ordering);
        from_binary128: fn(u128, Precision, Round) -> (BigFloat, Ordering);
        to_f64: fn(&BigFloat) -> f64;
        to_f64_round: fn(&BigFloat, Round) -> (f64, Ordering);
        to_f32: fn(&BigFloat) -> f32;
        to_f32_round: fn(&BigFloat, Round) -> (f32, Ordering);
        to_binary128_round: fn(&BigFloat, Round) -> (u128, Ordering);
        to_int_round<I>: fn(&BigFloat, Round) -> Result<(I, Ordering), IntegerError>;
        classify: fn(&BigFloat) -> FpCategory;
        is_nan is_infinite is_zero is_finite is_normal is_integer is_sign_positive is_sign_negative:
            fn(&BigFloat) -> bool;
        exponent: fn(&BigFloat) -> Option<i32>;
        copysign: fn(&BigFloat, &BigFloat) -> BigFloat;
        round_to_integer: fn(&BigFloat, Round) -> (BigFloat, Ordering);
        parse: fn(&str, Precision, Round) -> Result<BigFloat, ParseError>;
        parse_with_side: fn(&str, Precision, Round) -> Result<(BigFloat, Ordering), ParseError>;
        precision: fn(&BigFloat) -> Precision;
        pi tau frac_1_pi e ln_2 ln_10 log2_e log10_e: fn(Precision, Round) -> (BigFloat, Ordering);
        powi: fn(&BigFloat, i32, Precision, Round) -> (BigFloat, Ordering);
        powi_ball: fn(&BigFloat, i32, Precision) -> BigBall;
        sin_cos: fn(&BigFloat, Precision, Round) -> ((BigFloat, Ordering), (BigFloat, Ordering));
        sin_cos_ball: fn(&BigFloat, Precision) -> (BigBall, BigBall);
        exp_ball exp2_ball exp10_ball exp_m1_ball ln_ball log2_ball log10_ball ln_1p_ball cbrt_ball
        sin_ball cos_ball tan_ball asin_ball acos_ball atan_ball sinh_ball cosh_ball tanh_ball
        asinh_ball acosh_ball atanh_ball: fn(&BigFloat, Precision) -> BigBall;
        powf_ball hypot_ball atan2_ball: fn(&BigFloat, &BigFloat, Precision) -> BigBall;
    });
}
