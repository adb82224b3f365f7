//! The types that carry their precision.

use super::text::{self, Hex, Refusal, Strictness};
use crate::{BigBall, BigFloat, Precision, Radius, Round};
use alloc::string::String;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

#[derive(Serialize, Deserialize)]
#[serde(rename = "BigFloat", expecting = "a precision and a value", deny_unknown_fields)]
struct FloatFields<Value> {
    precision: Precision,
    value: Value,
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "BigBall", expecting = "a midpoint and a radius", deny_unknown_fields)]
struct BallFields<Midpoint> {
    midpoint: Midpoint,
    radius: Radius,
}

/// Text that waits for its precision, which may come after it.
struct Unread(String);

impl<'de> Deserialize<'de> for Unread {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        text::visit(deserializer, |text| Ok(Self(text.into())))
    }
}

impl FloatFields<Unread> {
    fn read(self, strictness: Strictness) -> Result<BigFloat, Refusal> {
        let Self { precision, value: Unread(text) } = self;
        let (x, side) = BigFloat::parse_with_side(&text, precision, Round::Nearest)?;
        strictness.check(&text, x.view(), side, precision)?;
        Ok(x)
    }
}

/// A struct with the fields `precision`, in bits, and `value`, a string like that of a `Float`.
impl Serialize for BigFloat {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        FloatFields { precision: self.precision(), value: Hex(self.view()) }.serialize(serializer)
    }
}

/// Hex text must fit the precision. Decimal text is rounded to nearest, and must be in range.
impl<'de> Deserialize<'de> for BigFloat {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let fields = FloatFields::deserialize(deserializer)?;
        fields.read(Strictness::RoundDecimal).map_err(de::Error::custom)
    }
}

/// A struct with the fields `midpoint`, a `BigFloat`, and `radius`.
impl Serialize for BigBall {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        BallFields { midpoint: self.midpoint(), radius: self.radius() }.serialize(serializer)
    }
}

/// The midpoint must fit its precision exactly.
impl<'de> Deserialize<'de> for BigBall {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let BallFields { midpoint, radius } = BallFields::deserialize(deserializer)?;
        let midpoint = FloatFields::read(midpoint, Strictness::Exact).map_err(de::Error::custom)?;
        Ok(Self::new(midpoint, radius))
    }
}
