// Written by `cargo xtask generate`. Do not edit.

//! Reduction tables, laid out as `elemfn_plan::table::Table` describes.
//!
//! Each is a static of its own, so that the linker drops those that a program does not use.

/// Bytes that start on a cache line.
#[repr(C, align(64))]
pub struct Aligned<const BYTES: usize>(pub [u8; BYTES]);

/// `AtanGap` at `t = k / 2^6`, for `k < 64`.
pub static ATAN_GAP_6_W76: Aligned<38976> = Aligned(*include_bytes!("atan_gap_6_w76.bin"));

/// `Cos` at `t = k / 2^6`, for `k < 64`.
pub static COS_6_W76: Aligned<38976> = Aligned(*include_bytes!("cos_6_w76.bin"));

/// `CosFactor` at `t = k / 2^6`, for `k < 64`.
pub static COS_FACTOR_6_W1: Aligned<576> = Aligned(*include_bytes!("cos_factor_6_w1.bin"));

/// `Exp` at `t = k / 2^6`, for `k < 64`.
pub static EXP_6_W76: Aligned<39488> = Aligned(*include_bytes!("exp_6_w76.bin"));

/// `ExpFactor` at `t = k / 2^6`, for `k < 64`.
pub static EXP_FACTOR_6_W1: Aligned<1088> = Aligned(*include_bytes!("exp_factor_6_w1.bin"));

/// `ExpFactorGap` at `t = k / 2^6`, for `k < 64`.
pub static EXP_FACTOR_GAP_6_W76: Aligned<38976> = Aligned(*include_bytes!("exp_factor_gap_6_w76.bin"));

/// `LogFactor` at `t = k / 2^6`, for `k < 64`.
pub static LOG_FACTOR_6_W1: Aligned<576> = Aligned(*include_bytes!("log_factor_6_w1.bin"));

/// `LogFactorLog` at `t = k / 2^6`, for `k < 64`.
pub static LOG_FACTOR_LOG_6_W76: Aligned<38976> = Aligned(*include_bytes!("log_factor_log_6_w76.bin"));

/// `LogGap` at `t = k / 2^6`, for `k < 64`.
pub static LOG_GAP_6_W76: Aligned<38976> = Aligned(*include_bytes!("log_gap_6_w76.bin"));

/// `Normaliser` at `t = k / 2^6`, for `k < 64`.
pub static NORMALISER_6_W1: Aligned<576> = Aligned(*include_bytes!("normaliser_6_w1.bin"));

/// `Sin` at `t = k / 2^6`, for `k < 64`.
pub static SIN_6_W76: Aligned<38976> = Aligned(*include_bytes!("sin_6_w76.bin"));

/// `SinFactor` at `t = k / 2^6`, for `k < 64`.
pub static SIN_FACTOR_6_W1: Aligned<576> = Aligned(*include_bytes!("sin_factor_6_w1.bin"));

/// `TurnGap` at `t = k / 2^6`, for `k < 64`.
pub static TURN_GAP_6_W76: Aligned<38976> = Aligned(*include_bytes!("turn_gap_6_w76.bin"));

/// Every table by name, for the prover.
pub static ALL: &[(&str, &[u8])] = &[
    ("ATAN_GAP_6_W76", &ATAN_GAP_6_W76.0),
    ("COS_6_W76", &COS_6_W76.0),
    ("COS_FACTOR_6_W1", &COS_FACTOR_6_W1.0),
    ("EXP_6_W76", &EXP_6_W76.0),
    ("EXP_FACTOR_6_W1", &EXP_FACTOR_6_W1.0),
    ("EXP_FACTOR_GAP_6_W76", &EXP_FACTOR_GAP_6_W76.0),
    ("LOG_FACTOR_6_W1", &LOG_FACTOR_6_W1.0),
    ("LOG_FACTOR_LOG_6_W76", &LOG_FACTOR_LOG_6_W76.0),
    ("LOG_GAP_6_W76", &LOG_GAP_6_W76.0),
    ("NORMALISER_6_W1", &NORMALISER_6_W1.0),
    ("SIN_6_W76", &SIN_6_W76.0),
    ("SIN_FACTOR_6_W1", &SIN_FACTOR_6_W1.0),
    ("TURN_GAP_6_W76", &TURN_GAP_6_W76.0),
];
