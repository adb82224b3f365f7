//! The back ends of the target, and which of them is in use.

use crate::arch::BACK_ENDS;
use crate::catalogue::Index;
use core::fmt;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

/// What a processor's folder says of one back end.
pub(crate) struct Listing {
    pub name: &'static str,
    /// A function at a size comes from the first of these that has it. Its own are the first.
    pub kernels: &'static [&'static Index],
    /// Whether this processor has its instructions.
    pub detect: fn() -> bool,
}

impl Listing {
    /// A back end that every processor of the target runs.
    pub const fn baseline(name: &'static str, kernels: &'static [&'static Index]) -> Self {
        Self { name, kernels, detect: || true }
    }
}

// Code that runs must not name `BACK_ENDS` itself, which would link every kernel.
pub(crate) const COUNT: usize = BACK_ENDS.len();
static DESCRIPTIONS: [Description; COUNT] = {
    let (mut descriptions, mut number) = ([("", (|| false) as fn() -> bool); COUNT], 0);
    while number < COUNT {
        descriptions[number] = (BACK_ENDS[number].name, BACK_ENDS[number].detect);
        number += 1;
    }
    descriptions
};

/// The name and the detection of a [`Listing`].
type Description = (&'static str, fn() -> bool);

/// The number of the back end in use, or no such number before the first detection.
static IN_USE: AtomicU8 = AtomicU8::new(u8::MAX);

/// A set of instructions, with the kernels, lanes and rows that use it. It is shown by its name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct BackEnd(u8);

impl BackEnd {
    /// Every back end of the target, whether or not this processor runs it. Every processor runs
    /// the first, and the last is preferred.
    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        (0..COUNT).map(Self::listed)
    }

    /// The back end of that name, if the target has it.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|back_end| back_end.name() == name)
    }

    /// The preferred one of those that this processor runs. Calls use it unless another is selected.
    pub fn best() -> Self {
        Self::all().rfind(|back_end| back_end.is_supported()).unwrap_or(Self(0))
    }

    /// The back end that calls use. This processor runs it: `unsafe` code may rely on that.
    #[inline]
    pub fn in_use() -> Self {
        #[cold]
        fn first_call() -> BackEnd {
            let best = BackEnd::best();
            IN_USE.store(best.0, Relaxed);
            best
        }
        if COUNT == 1 {
            return Self(0);
        }
        let listed = |number: u8| usize::from(number) < COUNT;
        let number = IN_USE.load(Relaxed);
        if listed(number) {
            return Self(number);
        }
        // This test cannot fail, but spares every caller a check of its index.
        let best = first_call();
        if listed(best.0) { best } else { Self(0) }
    }

    /// Its name, such as `portable`.
    pub fn name(self) -> &'static str {
        DESCRIPTIONS[self.number()].0
    }

    /// Whether this processor runs it.
    pub fn is_supported(self) -> bool {
        DESCRIPTIONS[self.number()].1()
    }

    /// If this processor runs it, uses it from now on in every thread, and returns `true`.
    /// This is for tests and benchmarks.
    pub fn select(self) -> bool {
        let supported = self.is_supported();
        if supported {
            IN_USE.store(self.0, Relaxed);
        }
        supported
    }

    /// The back end at this place in the processor's list.
    #[inline(always)]
    pub(crate) const fn listed(number: usize) -> Self {
        Self(number as u8)
    }

    #[inline(always)]
    pub(crate) fn number(self) -> usize {
        self.0.into()
    }
}

impl fmt::Display for BackEnd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for BackEnd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
