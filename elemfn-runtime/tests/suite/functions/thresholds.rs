//! Both sides of each choice of method, in four modes and on every back end.
//!
//! The choices depend on the exponent of the argument and on the precision, so these tests sweep both.

use super::subjects::{SUBJECTS, Subject, subject};
use crate::back_ends::on_each_back_end;
use crate::oracle::{MODES, Random, assert_same, hex, to_big};
use rug::Float as Mpfr;

/// A result in each mode, as MPFR has it.
struct Case {
    subject: &'static Subject,
    x: Vec<Mpfr>,
    bits: u32,
    expected: [(Mpfr, std::cmp::Ordering); 4],
}

impl Case {
    fn new(subject: &'static Subject, x: Vec<Mpfr>, bits: u32) -> Self {
        Self { expected: MODES.map(|(_, mode)| subject.value(&x, bits, mode)), subject, x, bits }
    }

    /// The first argument has that exponent, or for a logarithm lies so near 1.
    fn at(subject: &'static Subject, random: &mut Random, bits: u32, exponent: i32) -> Self {
        // A root fills the words, where long runs of equal bits would leave the case to the evaluator.
        let mut x = random.number(bits, 0).abs().sqrt() << exponent;
        if subject.name == "ln" && exponent < 0 {
            x = 1 + x * random.pick(&[1, -1]);
        } else if subject.name != "ln" && random.one_in(2) {
            x = -x;
        }
        Self::new(subject, [x, random.number(bits, 1)][..subject.arity].to_vec(), bits)
    }

    fn check(&self) {
        let Self { subject, x, bits, expected } = self;
        let fixed = subject.fixed.iter().find(|(words, _)| 64 * words == *bits);
        for forms in [&subject.big].into_iter().chain(fixed.map(|(_, forms)| forms)) {
            for ((mode, _), expected) in MODES.into_iter().zip(expected.clone()) {
                let (value, side) = (forms.round)(x, *bits, mode);
                let case = || format!("{} of {}, {mode:?}", subject.name, hex(&x[0]));
                assert_same((to_big(&value), side), expected, case);
            }
        }
    }
}

fn check_on_each_back_end(cases: &[Case]) {
    on_each_back_end(|_| cases.iter().for_each(Case::check));
}

const BASIC: [&str; 5] = ["exp", "ln", "sin", "cos", "atan"];

/// Every exponent, from where a result is its argument to where an arctangent is π/2.
#[test]
fn basic_functions_agree_at_every_exponent() {
    let (mut random, mut cases) = (Random::new(50), Vec::new());
    for bits in [53, 64, 113, 192, 256, 320, 512, 1024, 1088] {
        let reach = bits as i32 + 100;
        for (name, exponent) in
            BASIC.into_iter().flat_map(|name| (-reach..reach).map(move |e| (name, e)))
        {
            // At long precisions, far exponents change the method only at some multiples of the words.
            if bits <= 256 || exponent.abs() < 100 || random.one_in(8) {
                cases.push(Case::at(subject(name), &mut random, bits, exponent));
            }
        }
    }
    check_on_each_back_end(&cases);
}

#[test]
fn derived_functions_agree_at_every_exponent() {
    let (mut random, mut cases) = (Random::new(51), Vec::new());
    for subject in SUBJECTS.iter().filter(|subject| !BASIC.contains(&subject.name)) {
        for exponent in -140..35 {
            for bits in
                [random.pick(&[53, 64, 113, 128]), random.pick(&[192, 256, 320, 704, 1024, 1025])]
            {
                cases.push(Case::at(subject, &mut random, bits, exponent));
            }
        }
    }
    check_on_each_back_end(&cases);
}

/// Up to a limit, the stored words of 2/π reduce an angle.
#[test]
fn large_angles_agree_where_the_stored_constant_ends() {
    let (mut random, mut cases) = (Random::new(52), Vec::new());
    for words in [1, 4, 8, 16, 72] {
        let last = 64 * (160 - words - 2) + 2;
        for exponent in [-65, -64, -63, -1, 0, 1, 2].map(|step| last + step) {
            cases.extend(
                ["sin", "cos"]
                    .map(|name| Case::at(subject(name), &mut random, 64 * words as u32, exponent)),
            );
        }
    }
    check_on_each_back_end(&cases);
}

/// Past the kernels, the first calls halve their argument and later ones take a ladder. Each precision
/// here gets more calls than that takes, on each side of the end of the kernels and of a slot.
#[test]
fn precisions_past_the_kernels_agree_before_and_after_a_ladder() {
    let (mut random, mut cases) = (Random::new(53), Vec::new());
    for bits in [4608, 4672, 4680, 5090, 5110] {
        for exponent in [-200, -40, -36, -30, -5, 0, 1, 2, 9] {
            cases.extend(BASIC.map(|name| Case::at(subject(name), &mut random, bits, exponent)));
        }
    }
    check_on_each_back_end(&cases);
}

/// The last precision with a ladder, and the first without.
#[test]
fn precisions_agree_where_the_ladders_end() {
    let mut random = Random::new(54);
    for bits in [40_900, 41_000] {
        let cases = ["exp", "sin"].map(|name| Case::at(subject(name), &mut random, bits, 0));
        on_each_back_end(|_| {
            cases.iter().cycle().take(if bits < 41_000 { 8 } else { 2 }).for_each(Case::check)
        });
    }
}
