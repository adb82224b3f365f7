//! Eight lanes in an AVX-512 vector.
#![allow(unsafe_code)]

use super::{LaneJob, accepts};
use crate::Word;
use crate::cpu::{self, Level};
use crate::raw::Printed;
use core::arch::x86_64::*;
use core::ops::{BitAnd, BitOr, BitXor, Shl, Shr};

/// Only [`launch`] names this type to other code, and only once it has detected the instructions.
#[derive(Clone, Copy)]
#[repr(transparent)]
struct Vector(__m512i);

#[inline(always)]
pub(super) fn launch<Job: LaneJob>(kernel: Printed, job: Job) -> Option<Job> {
    #[target_feature(
        enable = "avx512f,avx512dq,avx512cd,avx512bw,avx512vl,avx512ifma,bmi1,bmi2,lzcnt"
    )]
    fn enabled(work: impl FnOnce()) {
        work();
    }

    if cpu::level() < Level::Ifma {
        return Some(job);
    }
    // SAFETY: the level includes these features.
    unsafe {
        enabled(
            #[inline(always)]
            move || {
                job.run::<Vector>(
                    kernel.groups,
                    #[inline(always)]
                    move |input, output| call(&kernel, input, output),
                )
            },
        );
    }
    None
}

#[inline(always)]
fn call(kernel: &Printed, input: &[Vector], output: &mut [Vector]) {
    assert!(accepts(kernel, input, output));
    // SAFETY: a vector is eight words. The level is detected, and the rest is checked above.
    unsafe { (kernel.entry)(input.align_to().1, output.align_to_mut().1) }
}

/// Uses instructions of the detected level.
macro_rules! detected {
    ($body:expr) => {
        // SAFETY: code for a `Vector` runs only after `launch` has detected the instructions.
        unsafe { $body }
    };
}

macro_rules! operators {
    ($($name:ident::$method:ident($other:ident: $type:ty) = $intrinsic:ident($operand:expr);)*) => {$(
        impl $name<$type> for Vector {
            type Output = Self;
            #[inline(always)]
            fn $method(self, $other: $type) -> Self {
                let operand = $operand;
                Self(detected!($intrinsic(self.0, operand.0)))
            }
        }
    )*};
}

operators! {
    BitAnd::bitand(other: Vector) = _mm512_and_si512(other);
    BitOr::bitor(other: Vector) = _mm512_or_si512(other);
    BitXor::bitxor(other: Vector) = _mm512_xor_si512(other);
    Shl::shl(count: u32) = _mm512_sllv_epi64(Vector::splat(count.into()));
    Shr::shr(count: u32) = _mm512_srlv_epi64(Vector::splat(count.into()));
}

impl Word for Vector {
    type Mask = __mmask8;
    type Array = [u64; 8];
    const LANES: usize = 8;
    // SAFETY: any eight words are a vector.
    const ZERO: Self = Self(unsafe { core::mem::transmute::<[u64; 8], __m512i>([0; 8]) });
    const ZEROS: &'static [Self] = &[Self::ZERO; crate::LaneKernel::MOST_WORDS];

    #[inline(always)]
    fn splat(word: u64) -> Self {
        Self(detected!(_mm512_set1_epi64(word as i64)))
    }

    #[inline(always)]
    fn gather(lane: impl Fn(usize) -> u64) -> Self {
        let words = [lane(0), lane(1), lane(2), lane(3), lane(4), lane(5), lane(6), lane(7)];
        // SAFETY: any eight words are a vector.
        Self(unsafe { core::mem::transmute::<[u64; 8], __m512i>(words) })
    }

    #[inline(always)]
    fn to_array(self) -> [u64; 8] {
        // SAFETY: a vector is eight words.
        unsafe { core::mem::transmute(self.0) }
    }

    #[inline(always)]
    fn bits(mask: __mmask8) -> u32 {
        mask.into()
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self(detected!(_mm512_add_epi64(self.0, other.0)))
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        Self(detected!(_mm512_sub_epi64(self.0, other.0)))
    }

    #[inline(always)]
    fn shift_signed(self, count: u32) -> Self {
        Self(detected!(_mm512_srav_epi64(self.0, Self::splat(count.into()).0)))
    }

    #[inline(always)]
    fn spread(self, count: Self) -> (Self, Self) {
        // A count of 64 shifts everything out.
        let back = Self::splat(64).minus(count);
        detected!((
            Self(_mm512_sllv_epi64(self.0, count.0)),
            Self(_mm512_srlv_epi64(self.0, back.0))
        ))
    }

    #[inline(always)]
    fn zeros(self) -> Self {
        Self(detected!(_mm512_lzcnt_epi64(self.0)))
    }

    #[inline(always)]
    fn mul_high_52(self, factor: u64) -> Self {
        Self(detected!(_mm512_madd52hi_epu64(Self::splat(0).0, self.0, Self::splat(factor).0)))
    }

    #[inline(always)]
    fn sub_product(self, multiplier: Self, factor: u64, borrow: Self) -> (Self, Self) {
        // Each half is a product of two 32-bit numbers plus a third, so it fits a word.
        let low =
            Self(detected!(_mm512_mul_epu32(multiplier.0, Self::splat(factor).0))).plus(borrow);
        let high = Self(detected!(_mm512_mul_epu32(multiplier.0, Self::splat(factor >> 32).0)))
            .plus(low >> 32);
        let (product, borrow) = (low & Self::splat(u32::MAX.into()) | high << 32, high >> 32);
        (
            self.minus(product),
            Self::select(self.below(product), borrow.plus(Self::splat(1)), borrow),
        )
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
