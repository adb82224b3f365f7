//! Complex numbers against MPC.

mod balls;
mod differential;
mod forms;
mod hard_cases;
pub mod reference;
mod text;
