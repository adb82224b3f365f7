//! What does the long steps of rough numbers: the kernels, and products, quotients and roots of words.

use super::series::{self, Series};
use crate::base::limbs::{self, Rows, Scratch, Tuned, Unrolled};
use crate::enclosure::reduce::turns::drop_whole_turns;
use crate::enclosure::reduce::{KernelSet, Task};
use elemfn_kernels::{Kernel, Word};

/// A bound on the error of a product, a quotient or a root, in units. The most is that of the longest
/// [high product](limbs::mul_high), which has 17 words, and 1 for the word below them.
pub(super) const OPERATION_ERROR: u64 = 18;

/// The steps for one length. An output of arithmetic starts as zeros; it is a fixed number above one
/// word that does not count. A mask tells where the step succeeded.
pub(crate) trait Engine<W: Word>: Copy {
    /// The words of a number.
    fn length(self) -> usize;

    /// 1 if the kernels have a word more than that, so that a result may have 64 more zeros.
    #[inline(always)]
    fn extra_words(self) -> usize {
        0
    }

    /// Does one step, in a call of its own unless the engine inlines it.
    fn outlined<R>(work: impl FnOnce() -> R) -> R;

    /// Runs a kernel, and returns the bound on its error.
    fn kernel(self, task: Task, input: &[W], output: &mut [W]) -> u64;

    fn product(self, output: &mut [W], a: &[W], b: &[W]);

    /// `a / 2b`.
    fn quotient(self, output: &mut [W], a: &[W], b: &[W]) -> W::Mask;

    /// The root of a fraction in `[1/4, 1)` that has a word more.
    fn root(self, output: &mut [W], x: &[W]) -> W::Mask;

    /// The most terms at which a series is worth summing.
    const MOST_TERMS: usize = 0;

    /// As [`series::sum`], for at most that many terms.
    fn series(
        self,
        _output: &mut [W],
        _: Series,
        _x: &[W],
        _zeros: usize,
        _negative: bool,
        _factor: &[W],
    ) {
    }

    /// As [`series::flat_angle`], likewise.
    fn flat_angle(self, _output: &mut [W], _b: &[W], _a: &[W], _gap: usize) -> bool {
        false
    }

    /// As [`drop_whole_turns`].
    fn without_turns(self, _words: &[W], _exponent: i64, _fixed: &mut [W]) -> Option<()> {
        None
    }
}

/// An engine for one value at a time.
pub(crate) trait Scalar: Copy {
    type Rows: Rows;
    const IS_INLINED: bool = false;
    const MOST_TERMS: usize;

    fn length(self) -> usize;
    fn rows(self) -> Self::Rows;
    fn kernel(&self, task: Task) -> &Kernel;

    /// [`limbs::mul_high`] of factors of one length, to a word more.
    #[inline(always)]
    fn mul_high(self, high: &mut [u64], a: &[u64], b: &[u64]) {
        limbs::mul_high(self.rows(), high, a, b);
    }

    /// `term ± a × b` for fractions of one length, with that product. Returns the carry or the borrow.
    #[inline(always)]
    fn mul_add(self, out: &mut [u64], term: &[u64], a: &[u64], b: &[u64], negative: bool) -> bool {
        mul_add(self.rows(), out, term, a, b, negative)
    }
}

/// Straight-line code for `LENGTH` words. Where the steps are `INLINED`, each formula has its own copy,
/// which is a fifth quicker for short numbers.
#[derive(Clone, Copy)]
pub(crate) struct Short<'k, const LENGTH: usize, const INLINED: bool = false>(
    pub(super) &'k KernelSet,
);

/// Loops, for any length.
#[derive(Clone, Copy)]
pub(crate) struct Looped<'k>(pub(super) &'k KernelSet, pub(super) usize);

impl<const LENGTH: usize, const INLINED: bool> Scalar for Short<'_, LENGTH, INLINED> {
    const IS_INLINED: bool = INLINED;
    type Rows = Unrolled<LENGTH>;
    const MOST_TERMS: usize = 24;

    #[inline(always)]
    fn length(self) -> usize {
        LENGTH
    }

    #[inline(always)]
    fn rows(self) -> Self::Rows {
        Unrolled
    }

    #[inline(always)]
    fn kernel(&self, task: Task) -> &Kernel {
        self.0.of_size(task.shape(), LENGTH - 1)
    }
}

/// Evaluates an expression with straight-line rows if a length is short. Loops would take twice as long.
macro_rules! by_length {
    ($length:expr, |$rows:ident, $name:ident| $value:expr) => {
        by_length!($length, |$rows, $name| $value, 1 2 3 4 5 6 7 8 9)
    };
    ($length:expr, |$rows:ident, $name:ident| $value:expr, $($short:literal)*) => {
        match $length {
            $($short => {
                let ($rows, $name) = (Unrolled::<$short>, $short);
                $value
            })*
            $name => {
                let $rows = Tuned::detect();
                $value
            }
        }
    };
}

impl Scalar for Looped<'_> {
    type Rows = Tuned;
    const MOST_TERMS: usize = 16;

    #[inline(always)]
    fn length(self) -> usize {
        self.1
    }

    #[inline(always)]
    fn rows(self) -> Tuned {
        Tuned::detect()
    }

    #[inline(always)]
    fn kernel(&self, task: Task) -> &Kernel {
        self.0.of_size(task.shape(), self.1 - 1)
    }

    #[inline(never)]
    fn mul_high(self, high: &mut [u64], a: &[u64], b: &[u64]) {
        by_length!(a.len(), |rows, length| limbs::mul_high(
            rows,
            &mut high[..length + 1],
            a,
            &b[..length]
        ));
    }

    #[inline(never)]
    fn mul_add(self, out: &mut [u64], term: &[u64], a: &[u64], b: &[u64], negative: bool) -> bool {
        by_length!(a.len(), |rows, length| mul_add(rows, out, term, &a[..length], b, negative))
    }
}

/// As [`Scalar::mul_add`].
#[inline(always)]
fn mul_add(
    rows: impl Rows,
    out: &mut [u64],
    term: &[u64],
    a: &[u64],
    b: &[u64],
    negative: bool,
) -> bool {
    let (length, mut room) = (a.len(), Scratch::new());
    let product = room.zeros(length + 1);
    limbs::mul_high(rows, product, a, &b[..length]);
    let (out, product) = (&mut out[..length], &product[1..length + 1]);
    // Subtracting is adding the complement and a carry.
    let flip = u64::from(negative).wrapping_neg();
    for index in 0..length {
        out[index] = product[index] ^ flip;
    }
    limbs::chain(out, &term[..length], negative, limbs::add_carrying) != negative
}

impl<S: Scalar> Engine<u64> for S {
    const MOST_TERMS: usize = <S as Scalar>::MOST_TERMS;

    #[inline(always)]
    fn length(self) -> usize {
        Scalar::length(self)
    }

    #[inline(always)]
    fn outlined<R>(work: impl FnOnce() -> R) -> R {
        #[inline(never)]
        fn call<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        // Unoptimised, inlined steps would take much stack.
        if const { S::IS_INLINED && !cfg!(debug_assertions) } { work() } else { call(work) }
    }

    #[inline(always)]
    fn kernel(self, task: Task, input: &[u64], output: &mut [u64]) -> u64 {
        let kernel = Scalar::kernel(&self, task);
        kernel.run(input, output);
        kernel.error()
    }

    #[inline(always)]
    fn product(self, output: &mut [u64], a: &[u64], b: &[u64]) {
        self.mul_high(&mut output[..a.len() + 1], a, b);
    }

    #[inline(always)]
    fn quotient(self, output: &mut [u64], a: &[u64], b: &[u64]) -> bool {
        let mut room = Scratch::new();
        let half = room.fraction(a.len() + 2, a, 1);
        limbs::estimate_quotient(self.rows(), &mut output[1..a.len() + 1], half, b)
    }

    #[inline(always)]
    fn root(self, output: &mut [u64], x: &[u64]) -> bool {
        let mut room = Scratch::new();
        limbs::estimate_root(self.rows(), &mut output[..x.len()], room.fraction(x.len() + 1, x, 1))
    }

    #[inline(never)]
    fn series(
        self,
        output: &mut [u64],
        series: Series,
        x: &[u64],
        zeros: usize,
        negative: bool,
        factor: &[u64],
    ) {
        series::sum(self, output, series, x, zeros, negative, factor);
    }

    #[inline(never)]
    fn flat_angle(self, output: &mut [u64], b: &[u64], a: &[u64], gap: usize) -> bool {
        series::flat_angle(self, output, b, a, gap)
    }

    #[inline(never)]
    fn without_turns(self, words: &[u64], exponent: i64, fixed: &mut [u64]) -> Option<()> {
        let length = Scalar::length(self);
        drop_whole_turns(self.rows(), &words[..length], exponent, &mut fixed[..length + 1])
    }
}
