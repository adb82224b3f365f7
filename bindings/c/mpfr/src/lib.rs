//! `libelemfn_mpfr`: MPFR's elementary functions, with MPFR's ABI.
//!
//! A call on ordinary numbers is answered here, and then the caller's own copy of MPFR applies its
//! range of exponents and sets its flags. Any other call goes on to that copy.
#![cfg(all(
    target_os = "linux",
    target_env = "gnu",
    any(target_arch = "x86_64", target_arch = "aarch64"),
    target_endian = "little"
))]
#![allow(unsafe_code, reason = "this is an interface to C")]

mod abi;
mod answer;
#[macro_use]
mod arch;
mod copies;
mod kind;
mod loader;
mod report;

use abi::{Integer, Mode, Mpfr};
use answer::{Argument, Formula, Held};
use arch::Outcome;
use copies::MpfrCopy;
use kind::Kind;
use std::ffi::{CStr, c_long, c_ulong};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// A row gives the name in MPFR, the results, the arguments, the kind, and the names in the catalogue.
macro_rules! functions {
    ($($name:ident($($y:ident),+; $($x:ident: $type:ty),+) = $kind:ident $names:tt;)*) => {
        #[allow(non_camel_case_types, reason = "these are MPFR's names")]
        enum Symbol {
            $($name),*
        }

        /// In the order of [`Symbol`].
        const NAMES: &[&CStr] = &[$(
            match CStr::from_bytes_with_nul(concat!(stringify!($name), "\0").as_bytes()) {
                Ok(name) => name,
                Err(_) => unreachable!(),
            }
        ),*];

        $(const _: () = {
            /// # Safety
            ///
            /// The arguments are valid for MPFR's function, and `caller` is the return address.
            unsafe extern "C" fn call($($y: *mut Mpfr,)+ $($x: $type,)+ mode: Mode, caller: usize) -> Outcome {
                static FORMULA: Formula = Formula::new(Kind::$kind, &$names);
                let copy = MpfrCopy::of_caller(caller);
                // No argument is overwritten until every result is known, so MPFR can still answer after a panic.
                let answer = catch_unwind(AssertUnwindSafe(|| {
                    $(let mut held = Held::new();
                    // SAFETY: the argument is valid, and is last read before it is overwritten.
                    let $x = unsafe { $x.number(&mut held) }?;)+
                    // SAFETY: the results are initialised numbers.
                    unsafe { FORMULA.answer(copy, &[$($x),+], [$($y),+], mode) }
                }));
                let answer = answer.ok().flatten();
                report::count(answer.is_some());
                match answer {
                    Some(ternary) => Outcome { ternary, successor: 0 },
                    None => Outcome { ternary: 0, successor: copy.address(Symbol::$name) },
                }
            }

            export_with_caller!($name => call, $($y)+ $($x)+ mode);
        };)*
    };
}

functions! {
    mpfr_exp(y; x: *const Mpfr) = Smooth ["exp"];
    mpfr_exp2(y; x: *const Mpfr) = Smooth ["exp2"];
    mpfr_exp10(y; x: *const Mpfr) = Smooth ["exp10"];
    mpfr_expm1(y; x: *const Mpfr) = Smooth ["expm1"];
    mpfr_log(y; x: *const Mpfr) = Other ["log"];
    mpfr_log_ui(y; n: c_ulong) = Other ["log"];
    mpfr_log2(y; x: *const Mpfr) = Other ["log2"];
    mpfr_log10(y; x: *const Mpfr) = Other ["log10"];
    mpfr_log1p(y; x: *const Mpfr) = Smooth ["log1p"];
    mpfr_pow(y; x: *const Mpfr, power: *const Mpfr) = Power ["pow"];
    mpfr_powr(y; x: *const Mpfr, power: *const Mpfr) = PositivePower ["pow"];
    mpfr_pow_ui(y; x: *const Mpfr, n: c_ulong) = Power ["pow"];
    mpfr_pow_si(y; x: *const Mpfr, n: c_long) = Power ["pow"];
    __gmpfr_mpfr_pow_uj(y; x: *const Mpfr, n: c_ulong) = Power ["pow"];
    __gmpfr_mpfr_pow_sj(y; x: *const Mpfr, n: c_long) = Power ["pow"];
    mpfr_pow_z(y; x: *const Mpfr, n: *const Integer) = Power ["pow"];
    mpfr_ui_pow(y; n: c_ulong, power: *const Mpfr) = Power ["pow"];
    mpfr_rec_sqrt(y; x: *const Mpfr) = Root ["rsqrt"];
    mpfr_cbrt(y; x: *const Mpfr) = Root ["cbrt"];
    mpfr_hypot(z; x: *const Mpfr, y: *const Mpfr) = Root ["hypot"];
    mpfr_sin(y; x: *const Mpfr) = Smooth ["sin"];
    mpfr_cos(y; x: *const Mpfr) = Smooth ["cos"];
    mpfr_sin_cos(sin, cos; x: *const Mpfr) = Smooth ["sincos"];
    mpfr_tan(y; x: *const Mpfr) = Smooth ["tan"];
    mpfr_sinpi(y; x: *const Mpfr) = Smooth ["sinpi"];
    mpfr_cospi(y; x: *const Mpfr) = Smooth ["cospi"];
    mpfr_tanpi(y; x: *const Mpfr) = Smooth ["tanpi"];
    mpfr_asin(y; x: *const Mpfr) = Smooth ["asin"];
    mpfr_acos(y; x: *const Mpfr) = Other ["acos"];
    mpfr_atan(y; x: *const Mpfr) = Smooth ["atan"];
    mpfr_atan2(angle; y: *const Mpfr, x: *const Mpfr) = Other ["atan2"];
    mpfr_sinh(y; x: *const Mpfr) = Smooth ["sinh"];
    mpfr_cosh(y; x: *const Mpfr) = Smooth ["cosh"];
    mpfr_sinh_cosh(sinh, cosh; x: *const Mpfr) = Smooth ["sinh", "cosh"];
    mpfr_tanh(y; x: *const Mpfr) = Smooth ["tanh"];
    mpfr_asinh(y; x: *const Mpfr) = Smooth ["asinh"];
    mpfr_acosh(y; x: *const Mpfr) = Other ["acosh"];
    mpfr_atanh(y; x: *const Mpfr) = Smooth ["atanh"];
}
