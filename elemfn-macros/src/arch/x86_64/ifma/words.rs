//! Between 64-bit words and 52-bit limbs.

use super::{MASK, Printer, is_vector};
use crate::arch::x86_64::operands::{Address, K1, K1_OR_ZERO, OUTPUT};
use elemfn_plan::plan::Value;

impl Printer<'_> {
    fn bytes(&mut self, byte: impl Fn(i32) -> i32) -> Address {
        let word = |lane: i32| {
            u64::from_le_bytes(std::array::from_fn(|at| byte(8 * lane + at as i32) as u8))
        };
        self.scalar.asm.constant(&Vec::from_iter((0..8).map(word)))
    }

    /// Reads limbs from 64-bit words, `fraction` of which lie below the point. A table has room
    /// after its rows; for an input, `extent` is the words that may be read.
    pub(super) fn unpack(
        &mut self,
        value: Value,
        words: Address,
        fraction: usize,
        extent: Option<usize>,
    ) {
        let (schedule, window) = (self.scalar.schedule, self.scalar.schedule.window(value));
        let bit = |position: i32| schedule.bit(position, fraction);
        if !is_vector(schedule, value) {
            for position in window.positions() {
                let (from, to) =
                    (words.plus(bit(position) / 8), self.scalar.address(value, position));
                let (shift, mask) =
                    (bit(position) % 8, self.scalar.asm.constant(&[schedule.limb_mask()]));
                emit!(
                    self.text(),
                    "mov rcx, {from}",
                    "shr rcx, {shift}",
                    "and rcx, {mask}",
                    "mov {to}, rcx"
                );
            }
            return;
        }
        // Eight limbs are 52 bytes, so every vector has the same pattern.
        let phase = bit(window.low).rem_euclid(8);
        let picks = self.bytes(|byte| (phase + 52 * (byte / 8)) / 8 + byte % 8);
        let shifts = self
            .scalar
            .asm
            .constant(&Vec::from_iter((0..8).map(|lane| (phase as u64 + 52 * lane) % 8)));
        emit!(self.text(), "vmovdqa64 zmm30, {picks:64}", "vmovdqa64 zmm31, {shifts:64}");
        for position in window.positions().step_by(8) {
            let byte = bit(position).div_euclid(8);
            let (from, to) = (words.plus(byte), self.scalar.address(value, position));
            match extent
                .map(|words| -byte..8 * words as i32 - byte)
                .filter(|inside| inside.start > 0 || inside.end < 64)
            {
                Some(inside) => {
                    self.select(inside);
                    emit!(
                        self.text(),
                        "vmovdqu8 zmm25{K1_OR_ZERO}, {from:64}",
                        "vpermb zmm25, zmm30, zmm25"
                    );
                }
                None => emit!(self.text(), "vpermb zmm25, zmm30, {from:64}"),
            }
            let last = window.high - position < 8;
            if last {
                self.select(0..window.high - position);
            }
            let lanes = if last { K1_OR_ZERO } else { "" };
            emit!(
                self.text(),
                "vpsrlvq zmm25, zmm25, zmm31",
                "vpandq zmm25{lanes}, zmm25, {MASK}",
                "vmovdqa64 {to:64}, zmm25"
            );
        }
    }

    /// Packs pairs of limbs into 13 bytes each.
    pub(super) fn write(&mut self, value: Value, number: usize) {
        let schedule = self.scalar.schedule;
        let bytes = 8 * schedule.words() as i32;
        // The top byte of a limb is zero, which is what byte 7 picks.
        let even =
            self.bytes(
                |byte| if byte % 13 < 7 && byte < 52 { 16 * (byte / 13) + byte % 13 } else { 7 },
            );
        let odd = self.bytes(|byte| {
            if byte % 13 >= 6 && byte < 52 { 16 * (byte / 13) + 2 + byte % 13 } else { 7 }
        });
        emit!(
            self.text(),
            "mov rax, {OUTPUT}",
            "vmovdqa64 zmm30, {even:64}",
            "vmovdqa64 zmm31, {odd:64}"
        );
        // Start at an even position, which is on a byte, at or below the lowest word.
        let lowest = -2 * (8 * (bytes - 8) as u32).div_ceil(104) as i32;
        for position in (lowest..2).step_by(8) {
            let byte = schedule.bit(position, schedule.words() - 1) / 8;
            let to = Address("rax", bytes * number as i32 + byte);
            self.fetch(value, position);
            self.select(-byte..(bytes - byte).min(52));
            emit!(self.text(), "vpsllq zmm26, zmm25, 4", "vpermb zmm25, zmm30, zmm25");
            emit!(
                self.text(),
                "vpermb zmm26, zmm31, zmm26",
                "vporq zmm25, zmm25, zmm26",
                "vmovdqu8 {to:64}{K1}, zmm25"
            );
        }
    }
}
