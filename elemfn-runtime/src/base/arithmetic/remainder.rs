//! Remainders, at a cost that grows with the logarithm of the gap between the exponents.

use super::operation::exponent;
use crate::base::limbs::{self, Scratch};
use crate::base::number::{Class, Rounded, Target, Unrounded, View};

/// Which integer `q` gives the remainder `a - qb`.
#[derive(Clone, Copy)]
pub(crate) enum Remainder {
    /// `a / b` rounded towards zero.
    Truncated,
    /// `a / b` rounded to nearest, ties to even.
    Nearest,
    /// The one that leaves a remainder in `[0, |b|)`.
    Euclidean,
}

/// A zero remainder has the sign of `a`.
pub(crate) fn remainder(target: Target, a: View, b: View, kind: Remainder) -> Rounded {
    let negative = a.header.is_negative();
    // Where |a| < |b|, the quotient is 0 or ±1.
    let beyond_half = match (a.header.class(), b.header.class()) {
        (Class::Nan | Class::Infinite, _) | (_, Class::Nan | Class::Zero) => return target.nan(),
        (Class::Zero, _) => return target.copy(a),
        (Class::Normal, Class::Infinite) => false,
        (Class::Normal, Class::Normal) => match exponent(b) - exponent(a) {
            ..=0 => return reduce(target, a, b, kind),
            1 => limbs::compare(a.words, b.words).is_gt(),
            2.. => false,
        },
    };
    if kind.crosses_zero(negative, || beyond_half) {
        super::sub(target, a, View { header: b.header.with_sign(negative), ..b })
    } else {
        target.copy(a)
    }
}

impl Remainder {
    /// Whether a nonzero truncated remainder gives way to the one of the other sign.
    fn crosses_zero(self, negative: bool, other_is_nearer: impl FnOnce() -> bool) -> bool {
        match self {
            Self::Truncated => false,
            Self::Nearest => other_is_nearer(),
            Self::Euclidean => negative,
        }
    }
}

/// The remainder of normal numbers, where `a` has at least the exponent of `b`.
fn reduce(target: Target, a: View, b: View, kind: Remainder) -> Rounded {
    let (a, b) = (a.shortened(), b.shortened());
    let length = a.words.len().max(b.words.len());
    let (mut rest_room, mut modulus_room) = (Scratch::new(), Scratch::new());
    let rest = rest_room.fraction(length, a.words, 0);
    let modulus = modulus_room.fraction(length, b.words, 0);
    let mut gap = (exponent(a) - exponent(b)) as u32;
    if gap > 64 * length as u32 {
        // The last doubling comes after, since it alone decides the parity of the quotient.
        mul_by_power_of_two(rest, gap - 1, modulus);
        gap = 1;
    }
    let odd = shift_modulo(rest, gap, modulus);

    let other = modulus;
    limbs::sub(other, rest);
    let other_is_nearer = || limbs::compare(other, rest).then(false.cmp(&odd)).is_lt();
    let negative = a.header.is_negative();
    let crosses = !limbs::is_zero(rest) && kind.crosses_zero(negative, other_is_nearer);
    target.round(Unrounded {
        negative: negative != crosses,
        words: if crosses { other } else { rest },
        scale: exponent(b) - 64 * length as i64,
        sticky: false,
    })
}

/// `x = x × 2^shift mod modulus`, for slices of one length; returns whether the quotient is odd.
fn shift_modulo(x: &mut [u64], shift: u32, modulus: &[u64]) -> bool {
    let mut room = Scratch::new();
    let wide = room.zeros(x.len() + shift as usize / 64 + 1);
    limbs::extract(wide, x, -i64::from(shift));
    modulo(x, wide, modulus)
}

/// `x = x × 2^power mod modulus`, by repeated squaring.
fn mul_by_power_of_two(x: &mut [u64], power: u32, modulus: &[u64]) {
    let (mut factor_room, mut wide_room) = (Scratch::new(), Scratch::new());
    let factor = factor_room.zeros(x.len());
    factor[0] = 1;
    // Start from as many leading bits of the power as give a factor about the size of the modulus.
    let squarings = (power / (64 * x.len() as u32)).checked_ilog2().map_or(0, |log| log + 1);
    shift_modulo(factor, power >> squarings, modulus);
    for bit in (0..squarings).rev() {
        let square = wide_room.zeros(2 * x.len());
        limbs::mul(square, factor, factor);
        modulo(factor, square, modulus);
        if power >> bit & 1 == 1 {
            shift_modulo(factor, 1, modulus);
        }
    }
    let product = wide_room.zeros(2 * x.len());
    limbs::mul(product, x, factor);
    modulo(x, product, modulus);
}

/// `out = wide mod modulus`, where the top words of `wide`, as many as `modulus` has, are below it.
/// Returns whether the quotient is odd.
fn modulo(out: &mut [u64], wide: &mut [u64], modulus: &[u64]) -> bool {
    let mut room = Scratch::new();
    let quotient = room.zeros(wide.len() - modulus.len());
    limbs::div_rem(quotient, wide, modulus);
    out.copy_from_slice(&wide[..modulus.len()]);
    quotient[0] & 1 == 1
}
