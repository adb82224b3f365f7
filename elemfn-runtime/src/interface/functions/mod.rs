//! The public forms of every function, all from one list.

mod bare;
#[cfg(feature = "alloc")]
mod constants;
mod direct;
#[macro_use]
mod forms;
#[cfg(feature = "alloc")]
mod log_base;
#[cfg(feature = "rayon")]
mod parallel;
mod powi;
mod sin_cos;
mod slices;
#[cfg(feature = "rayon")]
mod threads;

pub use powi::Powi;
pub use sin_cos::SinCos;

functions! {
    /// The exponential function, `e^x`.
    Exp = EXP [Exp] direct Exp: exp, exp_round, exp_ball,
        (x / xs = 0.75) => "2.1170000166126746685453698";
    /// `2^x`.
    Exp2 = EXP2 [Exp]: exp2, exp2_round, exp2_ball,
        (x / xs = 0.75) => "1.6817928305074290860622510";
    /// `10^x`.
    Exp10 = EXP10 [Exp]: exp10, exp10_round, exp10_ball,
        (x / xs = 0.75) => "5.6234132519034908039495104";
    /// `e^x - 1`, accurate near zero.
    Expm1 = EXP_M1 [Exp]: exp_m1, exp_m1_round, exp_m1_ball,
        (x / xs = 0.75) => "1.1170000166126746685453698";
    /// The natural logarithm.
    Log = LOG [Log] direct Log: ln, ln_round, ln_ball,
        (x / xs = 0.75) => "-0.2876820724517809274392190";
    /// The logarithm to base 2.
    Log2 = LOG2 [Log]: log2, log2_round, log2_ball,
        (x / xs = 0.75) => "-0.4150374992788438185462611";
    /// The logarithm to base 10.
    Log10 = LOG10 [Log]: log10, log10_round, log10_ball,
        (x / xs = 0.75) => "-0.1249387366082999531324499";
    /// `log(1 + x)`, accurate near zero.
    Log1p = LOG_1P [Log]: ln_1p, ln_1p_round, ln_1p_ball,
        (x / xs = 0.75) => "0.5596157879354226862708885";
    /// `x^y`, with the special cases of C's `pow`. A negative `x` needs an integer `y`.
    Pow = POW [Exp, Log]: powf, powf_round, powf_ball,
        (x / xs = 0.75, y / ys = 1.25) => "0.6979536443265746992059141";
    /// The cube root.
    Cbrt = CBRT []: cbrt, cbrt_round, cbrt_ball,
        (x / xs = 0.75) => "0.9085602964160698294456059";
    /// `sqrt(x^2 + y^2)`, with no overflow on the way.
    Hypot = HYPOT []: hypot, hypot_round, hypot_ball,
        (x / xs = 0.75, y / ys = 1.25) => "1.4577379737113251177185382";
    /// The sine of an angle in radians.
    Sin = SIN [SinCos] direct Sin: sin, sin_round, sin_ball,
        (x / xs = 0.75) => "0.6816387600233341667332420";
    /// The cosine of an angle in radians.
    Cos = COS [SinCos] direct Cos: cos, cos_round, cos_ball,
        (x / xs = 0.75) => "0.7316888688738208863118388";
    /// The tangent of an angle in radians.
    Tan = TAN [SinCos]: tan, tan_round, tan_ball,
        (x / xs = 0.75) => "0.9315964599440724611652028";
    /// The inverse sine, in `[-π/2, π/2]`.
    Asin = ASIN [Atan]: asin, asin_round, asin_ball,
        (x / xs = 0.75) => "0.8480620789814810080529443";
    /// The inverse cosine, in `[0, π]`.
    Acos = ACOS [Atan]: acos, acos_round, acos_ball,
        (x / xs = 0.75) => "0.7227342478134156111783774";
    /// The inverse tangent, in `[-π/2, π/2]`.
    Atan = ATAN [Atan] direct Atan: atan, atan_round, atan_ball,
        (x / xs = 0.75) => "0.6435011087932843868028092";
    /// The angle of the point `(x, y)`, in `[-π, π]`. The first argument is `y`.
    Atan2 = ATAN2 [Atan]: atan2, atan2_round, atan2_ball,
        (y / ys = 0.75, x / xs = 1.25) => "0.5404195002705841554435784";
    /// The hyperbolic sine.
    Sinh = SINH [Exp]: sinh, sinh_round, sinh_ball,
        (x / xs = 0.75) => "0.8223167319358299807036616";
    /// The hyperbolic cosine.
    Cosh = COSH [Exp]: cosh, cosh_round, cosh_ball,
        (x / xs = 0.75) => "1.2946832846768446878417082";
    /// The hyperbolic tangent.
    Tanh = TANH [Exp]: tanh, tanh_round, tanh_ball,
        (x / xs = 0.75) => "0.6351489523872873192144344";
    /// The inverse hyperbolic sine.
    Asinh = ASINH [Log]: asinh, asinh_round, asinh_ball,
        (x / xs = 0.75) => "0.6931471805599453094172321";
    /// The inverse hyperbolic cosine.
    Acosh = ACOSH [Log]: acosh, acosh_round, acosh_ball,
        (x / xs = 1.75) => "1.1588103604299468117308730";
    /// The inverse hyperbolic tangent.
    Atanh = ATANH [Log]: atanh, atanh_round, atanh_ball,
        (x / xs = 0.75) => "0.9729550745276566525526764";
}
