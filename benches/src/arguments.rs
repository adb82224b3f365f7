//! The kinds of argument that a function is timed on.

use std::fmt::{self, Display};
use std::str::FromStr;

use anyhow::{Context, Error, Result};
use rug::Float;
use rug::float::Constant;

/// How the first argument of each call is chosen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Arguments {
    /// In `[1/8, 8)`, as far as the function has a value there.
    Ordinary,
    /// In `[2^e, 2^(e + 1))`. Where that is small, the argument of log is 1 plus it.
    Near(i32),
    /// The same for `e = -p/4`, at a precision of `p` bits.
    Quarter,
    /// With any exponent from -30 to 10.
    Spread,
    /// Integers from 2 to 100.
    Integers,
    /// Ordinary, with twice the bits of the result.
    Wide,
    /// Multiples of π, rounded.
    Turns,
}

const NAMES: [(&str, Arguments); 6] = [
    ("ordinary", Arguments::Ordinary),
    ("quarter", Arguments::Quarter),
    ("spread", Arguments::Spread),
    ("integers", Arguments::Integers),
    ("wide", Arguments::Wide),
    ("turns", Arguments::Turns),
];

impl Arguments {
    /// The bits of an argument, for a result of so many.
    pub(crate) fn width(self, bits: u32) -> u32 {
        if self == Self::Wide { 2 * bits } else { bits }
    }

    /// Makes an ordinary argument of that function one of this kind.
    pub(crate) fn apply(self, x: &mut Float, function: &str, random: &mut fastrand::Rng) {
        let bits = x.prec();
        let exponent = match self {
            Self::Ordinary | Self::Wide => return,
            Self::Integers => return *x = Float::with_val(bits, random.u8(2..=100)),
            Self::Turns => {
                let multiple = Float::with_val(bits + 64, Constant::Pi) * random.u16(1..=1000);
                return *x = Float::with_val(bits, multiple);
            }
            Self::Near(exponent) => exponent,
            Self::Quarter => -(bits as i32) / 4,
            Self::Spread => random.i32(-30..=10),
        };
        *x <<= exponent + 1 - x.get_exp().unwrap_or(0);
        if function == "log" && exponent < 0 && self != Self::Spread {
            *x += 1;
        }
    }
}

impl FromStr for Arguments {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let named = NAMES.into_iter().find_map(|(name, kind)| (name == text).then_some(kind));
        let exponent = text.strip_prefix("2^").and_then(|it| it.parse::<i32>().ok());
        let near = exponent.filter(|it| it.unsigned_abs() < 1 << 20).map(Self::Near);
        named.or(near).with_context(|| {
            let names = NAMES.map(|(name, _)| name).join(", ");
            format!("the kinds are {names}, and 2^E for an integer E below 2^20 in size")
        })
    }
}

impl Display for Arguments {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self, NAMES.iter().find(|(_, kind)| kind == self)) {
            (Self::Near(exponent), _) => write!(f, "2^{exponent}"),
            (_, name) => f.write_str(name.map_or("", |(name, _)| name)),
        }
    }
}
