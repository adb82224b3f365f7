//! The complex functions and operations: against MPC where it answers, and always against a rectangle
//! about the argument.
#![no_main]

mod arguments;
#[allow(dead_code, unused_imports, unused_macros, reason = "the test suite uses the rest")]
#[path = "../../tests/suite/oracle/mod.rs"]
mod oracle;
#[allow(dead_code, unused_imports, reason = "the test suite uses the rest")]
#[path = "../../tests/suite/complex/reference.rs"]
mod reference;

use arguments::argument;
use elemfn::complex::Complex;
use elemfn::{BigBall, BigFloat, Radius, Round};
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use libfuzzer_sys::{Corpus, fuzz_target};
use oracle::{MODES, precision};
use reference::{ComplexSubject, FUNCTIONS, OPERATIONS, to_complex};
use rug::Complex as Mpc;

fuzz_target!(|bytes: &[u8]| -> Corpus {
    compare(&mut Unstructured::new(bytes)).map_or(Corpus::Reject, |()| Corpus::Keep)
});

fn compare(input: &mut Unstructured) -> Result<()> {
    let subject = input.choose_iter(Vec::from_iter(FUNCTIONS.iter().chain(&OPERATIONS)))?;
    let (bits, width) = (input.int_in_range(2..=257)?, input.int_in_range(2..=257)?);
    let &(mode, mpc_mode) = input.choose(&MODES)?;
    let mut z: Vec<Mpc> = Vec::new();
    for _ in 0..subject.arity {
        let re = argument(input, width, z.last().map(Mpc::imag))?;
        let im = argument(input, width, Some(&re))?;
        z.push((re, im).into());
    }
    let ours = subject.ours(&z, bits, mode);
    if subject.suits_mpc(&z) {
        let outcome = subject.compare(&z, ours, &subject.value(&z, bits, mpc_mode));
        outcome.unwrap_or_else(|difference| panic!("{mode:?} to {bits} bits: {difference}"));
    }
    meets_rectangle(subject, &z, bits, input.int_in_range(1..=600)?);
    Ok(())
}

/// The image of a rectangle about `z`, with so many good bits in each part, must meet the interval
/// between the results that are rounded down and up.
fn meets_rectangle(subject: &ComplexSubject, z: &[Mpc], bits: u32, good_bits: i64) {
    let about = |x: BigFloat| {
        let radius = x.exponent().map(|it| Radius::power_of_two(i64::from(it) - good_bits));
        BigBall::new(x, radius.unwrap_or(Radius::ZERO))
    };
    let rectangles = Vec::from_iter(z.iter().map(|z| to_complex(z).map(about)));
    let fine = precision(bits + 64);
    let image = (subject.image)(&rectangles, fine);
    let [low, high] = [Round::Down, Round::Up].map(|mode| subject.ours(z, bits, mode).0);
    let Complex { re, im } = &image;
    for (ball, low, high) in [(re, low.re, high.re), (im, low.im, high.im)] {
        let is_apart = ball.upper(fine) < low || ball.lower(fine) > high;
        assert!(!is_apart, "{} of {rectangles:x?} is {image:x}, and misses {low:x}", subject.name);
    }
}
