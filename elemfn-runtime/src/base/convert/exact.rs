//! The values that a number can be rounded from.

use crate::base::number::{Rounded, Target};

/// A type whose values are exact binary numbers: every primitive integer, `f32`, `f64`, `Float<N>`,
/// `BigFloat`, `ieee::Binary128`, `borrowed::Number`, and references to them. Other crates cannot implement it.
///
/// See [`Float::from_round`](crate::Float::from_round).
#[expect(private_bounds, reason = "the bound seals the trait")]
pub trait ExactValue: Load {}

pub(crate) trait Load {
    /// Rounds this value into the target.
    fn load(&self, target: Target) -> Rounded;
}

impl<T: ExactValue> ExactValue for &T {}

impl<T: Load> Load for &T {
    #[inline]
    fn load(&self, target: Target) -> Rounded {
        T::load(self, target)
    }
}
