//! Arb, the paper's own code as it stands in FLINT. It returns balls, and does not round correctly.
#![allow(unsafe_code)]

use std::ffi::c_int;

use elemfn::complex::Complex;
use flint3_sys::{acb_struct, arb_clear, arb_init, arb_struct, arf_struct, slong};
use gmp_mpfr_sys::mpfr::{mpfr_t, rnd_t};
use rug::Float;

use super::complex::{mixed, with_complex_functions};
use crate::case::Case;
use crate::job::Job;

// The bindings leave out the functions that take MPFR's types.
unsafe extern "C" {
    fn arf_set_mpfr(to: *mut arf_struct, from: *const mpfr_t);
    fn arf_get_mpfr(to: *mut mpfr_t, from: *const arf_struct, mode: rnd_t) -> c_int;
}

/// An initialised ball, and the precision that it is meant for.
pub struct Arb {
    pub raw: arb_struct,
    pub bits: slong,
}

impl Arb {
    pub fn exact(x: &Float) -> Self {
        let mut raw = arb_struct::default();
        // SAFETY: `raw` is initialised before it is set, and `x` is a valid number.
        unsafe {
            arb_init(&raw mut raw);
            arf_set_mpfr(&raw mut raw.mid, x.as_raw());
        }
        Self { raw, bits: x.prec().into() }
    }

    /// The ball of one ulp about `x`.
    fn inexact(x: &Float) -> Self {
        let mut ball = Self::exact(x);
        let ulp = slong::from(x.get_exp().unwrap_or(0)) - ball.bits;
        // SAFETY: the ball is initialised.
        unsafe { flint3_sys::arb_add_error_2exp_si(&raw mut ball.raw, ulp) };
        ball
    }

    pub fn midpoint(&self) -> Float {
        midpoint(&self.raw, self.bits)
    }
}

fn midpoint(ball: &arb_struct, bits: slong) -> Float {
    let mut x = Float::new(bits as u32);
    // SAFETY: both numbers are initialised.
    unsafe { arf_get_mpfr(x.as_raw_mut(), &raw const ball.mid, rnd_t::RNDN) };
    x
}

impl Drop for Arb {
    fn drop(&mut self) {
        // SAFETY: the ball is initialised, and is not used again.
        unsafe { arb_clear(&raw mut self.raw) };
    }
}

/// The calls of a workload on exact numbers, if Arb has them.
pub fn on_numbers(case: &Case) -> Option<Box<dyn Job>> {
    prepare(case, Arb::exact).or_else(|| on_complex_numbers(case))
}

/// The same on balls with a radius of one ulp.
pub fn on_balls(case: &Case) -> Option<Box<dyn Job>> {
    prepare(case, Arb::inexact)
}

fn prepare(case: &Case, input: fn(&Float) -> Arb) -> Option<Box<dyn Job>> {
    macro_rules! by_name {
        ($($name:literal $function:ident($($x:ident),+))*) => {
            match case.function.name {
                $($name => Some(calls(case, input, |[$($x),+], to| {
                    // SAFETY: every pointer comes from a reference to an initialised ball.
                    unsafe { flint3_sys::$function(&raw mut to.raw, $(&raw const $x.raw,)+ to.bits) };
                })),)*
                _ => None,
            }
        };
    }
    by_name! {
        "exp" arb_exp(x) "expm1" arb_expm1(x) "log" arb_log(x) "log1p" arb_log1p(x)
        "pow" arb_pow(x, y) "rsqrt" arb_rsqrt(x) "hypot" arb_hypot(x, y)
        "sin" arb_sin(x) "cos" arb_cos(x) "tan" arb_tan(x)
        "sinpi" arb_sin_pi(x) "cospi" arb_cos_pi(x) "tanpi" arb_tan_pi(x)
        "asin" arb_asin(x) "acos" arb_acos(x) "atan" arb_atan(x) "atan2" arb_atan2(y, x)
        "sinh" arb_sinh(x) "cosh" arb_cosh(x) "tanh" arb_tanh(x)
        "asinh" arb_asinh(x) "acosh" arb_acosh(x) "atanh" arb_atanh(x)
        "add" arb_add(x, y) "mul" arb_mul(x, y) "div" arb_div(x, y) "sqrt" arb_sqrt(x)
    }
}

fn calls<const ARITY: usize>(
    case: &Case,
    input: fn(&Float) -> Arb,
    call: fn(&[Arb; ARITY], &mut Arb),
) -> Box<dyn Job> {
    let output = Arb::exact(&Float::new(case.bits));
    crate::job::calls(case.convert(input), output, call, Arb::midpoint)
}

/// An initialised complex ball, and the precision that it is meant for.
struct Acb {
    raw: acb_struct,
    bits: slong,
}

impl Acb {
    fn new([mut re, mut im]: [Arb; 2]) -> Self {
        // Zero bytes are the ball 0, which owns nothing.
        let [real, imag] = [&mut re.raw, &mut im.raw].map(std::mem::take);
        Self { raw: acb_struct { real, imag }, bits: re.bits }
    }
}

impl Drop for Acb {
    fn drop(&mut self) {
        // SAFETY: the ball is initialised, and is not used again.
        unsafe { flint3_sys::acb_clear(&raw mut self.raw) };
    }
}

fn on_complex_numbers(case: &Case) -> Option<Box<dyn Job>> {
    macro_rules! by_name {
        ($($name:literal $type:ident $method:ident $mpc:ident $arb:ident;)*) => {
            match case.function.name {
                // SAFETY: both pointers come from references to initialised balls.
                $($name => |z, to| unsafe { flint3_sys::$arb(&raw mut to.raw, &raw const z.raw, to.bits) },)*
                _ => return None,
            }
        };
    }
    let call: fn(&Acb, &mut Acb) = with_complex_functions!(by_name);
    let inputs = case.convert(Arb::exact).into_iter().map(Acb::new).collect();
    let output = Acb::new([(); 2].map(|()| Arb::exact(&Float::new(case.bits))));
    let read = |w: &Acb| mixed(Complex::new(&w.raw.real, &w.raw.imag).map(|x| midpoint(x, w.bits)));
    Some(crate::job::calls(inputs, output, call, read))
}
