//! The objects that the dynamic loader has mapped, and their symbols.

use crate::arch::ADDRESS_SLOTS;
use libc::{Elf64_Rela, Elf64_Sym, dl_phdr_info};
use std::ffi::{CStr, CString, c_int, c_void};
use std::ops::Range;
use std::ptr::{self, NonNull};
use std::slice;

/// Tags of the dynamic section, from the System V ABI.
mod tag {
    pub const END: usize = 0;
    pub const STRINGS: usize = 5;
    pub const SYMBOLS: usize = 6;
    /// The address and the size of the relocations of data, and those of calls.
    pub const RELOCATIONS: [(usize, usize); 2] = [(7, 8), (23, 2)];
}

/// An open object. It is never closed, so the object stays loaded.
#[derive(Clone, Copy)]
pub struct Handle(*mut c_void);

impl Handle {
    /// The objects whose symbols every other one sees.
    pub fn global() -> Self {
        Self(libc::RTLD_DEFAULT)
    }

    pub fn load(name: &CStr) -> Option<Self> {
        Self::new(name, 0)
    }

    fn new(name: &CStr, flags: c_int) -> Option<Self> {
        // SAFETY: the name ends in a zero byte. Only MPFR is ever loaded anew.
        found(unsafe { libc::dlopen(name.as_ptr(), libc::RTLD_LAZY | flags) }).map(Self)
    }

    /// The address of a symbol of this object, or else of one that it depends on.
    pub fn symbol(self, name: &CStr) -> Option<usize> {
        // SAFETY: the handle is open, and the name ends in a zero byte.
        found(unsafe { libc::dlsym(self.0, name.as_ptr()) }).map(|it| it.expose_provenance())
    }
}

/// Clears the message of a failure, which the program would take for its own.
fn found(pointer: *mut c_void) -> Option<*mut c_void> {
    if pointer.is_null() {
        // SAFETY: the call has no conditions.
        unsafe { libc::dlerror() };
    }
    NonNull::new(pointer).map(NonNull::as_ptr)
}

/// The program, or a shared library.
pub struct Object {
    /// The program's is empty.
    path: CString,
    pub addresses: Range<usize>,
    /// What the loader added to the addresses in the file.
    base: usize,
    dynamic_section: Option<usize>,
}

impl Object {
    /// All that are loaded, in their order.
    pub fn all() -> Vec<Self> {
        unsafe extern "C" fn visit(info: *mut dl_phdr_info, _: usize, all: *mut c_void) -> c_int {
            // SAFETY: the loader passes a valid description, and the vector below.
            let (info, all) = unsafe { (&*info, &mut *all.cast::<Vec<Object>>()) };
            // SAFETY: a description has a name, and so many headers.
            let (path, headers) = unsafe {
                (
                    CStr::from_ptr(info.dlpi_name),
                    slice::from_raw_parts(info.dlpi_phdr, info.dlpi_phnum.into()),
                )
            };
            let base = info.dlpi_addr as usize;
            let segments = |kind| {
                let headers = headers.iter().filter(move |header| header.p_type == kind);
                headers
                    .map(|it| base + it.p_vaddr as usize..base + (it.p_vaddr + it.p_memsz) as usize)
            };
            let addresses = segments(libc::PT_LOAD).reduce(|first, next| first.start..next.end);
            let dynamic_section = segments(libc::PT_DYNAMIC).next().map(|it| it.start);
            all.push(Object {
                path: path.into(),
                addresses: addresses.unwrap_or(0..0),
                base,
                dynamic_section,
            });
            0
        }
        let mut all = Vec::new();
        // SAFETY: `visit` takes this vector, and only during the call.
        unsafe { libc::dl_iterate_phdr(Some(visit), (&raw mut all).cast()) };
        all
    }

    /// The one that holds an address.
    pub fn at(address: usize) -> Option<Self> {
        Self::all().into_iter().find(|object| object.addresses.contains(&address))
    }

    /// The addresses of this library.
    pub fn ours() -> Range<usize> {
        Self::at((Self::ours as *const ()).addr()).map_or(0..0, |object| object.addresses)
    }

    pub fn open(&self) -> Option<Handle> {
        if self.path.is_empty() {
            Some(Handle::global())
        } else {
            Handle::new(&self.path, libc::RTLD_NOLOAD)
        }
    }

    /// The addresses that this object now holds for the symbols with that prefix. Its code is running,
    /// so it stays loaded meanwhile.
    pub fn imports(&self, prefix: &[u8]) -> Vec<usize> {
        let table =
            |tag| self.entry(tag).map(|it| if it < self.base { it + self.base } else { it });
        let Some((strings, symbols)) = table(tag::STRINGS).zip(table(tag::SYMBOLS)) else {
            return Vec::new();
        };
        let relocations = tag::RELOCATIONS.into_iter().filter_map(|(start, size)| {
            let (start, count) = (table(start)?, self.entry(size)? / size_of::<Elf64_Rela>());
            // SAFETY: the dynamic section says that they are there.
            Some(unsafe { slice::from_raw_parts(at::<Elf64_Rela>(start), count) })
        });
        let slots = relocations.flatten().filter(|it| ADDRESS_SLOTS.contains(&(it.r_info as u32)));
        // SAFETY: such a relocation names a symbol of the table, and an aligned word of the object. The
        // loader may bind that word at any time, with one store.
        let import = |slot: &Elf64_Rela| unsafe {
            let symbol = &*at::<Elf64_Sym>(symbols).add((slot.r_info >> 32) as usize);
            let name = CStr::from_ptr(at(strings + symbol.st_name as usize));
            name.to_bytes()
                .starts_with(prefix)
                .then(|| at::<usize>(self.base + slot.r_offset as usize).read_volatile())
        };
        slots.filter_map(import).collect()
    }

    /// The value of a tag in the dynamic section.
    fn entry(&self, wanted: usize) -> Option<usize> {
        let section = at::<[usize; 2]>(self.dynamic_section?);
        // SAFETY: the section is a list of tags and values, and nothing is read past its end.
        let entries = (0..).map(|index| unsafe { section.add(index).read() });
        entries
            .take_while(|entry| entry[0] != tag::END)
            .find(|entry| entry[0] == wanted)
            .map(|entry| entry[1])
    }
}

fn at<T>(address: usize) -> *const T {
    ptr::with_exposed_provenance(address)
}
