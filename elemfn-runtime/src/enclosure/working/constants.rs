//! Constants as working balls.

use super::{Working, Workspace};
use crate::base::radius::Radius;
use elemfn_generated::constants as stored;

/// A positive constant: stored to a length that serves every kernel, and computed past that.
pub(crate) struct Constant {
    /// Rounded down.
    pub(crate) words: &'static [u64; stored::WORDS],
    pub(crate) exponent: i32,
    #[cfg(feature = "alloc")]
    compute: for<'a> fn(&Workspace<'a>) -> Working<'a>,
}

macro_rules! constants {
    ($($(#[$attribute:meta])* $name:ident, $exponent:ident = |$w:ident| $compute:expr;)*) => {$(
        $(#[$attribute])*
        pub(crate) static $name: Constant = Constant {
            words: &stored::$name,
            exponent: stored::$exponent,
            #[cfg(feature = "alloc")]
            compute: |$w| $compute,
        };
    )*};
}

constants! {
    PI, PI_EXPONENT = |w| super::fallback::pi(w);
    #[cfg(feature = "alloc")]
    E, E_EXPONENT = |w| w.exp(Working::ONE);
    LN_2, LN_2_EXPONENT = |w| super::fallback::ln_2(w);
    LN_10, LN_10_EXPONENT = |w| super::fallback::ln_10(w);
    LOG2_E, LOG2_E_EXPONENT = |w| w.div(Working::ONE, w.constant(&LN_2));
    LOG10_E, LOG10_E_EXPONENT = |w| w.div(Working::ONE, w.constant(&LN_10));
}

impl<'a> Workspace<'a> {
    #[inline]
    pub(crate) fn constant(&self, constant: &Constant) -> Working<'a> {
        #[cfg(feature = "alloc")]
        if self.words() > stored::WORDS {
            return (constant.compute)(self);
        }
        let words = &constant.words[stored::WORDS.saturating_sub(self.words())..];
        let exponent = i64::from(constant.exponent);
        // The words left out are less than one unit of the last one kept.
        let radius = Radius::unit(exponent - 64 * words.len() as i64);
        Working { negative: false, exponent, words, radius }
    }
}
