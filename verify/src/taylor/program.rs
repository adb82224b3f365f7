//! Algorithm 1 and its variants, written out as steps for one number of terms.

use std::fmt::{self, Display};

use elemfn_plan::denominators::{Denominators, Sequence};

/// A Taylor series that Algorithm 1 sums.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    /// The sum of `(-1)^k X^(2k+1) / (2k+1)`.
    Atan,
    /// The sum of `X^(2k+1) / (2k+1)`.
    Atanh,
    /// The sum of `X^k / k!`.
    Exp,
    /// The sum of `X^(2k+1) / (2k+1)!`.
    Sinh,
    /// The sum of `(-1)^k X^(2k+1) / (2k+1)!`.
    Sin,
    /// The sum of `(-1)^k X^(2k) / (2k)!`.
    Cos,
}

impl Series {
    /// Every series of the theorem.
    pub const ALL: [Self; 6] =
        [Self::Atan, Self::Atanh, Self::Exp, Self::Sinh, Self::Sin, Self::Cos];

    /// The power of `X` in term `k`.
    pub(super) fn degree(self, k: usize) -> usize {
        match self {
            Self::Exp => k,
            Self::Cos => 2 * k,
            Self::Atan | Self::Atanh | Self::Sinh | Self::Sin => 2 * k + 1,
        }
    }

    /// Whether term `k` is subtracted.
    pub(super) fn is_negative(self, k: usize) -> bool {
        k % 2 == 1 && matches!(self, Self::Atan | Self::Sin | Self::Cos)
    }

    pub(super) fn has_factorials(self) -> bool {
        !matches!(self, Self::Atan | Self::Atanh)
    }
}

impl Display for Series {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_ascii_lowercase())
    }
}

/// An operation on the sum `S`, which starts at 0 and has one integer limb.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// `S <- S + coefficient * T_power`, in two's complement. `T_0` is 1.
    Add { coefficient: i128, power: usize },
    /// `S <- S * new / old + ε`. If `lifted`, `old` is added before and `new` is subtracted after.
    Rescale { new: u64, old: u64, lifted: bool },
    /// `S <- S * T_m + ε`.
    TimesBlock,
    /// `S <- S * X + ε`.
    TimesArgument,
}

/// One run of the algorithm.
///
/// It starts with the powers: `T_1` is `X^stride + ε`, and `T_j` is the product of the two
/// [`factors`] of `j`, `+ ε`.
pub struct Program {
    pub series: Series,
    /// `N`.
    pub terms: usize,
    /// `m`.
    pub block: usize,
    pub steps: Vec<Step>,
}

/// The two earlier powers whose product is `T_j`, for `j >= 2`.
pub fn factors(j: usize) -> (usize, usize) {
    (j / 2, j.div_ceil(2))
}

impl Program {
    pub fn new(series: Series, terms: usize, tables: Denominators) -> Result<Self, String> {
        let fraction = |k: usize| {
            let (sequence, index) = match series.has_factorials() {
                true => (Sequence::Factorial, series.degree(k)),
                false => (Sequence::Odd, k),
            };
            let found = tables.of(sequence).get(index).copied();
            found.filter(|&(_, v)| v != 0).ok_or(format!("term {k} has no coefficient"))
        };
        // m = 2 ceil(sqrt(N) / 2) is the least even number whose square is at least N.
        let block = ((terms - 1).isqrt() + 1).next_multiple_of(2);
        let mut steps = Vec::new();
        let mut old = fraction(terms - 1)?.1;
        for k in (0..terms).rev() {
            let (u, v) = fraction(k)?;
            if v != old {
                let new = if series.has_factorials() { 1 } else { v };
                steps.push(Step::Rescale { new, old, lifted: series.is_negative(k + 1) });
                old = v;
            }
            let sign = if series.is_negative(k) { -1 } else { 1 };
            steps.push(Step::Add { coefficient: sign * i128::from(u), power: k % block });
            if k % block == 0 && k != 0 {
                steps.push(Step::TimesBlock);
            }
        }
        steps.push(Step::Rescale { new: 1, old, lifted: false });
        if series.degree(0) == 1 {
            steps.push(Step::TimesArgument);
        }
        Ok(Self { series, terms, block, steps })
    }

    /// The power of `X` that `T_1` stands for.
    pub fn stride(&self) -> usize {
        self.series.degree(1) - self.series.degree(0)
    }
}
