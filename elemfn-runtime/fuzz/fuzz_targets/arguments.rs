//! Real arguments from the fuzzer's bytes.

use libfuzzer_sys::arbitrary::{Result, Unstructured};
use rug::float::{Constant, Special};
use rug::integer::Order;
use rug::{Float as Mpfr, Integer};

const MAX_EXPONENT: i32 = (1 << 30) - 1;

/// A point where something cancels or is exact, plus an offset of any size.
pub fn argument(input: &mut Unstructured, bits: u32, previous: Option<&Mpfr>) -> Result<Mpfr> {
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
