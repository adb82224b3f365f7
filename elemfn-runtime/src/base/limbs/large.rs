//! The subquadratic algorithms, through `num-bigint`.

use num_bigint::BigUint;
use num_integer::Integer;

/// `num-bigint` multiplies faster once both factors have this many words.
pub(super) const PRODUCT_WORDS: usize = 400;
/// It divides faster once the divisor and the quotient have this many words.
pub(super) const QUOTIENT_WORDS: usize = 1800;
/// It finds a root faster once that has this many words.
pub(super) const ROOT_WORDS: usize = 3500;

/// The integer that these words are.
pub(crate) fn to_big_integer(words: &[u64]) -> BigUint {
    BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect())
}

fn store(out: &mut [u64], integer: &BigUint) {
    let mut digits = integer.iter_u64_digits();
    out.fill_with(|| digits.next().unwrap_or(0));
    debug_assert_eq!(digits.next(), None);
}

pub(super) fn mul(product: &mut [u64], a: &[u64], b: &[u64]) {
    store(product, &(to_big_integer(a) * to_big_integer(b)));
}

pub(super) fn div_rem(quotient: &mut [u64], rest: &mut [u64], divisor: &[u64]) {
    let (whole, remainder) = to_big_integer(rest).div_rem(&to_big_integer(divisor));
    store(quotient, &whole);
    store(rest, &remainder);
}

/// As [`root`](super::root()).
pub(super) fn root(root: &mut [u64], half: &[u64]) -> bool {
    let (whole, remainder) = root_rem(to_big_integer(half) >> 63);
    store(&mut root[1..], &whole);
    remainder != BigUint::ZERO || half[0] << 1 != 0
}

/// The integer square root and its remainder, by Zimmermann's recursion.
fn root_rem(n: BigUint) -> (BigUint, BigUint) {
    if n.bits() <= 256 {
        let root = n.sqrt();
        let remainder = n - &root * &root;
        return (root, remainder);
    }
    let quarter = n.bits() / 4;
    let mask = (BigUint::from(1_u8) << quarter) - 1_u8;
    let (high, remainder) = root_rem(&n >> (2 * quarter));
    let (low, remainder) =
        ((remainder << quarter) + (&n >> quarter & &mask)).div_rem(&(&high << 1));
    let mut root = (high << quarter) + &low;
    let (mut remainder, square) = ((remainder << quarter) + (n & mask), &low * &low);
    // As 2 × high >= 2^quarter, the root is at most 1 too large.
    if remainder < square {
        root -= 1_u8;
        remainder += (&root << 1) + 1_u8;
    }
    (root, remainder - square)
}
