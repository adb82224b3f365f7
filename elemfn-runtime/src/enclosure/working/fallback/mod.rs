//! The five functions where a kernel is too short, or slower than a few terms of a series.
//!
//! `series` sums at any length, with a bound of its own. All else is formulas on working balls, so
//! their bounds hold by construction, and guard bits only decide how tight they are.

mod constants;
mod far;
mod ladder;
mod near;
mod series;
mod slots;
mod splitting;

pub(super) use constants::{ln_2, ln_10, pi};
