//! The reference of each function: the one list of the tests, the other platforms, the fuzzer and
//! the benchmarks. A test fails if the library has a function that is missing here.

/// Calls a macro with an entry for each function: whether it has a kernel, its type, its three
/// methods, rug's method, and the index of its second argument if it has one. Last come its
/// name at run time, and its inverse: the first argument that gives `y`, where the second is `b`.
macro_rules! with_functions {
    ($callback:ident) => {
        $callback! {
            kernel Exp exp exp_round exp_ball exp_ref [] ("exp", |y, _| y.ln());
            kernel Log ln ln_round ln_ball ln_ref [] ("log", |y, _| y.exp());
            kernel Sin sin sin_round sin_ball sin_ref [] ("sin", |y, _| y.asin());
            kernel Cos cos cos_round cos_ball cos_ref [] ("cos", |y, _| y.acos());
            kernel Atan atan atan_round atan_ball atan_ref [] ("atan", |y, _| y.tan());
            formula Exp2 exp2 exp2_round exp2_ball exp2_ref [] ("exp2", |y, _| y.log2());
            formula Exp10 exp10 exp10_round exp10_ball exp10_ref [] ("exp10", |y, _| y.log10());
            formula Expm1 exp_m1 exp_m1_round exp_m1_ball exp_m1_ref [] ("expm1", |y, _| y.ln_1p());
            formula Log2 log2 log2_round log2_ball log2_ref [] ("log2", |y, _| y.exp2());
            formula Log10 log10 log10_round log10_ball log10_ref [] ("log10", |y, _| y.exp10());
            formula Log1p ln_1p ln_1p_round ln_1p_ball ln_1p_ref [] ("log1p", |y, _| y.exp_m1());
            formula Pow powf powf_round powf_ball pow [1] ("pow", |y, b| (y.ln() / b).exp());
            formula Rsqrt rsqrt rsqrt_round rsqrt_ball recip_sqrt_ref [] ("rsqrt", |y, _| y.square().recip());
            formula Cbrt cbrt cbrt_round cbrt_ball cbrt_ref [] ("cbrt", |y, _| y.clone().square() * y);
            formula Hypot hypot hypot_round hypot_ball hypot_ref [1] ("hypot", |y, b| ((y.clone() - b) * (y + b)).sqrt());
            formula Tan tan tan_round tan_ball tan_ref [] ("tan", |y, _| y.atan());
            formula SinPi sin_pi sin_pi_round sin_pi_ball sin_pi_ref [] ("sinpi", |y, _| y.asin_pi());
            formula CosPi cos_pi cos_pi_round cos_pi_ball cos_pi_ref [] ("cospi", |y, _| y.acos_pi());
            formula TanPi tan_pi tan_pi_round tan_pi_ball tan_pi_ref [] ("tanpi", |y, _| y.atan_pi());
            formula Asin asin asin_round asin_ball asin_ref [] ("asin", |y, _| y.sin());
            formula Acos acos acos_round acos_ball acos_ref [] ("acos", |y, _| y.cos());
            formula Atan2 atan2 atan2_round atan2_ball atan2_ref [1] ("atan2", |y, b| y.tan() * b);
            formula Sinh sinh sinh_round sinh_ball sinh_ref [] ("sinh", |y, _| y.asinh());
            formula Cosh cosh cosh_round cosh_ball cosh_ref [] ("cosh", |y, _| y.acosh());
            formula Tanh tanh tanh_round tanh_ball tanh_ref [] ("tanh", |y, _| y.atanh());
            formula Asinh asinh asinh_round asinh_ball asinh_ref [] ("asinh", |y, _| y.sinh());
            formula Acosh acosh acosh_round acosh_ball acosh_ref [] ("acosh", |y, _| y.cosh());
            formula Atanh atanh atanh_round atanh_ball atanh_ref [] ("atanh", |y, _| y.tanh());
        }
    };
}
