//! Prints plans as x86-64 assembly: one block for each kernel, and routines that they share.
//!
//! In a kernel, `r14` points to its frame and `r15` to its constants. In the text of an
//! instruction `<k1>` stands for `{k1}`, whose braces `asm!` would take for its own.

/// Appends formatted instructions to a `String`.
macro_rules! emit {
    ($text:expr $(, $line:literal)+ $(,)?) => {{
        use std::fmt::Write;
        $(let _ = writeln!($text, $line);)+
    }};
}

pub mod adx;
pub mod ifma;
pub mod lanes;
mod scalar;

use elemfn_plan::table::Table;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

/// A register plus an offset in bytes.
#[derive(Clone, Copy, PartialEq)]
struct Address(&'static str, i32);

impl Address {
    fn plus(self, bytes: i32) -> Self {
        Self(self.0, self.1 + bytes)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}{:+}]", self.0, self.1)
    }
}

/// Where a kernel for one value keeps its arguments.
const INPUT: Address = Address("r14", 0);
const OUTPUT: Address = Address("r14", 8);
const OUTPUT_WORDS: Address = Address("r14", 16);

/// The routines that some kernel calls, by name.
#[derive(Default)]
pub struct Routines(BTreeMap<String, String>);

impl Routines {
    pub fn print(&self) -> TokenStream {
        let routines = self.0.iter().map(|(name, body)| {
            let (name, body) = (format_ident!("{name}"), template(body) + "ret");
            quote! {
                // Microsoft's linker would give each routine a section of the image, and so a page.
                #[cfg_attr(any(windows, target_os = "uefi"), unsafe(link_section = ".text$elemfn"))]
                #[unsafe(naked)]
                pub unsafe extern "sysv64" fn #name() { ::core::arch::naked_asm!(#body) }
            }
        });
        quote!(mod routines { #(#routines)* })
    }
}

fn template(text: &str) -> String {
    text.replace('<', "{{").replace('>', "}}")
}

/// The most tables that one kernel reads. Their addresses come before its constants.
const TABLES: usize = 16;

/// The assembly of one kernel, as it is written.
struct Assembly<'a> {
    text: String,
    routines: &'a mut Routines,
    called: BTreeSet<String>,
    tables: Vec<Table>,
    pool: Vec<u64>,
    pooled: BTreeMap<Vec<u64>, usize>,
}

impl<'a> Assembly<'a> {
    fn new(routines: &'a mut Routines) -> Self {
        let (called, tables, pool, pooled) = Default::default();
        Self { text: String::new(), routines, called, tables, pool, pooled }
    }

    /// Calls a routine, which `define` writes if no kernel has called it yet.
    fn call(&mut self, name: String, define: impl FnOnce(&mut String)) {
        emit!(self.text, "call {{{name}}}");
        self.routines.0.entry(name.clone()).or_insert_with(|| {
            let mut body = String::new();
            define(&mut body);
            body
        });
        self.called.insert(name);
    }

    /// The same instructions in place, or else as a routine.
    fn place_or_call(&mut self, in_place: bool, name: String, define: impl FnOnce(&mut String)) {
        if in_place { define(&mut self.text) } else { self.call(name, define) }
    }

    /// The address of these words among the constants.
    fn constant(&mut self, words: &[u64]) -> Address {
        let start = *self.pooled.entry(words.to_vec()).or_insert_with(|| {
            // A whole vector starts on a cache line.
            let start = self.pool.len().next_multiple_of(if words.len() >= 8 { 8 } else { 1 });
            self.pool.resize(start, 0);
            self.pool.extend(words);
            start
        });
        Address("r15", 8 * (TABLES + start) as i32)
    }

    /// Where the address of a table is kept.
    fn table(&mut self, table: Table) -> Address {
        if !self.tables.contains(&table) {
            self.tables.push(table);
        }
        Address("r15", 8 * self.tables.iter().take_while(|&&other| other != table).count() as i32)
    }

    /// The kernel as a function. It starts with `input` in `rsi`, `output` in `rdi`, and their
    /// lengths in `rdx` and `rcx`.
    fn print(self, name: &Ident, frame_bytes: usize) -> TokenStream {
        let bytes: Vec<u8> = self.pool.iter().flat_map(|word| word.to_le_bytes()).collect();
        let (length, bytes) = (bytes.len(), Literal::byte_string(&bytes));
        let tables = self.tables.iter().map(|table| format_ident!("{}", table.name()));
        let unused = (self.tables.len()..TABLES).map(|_| quote!(::core::ptr::null()));
        let divides = self.text.contains("{divide}").then(|| quote!(divide = sym raw::divide,));
        let called: Vec<_> = self.called.iter().map(|name| format_ident!("{name}")).collect();
        let (text, lines) = (template(&self.text), frame_bytes.div_ceil(64));
        quote! {
            pub unsafe fn #name(input: &[u64], output: &mut [u64]) {
                static POOL: raw::Pool<#TABLES, #length> =
                    raw::Pool([#(raw::tables::#tables.0.as_ptr(),)* #(#unused,)*], *#bytes);
                let mut frame = ::core::mem::MaybeUninit::<[raw::Line; #lines]>::uninit();
                // SAFETY: the caller keeps the contract of `raw::Entry`. The frame holds every
                // value, and the prover has shown that each table index is in range.
                unsafe {
                    ::core::arch::asm!(
                        #text,
                        #(#called = sym super::routines::#called,)*
                        #divides
                        in("rsi") input.as_ptr(),
                        in("rdi") output.as_mut_ptr(),
                        in("rdx") input.len(),
                        in("rcx") output.len(),
                        out("r12") _,
                        out("r13") _,
                        in("r14") frame.as_mut_ptr(),
                        in("r15") &raw const POOL,
                        clobber_abi("sysv64"),
                    );
                }
            }
        }
    }
}
