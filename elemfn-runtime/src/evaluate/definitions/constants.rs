//! Constants, as functions of no argument.

use super::Definition;
use crate::working::{self, Formula, Working};

const fn constant(formula: Formula) -> Definition {
    Definition::monotone(|_, _| None, formula)
}

pub(crate) static PI: Definition = constant(|w, _| w.constant(&working::PI));
pub(crate) static TAU: Definition = constant(|w, _| w.constant(&working::PI).scaled(1));
pub(crate) static FRAC_1_PI: Definition =
    constant(|w, _| w.div(Working::ONE, w.constant(&working::PI)));
pub(crate) static E: Definition = constant(|w, _| w.exp(Working::ONE));
pub(crate) static LN_2: Definition = constant(|w, _| w.constant(&working::LN_2));
pub(crate) static LN_10: Definition = constant(|w, _| w.constant(&working::LN_10));
pub(crate) static LOG2_E: Definition = constant(|w, _| w.constant(&working::LOG2_E));
pub(crate) static LOG10_E: Definition = constant(|w, _| w.constant(&working::LOG10_E));
