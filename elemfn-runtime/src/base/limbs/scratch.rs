//! Temporary words.

use core::mem::MaybeUninit;

/// Holds the product of two numbers of the largest fixed size, with their guard words.
const STACK_WORDS: usize = 160;

/// Room for one temporary integer: on the stack, or on the heap if it is too long for that.
pub(crate) struct Scratch {
    stack: [MaybeUninit<u64>; STACK_WORDS],
    #[cfg(feature = "alloc")]
    heap: Option<alloc::boxed::Box<[u64]>>,
}

impl Scratch {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self {
            stack: [const { MaybeUninit::uninit() }; STACK_WORDS],
            #[cfg(feature = "alloc")]
            heap: None,
        }
    }

    /// That many zero words. Without `alloc`, no more than the stack holds.
    #[inline(always)]
    pub(crate) fn zeros(&mut self, length: usize) -> &mut [u64] {
        #[cfg(feature = "alloc")]
        if length > STACK_WORDS {
            return self.heap.insert(alloc::vec![0; length].into_boxed_slice());
        }
        self.stack[..length].write_copy_of_slice(&const { &[0; STACK_WORDS] }[..length])
    }

    /// The fraction `0.words` shifted right by `shift < 64` bits, cut or padded to `length` words.
    #[inline(always)]
    pub(crate) fn fraction(&mut self, length: usize, words: &[u64], shift: u32) -> &mut [u64] {
        let out = self.zeros(length);
        let shared = length.min(words.len());
        let (low, high) = out.split_at_mut(length - shared);
        let left_over = super::shift_right_into(high, &words[words.len() - shared..], shift);
        if let Some(next) = low.last_mut() {
            *next = left_over;
        }
        out
    }
}
