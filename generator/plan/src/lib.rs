//! Recipes, plans, and the expansion of one into the other.

pub mod denominators;
pub mod ladder;
pub mod table;
