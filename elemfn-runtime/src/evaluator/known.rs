//! Results that follow from the arguments without any series.

use crate::base::limbs::Scratch;
use crate::base::number::{Class, Header, Precision, Round, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::enclosure::working::Working;

/// A result that analysis settles.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Known<'a> {
    /// Exactly this number, of any class.
    Exact(View<'a>),
    /// A zero that is negative if this says so, or if the rounding is down.
    #[cfg(feature = "alloc")]
    Cancelled { negative: bool },
    /// Just beside the normal number `anchor`, farther from zero if `outward`, by less than
    /// `2^distance`, with no rounding boundary between.
    Beside { anchor: View<'a>, outward: bool, distance: i64 },
    /// Nearer to zero than the quotient `q` of two normal numbers, by less than `|q|^3`, with no
    /// rounding boundary between.
    BelowQuotient(View<'a>, View<'a>, Divide),
    /// At least twice the largest number.
    Overflow { negative: bool },
    /// Not zero, but less than half the least number.
    Underflow { negative: bool },
    /// The argument is past the limit of trigonometric reduction; the size is at most `range`.
    Unreduced { range: Radius },
}

/// [`cut_quotient`]. Through a pointer, only the functions that need a division link one.
type Divide = for<'r> fn(&'r mut Scratch, View, View, &Target) -> Working<'r>;

impl<'a> Known<'a> {
    pub(super) const NAN: Self = Self::special(Class::Nan, false);

    pub(super) const fn special(class: Class, negative: bool) -> Self {
        Self::Exact(View::special(class, negative))
    }

    pub(super) fn below_quotient(a: View<'a>, b: View<'a>) -> Self {
        Self::BelowQuotient(a, b, cut_quotient)
    }

    /// [`Self::Beside`], if that distance is too small to matter at `precision`.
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
        (bits > i64::from(precision.get()) && bits >= Working::of(anchor).significant_bits())
            .then_some(Self::Beside { anchor, outward, distance })
    }

    pub(super) fn round(self, target: Target) -> crate::base::number::Rounded {
        match self {
            Self::Exact(x) => target.copy(x),
            #[cfg(feature = "alloc")]
            Self::Cancelled { negative } => {
                let negative = negative || target.mode == Round::Down;
                target.special(Class::Zero, negative)
            }
            Self::Beside { anchor, outward, .. } => {
                round_beside(Working::of(anchor), outward, target)
            }
            Self::BelowQuotient(a, b, divide) => {
                // A quotient that was cut short lies, like the value, just beyond what is left.
                let mut room = Scratch::new();
                let cut = divide(&mut room, a, b, &target);
                round_beside(cut, !cut.is_exact(), target)
            }
            Self::Overflow { negative } => target.overflow(negative),
            Self::Underflow { negative } => target.underflow(negative, false),
            Self::Unreduced { .. } => target.nan(),
        }
    }

    /// A ball, with its midpoint in a `target` that rounds to nearest.
    pub(super) fn eval(self, target: Target) -> Bounded {
        let ball = match self {
            Self::Exact(x) => match x.header.class() {
                Class::Nan => return (target.nan().0, Radius::INFINITE),
                Class::Infinite => return (target.copy(x).0, Radius::ZERO),
                _ => Working::of(x),
            },
            #[cfg(feature = "alloc")]
            Self::Cancelled { negative } => Working::ZERO.with_sign(negative),
            Self::Beside { anchor, distance, .. } => {
                Working::of(anchor).widened(Radius::power_of_two(distance))
            }
            Self::BelowQuotient(a, b, divide) => {
                let mut room = Scratch::new();
                let cut = divide(&mut room, a, b, &target);
                return cut.widened(Radius::power_of_two(3 * cut.exponent)).shorten(target);
            }
            Self::Overflow { .. } => Working::UNKNOWN,
            Self::Underflow { .. } => {
                Working::about_zero(Radius::power_of_two(-i64::from(Header::MAX_EXPONENT) - 2))
            }
            Self::Unreduced { range } => Working::about_zero(range),
        };
        ball.shorten(target)
    }
}

/// `a / b`, rounded towards zero to a word more than the target has.
fn cut_quotient<'r>(room: &'r mut Scratch, a: View, b: View, target: &Target) -> Working<'r> {
    let longer = Target::whole(room.zeros(target.words.len() + 1), Round::Zero);
    Working::quotient(longer, Working::of(a), Working::of(b))
}

/// Rounds a midpoint other than zero that is moved by an infinitesimal amount.
fn round_beside(anchor: Working, outward: bool, target: Target) -> crate::base::number::Rounded {
    use crate::base::limbs;

    let Working { negative, mut exponent, words, .. } = anchor;
    let cut = 64 * (words.len() as i64 - target.words.len() as i64);
    limbs::extract(target.words, words, cut);
    let mut tail = limbs::word_at(words, cut - 64);
    // Where bits lie below the tail, an infinitesimal changes nothing above them.
    if !outward && !limbs::any_below(words, cut - 64) {
        limbs::sub_word(target.words, u64::from(tail == 0));
        tail = tail.wrapping_sub(1);
        let top = &mut target.words[target.words.len() - 1];
        if *top >> 63 == 0 {
            // Just below a power of two, all bits are ones.
            *top = u64::MAX;
            exponent -= 1;
        }
    }
    target.finish(negative, exponent, tail | 1)
}
