//! The text of a kernel, and how it reaches memory.
//!
//! No instruction names `sp`, `x29` or `x30`, which an unwinder reads, `x18`, which belongs to the
//! system, or `x19`, which belongs to the compiler. Addresses come from the [`Pool`], so the only
//! relocations are those of plain calls. A linker may put a veneer in such a call, which may change
//! `x16`, `x17` and the flags. So those hold nothing across one, and routines start with `bti c`.

use crate::pool::Pool;
use crate::routines::{Callees, Convention, Routines};
use elemfn_plan::plan::Value;
use elemfn_plan::table::Table;

/// Appends formatted instructions to a `String`. Each has a line, as `;` starts a comment on macOS.
macro_rules! lines {
    ($text:expr $(, $line:literal)+ $(,)?) => {{
        $(put!($text, "{}\n", format_args!($line));)+
    }};
}

pub type Register = &'static str;

pub const ZERO: Register = "xzr";
const FRAME: Register = "x27";
const POOL: Register = "x28";
/// Between calls, these hold the addresses that are out of reach of those two.
pub const SCRATCH: [Register; 2] = ["x16", "x17"];

// The first cells of the frame.
pub const INPUTS: [usize; 2] = [0, 1];
pub const OUTPUT: usize = 2;
pub const OUTPUT_WORDS: usize = 3;
pub const PENDING_CARRY: usize = 4;
pub const RESERVED_CELLS: usize = 6;

const CONVENTION: Convention = Convention { abi: "C", pushed: 0 };

#[derive(Clone, Copy, PartialEq)]
pub enum Base {
    Frame,
    Pool,
    /// The pointer that is kept in this cell of the frame.
    Behind(usize),
}

/// A word of memory, so many words from a base.
#[derive(Clone, Copy, PartialEq)]
pub struct Place(pub Base, pub i32);

impl Place {
    pub fn cell(cell: usize) -> Self {
        Self(Base::Frame, cell as i32)
    }

    pub fn plus(self, words: i32) -> Self {
        Self(self.0, self.1 + words)
    }
}

/// The assembly of one kernel, as it is written.
pub struct Assembly<'a> {
    pub text: String,
    callees: Callees<'a>,
    pool: Pool,
    /// What the scratch registers point to, the last used first.
    pointers: [(Register, Option<Place>); 2],
}

impl<'a> Assembly<'a> {
    pub fn new(routines: &'a mut Routines) -> Self {
        let text = format!("stp x0, x1, [{FRAME}]\nstp x2, x3, [{FRAME}, #{}]\n", 8 * OUTPUT);
        let pointers = SCRATCH.map(|register| (register, None));
        Self { text, callees: Callees::new(routines), pool: Pool::default(), pointers }
    }

    /// Where these words are among the constants.
    pub fn constant(&mut self, words: &[u64]) -> Place {
        Place(Base::Pool, self.pool.constant(words) / 8)
    }

    /// Where the address of a table is kept.
    pub fn table(&mut self, table: Table) -> Place {
        Place(Base::Pool, self.pool.table(table) / 8)
    }

    /// Points a register to a place. This changes no flag.
    pub fn point(&mut self, register: Register, Place(base, words): Place) {
        let mut from = match base {
            Base::Frame => FRAME,
            Base::Pool => POOL,
            Base::Behind(cell) => {
                let offset = 8 * cell;
                lines!(self.text, "ldr {register}, [{FRAME}, #{offset}]");
                register
            }
        };
        let (pages, bytes) = (words / 512, words % 512 * 8);
        if pages > 0 {
            lines!(self.text, "add {register}, {from}, #{pages}, lsl #12");
            from = register;
        }
        if bytes > 0 || from != register {
            lines!(self.text, "add {register}, {from}, #{bytes}");
        }
    }

    /// Loads words that follow each other.
    pub fn load(&mut self, registers: &[Register], from: Place) {
        self.transfer("ld", registers, from);
    }

    /// Stores words that follow each other.
    pub fn store(&mut self, registers: &[Register], to: Place) {
        self.transfer("st", registers, to);
    }

    fn transfer(&mut self, verb: &str, registers: &[Register], first: Place) {
        for (pair, index) in registers.chunks(2).zip(0..) {
            let (base, words) = self.reach(first.plus(2 * index), pair.len());
            let offset = 8 * words;
            match *pair {
                [low, high] => lines!(self.text, "{verb}p {low}, {high}, [{base}, #{offset}]"),
                _ => {
                    let word = pair[0];
                    lines!(self.text, "{verb}r {word}, [{base}, #{offset}]");
                }
            }
        }
    }

    /// A register and an offset in words by which one instruction moves so many words at a place.
    fn reach(&mut self, place @ Place(base, words): Place, count: usize) -> (Register, i32) {
        let offsets = if count == 2 { -64..64 } else { 0..4096 };
        match base {
            Base::Frame if offsets.contains(&words) => return (FRAME, words),
            Base::Pool if offsets.contains(&words) => return (POOL, words),
            _ => {}
        }
        let serves = |known: Option<Place>| {
            known.is_some_and(|known| known.0 == base && offsets.contains(&(words - known.1)))
        };
        if !serves(self.pointers[0].1) {
            self.pointers.swap(0, 1);
        }
        if !serves(self.pointers[0].1) {
            let start = if offsets.contains(&words) { Place(base, 0) } else { place };
            self.point(self.pointers[0].0, start);
            self.pointers[0].1 = Some(start);
        }
        (self.pointers[0].0, self.pointers[0].1.map_or(0, |known| words - known.1))
    }

    /// Tells the checker, in a comment, that the limbs of a sum are now in the frame from this cell on.
    pub fn claim(&mut self, Value(number): Value, cell: usize) {
        let offset = 8 * cell;
        lines!(self.text, "/* v{number}: [{FRAME}, #{offset}] */");
    }

    /// Forgets what the scratch registers point to.
    pub fn forget(&mut self) {
        self.pointers.iter_mut().for_each(|(_, known)| *known = None);
    }

    /// Forgets the pointer that was kept at a place.
    pub fn forget_behind(&mut self, place: Place) {
        for (_, known) in &mut self.pointers {
            known.take_if(|it| matches!(it.0, Base::Behind(cell) if Place::cell(cell) == place));
        }
    }

    /// Writes some instructions in place, or else calls the routine that holds them.
    pub fn place_or_call(
        &mut self,
        in_place: bool,
        name: String,
        define: impl FnOnce(&mut String),
    ) {
        if in_place {
            define(&mut self.text);
        } else {
            let number = self.callees.routine(name, &CONVENTION, |text| {
                // `bti c`, as every assembler knows it.
                lines!(text, "hint #34");
                define(text);
                lines!(text, "ret");
            });
            lines!(self.text, "bl {{{number}}}");
        }
        self.forget();
    }

    /// Calls `raw::divide`, which is Rust.
    pub fn call_divide(&mut self) {
        let number = self.callees.raw("divide");
        lines!(self.text, "bl {{{number}}}");
        self.forget();
    }

    /// The kernel as a function, whose frame and unwind information are the compiler's.
    pub fn print(self, name: &str, cells: usize) -> String {
        let Self { text, callees, pool, .. } = self;
        // The compiler saves each of these, so a kernel that calls nothing gives up only those that it names.
        let is_used = |number: &u32| text.contains("bl ") || text.contains(&format!(" x{number},"));
        let saved = String::from_iter(
            (20..27).filter(is_used).map(|number| format!("out(\"x{number}\") _,")),
        );
        let operands = format!(
            r#"{callees}
            in("x0") first.as_ptr(),
            in("x1") second.as_ptr(),
            in("x2") output.as_mut_ptr(),
            in("x3") output.len(),
            {saved}
            in("{FRAME}") frame.as_mut_ptr(),
            in("{POOL}") &raw const POOL,
            clobber_abi("C"),"#
        );
        pool.function(name, 8 * cells, &(text + "9:"), &operands)
    }
}

/// One link in a chain of carries: whether it subtracts, takes a carry, and gives one.
pub fn link(subtracts: bool, takes: bool, gives: bool) -> &'static str {
    let names = ["add", "adds", "adc", "adcs", "sub", "subs", "sbc", "sbcs"];
    names[4 * usize::from(subtracts) + 2 * usize::from(takes) + usize::from(gives)]
}
