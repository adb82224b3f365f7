//! Uniform random numbers with every bit of the precision.

use crate::{Float, Round};
use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};
use rand::distr::{Distribution, Open01, OpenClosed01, StandardUniform};

/// A multiple of `2^(-64 N)` in `[0, 1)`, from `N` random words, low word first.
impl<const N: usize> Distribution<Float<N>> for StandardUniform {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Float<N> {
        let words: [u64; N] = core::array::from_fn(|_| rng.next_u64());
        Float::from_scaled(false, &words, -64 * N as i64, Round::Zero).0
    }
}

/// A point of the unit square: the real part is drawn first, and then the imaginary one.
#[cfg(feature = "alloc")]
impl<const N: usize> Distribution<crate::complex::Complex<Float<N>>> for StandardUniform {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> crate::complex::Complex<Float<N>> {
        crate::complex::Complex::new(self.sample(rng), self.sample(rng))
    }
}

/// A multiple of `2^(-64 N)` in `(0, 1]`.
impl<const N: usize> Distribution<Float<N>> for OpenClosed01 {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Float<N> {
        let below_one: Float<N> = StandardUniform.sample(rng);
        Float::ONE - below_one
    }
}

/// An odd multiple of `2^(-64 N)`, so in `(0, 1)`.
impl<const N: usize> Distribution<Float<N>> for Open01 {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Float<N> {
        let words: [u64; N] = core::array::from_fn(|index| rng.next_u64() | u64::from(index == 0));
        Float::from_scaled(false, &words, -64 * N as i64, Round::Zero).0
    }
}

/// Draws `low + u × width` for a standard `u`, rounded once.
///
/// The width is rounded down, so the exact value is in `[low, high)`. Rounding it down keeps it
/// there, and rounding it to nearest keeps it in `[low, high]`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UniformFloat<const N: usize> {
    low: Float<N>,
    width: Float<N>,
    mode: Round,
}

impl<const N: usize> UniformFloat<N> {
    fn between(low: &Float<N>, high: &Float<N>, inclusive: bool) -> Result<Self, Error> {
        if !(high - low).is_finite() {
            return Err(Error::NonFinite);
        } else if low > high || low == high && !inclusive {
            return Err(Error::EmptyRange);
        }
        let mode = if inclusive { Round::Nearest } else { Round::Down };
        Ok(Self { low: *low, width: high.sub_round(*low, Round::Zero).0, mode })
    }
}

impl<const N: usize> SampleUniform for Float<N> {
    type Sampler = UniformFloat<N>;
}

impl<const N: usize> UniformSampler for UniformFloat<N> {
    type X = Float<N>;

    fn new<Low, High>(low: Low, high: High) -> Result<Self, Error>
    where
        Low: SampleBorrow<Float<N>>,
        High: SampleBorrow<Float<N>>,
    {
        Self::between(low.borrow(), high.borrow(), false)
    }

    fn new_inclusive<Low, High>(low: Low, high: High) -> Result<Self, Error>
    where
        Low: SampleBorrow<Float<N>>,
        High: SampleBorrow<Float<N>>,
    {
        Self::between(low.borrow(), high.borrow(), true)
    }

    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Float<N> {
        self.width.mul_add_round(StandardUniform.sample(rng), self.low, self.mode).0
    }
}
