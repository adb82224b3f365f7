//! A word that is an expression, with the operations that the documentation of [`Word`] defines.

use super::cases::{self, Case, SubtractedProduct};
use crate::algebra::{Linear, Node};
use elemfn_kernels::Word;
use elemfn_verify::plan::Dyadic;
use std::ops::{BitAnd, BitOr, BitXor, RangeInclusive, Shl, Shr};

/// An expression whose value lies from 0 to `2^64 - 1`.
#[derive(Clone, Copy, PartialEq)]
pub struct Symbol(pub Node);

impl Symbol {
    /// A new unknown in a range.
    pub fn among(range: RangeInclusive<u64>) -> Self {
        Self::make(|case| case.graph.fresh(((*range.start()).into(), (*range.end()).into())))
    }

    pub fn any() -> Self {
        Self::among(0..=u64::MAX)
    }

    pub fn known(self) -> Option<u64> {
        cases::with(|case| case.graph.value(self.0)).map(|value| value as u64)
    }

    /// Its value, read in two's complement of so many bits, which are all that it has.
    pub fn signed(self, bits: u32) -> Linear {
        let sign = cases::with(|case| case.quotient(self.0, bits - 1));
        Linear::of(self.0).minus(&Linear::constant(Dyadic::new(sign, bits as i32)))
    }

    fn make(work: impl FnOnce(&mut Case) -> Node) -> Self {
        Self(cases::with(work))
    }

    /// An operation on two words: as on `u64` if both are known.
    fn combine(
        self,
        other: Self,
        known: fn(u64, u64) -> u64,
        work: impl FnOnce(&mut Case, Node, Node) -> Node,
    ) -> Self {
        match (self.known(), other.known()) {
            (Some(a), Some(b)) => Self::splat(known(a, b)),
            _ => Self::make(|case| work(case, self.0, other.0)),
        }
    }

    /// A shift left by a count of either sign.
    fn shift(self, count: i32) -> Self {
        match self.known() {
            _ if count == 0 => self,
            Some(word) if count < 0 => Self::splat(word.unbounded_shr(count.unsigned_abs())),
            Some(word) => Self::splat(word.unbounded_shl(count.unsigned_abs())),
            None => Self::make(|case| case.graph.shift(self.0, count)),
        }
    }
}

impl BitAnd for Symbol {
    type Output = Self;

    fn bitand(self, mask: Self) -> Self {
        self.combine(mask, u64::bitand, |case, word, mask| match case.graph.value(mask) {
            Some(1) if case.residues.contains_key(&word) => {
                case.graph.constant((case.residues[&word] % 2).into())
            }
            Some(0x7fff_ffff_ffff_ffff) => case.wrap(word, 63),
            Some(0xffff_ffff_ffff_ffff) => word,
            _ => {
                let masked = case.graph.and(word, mask);
                case.require(masked.is_some(), "a mask is data");
                masked.unwrap_or(Node::ZERO)
            }
        })
    }
}

impl BitOr for Symbol {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        match other.known() {
            Some(u64::MAX) => other,
            _ => self.combine(other, u64::bitor, |case, a, b| case.graph.or(a, b)),
        }
    }
}

impl BitXor for Symbol {
    type Output = Self;

    fn bitxor(self, other: Self) -> Self {
        self.combine(other, u64::bitxor, |case, word, other| case.graph.xor(word, other))
    }
}

impl Shl<u32> for Symbol {
    type Output = Self;

    fn shl(self, count: u32) -> Self {
        assert!(count < 64);
        if count == 62 {
            Self::splat(cases::with(|case| case.residue(self.0)) << 62)
        } else {
            self.shift(count as i32)
        }
    }
}

impl Shr<u32> for Symbol {
    type Output = Self;

    fn shr(self, count: u32) -> Self {
        assert!(count < 64);
        self.shift(-(count as i32))
    }
}

const NO_LANES: &str = "the stages do not look at lanes";

impl Word for Symbol {
    type Mask = bool;
    type Array = [u64; 1];
    const LANES: usize = 1;
    const ZERO: Self = Self(Node::ZERO);
    const ZEROS: &'static [Self] = &[];

    fn splat(word: u64) -> Self {
        Self::make(|case| case.graph.constant(word.into()))
    }

    fn gather(_: impl Fn(usize) -> u64) -> Self {
        unreachable!("{NO_LANES}")
    }

    fn gather_pair<'a>(_: impl Fn(usize) -> &'a [u64; 2]) -> [Self; 2] {
        unreachable!("{NO_LANES}")
    }

    fn scatter_pair(_: [Self; 2], _: impl FnMut(usize, [u64; 2])) {
        unreachable!("{NO_LANES}")
    }

    fn to_array(self) -> [u64; 1] {
        unreachable!("{NO_LANES}")
    }

    fn bits(mask: bool) -> u32 {
        mask.into()
    }

    fn plus(self, other: Self) -> Self {
        self.combine(other, u64::wrapping_add, |case, a, b| {
            let exact = case.graph.plus(a, b);
            let sum = case.wrap(exact, 64);
            if let (Some(&residue), Some(addend)) = (case.residues.get(&a), case.graph.value(b)) {
                case.residues.insert(sum, (residue + addend as u64 % 4) % 4);
            }
            sum
        })
    }

    fn minus(self, other: Self) -> Self {
        self.combine(other, u64::wrapping_sub, |case, a, b| {
            let exact = case.graph.minus(a, b);
            case.wrap(exact, 64)
        })
    }

    fn shift_signed(self, count: u32) -> Self {
        let sign = cases::with(|case| case.quotient(self.0, 63)) as u64;
        let copies = Self::splat(sign.wrapping_neg() << (63 - count));
        if count == 63 {
            Self::splat(sign.wrapping_neg())
        } else {
            copies | (self >> count) & Self::splat(u64::MAX >> (count + 1))
        }
    }

    fn spread(self, count: Self) -> (Self, Self) {
        let count = count.known().filter(|&count| count < 64);
        cases::with(|case| case.require(count.is_some(), "a count is data, or is too large"));
        let count = count.unwrap_or(0) as i32;
        (self.shift(count), self.shift(count - 64))
    }

    fn zeros(self) -> Self {
        Self::splat((64 - cases::with(|case| case.length(self.0))).into())
    }

    fn mul_high_52(self, factor: u64) -> Self {
        Self::make(|case| {
            case.require(
                case.graph.fits(self.0, 52) && factor >> 52 == 0,
                "a factor exceeds 52 bits",
            );
            let factor = case.graph.constant(factor.into());
            let product = case.graph.product(self.0, factor, 52);
            case.graph.floor(product, 52)
        })
    }

    fn sub_product(self, Self(multiplier): Self, factor: u64, Self(borrow): Self) -> (Self, Self) {
        cases::with(|case| {
            // A borrow that one such step gives is at most the multiplier, as that which it took was.
            let last = case.last_product.map(|last| (last.multiplier, last.borrow));
            case.require(
                borrow == Node::ZERO || last == Some((multiplier, borrow)),
                "a borrow may be too large",
            );
            case.require(case.graph.fits(multiplier, 32), "a multiplier exceeds 32 bits");
            let graph = &mut case.graph;
            let factor = graph.constant(factor.into());
            let multiplier_bits = graph.low(multiplier, 32);
            let product = graph.product(multiplier_bits, factor, 64);
            let partial = graph.minus(self.0, product);
            let exact = graph.minus(partial, borrow);
            let (difference, carry) = (graph.low(exact, 64), graph.floor(exact, 64));
            let borrow = graph.minus(Node::ZERO, carry);
            case.last_product = Some(SubtractedProduct { multiplier, exact, borrow });
            (Self(difference), Self(borrow))
        })
    }

    fn below(self, other: Self) -> bool {
        cases::with(|case| {
            let difference = case.graph.minus(self.0, other.0);
            case.quotient(difference, 64) < 0
        })
    }

    fn select(mask: bool, yes: Self, no: Self) -> Self {
        if mask { yes } else { no }
    }
}
