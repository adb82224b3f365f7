//! What each function is: the cases that analysis settles, and how to enclose the rest.

mod basic;

pub(crate) use basic::{ATAN, COS, EXP, LOG, SIN};

use super::known::Known;
use super::level::Level;
use crate::enclosure::Enclosure;
use crate::number::{Precision, View};

/// Receives an enclosure.
type Sink<'a> = &'a mut dyn FnMut(Enclosure);

/// A function, as Ziv's loop sees it. Each is a `static`, so a program links only those it calls.
///
/// The loop must end: for arguments that `analyse` leaves, either the value is no rounding
/// boundary, or some level gives it with radius zero. The level needed depends on the precision
/// and the length of the arguments, not on their exponents.
pub(crate) struct Definition {
    pub(super) analyse: for<'a> fn(&[View<'a>], Precision) -> Option<Known<'a>>,
    /// Calls the sink once.
    pub(super) enclose: fn(&[View], Level, Sink),
}
