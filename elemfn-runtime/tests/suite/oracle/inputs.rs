//! Arguments that aim at the algorithms.

use super::{MAX_EXPONENT, Random};
use rug::Float as Mpfr;
use rug::float::Constant;

/// An argument of `bits` bits, for a result of `result_bits`.
pub fn argument(random: &mut Random, bits: u32, result_bits: u32) -> Mpfr {
    let reach = bits.max(result_bits) as i32;
    let centre = match random.between(0, 13) {
        0..=2 => return random.number_between(bits, -3, 3),
        3 => return random.number_between(bits, -70, 70),
        // Each side of where a value becomes too close to 1 or x to matter.
        4 => return random.number_between(bits, -reach - 12, 0),
        5 => {
            let edge =
                -random.pick(&[reach, reach / 2, result_bits as i32, result_bits as i32 / 2]);
            return random.number_between(bits, edge - 10, edge + 3);
        }
        6 => return random.number_between(bits, 0, 2 * reach + 40),
        7 => {
            let low = random.pick(&[-MAX_EXPONENT, -MAX_EXPONENT / 2, MAX_EXPONENT - 3]);
            return random.number_between(bits, low, low + 3);
        }
        // Short numbers give exact results, and values with long runs of equal bits.
        8 => {
            let (length, low) = (random.between(2, 9) as u32, random.pick(&[-4, -reach]));
            return Mpfr::with_val(bits, random.number_between(length, low, 8));
        }
        9 => Mpfr::with_val(2, random.pick(&[1, -1])),
        // The edges of tables.
        10 => {
            let length = random.pick(&[4, 8, 10, 16, 24, 32]);
            random.number_between(length, -1, 1)
        }
        11 => multiple(random, bits, Constant::Pi) / 4,
        12 => multiple(random, bits, Constant::Log2),
        _ => Mpfr::with_val(8, random.between(-40, 40)),
    };
    let offset = match random.between(0, 2) {
        0 => Mpfr::new(2),
        _ => random.number_between(bits, -(bits as i32) - 2, -1),
    };
    Mpfr::with_val(bits, &centre + &offset)
}

fn multiple(random: &mut Random, bits: u32, constant: Constant) -> Mpfr {
    let most = random.pick(&[4, 16, 1 << 29]);
    Mpfr::with_val(bits + 64, constant) * random.between(-most, most)
}

/// A precision from 2 bits to past the kernels, often beside a multiple of 64.
pub fn any_precision(random: &mut Random) -> u32 {
    let bits = match random.between(0, 39) {
        0 => random.between(4500, 5000),
        1..=4 => random.between(300, 2000),
        5..=19 => 64 * random.between(1, 5) + random.between(-10, 10),
        _ => random.between(2, 300),
    };
    bits as u32
}
