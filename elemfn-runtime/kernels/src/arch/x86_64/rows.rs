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
        row!(out, a, factor, "", "adcx {low}, [{out} + 8*\\i]", "adcx {carry}, {zero}")
    }

    /// [`Self::add_mul`] for a constant length, which keeps up to nine words of `out` in registers.
    #[inline(always)]
    pub fn add_mul_short(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        assert!(out.len() == a.len(), "rows of unequal length");
        macro_rules! in_registers {
            ($first:ident $($index:literal $before:ident $next:ident),+; $end:literal $last:ident) => {{
                let high;
                // SAFETY: the token proves the instructions, and `a` has a word for each register.
                unsafe {
                    asm!(
                        "xor {low:e}, {low:e}",
                        $(
                            concat!("mulx {high}, {low}, [{a} + 8*", $index, "]"),
                            concat!("adcx {", stringify!($before), "}, {low}"),
                            concat!("adox {", stringify!($next), "}, {high}"),
                        )*
                        concat!("mulx {high}, {low}, [{a} + 8*", $end, "]"),
                        concat!("adcx {", stringify!($last), "}, {low}"),
                        "mov {low:e}, 0",
                        "adox {high}, {low}",
                        "adcx {high}, {low}",
                        $first = inout(reg) *$first,
                        $($next = inout(reg) *$next,)*
                        a = in(reg) a.as_ptr(),
                        high = out(reg) high,
                        low = out(reg) _,
                        in("rdx") factor,
                        options(pure, readonly, nostack),
                    );
                }
                high
            }};
        }
        match out {
            [p, q] => in_registers!(p 0 p q; 1 q),
            [p, q, r] => in_registers!(p 0 p q, 1 q r; 2 r),
            [p, q, r, s] => in_registers!(p 0 p q, 1 q r, 2 r s; 3 s),
            [p, q, r, s, t] => in_registers!(p 0 p q, 1 q r, 2 r s, 3 s t; 4 t),
            [p, q, r, s, t, u] => in_registers!(p 0 p q, 1 q r, 2 r s, 3 s t, 4 t u; 5 u),
            [p, q, r, s, t, u, v] => in_registers!(p 0 p q, 1 q r, 2 r s, 3 s t, 4 t u, 5 u v; 6 v),
            [p, q, r, s, t, u, v, w] => {
                in_registers!(p 0 p q, 1 q r, 2 r s, 3 s t, 4 t u, 5 u v, 6 v w; 7 w)
            }
            [p, q, r, s, t, u, v, w, x] => {
                in_registers!(p 0 p q, 1 q r, 2 r s, 3 s t, 4 t u, 5 u v, 6 v w, 7 w x; 8 x)
            }
            _ => self.add_mul(out, a, factor),
        }
    }

    /// `out -= a × factor`; returns the word still to subtract. Panics on unequal lengths.
    #[inline(always)]
    pub fn sub_mul(self, out: &mut [u64], a: &[u64], factor: u64) -> u64 {
        // Adds the complement and 1, so a clear carry flag at the end means a borrow.
        row!(out, a, factor, "stc", "not {low}\nadcx {low}, [{out} + 8*\\i]", "sbb {carry}, -1")
    }
}
