//! Taylor coefficients over collected denominators: the paper's `u_k` and `v_k`.

use elemfn_plan::denominators::{LIMB_BITS, Sequence};
use rug::Integer;

use crate::source::{Files, array, rust_file};

/// Coefficients in a table: 300 terms of sin and cos take 600 factorials.
const LENGTH: u32 = 600;

const DOCUMENTATION: &str = "\
Taylor coefficients as `(u_k, v_k)`, with as many in a row over one denominator as a limb allows.

`elemfn_plan::denominators::Sequence` says what they stand for.";

/// The module `denominators`.
pub fn render() -> Files {
    let name = |sequence, limb_bits| format!("{sequence:?}_{limb_bits}").to_ascii_uppercase();
    let mut items = String::new();
    for sequence in Sequence::ALL {
        for limb_bits in LIMB_BITS {
            let name = name(sequence, limb_bits);
            let pairs = collect(sequence, limb_bits);
            let pairs = array(pairs.iter().map(|(u, v)| format!("({u}, {v})")), 2);
            items += &format!(
                "/// `Sequence::{sequence:?}` for {limb_bits}-bit limbs.\n\
                 const {name}: &[(u64, u64)] = &{pairs};\n\n"
            );
        }
    }
    let row = |bits| format!("[{}]", Sequence::ALL.map(|sequence| name(sequence, bits)).join(", "));
    items += "/// Every table, as `elemfn_plan::denominators::Stored`.\n";
    items += &format!("pub const ALL: [[&[(u64, u64)]; 3]; 2] = {};", array(LIMB_BITS.map(row), 1));
    vec![rust_file("denominators.rs", DOCUMENTATION, &items)]
}

/// `(u_k, v_k)`, where each run of equal `v` is as long as `limb_bits` allow.
pub fn collect(sequence: Sequence, limb_bits: u32) -> Vec<(u64, u64)> {
    let mut pairs = Vec::new();
    while pairs.len() < LENGTH as usize {
        let mut common = Integer::from(1);
        let mut run: Vec<Integer> = Vec::new();
        for k in pairs.len() as u32..LENGTH {
            let denominator = match sequence {
                Sequence::Odd => Integer::from(2 * k + 1),
                Sequence::Harmonic => Integer::from(k + 1),
                Sequence::Factorial => common.clone() * k.max(1),
            };
            let wider = common.clone().lcm(&denominator);
            if wider.significant_bits() > limb_bits {
                break;
            }
            common = wider;
            run.push(denominator);
        }
        let v = common.to_u64_wrapping();
        pairs.extend(run.iter().map(|denominator| (v / denominator.to_u64_wrapping(), v)));
    }
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn denominators_change_where_the_paper_says() {
        let cases: [(_, _, &[usize], _); 4] = [
            (Sequence::Odd, 32, &[12, 18, 24, 29], [226, 229]),
            (Sequence::Odd, 64, &[23, 35, 46, 56], [225, 232]),
            (Sequence::Factorial, 32, &[12, 19, 26], [264, 267]),
            (Sequence::Factorial, 64, &[20, 33, 45], [266, 273]),
        ];
        for (sequence, limb_bits, first, later) in cases {
            let pairs = collect(sequence, limb_bits);
            let changes: Vec<usize> =
                (0..pairs.len() - 1).filter(|&k| pairs[k].1 != pairs[k + 1].1).collect();
            assert!(changes.starts_with(first), "{sequence:?} {limb_bits}: {changes:?}");
            assert!(changes.windows(2).any(|pair| pair == later), "{sequence:?} {limb_bits}");
        }
    }
}
