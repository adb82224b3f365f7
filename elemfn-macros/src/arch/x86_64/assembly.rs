//! The text of a kernel, in Intel's syntax. `r14` points to its frame and `r15` to its constants.

use super::operands::{Address, INPUTS, OUTPUT, OUTPUT_WORDS};
use crate::pool::Pool;
use crate::routines::{Callees, Convention, Routines};
use elemfn_plan::plan::Value;
use elemfn_plan::table::Table;
use std::fmt;

/// Appends formatted instructions to a `String`. None may touch the stack, which the checker sees to: the
/// unwind information of kernels and routines would no longer be true.
///
/// Each ends with a semicolon, because the compiler keeps a source position for every line.
macro_rules! emit {
    ($text:expr $(, $line:literal)+ $(,)?) => {{
        $(put!($text, "{};", format_args!($line));)+
    }};
}

/// A routine, by its place among the operands of the kernel's `asm!`.
#[derive(Clone, Copy)]
pub struct Routine(usize);

const CONVENTION: Convention = Convention { abi: "sysv64", pushed: 8 };

/// The assembly of one kernel, as it is written.
pub struct Assembly<'a> {
    pub text: String,
    callees: Callees<'a>,
    pool: Pool,
}

impl<'a> Assembly<'a> {
    pub fn new(routines: &'a mut Routines) -> Self {
        Self { text: String::new(), callees: Callees::new(routines), pool: Pool::default() }
    }

    /// A routine, which `define` writes if no kernel has named it yet.
    pub fn routine(&mut self, name: String, define: impl FnOnce(&mut String)) -> Routine {
        Routine(self.callees.routine(name, &CONVENTION, |text| {
            define(text);
            emit!(text, "ret");
        }))
    }

    /// Calls a [routine](Self::routine).
    pub fn call(&mut self, name: String, define: impl FnOnce(&mut String)) {
        let Routine(number) = self.routine(name, define);
        put!(self.text, "call {{{number}}};");
    }

    /// Calls `raw::divide`, which is Rust.
    pub fn call_divide(&mut self) {
        let number = self.callees.raw("divide");
        put!(self.text, "call {{{number}}};");
    }

    /// Calls each routine after a copy of what `prepare` writes, which may use [`Stepping`].
    pub fn call_each(&mut self, routines: &[Routine], prepare: impl FnOnce(&mut String)) {
        let operands =
            fmt::from_fn(|f| routines.iter().try_for_each(|it| write!(f, ",{{{}}}", it.0)));
        put!(self.text, ".irp routine{operands};");
        prepare(&mut self.text);
        self.text += r"call \routine;.endr;";
    }

    /// The same instructions in place, or else as a routine.
    pub fn place_or_call(
        &mut self,
        in_place: bool,
        name: String,
        define: impl FnOnce(&mut String),
    ) {
        if in_place { define(&mut self.text) } else { self.call(name, define) }
    }

    /// Tells the checker, in a comment, that the limbs of a sum are now at an operand and after it.
    pub fn claim(&mut self, Value(number): Value, lowest: impl fmt::Display) {
        emit!(self.text, "/* v{number}: {lowest} */");
    }

    /// The address of these words among the constants.
    pub fn constant(&mut self, words: &[u64]) -> Address {
        Address("r15", self.pool.constant(words))
    }

    /// Where the address of a table is kept.
    pub fn table(&mut self, table: Table) -> Address {
        Address("r15", self.pool.table(table))
    }

    /// Keeps the arguments of a kernel for one value in the first four words of its frame.
    pub fn keep_arguments(&mut self, inputs: usize) {
        for (place, register) in INPUTS.into_iter().zip(["rsi", "r8"]).take(inputs) {
            emit!(self.text, "mov {place}, {register}");
        }
        emit!(self.text, "mov {OUTPUT}, rdi", "mov {OUTPUT_WORDS}, rcx");
    }

    /// The kernel as a function, whose frame and unwind information are the compiler's. It starts
    /// with `first` in `rsi`, `output` in `rdi`, their lengths in `rdx` and `rcx`, and `second` in `r8`.
    pub fn print(self, name: &str, frame_bytes: usize) -> String {
        let Self { text, callees, pool } = self;
        let operands = format!(
            r#"{callees}
            in("rsi") first.as_ptr(),
            in("r8") second.as_ptr(),
            in("rdi") output.as_mut_ptr(),
            in("rdx") first.len(),
            in("rcx") output.len(),
            out("r12") _,
            out("r13") _,
            in("r14") frame.as_mut_ptr(),
            in("r15") &raw const POOL,
            clobber_abi("sysv64"),"#
        );
        pool.function(name, frame_bytes, &text, &operands)
    }
}
