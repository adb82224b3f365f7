//! The irrational constants of `f64::consts`.

use anyhow::{Context, Result, ensure};
use rug::Float;
use rug::float::{Constant, Round};
use rug::integer::Order;

use crate::enclosure::{Enclosure, round_scaled};
use crate::source::{Files, array, rust_file};

/// Words in a significand: enough to reduce a large argument at the largest kernel's precision.
const WORDS: u32 = 160;

/// Words of 2/π: enough to reduce the largest angle of binary128, with a kernel of up to 12 words.
const TURN_WORDS: u32 = 272;

const DOCUMENTATION: &str = "\
The irrational constants of `f64::consts`.

A constant `x` is `0.NAME * 2^NAME_EXPONENT`, where `2^(NAME_EXPONENT - 1) <= x < 2^NAME_EXPONENT`.
The significand `NAME` is rounded down, and its low word comes first.";

/// Each constant's name, formula and enclosure.
fn enclosures(precision: u32) -> Vec<(&'static str, &'static str, Enclosure)> {
    let n = |integer: i32| Enclosure::new(precision, integer);
    let pi = || Enclosure::new(precision, Constant::Pi);
    let log = |integer| n(integer).increasing(Float::ln_round);
    let sqrt = |x: Enclosure| x.increasing(Float::sqrt_round);
    vec![
        ("E", "e", n(1).increasing(Float::exp_round)),
        ("EULER_GAMMA", "γ", Enclosure::new(precision, Constant::Euler)),
        ("FRAC_1_PI", "1 / π", n(1) / pi()),
        ("FRAC_1_SQRT_2", "1 / sqrt(2)", n(1) / sqrt(n(2))),
        ("FRAC_2_PI", "2 / π", n(2) / pi()),
        ("FRAC_2_SQRT_PI", "2 / sqrt(π)", n(2) / sqrt(pi())),
        ("FRAC_PI_2", "π / 2", pi() / n(2)),
        ("FRAC_PI_3", "π / 3", pi() / n(3)),
        ("FRAC_PI_4", "π / 4", pi() / n(4)),
        ("FRAC_PI_6", "π / 6", pi() / n(6)),
        ("FRAC_PI_8", "π / 8", pi() / n(8)),
        ("GOLDEN_RATIO", "(sqrt(5) + 1) / 2", (sqrt(n(5)) - n(-1)) / n(2)),
        ("LN_10", "log(10)", log(10)),
        ("LN_2", "log(2)", log(2)),
        ("LOG10_2", "log(2) / log(10)", log(2) / log(10)),
        ("LOG10_E", "1 / log(10)", n(1) / log(10)),
        ("LOG2_10", "log(10) / log(2)", log(10) / log(2)),
        ("LOG2_E", "1 / log(2)", n(1) / log(2)),
        ("PI", "π", pi()),
        ("SQRT_2", "sqrt(2)", sqrt(n(2))),
        ("TAU", "2π", n(2) * pi()),
    ]
}

/// The module `constants`.
pub fn render() -> Result<Files> {
    let mut items =
        format!("/// Words in a significand, at least.\npub const WORDS: usize = {WORDS};\n");
    let mut list = Vec::new();
    for (index, (name, formula, estimate)) in enclosures(64).into_iter().enumerate() {
        let exponent = estimate.low().get_exp().context(name)?;
        let length = if name == "FRAC_2_PI" { TURN_WORDS } else { WORDS };
        let bits = (64 * length).checked_add_signed(-exponent).context(name)?;
        let enclose = |precision| enclosures(precision).swap_remove(index).2;
        let significand = round_scaled(bits, Round::Down, enclose).context(name)?;
        ensure!(significand.significant_bits() == 64 * length, "{name} has another exponent");
        let words = significand.to_digits::<u64>(Order::Lsf);
        let words = array(words.iter().map(|word| format!("{word:#018x}")), 4);
        items += &format!(
            "\n/// The exponent of `{formula}`.\npub const {name}_EXPONENT: i32 = {exponent};\n\
             /// The significand of `{formula}`.\npub const {name}: [u64; {length}] = {words};\n"
        );
        list.push(format!("(\"{name}\", &{name}, {name}_EXPONENT)"));
    }
    items += "\n/// Every constant's name, significand and exponent, for the prover.\n";
    items += &format!("pub static ALL: &[(&str, &[u64], i32)] = &{};", array(list, 1));
    Ok(vec![rust_file("constants.rs", DOCUMENTATION, &items)])
}
