//! `cos x + i sin x = (cos r + i sin r) F / |F|`, where `F` is the product of the levels' factors.

use super::Outline;
use super::builder::Builder;
use super::newton::{inverse_root, root_beside_one};
use super::reduction::{Rung, reduce};
use super::series::{Powers, Series};
use crate::ladder::Level;
use crate::magnitude::Magnitude;
use crate::plan::Value;
use crate::recipe::Ladder;

/// A complex number of small angle, so that both parts are evidently not negative.
type Point = (Value, Value);

pub(super) fn build(b: &mut Builder, levels: &[Level]) -> Outline {
    let x = b.input(0, Magnitude::new(403, -8));
    let (r, rungs) = reduce(b, x, levels);
    let (first, later) = ((rungs[0].factor[0], rungs[0].factor[1]), &rungs[1..]);

    let (turns, excess) = if b.recipe.ladder == Ladder::Direct {
        (later.iter().map(|rung| (rung.factor[0], rung.factor[1])).collect(), None)
    } else {
        let turn = gaussian_product(b, later);
        (Vec::from_iter(turn), Some(inverse_modulus(b, first, turn)))
    };

    let mut powers = Powers::of_square(b, r);
    let sin = Series::Sin.named(b, &mut powers);
    let cos = if b.recipe.root {
        root_beside_one(b, sin, true)
    } else {
        Series::Cos.named(b, &mut powers)
    };

    // The first level comes last: its angle is large, and the sine alone needs only half of it.
    b.stage = "result";
    let (re, im) = turns
        .into_iter()
        .fold((cos, sin), |(re, im), (c, s)| (b.sum(re * c - im * s), b.sum(im * c + re * s)));
    let (c, s) = first;
    let (sine, cosine) = (im * c + re * s, re * c - im * s);
    let outputs = match excess {
        None => vec![b.sum(sine), b.sum(cosine)],
        Some(y) => {
            // Past π/2 the cosine is negative, so it is multiplied with an offset.
            let offset = b.dyadic(1u64, -4);
            let (sine, cosine) = (b.sum(sine), b.sum(cosine + offset));
            vec![b.sum(sine + sine * y), b.sum(cosine + cosine * y - offset - offset * y)]
        }
    };
    Outline { reduced: r, series: vec![sin, cos], points: Vec::new(), outputs }
}

/// The product of `1 + i × digit` over the rungs.
fn gaussian_product(b: &mut Builder, rungs: &[Rung]) -> Option<Point> {
    b.stage = "factor";
    let (first, later) = rungs.split_first()?;
    Some(later.iter().fold((b.one, first.digit), |(re, im), rung| {
        (b.sum(re - im * rung.digit), b.sum(im + re * rung.digit))
    }))
}

/// `1 / |first × turn| - 1`. The first factor is short of the unit circle, so this is positive.
fn inverse_modulus(b: &mut Builder, (c, s): Point, turn: Option<Point>) -> Value {
    let half = b.dyadic(1u64, -1);
    let by_row = b.ghost(c * c + s * s);
    let first = b.sum_equal_to(c * c + s * s, by_row);
    b.below(first, Magnitude::ONE);
    let half_first = b.sum(first * half);
    let rest = turn.map_or(b.one, |(re, im)| b.sum(re * re + im * im));
    let deficit = b.sum(half - half_first * rest);
    b.below(deficit, Magnitude::new(9, -14));
    inverse_root(b, deficit)
}
