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

impl Routines {
    /// Adds a routine, whose instructions `define` writes, unless there is one of that name.
    pub fn add(
        &mut self,
        name: &str,
        convention: &'static Convention,
        define: impl FnOnce(&mut String),
    ) {
        if !self.0.contains_key(name) {
            let mut body = String::new();
            define(&mut body);
            self.0.insert(name.into(), (convention, body));
        }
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
