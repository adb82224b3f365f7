//! The number type whose precision is chosen at run time.

mod arithmetic;
mod assign;
mod compare;
mod convert;
mod inspect;
mod integral;
mod operation;
mod text;

use crate::base::number::{Header, Precision, Round, Rounded, Target, View};
use alloc::boxed::Box;
use core::cmp::Ordering;

/// Significands of up to this many words need no allocation.
pub(crate) const INLINE_WORDS: usize = 4;

/// A binary floating-point number that carries its own [`Precision`], from 2 to 2^20 bits.
///
/// It behaves as [`Float`](crate::Float) does. Operands may have any precisions: an operation takes
/// the precision of its result and a [`Round`], and returns the result with its side against the
/// true value. Up to 256 bits it does not allocate.
///
/// ```
/// use elemfn::{BigFloat, Precision, Round};
/// use std::cmp::Ordering;
///
/// let (root, side) = BigFloat::from(2).sqrt(Precision::bits(53)?, Round::Nearest);
/// assert_eq!((root.to_f64(), side), (2_f64.sqrt(), Ordering::Greater));
/// # Ok::<(), elemfn::PrecisionError>(())
/// ```
#[derive(Clone)]
pub struct BigFloat {
    storage: Storage,
    header: Header,
    precision: Precision,
}

#[derive(Clone)]
enum Storage {
    /// The first words, as many as the precision needs.
    Inline([u64; INLINE_WORDS]),
    Heap(Box<[u64]>),
}

impl BigFloat {
    /// The precision that this number carries.
    ///
    /// ```
    /// assert_eq!(elemfn::BigFloat::from(0.1).precision().get(), 53);
    /// ```
    #[inline]
    pub fn precision(&self) -> Precision {
        self.precision
    }

    /// The number that `write` rounds into its target, whose words start as zeros, and its side.
    #[inline(always)]
    pub(crate) fn build(
        precision: Precision,
        mode: Round,
        write: impl FnOnce(Target) -> Rounded,
    ) -> (Self, Ordering) {
        let mut result = Self::BLANK;
        result.make_room(precision);
        let side;
        (result.header, side) = write(result.target(mode));
        (result, side)
    }

    /// A number of a short precision. The words past it are zero.
    #[inline(always)]
    pub(crate) fn inline(words: [u64; INLINE_WORDS], header: Header, precision: Precision) -> Self {
        Self { storage: Storage::Inline(words), header, precision }
    }

    /// NaN, with no room yet.
    pub(crate) const BLANK: Self = Self {
        storage: Storage::Inline([0; INLINE_WORDS]),
        header: Header::NAN,
        precision: Precision::MIN,
    };

    /// Gives [`Self::BLANK`] a precision, and zero words for a result. It works in place, because moving
    /// words that were just stored would stall the processor.
    #[inline(always)]
    pub(crate) fn make_room(&mut self, precision: Precision) {
        self.precision = precision;
        if precision.words() > INLINE_WORDS {
            // Hiding the zero avoids `calloc`, which takes a lock where `malloc` does not.
            let zeros = core::iter::repeat_n(core::hint::black_box(0), precision.words());
            self.storage = Storage::Heap(zeros.collect());
        }
    }

    /// The words, to be written. [`Self::set_header`] completes the number.
    #[inline(always)]
    pub(crate) fn target(&mut self, mode: Round) -> Target<'_> {
        let words = match &mut self.storage {
            Storage::Inline(words) => &mut words[..self.precision.words()],
            Storage::Heap(words) => words,
        };
        Target::new(words, self.precision, mode)
    }

    #[inline(always)]
    pub(crate) fn set_header(&mut self, header: Header) {
        self.header = header;
    }

    #[inline(always)]
    pub(crate) fn view(&self) -> View<'_> {
        let words = match &self.storage {
            Storage::Inline(words) => &words[..self.precision.words()],
            Storage::Heap(words) => words,
        };
        View { header: self.header, words }
    }
}
