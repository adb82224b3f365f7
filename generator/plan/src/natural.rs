//! Natural numbers of any length, for the constants of plans.
//!
//! A user's build would otherwise compile a library of big integers once more, for the macro alone.
//! The prover does not rely on this arithmetic: it checks each constant with its own.

use std::ops::{Div, Mul, Shl, Shr, Sub};

/// A natural number: 64-bit words, lowest first, of which the last is not zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Natural(Vec<u64>);

impl Natural {
    /// The number with these words, lowest first.
    pub fn new(mut words: Vec<u64>) -> Self {
        while let [.., 0] = words[..] {
            words.pop();
        }
        Self(words)
    }

    /// Its words, lowest first.
    pub fn words(&self) -> &[u64] {
        &self.0
    }

    /// The bits that it takes to write.
    pub fn bits(&self) -> u32 {
        self.0.last().map_or(0, |top| 64 * self.0.len() as u32 - top.leading_zeros())
    }

    /// The 64 bits from this one up.
    pub fn bits_from(&self, bit: u32) -> u64 {
        let (words, index) = (self.words(), bit as usize / 64);
        let word = |index: usize| if index < words.len() { words[index] as u128 } else { 0 };
        ((word(index) | word(index + 1) << 64) >> (bit % 64)) as u64
    }

    /// The zero bits below its lowest one, or none if it is zero.
    pub(crate) fn trailing_zeros(&self) -> u32 {
        let lowest = self.0.iter().position(|&word| word != 0);
        lowest.map_or(0, |index| 64 * index as u32 + self.0[index].trailing_zeros())
    }

    /// The remainder of a division by one word.
    pub(crate) fn remainder(&self, divisor: u64) -> u64 {
        let step = |rest: u128, &word: &u64| (rest << 64 | u128::from(word)) % u128::from(divisor);
        self.0.iter().rfold(0, step) as u64
    }
}

impl From<u64> for Natural {
    fn from(word: u64) -> Self {
        Self::new(vec![word])
    }
}

/// `sum += run × factor`, or `-=`. Returns what is left for the word above `run`.
fn multiply_into(sum: &mut [u64], run: &[u64], factor: u64, subtract: bool) -> u64 {
    // Unoptimised, iterators would cost several calls for each word.
    let (mut index, mut carry) = (0, 0);
    while index < run.len() {
        let product = run[index] as u128 * factor as u128 + carry as u128;
        let (own, low) = (sum[index] as i128, product as u64 as i128);
        let total = if subtract { own - low } else { own + low };
        (sum[index], carry) = (total as u64, (product >> 64) as u64 + (total >> 64 != 0) as u64);
        index += 1;
    }
    carry
}

impl Mul for &Natural {
    type Output = Natural;
    fn mul(self, other: Self) -> Natural {
        let mut words = vec![0; self.0.len() + other.0.len()];
        for (index, &factor) in other.0.iter().enumerate() {
            words[index + self.0.len()] =
                multiply_into(&mut words[index..], &self.0, factor, false);
        }
        Natural::new(words)
    }
}

/// Panics if the difference is negative.
impl Sub for &Natural {
    type Output = Natural;
    fn sub(self, other: Self) -> Natural {
        let (mut words, mut other) = (self.0.clone(), other.0.clone());
        other.resize(words.len().max(other.len()), 0);
        assert!(multiply_into(&mut words, &other, 1, true) == 0, "a negative difference");
        Natural::new(words)
    }
}

/// Rounds down, and panics if the divisor is zero.
impl Div for &Natural {
    type Output = Natural;
    fn div(self, divisor: Self) -> Natural {
        let shift = divisor.0.last().expect("a divisor above zero").leading_zeros();
        let (Natural(mut rest), Natural(divisor)) = (self << shift, divisor << shift);
        rest.push(0);
        let (length, top) = (divisor.len(), divisor[divisor.len() - 1] as u128);
        let mut quotient = vec![0; rest.len().saturating_sub(length)];
        for (index, digit) in quotient.iter_mut().enumerate().rev() {
            // The divisor's top bit is set, so this estimate is at most two too large.
            let rest = &mut rest[index..];
            let estimate = ((rest[length] as u128) << 64 | rest[length - 1] as u128) / top;
            *digit = estimate.try_into().unwrap_or(u64::MAX);
            let mut excess = multiply_into(rest, &divisor, *digit, true) - rest[length];
            while excess > 0 {
                excess -= multiply_into(rest, &divisor, 1, false);
                *digit -= 1;
            }
        }
        Natural::new(quotient)
    }
}

impl Shl<u32> for &Natural {
    type Output = Natural;
    fn shl(self, count: u32) -> Natural {
        let (whole, length) = (count as usize / 64, self.0.len());
        let mut words = vec![0; whole + length + 1];
        words[whole + length] =
            multiply_into(&mut words[whole..], &self.0, 1 << (count % 64), false);
        Natural::new(words)
    }
}

impl Shr<u32> for &Natural {
    type Output = Natural;
    fn shr(self, count: u32) -> Natural {
        Natural::new((count..self.bits()).step_by(64).map(|bit| self.bits_from(bit)).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::Natural;
    use num_bigint::BigUint;

    #[test]
    fn arithmetic_agrees_with_num_bigint() {
        const WORDS: [u64; 5] = [0, 1, 1 << 63, u64::MAX, 0x9e37_79b9_7f4a_7c15];
        let number = |code: usize| {
            let words = (0..4).map(|place| WORDS[code / 5usize.pow(place) % 5]);
            let own = Natural::new(words.collect());
            (
                BigUint::from_bytes_le(&Vec::from_iter(
                    own.0.iter().flat_map(|it| it.to_le_bytes()),
                )),
                own,
            )
        };
        let same = |own: Natural, other: BigUint| assert_eq!(own.words(), other.to_u64_digits());
        for (big, own) in (0..625).map(number) {
            assert_eq!(u64::from(own.bits()), big.bits());
            assert_eq!(u64::from(own.trailing_zeros()), big.trailing_zeros().unwrap_or(0));
            same(own.remainder(1001).into(), &big % 1001u32);
            for count in [0, 1, 63, 64, 130, 300] {
                same(&own << count, &big << count);
                same(&own >> count, &big >> count);
            }
            for (other_big, other) in (1..625).map(number) {
                same(&own * &other, &big * &other_big);
                same(&own / &other, &big / &other_big);
                if big >= other_big {
                    same(&own - &other, &big - &other_big);
                }
            }
        }
    }
}
