//! What a reduction table holds. The data is in `elemfn-generated`.

/// The quantity in row `k` of a table, where `t = k / 2^depth`.
///
/// Short factors are multiples of `2^-b`, with `b` = [`Table::factor_bits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Entry {
    /// `exp(t)`.
    Exp,
    /// `exp(t) - 1`.
    ExpM1,
    /// `sin(t)`.
    Sin,
    /// `cos(t)`. Row 0 holds the largest value below 1, so that no integer word is needed.
    Cos,
    /// `t - log(1 + t)`.
    LogGap,
    /// `t - atan(t)`.
    AtanGap,
    /// `exp(t)`, rounded down to a short factor.
    ExpFactor,
    /// `t - log(ExpFactor)`.
    ExpFactorGap,
    /// The largest short factor below `1 / (1 + t + 2^-depth)`.
    LogFactor,
    /// `-log(LogFactor)`.
    LogFactorLog,
    /// `(1 - 2^-11) cos(t)`, rounded up to a short factor.
    CosFactor,
    /// `(1 - 2^-11) sin(t)`, rounded down to a short factor.
    SinFactor,
    /// `t - atan2(SinFactor, CosFactor)`.
    TurnGap,
    /// `(1 - 2^-11) / max(1, t + 2^-depth)`, rounded down to a short factor.
    Normaliser,
    /// `(1 - 2^-11) / max(1, 2 (t + 2^-depth))`, rounded down to a short factor.
    HalfReciprocal,
    /// `(1 - 2^-11) / sqrt(max(1, 4 (t + 2^-depth)))`, rounded down to a short factor.
    HalfInverseRoot,
}

/// The `11` of `1 - 2^-11` in [`Entry`]: room for later levels to grow a modulus and stay below 1.
pub const MARGIN_BITS: u32 = 11;

impl Entry {
    /// Whether rows end with an integer word.
    pub fn has_integer_word(self) -> bool {
        matches!(self, Self::Exp | Self::ExpFactor)
    }

    /// Whether the entry is a short factor, which its table holds exactly.
    pub fn is_short(self) -> bool {
        matches!(
            self,
            Self::ExpFactor
                | Self::LogFactor
                | Self::CosFactor
                | Self::SinFactor
                | Self::Normaliser
                | Self::HalfReciprocal
                | Self::HalfInverseRoot
        )
    }
}

/// One table. Every back end reads the same bytes.
///
/// A row is `words` little-endian 64-bit words of fraction, low word first, then the integer word
/// if there is one. Values are rounded down, so the top of a row is the same value rounded down at
/// a lower precision. [`Table::PADDING`] zero bytes follow the last row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Table {
    /// What a row holds.
    pub entry: Entry,
    /// Row `k` belongs to `t = k / 2^depth`.
    pub depth: u32,
    /// The number of rows.
    pub rows: u32,
    /// Words of fraction in a row.
    pub words: u32,
}

impl Table {
    /// Bytes after the last row, so that a vector load may start anywhere in a row.
    pub const PADDING: usize = 64;

    /// Fraction bits of the short factors that this table holds or refers to.
    pub fn factor_bits(self) -> u32 {
        match self.entry {
            Entry::CosFactor | Entry::SinFactor | Entry::TurnGap | Entry::Normaliser => 15,
            Entry::HalfReciprocal | Entry::HalfInverseRoot => 15,
            _ => self.depth + 4,
        }
    }

    /// The distance between rows, in words.
    pub fn row_words(self) -> usize {
        self.words as usize + usize::from(self.entry.has_integer_word())
    }

    /// The size of the data in bytes, padding included.
    pub fn bytes(self) -> usize {
        8 * self.row_words() * self.rows as usize + Self::PADDING
    }

    /// The name of the static in `elemfn_generated::tables`, such as `LOG_GAP_11_W74`.
    pub fn name(self) -> String {
        let mut name = String::new();
        for letter in format!("{:?}", self.entry).chars() {
            if letter.is_ascii_uppercase() && !name.is_empty() {
                name.push('_');
            }
            name.push(letter.to_ascii_uppercase());
        }
        format!("{name}_{}_W{}", self.depth, self.words)
    }
}
