//! Seeded numbers.

use super::convert::assemble;
use elemfn::Parts;
use rug::Float as Mpfr;

/// A seeded source of inputs (SplitMix64).
pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    /// An integer in `low..=high`.
    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        low + (self.word() % (high.abs_diff(low) + 1)) as i64
    }

    pub fn one_in(&mut self, n: u64) -> bool {
        self.word().is_multiple_of(n)
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.between(0, choices.len() as i64 - 1) as usize].clone()
    }

    /// Words whose bits are uniform, or half the time a few long runs of ones and zeros.
    pub fn words(&mut self, length: usize) -> Vec<u64> {
        if length == 0 || self.one_in(2) {
            return (0..length).map(|_| self.word()).collect();
        }
        let mut words = vec![self.pick(&[0, u64::MAX]); length];
        for _ in 0..self.between(0, 5) {
            let index = self.between(0, length as i64 - 1) as usize;
            let anywhere = self.between(0, 63);
            words[index] ^= (1 << self.pick(&[0, 1, 63, anywhere, anywhere])) - 1;
            words[..index].iter_mut().for_each(|word| *word = !*word);
        }
        words
    }

    /// A number of either sign with that exponent, and a significand like [`Self::words`].
    pub fn number(&mut self, bits: u32, exponent: i32) -> Mpfr {
        let mut significand = self.words(bits.div_ceil(64) as usize);
        significand[0] &= u64::MAX << (bits.wrapping_neg() % 64);
        *significand.last_mut().unwrap() |= 1 << 63;
        assemble(
            Parts::Normal { negative: self.one_in(2), exponent, significand: &significand },
            bits,
        )
    }

    /// A number like [`Self::number`] with an exponent in `low..=high`.
    pub fn number_between(&mut self, bits: u32, low: i32, high: i32) -> Mpfr {
        let exponent = self.between(low.into(), high.into());
        self.number(bits, exponent as i32)
    }
}
