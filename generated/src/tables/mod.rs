// Written by `cargo xtask generate`. Do not edit.

//! Reduction tables, laid out as `elemfn_plan::table::Table` describes.
//!
//! Each is a static of its own, so that the linker drops those that a program does not use.

/// Bytes that start on a cache line.
#[repr(C, align(64))]
pub struct Aligned<const BYTES: usize>(pub [u8; BYTES]);

/// `AtanGap` at `t = k / 2^11`, for `k < 38`.
pub static ATAN_GAP_11_W74: Aligned<22560> = Aligned(*include_bytes!("atan_gap_11_w74.bin"));

/// `AtanGap` at `t = k / 2^14`, for `k < 162`.
pub static ATAN_GAP_14_W10: Aligned<13024> = Aligned(*include_bytes!("atan_gap_14_w10.bin"));

/// `AtanGap` at `t = k / 2^16`, for `k < 38`.
pub static ATAN_GAP_16_W74: Aligned<22560> = Aligned(*include_bytes!("atan_gap_16_w74.bin"));

/// `AtanGap` at `t = k / 2^21`, for `k < 192`.
pub static ATAN_GAP_21_W10: Aligned<15424> = Aligned(*include_bytes!("atan_gap_21_w10.bin"));

/// `AtanGap` at `t = k / 2^21`, for `k < 38`.
pub static ATAN_GAP_21_W74: Aligned<22560> = Aligned(*include_bytes!("atan_gap_21_w74.bin"));

/// `AtanGap` at `t = k / 2^27`, for `k < 101`.
pub static ATAN_GAP_27_W10: Aligned<8144> = Aligned(*include_bytes!("atan_gap_27_w10.bin"));

/// `AtanGap` at `t = k / 2^27`, for `k < 75`.
pub static ATAN_GAP_27_W74: Aligned<44464> = Aligned(*include_bytes!("atan_gap_27_w74.bin"));

/// `AtanGap` at `t = k / 2^33`, for `k < 86`.
pub static ATAN_GAP_33_W10: Aligned<6944> = Aligned(*include_bytes!("atan_gap_33_w10.bin"));

/// `AtanGap` at `t = k / 2^33`, for `k < 81`.
pub static ATAN_GAP_33_W74: Aligned<48016> = Aligned(*include_bytes!("atan_gap_33_w74.bin"));

/// `AtanGap` at `t = k / 2^38`, for `k < 41`.
pub static ATAN_GAP_38_W74: Aligned<24336> = Aligned(*include_bytes!("atan_gap_38_w74.bin"));

/// `AtanGap` at `t = k / 2^43`, for `k < 38`.
pub static ATAN_GAP_43_W74: Aligned<22560> = Aligned(*include_bytes!("atan_gap_43_w74.bin"));

/// `AtanGap` at `t = k / 2^6`, for `k < 64`.
pub static ATAN_GAP_6_W74: Aligned<37952> = Aligned(*include_bytes!("atan_gap_6_w74.bin"));

/// `AtanGap` at `t = k / 2^7`, for `k < 128`.
pub static ATAN_GAP_7_W10: Aligned<10304> = Aligned(*include_bytes!("atan_gap_7_w10.bin"));

/// `Cos` at `t = k / 2^16`, for `k < 256`.
pub static COS_16_W10: Aligned<20544> = Aligned(*include_bytes!("cos_16_w10.bin"));

/// `Cos` at `t = k / 2^8`, for `k < 403`.
pub static COS_8_W10: Aligned<32304> = Aligned(*include_bytes!("cos_8_w10.bin"));

/// `CosFactor` at `t = k / 2^6`, for `k < 101`.
pub static COS_FACTOR_6_W1: Aligned<872> = Aligned(*include_bytes!("cos_factor_6_w1.bin"));

/// `CosFactor` at `t = k / 2^7`, for `k < 202`.
pub static COS_FACTOR_7_W1: Aligned<1680> = Aligned(*include_bytes!("cos_factor_7_w1.bin"));

/// `Exp` at `t = k / 2^8`, for `k < 256`.
pub static EXP_8_W5: Aligned<12352> = Aligned(*include_bytes!("exp_8_w5.bin"));

/// `ExpFactor` at `t = k / 2^6`, for `k < 64`.
pub static EXP_FACTOR_6_W1: Aligned<1088> = Aligned(*include_bytes!("exp_factor_6_w1.bin"));

/// `ExpFactor` at `t = k / 2^8`, for `k < 256`.
pub static EXP_FACTOR_8_W1: Aligned<4160> = Aligned(*include_bytes!("exp_factor_8_w1.bin"));

/// `ExpFactorGap` at `t = k / 2^6`, for `k < 64`.
pub static EXP_FACTOR_GAP_6_W74: Aligned<37952> = Aligned(*include_bytes!("exp_factor_gap_6_w74.bin"));

/// `ExpFactorGap` at `t = k / 2^8`, for `k < 256`.
pub static EXP_FACTOR_GAP_8_W10: Aligned<20544> = Aligned(*include_bytes!("exp_factor_gap_8_w10.bin"));

/// `ExpM1` at `t = k / 2^16`, for `k < 256`.
pub static EXP_M1_16_W5: Aligned<10304> = Aligned(*include_bytes!("exp_m1_16_w5.bin"));

/// `ExpM1` at `t = k / 2^24`, for `k < 256`.
pub static EXP_M1_24_W5: Aligned<10304> = Aligned(*include_bytes!("exp_m1_24_w5.bin"));

/// `HalfInverseRoot` at `t = k / 2^11`, for `k < 2048`.
pub static HALF_INVERSE_ROOT_11_W1: Aligned<16448> = Aligned(*include_bytes!("half_inverse_root_11_w1.bin"));

/// `HalfReciprocal` at `t = k / 2^11`, for `k < 2048`.
pub static HALF_RECIPROCAL_11_W1: Aligned<16448> = Aligned(*include_bytes!("half_reciprocal_11_w1.bin"));

/// `LogFactor` at `t = k / 2^6`, for `k < 64`.
pub static LOG_FACTOR_6_W1: Aligned<576> = Aligned(*include_bytes!("log_factor_6_w1.bin"));

/// `LogFactor` at `t = k / 2^8`, for `k < 256`.
pub static LOG_FACTOR_8_W1: Aligned<2112> = Aligned(*include_bytes!("log_factor_8_w1.bin"));

/// `LogFactorLog` at `t = k / 2^6`, for `k < 64`.
pub static LOG_FACTOR_LOG_6_W74: Aligned<37952> = Aligned(*include_bytes!("log_factor_log_6_w74.bin"));

/// `LogFactorLog` at `t = k / 2^8`, for `k < 256`.
pub static LOG_FACTOR_LOG_8_W10: Aligned<20544> = Aligned(*include_bytes!("log_factor_log_8_w10.bin"));

/// `LogGap` at `t = k / 2^11`, for `k < 38`.
pub static LOG_GAP_11_W74: Aligned<22560> = Aligned(*include_bytes!("log_gap_11_w74.bin"));

/// `LogGap` at `t = k / 2^15`, for `k < 152`.
pub static LOG_GAP_15_W10: Aligned<12224> = Aligned(*include_bytes!("log_gap_15_w10.bin"));

/// `LogGap` at `t = k / 2^16`, for `k < 57`.
pub static LOG_GAP_16_W74: Aligned<33808> = Aligned(*include_bytes!("log_gap_16_w74.bin"));

/// `LogGap` at `t = k / 2^21`, for `k < 36`.
pub static LOG_GAP_21_W74: Aligned<21376> = Aligned(*include_bytes!("log_gap_21_w74.bin"));

/// `LogGap` at `t = k / 2^22`, for `k < 227`.
pub static LOG_GAP_22_W10: Aligned<18224> = Aligned(*include_bytes!("log_gap_22_w10.bin"));

/// `LogGap` at `t = k / 2^27`, for `k < 69`.
pub static LOG_GAP_27_W74: Aligned<40912> = Aligned(*include_bytes!("log_gap_27_w74.bin"));

/// `LogGap` at `t = k / 2^28`, for `k < 69`.
pub static LOG_GAP_28_W10: Aligned<5584> = Aligned(*include_bytes!("log_gap_28_w10.bin"));

/// `LogGap` at `t = k / 2^33`, for `k < 35`.
pub static LOG_GAP_33_W10: Aligned<2864> = Aligned(*include_bytes!("log_gap_33_w10.bin"));

/// `LogGap` at `t = k / 2^33`, for `k < 69`.
pub static LOG_GAP_33_W74: Aligned<40912> = Aligned(*include_bytes!("log_gap_33_w74.bin"));

/// `LogGap` at `t = k / 2^38`, for `k < 35`.
pub static LOG_GAP_38_W74: Aligned<20784> = Aligned(*include_bytes!("log_gap_38_w74.bin"));

/// `LogGap` at `t = k / 2^40`, for `k < 137`.
pub static LOG_GAP_40_W10: Aligned<11024> = Aligned(*include_bytes!("log_gap_40_w10.bin"));

/// `LogGap` at `t = k / 2^43`, for `k < 35`.
pub static LOG_GAP_43_W74: Aligned<20784> = Aligned(*include_bytes!("log_gap_43_w74.bin"));

/// `LogGap` at `t = k / 2^47`, for `k < 137`.
pub static LOG_GAP_47_W10: Aligned<11024> = Aligned(*include_bytes!("log_gap_47_w10.bin"));

/// `LogGap` at `t = k / 2^48`, for `k < 35`.
pub static LOG_GAP_48_W74: Aligned<20784> = Aligned(*include_bytes!("log_gap_48_w74.bin"));

/// `LogGap` at `t = k / 2^53`, for `k < 35`.
pub static LOG_GAP_53_W74: Aligned<20784> = Aligned(*include_bytes!("log_gap_53_w74.bin"));

/// `LogGap` at `t = k / 2^59`, for `k < 69`.
pub static LOG_GAP_59_W74: Aligned<40912> = Aligned(*include_bytes!("log_gap_59_w74.bin"));

/// `LogGap` at `t = k / 2^65`, for `k < 69`.
pub static LOG_GAP_65_W74: Aligned<40912> = Aligned(*include_bytes!("log_gap_65_w74.bin"));

/// `Normaliser` at `t = k / 2^10`, for `k < 2048`.
pub static NORMALISER_10_W1: Aligned<16448> = Aligned(*include_bytes!("normaliser_10_w1.bin"));

/// `Sin` at `t = k / 2^16`, for `k < 256`.
pub static SIN_16_W10: Aligned<20544> = Aligned(*include_bytes!("sin_16_w10.bin"));

/// `Sin` at `t = k / 2^8`, for `k < 403`.
pub static SIN_8_W10: Aligned<32304> = Aligned(*include_bytes!("sin_8_w10.bin"));

/// `SinFactor` at `t = k / 2^6`, for `k < 101`.
pub static SIN_FACTOR_6_W1: Aligned<872> = Aligned(*include_bytes!("sin_factor_6_w1.bin"));

/// `SinFactor` at `t = k / 2^7`, for `k < 202`.
pub static SIN_FACTOR_7_W1: Aligned<1680> = Aligned(*include_bytes!("sin_factor_7_w1.bin"));

/// `TurnGap` at `t = k / 2^6`, for `k < 101`.
pub static TURN_GAP_6_W74: Aligned<59856> = Aligned(*include_bytes!("turn_gap_6_w74.bin"));

/// `TurnGap` at `t = k / 2^7`, for `k < 202`.
pub static TURN_GAP_7_W10: Aligned<16224> = Aligned(*include_bytes!("turn_gap_7_w10.bin"));

/// Every table by name, for the prover.
pub static ALL: &[(&str, &[u8])] = &[
    ("ATAN_GAP_11_W74", &ATAN_GAP_11_W74.0),
    ("ATAN_GAP_14_W10", &ATAN_GAP_14_W10.0),
    ("ATAN_GAP_16_W74", &ATAN_GAP_16_W74.0),
    ("ATAN_GAP_21_W10", &ATAN_GAP_21_W10.0),
    ("ATAN_GAP_21_W74", &ATAN_GAP_21_W74.0),
    ("ATAN_GAP_27_W10", &ATAN_GAP_27_W10.0),
    ("ATAN_GAP_27_W74", &ATAN_GAP_27_W74.0),
    ("ATAN_GAP_33_W10", &ATAN_GAP_33_W10.0),
    ("ATAN_GAP_33_W74", &ATAN_GAP_33_W74.0),
    ("ATAN_GAP_38_W74", &ATAN_GAP_38_W74.0),
    ("ATAN_GAP_43_W74", &ATAN_GAP_43_W74.0),
    ("ATAN_GAP_6_W74", &ATAN_GAP_6_W74.0),
    ("ATAN_GAP_7_W10", &ATAN_GAP_7_W10.0),
    ("COS_16_W10", &COS_16_W10.0),
    ("COS_8_W10", &COS_8_W10.0),
    ("COS_FACTOR_6_W1", &COS_FACTOR_6_W1.0),
    ("COS_FACTOR_7_W1", &COS_FACTOR_7_W1.0),
    ("EXP_8_W5", &EXP_8_W5.0),
    ("EXP_FACTOR_6_W1", &EXP_FACTOR_6_W1.0),
    ("EXP_FACTOR_8_W1", &EXP_FACTOR_8_W1.0),
    ("EXP_FACTOR_GAP_6_W74", &EXP_FACTOR_GAP_6_W74.0),
    ("EXP_FACTOR_GAP_8_W10", &EXP_FACTOR_GAP_8_W10.0),
    ("EXP_M1_16_W5", &EXP_M1_16_W5.0),
    ("EXP_M1_24_W5", &EXP_M1_24_W5.0),
    ("HALF_INVERSE_ROOT_11_W1", &HALF_INVERSE_ROOT_11_W1.0),
    ("HALF_RECIPROCAL_11_W1", &HALF_RECIPROCAL_11_W1.0),
    ("LOG_FACTOR_6_W1", &LOG_FACTOR_6_W1.0),
    ("LOG_FACTOR_8_W1", &LOG_FACTOR_8_W1.0),
    ("LOG_FACTOR_LOG_6_W74", &LOG_FACTOR_LOG_6_W74.0),
    ("LOG_FACTOR_LOG_8_W10", &LOG_FACTOR_LOG_8_W10.0),
    ("LOG_GAP_11_W74", &LOG_GAP_11_W74.0),
    ("LOG_GAP_15_W10", &LOG_GAP_15_W10.0),
    ("LOG_GAP_16_W74", &LOG_GAP_16_W74.0),
    ("LOG_GAP_21_W74", &LOG_GAP_21_W74.0),
    ("LOG_GAP_22_W10", &LOG_GAP_22_W10.0),
    ("LOG_GAP_27_W74", &LOG_GAP_27_W74.0),
    ("LOG_GAP_28_W10", &LOG_GAP_28_W10.0),
    ("LOG_GAP_33_W10", &LOG_GAP_33_W10.0),
    ("LOG_GAP_33_W74", &LOG_GAP_33_W74.0),
    ("LOG_GAP_38_W74", &LOG_GAP_38_W74.0),
    ("LOG_GAP_40_W10", &LOG_GAP_40_W10.0),
    ("LOG_GAP_43_W74", &LOG_GAP_43_W74.0),
    ("LOG_GAP_47_W10", &LOG_GAP_47_W10.0),
    ("LOG_GAP_48_W74", &LOG_GAP_48_W74.0),
    ("LOG_GAP_53_W74", &LOG_GAP_53_W74.0),
    ("LOG_GAP_59_W74", &LOG_GAP_59_W74.0),
    ("LOG_GAP_65_W74", &LOG_GAP_65_W74.0),
    ("NORMALISER_10_W1", &NORMALISER_10_W1.0),
    ("SIN_16_W10", &SIN_16_W10.0),
    ("SIN_8_W10", &SIN_8_W10.0),
    ("SIN_FACTOR_6_W1", &SIN_FACTOR_6_W1.0),
    ("SIN_FACTOR_7_W1", &SIN_FACTOR_7_W1.0),
    ("TURN_GAP_6_W74", &TURN_GAP_6_W74.0),
    ("TURN_GAP_7_W10", &TURN_GAP_7_W10.0),
];
