//! Checks every entry of the reduction tables.

use elemfn_plan::table::{Entry, MARGIN_BITS, Table};
use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed};

use super::UNDECIDED;
use crate::Rejection;
use crate::real::{Interval, floor_scaled, series};

/// Proves that `data` holds exactly `tables`, each under its name.
pub fn check_all(tables: &[Table], data: &[(&str, &[u8])]) -> Result<(), Rejection> {
    let known = |name: &str| tables.iter().any(|table| table.name() == name);
    if let Some((name, _)) = data.iter().find(|(name, _)| !known(name)) {
        return Err(Rejection::new(name, "no table has this name"));
    }
    tables.iter().try_for_each(|&table| {
        let name = table.name();
        let found = data.iter().find(|(other, _)| *other == name);
        check(table, found.ok_or_else(|| Rejection::new(name, "its data is missing"))?.1)
    })
}

/// Proves that `bytes` are the rows that `table` describes, then its padding.
pub fn check(table: Table, bytes: &[u8]) -> Result<(), Rejection> {
    if bytes.len() != table.bytes() {
        let reason = format!("it has {} bytes instead of {}", bytes.len(), table.bytes());
        return Err(Rejection::new(table.name(), reason));
    }
    let (rows, padding) = bytes.split_at(bytes.len() - Table::PADDING);
    if padding.iter().any(|&byte| byte != 0) {
        return Err(Rejection::new(table.name(), "its padding is not zero"));
    }
    for (k, stored) in rows.chunks(8 * table.row_words()).enumerate() {
        let row = Row { table, k: BigInt::from(k), unit: BigInt::one() << table.depth };
        let reject = |reason| Rejection::new(format!("{}, row {k}", table.name()), reason);
        if row.value().map_err(reject)? != BigInt::from_bytes_le(Sign::Plus, stored) {
            return Err(reject("it is not the correctly rounded value"));
        }
    }
    Ok(())
}

/// The row for `t = k / unit`.
struct Row {
    table: Table,
    k: BigInt,
    unit: BigInt,
}

type Derived = Result<BigInt, &'static str>;

impl Row {
    /// What the row must hold, as an integer.
    fn value(&self) -> Derived {
        let Table { entry, words, .. } = self.table;
        if entry.is_short() {
            let spare = (64 * words).checked_sub(self.table.factor_bits());
            Ok(self.factor(entry)? << spare.ok_or("it is too narrow for its short factor")?)
        } else {
            self.scaled(entry, 64 * words)
        }
    }

    /// A short factor, in units of its last bit.
    fn factor(&self, entry: Entry) -> Derived {
        self.scaled(entry, self.table.factor_bits())
    }

    /// `entry` times `2^bits`, rounded as its definition says.
    fn scaled(&self, entry: Entry, bits: u32) -> Derived {
        let Self { k, unit, .. } = self;
        let floor = |x: &dyn Fn(u32) -> Interval| floor_scaled(bits, x).ok_or(UNDECIDED);
        let t = |b| Interval::integer(1, b).times(k.clone(), unit.clone());
        let (kept, whole) = ((1 << MARGIN_BITS) - 1, 1 << MARGIN_BITS);
        let factor_unit = BigInt::one() << self.table.factor_bits();
        let positive = |entry| match self.factor(entry)? {
            factor if factor.is_positive() => Ok(factor),
            _ => Err("its short factor is not positive"),
        };
        match entry {
            Entry::Exp | Entry::ExpFactor => floor(&|b| series::exp(k, unit, b)),
            Entry::ExpM1 => floor(&|b| series::exp(k, unit, b) - Interval::integer(1, b)),
            Entry::Sin => floor(&|b| series::sin(k, unit, b)),
            Entry::Cos => Ok(floor(&|b| series::cos(k, unit, b))?.min((BigInt::one() << bits) - 1)),
            Entry::LogGap => floor(&|b| t(b) - series::log(&(unit + k), unit, b)),
            Entry::AtanGap => floor(&|b| t(b) - series::atan(k, unit, b)),
            Entry::ExpFactorGap => {
                let factor = self.factor(Entry::ExpFactor)?;
                floor(&|b| t(b) - series::log(&factor, &factor_unit, b))
            }
            Entry::LogFactor => Ok(((unit << bits) - 1) / (unit + k + 1)),
            Entry::LogFactorLog => {
                let factor = positive(Entry::LogFactor)?;
                floor(&|b| series::log(&factor_unit, &factor, b))
            }
            // Rounded up: ceil(x) = -floor(-x).
            Entry::CosFactor => Ok(-floor(&|b| -series::cos(k, unit, b).times(kept, whole))?),
            Entry::SinFactor => floor(&|b| series::sin(k, unit, b).times(kept, whole)),
            Entry::TurnGap => {
                let (sin, cos) = (self.factor(Entry::SinFactor)?, self.factor(Entry::CosFactor)?);
                if sin.is_negative() || cos.is_negative() {
                    return Err("its turn leaves the first quadrant");
                }
                floor(&|b| t(b) - series::atan(&sin, &cos, b))
            }
            Entry::Normaliser => Ok(((unit * kept) << bits) / (unit.max(&(k + 1)) * whole)),
            Entry::HalfReciprocal => {
                Ok(((unit * kept) << bits) / (unit.max(&(2 * (k + 1))) * whole))
            }
            // The floor of a root is that of the root of the floor.
            Entry::HalfInverseRoot => {
                let square: BigInt = ((unit * kept * kept) << (2 * bits))
                    / (unit.max(&(4 * (k + 1))) * whole * whole);
                Ok(square.sqrt())
            }
        }
    }
}
