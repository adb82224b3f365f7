//! Arithmetic that overwrites a `BigFloat`, and so allocates no result.

use super::operation::{long, short};
use super::{BigFloat, Storage};
use crate::base::arithmetic::{self, Operation, Product, Quotient, Root, Sum};
use crate::base::number::{Round, Rounded, Target};
use core::cmp::Ordering;

impl BigFloat {
    /// Overwrites this number with `x`, rounded to this number's precision, and returns the side.
    ///
    /// Like the other `assign` calls it keeps the number's storage, so a loop need not allocate.
    ///
    /// ```
    /// use elemfn::{BigFloat, Precision, Round};
    ///
    /// let (mode, p) = (Round::Nearest, Precision::bits(1000)?);
    /// let (mut x, _) = BigFloat::from(3).sqrt(p, mode);
    /// let mut y = x.clone();
    /// assert!(x.assign(&BigFloat::from(2), mode).is_eq());
    /// y.assign_mul(&x, &x, mode);
    /// assert!(x.assign_sqrt(&y, mode).is_eq());
    /// assert_eq!((x.to_f64(), x.precision()), (2.0, p));
    /// # Ok::<(), elemfn::PrecisionError>(())
    /// ```
    pub fn assign(&mut self, x: &Self, mode: Round) -> Ordering {
        self.overwrite(mode, |target| target.copy(x.view()))
    }

    /// [`assign`](Self::assign) of `x + y`.
    pub fn assign_add(&mut self, x: &Self, y: &Self, mode: Round) -> Ordering {
        self.assign_result::<Sum, 2>([x, y], false, mode)
    }

    /// [`assign`](Self::assign) of `x - y`.
    pub fn assign_sub(&mut self, x: &Self, y: &Self, mode: Round) -> Ordering {
        self.assign_result::<Sum, 2>([x, y], true, mode)
    }

    /// [`assign`](Self::assign) of `x × y`.
    pub fn assign_mul(&mut self, x: &Self, y: &Self, mode: Round) -> Ordering {
        self.assign_result::<Product, 2>([x, y], false, mode)
    }

    /// [`assign`](Self::assign) of `x / y`.
    pub fn assign_div(&mut self, x: &Self, y: &Self, mode: Round) -> Ordering {
        self.assign_result::<Quotient, 2>([x, y], false, mode)
    }

    /// [`assign`](Self::assign) of the square root of `x`.
    pub fn assign_sqrt(&mut self, x: &Self, mode: Round) -> Ordering {
        self.assign_result::<Root, 1>([x], false, mode)
    }

    /// [`assign`](Self::assign) of `x × y + z`, rounded once.
    pub fn assign_mul_add(&mut self, x: &Self, y: &Self, z: &Self, mode: Round) -> Ordering {
        self.overwrite(mode, |target| arithmetic::mul_add(target, x.view(), y.view(), z.view()))
    }

    #[inline(always)]
    fn assign_result<O: Operation<K>, const K: usize>(
        &mut self,
        operands: [&Self; K],
        negated: bool,
        mode: Round,
    ) -> Ordering {
        if let Storage::Inline(own) = &mut self.storage
            && let Some((words, (header, side))) =
                short::<O, K>(operands, negated, self.precision, mode)
        {
            (*own, self.header) = (words, header);
            return side;
        }
        self.overwrite(
            mode,
            #[inline(always)]
            |target| long::<O, K>(target, operands, negated),
        )
    }

    #[inline(always)]
    fn overwrite(&mut self, mode: Round, write: impl FnOnce(Target) -> Rounded) -> Ordering {
        let side;
        (self.header, side) = write(self.target(mode));
        side
    }
}
