//! The committed data of `elemfn-generated`, in the forms that the provers take.

use crate::Rejection;
use crate::plan::Contents;
use elemfn_generated::denominators::{
    FACTORIAL_32, FACTORIAL_64, HARMONIC_32, HARMONIC_64, ODD_32, ODD_64,
};
use elemfn_generated::{kernels, tables};
use elemfn_plan::denominators::Denominators;
use elemfn_plan::recipe::{Recipe, catalogue};

/// The coefficients for each limb width.
pub const DENOMINATORS: [(u32, Denominators); 2] = [
    (32, Denominators { odd: ODD_32, harmonic: HARMONIC_32, factorial: FACTORIAL_32 }),
    (64, Denominators { odd: ODD_64, harmonic: HARMONIC_64, factorial: FACTORIAL_64 }),
];

/// The tables and denominators.
pub fn contents() -> Contents<'static> {
    Contents::new(tables::ALL, DENOMINATORS.map(|(_, denominators)| denominators))
}

/// The recipe of every kernel.
pub fn recipes() -> Result<Vec<Recipe>, Rejection> {
    catalogue(kernels::RECIPES).map_err(|cause| Rejection::new("the recipes", cause))
}
