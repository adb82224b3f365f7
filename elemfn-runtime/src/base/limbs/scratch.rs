//! Temporary words: the library's one kind of scratch space.
//!
//! A [`Scratch`] is room on the stack, which spills to the heap. It lends either one integer, or a
//! [`Scope`] that hands out many. Words come back when their borrow ends, and only those that are
//! asked for are ever touched.

use core::cell::Cell;
use core::mem::MaybeUninit;
use elemfn_kernels::Word;

/// The longest integer that is kept on the stack. It holds the product of two numbers of the
/// largest fixed size, with their guard words.
const LONGEST: usize = u64::ZEROS.len();

/// The part of a [`Scratch`] on the stack. Alone, it holds the inputs or the outputs of a kernel: after
/// that call, the drop of a whole `Scratch` would have to look for a spill.
pub(crate) struct Stack<W = u64, const CAPACITY: usize = LONGEST>([MaybeUninit<W>; CAPACITY]);

impl<W: Word, const CAPACITY: usize> Stack<W, CAPACITY> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self([const { MaybeUninit::uninit() }; CAPACITY])
    }

    /// That many zero words, which must fit.
    #[inline(always)]
    pub(crate) fn zeros(&mut self, length: usize) -> &mut [W] {
        self.0[..length].write_copy_of_slice(&W::ZEROS[..length])
    }
}

/// Room for `CAPACITY` words. A word is a `u64`, or a vector with one in each lane.
pub(crate) struct Scratch<W = u64, const CAPACITY: usize = LONGEST> {
    stack: Stack<W, CAPACITY>,
    spill: Spill<W>,
}

impl<W: Word> Scratch<W> {
    /// Room for one integer.
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self::with_capacity()
    }

    /// That many zero words. Without `alloc`, no more than the stack holds.
    #[inline(always)]
    pub(crate) fn zeros(&mut self, length: usize) -> &mut [W] {
        #[cfg(feature = "alloc")]
        if length > LONGEST {
            return self.spill.zeros(length).0;
        }
        self.stack.zeros(length)
    }
}

impl<W: Word, const CAPACITY: usize> Scratch<W, CAPACITY> {
    #[inline(always)]
    pub(crate) fn with_capacity() -> Self {
        Self { stack: Stack::new(), spill: Spill::new() }
    }

    /// All the room, to be handed out piece by piece.
    #[inline(always)]
    pub(crate) fn scope(&mut self) -> Scope<'_, W> {
        Scope::new(&mut self.stack.0, &mut self.spill)
    }
}

impl Scratch {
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

/// Hands out words that stay valid until the scope ends.
pub(crate) struct Scope<'a, W = u64> {
    free: Cell<&'a mut [MaybeUninit<W>]>,
    /// The end of the chain of integers on the heap.
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "there is no heap"))]
    spill: Cell<Option<&'a mut Spill<W>>>,
}

impl<'a, W: Word> Scope<'a, W> {
    #[inline(always)]
    fn new(free: &'a mut [MaybeUninit<W>], spill: &'a mut Spill<W>) -> Self {
        Self { free: Cell::new(free), spill: Cell::new(Some(spill)) }
    }

    /// That many zero words. `None` only without `alloc`, where the stack has no room for them.
    #[inline(always)]
    pub(crate) fn zeros(&self, length: usize) -> Option<&'a mut [W]> {
        let free = self.free.take();
        if length > free.len() || length > LONGEST {
            self.free.set(free);
            return self.spilled(length);
        }
        let (words, rest) = free.split_at_mut(length);
        self.free.set(rest);
        // A short constant length takes a few stores, where any other takes a call.
        Some(match length {
            2 => words.write_copy_of_slice(&[W::ZERO; 2]),
            3 => words.write_copy_of_slice(&[W::ZERO; 3]),
            4 => words.write_copy_of_slice(&[W::ZERO; 4]),
            5 => words.write_copy_of_slice(&[W::ZERO; 5]),
            _ => words.write_copy_of_slice(&W::ZEROS[..length]),
        })
    }

    #[cold]
    #[cfg_attr(not(feature = "alloc"), expect(unused_variables, reason = "there is no heap"))]
    fn spilled(&self, length: usize) -> Option<&'a mut [W]> {
        cfg_select! {
            feature = "alloc" => {
                let (words, next) = self.spill.take()?.zeros(length);
                self.spill.set(Some(next));
                Some(words)
            }
            _ => None,
        }
    }
}

impl<'a> Scope<'a> {
    /// Lends the free room to an inner scope. It comes back whole when the loan is dropped.
    #[inline(always)]
    pub(crate) fn lend(&self) -> Loan<'_, 'a> {
        Loan { lender: self, free: self.free.take(), spill: Spill::new() }
    }
}

/// The free room of a scope, while an inner scope uses it.
pub(crate) struct Loan<'s, 'a> {
    lender: &'s Scope<'a>,
    free: &'a mut [MaybeUninit<u64>],
    spill: Spill<u64>,
}

impl Loan<'_, '_> {
    #[inline(always)]
    pub(crate) fn scope(&mut self) -> Scope<'_> {
        Scope::new(self.free, &mut self.spill)
    }
}

impl Drop for Loan<'_, '_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.lender.free.set(core::mem::take(&mut self.free));
    }
}

cfg_select! {
    feature = "alloc" => {
        use alloc::boxed::Box;
        use core::mem::ManuallyDrop;

        /// An integer on the heap, and those that were asked for after it.
        type Link<W> = Box<(Box<[W]>, Spill<W>)>;

        /// A chain of integers on the heap.
        struct Spill<W>(ManuallyDrop<Option<Link<W>>>);

        impl<W: Word> Spill<W> {
            #[inline(always)]
            fn new() -> Self {
                Self(ManuallyDrop::new(None))
            }

            /// Starts the chain afresh with that many zeros, and gives its new end too.
            #[inline(always)]
            fn zeros(&mut self, length: usize) -> (&mut [W], &mut Self) {
                #[cold]
                fn link<W: Word>(_replaced: Option<Link<W>>, length: usize) -> Link<W> {
                    Box::new((alloc::vec![W::ZERO; length].into(), Spill::new()))
                }
                let link = link(self.0.take(), length);
                let (words, next) = &mut **self.0.insert(link);
                (words, next)
            }
        }

        /// The compiler's own drop would pass the address of a [`Scratch`] to a call, and then
        /// short integers could not stay in registers.
        impl<W> Drop for Spill<W> {
            #[inline(always)]
            fn drop(&mut self) {
                #[cold]
                #[inline(never)]
                fn free<W>(_: Link<W>) {}
                if let Some(link) = self.0.take() {
                    free(link);
                }
            }
        }
    }
    _ => {
        /// Nothing: there is no heap.
        struct Spill<W>(core::marker::PhantomData<W>);

        impl<W> Spill<W> {
            fn new() -> Self {
                Self(core::marker::PhantomData)
            }
        }
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use super::*;

    #[test]
    fn an_inner_scope_gives_its_room_back() {
        let mut scratch = Scratch::<u64, 8>::with_capacity();
        let outer = scratch.scope();
        let kept = outer.zeros(3).unwrap();
        kept.fill(1);
        let inner_words = || {
            let mut loan = outer.lend();
            let words = loan.scope().zeros(5).unwrap();
            assert_eq!(words, [0; 5]);
            words.fill(2);
            words.as_ptr()
        };
        assert_eq!([inner_words(), inner_words()], [kept.as_ptr_range().end; 2]);
        assert_eq!(kept, [1; 3]);
    }

    #[test]
    fn what_does_not_fit_spills_and_stays_apart() {
        let mut scratch = Scratch::<u64, 8>::with_capacity();
        let scope = scratch.scope();
        let mut integers = [6, 6, 1000, 2, 1].map(|length| scope.zeros(length).unwrap());
        integers.iter_mut().zip(1..).for_each(|(words, mark)| words.fill(mark));
        assert!(integers.iter().zip(1..).all(|(words, mark)| words.iter().all(|&it| it == mark)));
    }
}
