//! Every form of every function and of the arithmetic against MPFR, on every back end.
#![no_main]

mod arguments;

use arguments::argument;
use elemfn_cross::mpfr::OPERATIONS;
use elemfn_cross::{SIZES, check};
use elemfn_kernels::BackEnd;
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use libfuzzer_sys::{Corpus, fuzz_target};

/// Larger angles only take longer.
const MOST_TURNS: i32 = 6_000;

fuzz_target!(|bytes: &[u8]| -> Corpus {
    compare(&mut Unstructured::new(bytes)).unwrap_or(Corpus::Reject)
});

fn compare(input: &mut Unstructured) -> Result<Corpus> {
    let supported = Vec::from_iter(BackEnd::all().filter(|back_end| back_end.is_supported()));
    input.choose(&supported)?.select();
    let operation = input.choose(OPERATIONS)?;
    let bits = precision(input)?;
    let is_sized = SIZES.iter().any(|words| 64 * words == bits);
    let mut arguments = Vec::new();
    for _ in 0..operation.arity() {
        let width = if is_sized || input.arbitrary()? { bits } else { precision(input)? };
        arguments.push(argument(input, width, arguments.last())?);
    }
    let Some(case) = operation.case(&arguments, bits, MOST_TURNS) else {
        return Ok(Corpus::Reject);
    };
    check(&[case]).unwrap_or_else(|difference| panic!("{difference}"));
    Ok(Corpus::Keep)
}

/// Mostly short, as those cases are quick.
fn precision(input: &mut Unstructured) -> Result<u32> {
    Ok(match input.arbitrary::<u8>()? {
        0..100 => 64 * input.choose(&SIZES[..4])?,
        100..248 => input.int_in_range(2..=257)?,
        248..254 => input.int_in_range(2..=1200)?,
        254 => 64 * input.choose(SIZES)?,
        255 => input.int_in_range(2..=5000)?,
    })
}
