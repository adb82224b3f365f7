//! The first try on one ordinary argument. It gives no result for anything else, or where in doubt.

use super::normalise::{Packed, Rounding, is_beside_one, is_ordinary, pack, round, unpack};
use super::stages::{self, StaticTask, Task};
use crate::base::limbs::{self, Stack};
use crate::base::number::{Header, Round, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::enclosure::basic::Basic;
use core::cmp::Ordering;
use elemfn_generated::constants::PI;
use elemfn_kernels::Kernel;
#[cfg(feature = "alloc")]
use {crate::base::big_float::INLINE_WORDS as SHORT_SIZE, crate::base::number::Precision};

/// Up to this size, the stages around a kernel are compiled for each size.
pub(super) const INLINED_SIZE: usize = 16;

/// Where a kernel keeps the relative accuracy, a series is quicker up to this many terms.
pub(crate) const QUICK_TERMS: usize = 6;

/// What a try found. It has written the significands to their targets, whatever their worth.
pub(crate) struct Attempt<const RESULTS: usize> {
    pub(crate) packed: [Packed<u64>; RESULTS],
    /// The precision of the targets.
    pub(crate) bits: u32,
}

impl<const RESULTS: usize> Attempt<RESULTS> {
    /// Tries a task at `N` words, which the targets have. The argument may have any length.
    #[inline(always)]
    pub(crate) fn sized<T: StaticTask, const N: usize>(
        x: View,
        targets: [Target; RESULTS],
    ) -> Option<Self> {
        let kernel = const { &Kernel::new(T::TASK.shape(), N) };
        if const { N <= INLINED_SIZE } {
            Self::inlined::<T>(kernel, x, targets)
        } else {
            Self::shared::<T>(kernel, x, targets)
        }
    }

    /// Tries a task at a precision of up to [`SHORT_SIZE`] words. It computes in registers, so that the
    /// caller stores the words once: moving words that were just stored would stall the processor.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn short<T: StaticTask>(
        x: View,
        words: &mut [[u64; SHORT_SIZE]; RESULTS],
        precision: Precision,
        mode: Round,
    ) -> Option<Self> {
        macro_rules! attempt {
            ($size:expr) => {
                Self::sized::<T, $size>(
                    x,
                    words.each_mut().map(
                        #[inline(always)]
                        |words| Target::new(&mut words[..$size], precision, mode),
                    ),
                )
            };
        }
        match precision.words() {
            1 => attempt!(1),
            2 => attempt!(2),
            3 => attempt!(3),
            SHORT_SIZE => attempt!(SHORT_SIZE),
            _ => None,
        }
    }

    /// Tries a task at any precision that is not [short](Self::short).
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn long<T: StaticTask>(x: View, targets: [Target; RESULTS]) -> Option<Self> {
        macro_rules! by_size {
            ($($size:literal)*) => {{
                const { assert!(SHORT_SIZE + [$($size),*].len() == INLINED_SIZE) };
                match targets[0].words.len() {
                    ..=SHORT_SIZE => None,
                    $($size => Self::outlined::<T, $size>(x, targets),)*
                    _ => Self::compact::<T>(x, targets),
                }
            }};
        }
        by_size!(5 6 7 8 9 10 11 12 13 14 15 16)
    }

    /// Tries a task at any precision. It is little code, and a little slower at small sizes.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn compact<T: StaticTask>(x: View, targets: [Target; RESULTS]) -> Option<Self> {
        use super::KernelSet;
        let kernels = const { &KernelSet::EMPTY.with(&[T::TASK.shape()], KernelSet::every()) };
        let size = targets[0].words.len();
        if targets.iter().any(|target| target.words.len() != size) {
            return None;
        }
        Self::shared::<T>(kernels.reaching(T::TASK, 64 * size as i64)?, x, targets)
    }

    /// One copy serves balls and rounding.
    #[cfg(feature = "alloc")]
    #[inline(never)]
    fn outlined<T: StaticTask, const N: usize>(
        x: View,
        targets: [Target; RESULTS],
    ) -> Option<Self> {
        Self::sized::<T, N>(x, targets)
    }

    #[inline(never)]
    fn shared<T: StaticTask>(kernel: &Kernel, x: View, targets: [Target; RESULTS]) -> Option<Self> {
        Self::inlined::<T>(kernel, x, targets)
    }

    #[inline(always)]
    fn inlined<T: StaticTask>(
        kernel: &Kernel,
        x: View,
        mut targets: [Target; RESULTS],
    ) -> Option<Self> {
        let (task, size) = (T::TASK, kernel.size());
        let (exponent, excess) =
            (i64::from(x.header.exponent()), x.words.len() as i64 - size as i64);
        if !is_ordinary(task, x.header.0) {
            let power = if task == Task::Single(Basic::Exp) { 1 } else { 2 };
            return match task {
                Task::Single(Basic::Log) => None,
                Task::Single(Basic::Atan) if exponent > 64 * size as i64 + 24 => {
                    Some(Self::right_angle(x.header, size, targets))
                }
                _ if (-(1 << 29)..=-64 * size as i64 - 2).contains(&(power * exponent)) => {
                    Self::first_term(task, x, size, targets)
                }
                _ => None,
            };
        }
        // Rough numbers take these, by a series.
        let power = match task {
            Task::Single(Basic::Log)
                if is_beside_one(
                    exponent,
                    limbs::word_or_zero(x.words, excess + size as i64 - 1),
                ) =>
            {
                return None;
            }
            Task::Single(Basic::Exp) => 1,
            Task::Single(Basic::Cos) => 2,
            _ => 0,
        };
        if power * size > 2 && exponent * (power * QUICK_TERMS) as i64 <= -64 * size as i64 - 24 {
            return None;
        }
        let (mut input, mut output) = (Stack::<u64>::new(), Stack::<u64>::new());
        let input = input.zeros((size + 2) * task.shape().inputs());
        let output = output.zeros((size + 2) * RESULTS);
        let (context, inside) = unpack(
            task,
            x.header.0,
            limbs::word_or_zero(x.words, excess - 1),
            #[inline(always)]
            |index| limbs::word_or_zero(x.words, excess + index as i64),
            input,
        );
        kernel.run(input, output);
        stages::after(task, output, &context);

        let mut packed = [Packed::INVALID; RESULTS];
        for number in 0..RESULTS {
            let Target { words, spare, mode } = targets[number].reborrow();
            let fixed = &mut output[number * (size + 2)..][..size + 2];
            packed[number] = pack(
                task.shape(),
                fixed,
                &context,
                number,
                stages::error(kernel.error()),
                Rounding { mode, spare },
            );
            words.copy_from_slice(&fixed[..size]);
        }
        inside.then_some(Self { packed, bits: targets[0].precision().get() })
    }

    /// The arctangent of a number with an exponent above `64 size + 24`. It is nearer to ±π/2 than
    /// 2^-(64 size + 24), which is 2^39 units of the word below the result.
    #[inline(always)]
    fn right_angle(x: Header, size: usize, mut targets: [Target; RESULTS]) -> Self {
        let bits = targets[0].precision().get();
        let Target { words, spare, mode } = targets[0].reborrow();
        words.copy_from_slice(&PI[PI.len() - size..]);
        let (header, tail) = (Header::normal(x.is_negative(), 1).0, PI[PI.len() - size - 1]);
        let packed = round(header, words, tail, 1 << 40, true, Rounding { mode, spare });
        Self { packed: [packed; RESULTS], bits }
    }

    /// The results at an `x` so small that they round to the first term of their series, 1 or `x`.
    ///
    /// With `|x| < 2^e`, the rest is at most 2|x| for exp, x²/2 for cos, and |x|³/3 for sin and atan. The
    /// caller has `e`, or `2e` for the last three, at most `-64 size - 2`. So the rest is under a quarter of
    /// the first term's last place, and it is not zero. A mode that leaves the first term gets no result.
    #[inline(always)]
    fn first_term(
        task: Task,
        x: View,
        size: usize,
        mut targets: [Target; RESULTS],
    ) -> Option<Self> {
        const EIGHTH: u64 = 1 << 61;
        let mut packed = [Packed::INVALID; RESULTS];
        for number in 0..RESULTS {
            let Target { words, spare, mode } = targets[number].reborrow();
            let (term, is_too_large) = match (task, number) {
                (Task::Single(Basic::Exp), _) => (View::ONE, x.header.is_negative()),
                (Task::Single(Basic::Cos), _) | (Task::SinCos, 1) => (View::ONE, true),
                _ => (x, true),
            };
            let missing = size.checked_sub(term.words.len())? as i64;
            for (index, word) in (-missing..).zip(&mut words[..size]) {
                *word = limbs::word_or_zero(term.words, index);
            }
            let is_kept = mode == Round::Nearest
                || mode.is_outward(term.header.is_negative()) == is_too_large;
            if !is_kept || words[0] & !(!0 << spare) != 0 {
                return None;
            }
            let (grew, rest) = if is_too_large { (!0, EIGHTH.wrapping_neg()) } else { (0, EIGHTH) };
            packed[number] =
                Packed { header: term.header.0, grew, rest, error: EIGHTH - 1, valid: true };
        }
        Some(Self { packed, bits: targets[0].precision().get() })
    }

    /// The balls, each with a radius under 1 ulp, if the targets rounded to nearest.
    #[inline(always)]
    pub(crate) fn bounded(self) -> Option<[Bounded; RESULTS]> {
        let ball = |packed: Packed<u64>| bounded(packed.header, packed.distance(), self.bits);
        self.packed.iter().all(|packed| packed.valid).then(|| self.packed.map(ball))
    }

    /// The correctly rounded results.
    #[inline(always)]
    pub(crate) fn rounded(self) -> Option<[crate::base::number::Rounded; RESULTS]> {
        let result = |Packed { header, grew, .. }: Packed<u64>| {
            // A positive result that grew, or a negative one that did not, is above the true value.
            let is_above = Header(header ^ grew).is_negative();
            (Header(header), if is_above { Ordering::Greater } else { Ordering::Less })
        };
        self.packed.iter().all(Packed::is_decided).then(|| self.packed.map(result))
    }
}

/// A header, and a radius from a distance in 2^-64 of the last of `bits` places.
#[inline(always)]
pub(super) fn bounded(header: u64, distance: u64, bits: u32) -> Bounded {
    let scale = i64::from(Header(header).exponent()) - i64::from(bits) - 64;
    (Header(header), Radius::from_scaled(distance, scale))
}
