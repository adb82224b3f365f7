//! IEEE 754's binary128. It is unpacked into two words, rounded to 113 bits, and packed again.

mod arithmetic;
mod convert;
mod inspect;
mod text;

use crate::base::convert::Interchange;
use crate::base::float::Float;
use crate::base::limbs;
use crate::base::number::{ExponentRange, Header, Precision, Round, Rounded, Target, View};
use core::cmp::Ordering;

const SIGN: u128 = 1 << 127;
const FRACTION_BITS: u32 = 112;
/// The exponent field of a normal number is its exponent plus this.
const BIAS: i32 = 16382;
/// The field of the infinities and NaN.
const FULL_FIELD: u32 = 0x7fff;
/// The bits of two words that lie past the precision.
const SPARE: u32 = 127 - FRACTION_BITS;

/// An IEEE 754 binary128 number, as C's `_Float128` and Fortran's `real(16)` are.
///
/// It has the methods of [`Float`], and each result is rounded once, a subnormal one too. A NaN
/// result is quiet and has no payload. The [module](crate::ieee) has an example.
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
pub struct Binary128(u128);

macro_rules! irrationals {
    ($($name:ident $text:literal,)*) => {$(
        #[doc = concat!($text, ", rounded to nearest.")]
        pub const $name: Self = Self::irrational(Float::<3>::$name.view());
    )*};
}

impl Binary128 {
    /// The precision: 113 bits.
    pub const PRECISION: Precision = Precision::working(Self::MANTISSA_DIGITS);
    /// The base of the representation.
    pub const RADIX: u32 = 2;
    /// The number of significant bits.
    pub const MANTISSA_DIGITS: u32 = FRACTION_BITS + 1;
    /// Decimal numbers of this many digits survive a round trip.
    pub const DIGITS: u32 = 33;
    /// The largest [`exponent`](Self::exponent).
    pub const MAX_EXP: i32 = BIAS + 2;
    /// The least [`exponent`](Self::exponent) of a normal number.
    pub const MIN_EXP: i32 = 1 - BIAS;

    /// +0, which is also the default.
    pub const ZERO: Self = Self(0);
    /// 1.
    pub const ONE: Self = Self::power_of_two(0);
    /// +∞.
    pub const INFINITY: Self = Self::power_of_two(Self::MAX_EXP);
    /// -∞.
    pub const NEG_INFINITY: Self = Self(Self::INFINITY.0 | SIGN);
    /// A quiet NaN.
    pub const NAN: Self = Self(Self::INFINITY.0 | 1 << (FRACTION_BITS - 1));
    /// The largest finite number, just below 2^16384.
    pub const MAX: Self = Self(Self::INFINITY.0 - 1);
    /// The lowest finite number, `-MAX`.
    pub const MIN: Self = Self(Self::MAX.0 | SIGN);
    /// The least positive normal number, 2^-16382.
    pub const MIN_POSITIVE: Self = Self::power_of_two(Self::MIN_EXP - 1);
    /// The distance from 1 to the next larger number, 2^-112.
    pub const EPSILON: Self = Self::power_of_two(-(FRACTION_BITS as i32));

    irrationals! {
        PI "π",
        TAU "2π",
        E "e",
        EULER_GAMMA "The Euler-Mascheroni constant γ",
        GOLDEN_RATIO "The golden ratio (1 + √5) / 2",
        SQRT_2 "√2",
        FRAC_1_SQRT_2 "1 / √2",
        FRAC_PI_2 "π / 2",
        FRAC_PI_3 "π / 3",
        FRAC_PI_4 "π / 4",
        FRAC_PI_6 "π / 6",
        FRAC_PI_8 "π / 8",
        FRAC_1_PI "1 / π",
        FRAC_2_PI "2 / π",
        FRAC_2_SQRT_PI "2 / √π",
        LN_2 "ln 2",
        LN_10 "ln 10",
        LOG2_E "log₂ e",
        LOG2_10 "log₂ 10",
        LOG10_E "log₁₀ e",
        LOG10_2 "log₁₀ 2",
    }

    const RANGE: ExponentRange =
        ExponentRange { least: Self::MIN_EXP, greatest: Self::MAX_EXP, subnormals: true };

    /// The number with this bit pattern.
    ///
    /// ```
    /// # use elemfn::ieee::Binary128;
    /// assert_eq!(Binary128::from_bits(0x3fff << 112), Binary128::ONE);
    /// assert_eq!(Binary128::ZERO.next_up().to_bits(), 1);
    /// ```
    #[inline]
    pub const fn from_bits(bits: u128) -> Self {
        Self(bits)
    }

    /// The bit pattern. [`from_bits`](Self::from_bits) has an example.
    #[inline]
    pub const fn to_bits(self) -> u128 {
        self.0
    }

    const fn power_of_two(power: i32) -> Self {
        Self(((power + 1 + BIAS) as u128) << FRACTION_BITS)
    }

    /// Rounding twice is harmless here, as no such constant is a tie at 192 bits.
    const fn irrational(wide: View) -> Self {
        let mut words = [0; 2];
        let (header, _) = Self::target(&mut words, Round::Nearest).copy(wide);
        Self::normal(header, &words)
    }

    #[inline(always)]
    const fn field(self) -> u32 {
        (self.0 >> FRACTION_BITS) as u32 & FULL_FIELD
    }

    /// The same value, but for the payload of NaN.
    #[inline(always)]
    pub(crate) fn unpacked(self) -> Float<2> {
        if !self.is_normal() {
            core::hint::cold_path();
            return Float::from_binary128(self.0, Round::Nearest).0;
        }
        let header = Header::normal(self.is_sign_negative(), self.field() as i32 - BIAS);
        Float::from_raw(header, limbs::split(self.0 << SPARE | SIGN))
    }

    /// Where a result is rounded before it is [packed](Self::packed).
    #[inline(always)]
    pub(crate) const fn target(words: &mut [u64; 2], mode: Round) -> Target<'_> {
        Target::new(words, Self::PRECISION, mode)
    }

    /// The result that was rounded into a [target](Self::target) in that mode.
    #[inline(always)]
    pub(crate) fn packed(words: &[u64; 2], rounded: Rounded, mode: Round) -> (Self, Ordering) {
        let (header, side) = rounded;
        if header.is_normal() && (Self::MIN_EXP..=Self::MAX_EXP).contains(&header.exponent()) {
            return (Self::normal(header, words), side);
        }
        // An array would be copied whole just after its words were stored, which stalls the processor.
        Self::abnormal(limbs::join(words[1], words[0]), rounded, mode)
    }

    #[inline(always)]
    const fn normal(header: Header, words: &[u64; 2]) -> Self {
        // The leading bit adds 1 to the field.
        let top = header.0 & 1 << 63 | ((header.exponent() + BIAS - 1) as u64) << 48;
        Self(limbs::join(top, 0) + (limbs::join(words[1], words[0]) >> SPARE))
    }

    #[cold]
    fn abnormal(significand: u128, rounded: Rounded, mode: Round) -> (Self, Ordering) {
        let mut words = limbs::split(significand);
        let (header, side) = Self::RANGE.narrow(Self::target(&mut words, mode), rounded);
        (Self(Interchange::BINARY128.encode(View { header, words: &words }, mode).0), side)
    }

    /// The number that `write` rounds into its target, and its side.
    #[inline(always)]
    pub(crate) fn build(mode: Round, write: impl FnOnce(Target) -> Rounded) -> (Self, Ordering) {
        let mut words = [0; 2];
        let rounded = write(Self::target(&mut words, mode));
        Self::packed(&words, rounded, mode)
    }
}
