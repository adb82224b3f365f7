//! Every form of every function and of the arithmetic against MPFR, on every back end.
#![no_main]

use elemfn_cross::mpfr::OPERATIONS;
use elemfn_cross::{SIZES, check};
use elemfn_kernels::BackEnd;
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use libfuzzer_sys::{Corpus, fuzz_target};
use rug::float::{Constant, Special};
use rug::integer::Order;
use rug::{Float as Mpfr, Integer};

const MAX_EXPONENT: i32 = (1 << 30) - 1;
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

/// A point where something cancels or is exact, plus an offset of any size.
fn argument(input: &mut Unstructured, bits: u32, previous: Option<&Mpfr>) -> Result<Mpfr> {
    let wide = bits + 64;
    let centre = match input.int_in_range(0..=9)? {
        0 => Mpfr::with_val(wide, input.arbitrary::<i8>()?),
        1 => Mpfr::with_val(wide, *input.choose(&[1, -1])?),
        2 => Mpfr::with_val(wide, Constant::Pi) * input.arbitrary::<i32>()? / 4,
        3 => Mpfr::with_val(wide, Constant::Log2) * input.arbitrary::<i32>()?,
        4 => Mpfr::with_val(
            wide,
            Mpfr::u_pow_u(input.int_in_range(2..=99)?, input.int_in_range(0..=40)?),
        ),
        5 => Mpfr::with_val(
            2,
            *input.choose(&[
                Special::NegZero,
                Special::Infinity,
                Special::NegInfinity,
                Special::Nan,
            ])?,
        ),
        6 => previous.cloned().unwrap_or(Mpfr::new(2)),
        _ => Mpfr::new(2),
    };
    let reach = 2 * bits as i32 + 130;
    let exponent = match input.int_in_range(0..=4)? {
        0 => return Ok(Mpfr::with_val(bits, centre)),
        1 => input.int_in_range(-8..=7)?,
        2 => input.int_in_range(-reach..=reach)?,
        3 => input.int_in_range(-MAX_EXPONENT..=MAX_EXPONENT)?,
        _ => (MAX_EXPONENT - input.int_in_range(0..=255)?) / input.choose(&[1, -1, 2, -2])?,
    };
    let offset = significand(input, bits)? << exponent;
    Ok(Mpfr::with_val(bits, &centre + &offset))
}

/// A size in `[1/2, 1)` with either sign, from runs of equal bytes.
fn significand(input: &mut Unstructured, bits: u32) -> Result<Mpfr> {
    let mut bytes = vec![input.arbitrary::<u8>()? | 0x80];
    for _ in 0..input.int_in_range(0..=40)? {
        let run = usize::from(input.arbitrary::<u8>()?.saturating_sub(200)) + 1;
        bytes.extend(std::iter::repeat_n(input.arbitrary::<u8>()?, run));
    }
    let size = Mpfr::with_val(bits, Integer::from_digits(&bytes, Order::Msf)) >> (8 * bytes.len());
    Ok(if input.arbitrary()? { -size } else { size })
}
