//! The one list of functions. Their types and methods, the catalogue and the command follow from it.

use super::forms::Row;
use crate::{Ball, Float, Round};
#[cfg(feature = "alloc")]
use {
    super::catalogue::Function,
    crate::{BigBall, BigFloat, Precision},
    core::cmp::Ordering,
};

functions! {
    /// The exponential function, `e^x`.
    Exp ["exp"] = [EXP] first Exp rough Exp: exp, exp_round, exp_ball,
        (x / xs = 0.75) => value / results = "2.1170000166126746685453698";
    /// `2^x`.
    Exp2 ["exp2"] = [EXP2] rough Exp2: exp2, exp2_round, exp2_ball,
        (x / xs = 0.75) => value / results = "1.6817928305074290860622510";
    /// `10^x`.
    Exp10 ["exp10"] = [EXP10] rough Exp10: exp10, exp10_round, exp10_ball,
        (x / xs = 0.75) => value / results = "5.6234132519034908039495104";
    /// `e^x - 1`, accurate near zero.
    Expm1 ["expm1"] = [EXP_M1] rough Expm1: exp_m1, exp_m1_round, exp_m1_ball,
        (x / xs = 0.75) => value / results = "1.1170000166126746685453698";
    /// The natural logarithm.
    Log ["log", "ln"] = [LOG] first Log rough Log: ln, ln_round, ln_ball,
        (x / xs = 0.75) => value / results = "-0.2876820724517809274392190";
    /// The logarithm to base 2.
    Log2 ["log2"] = [LOG2] rough Log2: log2, log2_round, log2_ball,
        (x / xs = 0.75) => value / results = "-0.4150374992788438185462611";
    /// The logarithm to base 10.
    Log10 ["log10"] = [LOG10] rough Log10: log10, log10_round, log10_ball,
        (x / xs = 0.75) => value / results = "-0.1249387366082999531324499";
    /// `log(1 + x)`, accurate near zero.
    Log1p ["log1p"] = [LOG_1P] rough Log1p: ln_1p, ln_1p_round, ln_1p_ball,
        (x / xs = 0.75) => value / results = "0.5596157879354226862708885";
    /// `x^y`, with the special cases of C's `pow`. A negative `x` needs an integer `y`.
    Pow ["pow"] = [POW] rough Pow: powf, powf_round, powf_ball,
        (x / xs = 0.75, y / ys = 1.25) => value / results = "0.6979536443265746992059141";
    /// `x^n` for an integer `n`, rounded once. [`Pow`] takes larger integers.
    Powi = [POW]: powi, powi_round, powi_ball,
        (x / xs = 0.75; n = -3) => value / results = "2.3703703703703703703703704";
    /// `1 / sqrt(x)`, rounded once. It is plus infinity at both zeros.
    Rsqrt ["rsqrt"] = [RSQRT] rough Rsqrt: rsqrt, rsqrt_round, rsqrt_ball,
        (x / xs = 0.75) => value / results = "1.1547005383792515290182976";
    /// The cube root.
    Cbrt ["cbrt"] = [CBRT] first Cbrt: cbrt, cbrt_round, cbrt_ball,
        (x / xs = 0.75) => value / results = "0.9085602964160698294456059";
    /// `sqrt(x^2 + y^2)`, with no overflow on the way.
    Hypot ["hypot"] = [HYPOT] rough Hypot: hypot, hypot_round, hypot_ball,
        (x / xs = 0.75, y / ys = 1.25) => value / results = "1.4577379737113251177185382";
    /// The sine of an angle in radians.
    Sin ["sin"] = [SIN] first Sin rough Sin: sin, sin_round, sin_ball,
        (x / xs = 0.75) => value / results = "0.6816387600233341667332420";
    /// The cosine of an angle in radians.
    Cos ["cos"] = [COS] first Cos rough Cos: cos, cos_round, cos_ball,
        (x / xs = 0.75) => value / results = "0.7316888688738208863118388";
    /// The sine and the cosine of an angle in radians, in that order.
    SinCos ["sincos"] = [SIN, COS] together SIN_COS first SinCos rough SinCos: sin_cos, sin_cos_round, sin_cos_ball,
        (x / xs = 0.75) => sine / sines = "0.6816387600233341667332420",
            cosine / cosines = "0.7316888688738208863118388";
    /// The tangent of an angle in radians.
    Tan ["tan"] = [TAN] rough Tan: tan, tan_round, tan_ball,
        (x / xs = 0.75) => value / results = "0.9315964599440724611652028";
    /// `sin(πx)`: the sine of an angle in half turns, of any size.
    SinPi ["sinpi"] = [SIN_PI]: sin_pi, sin_pi_round, sin_pi_ball,
        (x / xs = 0.75) => value / results = "0.7071067811865475244008444";
    /// `cos(πx)`: the cosine of an angle in half turns, of any size.
    CosPi ["cospi"] = [COS_PI]: cos_pi, cos_pi_round, cos_pi_ball,
        (x / xs = 0.75) => value / results = "-0.7071067811865475244008444";
    /// `tan(πx)`: the tangent of an angle in half turns, of any size.
    TanPi ["tanpi"] = [TAN_PI]: tan_pi, tan_pi_round, tan_pi_ball,
        (x / xs = 0.375) => value / results = "2.4142135623730950488016887";
    /// The inverse sine, in `[-π/2, π/2]`.
    Asin ["asin"] = [ASIN] rough Asin: asin, asin_round, asin_ball,
        (x / xs = 0.75) => value / results = "0.8480620789814810080529443";
    /// The inverse cosine, in `[0, π]`.
    Acos ["acos"] = [ACOS] rough Acos: acos, acos_round, acos_ball,
        (x / xs = 0.75) => value / results = "0.7227342478134156111783774";
    /// The inverse tangent, in `[-π/2, π/2]`.
    Atan ["atan"] = [ATAN] first Atan rough Atan: atan, atan_round, atan_ball,
        (x / xs = 0.75) => value / results = "0.6435011087932843868028092";
    /// The angle of the point `(x, y)`, in `[-π, π]`. The first argument is `y`.
    Atan2 ["atan2"] = [ATAN2] rough Atan2: atan2, atan2_round, atan2_ball,
        (y / ys = 0.75, x / xs = 1.25) => value / results = "0.5404195002705841554435784";
    /// The hyperbolic sine.
    Sinh ["sinh"] = [SINH] rough Sinh: sinh, sinh_round, sinh_ball,
        (x / xs = 0.75) => value / results = "0.8223167319358299807036616";
    /// The hyperbolic cosine.
    Cosh ["cosh"] = [COSH] rough Cosh: cosh, cosh_round, cosh_ball,
        (x / xs = 0.75) => value / results = "1.2946832846768446878417082";
    /// The hyperbolic tangent.
    Tanh ["tanh"] = [TANH] rough Tanh: tanh, tanh_round, tanh_ball,
        (x / xs = 0.75) => value / results = "0.6351489523872873192144344";
    /// The inverse hyperbolic sine.
    Asinh ["asinh"] = [ASINH] rough Asinh: asinh, asinh_round, asinh_ball,
        (x / xs = 0.75) => value / results = "0.6931471805599453094172321";
    /// The inverse hyperbolic cosine.
    Acosh ["acosh"] = [ACOSH] rough Acosh: acosh, acosh_round, acosh_ball,
        (x / xs = 1.75) => value / results = "1.1588103604299468117308730";
    /// The inverse hyperbolic tangent.
    Atanh ["atanh"] = [ATANH] rough Atanh: atanh, atanh_round, atanh_ball,
        (x / xs = 0.75) => value / results = "0.9729550745276566525526764";
}
