//! Rows with `mulx` and the two carry chains of ADX.

use crate::cpu::{self, Level};
use core::arch::asm;

/// Proof that the processor has BMI2 and ADX.
#[derive(Clone, Copy, Debug)]
pub struct Adx(());

/// Runs `$body` on the blocks of a pair of rows from the low end, each of a constant length `$k`.
macro_rules! in_blocks {
    ($out:ident, $a:ident, |$k:ident| $body:expr) => {{
        assert!($out.len() == $a.len(), "rows of unequal length");
        let (mut $out, mut $a, mut left) = ($out.as_mut_ptr(), $a.as_ptr(), $a.len());
        in_blocks!(@block if left & 1 != 0, 1, left, $out, $a, $k, $body);
        in_blocks!(@block if left & 2 != 0, 2, left, $out, $a, $k, $body);
        in_blocks!(@block if left & 4 != 0, 4, left, $out, $a, $k, $body);
        in_blocks!(@block while left != 0, 8, left, $out, $a, $k, $body);
    }};
    (@block $repeat:tt $left:ident $(& $bit:literal)? != 0, $length:literal, $_:ident,
        $out:ident, $a:ident, $k:ident, $body:expr) => {
        $repeat $left $(& $bit)? != 0 {
            const $k: usize = $length;
            // SAFETY: the token proves the instructions. Both rows have `left >= K` words at these
            // pointers, the block touches only the first `K`, and it writes only the mutable row.
            unsafe { $body };
            ($out, $a, $left) = ($out.wrapping_add($k), $a.wrapping_add($k), $left - $k);
        }
    };
}

/// One block of a multiplying row. `$word` combines `{low}` with the word at `{out} + 8i`, using
/// the carry flag; the overflow flag joins the halves of the products.
macro_rules! mul_block {
    ($k:ident, $out:ident, $a:ident, $factor:ident, $carry:ident,
        $start:literal, $word:literal, $end:literal) => {
        asm!(
            "xor {zero:e}, {zero:e}",
            $start,
            ".irp i, 0,1,2,3,4,5,6,7",
            ".if \\i < {k}",
            ".if \\i & 1",
            "mulx {carry}, {low}, [{a} + 8*\\i]",
            "adox {low}, {high}",
            ".else",
            "mulx {high}, {low}, [{a} + 8*\\i]",
            "adox {low}, {carry}",
            ".endif",
            $word,
            "mov [{out} + 8*\\i], {low}",
            ".endif",
            ".endr",
            ".if {k} & 1",
            "mov {carry}, {high}",
            ".endif",
            "adox {carry}, {zero}",
            $end,
            k = const $k,
            out = in(reg) $out,
            a = in(reg) $a,
            in("rdx") $factor,
            carry = inout(reg) $carry,
            high = out(reg) _,
            low = out(reg) _,
            zero = out(reg) _,
            options(nostack),
        )
    };
}

impl Adx {
    /// The token, if the level in use allows it.
    #[inline]
    pub fn detect() -> Option<Self> {
        (cpu::level() >= Level::Adx).then_some(Self(()))
    }

    /// `out += a × factor`; returns the word that does not fit. Panics on unequal lengths.
    #[inline(always)]
    pub fn add_mul(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        let mut carry = 0;
        in_blocks!(out, a, |K| mul_block!(
            K,
            out,
            a,
            factor,
            carry,
            "",
            "adcx {low}, [{out} + 8*\\i]",
            "adcx {carry}, {zero}"
        ));
        carry
    }

    /// `out -= a × factor`; returns the word still to subtract. Panics on unequal lengths.
    #[inline(always)]
    pub fn sub_mul(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        let mut carry = 0;
        // Adds the complement and 1, so a clear carry flag at the end means a borrow.
        in_blocks!(out, a, |K| mul_block!(
            K,
            out,
            a,
            factor,
            carry,
            "stc",
            "not {low}\nadcx {low}, [{out} + 8*\\i]",
            "sbb {carry}, -1"
        ));
        carry
    }
}
