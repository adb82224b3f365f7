//! The one list of the functions under test, here and on other platforms.

/// Calls a macro with an entry for each function: whether it has a kernel, its type, its two methods
/// on `BigFloat`, rug's method, and the index of its second argument if it has one.
macro_rules! with_functions {
    ($callback:ident) => {
        $callback! {
            kernel Exp exp exp_ball exp_ref [];
            kernel Log ln ln_ball ln_ref [];
            kernel Sin sin sin_ball sin_ref [];
            kernel Cos cos cos_ball cos_ref [];
            kernel Atan atan atan_ball atan_ref [];
            formula Exp2 exp2 exp2_ball exp2_ref [];
            formula Exp10 exp10 exp10_ball exp10_ref [];
            formula Expm1 exp_m1 exp_m1_ball exp_m1_ref [];
            formula Log2 log2 log2_ball log2_ref [];
            formula Log10 log10 log10_ball log10_ref [];
            formula Log1p ln_1p ln_1p_ball ln_1p_ref [];
            formula Pow powf powf_ball pow [1];
            formula Cbrt cbrt cbrt_ball cbrt_ref [];
            formula Hypot hypot hypot_ball hypot_ref [1];
            formula Tan tan tan_ball tan_ref [];
            formula Asin asin asin_ball asin_ref [];
            formula Acos acos acos_ball acos_ref [];
            formula Atan2 atan2 atan2_ball atan2_ref [1];
            formula Sinh sinh sinh_ball sinh_ref [];
            formula Cosh cosh cosh_ball cosh_ref [];
            formula Tanh tanh tanh_ball tanh_ref [];
            formula Asinh asinh asinh_ball asinh_ref [];
            formula Acosh acosh acosh_ball acosh_ref [];
            formula Atanh atanh atanh_ball atanh_ref [];
        }
    };
}
