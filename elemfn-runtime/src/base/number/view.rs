//! The representation of a number, apart from where its words are stored.

use core::num::FpCategory;

/// The kinds of value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// Finite and not zero.
    Normal = 0,
    Zero = 1,
    Infinite = 2,
    Nan = 3,
}

/// Sign, class and exponent in one word, which vector code reads like any other.
///
/// Bits 0 to 31 hold the exponent (0 unless normal), bits 32 and 33 the class, bit 63 the sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub(crate) struct Header(pub(crate) u64);

impl Header {
    /// Exponents lie in `-MAX_EXPONENT..=MAX_EXPONENT`.
    pub(crate) const MAX_EXPONENT: i32 = (1 << 30) - 1;

    pub(crate) const NAN: Self = Self::special(Class::Nan, false);

    #[inline]
    pub(crate) const fn normal(negative: bool, exponent: i32) -> Self {
        Self((negative as u64) << 63 | exponent as u32 as u64)
    }

    #[inline]
    pub(crate) const fn special(class: Class, negative: bool) -> Self {
        Self((negative as u64) << 63 | (class as u64) << 32)
    }

    #[inline]
    pub(crate) const fn class(self) -> Class {
        match self.0 >> 32 & 3 {
            0 => Class::Normal,
            1 => Class::Zero,
            2 => Class::Infinite,
            _ => Class::Nan,
        }
    }

    #[inline]
    pub(crate) const fn is_normal(self) -> bool {
        self.0 >> 32 & 3 == 0
    }

    #[inline]
    pub(crate) const fn is_finite(self) -> bool {
        matches!(self.class(), Class::Normal | Class::Zero)
    }

    #[inline]
    pub(crate) const fn category(self) -> FpCategory {
        match self.class() {
            Class::Normal => FpCategory::Normal,
            Class::Zero => FpCategory::Zero,
            Class::Infinite => FpCategory::Infinite,
            Class::Nan => FpCategory::Nan,
        }
    }

    #[inline]
    pub(crate) const fn with_sign(self, negative: bool) -> Self {
        Self(self.0 & u64::MAX >> 1 | (negative as u64) << 63)
    }

    #[inline]
    pub(crate) const fn negated(self) -> Self {
        Self(self.0 ^ 1 << 63)
    }

    #[inline]
    pub(crate) const fn is_negative(self) -> bool {
        self.0 >> 63 != 0
    }

    /// The `e` with `2^(e-1) <= |x| < 2^e`.
    #[inline]
    pub(crate) const fn exponent(self) -> i32 {
        self.0 as i32
    }
}

/// A borrowed number. A normal one is `±0.words × 2^exponent`: low word first, top bit set.
///
/// There is at least one word. The words of other classes mean nothing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct View<'a> {
    pub(crate) header: Header,
    pub(crate) words: &'a [u64],
}

impl View<'_> {
    pub(crate) const ZERO: Self = Self::special(Class::Zero, false);
    pub(crate) const ONE: Self = Self::one(false);

    /// A zero, an infinity or NaN.
    #[inline]
    pub(crate) const fn special(class: Class, negative: bool) -> Self {
        Self { header: Header::special(class, negative), words: &[0] }
    }

    /// ±1.
    #[inline]
    pub(crate) const fn one(negative: bool) -> Self {
        Self { header: Header::normal(negative, 1), words: &[1 << 63] }
    }

    /// ±1 with this number's sign, or NaN for NaN.
    #[inline]
    pub(crate) const fn signum(self) -> Self {
        match self.header.class() {
            Class::Nan => self,
            _ => Self::one(self.header.is_negative()),
        }
    }

    /// Whether this is finite and has no fractional part.
    #[inline]
    pub(crate) const fn is_integer(self) -> bool {
        match self.header.class() {
            Class::Normal => !crate::base::limbs::any_below(self.words, -self.scale()),
            class => matches!(class, Class::Zero),
        }
    }

    #[inline]
    pub(crate) const fn negated(self) -> Self {
        Self { header: self.header.negated(), ..self }
    }

    #[inline]
    pub(crate) const fn abs(self) -> Self {
        Self { header: self.header.with_sign(false), ..self }
    }

    /// The same normal number without its low zero words.
    #[inline]
    pub(crate) const fn shortened(self) -> Self {
        Self { words: crate::base::limbs::significant(self.words), ..self }
    }

    /// The `k` for which a normal number is its words, as an integer, times `2^k`.
    #[inline]
    pub(crate) const fn scale(self) -> i64 {
        self.header.exponent() as i64 - 64 * self.words.len() as i64
    }
}
