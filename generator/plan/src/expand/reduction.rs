//! The additive reduction that exp, sin and cos share.

use super::builder::Builder;
use super::expression::Expression;
use crate::ladder::Level;
use crate::magnitude::Magnitude;
use crate::plan::Value;
use crate::table::Entry;

/// What one level took from the argument.
pub(super) struct Rung {
    pub(super) digit: Value,
    /// The rows that make up its factor. With none, the factor is `1 + digit` or `1 + i × digit`.
    pub(super) factor: Vec<Value>,
}

/// Subtracts from `x` the logarithm or angle of one factor at each level, and names what is left.
///
/// That logarithm is the digit less a small tabulated gap, so the new argument is the remainder
/// plus the gap, and never negative. A gap waits until it could disturb a digit: the levels in
/// between read their digits, and their tables, independently of each other.
pub(super) fn reduce(b: &mut Builder, x: Value, levels: &[Level]) -> (Value, Vec<Rung>) {
    let (mut rest, mut gaps, mut rungs) = (x, Expression::default(), Vec::new());
    for level in levels {
        let waiting = b.total(&gaps.0, |_| true);
        if waiting > Some(Magnitude::power(-4 - level.depth as i32)) {
            rest = b.sum(rest + std::mem::take(&mut gaps));
        }
        let (digit, remainder) = b.split(rest, level.depth);
        let mut factor = Vec::new();
        for &table in &level.tables {
            let row = b.lookup(table, digit);
            match table.entry {
                Entry::LogGap | Entry::AtanGap | Entry::ExpFactorGap | Entry::TurnGap => {
                    gaps = gaps + row;
                }
                _ => factor.push(row),
            }
        }
        rungs.push(Rung { digit, factor });
        rest = remainder;
    }
    let reduced = b.value_of(rest + gaps);
    (b.name(reduced), rungs)
}
