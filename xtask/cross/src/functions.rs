//! The one list of the functions under test.

/// Calls a macro with each function's type, its two methods on `BigFloat`, rug's method, and the
/// index of its second argument if it has one.
macro_rules! with_functions {
    ($callback:ident) => {
        $callback! {
            Exp exp exp_ball exp_ref;
            Log ln ln_ball ln_ref;
            Sin sin sin_ball sin_ref;
            Cos cos cos_ball cos_ref;
            Atan atan atan_ball atan_ref;
            Exp2 exp2 exp2_ball exp2_ref;
            Exp10 exp10 exp10_ball exp10_ref;
            Expm1 exp_m1 exp_m1_ball exp_m1_ref;
            Log2 log2 log2_ball log2_ref;
            Log10 log10 log10_ball log10_ref;
            Log1p ln_1p ln_1p_ball ln_1p_ref;
            Pow powf powf_ball pow [1];
            Cbrt cbrt cbrt_ball cbrt_ref;
            Hypot hypot hypot_ball hypot_ref [1];
            Tan tan tan_ball tan_ref;
            Asin asin asin_ball asin_ref;
            Acos acos acos_ball acos_ref;
            Atan2 atan2 atan2_ball atan2_ref [1];
            Sinh sinh sinh_ball sinh_ref;
            Cosh cosh cosh_ball cosh_ref;
            Tanh tanh tanh_ball tanh_ref;
            Asinh asinh asinh_ball asinh_ref;
            Acosh acosh acosh_ball acosh_ref;
            Atanh atanh atanh_ball atanh_ref;
        }
    };
}
