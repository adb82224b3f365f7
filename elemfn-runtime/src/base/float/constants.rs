//! The constants of `Float<N>`: its limits, and those of `f64::consts`.

use super::Float;
use crate::base::number::{Class, Header, Round, Target};
use elemfn_generated::constants;

macro_rules! irrationals {
    ($($name:ident $exponent:ident $text:literal,)*) => {$(
        #[doc = concat!($text, ", rounded to nearest.")]
        pub const $name: Self = Self::irrational(&constants::$name, constants::$exponent);
    )*};
}

impl<const N: usize> Float<N> {
    /// +0, which is also the default.
    pub const ZERO: Self = Self::special(Class::Zero, false);
    /// 1.
    pub const ONE: Self = Self::power_of_two(0);
    /// +∞.
    pub const INFINITY: Self = Self::special(Class::Infinite, false);
    /// -∞.
    pub const NEG_INFINITY: Self = Self::special(Class::Infinite, true);
    /// Not a number.
    pub const NAN: Self = Self::special(Class::Nan, false);
    /// The largest finite number, just below `2^MAX_EXP`.
    pub const MAX: Self = Self::from_raw(Header::normal(false, Self::MAX_EXP), [u64::MAX; N]);
    /// The lowest finite number, `-MAX`.
    pub const MIN: Self = Self::from_raw(Self::MAX.header.negated(), Self::MAX.words);
    /// The least positive number, `2^(MIN_EXP - 1)`.
    pub const MIN_POSITIVE: Self = Self::power_of_two(Self::MIN_EXP - 1);
    /// The distance from 1 to the next larger number, `2^(1 - 64N)`.
    ///
    /// ```
    /// # use elemfn::Float;
    /// assert_eq!(Float::<3>::ONE + Float::EPSILON, Float::ONE.next_up());
    /// ```
    pub const EPSILON: Self = Self::power_of_two(1 - Self::MANTISSA_DIGITS as i32);

    /// The base of the representation.
    pub const RADIX: u32 = 2;
    /// The number of significant bits, `64 × N`.
    pub const MANTISSA_DIGITS: u32 = Self::PRECISION.get();
    /// Decimal numbers of this many digits survive a round trip: `floor((64N - 1) log₁₀ 2)`.
    pub const DIGITS: u32 =
        ((Self::MANTISSA_DIGITS as u64 - 1) * 30_102_999_566 / 100_000_000_000) as u32;
    /// The largest [`exponent`](Self::exponent), 2^30 - 1.
    pub const MAX_EXP: i32 = Header::MAX_EXPONENT;
    /// The least [`exponent`](Self::exponent), 1 - 2^30.
    pub const MIN_EXP: i32 = -Header::MAX_EXPONENT;

    irrationals! {
        PI PI_EXPONENT "π",
        TAU TAU_EXPONENT "2π",
        E E_EXPONENT "e",
        EULER_GAMMA EULER_GAMMA_EXPONENT "The Euler-Mascheroni constant γ",
        GOLDEN_RATIO GOLDEN_RATIO_EXPONENT "The golden ratio (1 + √5) / 2",
        SQRT_2 SQRT_2_EXPONENT "√2",
        FRAC_1_SQRT_2 FRAC_1_SQRT_2_EXPONENT "1 / √2",
        FRAC_PI_2 FRAC_PI_2_EXPONENT "π / 2",
        FRAC_PI_3 FRAC_PI_3_EXPONENT "π / 3",
        FRAC_PI_4 FRAC_PI_4_EXPONENT "π / 4",
        FRAC_PI_6 FRAC_PI_6_EXPONENT "π / 6",
        FRAC_PI_8 FRAC_PI_8_EXPONENT "π / 8",
        FRAC_1_PI FRAC_1_PI_EXPONENT "1 / π",
        FRAC_2_PI FRAC_2_PI_EXPONENT "2 / π",
        FRAC_2_SQRT_PI FRAC_2_SQRT_PI_EXPONENT "2 / √π",
        LN_2 LN_2_EXPONENT "ln 2",
        LN_10 LN_10_EXPONENT "ln 10",
        LOG2_E LOG2_E_EXPONENT "log₂ e",
        LOG2_10 LOG2_10_EXPONENT "log₂ 10",
        LOG10_E LOG10_E_EXPONENT "log₁₀ e",
        LOG10_2 LOG10_2_EXPONENT "log₁₀ 2",
    }

    const fn special(class: Class, negative: bool) -> Self {
        Self::from_raw(Header::special(class, negative), [0; N])
    }

    const fn power_of_two(power: i32) -> Self {
        let mut words = [0; N];
        words[N - 1] = 1 << 63;
        Self::from_raw(Header::normal(false, power + 1), words)
    }

    /// Rounds an irrational number from more than `N` of its leading words.
    const fn irrational(leading: &[u64], exponent: i32) -> Self {
        let mut words = [0; N];
        let target = Target::whole(&mut words, Round::Nearest);
        let (header, _) = target.round_fraction(false, leading, exponent as i64, true);
        Self::from_raw(header, words)
    }
}

impl<const N: usize> Default for Float<N> {
    fn default() -> Self {
        Self::ZERO
    }
}
