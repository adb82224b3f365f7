//! Taylor coefficients over collected denominators: the paper's `u_k` and `v_k`.

/// The sequence of coefficients that a table of denominators stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sequence {
    /// `1 / (2k + 1) = u_k / v_k`, for atan and atanh.
    Odd,
    /// `1 / (k + 1) = u_k / v_k`, for log.
    Harmonic,
    /// `1 / k! = u_k / v_k`, divided by the denominator of each earlier run of equal `v`.
    Factorial,
}

impl Sequence {
    /// Every sequence, in the order of [`Stored`].
    pub const ALL: [Self; 3] = [Self::Odd, Self::Harmonic, Self::Factorial];
}

/// The limb widths that have tables, in the order of [`Stored`].
pub const LIMB_BITS: [u32; 2] = [32, 64];

/// The tables as they are stored: by limb width, then by sequence.
pub type Stored<'a> = [[&'a [(u64, u64)]; 3]; 2];

/// `(u_k, v_k)` for each sequence, at one limb width.
#[derive(Clone, Copy, Debug)]
pub struct Denominators<'a> {
    /// For [`Sequence::Odd`].
    pub odd: &'a [(u64, u64)],
    /// For [`Sequence::Harmonic`].
    pub harmonic: &'a [(u64, u64)],
    /// For [`Sequence::Factorial`].
    pub factorial: &'a [(u64, u64)],
}

impl<'a> Denominators<'a> {
    /// The tables for limbs of that width. Vector back ends never divide, so any table serves them.
    pub const fn for_limbs(stored: Stored<'a>, bits: u32) -> Self {
        let [odd, harmonic, factorial] = stored[(bits != LIMB_BITS[0]) as usize];
        Self { odd, harmonic, factorial }
    }

    /// The table of one sequence.
    pub fn of(&self, sequence: Sequence) -> &'a [(u64, u64)] {
        match sequence {
            Sequence::Odd => self.odd,
            Sequence::Harmonic => self.harmonic,
            Sequence::Factorial => self.factorial,
        }
    }
}
