//! The reduction tables, each entry correctly rounded.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use elemfn_plan::table::{Entry, MARGIN_BITS, Table};
use indicatif::ProgressBar;
use rug::float::Round;
use rug::integer::Order;
use rug::{Float, Integer};

use crate::enclosure::{Enclosure, round_scaled};
use crate::source::{Files, array, rust_file};

const DOCUMENTATION: &str = "\
Reduction tables, laid out as `elemfn_plan::table::Table` describes.

Each is a static of its own, so that the linker drops those that a program does not use.";

const WRAPPER: &str = "\
/// Bytes that start on a cache line.
#[repr(C, align(64))]
pub struct Aligned<const BYTES: usize>(pub [u8; BYTES]);
";

/// The module `tables`, and a binary file for each table.
pub fn render(tables: &[Table]) -> Result<Files> {
    let mut named = BTreeMap::new();
    for &table in tables {
        let earlier = named.insert(table.name(), table);
        ensure!(earlier.is_none_or(|it| it == table), "two tables are named {}", table.name());
    }
    let rows = named.values().map(|table| u64::from(table.rows)).sum();
    eprintln!("computing {rows} rows of {} tables", named.len());
    let progress = ProgressBar::new(rows);
    let mut files = Files::new();
    let mut items = String::from(WRAPPER);
    for (name, &table) in &named {
        let Table { entry, depth, rows, .. } = table;
        let file = format!("{}.bin", name.to_ascii_lowercase());
        items += &format!(
            "\n/// `{entry:?}` at `t = k / 2^{depth}`, for `k < {rows}`.\n\
             pub static {name}: Aligned<{}> = Aligned(*include_bytes!(\"{file}\"));\n",
            table.bytes()
        );
        files.push((format!("tables/{file}"), table_bytes(table, &progress)?));
    }
    progress.finish_and_clear();
    let list = array(named.keys().map(|name| format!("(\"{name}\", &{name}.0)")), 1);
    items += "\n/// Every table by name, for the prover.\n";
    items += &format!("pub static ALL: &[(&str, &[u8])] = &{list};");
    files.push(rust_file("tables/mod.rs", DOCUMENTATION, &items));
    Ok(files)
}

fn table_bytes(table: Table, progress: &ProgressBar) -> Result<Vec<u8>> {
    let mut bytes = vec![0; table.bytes()];
    for (index, row) in (0..table.rows).zip(bytes.chunks_mut(8 * table.row_words())) {
        Row { table, index }
            .write(row)
            .with_context(|| format!("{}, row {index}", table.name()))?;
        progress.inc(1);
    }
    Ok(bytes)
}

/// One row of a table.
#[derive(Clone, Copy)]
struct Row {
    table: Table,
    index: u32,
}

impl Row {
    fn write(self, bytes: &mut [u8]) -> Result<()> {
        let value = self.scaled(self.table.entry, 64 * self.table.words)?;
        ensure!(value >= 0, "the value is negative");
        ensure!(value.significant_digits::<u8>() <= bytes.len(), "the value is too large");
        value.write_digits(bytes, Order::Lsf);
        Ok(())
    }

    /// `t`, exactly.
    fn t(self) -> Float {
        Float::with_val(u32::BITS, self.index) >> self.table.depth
    }

    /// The short factor `entry` at this row's `t`, exactly.
    fn factor(self, entry: Entry) -> Result<Float> {
        let bits = self.table.factor_bits();
        let scaled = self.scaled(entry, bits)?;
        Ok(Float::with_val(scaled.significant_bits().max(1), scaled) >> bits)
    }

    /// `entry` at this row's `t`, times `2^bits`, rounded to an integer.
    fn scaled(self, entry: Entry, bits: u32) -> Result<Integer> {
        let short_bits = self.table.factor_bits();
        if entry.is_short() && bits != short_bits {
            ensure!(bits > short_bits, "a factor of {short_bits} bits does not fit {bits}");
            return Ok(self.scaled(entry, short_bits)? << (bits - short_bits));
        }
        let t = &self.t();
        let at = |precision| Enclosure::new(precision, t);
        let margin = (1 << MARGIN_BITS) - 1u32;
        let below_one = Float::with_val(MARGIN_BITS, margin) >> MARGIN_BITS;
        let shrink = |precision| Enclosure::new(precision, &below_one);
        let down = |enclose: &dyn Fn(u32) -> Enclosure| round_scaled(bits, Round::Down, enclose);
        // The rational entries are quotients of integers, in units of 2^-depth.
        let one = Integer::from(1) << self.table.depth;
        let next = Integer::from(self.index) + 1u32;
        match entry {
            Entry::Exp | Entry::ExpFactor => down(&|p| Enclosure::new(p, t.exp_ref())),
            Entry::ExpM1 => down(&|p| Enclosure::new(p, t.exp_m1_ref())),
            Entry::Sin => down(&|p| Enclosure::new(p, t.sin_ref())),
            Entry::Cos if self.index == 0 => Ok((Integer::from(1) << bits) - 1u32),
            Entry::Cos => down(&|p| Enclosure::new(p, t.cos_ref())),
            Entry::LogGap => down(&|p| at(p) - Enclosure::new(p, t.ln_1p_ref())),
            Entry::AtanGap => down(&|p| at(p) - Enclosure::new(p, t.atan_ref())),
            Entry::ExpFactorGap => {
                let factor = self.factor(Entry::ExpFactor)?;
                down(&|p| at(p) - Enclosure::new(p, factor.ln_ref()))
            }
            Entry::LogFactor => Ok(((one.clone() << bits) - 1u32) / (one + next)),
            Entry::LogFactorLog => {
                let factor = self.factor(Entry::LogFactor)?;
                down(&|p| Enclosure::new(p, 0) - Enclosure::new(p, factor.ln_ref()))
            }
            Entry::CosFactor => {
                round_scaled(bits, Round::Up, |p| shrink(p) * Enclosure::new(p, t.cos_ref()))
            }
            Entry::SinFactor => down(&|p| shrink(p) * Enclosure::new(p, t.sin_ref())),
            Entry::TurnGap => {
                let (sin, cos) = (self.factor(Entry::SinFactor)?, self.factor(Entry::CosFactor)?);
                down(&|p| at(p) - Enclosure::new(p, sin.atan2_ref(&cos)))
            }
            Entry::Normaliser => {
                Ok(((one.clone() * margin) << bits) / (one.max(next) << MARGIN_BITS))
            }
            Entry::HalfReciprocal => {
                Ok(((one.clone() * margin) << bits) / (one.max(next * 2) << MARGIN_BITS))
            }
            Entry::HalfInverseRoot => {
                let scaled = Integer::from(margin) << (bits - MARGIN_BITS);
                Ok((scaled.square() * &one / one.max(next * 4)).sqrt())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn failure(tables: &[Table]) -> String {
        format!("{:#}", render(tables).expect_err("the tables are impossible"))
    }

    #[test]
    fn impossible_tables_are_refused_by_name() {
        let table = |entry, depth, rows| Table { entry, depth, rows, words: 1 };
        assert_eq!(failure(&[table(Entry::Cos, 0, 3)]), "COS_0_W1, row 2: the value is negative");
        assert_eq!(
            failure(&[table(Entry::ExpM1, 0, 2)]),
            "EXP_M1_0_W1, row 1: the value is too large"
        );
        assert_eq!(
            failure(&[table(Entry::LogFactor, 61, 1)]),
            "LOG_FACTOR_61_W1, row 0: a factor of 65 bits does not fit 64"
        );
        assert_eq!(
            failure(&[table(Entry::Sin, 4, 1), table(Entry::Sin, 4, 2)]),
            "two tables are named SIN_4_W1"
        );
    }
}
