//! The functions of this release that take one or two numbers and give one.

/// Calls a macro with an entry for each function: its type, its three methods, and the index of
/// its second argument if it has one.
macro_rules! with_functions {
    ($callback:ident) => {
        $callback! {
            Exp exp exp_round exp_ball [];
            Exp2 exp2 exp2_round exp2_ball [];
            Exp10 exp10 exp10_round exp10_ball [];
            Expm1 exp_m1 exp_m1_round exp_m1_ball [];
            Log ln ln_round ln_ball [];
            Log2 log2 log2_round log2_ball [];
            Log10 log10 log10_round log10_ball [];
            Log1p ln_1p ln_1p_round ln_1p_ball [];
            Pow powf powf_round powf_ball [1];
            Cbrt cbrt cbrt_round cbrt_ball [];
            Hypot hypot hypot_round hypot_ball [1];
            Sin sin sin_round sin_ball [];
            Cos cos cos_round cos_ball [];
            Tan tan tan_round tan_ball [];
            Asin asin asin_round asin_ball [];
            Acos acos acos_round acos_ball [];
            Atan atan atan_round atan_ball [];
            Atan2 atan2 atan2_round atan2_ball [1];
            Sinh sinh sinh_round sinh_ball [];
            Cosh cosh cosh_round cosh_ball [];
            Tanh tanh tanh_round tanh_ball [];
            Asinh asinh asinh_round asinh_ball [];
            Acosh acosh acosh_round acosh_ball [];
            Atanh atanh atanh_round atanh_ball [];
        }
    };
}
