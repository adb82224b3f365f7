//! The forms of a complex function, written once. It is a real row with two results.

use super::rectangles::{Image, Rectangle, Rectangles};
use super::{Complex, Sides};
use crate::base::number::{Round, Rounded, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::evaluator::complex::{ComplexFunction, Definitions};
use crate::evaluator::{Definition, Evaluator, Together};
use crate::ieee::Binary128;
use crate::interface::ball::{BallView, indeterminate, rounded_with};
use crate::interface::functions::{binary128, forms::Row};
use crate::{Ball, BigBall, BigFloat, Float, Precision};
use core::array::from_fn;

impl<F: ComplexFunction<K>, const K: usize> Row<K, 2> for Definitions<F, K> {
    const SUMMARY: &'static str = "";
    const RESULTS: &'static [Definition] = Self::PARTS;
    const TOGETHER: Option<Together> = Some(Self::BOTH);
    type Shortcut = ();
    type Formula = F;
}

/// A function at numbers, from the parts of its arguments.
#[inline(always)]
pub(super) fn round<F: ComplexFunction<K>, const N: usize, const K: usize>(
    parts: [&Float<N>; K],
    mode: Round,
) -> (Complex<Float<N>>, Sides) {
    Complex::with_sides(Definitions::<F, K>::round(parts, mode))
}

#[inline(always)]
pub(super) fn round_big<F: ComplexFunction<K>, const K: usize>(
    parts: [&BigFloat; K],
    precision: Precision,
    mode: Round,
) -> (Complex<BigFloat>, Sides) {
    Complex::with_sides(Definitions::<F, K>::round_big(parts, precision, mode))
}

#[inline(always)]
pub(super) fn round_binary128<F: ComplexFunction<K>, const K: usize>(
    parts: [Binary128; K],
    mode: Round,
) -> (Complex<Binary128>, Sides) {
    Complex::with_sides(binary128::round::<Definitions<F, K>, K, 2>(parts, mode))
}

/// A function on the parts of some rectangles.
pub(super) fn image<F: ComplexFunction<K>, const N: usize, const K: usize>(
    parts: [&Ball<N>; K],
    formula: Image,
) -> Complex<Ball<N>> {
    let function = Definitions::<F, K>::near::<N>();
    build(|targets| enclose(function, formula, &parts.map(Ball::view), targets))
}

pub(super) fn image_big<F: ComplexFunction<K>, const K: usize>(
    parts: [&BigBall; K],
    formula: Image,
    precision: Precision,
) -> Complex<BigBall> {
    let function = Definitions::<F, K>::EVERY_SIZE;
    build_big(precision, |targets| enclose(function, formula, &parts.map(BigBall::view), targets))
}

/// The rectangle whose midpoints `write` rounds into its targets.
pub(super) fn build<const N: usize>(
    write: impl FnOnce([Target; 2]) -> [Bounded; 2],
) -> Complex<Ball<N>> {
    let mut words = [[0; N]; 2];
    let found = write(words.each_mut().map(|words| Target::whole(words, Round::Nearest)));
    Complex::of(from_fn(|i| Ball::new(Float::from_raw(found[i].0, words[i]), found[i].1)))
}

pub(super) fn build_big(
    precision: Precision,
    write: impl FnOnce([Target; 2]) -> [Bounded; 2],
) -> Complex<BigBall> {
    let mut balls = [BigBall::BLANK; 2];
    balls.iter_mut().for_each(|ball| ball.midpoint_mut().make_room(precision));
    let found = write(balls.each_mut().map(|ball| ball.midpoint_mut().target(Round::Nearest)));
    balls.iter_mut().zip(found).for_each(|(ball, found)| ball.finish(found));
    Complex::of(balls)
}

/// The ball about a part that was rounded to nearest.
pub(super) fn about<const N: usize>(x: Float<N>, side: core::cmp::Ordering) -> Ball<N> {
    Ball::build(|mut target| {
        let (header, _) = target.reborrow().copy(x.view());
        rounded_with(target, (header, side), Radius::ZERO)
    })
}

/// At exact arguments, the balls about the rounded value. Otherwise the formula's rectangle.
fn enclose(
    function: &Evaluator,
    formula: Image,
    parts: &[BallView],
    mut targets: [Target; 2],
) -> [Bounded; 2] {
    if parts.iter().any(|part| part.is_indeterminate()) {
        return targets.map(indeterminate);
    }
    if parts.iter().all(|part| part.radius.is_zero()) {
        let midpoints: [View; 4] = from_fn(|index| parts[index % parts.len()].midpoint);
        let found: [Rounded; 2] =
            function.round(&midpoints[..parts.len()], targets.each_mut().map(Target::reborrow));
        return from_fn(|i| rounded_with(targets[i].reborrow(), found[i], Radius::ZERO));
    }
    let arguments: [Rectangle; 2] = from_fn(|i| from_fn(|j| parts[(2 * i + j) % parts.len()]));
    Rectangles::run(function, formula, arguments, targets)
}

/// A complex function as the command finds it.
#[cfg(feature = "cli")]
pub(crate) struct Listed {
    /// The same function of the parts, under the name of the real one.
    pub(crate) parts: crate::catalogue::Function,
    pub(crate) rules: &'static crate::evaluator::complex::Rules,
    pub(crate) image: fn(&[Complex<BigBall>], Precision) -> Complex<BigBall>,
}
