//! Eight lanes in an AVX-512 vector.

use crate::arch::x86_64::may_use;
use crate::{Fused, FusedJob, FusedKernel, Word};
use core::arch::x86_64::*;

vector!(
    __m512i, 8, IFMA, "avx512f,avx512dq,avx512cd,avx512bw,avx512vl,avx512ifma,bmi1,bmi2,lzcnt":
    _mm512_and_si512, _mm512_or_si512, _mm512_xor_si512, _mm512_sllv_epi64, _mm512_srlv_epi64, _mm512_mul_epu32
);

impl Word for Vector {
    type Mask = __mmask8;

    words!(
        8,
        _mm512_add_epi64,
        _mm512_sub_epi64,
        _mm512_sllv_epi64,
        _mm512_srlv_epi64,
        _mm512_unpacklo_epi64,
        _mm512_unpackhi_epi64
    );

    #[inline(always)]
    fn bits(mask: __mmask8) -> u32 {
        mask.into()
    }

    #[inline(always)]
    fn shift_signed(self, count: u32) -> Self {
        Self(detected!(_mm512_srav_epi64(self.0, Self::splat(count.into()).0)))
    }

    #[inline(always)]
    fn zeros(self) -> Self {
        Self(detected!(_mm512_lzcnt_epi64(self.0)))
    }

    #[inline(always)]
    fn mul_high_52(self, factor: u64) -> Self {
        Self::ZERO.plus_high(self, Self::splat(factor))
    }

    #[inline(always)]
    fn below(self, other: Self) -> __mmask8 {
        detected!(_mm512_cmplt_epu64_mask(self.0, other.0))
    }

    #[inline(always)]
    fn select(mask: __mmask8, yes: Self, no: Self) -> Self {
        Self(detected!(_mm512_mask_blend_epi64(mask, no.0, yes.0)))
    }
}

impl Fused for Vector {
    #[inline(always)]
    fn from_array(words: [u64; 8]) -> Self {
        Self::of(words)
    }

    #[inline(always)]
    fn plus_low(self, a: Self, b: Self) -> Self {
        Self(detected!(_mm512_madd52lo_epu64(self.0, a.0, b.0)))
    }

    #[inline(always)]
    fn plus_high(self, a: Self, b: Self) -> Self {
        Self(detected!(_mm512_madd52hi_epu64(self.0, a.0, b.0)))
    }

    #[inline(always)]
    fn funnel_right(self, above: Self, count: Self) -> Self {
        let back = Self::splat(64).minus(count);
        detected!(
            Self(_mm512_srlv_epi64(self.0, count.0)) | Self(_mm512_sllv_epi64(above.0, back.0))
        )
    }

    #[inline(always)]
    fn run(kernel: &FusedKernel, input: &[Self], output: &mut [Self]) {
        call(kernel.0.as_ref().expect("the kernel is shipped"), input, output);
    }

    #[inline(always)]
    fn outlined<R>(work: impl FnOnce() -> R) -> R {
        // The compiler ignores `inline(never)` where it adds features, but inlines no such call here.
        #[inline(never)]
        fn plain<R>(work: impl FnOnce() -> R) -> R {
            detected!(enabled(work))
        }
        plain(work)
    }
}

/// Runs the job if the back end in use has these vectors, and otherwise hands it back.
#[inline(always)]
pub fn launch_fused<Job: FusedJob>(job: Job) -> Option<Job> {
    if !may_use(crate::raw::IFMA) {
        return Some(job);
    }
    // SAFETY: the back end in use includes these features.
    unsafe {
        enabled(
            #[inline(always)]
            move || job.run::<Vector>(),
        )
    };
    None
}
