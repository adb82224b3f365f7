//! Lossless serialization. Every number is a string of exact hex, in text and binary formats alike.

#[cfg(feature = "alloc")]
mod big;
mod text;

use crate::{Ball, Float, Precision, Radius, Round};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use text::{Hex, Strictness};

/// A string such as `"-0x1.8p+3"`, `"0x0p+0"`, `"inf"` or `"NaN"`.
impl<const N: usize> Serialize for Float<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Hex(self.view()).serialize(serializer)
    }
}

/// Hex text must fit the precision. Decimal text is rounded to nearest, and must be in range.
impl<'de, const N: usize> Deserialize<'de> for Float<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        float(deserializer, Strictness::RoundDecimal)
    }
}

fn float<'de, D: Deserializer<'de>, const N: usize>(
    deserializer: D,
    strictness: Strictness,
) -> Result<Float<N>, D::Error> {
    text::visit(deserializer, |text| {
        let (x, side) = Float::parse_with_side(text, Round::Nearest)?;
        strictness.check(text, x.view(), side, Float::<N>::PRECISION).map(|()| x)
    })
}

fn midpoint<'de, D: Deserializer<'de>, const N: usize>(
    deserializer: D,
) -> Result<Float<N>, D::Error> {
    float(deserializer, Strictness::Exact)
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Ball", expecting = "a midpoint and a radius", deny_unknown_fields)]
struct BallFields<const N: usize> {
    #[serde(deserialize_with = "midpoint")]
    midpoint: Float<N>,
    radius: Radius,
}

/// A struct with the fields `midpoint` and `radius`.
impl<const N: usize> Serialize for Ball<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        BallFields { midpoint: self.midpoint(), radius: self.radius() }.serialize(serializer)
    }
}

/// The midpoint must fit the precision exactly.
impl<'de, const N: usize> Deserialize<'de> for Ball<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        BallFields::deserialize(deserializer).map(|it| Self::new(it.midpoint, it.radius))
    }
}

/// A string such as `"0x1.8p-130"`, `"0x0p+0"` or `"inf"`.
impl Serialize for Radius {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        text::write(serializer, format_args!("{self:x}"))
    }
}

/// Any text that a radius cannot hold is rounded up.
impl<'de> Deserialize<'de> for Radius {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        text::visit(deserializer, |text| Ok(text.parse()?))
    }
}

/// The number of bits, as a `u32`.
impl Serialize for Precision {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.get().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Precision {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::bits(u32::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
