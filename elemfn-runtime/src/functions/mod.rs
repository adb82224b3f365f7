//! The public forms of every function, all from one list.

#[macro_use]
mod forms;
mod sin_cos;
mod slices;

pub use sin_cos::SinCos;

functions! {
    /// The exponential function, `e^x`.
    Exp = EXP: exp, exp_round, exp_ball, (x / xs);
    /// The natural logarithm.
    Log = LOG: ln, ln_round, ln_ball, (x / xs);
    /// The sine of an angle in radians.
    Sin = SIN: sin, sin_round, sin_ball, (x / xs);
    /// The cosine of an angle in radians.
    Cos = COS: cos, cos_round, cos_ball, (x / xs);
    /// The inverse tangent, in `[-π/2, π/2]`.
    Atan = ATAN: atan, atan_round, atan_ball, (x / xs);
}
