//! Arguments that aim at the range reduction and at the packing of results.

use crate::functions::subjects::subject;
use crate::oracle::{MAX_EXPONENT, Random};
use elemfn_generated::constants::PI;
use rug::Float as Mpfr;
use rug::float::Constant;

/// Makes arguments of so many bits for the function of that name.
pub type Aim = fn(&mut Random, &str, u32) -> Vec<Mpfr>;

pub const AIMS: [Aim; 5] = [thresholds, steps, powers_of_two, carries, end_of_pi];

/// The arguments of every aim.
pub fn aimed(random: &mut Random, name: &str, bits: u32) -> Vec<Mpfr> {
    AIMS.iter().flat_map(|aim| aim(random, name, bits)).collect()
}

/// Each side of each `2^e` at which the path changes, with `2^0` among them.
fn thresholds(random: &mut Random, name: &str, bits: u32) -> Vec<Mpfr> {
    // A fixed number ends a word below the precision.
    let point = bits.next_multiple_of(64) as i32 + 64;
    // Below these, the first term of the series decides, until the exponent is far out.
    let (tiny, small) = (62 - point, 31 - point / 2);
    let powers = match name {
        "exp" => vec![-(1 << 29) - 1, tiny, -65, -1, 0, 29, 30, 31],
        "ln" => vec![-MAX_EXPONENT, -1, 0, 1, MAX_EXPONENT - 1],
        "atan" => vec![-(1 << 28) - 1, small, -13, -12, -1, 0, 1, 64, 65, point, point + 1],
        _ => vec![-(1 << 28) - 1, small, -65, -13, -12, -1, 0, 31, 64],
    };
    let mut arguments = Vec::new();
    for power in powers {
        let at = Mpfr::with_val(bits, 1) << power;
        let [below, _, _] = neighbourhood(&at, bits);
        let around = [below, at, random.number(bits, power), random.number(bits, power + 1)];
        arguments.extend(around.map(|x| signed(random, name, x)));
    }
    arguments
}

/// Beside the points where the count of log 2 or of π/2 steps, and beside 1 for the others.
///
/// The distances straddle the most zeros that a first try accepts, and the error of the rough
/// quotient.
fn steps(random: &mut Random, name: &str, bits: u32) -> Vec<Mpfr> {
    let wide = bits + 64;
    let distances = [-(wide as i32), -(bits as i32) / 2, -64, -21, -19, -17, -13, -12, -11];
    let beside = |exponent| {
        let most = random.pick(&[4, 1000, 1 << 29, (1 << 31) * 7 / 11]);
        let count = random.between(1, most);
        let centre = match name {
            // For a negative argument the count steps three quarters of the way.
            "exp" => {
                let quarters = random.pick(&[4 * count, -4 * count, -4 * count + 1]);
                Mpfr::with_val(wide, Constant::Log2) * quarters / 4
            }
            "sin" | "cos" => signed(random, name, Mpfr::with_val(wide, Constant::Pi) * count / 2),
            _ => signed(random, name, Mpfr::with_val(wide, 1)),
        };
        Mpfr::with_val(bits, &centre + &random.number(bits, exponent))
    };
    distances.map(beside).into()
}

/// Results beside a power of two, where the exponent of the result is in doubt.
fn powers_of_two(random: &mut Random, name: &str, bits: u32) -> Vec<Mpfr> {
    let highest = if matches!(name, "exp" | "ln") { 20 } else { 0 };
    let powers = [0, -13, random.between(-12, highest) as i32];
    let values = powers.map(|power| Mpfr::with_val(2, 1) << power);
    values.iter().flat_map(|value| preimages(name, value, bits)).collect()
}

/// Results beside a number with low words of zeros, so that rounding up carries out of them.
fn carries(random: &mut Random, name: &str, bits: u32) -> Vec<Mpfr> {
    let words = bits.div_ceil(64);
    let lengths = [words - 1, random.between(0, i64::from(words) - 1) as u32];
    let values = lengths.map(|length| random.number((64 * length).max(8), 0).abs());
    values.iter().flat_map(|value| preimages(name, value, bits)).collect()
}

/// The largest angles that the stored π reduces for the first kernel, and the least that it cannot.
fn end_of_pi(random: &mut Random, name: &str, bits: u32) -> Vec<Mpfr> {
    if !matches!(name, "sin" | "cos") {
        return Vec::new();
    }
    let end = 64 * (PI.len() as i32 - bits.div_ceil(64) as i32 - 2);
    [end - 65, end - 1, end].map(|exponent| random.number(bits, exponent)).into()
}

/// The three arguments whose results are nearest to `value`.
fn preimages(name: &str, value: &Mpfr, bits: u32) -> [Mpfr; 3] {
    neighbourhood(&(subject(name).inverse)(Mpfr::with_val(bits + 64, value), value), bits)
}

/// The number nearest to `x` between its two neighbours.
fn neighbourhood(x: &Mpfr, bits: u32) -> [Mpfr; 3] {
    let mut numbers = [(); 3].map(|()| Mpfr::with_val(bits, x));
    numbers[0].next_down();
    numbers[2].next_up();
    numbers
}

/// `x` with a random sign, or a positive one for the logarithm.
fn signed(random: &mut Random, name: &str, x: Mpfr) -> Mpfr {
    if name != "ln" && random.one_in(2) { -x.abs() } else { x.abs() }
}
