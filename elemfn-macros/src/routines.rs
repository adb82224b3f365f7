//! The assembly routines that kernels share, and their unwind information.
//!
//! A profiler or a debugger may stop a routine at any instruction, and must then find its caller.
//! Every routine is a leaf that leaves the stack pointer alone, so one rule holds throughout it:
//! the return address is where the call left it. This is the only place that prints a routine, and
//! it states that rule for each object format.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

/// The targets whose objects are COFF, with the unwind tables of Windows. ELF and Mach-O use DWARF's.
const COFF: &str = r#"any(windows, target_os = "uefi", target_os = "cygwin")"#;

/// How a processor calls a routine.
pub struct Convention {
    /// The name of the ABI in Rust.
    pub abi: &'static str,
    /// The bytes that a call pushes.
    pub pushed: usize,
}

/// The routines that some kernel calls, by name. They are displayed as the module `routines`.
#[derive(Default)]
pub struct Routines(BTreeMap<String, (&'static Convention, String)>);

/// What one kernel calls. It is displayed as the first operands of the kernel's `asm!`.
pub struct Callees<'a> {
    routines: &'a mut Routines,
    numbers: BTreeMap<String, usize>,
    symbols: String,
}

impl<'a> Callees<'a> {
    pub fn new(routines: &'a mut Routines) -> Self {
        Self { routines, numbers: BTreeMap::new(), symbols: String::new() }
    }

    /// The number of a routine's operand. `define` writes its instructions, unless a kernel has named it.
    pub fn routine(
        &mut self,
        name: String,
        convention: &'static Convention,
        define: impl FnOnce(&mut String),
    ) -> usize {
        if let Some(&number) = self.numbers.get(&name) {
            return number;
        }
        if !self.routines.0.contains_key(&name) {
            let mut body = String::new();
            define(&mut body);
            self.routines.0.insert(name.clone(), (convention, body));
        }
        self.number("super::routines", name)
    }

    /// The number of the operand for a function in `raw`.
    pub fn raw(&mut self, name: &str) -> usize {
        self.number("raw", name.into())
    }

    fn number(&mut self, module: &str, name: String) -> usize {
        let next = self.numbers.len();
        *self.numbers.entry(name).or_insert_with_key(|name| {
            put!(self.symbols, "sym {module}::{name},");
            next
        })
    }
}

impl Display for Callees<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.symbols)
    }
}

impl Display for Routines {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "mod routines {{")?;
        for (name, (Convention { abi, pushed }, body)) in &self.0 {
            // Microsoft's linker would give each routine a section of the image, and so a page.
            // The offset is the default, but without a directive Mach-O's table has no entry.
            writeln!(
                f,
                r#"#[cfg_attr({COFF}, unsafe(link_section = ".text$elemfn"))]
                #[unsafe(naked)]
                pub unsafe extern "{abi}" fn {name}() {{
                    ::core::arch::naked_asm!(
                        #[cfg({COFF})] ".seh_proc {{this}}\n.seh_endprologue",
                        #[cfg(not({COFF}))] ".cfi_startproc\n.cfi_def_cfa_offset {pushed}",
                        r"{body}",
                        #[cfg({COFF})] ".seh_endproc",
                        #[cfg(not({COFF}))] ".cfi_endproc",
                        #[cfg({COFF})] this = sym {name},
                    )
                }}"#
            )?;
        }
        writeln!(f, "}}")
    }
}
