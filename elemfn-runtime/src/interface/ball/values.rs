//! A function's values at single points, and the hull of such values.

use super::ends::{room, spanning};
use super::view::BallView;
use crate::base::arithmetic::Extreme;
use crate::base::limbs::Scratch;
use crate::base::number::{Header, Precision, Round, Target, View};
use crate::base::radius::Bounded;
use crate::evaluator::Evaluator;

/// Values at single points get this many bits more than the result.
const POINT_GUARD: u32 = 4;

/// A function with one result at exact arguments, a little past that precision.
pub(crate) fn value_at<'r>(
    function: &Evaluator,
    point: &[View],
    precision: Precision,
    room: &'r mut Scratch,
) -> BallView<'r> {
    let precision = Precision::working(precision.get() + POINT_GUARD);
    let words = room.zeros(precision.words());
    let [ball] = function.eval(point, [Target::new(words, precision, Round::Nearest)]);
    BallView::written(ball, words)
}

/// The least and the greatest point of some balls.
pub(crate) struct Hull<'r>([(Extreme, Header, &'r mut [u64]); 2]);

impl<'r> Hull<'r> {
    /// The hull of no ball, with ends a word longer than the target that it is meant for.
    pub(crate) fn new([low, high]: &'r mut [Scratch; 2], target: &Target) -> Self {
        let length = target.words.len() + 1;
        // NaN loses to every number.
        Self([
            (Extreme::Least, Header::NAN, low.zeros(length)),
            (Extreme::Greatest, Header::NAN, high.zeros(length)),
        ])
    }

    /// Takes in a ball that is not indeterminate.
    pub(crate) fn include(&mut self, ball: BallView) {
        let (mut room, length) = (room(), self.0[0].2.len());
        for ((end, header, words), new) in self.0.iter_mut().zip(ball.ends(&mut room, length)) {
            if end.prefers_second(View { header: *header, words }, new) {
                *header = new.header;
                words.copy_from_slice(new.words);
            }
        }
    }

    /// The two ends.
    pub(crate) fn ends(&self) -> [View<'_>; 2] {
        self.0.each_ref().map(|(_, header, words)| View { header: *header, words })
    }

    /// A ball that holds all those taken in.
    pub(crate) fn finish(self, target: Target) -> Bounded {
        let [low, high] = self.ends();
        spanning(target, low, high)
    }
}
