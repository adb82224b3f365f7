//! FLINT's `nfloat`: numbers of a fixed size, whose operations truncate.
#![allow(unsafe_code)]

use std::ffi::{c_int, c_void};
use std::ptr;

use flint3_sys::{arf_struct, gr_ctx_struct, gr_mat_struct, slong};
use rug::Float;

use super::arb::Arb;
use crate::case::{Case, MATRIX_SIDE, TERMS};
use crate::job::{self, Job};

const MOST_WORDS: u32 = 66;
/// The words of a number beside its significand.
const HEADER_WORDS: usize = 2;

// The bindings leave these out.
unsafe extern "C" {
    fn nfloat_set_arf(to: *mut c_void, from: *const arf_struct, ring: *mut gr_ctx_struct) -> c_int;
    fn nfloat_get_arf(to: *mut arf_struct, from: *const c_void, ring: *mut gr_ctx_struct) -> c_int;
}

/// Numbers side by side, and the context that FLINT needs with them.
struct Numbers {
    ring: gr_ctx_struct,
    bits: u32,
    words: Vec<u64>,
}

impl Numbers {
    fn new<'a>(bits: u32, values: impl ExactSizeIterator<Item = &'a Float>) -> Self {
        let mut numbers = Self { ring: gr_ctx_struct::default(), bits, words: Vec::new() };
        numbers.words.resize(values.len() * numbers.stride(), 0);
        // SAFETY: the context is writable, and needs no clearing.
        assert_eq!(
            unsafe { flint3_sys::nfloat_ctx_init(&raw mut numbers.ring, bits.into(), 0) },
            0
        );
        for (index, x) in values.enumerate() {
            let (x, to) = (Arb::exact(x), numbers.at(index));
            // SAFETY: `to` has the room of one number of this context.
            assert_eq!(
                unsafe { nfloat_set_arf(to, &raw const x.raw.mid, &raw mut numbers.ring) },
                0
            );
        }
        numbers
    }

    fn stride(&self) -> usize {
        self.bits as usize / 64 + HEADER_WORDS
    }

    fn at(&mut self, index: usize) -> *mut c_void {
        let start = index * self.stride();
        self.words[start..].as_mut_ptr().cast()
    }

    fn read(&mut self, index: usize) -> Float {
        let mut x = Arb::exact(&Float::new(self.bits));
        // SAFETY: both numbers are initialised.
        assert_eq!(
            unsafe { nfloat_get_arf(&raw mut x.raw.mid, self.at(index), &raw mut self.ring) },
            0
        );
        x.midpoint()
    }

    fn matrix(&mut self) -> gr_mat_struct {
        let side = MATRIX_SIDE as slong;
        gr_mat_struct { entries: self.at(0), r: side, c: side, stride: side }
    }
}

/// The calls of a workload, if `nfloat` has them at that precision.
pub fn prepare(case: &Case) -> Option<Box<dyn Job>> {
    use flint3_sys::{
        _nfloat_vec_dot, nfloat_add, nfloat_div, nfloat_mat_mul, nfloat_mul, nfloat_sqrt,
    };
    if !case.bits.is_multiple_of(64) || case.bits > 64 * MOST_WORDS {
        return None;
    }
    let column =
        |index: usize| Numbers::new(case.bits, case.column(index.min(case.function.arity - 1)));
    let state = [column(0), column(1), column(0)];
    macro_rules! each {
        ($function:ident($($x:ident),+)) => {{
            let [mut x, mut y, to] = state;
            let inputs = (0..case.len()).map(|index| [x.at(index), y.at(index)]).collect();
            let call = move |&[$($x,)+ ..]: &[*mut c_void; 2], to: &mut std::cell::RefCell<Numbers>| {
                let (_owners, to) = ((&x, &y), to.get_mut());
                // SAFETY: all are numbers of this context, and this closure keeps them alive.
                unsafe { $function(to.words.as_mut_ptr().cast(), $($x,)+ &raw mut to.ring) };
            };
            job::calls(inputs, to.into(), call, |to| to.borrow_mut().read(0))
        }};
    }
    Some(match case.function.name {
        "add" => each!(nfloat_add(a, b)),
        "mul" => each!(nfloat_mul(a, b)),
        "div" => each!(nfloat_div(a, b)),
        "sqrt" => each!(nfloat_sqrt(a)),
        "dot" => {
            let call = |[x, y, to]: &mut [Numbers; 3]| {
                let (x, y, length) = (x.at(0), y.at(0), TERMS as slong);
                // SAFETY: both vectors have that many numbers, and no initial value is needed.
                unsafe {
                    _nfloat_vec_dot(to.at(0), ptr::null(), 0, x, y, length, &raw mut to.ring)
                };
            };
            job::whole(case, state, call, |[.., to], _| to.read(0))?
        }
        "matmul" => {
            let call = |[a, b, c]: &mut [Numbers; 3]| {
                let (a, b, mut product) = (a.matrix(), b.matrix(), c.matrix());
                // SAFETY: each matrix describes numbers of its own, of this context.
                unsafe {
                    nfloat_mat_mul(&raw mut product, &raw const a, &raw const b, &raw mut c.ring)
                };
            };
            job::whole(case, state, call, |[.., c], index| c.read(index))?
        }
        _ => return None,
    })
}
