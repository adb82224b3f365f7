//! The two widths of limb.

use core::ops::{BitAnd, BitOr, Not, Shl, Shr};

/// An unsigned limb.
pub trait Limb:
    Copy
    + Ord
    + Into<u64>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    /// The width.
    const BITS: u32;
    /// 0.
    const ZERO: Self;
    /// 1.
    const ONE: Self;
    /// Two limbs as one integer.
    type Double: Copy;

    /// The low bits of a word.
    fn truncate(word: u64) -> Self;
    /// The limb at an offset in little-endian bytes.
    fn read(bytes: &[u8], offset: usize) -> Self;
    /// The sum or difference with another limb and a carry, and the next carry.
    fn add_or_subtract(self, other: Self, carry: bool, subtract: bool) -> (Self, bool);
    /// `self × other + a + b`, low limb first. It cannot overflow.
    fn multiply_add(self, other: Self, a: Self, b: Self) -> (Self, Self);
    /// `high × β + self`.
    fn with_high(self, high: Self) -> Self::Double;
    /// The low limb and the high limb.
    fn halves(double: Self::Double) -> (Self, Self);
    /// The sum or difference of two doubles, and its carry.
    fn combine(a: Self::Double, b: Self::Double, subtract: bool) -> (Self::Double, bool);

    /// The word that these limbs make, low limb first.
    #[inline(always)]
    fn join(limbs: &[Self]) -> u64 {
        match *limbs {
            [low, high] => low.into() | high.into() << 32,
            _ => limbs[0].into(),
        }
    }
}

macro_rules! limb {
    ($limb:ty, $double:ty) => {
        impl Limb for $limb {
            const BITS: u32 = <$limb>::BITS;
            const ZERO: Self = 0;
            const ONE: Self = 1;
            type Double = $double;

            #[inline(always)]
            fn truncate(word: u64) -> Self {
                word as Self
            }

            #[inline(always)]
            fn read(bytes: &[u8], offset: usize) -> Self {
                Self::from_le_bytes(*bytes[offset..].first_chunk().expect("a limb inside its row"))
            }

            #[inline(always)]
            fn add_or_subtract(self, other: Self, carry: bool, subtract: bool) -> (Self, bool) {
                if subtract {
                    self.borrowing_sub(other, carry)
                } else {
                    self.carrying_add(other, carry)
                }
            }

            #[inline(always)]
            fn multiply_add(self, other: Self, a: Self, b: Self) -> (Self, Self) {
                self.carrying_mul_add(other, a, b)
            }

            #[inline(always)]
            fn with_high(self, high: Self) -> $double {
                self as $double | (high as $double) << Self::BITS
            }

            #[inline(always)]
            fn halves(double: $double) -> (Self, Self) {
                (double as Self, (double >> Self::BITS) as Self)
            }

            #[inline(always)]
            fn combine(a: $double, b: $double, subtract: bool) -> ($double, bool) {
                if subtract { a.overflowing_sub(b) } else { a.overflowing_add(b) }
            }
        }
    };
}
limb!(u32, u64);
limb!(u64, u128);
