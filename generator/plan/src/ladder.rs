//! The sequences of tables that a reduction may descend.

use crate::magnitude::Magnitude;
use crate::recipe::{Ladder, Shape};
use crate::table::{Entry, Table};

/// The table that brings the denominator of atan to just below 1. It covers `[0, 2)`.
pub const NORMALISER: Table = Table { entry: Entry::Normaliser, depth: 10, rows: 2048, words: 1 };

/// The first guesses of quotients and of roots. They cover `[0, 1)`.
pub const GUESSES: [Table; 2] = [
    Table { entry: Entry::HalfReciprocal, depth: 11, rows: 2048, words: 1 },
    Table { entry: Entry::HalfInverseRoot, depth: 11, rows: 2048, words: 1 },
];

/// The tables that one digit of the argument indexes.
#[derive(Clone, Debug)]
pub struct Level {
    /// After this level the argument is below about `2^-depth`.
    pub depth: u32,
    /// The tables, all of that depth.
    pub tables: Vec<Table>,
}

/// The levels of a ladder, which are none if the function has no such ladder.
///
/// Depths such as 33, 53 and 65 are one bit past a limb, because the reduced argument may exceed
/// `2^-depth` slightly and should still leave that limb empty.
pub fn levels(shape: Shape, ladder: Ladder) -> Vec<Level> {
    use {Entry::*, Shape as S};
    let circular = matches!(shape, S::SinCos | S::Atan);
    let (depths, words): (&[u32], u32) = match (ladder, shape) {
        _ if shape.is_arithmetic() => (&[], 0),
        (Ladder::Direct, S::Exp) => (&[8, 16, 24], 5),
        (Ladder::Direct, S::SinCos) => (&[8, 16], 10),
        (Ladder::Direct, _) => (&[], 0),
        (Ladder::Narrow, _) if circular => (&[7, 14, 21, 27, 33], 10),
        (Ladder::Narrow, _) => (&[8, 15, 22, 28, 33, 40, 47], 10),
        (Ladder::Wide, _) if circular => (&[6, 11, 16, 21, 27, 33, 38, 43], 74),
        (Ladder::Wide, _) => (&[6, 11, 16, 21, 27, 33, 38, 43, 48, 53, 59, 65], 74),
    };
    let (first, later): (&[Entry], &[Entry]) = match (ladder, shape) {
        (Ladder::Direct, S::Exp) => (&[Exp], &[ExpM1]),
        (Ladder::Direct, _) => (&[Cos, Sin], &[Cos, Sin]),
        (_, S::Exp) => (&[ExpFactor, ExpFactorGap], &[LogGap]),
        (_, S::Log) => (&[LogFactor, LogFactorLog], &[LogGap]),
        (_, S::SinCos) => (&[CosFactor, SinFactor, TurnGap], &[AtanGap]),
        (_, _) => (&[AtanGap], &[AtanGap]),
    };

    // `reach` is how large the argument may be on entering a level. The prover checks the rows.
    let mut reach = if shape == S::SinCos { Magnitude::new(403, -8) } else { Magnitude::ONE };
    let mut levels = Vec::new();
    for &depth in depths {
        let rows = (reach * Magnitude::power(depth as i32)).ceil();
        let entries = if levels.is_empty() { first } else { later };
        let table = |&entry: &Entry| Table {
            entry,
            depth,
            rows,
            words: if entry.is_short() { 1 } else { words },
        };
        let step = Magnitude::power(-(depth as i32));
        let overshoot = match (circular, levels.is_empty()) {
            (true, true) => Magnitude::new(13, -13),
            (true, false) => reach * Magnitude::new(22, -13),
            (false, true) => step * Magnitude::power(-3),
            (false, false) => reach * reach,
        };
        // A sixteenth more leaves room for gaps of earlier levels that are added late.
        reach =
            if ladder == Ladder::Direct { step } else { step * Magnitude::new(17, -4) + overshoot };
        levels.push(Level { depth, tables: entries.iter().map(table).collect() });
    }
    levels
}

/// Every table that a recipe may use.
pub fn all_tables() -> Vec<Table> {
    let mut tables = [&[NORMALISER][..], &GUESSES].concat();
    for &shape in Shape::ALL {
        for &ladder in Ladder::ALL {
            tables.extend(levels(shape, ladder).into_iter().flat_map(|level| level.tables));
        }
    }
    tables.sort();
    tables.dedup();
    tables
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tables_have_distinct_names_and_those_of_the_functions_fit_a_mebibyte() {
        let tables = all_tables();
        let names: std::collections::BTreeSet<_> =
            tables.iter().map(|table| table.name()).collect();
        assert_eq!(names.len(), tables.len());
        let bytes: usize =
            tables.iter().filter(|table| !GUESSES.contains(table)).map(|table| table.bytes()).sum();
        assert!(bytes <= 1 << 20, "{bytes} bytes");
    }
}
