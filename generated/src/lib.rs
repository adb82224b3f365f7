// Written by `cargo xtask generate`. Do not edit.

//! The tables, constants, recipes and proved bounds of `elemfn`.

#![no_std]

#[rustfmt::skip]
pub mod constants;
#[rustfmt::skip]
pub mod denominators;
#[rustfmt::skip]
pub mod kernels;
#[rustfmt::skip]
pub mod tables;
