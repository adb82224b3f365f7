//! Values that are computed once for a range of precisions, and shared between threads.
//!
//! A slot is written once, so no reader ever waits: threads that race for an empty one each compute the
//! value, and one is kept. Without compare-and-swap nothing can be shared safely, so nothing is kept.

use crate::enclosure::reduce::KernelSet;
use crate::enclosure::working::Workspace;

/// Covers the roundings of the steps that fill a slot.
pub(super) const GUARD_BITS: i64 = 16;

/// The slots from the first that holds so many bits, and the bits of that one. There are four slots to
/// each doubling, from 256.
pub(super) fn reaching<T>(slots: &[Slot<T>], bits: i64) -> Option<(&[Slot<T>], i64)> {
    let mut each =
        (0..slots.len()).map(|index| (&slots[index..], (4 + index as i64 % 4) << (6 + index / 4)));
    each.find(|&(_, held)| held >= bits)
}

cfg_select! {
    target_has_atomic = "ptr" => {
        use alloc::boxed::Box;
        use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
        use once_cell::race::OnceBox;

        pub(super) struct Slot<T> {
            value: OnceBox<T>,
            misses: AtomicUsize,
        }

        impl<T> Slot<T> {
            pub(super) const fn new() -> Self {
                Self { value: OnceBox::new(), misses: AtomicUsize::new(0) }
            }

            pub(super) fn get(&self) -> Option<&T> {
                self.value.get()
            }

            /// Counts a call that found the slot empty, and does the work if so many did so before.
            /// One such work runs at a time: it may call on the next slot, and nesting would use up the stack.
            pub(super) fn after_misses<R>(&self, count: usize, work: impl FnOnce() -> Option<R>) -> Option<R> {
                static IS_BUSY: AtomicBool = AtomicBool::new(false);
                if self.misses.fetch_add(1, Relaxed) < count || IS_BUSY.swap(true, Relaxed) {
                    return None;
                }
                let result = work();
                IS_BUSY.store(false, Relaxed);
                result
            }

            /// Keeps what `compute` makes at that accuracy, unless the slot is full.
            pub(super) fn fill(&self, bits: i64, kernels: &KernelSet, compute: impl Fn(&Workspace) -> T) -> Option<&T> {
                Some(self.value.get_or_init(|| {
                    let mut value = None;
                    Workspace::run((bits + GUARD_BITS) as u32, kernels, &[], &mut |w, _| value = Some(compute(w)));
                    Box::new(value.expect("the work has run"))
                }))
            }
        }
    }
    _ => {
        pub(super) struct Slot<T>(core::marker::PhantomData<T>);

        impl<T> Slot<T> {
            pub(super) const fn new() -> Self {
                Self(core::marker::PhantomData)
            }

            pub(super) fn get(&self) -> Option<&T> {
                None
            }

            pub(super) fn after_misses<R>(&self, _: usize, _: impl FnOnce() -> Option<R>) -> Option<R> {
                None
            }

            pub(super) fn fill(&self, _: i64, _: &KernelSet, _: impl Fn(&Workspace) -> T) -> Option<&T> {
                None
            }
        }
    }
}
