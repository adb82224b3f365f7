//! Numbers of one precision, side by side in words.

use crate::base::borrowed::{Number, Place};
use crate::base::convert::ExactValue;
use crate::base::number::{Class, Header, Precision, Round, View};
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;
use core::ops::Range;
use elemfn_kernels::Word;

/// Numbers of one precision, in the words `S`. The [module](crate::packed) has the layout and an example.
#[derive(Clone, Copy)]
pub struct Array<S = Vec<u64>> {
    pub(crate) words: S,
    pub(crate) precision: Precision,
}

/// An [`Array`] in borrowed words.
pub type Slice<'a> = Array<&'a [u64]>;

/// An [`Array`] in borrowed words that are to be written.
pub type SliceMut<'a> = Array<&'a mut [u64]>;

/// The words that one number takes.
#[inline]
pub fn entry_words(precision: Precision) -> usize {
    precision.words() + 1
}

/// Whether an entry with these lowest, highest and last words is a normal number.
#[inline(always)]
pub(crate) fn is_normal<W: Word>([lowest, highest, header]: [W; 3], spare: u32) -> W::Mask {
    let most = u64::from(Header::MAX_EXPONENT.unsigned_abs());
    let stray =
        lowest & W::splat(!(!0 << spare)) | (highest ^ W::splat(!0)) >> 63 | (header << 1) >> 33;
    let biased = header.plus(W::splat(most)) & W::splat(u32::MAX.into());
    stray.below(W::splat(1)) & biased.below(W::splat(2 * most + 1))
}

impl Array {
    /// That many times +0.
    ///
    /// # Panics
    ///
    /// If they would not fit in memory.
    pub fn zeros(length: usize, precision: Precision) -> Self {
        Self { words: vec![0; length.saturating_mul(entry_words(precision))], precision }
    }

    /// Some numbers of any type, each rounded.
    pub fn from_round(
        values: impl IntoIterator<Item: ExactValue>,
        precision: Precision,
        mode: Round,
    ) -> Self {
        let mut array = Self::zeros(0, precision);
        for (index, value) in values.into_iter().enumerate() {
            array.words.resize((index + 1) * entry_words(precision), 0);
            array.set(index, value, mode);
        }
        array
    }
}

impl<S: AsRef<[u64]>> Array<S> {
    /// The numbers in those words. Any words are safe.
    ///
    /// # Panics
    ///
    /// Unless their count is a multiple of [`entry_words`].
    #[inline]
    #[track_caller]
    pub fn from_words(words: S, precision: Precision) -> Self {
        let (each, found) = (entry_words(precision), words.as_ref().len());
        assert!(
            found % each == 0,
            "entries of {precision} take {each} words each, not {found} in all"
        );
        Self { words, precision }
    }

    /// Gives the words back.
    pub fn into_words(self) -> S {
        self.words
    }

    /// The precision of every entry.
    #[inline]
    pub fn precision(&self) -> Precision {
        self.precision
    }

    /// The count of numbers.
    #[inline]
    pub fn len(&self) -> usize {
        self.words.as_ref().len() / entry_words(self.precision)
    }

    /// Whether there is no number.
    pub fn is_empty(&self) -> bool {
        self.words.as_ref().is_empty()
    }

    /// All of the numbers, borrowed.
    #[inline]
    pub fn as_slice(&self) -> Slice<'_> {
        Array { words: self.words.as_ref(), precision: self.precision }
    }

    /// Some of the numbers, borrowed.
    ///
    /// # Panics
    ///
    /// If the range reaches past the end, or runs backwards.
    #[inline]
    #[track_caller]
    pub fn slice(&self, range: Range<usize>) -> Slice<'_> {
        Array { words: &self.words.as_ref()[self.span(range)], precision: self.precision }
    }

    /// One number.
    ///
    /// # Panics
    ///
    /// If the index is past the end.
    #[inline]
    #[track_caller]
    pub fn number(&self, index: usize) -> Number<'_> {
        self.as_slice().into_number(index)
    }

    /// Each number in turn.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Number<'_>> + ExactSizeIterator + Clone {
        let all = self.as_slice();
        (0..all.len()).map(move |index| all.into_number(index))
    }

    #[inline(always)]
    #[track_caller]
    fn span(&self, Range { start, end }: Range<usize>) -> Range<usize> {
        let [from, to] =
            [start, end].map(|index| index.saturating_mul(entry_words(self.precision)));
        assert!(
            start <= end && to <= self.words.as_ref().len(),
            "an array of {} numbers has no entries {start}..{end}",
            self.len()
        );
        from..to
    }
}

impl<'a> Slice<'a> {
    /// [`number`](Self::number), for as long as the words are borrowed.
    #[inline]
    #[track_caller]
    pub fn into_number(self, index: usize) -> Number<'a> {
        let entry = &self.words[self.span(index..index.saturating_add(1))];
        let (words, header) = (&entry[..entry.len() - 1], entry[entry.len() - 1]);
        if is_normal([words[0], words[words.len() - 1], header], self.precision.spare_bits()) {
            return Number(View { header: Header(header), words });
        }
        let (negative, magnitude) = (Header(header).is_negative(), Header(header).with_sign(false));
        let class = match magnitude {
            _ if words.iter().any(|&word| word != 0) => Class::Nan,
            Header(0) => Class::Zero,
            _ if magnitude == Header::special(Class::Infinite, false) => Class::Infinite,
            _ => Class::Nan,
        };
        Number(View::special(class, negative))
    }
}

impl<S: AsRef<[u64]> + AsMut<[u64]>> Array<S> {
    /// All of the numbers, to be written.
    #[inline]
    pub fn as_mut_slice(&mut self) -> SliceMut<'_> {
        Array { words: self.words.as_mut(), precision: self.precision }
    }

    /// Some of the numbers, to be written.
    ///
    /// # Panics
    ///
    /// If the range reaches past the end, or runs backwards.
    #[inline]
    #[track_caller]
    pub fn slice_mut(&mut self, range: Range<usize>) -> SliceMut<'_> {
        let span = self.span(range);
        Array { words: &mut self.words.as_mut()[span], precision: self.precision }
    }

    /// Rounds a number of any type into one entry, and returns the side.
    ///
    /// # Panics
    ///
    /// If the index is past the end.
    #[inline]
    #[track_caller]
    pub fn set(&mut self, index: usize, x: impl ExactValue, mode: Round) -> Ordering {
        self.write(index, |place| place.assign(x, mode))
    }

    /// Replaces one entry by what `assign` leaves in a place, and returns what that does.
    ///
    /// # Panics
    ///
    /// If the index is past the end.
    #[inline]
    #[track_caller]
    pub fn write<R>(&mut self, index: usize, assign: impl FnOnce(&mut Place) -> R) -> R {
        let mut place = self.place(index);
        let returned = assign(&mut place);
        let header = place.rounded.0;
        self.finish(index, header);
        returned
    }

    /// The place of an entry's significand. [`Self::finish`] must follow.
    #[inline(always)]
    #[track_caller]
    pub(crate) fn place(&mut self, index: usize) -> Place<'_> {
        let Array { words, precision } = self.slice_mut(index..index.saturating_add(1));
        Place::new(&mut words[..precision.words()], precision)
    }

    #[inline(always)]
    pub(crate) fn finish(&mut self, index: usize, header: Header) {
        let size = self.precision.words();
        let entry = &mut self.words.as_mut()[index * (size + 1)..][..=size];
        entry[size] = match header.class() {
            Class::Normal | Class::Infinite => header.0,
            Class::Zero => header.0 & 1 << 63,
            Class::Nan => {
                entry.fill(0);
                header.0
            }
        };
    }
}

/// The exact values, in hex.
impl<S: AsRef<[u64]>> fmt::Debug for Array<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
