//! Between limbs, and words or bytes.

use super::Limb;

/// One word of an input. It is loaded whole: a load across two fresh stores would stall.
#[inline(always)]
pub fn word(input: &[u64], index: usize) -> u64 {
    crate::Word::opaque(input[index])
}

/// The limb at an offset in little-endian bytes.
#[inline]
pub fn read(bytes: &[u8], offset: usize) -> Limb {
    Limb::from_le_bytes(*bytes[offset..].first_chunk().expect("a limb inside its row"))
}

/// The word that these limbs make, low limb first.
#[inline]
pub fn join(limbs: &[Limb]) -> u64 {
    match *limbs {
        [low, high] => u64::from(low) | u64::from(high) << 32,
        _ => limbs[0].into(),
    }
}
