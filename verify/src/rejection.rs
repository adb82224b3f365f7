//! The outcome of a failed proof.

use std::fmt::{self, Display};

/// A claim that could not be proved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejection {
    /// The table, constant or program, and the place in it.
    pub subject: String,
    /// What is wrong there.
    pub reason: String,
}

impl Rejection {
    /// Rejects `subject` for `reason`.
    pub fn new(subject: impl Display, reason: impl Display) -> Self {
        Self { subject: subject.to_string(), reason: reason.to_string() }
    }
}

impl Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.subject, self.reason)
    }
}

impl std::error::Error for Rejection {}
