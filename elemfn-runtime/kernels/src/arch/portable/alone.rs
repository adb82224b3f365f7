//! A processor with no folder of its own: it has the portable kernels, and nothing else.

mod stand_ins;

use crate::back_end::Listing;
use crate::catalogue::shipped;
pub use stand_ins::*;

cfg_select! {
    target_pointer_width = "64" => { shipped! { PORTABLE = portable64; } }
    _ => { shipped! { PORTABLE = portable32; } }
}

pub const BACK_ENDS: [Listing; 1] = [Listing::baseline("portable", &[PORTABLE])];

pub mod raw {
    /// The only back end.
    pub const PORTABLE: crate::BackEnd = crate::BackEnd::listed(0);
}
