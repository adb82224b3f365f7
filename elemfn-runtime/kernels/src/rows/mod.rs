//! x86-64 routines on rows of 64-bit words of any length, low word first, for basic arithmetic.
//!
//! Each is a method of a token that proves that the processor has its instructions. The portable
//! twins are in the `limbs` module of `elemfn`, whose tests compare the two.
#![allow(unsafe_code)]

mod adx;

pub use adx::Adx;
