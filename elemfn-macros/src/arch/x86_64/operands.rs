//! The operands of instructions.

use std::fmt;

// The decorations of AVX-512, with their braces doubled for `asm!`.
pub const K1: &str = "{{k1}}";
pub const K2: &str = "{{k2}}";
pub const K1_OR_ZERO: &str = "{{k1}}{{z}}";
pub const BROADCAST: &str = "{{1to8}}";

/// A register plus an offset in bytes.
///
/// It is displayed as an operand whose size in bytes is the width of the format: `{at}` is a word,
/// and `{at:64}` a whole vector. The assembler takes three times as long over an operand with no
/// size, as it tries each.
#[derive(Clone, Copy, PartialEq)]
pub struct Address(pub &'static str, pub i32);

impl Address {
    pub fn plus(self, bytes: i32) -> Self {
        Self(self.0, self.1 + bytes)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ptr [{}{:+}]", size(f), self.0, self.1)
    }
}

/// An address within `.rept` or `.irp`, which moves by so many bytes from each copy to the next.
///
/// The assembler writes the copies, so the code is as straight as if they were printed. Most
/// instructions of the long lane kernels are in such runs, and the compiler is spared their text.
pub struct Stepping(pub Address, pub i32);

impl fmt::Display for Stepping {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(Address(register, offset), step) = self;
        write!(f, r"{} ptr [{register}{offset:+}{step:+}*\+]", size(f))
    }
}

fn size(format: &fmt::Formatter<'_>) -> &'static str {
    match format.width() {
        None | Some(8) => "qword",
        Some(32) => "ymmword",
        Some(64) => "zmmword",
        Some(bytes) => unreachable!("an operand of {bytes} bytes"),
    }
}

/// Where a kernel for one value keeps its arguments.
pub const INPUTS: [Address; 2] = [Address("r14", 0), Address("r14", 24)];
pub const OUTPUT: Address = Address("r14", 8);
pub const OUTPUT_WORDS: Address = Address("r14", 16);
