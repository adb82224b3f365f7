//! Complex functions, as real ones of two or four arguments with two results.
//!
//! Where one part of an argument is far smaller than the other, a part of the result often lies
//! immeasurably close to a short number: the root of `4 + εi` is `2 + ε²/64 + …`. No ball can tell such
//! a result from that number. So a formula that balls leave undecided runs again on `expansions`, which
//! keep their leading terms exactly, whatever the gaps between them. That also finds the exact results.

mod expansions;
pub(crate) mod functions;
mod power;
mod series;
mod special;

pub(super) use expansions::{Expansions, Finding, Handle};
pub(super) use special::Parts;
#[cfg(feature = "cli")]
pub(super) use special::WAVES;
pub(crate) use special::infinite_product;

use super::definition::{Definition, Outline, Results, Together};
use super::known::Known;
use crate::base::number::{Class, Header, Precision, View};
use crate::base::text::exact::Ratio;
use crate::enclosure::formula::{Calculator, Formula, Real};
use crate::enclosure::working::{INFINITE_EXPONENT, Working, Workspace};
use alloc::vec::Vec;
use core::marker::PhantomData;
use elemfn_kernels::Shape;

/// The bits of the last try. Only a power with a huge angle is known to need more.
pub(super) fn last_try(arguments: &[View], precision: Precision) -> u32 {
    let words: usize = arguments.iter().map(|x| x.words.len()).sum();
    (1 << 16) + 4 * (precision.get() + 64 * words as u32)
}

/// A function of `K / 2` complex numbers, whose [`Formula`] takes and gives their parts.
///
/// That formula must be right at every finite argument where analysis leaves a part open. An infinity
/// stands as a huge power of two, and so does NaN.
pub(crate) trait ComplexFunction<const K: usize>: Formula<K, 2> {
    /// The kernels that the formula uses.
    const KERNELS: &'static [Shape];

    /// Settles the parts that are special values.
    fn analyse<'a>(arguments: [View<'a>; K]) -> Parts<'a>;

    /// The value of a part that the formula finds to be exactly zero. `other_is_negative` tells the sign
    /// of the other part.
    fn zero(_arguments: [View; K], _index: usize, _other_is_negative: bool) -> Known<'static> {
        Known::special(Class::Zero, false)
    }

    fn on_balls<'a>(w: &Workspace<'a>, arguments: [Working<'a>; K]) -> [Working<'a>; 2] {
        Self::apply(w, arguments)
    }

    fn on_expansions(e: &Expansions, arguments: [&Ratio; K]) -> [Handle; 2] {
        Self::apply(e, arguments.map(|x| e.exact(x.clone())))
    }
}

/// What the evaluator needs of a [`ComplexFunction`].
pub(crate) struct Definitions<F, const K: usize>(PhantomData<F>);

impl<F: ComplexFunction<K>, const K: usize> Definitions<F, K> {
    pub(crate) const PARTS: &'static [Definition] = &[Self::part::<0>(), Self::part::<1>()];

    pub(crate) const BOTH: Together = |w, x, results| {
        let x = *x.first_chunk().expect("a ball for each argument");
        decide(w, &x, F::on_balls(w, x), &Self::RULES, results);
    };

    /// What exact arguments need.
    pub(crate) const RULES: Rules = Rules {
        expand: |e, x| F::on_expansions(e, core::array::from_fn(|index| &x[index])),
        zero: |x, index, other| F::zero(core::array::from_fn(|index| x[index]), index, other),
    };

    const fn part<const INDEX: usize>() -> Definition {
        Definition {
            outline: Outline::Part,
            ..Definition::new(
                F::KERNELS,
                |x, _| F::analyse(core::array::from_fn(|index| x[index]))[INDEX],
                |w, x| F::on_balls(w, core::array::from_fn(|index| x[index]))[INDEX],
            )
        }
    }
}

/// [`ComplexFunction::on_expansions`] and [`ComplexFunction::zero`], for any count of arguments.
pub(crate) struct Rules {
    pub(super) expand: fn(&Expansions, &[Ratio]) -> [Handle; 2],
    pub(super) zero: fn(&[View], usize, bool) -> Known<'static>,
}

/// The midpoint of a ball.
fn exactly(x: &Working) -> Ratio {
    Ratio::from_scaled(x.negative, x.words, x.exponent - 64 * x.words.len() as i64)
}

/// Offers the balls of a formula, and then what its expansions find.
fn decide(
    w: &Workspace,
    arguments: &[Working],
    balls: [Working; 2],
    rules: &Rules,
    results: &mut dyn Results,
) {
    let offer = |results: &mut dyn Results, index: usize, ball: Working, other: Working| {
        let (negative, beyond) =
            (ball.negative, ball.exponent.abs() > i64::from(Header::MAX_EXPONENT) + 4);
        if ball.is_zero() {
            // The sign of a zero may follow from that of the other part.
            if other.is_zero() || !other.may_be_zero() {
                let view = |index: usize| arguments[index % arguments.len()];
                let views: [View; 4] =
                    core::array::from_fn(|i| view(i).view_at(view(i).exponent as i32));
                results.settle(index, (rules.zero)(&views, index, other.negative));
            }
        } else if beyond && ball.has_accuracy(3) {
            let known = if ball.exponent > 0 {
                Known::Overflow { negative }
            } else {
                Known::Underflow { negative }
            };
            results.settle(index, known);
        } else {
            results.offer(index, ball);
        }
    };
    (0..2).for_each(|index| offer(results, index, balls[index], balls[1 - index]));
    let is_finite = arguments.iter().all(|x| x.exponent < INFINITE_EXPONENT);
    if !is_finite || results.open(0).or(results.open(1)).is_none() {
        return;
    }
    let e = Expansions::new(w);
    let found = (rules.expand)(&e, &arguments.iter().map(exactly).collect::<Vec<_>>())
        .map(|part| e.finding(part));
    for (index, Finding { ball, leading, rest }) in found.iter().enumerate() {
        offer(results, index, ball.ball(), found[1 - index].ball.ball());
        let (Some(precision), Some(leading)) = (results.open(index), leading) else { continue };
        let (anchor, rest) = (e.enclose(leading), rest.ball());
        let (anchor, distance) = (anchor.ball(), rest.size().greatest().exponent());
        if let Ok(exponent) = i32::try_from(anchor.exponent)
            && anchor.is_exact()
            && !rest.may_be_zero()
            && let Some(known) = Known::beside(
                anchor.view_at(exponent),
                rest.negative == anchor.negative,
                distance,
                precision,
            )
        {
            results.settle(index, known);
        }
    }
}

/// The function `z ↦ swap(F(swap(z)))`, where `swap` exchanges the two parts. That makes sin of sinh,
/// and asinh of asin. If `IS_EVEN` it is `z ↦ F(-iz)`, which makes cos of cosh.
pub(crate) struct Turned<F, const IS_EVEN: bool>(PhantomData<F>);

impl<F: Formula<2, 2>, const IS_EVEN: bool> Formula<2, 2> for Turned<F, IS_EVEN> {
    #[inline(always)]
    fn apply<C: Calculator>(w: &C, [x, y]: [C::Value; 2]) -> [C::Value; 2] {
        let [first, second] = F::apply(w, [y, if IS_EVEN { x.negated() } else { x }]);
        if IS_EVEN { [first, second] } else { [second, first] }
    }
}

impl<F: ComplexFunction<2>, const IS_EVEN: bool> ComplexFunction<2> for Turned<F, IS_EVEN> {
    const KERNELS: &'static [Shape] = F::KERNELS;

    fn analyse<'a>([x, y]: [View<'a>; 2]) -> Parts<'a> {
        let [first, second] = F::analyse([y, if IS_EVEN { x.negated() } else { x }]);
        if IS_EVEN { [first, second] } else { [second, first] }
    }
}
