//! Containment and overlap, decided exactly.

use super::view::BallView;
use crate::base::limbs::Scratch;
use crate::base::number::{Round, Target, View};
use crate::enclosure::working::Working;
use core::cmp::{Ordering, Reverse};

/// One end of a ball, as the sign of its radius.
#[derive(Clone, Copy, PartialEq)]
enum End {
    Lower,
    Upper,
}

impl BallView<'_> {
    const ZERO: Self = Self::point(View::ZERO);

    pub(crate) fn contains(self, other: BallView) -> bool {
        if !self.radius.is_finite() || !other.radius.is_finite() {
            return self.is_indeterminate() || !self.radius.is_finite() && other.is_real();
        }
        compare_ends(self, End::Lower, other, End::Lower).is_le()
            && compare_ends(self, End::Upper, other, End::Upper).is_ge()
    }

    pub(super) fn overlaps(self, other: BallView) -> bool {
        if !self.radius.is_finite() || !other.radius.is_finite() {
            return self.contains(other) || other.contains(self);
        }
        compare_ends(self, End::Lower, other, End::Upper).is_le()
            && compare_ends(self, End::Upper, other, End::Lower).is_ge()
    }

    pub(crate) fn contains_zero(self) -> bool {
        self.contains(Self::ZERO)
    }

    /// Whether some point may be below zero.
    pub(super) fn may_be_negative(self) -> bool {
        !self.radius.is_finite() || compare_ends(self, End::Lower, Self::ZERO, End::Lower).is_lt()
    }
}

/// Compares ends of balls with finite radii.
fn compare_ends(a: BallView, a_end: End, b: BallView, b_end: End) -> Ordering {
    let (mut a_word, mut b_word) = (0, 0);
    sign_of_sum([
        Working::of(a.midpoint),
        Working::of(a.radius.as_number(&mut a_word)).with_sign(a_end == End::Lower),
        Working::of(b.midpoint).negated(),
        Working::of(b.radius.as_number(&mut b_word)).with_sign(b_end == End::Upper),
    ])
}

/// The sign of a sum of exact terms, at a cost that does not depend on their exponents.
fn sign_of_sum(mut terms: [Working; 4]) -> Ordering {
    terms.sort_unstable_by_key(|term| Reverse(term.exponent));
    let [first, second, third, fourth] = terms;
    if first.is_zero() {
        return Ordering::Equal;
    }
    // Three terms below 2^(e - 3) cannot outweigh one of at least 2^(e - 1).
    if second.exponent <= first.exponent - 3 {
        return if first.negative { Ordering::Less } else { Ordering::Greater };
    }
    // The two largest are so close that one more word holds their sum.
    let mut room = Scratch::new();
    let words = room.zeros(first.words.len().max(second.words.len()) + 1);
    let sum = Working::sum(Target::whole(words, Round::Nearest), first, second);
    sign_of_sum([sum, third, fourth, Working::ZERO])
}

/// The queries that both ball types have.
macro_rules! queries {
    ($number:ty) => {
        /// Whether the radius is zero.
        ///
        /// [`Ball::from_endpoints`](crate::Ball::from_endpoints) has an example.
        pub fn is_exact(&self) -> bool {
            self.radius.is_zero()
        }

        /// Whether this is the ball `[NaN +/- inf]`, about which nothing is known.
        ///
        /// [`Ball::from_endpoints`](crate::Ball::from_endpoints) has an example.
        pub fn is_indeterminate(&self) -> bool {
            self.view().is_indeterminate()
        }

        /// Whether the midpoint and the radius are both finite.
        ///
        /// [`Ball::from_endpoints`](crate::Ball::from_endpoints) has an example.
        pub fn is_finite(&self) -> bool {
            self.view().is_real() && self.radius.is_finite()
        }

        /// Whether `x` is a point of this ball. The indeterminate ball holds everything.
        ///
        /// [`Ball::from_endpoints`](crate::Ball::from_endpoints) has an example.
        pub fn contains(&self, x: &$number) -> bool {
            self.view().contains(BallView::point(x.view()))
        }

        /// Whether zero is a point of this ball.
        ///
        /// [`Ball::from_endpoints`](crate::Ball::from_endpoints) has an example.
        pub fn contains_zero(&self) -> bool {
            self.view().contains_zero()
        }

        /// Whether every point of `other` is one of this ball.
        ///
        /// [`Ball::from_endpoints`](crate::Ball::from_endpoints) has an example.
        pub fn contains_ball(&self, other: &Self) -> bool {
            self.view().contains(other.view())
        }

        /// Whether the two balls share a point.
        ///
        /// [`Ball::from_endpoints`](crate::Ball::from_endpoints) has an example.
        pub fn overlaps(&self, other: &Self) -> bool {
            self.view().overlaps(other.view())
        }
    };
}

pub(super) use queries;
