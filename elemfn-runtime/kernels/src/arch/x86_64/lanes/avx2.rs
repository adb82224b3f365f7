//! Four lanes in an AVX2 vector.

use crate::Word;
use core::arch::x86_64::*;
use core::ops::Not;

vector!(__m256i, 4, ADX, "avx2,bmi1,bmi2,lzcnt": _mm256_and_si256, _mm256_or_si256, _mm256_xor_si256, _mm256_sllv_epi64, _mm256_srlv_epi64, _mm256_mul_epu32);

impl Not for Vector {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ Self::splat(!0)
    }
}

impl Word for Vector {
    /// All ones or all zeros in each lane.
    type Mask = Self;

    words!(
        4,
        _mm256_add_epi64,
        _mm256_sub_epi64,
        _mm256_sllv_epi64,
        _mm256_srlv_epi64,
        _mm256_unpacklo_epi64,
        _mm256_unpackhi_epi64
    );

    #[inline(always)]
    fn bits(mask: Self) -> u32 {
        detected!(_mm256_movemask_pd(_mm256_castsi256_pd(mask.0))) as u32
    }

    #[inline(always)]
    fn shift_signed(self, count: u32) -> Self {
        let sign = Self::splat(1 << 63 >> count);
        (self >> count ^ sign).minus(sign)
    }

    #[inline(always)]
    fn zeros(self) -> Self {
        // The leading half, doubled and made odd, becomes an `f64`, whose exponent is its length.
        let (short, two_to_52) = ((self >> 32).below(Self::splat(1)), Self::splat(0x433 << 52));
        let odd = Self::select(short, self, self >> 32) << 1 | Self::splat(1) | two_to_52;
        let exact =
            detected!(_mm256_sub_pd(_mm256_castsi256_pd(odd.0), _mm256_castsi256_pd(two_to_52.0)));
        let biased_length = Self(detected!(_mm256_castpd_si256(exact))) >> 52;
        (short & Self::splat(32)).plus(Self::splat(32 + 1023)).minus(biased_length)
    }

    #[inline(always)]
    fn mul_high_52(self, factor: u64) -> Self {
        const HALF: u64 = (1 << 26) - 1;
        let (low, high) = (self & Self::splat(HALF), self >> 26);
        let middle = high.mul_32(factor & HALF).plus(low.mul_32(factor >> 26));
        high.mul_32(factor >> 26).plus(middle.plus(low.mul_32(factor & HALF) >> 26) >> 26)
    }

    #[inline(always)]
    fn below(self, other: Self) -> Self {
        let (this, other) = (self ^ Self::splat(1 << 63), other ^ Self::splat(1 << 63));
        Self(detected!(_mm256_cmpgt_epi64(other.0, this.0)))
    }

    #[inline(always)]
    fn select(mask: Self, yes: Self, no: Self) -> Self {
        Self(detected!(_mm256_blendv_epi8(no.0, yes.0, mask.0)))
    }
}
