//! The committed data of `elemfn-generated`, in the forms that the provers take.

use crate::Rejection;
use crate::plan::Contents;
use elemfn_generated::{denominators, kernels, tables};
use elemfn_plan::recipe::{Recipe, catalogue};

/// The tables and denominators.
pub fn contents() -> Contents<'static> {
    Contents::new(tables::ALL, denominators::ALL)
}

/// The recipe of every kernel.
pub fn recipes() -> Result<Vec<Recipe>, Rejection> {
    catalogue(kernels::RECIPES).map_err(|cause| Rejection::new("the recipes", cause))
}
