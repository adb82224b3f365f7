//! Numbers in words that the caller owns, at a precision chosen at run time.
//!
//! This is for bindings, and for containers with their own storage. No ordinary call allocates.
//!
//! ```
//! use elemfn::borrowed::{Number, Place};
//! use elemfn::{BigFloat, Parts, Precision, Round, catalogue::Function};
//!
//! let three = Number::new(Parts::Normal { negative: false, exponent: 2, significand: &[3 << 62] })?;
//! let (p, mode) = (Precision::bits(100)?, Round::Nearest);
//! let mut words = vec![0; p.words()];
//!
//! let mut results = [Place::new(&mut words, p)];
//! Function::named("exp").expect("a known name").round_into(&[three], &mut results, mode)?;
//! let [mut place] = results;
//! let (expected, side) = BigFloat::from(3).exp(p, mode);
//! assert_eq!((place.number().to_parts(), place.side()), (expected.to_parts(), side));
//!
//! assert!(place.assign_mul(three, Number::from(&BigFloat::from(5)), mode).is_eq());
//! assert_eq!(words, [0, 15 << 60]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use crate::base::arithmetic::{self, Operation, Root};
use crate::base::big_float::BigFloat;
use crate::base::convert::{ExactValue, Load};
use crate::base::float::Float;
use crate::base::number::{Header, Parts, PartsError, Precision, Round, Rounded, Target, View};
use crate::base::sums::{self, Alone, Listed, Term};
use core::cmp::Ordering;
use core::fmt;
use core::ops::Neg;

/// A number whose significand is borrowed. The [module](self) has an example.
#[derive(Clone, Copy)]
pub struct Number<'a>(pub(crate) View<'a>);

impl<'a> Number<'a> {
    /// The number with exactly these parts.
    ///
    /// # Errors
    ///
    /// If the exponent is out of range, or the significand has its top bit clear or more than 2^20 bits.
    #[inline]
    pub fn new(parts: Parts<&'a [u64]>) -> Result<Self, PartsError> {
        match parts.split()? {
            (header, None) => Ok(Self(View { header, words: &[0] })),
            (_, Some(words)) if words.len() > Precision::MAX.words() => Err(PartsError::TooPrecise),
            (header, Some(words @ [.., top])) if top >> 63 == 1 => Ok(Self(View { header, words })),
            _ => Err(PartsError::NotNormalized),
        }
    }

    /// The sign, exponent and significand.
    #[inline]
    pub fn to_parts(self) -> Parts<&'a [u64]> {
        Parts::new(self.0.header, self.0.words)
    }
}

impl<'a, const N: usize> From<&'a Float<N>> for Number<'a> {
    #[inline]
    fn from(x: &'a Float<N>) -> Self {
        Self(x.view())
    }
}

impl<'a> From<&'a BigFloat> for Number<'a> {
    #[inline]
    fn from(x: &'a BigFloat) -> Self {
        Self(x.view())
    }
}

/// As for `f64`: the zeros are equal, and NaN equals nothing.
impl PartialEq for Number<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Number<'_> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        arithmetic::compare(self.0, other.0)
    }
}

impl Neg for Number<'_> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(self.0.negated())
    }
}

impl ExactValue for Number<'_> {}

impl Load for Number<'_> {
    #[inline]
    fn load(&self, target: Target) -> Rounded {
        target.copy(self.0)
    }
}

/// The exact value, in hex.
impl fmt::Debug for Number<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::base::text::write::hex::format(self.0, f)
    }
}

/// Borrowed words that receive a result. It holds NaN until a call rounds into it.
///
/// Each call writes every word: zeros past the precision, and only zeros for a result that is zero,
/// infinite or NaN. The [module](self) has an example.
pub struct Place<'a> {
    words: &'a mut [u64],
    precision: Precision,
    pub(crate) rounded: Rounded,
}

impl<'a> Place<'a> {
    /// The place for a result of that precision.
    ///
    /// # Panics
    ///
    /// Unless the length of `words` is [`Precision::words`].
    #[inline]
    #[track_caller]
    pub fn new(words: &'a mut [u64], precision: Precision) -> Self {
        let (needed, found) = (precision.words(), words.len());
        assert!(needed == found, "{precision} take {needed} words, not {found}");
        Self { words, precision, rounded: (Header::NAN, Ordering::Equal) }
    }

    /// The last result.
    #[inline]
    pub fn number(&self) -> Number<'_> {
        Number(View { header: self.rounded.0, words: self.words })
    }

    /// The side of the last result against its true value.
    #[inline]
    pub fn side(&self) -> Ordering {
        self.rounded.1
    }

    /// Rounds a number of any type into this place, and returns the side.
    pub fn assign(&mut self, x: impl ExactValue, mode: Round) -> Ordering {
        self.write(mode, |target| x.load(target))
    }

    /// [`assign`](Self::assign) of `x + y`.
    #[inline]
    pub fn assign_add(&mut self, x: Number, y: Number, mode: Round) -> Ordering {
        self.write(mode, |target| arithmetic::add(target, x.0, y.0))
    }

    /// [`assign`](Self::assign) of `x - y`.
    #[inline]
    pub fn assign_sub(&mut self, x: Number, y: Number, mode: Round) -> Ordering {
        self.write(mode, |target| arithmetic::sub(target, x.0, y.0))
    }

    /// [`assign`](Self::assign) of `x × y`.
    #[inline]
    pub fn assign_mul(&mut self, x: Number, y: Number, mode: Round) -> Ordering {
        self.write(mode, |target| arithmetic::mul(target, x.0, y.0))
    }

    /// [`assign`](Self::assign) of `x / y`.
    #[inline]
    pub fn assign_div(&mut self, x: Number, y: Number, mode: Round) -> Ordering {
        self.write(mode, |target| arithmetic::div(target, x.0, y.0))
    }

    /// [`assign`](Self::assign) of the square root of `x`.
    #[inline]
    pub fn assign_sqrt(&mut self, x: Number, mode: Round) -> Ordering {
        self.write(mode, |target| Root::apply(target, [x.0]))
    }

    /// [`assign`](Self::assign) of `x × y + z`, rounded once.
    #[inline]
    pub fn assign_mul_add(&mut self, x: Number, y: Number, z: Number, mode: Round) -> Ordering {
        self.write(mode, |target| arithmetic::mul_add(target, x.0, y.0, z.0))
    }

    /// [`assign`](Self::assign) of the exact sum of `term(i)` for `i` in `0..count`, as
    /// [`vector::sum`](crate::vector::sum) gives it. Each term is asked for several times.
    pub fn assign_sum<'x>(
        &mut self,
        count: usize,
        term: impl Fn(usize) -> Number<'x> + Sync,
        mode: Round,
    ) -> Ordering {
        let terms = Listed::new(count, |index| Term(term(index).0, None));
        self.write(mode, |target| sums::round::<Alone, _>(&terms, target))
    }

    /// [`assign_sum`](Self::assign_sum) of the exact products of some pairs.
    pub fn assign_dot<'x>(
        &mut self,
        count: usize,
        pair: impl Fn(usize) -> [Number<'x>; 2] + Sync,
        mode: Round,
    ) -> Ordering {
        let terms = Listed::new(count, |index| {
            let [x, y] = pair(index);
            Term(x.0, Some(y.0))
        });
        self.write(mode, |target| sums::round::<Alone, _>(&terms, target))
    }

    #[inline(always)]
    pub(crate) fn target(&mut self, mode: Round) -> Target<'_> {
        Target::new(self.words, self.precision, mode)
    }

    #[inline(always)]
    fn write(&mut self, mode: Round, round: impl FnOnce(Target) -> Rounded) -> Ordering {
        self.rounded = round(self.target(mode));
        self.side()
    }
}

impl fmt::Debug for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Place").field(&self.number()).field(&self.precision).finish()
    }
}
