//! The sequences of tables that a reduction may descend.

use crate::table::{Entry, Table};

/// Every table that a recipe may use.
pub fn all_tables() -> Vec<Table> {
    use Entry::*;
    let table = |entry: Entry| Table { entry, depth: 6, rows: 64, words: if entry.is_short() { 1 } else { 76 } };
    [Exp, Sin, Cos, LogGap, AtanGap, ExpFactor, ExpFactorGap, LogFactor, LogFactorLog, CosFactor, SinFactor, TurnGap, Normaliser]
        .map(table)
        .to_vec()
}
