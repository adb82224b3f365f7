//! What every number type shares: its header, a borrowed view, and rounding.

mod view;

pub(crate) use view::{Class, Header, View};
