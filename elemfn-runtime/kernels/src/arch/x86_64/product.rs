//! A product of any length in AVX-512 IFMA, on limbs of 52 bits. Eight limbs are 52 bytes.

use super::TunedRows;
use core::arch::x86_64::*;
use core::mem::{MaybeUninit, transmute};

const LIMB: i64 = (1 << 52) - 1;

/// The vectors of columns that are summed at once.
const BLOCK: usize = 4;

/// The vectors of the longest factor, with a block of zeros on each side.
const ROOM: usize = (8 * TunedRows::MOST_VECTOR_WORDS).div_ceil(52) + 2 * BLOCK;

/// The vector whose byte `at` is given by an expression.
macro_rules! bytes {
    ($at:ident => $byte:expr) => {{
        let (mut bytes, mut $at) = ([0_u8; 64], 0);
        while $at < 64 {
            bytes[$at] = $byte as u8;
            $at += 1;
        }
        // SAFETY: any 64 bytes are a vector.
        unsafe { transmute::<[u8; 64], __m512i>(bytes) }
    }};
}

/// Where the bytes of each limb come from.
const UNPACK: __m512i = bytes!(at => 52 * (at / 8) / 8 + at % 8);
/// A pair of limbs makes 13 bytes, and they share the middle one. Byte 7 is always zero.
const PACK_EVEN: __m512i =
    bytes!(at => if at % 13 < 7 && at < 52 { 16 * (at / 13) + at % 13 } else { 7 });
const PACK_ODD: __m512i =
    bytes!(at => if at % 13 >= 6 && at < 52 { 16 * (at / 13) + 2 + at % 13 } else { 7 });

/// Selects the bytes of a vector that are below `end`, which may be any number.
fn bytes_below(end: isize) -> u64 {
    (1 << end.clamp(0, 52)) - 1
}

/// The limbs of an integer, with a block of zeros before them and at least one after.
#[target_feature(enable = "avx512f,avx512bw,avx512vbmi")]
fn unpack<'a>(room: &'a mut [MaybeUninit<__m512i>; ROOM], words: &[u64]) -> &'a [u64] {
    let (bytes, shifts) = (8 * words.len(), _mm512_setr_epi64(0, 4, 0, 4, 0, 4, 0, 4));
    let room = &mut room[..bytes.div_ceil(52) + 2 * BLOCK];
    let (below, rest) = room.split_at_mut(BLOCK);
    let (vectors, above) = rest.split_at_mut(bytes.div_ceil(52));
    below
        .iter_mut()
        .chain(above)
        .for_each(|vector| *vector = MaybeUninit::new(_mm512_setzero_si512()));
    for (vector, start) in vectors.iter_mut().zip((0..).step_by(52)) {
        let inside = bytes_below((bytes - start) as isize);
        // SAFETY: `start` is inside the words, and so is every byte that the mask selects.
        let loaded =
            unsafe { _mm512_maskz_loadu_epi8(inside, words.as_ptr().byte_add(start).cast()) };
        let limbs = _mm512_srlv_epi64(_mm512_permutexvar_epi8(UNPACK, loaded), shifts);
        vector.write(_mm512_and_si512(limbs, _mm512_set1_epi64(LIMB)));
    }
    // SAFETY: all these vectors were written above, and a vector is eight words.
    unsafe { core::slice::from_raw_parts(room.as_ptr().cast(), 8 * room.len()) }
}

/// For the block of columns from `first`, the sums of the low halves of their products and those of the
/// high halves. `a` has no padding, and `b` has that of [`unpack`].
#[target_feature(enable = "avx512f,avx512ifma")]
#[inline]
fn halves(a: &[u64], b: &[u64], first: usize) -> [[__m512i; BLOCK]; 2] {
    let (mut low, mut high) = ([_mm512_setzero_si512(); BLOCK], [_mm512_setzero_si512(); BLOCK]);
    // Row `i` starts at this index of `b`, less `i`. Outside these rows it would meet only zeros.
    let origin = first + 8 * BLOCK;
    let (start, end) = ((origin + 8 * BLOCK).saturating_sub(b.len()), origin.min(a.len()));
    let load = |index: usize| {
        // SAFETY: for `start <= i < end`, the block from `origin - i` lies inside `b`.
        unsafe { _mm512_loadu_si512(b.as_ptr().add(index).cast()) }
    };
    // Rows that are eight apart share all their vectors but one.
    for first_row in start..end.min(start + 8) {
        let mut i = first_row;
        let mut run: [__m512i; BLOCK] = core::array::from_fn(|k| load(origin - i + 8 * k));
        loop {
            let factor = _mm512_set1_epi64(a[i] as i64);
            for k in 0..BLOCK {
                low[k] = _mm512_madd52lo_epu64(low[k], factor, run[k]);
                high[k] = _mm512_madd52hi_epu64(high[k], factor, run[k]);
            }
            i += 8;
            if i >= end {
                break;
            }
            run = [load(origin - i), run[0], run[1], run[2]];
        }
    }
    [low, high]
}

/// As [`TunedRows::mul_in_vectors`].
///
/// The first column starts at or below the window, on a byte. A factor has under 2^10 limbs, so no
/// column overflows, and those that are left out are together under 2^(10 + 52 + 1) of its units.
#[target_feature(enable = "avx512f,avx512dq,avx512bw,avx512ifma,avx512vbmi")]
pub(super) fn window(window: &mut [u64], long: &[u64], short: &[u64], from: usize) {
    let (mut a_room, mut b_room) = ([MaybeUninit::uninit(); ROOM], [MaybeUninit::uninit(); ROOM]);
    let a = &unpack(&mut a_room, short)[8 * BLOCK..][..(64 * short.len()).div_ceil(52)];
    let b = &unpack(&mut b_room, long)[..(64 * long.len()).div_ceil(52) + 16 * BLOCK];
    let (mask, zero, bytes) =
        (_mm512_set1_epi64(LIMB), _mm512_setzero_si512(), 8 * window.len() as isize);
    let mut column = (64 * from / 52) & !1;
    let mut byte = (13 * column / 2) as isize - 8 * from as isize;
    // What each step of carrying brings from the vector below.
    let (mut last_high, mut last_excess, mut carry) = (zero, zero, 0_u32);
    while byte < bytes {
        let [low, high] = halves(a, b, column);
        for (low, high) in low.into_iter().zip(high) {
            let sums = _mm512_add_epi64(low, _mm512_alignr_epi64::<7>(high, last_high));
            let excess = _mm512_srli_epi64::<52>(sums);
            let sums = _mm512_add_epi64(
                _mm512_and_si512(sums, mask),
                _mm512_alignr_epi64::<7>(excess, last_excess),
            );
            // A lane now carries at most 1, which runs on through full lanes as in a sum of masks.
            let full = u32::from(_mm512_cmpeq_epu64_mask(sums, mask));
            let rippled = (u32::from(_mm512_cmpgt_epu64_mask(sums, mask)) << 1 | carry) + full;
            let sums =
                _mm512_mask_add_epi64(sums, (rippled ^ full) as u8, sums, _mm512_set1_epi64(1));
            (last_high, last_excess, carry) = (high, excess, rippled >> 8);

            let limbs = _mm512_and_si512(sums, mask);
            let odd = _mm512_permutexvar_epi8(PACK_ODD, _mm512_slli_epi64::<4>(limbs));
            let packed = _mm512_or_si512(_mm512_permutexvar_epi8(PACK_EVEN, limbs), odd);
            let inside = bytes_below(bytes - byte) & !bytes_below(-byte);
            if inside != 0 {
                // SAFETY: the mask selects only bytes of the window.
                unsafe {
                    _mm512_mask_storeu_epi8(
                        window.as_mut_ptr().wrapping_byte_offset(byte).cast(),
                        inside,
                        packed,
                    )
                };
            }
            byte += 52;
        }
        column += 8 * BLOCK;
    }
}
