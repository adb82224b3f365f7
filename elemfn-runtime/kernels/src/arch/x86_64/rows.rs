//! Rows with `mulx` and the two carry chains of ADX.

use core::arch::asm;

/// Routines on rows of 64-bit words of any length, low word first, for basic arithmetic.
///
/// A value of this type proves that the processor has their instructions. The portable twins are
/// in `elemfn`, whose tests compare the two.
#[derive(Clone, Copy, Debug)]
pub struct TunedRows(());

/// Combines `$out` with `$a × $factor`, and gives the word that is left over.
///
/// The overflow flag joins the halves of the products. `$word` merges `{low}` into the word at
/// `{out} + 8i` through the carry flag, which `$start` prepares and `$end` adds to `{carry}`.
macro_rules! row {
    ($out:ident, $a:ident, $factor:ident, $($text:literal),*) => {{
        assert!($out.len() == $a.len(), "rows of unequal length");
        let (mut out, mut a, length, mut carry) = ($out.as_mut_ptr(), $a.as_ptr(), $a.len(), 0);
        if length & 1 != 0 {
            row!(@block 1, out, a, $factor, carry, $($text),*);
        }
        if length & 2 != 0 {
            row!(@block 2, out, a, $factor, carry, $($text),*);
        }
        if length & 4 != 0 {
            row!(@block 4, out, a, $factor, carry, $($text),*);
        }
        for _ in 0..length / 8 {
            row!(@block 8, out, a, $factor, carry, $($text),*);
        }
        carry
    }};
    (@block $k:literal, $out:ident, $a:ident, $factor:ident, $carry:ident,
        $start:literal, $word:literal, $end:literal) => {
        // SAFETY: the caller's token proves the instructions. The blocks' lengths add up to that of
        // both rows, so these `k` words lie within them, and only the mutable row is written.
        unsafe {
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
            );
        }
        ($out, $a) = ($out.wrapping_add($k), $a.wrapping_add($k));
    };
}

impl TunedRows {
    /// The token, if the back end in use allows it.
    #[inline]
    pub fn detect() -> Option<Self> {
        super::may_use(super::raw::ADX).then_some(Self(()))
    }

    /// `out += a × factor`; returns the word that does not fit. Panics on unequal lengths.
    #[inline(always)]
    pub fn add_mul(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        row!(out, a, factor, "", "adcx {low}, [{out} + 8*\\i]", "adcx {carry}, {zero}")
    }

    /// `out -= a × factor`; returns the word still to subtract. Panics on unequal lengths.
    #[inline(always)]
    pub fn sub_mul(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        // Adds the complement and 1, so a clear carry flag at the end means a borrow.
        row!(out, a, factor, "stc", "not {low}\nadcx {low}, [{out} + 8*\\i]", "sbb {carry}, -1")
    }
}
