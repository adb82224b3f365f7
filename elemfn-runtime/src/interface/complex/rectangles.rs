//! The image of rectangles, from the arithmetic and the functions of real balls.

use crate::base::arithmetic::compare;
use crate::base::limbs::{Scope, Scratch};
use crate::base::number::{Class, Header, Precision, Round, Target, View};
use crate::base::radius::{Bounded, Radius};
use crate::evaluator::complex::{Definitions, functions::Log};
use crate::evaluator::definitions::{ATAN2, COS, COSH, EXP, EXP_M1, LOG_1P, SIN, SINH};
use crate::evaluator::{Definition, Evaluator};
use crate::interface::ball::ends::room;
use crate::interface::ball::values::Hull;
use crate::interface::ball::{BallView, arithmetic, image, indeterminate, rounded_with};
use core::cmp::Ordering;

/// The real and the imaginary part.
pub(super) type Rectangle<'a> = [BallView<'a>; 2];

/// A rectangle that holds a function's values on one or two others.
pub(super) type Image = for<'a> fn(&Rectangles<'a>, [Rectangle<'a>; 2]) -> Rectangle<'a>;

const ONE: BallView = BallView::point(View::ONE);
const ZERO: BallView = BallView::point(View::ZERO);

/// Room for the steps of an image, which all have the precision of the result.
pub(super) struct Rectangles<'a> {
    room: &'a Scope<'a>,
    precision: Precision,
    /// The complex function. Real ones use its kernels.
    function: &'a Evaluator<'a>,
}

impl Rectangles<'_> {
    pub(super) fn run(
        function: &Evaluator,
        formula: Image,
        arguments: [Rectangle; 2],
        [re, im]: [Target; 2],
    ) -> [Bounded; 2] {
        let mut scratch = Scratch::<u64, 1024>::with_capacity();
        let room = scratch.scope();
        let steps = Rectangles { room: &room, precision: re.precision(), function };
        let [x, y] =
            formula(&steps, arguments.map(|z| z.map(|x| BallView { radius: past_zero(x), ..x })));
        [x.copy(re), y.copy(im)]
    }
}

impl<'a> Rectangles<'a> {
    fn step(&self, write: impl FnOnce(Target) -> Bounded) -> BallView<'a> {
        let words = self.room.zeros(self.precision.words()).expect("there is a heap");
        BallView::written(write(Target::new(words, self.precision, Round::Nearest)), words)
    }

    fn add(&self, a: BallView, b: BallView) -> BallView<'a> {
        self.step(|to| arithmetic::add(to, a, b))
    }

    fn sub(&self, a: BallView, b: BallView) -> BallView<'a> {
        self.add(a, b.negated())
    }

    fn mul(&self, a: BallView, b: BallView) -> BallView<'a> {
        self.step(|to| arithmetic::mul(to, a, b))
    }

    fn div(&self, a: BallView, b: BallView) -> BallView<'a> {
        self.step(|to| arithmetic::div(to, a, b))
    }

    /// It does not reach below zero, as the product of a ball by itself may.
    fn square(&self, x: BallView) -> BallView<'a> {
        let size = self.step(|to| arithmetic::abs(to, x));
        self.mul(size, size)
    }

    fn scaled(&self, x: BallView, power: i32) -> BallView<'a> {
        let factor = View { header: Header::normal(false, power + 1), ..View::ONE };
        self.mul(x, BallView::point(factor))
    }

    fn real<const K: usize>(
        &self,
        definition: &Definition,
        arguments: [BallView; K],
    ) -> BallView<'a> {
        self.step(|to| image(&self.function.only(definition), &arguments, to))
    }

    fn norm(&self, [x, y]: Rectangle) -> BallView<'a> {
        self.add(self.square(x), self.square(y))
    }

    pub(super) fn product(&self, [[a, b], [c, d]]: [Rectangle; 2]) -> Rectangle<'a> {
        [self.sub(self.mul(a, c), self.mul(b, d)), self.add(self.mul(a, d), self.mul(b, c))]
    }

    pub(super) fn quotient(&self, [z, [c, d]]: [Rectangle; 2]) -> Rectangle<'a> {
        // Scaling keeps the square of the divisor in range.
        let exponent = |x: BallView| {
            if x.midpoint.header.is_normal() { x.midpoint.header.exponent() } else { i32::MIN }
        };
        let power = exponent(c).max(exponent(d)).checked_neg().unwrap_or(0).min((1 << 30) - 2);
        let scaled = [self.scaled(c, power), self.scaled(d.negated(), power)];
        let norm = self.norm(scaled);
        self.product([z, scaled]).map(|part| self.scaled(self.div(part, norm), power))
    }

    /// The point with that modulus and angle.
    pub(super) fn polar(&self, [modulus, angle]: Rectangle) -> Rectangle<'a> {
        [&COS, &SIN].map(|wave| self.mul(modulus, self.real(wave, [angle])))
    }

    pub(super) fn exp(&self, [x, y]: Rectangle) -> Rectangle<'a> {
        self.polar([self.real(&EXP, [x]), y])
    }

    pub(super) fn exp_m1(&self, z @ [x, y]: Rectangle) -> Rectangle<'a> {
        // cos y = 1 - 2 sin²(y/2).
        let versine = self.scaled(self.square(self.real(&SIN, [self.scaled(y, -1)])), 1);
        [self.sub(self.mul(self.real(&EXP_M1, [x]), self.real(&COS, [y])), versine), self.exp(z)[1]]
    }

    pub(super) fn sinh(&self, [x, y]: Rectangle) -> Rectangle<'a> {
        [(&SINH, &COS), (&COSH, &SIN)]
            .map(|(first, wave)| self.mul(self.real(first, [x]), self.real(wave, [y])))
    }

    pub(super) fn cosh(&self, [x, y]: Rectangle) -> Rectangle<'a> {
        [(&COSH, &COS), (&SINH, &SIN)]
            .map(|(first, wave)| self.mul(self.real(first, [x]), self.real(wave, [y])))
    }

    /// An odd function, from a formula that suits the right half of the plane.
    fn odd(
        &self,
        z: Rectangle<'a>,
        formula: impl Fn(Rectangle<'a>) -> Rectangle<'a>,
    ) -> Rectangle<'a> {
        match z[0].midpoint.header.is_negative() {
            true => formula(z.map(BallView::negated)).map(BallView::negated),
            false => formula(z),
        }
    }

    /// By the formula for numbers, with `t = e^(-2x)`.
    pub(super) fn tanh(&self, z: Rectangle<'a>) -> Rectangle<'a> {
        self.odd(z, |[x, y]| {
            let [twice, four_times] = [1, 2].map(|power| self.scaled(x, power).negated());
            let (t, cos) = (self.real(&EXP, [twice]), self.real(&COS, [y]));
            let divisor = self.add(
                self.square(self.real(&EXP_M1, [twice])),
                self.scaled(self.mul(t, self.square(cos)), 2),
            );
            let im = self.scaled(self.mul(t, self.real(&SIN, [self.scaled(y, 1)])), 1);
            [self.real(&EXP_M1, [four_times]).negated(), im].map(|part| self.div(part, divisor))
        })
    }

    pub(super) fn atanh(&self, z: Rectangle<'a>) -> Rectangle<'a> {
        self.odd(z, |[x, y]| {
            let below = self.sub(ONE, x);
            let re = self.real(&LOG_1P, [self.div(self.scaled(x, 2), self.norm([below, y]))]);
            let across = self.sub(self.mul(below, self.add(ONE, x)), self.square(y));
            // `across` outgrows `y`, so two infinities make a straight angle, and not a diagonal.
            let sign = if y.midpoint.header.is_negative() { ONE.negated() } else { ONE };
            let rise =
                if y.midpoint.header.class() == Class::Infinite { sign } else { self.scaled(y, 1) };
            [self.scaled(re, -2), self.scaled(self.real(&ATAN2, [rise, across]), -1)]
        })
    }

    /// An exact integer power has no cut, and a value at zero.
    pub(super) fn power(&self, [z, w @ [c, d]]: [Rectangle<'a>; 2]) -> Rectangle<'a> {
        let is_real = d.radius.is_zero() && d.midpoint.header.class() == Class::Zero;
        let integer = if c.working().is_zero() { Some(0) } else { c.working().to_integer() };
        let Some(n) = integer.filter(|_| is_real) else {
            let log = Evaluator {
                results: Definitions::<Log, 2>::PARTS,
                together: Some(Definitions::<Log, 2>::BOTH),
                ..*self.function
            };
            return self.exp(self.product([w, self.by_corners(&log, z, View::ZERO)]));
        };
        let base = if n < 0 { self.quotient([[ONE, ZERO], z]) } else { z };
        let count = n.unsigned_abs();
        (0..u64::BITS - count.leading_zeros()).rev().fold([ONE, ZERO], |[x, y], bit| {
            let square = [self.sub(self.square(x), self.square(y)), self.scaled(self.mul(x, y), 1)];
            if count >> bit & 1 == 1 { self.product([square, base]) } else { square }
        })
    }

    /// For a function whose derivative stays in one quadrant while its argument, less a real `centre`,
    /// does. Each part is then monotone in each part, so the corners of the pieces bound it.
    pub(super) fn monotone(&self, z: Rectangle, centre: View) -> Rectangle<'a> {
        self.by_corners(self.function, z, centre)
    }

    fn by_corners(&self, function: &Evaluator, [x, y]: Rectangle, centre: View) -> Rectangle<'a> {
        let longest =
            x.midpoint.words.len().max(y.midpoint.words.len()).max(self.precision.words());
        let (mut x_room, mut y_room, mut hull_rooms) = (room(), room(), [room(), room()]);
        let (xs, ys) = (
            turning_points(x, centre, &mut x_room, longest + 1),
            turning_points(y, View::ZERO, &mut y_room, longest + 1),
        );
        let mut value_rooms = room();
        let mut words = value_rooms.each_mut().map(|room| room.zeros(self.precision.words()));
        let like = Target::new(words[0], self.precision, Round::Nearest);
        let mut hulls = hull_rooms.each_mut().map(|room| Some(Hull::new(room, &like)));
        for point in
            xs.into_iter().flatten().flat_map(|x| ys.into_iter().flatten().map(move |y| [x, y]))
        {
            let mut targets =
                words.each_mut().map(|words| Target::new(words, self.precision, Round::Nearest));
            let found = function.round(&point, targets.each_mut().map(Target::reborrow));
            for ((mut target, rounded), hull) in targets.into_iter().zip(found).zip(&mut hulls) {
                let value = BallView::written(
                    rounded_with(target.reborrow(), rounded, Radius::ZERO),
                    target.words,
                );
                let is_pole = !value.is_real() && point.iter().all(|x| x.header.is_finite());
                hull.take_if(|_| is_pole || value.is_indeterminate());
                hull.iter_mut().for_each(|hull| hull.include(value));
            }
        }
        hulls.map(|hull| {
            self.step(|to| match hull {
                Some(hull) => hull.finish(to),
                None => indeterminate(to),
            })
        })
    }
}

/// A radius with which a ball that ends at zero passes it, and so gets the values on both sides of a cut.
pub(super) fn past_zero(x: BallView) -> Radius {
    if x.contains_zero() { (x.radius + x.radius.scaled(-31)).storable() } else { x.radius }
}

/// The ends of a ball, and a centre that it holds. A zero counts with both signs.
fn turning_points<'a>(
    x: BallView<'a>,
    centre: View<'a>,
    room: &'a mut [Scratch; 2],
    length: usize,
) -> [Option<View<'a>>; 4] {
    if x.radius.is_zero() {
        return [Some(x.midpoint), None, None, None];
    }
    // An end that underflows may reach the centre, or pass it, where the ball does not.
    let [low, high] = x.ends(room, length);
    let is_past = |a, b| compare(a, b).is_some_and(Ordering::is_gt);
    let inside = (!is_past(low, centre) && !is_past(centre, high)).then_some(centre);
    [Some(low), Some(high), inside, inside.filter(|it| !it.header.is_normal()).map(View::negated)]
}

/// `swap(image(swap(z)))`, where `swap` exchanges the parts.
pub(super) fn swapped<'a>(
    [x, y]: Rectangle<'a>,
    image: impl FnOnce(Rectangle<'a>) -> Rectangle<'a>,
) -> Rectangle<'a> {
    let [im, re] = image([y, x]);
    [re, im]
}
