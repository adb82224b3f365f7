//! `exp(x) = F × exp(r)`, where `F` is the product of the levels' factors.

use super::Outline;
use super::builder::Builder;
use super::newton::root_beside_one;
use super::reduction::reduce;
use super::series::{Powers, Series};
use crate::ladder::Level;
use crate::magnitude::Magnitude;

pub(super) fn build(b: &mut Builder, levels: &[Level]) -> Outline {
    let x = b.input(0, Magnitude::ONE);
    let (r, rungs) = reduce(b, x, levels);

    b.stage = "factor";
    let mut factor = rungs[0].factor[0];
    for rung in &rungs[1..] {
        let excess = rung.factor.first().copied().unwrap_or(rung.digit);
        factor = b.sum(factor + factor * excess);
    }

    let (series, result) = if b.recipe.root {
        let mut powers = Powers::of_square(b, r);
        let sinh = Series::Sinh.named(b, &mut powers);
        let cosh = root_beside_one(b, sinh, false);
        let exp = b.sum(sinh + cosh);
        (vec![sinh, cosh], factor * exp)
    } else {
        let excess = Series::ExpM1.named(b, &mut Powers::of(r));
        (vec![excess], factor + factor * excess)
    };
    b.stage = "result";
    Outline { reduced: r, series, points: Vec::new(), outputs: vec![b.sum(result)] }
}
