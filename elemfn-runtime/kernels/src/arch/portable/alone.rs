//! A processor with no folder of its own: it has the portable kernels, and nothing else.

mod stand_ins;

use crate::back_end::Listing;
use crate::catalogue::{Index, shipped};
pub use stand_ins::*;

const PORTABLE: &Index = cfg_select! {
    target_pointer_width = "64" => { &shipped!(portable64) }
    _ => { &shipped!(portable32) }
};

pub const BACK_ENDS: [Listing; 1] = [Listing::baseline("portable", &[PORTABLE])];

pub mod raw {
    /// The only back end.
    pub const PORTABLE: crate::BackEnd = crate::BackEnd::listed(0);
}
