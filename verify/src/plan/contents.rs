//! The numbers that the tables hold. `data::tables` proves that they are the right ones.

use super::dyadic::Dyadic;
use super::span::Span;
use elemfn_plan::denominators::Stored;
use elemfn_plan::ladder::all_tables;
use elemfn_plan::table::Table;
use num_bigint::{BigInt, Sign};
use std::collections::BTreeMap;

/// The stored rows of a table, and their span.
pub struct Rows {
    pub values: Vec<Dyadic>,
    pub span: Span,
}

/// Everything that plans are expanded and proved against.
pub struct Contents<'a> {
    tables: BTreeMap<Table, Rows>,
    pub(super) denominators: Stored<'a>,
}

impl<'a> Contents<'a> {
    /// Reads the tables by name.
    pub fn new(data: &[(&str, &[u8])], denominators: Stored<'a>) -> Self {
        let read = |table: Table| {
            let name = table.name();
            let (_, bytes) = data.iter().find(|(other, _)| *other == name)?;
            let row = |bytes| {
                Dyadic::new(BigInt::from_bytes_le(Sign::Plus, bytes), -64 * table.words as i32)
            };
            let rows = bytes.chunks(8 * table.row_words()).take(table.rows as usize);
            let values: Vec<_> = rows.map(row).collect();
            let span =
                Span { low: values.iter().min()?.clone(), high: values.iter().max()?.clone() };
            (bytes.len() == table.bytes()).then_some((table, Rows { values, span }))
        };
        Self { tables: all_tables().into_iter().filter_map(read).collect(), denominators }
    }

    pub(super) fn rows(&self, table: Table) -> Result<&Rows, String> {
        self.tables.get(&table).ok_or_else(|| format!("there is no table {}", table.name()))
    }
}
