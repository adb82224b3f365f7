//! A radius as hex text, whose exponent may be past the range of numbers.

use super::text::{self, Refusal};
use crate::{Float, Parts, Radius, Round};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A string such as `"0x1.8p-130"`, `"0x0p+0"` or `"inf"`.
impl Serialize for Radius {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.to_scaled() {
            None => serializer.serialize_str("inf"),
            Some((0, _)) => serializer.serialize_str("0x0p+0"),
            Some((integer, scale)) => {
                // The 16 digits after the leading bit, without the zeros at their end.
                let (fraction, power) =
                    (integer << integer.leading_zeros() << 1, scale + i64::from(integer.ilog2()));
                match 16 - fraction.trailing_zeros() as usize / 4 {
                    0 => serializer.collect_str(&format_args!("0x1p{power:+}")),
                    places => {
                        let digits = fraction >> (64 - 4 * places);
                        serializer.collect_str(&format_args!("0x1.{digits:0places$x}p{power:+}"))
                    }
                }
            }
        }
    }
}

/// Any text that a radius cannot hold is rounded up.
impl<'de> Deserialize<'de> for Radius {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        text::visit(deserializer, read)
    }
}

fn read(text: &str) -> Result<Radius, Refusal> {
    let whole = Float::<1>::parse(text, Round::Down)?;
    if whole.is_nan() || whole < Float::ZERO {
        return Err(Refusal::NotARadius);
    }
    let (significand, power) = match text.split_once(['p', 'P']) {
        Some((significand, power)) if text::is_hex(text) => {
            (significand, power.parse::<i64>().map_err(|_| Refusal::OutOfRange)?)
        }
        _ => (text, 0),
    };
    Ok(match Float::<1>::parse(significand, Round::Up)?.to_parts() {
        Parts::Normal { exponent, significand: [word], .. } => {
            Radius::from_scaled(word, power.saturating_add(i64::from(exponent) - 64))
        }
        Parts::Zero { .. } => Radius::ZERO,
        _ => Radius::INFINITE,
    })
}
