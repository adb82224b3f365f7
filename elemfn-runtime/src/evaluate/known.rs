//! Results that follow from the arguments without any series.

use crate::enclosure::{Bounded, Enclosure, Radius};
use crate::limbs;
use crate::number::{Class, Header, Precision, Target, View};

/// A result that analysis settles.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Known<'a> {
    /// Exactly this number, of any class.
    Exact(View<'a>),
    /// Just beside `anchor`, by less than `2^distance`, with no rounding boundary between.
    Beside { anchor: View<'a>, outward: bool, distance: i64 },
    /// At least twice the largest number.
    Overflow { negative: bool },
    /// Not zero, but less than half the least number.
    Underflow { negative: bool },
    /// The argument is past the limit of trigonometric reduction; the size is at most `range`.
    Unreduced { range: Radius },
}

impl<'a> Known<'a> {
    pub(super) const NAN: Self = Self::special(Class::Nan, false);

    pub(super) const fn special(class: Class, negative: bool) -> Self {
        Self::Exact(View { header: Header::special(class, negative), words: &[0] })
    }

    /// A value beside `anchor`, farther from zero if `outward`, by less than `2^distance`; if that
    /// is too close to matter at `precision`.
    #[inline]
    pub(super) fn beside(
        anchor: View<'a>,
        outward: bool,
        distance: i64,
        precision: Precision,
    ) -> Option<Self> {
        // The anchor and all rounding boundaries, those below a power of two too, are multiples of
        // 2^(exponent - bits - 1) if the anchor has at most `bits > precision` bits.
        let bits = i64::from(anchor.header.exponent()) - 1 - distance;
        (bits > i64::from(precision.get()) && bits >= significant_bits(anchor))
            .then_some(Self::Beside { anchor, outward, distance })
    }

    #[cfg(feature = "alloc")]
    pub(super) fn round(self, target: Target) -> crate::number::Rounded {
        match self {
            Self::Exact(x) => target.copy(x),
            Self::Beside { anchor, outward, .. } => round_beside(anchor, outward, target),
            Self::Overflow { negative } => target.overflow(negative),
            Self::Underflow { negative } => target.underflow(negative, false),
            Self::Unreduced { .. } => target.nan(),
        }
    }

    /// A ball, with its midpoint in a `target` that rounds to nearest.
    pub(super) fn eval(self, target: Target) -> Bounded {
        let enclosure = match self {
            Self::Exact(x) => match x.header.class() {
                Class::Nan => return (target.nan().0, Radius::INFINITE),
                Class::Infinite => return (target.copy(x).0, Radius::ZERO),
                _ => Enclosure::about(x, Radius::ZERO),
            },
            Self::Beside { anchor, distance, .. } => {
                Enclosure::about(anchor, Radius::power_of_two(distance))
            }
            Self::Overflow { .. } => Enclosure::about_zero(Radius::INFINITE),
            Self::Underflow { .. } => {
                Enclosure::about_zero(Radius::power_of_two(-i64::from(Header::MAX_EXPONENT) - 2))
            }
            Self::Unreduced { range } => Enclosure::about_zero(range),
        };
        enclosure.shorten(target)
    }
}

/// Rounds a normal number that is moved by an infinitesimal amount.
#[cfg(feature = "alloc")]
fn round_beside(anchor: View, outward: bool, target: Target) -> crate::number::Rounded {
    let cut = 64 * (anchor.words.len() as i64 - target.words.len() as i64);
    limbs::extract(target.words, anchor.words, cut);
    let mut tail = limbs::word_at(anchor.words, cut - 64);
    let mut exponent = i64::from(anchor.header.exponent());
    // Where bits lie below the tail, an infinitesimal changes nothing above them.
    if !outward && !limbs::any_below(anchor.words, cut - 64) {
        limbs::sub_word(target.words, u64::from(tail == 0));
        tail = tail.wrapping_sub(1);
        let top = &mut target.words[target.words.len() - 1];
        if *top >> 63 == 0 {
            // Just below a power of two, all bits are ones.
            *top = u64::MAX;
            exponent -= 1;
        }
    }
    target.finish(anchor.header.is_negative(), exponent, tail | 1)
}

/// The number of bits from the first one of a normal number to its last one.
#[inline]
pub(super) fn significant_bits(x: View) -> i64 {
    let low = x.words.iter().position(|&word| word != 0).unwrap_or(0);
    64 * (x.words.len() - low) as i64 - i64::from(x.words[low].trailing_zeros())
}

/// ±1.
pub(super) const fn one(negative: bool) -> View<'static> {
    View { header: Header::normal(negative, 1), words: &[1 << 63] }
}

/// Whether the size of a normal number is exactly 1.
#[inline]
pub(super) fn is_unit(x: View) -> bool {
    x.header.exponent() == 1 && limbs::compare(x.words, &[1 << 63]).is_eq()
}

/// For a normal `x`, an `e` with `2^(e-2) <= ||x| - 1| < 2^e` if `1/2 <= |x| < 2` and `|x| != 1`;
/// zero if `|x|` is farther from 1.
#[inline]
pub(super) fn exponent_from_one(x: View) -> i64 {
    // Above 1, count the zeros after the leading one. Below, count the leading ones.
    let (run, mut mask) = match x.header.exponent() {
        1 => (0, u64::MAX >> 1),
        0 => (u64::MAX, u64::MAX),
        _ => return 0,
    };
    let mut length = 0;
    for word in x.words.iter().rev() {
        let unlike = (word ^ run) & mask;
        length += i64::from(unlike.leading_zeros());
        if unlike != 0 {
            break;
        }
        mask = u64::MAX;
    }
    1 - length
}
