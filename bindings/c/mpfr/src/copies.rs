//! Which copy of MPFR a caller uses. Each has its own flags and range of exponents, and a process may
//! have several: a Python wheel bundles one, and loads it privately.

use crate::abi::CheckRange;
use crate::loader::{Handle, Object};
use crate::{NAMES, Symbol, report};
use std::ffi::CStr;
use std::io::{Write, stderr};
use std::ops::Range;
use std::sync::OnceLock;

/// A function that every copy has, and that this library does not export.
const MARK: &CStr = c"mpfr_check_range";

/// The copy for the callers in some range of addresses.
pub struct MpfrCopy {
    callers: Range<usize>,
    pub check_range: CheckRange,
    /// For each of the [`NAMES`], where the copy has it.
    addresses: [Option<usize>; NAMES.len()],
    next: Link,
}

/// The list only grows. The objects in it stay loaded, so no address comes to mean another.
type Link = OnceLock<Box<MpfrCopy>>;

impl MpfrCopy {
    /// The copy of the code at that return address.
    #[inline(always)]
    pub fn of_caller(caller: usize) -> &'static Self {
        static FIRST: Link = OnceLock::new();
        let mut link = &FIRST;
        loop {
            match link.get() {
                Some(copy) if copy.callers.contains(&caller) => return copy,
                Some(copy) => link = &copy.next,
                None => Self::append(link, caller),
            }
        }
    }

    /// The address of the copy's own function.
    pub fn address(&self, symbol: Symbol) -> usize {
        let index = symbol as usize;
        self.addresses[index].unwrap_or_else(|| missing(NAMES[index]))
    }

    /// No lock is held during the search, which takes the loader's. If another thread fills the link
    /// first, the caller goes on to the next one.
    #[cold]
    fn append(link: &Link, caller: usize) {
        report::start();
        let object = Object::at(caller);
        let own = object.as_ref().and_then(Object::open);
        let mark = (object.as_ref())
            .and_then(bound_copy)
            .or_else(|| Handle::global().symbol(MARK))
            .or_else(|| own?.symbol(MARK))
            // The caller ended in a jump from another library, or found the function by its name.
            .or_else(|| Object::all().iter().find_map(|object| object.open()?.symbol(MARK)))
            .or_else(|| Handle::load(c"libmpfr.so.6")?.symbol(MARK))
            .unwrap_or_else(|| missing(MARK));
        let (copy, ours) = (Object::at(mark).and_then(|copy| copy.open()), Object::ours());
        let address =
            |index: usize| copy?.symbol(NAMES[index]).filter(|address| !ours.contains(address));
        _ = link.set(Box::new(Self {
            callers: object
                .map_or(caller & !0xfff..(caller | 0xfff) + 1, |object| object.addresses),
            // SAFETY: that is the signature of the function with this name.
            check_range: unsafe { std::mem::transmute::<usize, CheckRange>(mark) },
            addresses: std::array::from_fn(address),
            next: OnceLock::new(),
        }));
    }
}

/// The [`MARK`] of the copy to which the loader has bound the caller's other calls of MPFR, if it has.
fn bound_copy(caller: &Object) -> Option<usize> {
    let ours = Object::ours();
    // A call that is not bound yet points into the caller.
    let is_outside =
        |address: &usize| !caller.addresses.contains(address) && !ours.contains(address);
    let mut bound = caller.imports(b"mpfr_").into_iter().filter(is_outside);
    bound.find_map(|address| Object::at(address)?.open()?.symbol(MARK))
}

/// The loader too stops a program that calls a function which nothing defines.
fn missing(name: &CStr) -> ! {
    _ = writeln!(
        stderr(),
        "libelemfn_mpfr: no copy of MPFR in this process has {}",
        name.to_string_lossy()
    );
    std::process::abort()
}
