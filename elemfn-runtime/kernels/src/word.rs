//! A 64-bit word of one number, or of several side by side, so that code around the kernels is
//! written once for single values and for lanes.

use core::ops::{BitAnd, BitOr, BitXor, Not, Shl, Shr};

/// The length of [`Word::ZEROS`]: the words of a call of a kernel, and some guard words.
pub(crate) const ZERO_COUNT: usize = crate::LaneKernel::MOST_WORDS + 10;

/// One 64-bit word in each lane. Arithmetic wraps.
pub trait Word:
    Copy
    + 'static
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    /// A truth value in each lane.
    type Mask: Copy
        + BitAnd<Output = Self::Mask>
        + BitOr<Output = Self::Mask>
        + Not<Output = Self::Mask>;
    /// The words of the lanes, in memory.
    type Array: Copy + core::ops::Index<usize, Output = u64>;
    /// The number of lanes.
    const LANES: usize;
    /// 0 in every lane.
    const ZERO: Self;
    /// Zeros to copy from: a few more than any call of a kernel has words.
    const ZEROS: &'static [Self];

    /// The same word in every lane.
    fn splat(word: u64) -> Self;
    /// The word that `lane` gives for each lane.
    fn gather(lane: impl Fn(usize) -> u64) -> Self;
    /// The same for two neighbouring words, which is quicker than each alone.
    fn gather_pair<'a>(lane: impl Fn(usize) -> &'a [u64; 2]) -> [Self; 2];
    /// Hands each lane's two words to `lane`.
    fn scatter_pair(pair: [Self; 2], lane: impl FnMut(usize, [u64; 2]));
    /// The word of each lane.
    fn to_array(self) -> Self::Array;
    /// Bit `i` tells whether the mask holds in lane `i`.
    fn bits(mask: Self::Mask) -> u32;

    /// The same word. The compiler no longer knows that it has few values, so it cannot turn
    /// arithmetic on it into a branch that would be mispredicted.
    #[inline(always)]
    fn opaque(self) -> Self {
        self
    }

    /// The sum.
    fn plus(self, other: Self) -> Self;
    /// The difference.
    fn minus(self, other: Self) -> Self;
    /// The sum with a carry, and the next carry.
    #[inline(always)]
    fn plus_carrying(self, other: Self, carry: Self::Mask) -> (Self, Self::Mask) {
        let sum = self.plus(other);
        let total = Self::select(carry, sum.plus(Self::splat(1)), sum);
        (total, sum.below(self) | total.below(sum))
    }
    /// A shift right that copies the top bit.
    fn shift_signed(self, count: u32) -> Self;
    /// `self × 2^count` as a low and a high word, for `count < 64`.
    fn spread(self, count: Self) -> (Self, Self);
    /// The leading zeros.
    fn zeros(self) -> Self;
    /// `floor(self × factor / 2^52)`, for operands below `2^52`.
    fn mul_high_52(self, factor: u64) -> Self;
    /// `self - multiplier × factor - borrow` and the next borrow, for a multiplier below `2^32` and
    /// a borrow that is at most the multiplier.
    fn sub_product(self, multiplier: Self, factor: u64, borrow: Self) -> (Self, Self);
    /// Whether `self < other`, as unsigned numbers.
    fn below(self, other: Self) -> Self::Mask;
    /// `yes` where the mask holds, and `no` elsewhere.
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;
}

impl Word for u64 {
    type Mask = bool;
    type Array = [u64; 1];
    const LANES: usize = 1;
    const ZERO: Self = 0;
    const ZEROS: &'static [Self] = &[Self::ZERO; crate::word::ZERO_COUNT];

    #[inline(always)]
    fn splat(word: u64) -> Self {
        word
    }

    #[inline(always)]
    fn gather(lane: impl Fn(usize) -> u64) -> Self {
        lane(0)
    }

    #[inline(always)]
    fn gather_pair<'a>(lane: impl Fn(usize) -> &'a [u64; 2]) -> [Self; 2] {
        *lane(0)
    }

    #[inline(always)]
    fn scatter_pair(pair: [Self; 2], mut lane: impl FnMut(usize, [u64; 2])) {
        lane(0, pair);
    }

    #[inline(always)]
    fn to_array(self) -> [u64; 1] {
        [self]
    }

    #[inline(always)]
    fn bits(mask: bool) -> u32 {
        mask.into()
    }

    #[inline(always)]
    fn opaque(self) -> Self {
        crate::arch::opaque(self)
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        self.wrapping_sub(other)
    }

    #[inline(always)]
    fn plus_carrying(self, other: Self, carry: bool) -> (Self, bool) {
        crate::add_carrying(self, other, carry)
    }

    #[inline(always)]
    fn shift_signed(self, count: u32) -> Self {
        (self as i64 >> count) as u64
    }

    #[inline(always)]
    fn spread(self, count: Self) -> (Self, Self) {
        crate::arch::spread(self, count)
    }

    #[inline(always)]
    fn zeros(self) -> Self {
        self.leading_zeros().into()
    }

    #[inline(always)]
    fn mul_high_52(self, factor: u64) -> Self {
        self.carrying_mul(factor << 12, 0).1
    }

    #[inline(always)]
    fn sub_product(self, multiplier: Self, factor: u64, borrow: Self) -> (Self, Self) {
        let (low, high) = multiplier.carrying_mul(factor, borrow);
        let (difference, borrow) = self.overflowing_sub(low);
        (difference, high + u64::from(borrow))
    }

    #[inline(always)]
    fn below(self, other: Self) -> bool {
        self < other
    }

    #[inline(always)]
    fn select(mask: bool, yes: Self, no: Self) -> Self {
        core::hint::select_unpredictable(mask, yes, no)
    }
}
