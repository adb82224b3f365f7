//! The arithmetic of ordinary narrow balls: that of their midpoints, and a bound from the slopes.

use super::Ball;
use super::view::BallView;
use crate::base::arithmetic::{Operation, Product, Quotient, Root, Sum};
use crate::base::float::Float;
use crate::base::number::{Header, Round};
use crate::base::radius::{NARROW_BITS, Radius, Size};

impl<const N: usize> Ball<N> {
    #[inline(always)]
    pub(super) fn narrow_sum(a: BallView, b: BallView) -> Option<Self> {
        Self::narrow::<Sum, 2>(
            [a, b],
            false,
            #[inline(always)]
            |_, rounding| a.radius + b.radius + rounding,
        )
    }

    #[inline(always)]
    pub(super) fn narrow_product(a: BallView, b: BallView) -> Option<Self> {
        Self::narrow::<Product, 2>(
            [a, b],
            true,
            #[inline(always)]
            |_, rounding| a.size().narrow_product(b.size(), rounding),
        )
    }

    #[inline(always)]
    pub(super) fn narrow_quotient(a: BallView, b: BallView) -> Option<Self> {
        Self::narrow::<Quotient, 2>(
            [a, b],
            true,
            #[inline(always)]
            |q, rounding| a.size().narrow_quotient(b.size(), q, rounding),
        )
    }

    #[inline(always)]
    pub(super) fn narrow_root(x: BallView) -> Option<Self> {
        Self::narrow::<Root, 1>(
            [x],
            true,
            #[inline(always)]
            |root, rounding| x.size().narrow_root(root, rounding),
        )
    }

    /// The result, if all midpoints are normal and the operands are narrow or need not be. `radius` takes
    /// the size of the result's midpoint, and the error of its rounding.
    #[inline(always)]
    fn narrow<O: Operation<K>, const K: usize>(
        operands: [BallView; K],
        must_be_narrow: bool,
        radius: impl FnOnce(Size, Radius) -> Radius,
    ) -> Option<Self> {
        let (mut midpoints, mut suits) = ([operands[0].midpoint; K], true);
        for (index, x) in operands.iter().enumerate() {
            suits &=
                x.midpoint.header.is_normal() & (!must_be_narrow | x.size().is_within(NARROW_BITS));
            midpoints[index] = x.midpoint;
        }
        if !suits {
            return None;
        }
        let (midpoint, side) = Float::operate::<O, K>(midpoints, Round::Nearest);
        let exponent = midpoint.header.exponent();
        // An underflow may end at the least exponent.
        if !midpoint.header.is_normal() || exponent == -Header::MAX_EXPONENT {
            return None;
        }
        let rounding = if side.is_eq() {
            Radius::ZERO
        } else {
            Radius::unit(i64::from(exponent) - 64 * N as i64 - 1)
        };
        let radius =
            radius(BallView { midpoint: midpoint.view(), radius: rounding }.size(), rounding);
        Some(Self { midpoint, radius: radius.storable() })
    }
}
