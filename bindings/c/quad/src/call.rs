//! One call as Annex F of the C standard has it: the caller's mode, the exception flags and `errno`.

use crate::arch::{Exception, raise, rounding_mode};
use elemfn::ieee::Binary128;
use elemfn::{Float, Round};
use std::cmp::Ordering;

/// The bit that tells a quiet NaN from a signalling one.
const QUIET: u128 = 1 << 111;

/// The results of `round` in the caller's mode. `wide` gives the same, cut towards zero with no
/// limit on the exponent.
#[inline(always)]
pub fn call<const K: usize, const M: usize>(
    xs: [Binary128; K],
    round: impl FnOnce([Binary128; K], Round) -> [(Binary128, Ordering); M],
    wide: fn([Float<2>; K]) -> [Float<2>; M],
) -> [Binary128; M] {
    let results = round(xs, rounding_mode());
    // All but the lowest two and the highest two values of the exponent field.
    let is_inner = |y: Binary128| (2..0x7ffe).contains(&((y.to_bits() >> 112) as u16 & 0x7fff));
    if results.iter().all(|&(y, side)| is_inner(y) && side.is_ne())
        && !xs.iter().any(|x| x.is_nan())
    {
        raise(Exception::Inexact);
        return results.map(|(y, _)| y);
    }
    report(xs, results, wide)
}

/// Raises what each result calls for, and passes on the payload of a NaN.
#[cold]
fn report<const K: usize, const M: usize>(
    xs: [Binary128; K],
    results: [(Binary128, Ordering); M],
    wide: fn([Float<2>; K]) -> [Float<2>; M],
) -> [Binary128; M] {
    let quieted = |nan: &Binary128| Binary128::from_bits(nan.to_bits() | QUIET);
    if let Some(signalling) = xs.iter().find(|x| x.is_nan() && x.to_bits() & QUIET == 0) {
        raise(Exception::Invalid);
        return [quieted(signalling); M];
    }
    let nan = xs.iter().find(|x| x.is_nan());
    std::array::from_fn(|index| {
        let (y, side) = results[index];
        if y.is_nan() {
            if nan.is_none() {
                fail(Exception::Invalid, libc::EDOM);
            }
            return nan.map_or(y, quieted);
        }
        if side.is_eq() {
            if y.is_infinite() && xs.iter().all(|x| x.is_finite()) {
                fail(Exception::DivideByZero, libc::ERANGE);
            }
            return y;
        }
        let is_past_the_range =
            || wide(xs.map(Float::from))[index].exponent() > Some(Binary128::MAX_EXP);
        // Tininess is judged before rounding, which IEEE 754 allows.
        let (size, grew) = (y.abs(), side.is_gt() == y.is_sign_positive());
        if y.is_infinite() || size == Binary128::MAX && is_past_the_range() {
            fail(Exception::Overflow, libc::ERANGE);
        } else if y.is_zero() {
            fail(Exception::Underflow, libc::ERANGE);
        } else if y.is_subnormal() || size == Binary128::MIN_POSITIVE && grew {
            raise(Exception::Underflow);
        }
        raise(Exception::Inexact);
        y
    })
}

fn fail(exception: Exception, code: libc::c_int) {
    // SAFETY: the C library gives each thread a valid place for `errno`.
    unsafe { *libc::__errno_location() = code };
    raise(exception);
}
