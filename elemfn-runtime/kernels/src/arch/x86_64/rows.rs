//! Rows with `mulx` and the two carry chains of ADX.

use core::arch::asm;

/// Routines on rows of 64-bit words of any length, low word first, for basic arithmetic.
///
/// A value of this type proves that the processor has their instructions. The portable twins are
/// in `elemfn`, whose tests compare the two.
#[derive(Clone, Copy, Debug)]
pub struct TunedRows {
    /// Whether it has those of IFMA too.
    vectors: bool,
}

/// Adds `$a × $factor` to `$out`, or subtracts it, and gives the word that is left over.
macro_rules! row {
    ($verb:ident, $out:ident, $a:ident, $factor:ident) => {{
        assert!($out.len() == $a.len(), "rows of unequal length");
        let (mut out, mut a, length, mut carry) = ($out.as_mut_ptr(), $a.as_ptr(), $a.len(), 0);
        if length & 1 != 0 {
            row!($verb 1, out, a, $factor, carry);
        }
        if length & 2 != 0 {
            row!($verb 2, out, a, $factor, carry);
        }
        if length & 4 != 0 {
            row!($verb 4, out, a, $factor, carry);
        }
        for _ in 0..length / 8 {
            row!($verb 8, out, a, $factor, carry);
        }
        carry
    }};
    ($verb:ident $k:tt, $out:ident, $a:ident, $factor:ident, $carry:ident) => {
        // SAFETY: the caller's token proves the instructions. The blocks' lengths add up to that of
        // both rows, so these `k` words lie within them, and only the mutable row is written.
        unsafe {
            asm!(
                row_block!($verb $k),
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
        let vectors = cfg!(target_feature = "sse2") && super::may_use(super::raw::IFMA);
        super::may_use(super::raw::ADX).then_some(Self { vectors })
    }

    /// The longest factor that vectors multiply.
    pub const MOST_VECTOR_WORDS: usize = 768;

    /// Whether vectors multiply.
    #[inline(always)]
    pub fn has_vectors(self) -> bool {
        self.vectors
    }

    /// If vectors serve these lengths, fills `window` with the words of `long × short` from word `from`
    /// up, and returns `true`. They are exact if `from` is 0, and else low by less than `2^64` units.
    #[inline]
    pub fn mul_in_vectors(
        self,
        window: &mut [u64],
        long: &[u64],
        short: &[u64],
        from: usize,
    ) -> bool {
        let pays =
            short.len() >= 5 && short.len().saturating_mul(window.len().min(long.len())) >= 200;
        let serves = self.vectors && pays && long.len().max(short.len()) <= Self::MOST_VECTOR_WORDS;
        #[cfg(target_feature = "sse2")]
        if serves {
            // SAFETY: the token proves the instructions.
            unsafe { super::product::window(window, long, short, from) };
        }
        let _ = from;
        serves
    }

    /// `out += a × factor`; returns the word that does not fit. Panics on unequal lengths.
    #[inline(always)]
    pub fn add_mul(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        row!(add, out, a, factor)
    }

    /// [`Self::add_mul`] for a constant length, which keeps up to nine words of `out` in registers.
    #[inline(always)]
    pub fn add_mul_short(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        assert!(out.len() == a.len(), "rows of unequal length");
        macro_rules! by_length {
            ($([$($index:literal $own:ident $next:ident),+; $end:literal $last:ident])+) => {
                match out {
                    $([$($own,)+ $last] => {
                        let high;
                        // SAFETY: the token proves the instructions, and `a` has a word for each register.
                        unsafe {
                            asm!(
                                short_row!($($index $own $next),+; $end $last),
                                $($own = inout(reg) *$own,)+
                                $last = inout(reg) *$last,
                                a = in(reg) a.as_ptr(),
                                high = out(reg) high,
                                low = out(reg) _,
                                in("rdx") factor,
                                options(pure, readonly, nostack),
                            );
                        }
                        high
                    })+
                    _ => self.add_mul(out, a, factor),
                }
            };
        }
        with_short_rows!(by_length)
    }

    /// `out -= a × factor`; returns the word still to subtract. Panics on unequal lengths.
    #[inline(always)]
    pub fn sub_mul(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        row!(sub, out, a, factor)
    }
}
