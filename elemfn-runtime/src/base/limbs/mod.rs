//! Unsigned integers as slices of 64-bit words, low word first. Comments write β for 2^64.
//!
//! Only operands longer than any `Float<N>` needs cause an allocation.

mod cube_root;
#[cfg(feature = "alloc")]
mod large;
mod linear;
mod product;
mod quotient;
mod root;
mod rows;
mod scratch;
mod shift;

pub(crate) use cube_root::{cube_root_error, guess_cube_root};
#[cfg(feature = "alloc")]
pub(crate) use large::to_big_integer;
pub(crate) use linear::*;
pub(crate) use product::*;
#[cfg(feature = "alloc")]
pub(crate) use quotient::div_word;
pub(crate) use quotient::{div_rem, estimate_quotient};
pub(crate) use root::{
    WORD_ROOT_ERROR, estimate_root, estimate_word_root, root, rough_inverse_root, word_root,
};
pub(crate) use rows::{MAX_ROWS, Rows, Tuned, Unrolled};
pub(crate) use scratch::{Scope, Scratch, Stack};
pub(crate) use shift::*;
