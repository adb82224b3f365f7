//! The other pure Rust libraries, rounding to nearest, each with its cache of constants warm.

use crate::case::{Case, from_fraction, to_scaled};
use crate::job::{self, Job};

pub fn malachite(case: &Case) -> Option<Box<dyn Job>> {
    use malachite_float::Float as Number;
    use malachite_nz::natural::Natural;

    let function = case.function.among_basic([
        Number::exp_prec_ref,
        Number::sin_prec_ref,
        Number::cos_prec_ref,
        Number::ln_prec_ref,
        Number::atan_prec_ref,
    ])?;
    let bits = case.bits.into();
    let inputs = case.convert(|x| {
        let (integer, scale) = to_scaled(x);
        Number::from_natural_prec(Natural::from_limbs_asc(&integer), bits).0 << scale
    });
    let read = |y: &Number| {
        let words = y.significand_ref().map(Natural::to_limbs_asc).unwrap_or_default();
        from_fraction(y.is_sign_negative(), &words, y.get_exponent().unwrap_or(0))
    };
    Some(job::calls(inputs, Number::default(), move |[x], y| *y = function(x, bits).0, read))
}

pub fn dashu(case: &Case) -> Option<Box<dyn Job>> {
    use dashu_float::round::mode::HalfEven;
    use dashu_float::{CachedFBig, FBig};
    use dashu_int::UBig;
    use std::rc::Rc;
    type Number = CachedFBig<HalfEven, 2>;

    let function = case.function.among_basic([
        Number::exp,
        Number::sin,
        Number::cos,
        Number::ln,
        Number::atan,
    ])?;
    let cache = Rc::default();
    let inputs = case.convert(|x| {
        let (integer, scale) = to_scaled(x);
        let x = FBig::from_parts(UBig::from_words(&integer).into(), scale as isize);
        Number::new(x.with_precision(case.bits as usize).value(), Rc::clone(&cache))
    });
    let read = |y: &Number| {
        let (sign, words) = y.repr().significand().as_sign_words();
        let exponent = y.repr().exponent() + 64 * words.len() as isize;
        from_fraction(sign.into(), words, exponent as i32)
    };
    Some(job::calls(inputs, Number::default(), move |[x], y| *y = function(x), read))
}

pub fn astro_float(case: &Case) -> Option<Box<dyn Job>> {
    use astro_float::{BigFloat as Number, Consts, RoundingMode, Sign};

    let function = case.function.among_basic([
        Number::exp,
        Number::sin,
        Number::cos,
        Number::ln,
        Number::atan,
    ])?;
    let inputs = case.convert(|x| {
        let (integer, scale) = to_scaled(x);
        Number::from_words(&integer, Sign::Pos, scale + 64 * integer.len() as i32)
    });
    let (bits, mut cache) = (case.bits as usize, Consts::new().ok()?);
    let call = move |[x]: &[Number; 1], y: &mut Number| {
        *y = function(x, bits, RoundingMode::ToEven, &mut cache);
    };
    let read = |y: &Number| {
        let words = y.mantissa_digits().unwrap_or_default();
        from_fraction(y.is_negative(), words, y.exponent().unwrap_or(0))
    };
    Some(job::calls(inputs, Number::default(), call, read))
}
