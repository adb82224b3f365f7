//! A working ball that outlives its workspace.

use super::Working;
use alloc::boxed::Box;

/// A working ball that owns its words.
#[derive(Clone)]
pub(crate) struct Kept {
    /// All but the words.
    shell: Working<'static>,
    words: Box<[u64]>,
}

impl Kept {
    pub(crate) fn new(Working { negative, exponent, words, radius }: Working) -> Self {
        Self { shell: Working { negative, exponent, words: &[], radius }, words: words.into() }
    }

    pub(crate) fn ball(&self) -> Working<'_> {
        Working { words: &self.words, ..self.shell }
    }
}
