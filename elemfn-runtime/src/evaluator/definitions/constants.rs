//! Constants, as functions of no argument.

use crate::enclosure::working::{self, Working};
use crate::evaluator::definition::{BallFormula, Definition};

const fn constant(formula: BallFormula) -> Definition {
    Definition::new(&[], |_, _| None, formula)
}

pub(crate) const PI: Definition = constant(|w, _| w.constant(&working::PI));
pub(crate) const TAU: Definition = constant(|w, _| w.constant(&working::PI).scaled(1));
pub(crate) const FRAC_1_PI: Definition =
    constant(|w, _| w.div(Working::ONE, w.constant(&working::PI)));
pub(crate) const E: Definition = constant(|w, _| w.constant(&working::E));
pub(crate) const LN_2: Definition = constant(|w, _| w.constant(&working::LN_2));
pub(crate) const LN_10: Definition = constant(|w, _| w.constant(&working::LN_10));
pub(crate) const LOG2_E: Definition = constant(|w, _| w.constant(&working::LOG2_E));
pub(crate) const LOG10_E: Definition = constant(|w, _| w.constant(&working::LOG10_E));
