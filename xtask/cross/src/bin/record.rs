//! Writes the cases, with MPFR's answers, to standard output.

use std::io::{self, BufWriter, Write};

fn main() -> io::Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    elemfn_cross::mpfr::sample().iter().try_for_each(|case| writeln!(output, "{case}"))?;
    output.flush()
}
