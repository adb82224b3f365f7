//! Shared libraries, called as a C program would. The loader must find them: see docs/c.md.
#![allow(unsafe_code)]

use std::ffi::c_int;
use std::mem::transmute;

use elemfn::Round::Nearest;
use elemfn::complex::Complex;
use elemfn::ieee::Binary128;
use gmp_mpfr_sys::mpfr::{mpfr_t, rnd_t};
use libloading::Library;
use rug::Float;

use super::complex::mixed;
use super::ours::{to_big, to_mpfr};
use crate::case::Case;
use crate::job::{self, Job};
use crate::workload::Kind;

/// `__float128` passes as this does.
type Quad = cfg_select! {
    target_arch = "aarch64" => { std::arch::aarch64::uint64x2_t }
    _ => { std::arch::x86_64::__m128i }
};

/// A function, if the library is there and has it. The library stays loaded.
///
/// # Safety
///
/// `F` is the type of a pointer to that function.
unsafe fn find<F: Copy>(file: &str, name: &str) -> Option<F> {
    // SAFETY: these libraries of mathematics may be loaded at any time.
    let library = unsafe { Library::new(file) }.inspect_err(|error| eprintln!("{error}")).ok()?;
    // SAFETY: the caller names the type.
    unsafe { Box::leak(Box::new(library)).get::<F>(name.as_bytes()) }.ok().map(|symbol| *symbol)
}

/// The function of 113 bits whose name has that prefix and suffix.
pub fn on_binary128(case: &Case, file: &str, [prefix, suffix]: [&str; 2]) -> Option<Box<dyn Job>> {
    let name = case.function.name;
    let is_function =
        [Kind::Function, Kind::Complex].contains(&case.function.kind) || name == "sqrt";
    if case.bits != 113 || !is_function {
        return None;
    }
    let name = format!("{prefix}{name}{suffix}");
    let number = |x: &Float| Binary128::from_round(to_big(x), Nearest).0;
    fn exact(y: Binary128) -> Float {
        to_mpfr(elemfn::Float::<2>::from(y).to_parts())
    }
    // SAFETY: each pointer has the type that C gives a function of that name, and any 16 bytes are a number.
    unsafe {
        let quad = |x: &Float| transmute::<Binary128, Quad>(number(x));
        let (zero, read) =
            (quad(&Float::new(2)), |y: &Quad| exact(transmute::<Quad, Binary128>(*y)));
        #[allow(improper_ctypes_definitions, reason = "a `Quad` passes as C's type does")]
        Some(match (case.function.kind, case.function.arity) {
            // There C passes a complex number in two vector registers, which Rust does not.
            (Kind::Complex, _) if cfg!(target_arch = "aarch64") => return None,
            (Kind::Complex, _) => {
                let f: extern "C" fn(Complex<Binary128>) -> Complex<Binary128> = find(file, &name)?;
                let call = move |&[re, im]: &[_; 2], to: &mut _| *to = f(Complex::new(re, im));
                job::calls(case.convert(number), Complex::default(), call, |w| mixed(w.map(exact)))
            }
            (_, 1) => {
                let f: extern "C" fn(Quad) -> Quad = find(file, &name)?;
                job::calls(case.convert(quad), zero, move |&[x], to| *to = f(x), read)
            }
            _ => {
                let f: extern "C" fn(Quad, Quad) -> Quad = find(file, &name)?;
                job::calls(case.convert(quad), zero, move |&[x, y], to| *to = f(x, y), read)
            }
        })
    }
}

/// `libelemfn_mpfr`, which loads the system's MPFR for its flags.
pub fn on_mpfr(case: &Case) -> Option<Box<dyn Job>> {
    const FILE: &str = "libelemfn_mpfr.so";
    if case.function.kind != Kind::Function {
        return None;
    }
    let name = format!("mpfr_{}", case.function.name.replace("rsqrt", "rec_sqrt"));
    let output = Float::new(case.bits);
    // SAFETY: each pointer has the type of MPFR's function, and is given numbers that rug owns.
    unsafe {
        Some(if case.function.arity == 1 {
            let f: unsafe extern "C" fn(*mut mpfr_t, *const mpfr_t, rnd_t) -> c_int =
                find(FILE, &name)?;
            let call = move |[x]: &[Float; 1], to: &mut Float| {
                _ = f(to.as_raw_mut(), x.as_raw(), rnd_t::RNDN)
            };
            job::calls(case.convert(Float::clone), output, call, Float::clone)
        } else {
            let f: unsafe extern "C" fn(*mut mpfr_t, *const mpfr_t, *const mpfr_t, rnd_t) -> c_int =
                find(FILE, &name)?;
            let call = move |[x, y]: &[Float; 2], to: &mut Float| {
                f(to.as_raw_mut(), x.as_raw(), y.as_raw(), rnd_t::RNDN);
            };
            job::calls(case.convert(Float::clone), output, call, Float::clone)
        })
    }
}
