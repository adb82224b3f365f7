//! The rounding modes.

/// Which neighbour stands for a value that the precision cannot hold.
///
/// Where a call returns an [`Ordering`](core::cmp::Ordering) with its result, that is the *side* of
/// the result against the true value: `Equal` if exact (or NaN).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Round {
    /// The nearer one; in a tie, the one whose last bit is zero.
    #[default]
    Nearest,
    /// The one towards zero.
    Zero,
    /// The one towards minus infinity.
    Down,
    /// The one towards plus infinity.
    Up,
}

impl Round {
    /// Whether this mode moves every inexact value of that sign away from zero.
    #[inline(always)]
    pub(crate) const fn is_outward(self, negative: bool) -> bool {
        matches!(self, Self::Down) & negative | matches!(self, Self::Up) & !negative
    }

    /// Whether a magnitude cut short must grow by one unit. `rest` is the fraction of a unit that
    /// was cut, times 2^64, with its low bit set if anything lies below; `odd` is the last bit kept.
    #[inline(always)]
    pub(crate) const fn increments(self, negative: bool, odd: bool, rest: u64) -> bool {
        match self {
            Self::Nearest => rest | odd as u64 > 1 << 63,
            _ => self.is_outward(negative) & (rest != 0),
        }
    }
}
