//! Recipes, plans, and the expansion of one into the other.
//!
//! A [`Recipe`] is a few choices. [`expand`] turns it, deterministically and in integer
//! arithmetic, into a [`Plan`]: a straight-line fixed-point program. The prover bounds that plan
//! and the macro prints that plan, so nothing in the expansion has to be trusted.

pub mod denominators;
mod expand;
pub mod ladder;
mod magnitude;
mod natural;
pub mod plan;
pub mod recipe;
pub mod table;

pub use expand::expand;
pub use natural::Natural;
pub use plan::Plan;
pub use recipe::Recipe;
