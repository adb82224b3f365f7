//! What differs between the two kinds of vector.

use crate::arch::x86_64::operands::{Address, K1};
use std::ops::Range;

pub struct Instructions {
    /// As in `Code`.
    pub(super) back_end: &'static str,
    pub(super) has_ifma: bool,
    /// The name of a vector register, without its number, and its size.
    pub(super) vector: &'static str,
    pub(super) bytes: usize,
    pub(super) copy: &'static str,
    pub(super) and: &'static str,
    pub(super) or: &'static str,
    pub(super) xor: &'static str,
    /// The shift that takes the carry from a column. AVX2 has no signed one.
    pub(super) shift: &'static str,
    /// The columns of a sum that the lowest registers hold at once.
    pub(super) columns: i32,
    pub(super) multiplier: &'static str,
    pub(super) mask: &'static str,
    pub(super) carry: &'static str,
    pub(super) spare: &'static str,
}

pub const AVX512: Instructions = Instructions {
    back_end: "IFMA",
    has_ifma: true,
    vector: "zmm",
    bytes: 64,
    copy: "vmovdqu64",
    and: "vpandq",
    or: "vporq",
    xor: "vpxorq",
    shift: "vpsraq",
    columns: 28,
    multiplier: "zmm28",
    mask: "zmm29",
    carry: "zmm30",
    spare: "zmm31",
};

pub const AVX2: Instructions = Instructions {
    back_end: "ADX",
    has_ifma: false,
    vector: "ymm",
    bytes: 32,
    copy: "vmovdqu",
    and: "vpand",
    or: "vpor",
    xor: "vpxor",
    shift: "vpsrlq",
    columns: 12,
    multiplier: "ymm12",
    mask: "ymm13",
    carry: "ymm14",
    spare: "ymm15",
};

impl Instructions {
    /// Copies limbs to `rdi` from the rows at `rdx` plus the offsets in vector 0. The first limb
    /// starts `phase` bits into its byte. Without IFMA it changes `rsi`, `r9`, `r12` and `r13`.
    pub(super) fn gather(&self, text: &mut String, limbs: i32, phase: i32) {
        let &Self { vector: v, bytes, copy, and, mask, .. } = self;
        let store = |text: &mut String, limb: i32, shift: i32| {
            if shift > 0 {
                emit!(text, "vpsrlq {v}1, {v}1, {shift}");
            }
            let to = Address("rdi", bytes as i32 * limb);
            emit!(text, "{and} {v}2, {v}1, {mask}", "{copy} {to:bytes$}, {v}2");
        };
        if self.has_ifma {
            for limb in 0..limbs {
                let (byte, shift) = ((phase + 52 * limb) / 8, (phase + 52 * limb) % 8);
                emit!(
                    text,
                    "kxnorb k1, k0, k0",
                    "vpxor xmm1, xmm1, xmm1",
                    "vpgatherqq zmm1{K1}, qword ptr [rdx+zmm0+{byte}]"
                );
                store(text, limb, shift);
            }
            return;
        }
        // Many processors gather slowly, so four plain loads fetch each pair of limbs.
        emit!(text, "vextracti128 xmm1, ymm0, 1");
        emit!(
            text,
            "vmovq rsi, xmm0",
            "vpextrq r9, xmm0, 1",
            "vmovq r12, xmm1",
            "vpextrq r13, xmm1, 1"
        );
        for limb in (0..limbs).step_by(2) {
            let byte = 7 * limb / 2;
            emit!(
                text,
                "vmovq xmm1, qword ptr [rdx+rsi+{byte}]",
                "vmovhps xmm1, xmm1, qword ptr [rdx+r9+{byte}]"
            );
            emit!(
                text,
                "vmovq xmm2, qword ptr [rdx+r12+{byte}]",
                "vmovhps xmm2, xmm2, qword ptr [rdx+r13+{byte}]"
            );
            emit!(text, "vinserti128 ymm1, ymm1, xmm2, 1");
            store(text, limb, phase);
            if limb + 1 < limbs {
                store(text, limb + 1, 28);
            }
        }
    }

    /// Adds the multiplier times the limbs at `rsi`, the first of which belongs to register 0.
    ///
    /// IFMA adds the two halves of a product to two columns. AVX2 adds it whole, so it needs a high
    /// half only for the product from below the window.
    pub(super) fn row(&self, text: &mut String, lows: Range<i32>, highs: Range<i32>) {
        let &Self { multiplier, spare, .. } = self;
        for column in lows {
            match self.has_ifma {
                true => emit!(
                    text,
                    "vpmadd52luq zmm{column}, {multiplier}, zmmword ptr [rsi+64*{column}]"
                ),
                false => emit!(
                    text,
                    "vpmuludq {spare}, {multiplier}, ymmword ptr [rsi+32*{column}]",
                    "vpaddq ymm{column}, ymm{column}, {spare}"
                ),
            }
        }
        for column in highs {
            match self.has_ifma {
                true => emit!(
                    text,
                    "vpmadd52huq zmm{column}, {multiplier}, zmmword ptr [rsi+64*{column}-64]"
                ),
                false => emit!(
                    text,
                    "vpmuludq {spare}, {multiplier}, ymmword ptr [rsi-32]",
                    "vpsrlq {spare}, {spare}, 28",
                    "vpaddq ymm0, ymm0, {spare}"
                ),
            }
        }
    }
}
