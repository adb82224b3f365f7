//! The constants of an assembly kernel, the addresses of its tables, and the function around it.

use crate::text::Bytes;
use elemfn_plan::table::Table;
use std::collections::BTreeMap;
use std::fmt::{self, Display};

/// The most tables that one kernel reads. Their addresses come before its constants.
const TABLES: usize = 16;

/// The contents of a `raw::Pool`. It is displayed as the static `POOL`.
#[derive(Default)]
pub struct Pool {
    tables: Vec<Table>,
    words: Vec<u64>,
    starts: BTreeMap<Vec<u64>, usize>,
}

impl Pool {
    /// The offset of these words, in bytes.
    pub fn constant(&mut self, words: &[u64]) -> i32 {
        let start = *self.starts.entry(words.to_vec()).or_insert_with(|| {
            // A whole vector starts on a cache line.
            let start = self.words.len().next_multiple_of(if words.len() >= 8 { 8 } else { 1 });
            self.words.resize(start, 0);
            self.words.extend(words);
            start
        });
        8 * (TABLES + start) as i32
    }

    /// The offset at which the address of a table is kept, in bytes.
    pub fn table(&mut self, table: Table) -> i32 {
        if !self.tables.contains(&table) {
            self.tables.push(table);
        }
        8 * self.tables.iter().take_while(|&&other| other != table).count() as i32
    }

    /// A Rust function around a kernel's assembly. Its operands may name `frame`, `POOL` and the arguments.
    pub fn function(&self, name: &str, frame_bytes: usize, text: &str, operands: &str) -> String {
        let lines = frame_bytes.div_ceil(64);
        format!(
            r#"pub unsafe fn {name}(first: &[u64], second: &[u64], output: &mut [u64]) {{
                {self}
                let mut frame = ::core::mem::MaybeUninit::<[raw::Line; {lines}]>::uninit();
                // SAFETY: the caller keeps the contract of `raw::Entry`. The frame holds every
                // value, and the prover has shown that each table index is in range.
                unsafe {{
                    ::core::arch::asm!(
                        r"{text}",
                        {operands}
                    );
                }}
            }}"#
        )
    }
}

impl Display for Pool {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "static POOL: raw::Pool<{TABLES}, {}> = raw::Pool([", 8 * self.words.len())?;
        for table in &self.tables {
            write!(f, "raw::tables::{}.0.as_ptr(),", table.name())?;
        }
        f.write_str(&"raw::NO_TABLE,".repeat(TABLES.saturating_sub(self.tables.len())))?;
        write!(f, "], *{});", Bytes(&self.words, 8))
    }
}
