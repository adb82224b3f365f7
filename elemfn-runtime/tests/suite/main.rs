//! The integration tests, a module for each topic. MPFR is the oracle.
#![cfg(feature = "std")]

#[macro_use]
mod function_list;
#[macro_use]
mod size_list;

mod arithmetic;
mod back_ends;
mod ball_text;
mod balls;
mod borrowed;
#[cfg(feature = "cli")]
mod command;
mod complex;
mod conversions;
mod derived_methods;
mod ecosystem;
mod exact_operations;
mod functions;
#[cfg(target_os = "linux")]
mod hardening;
mod ieee;
mod images;
mod layers;
mod linear;
mod oracle;
mod packed;
mod parsing;
mod printing;
mod reduction;
mod rounding;
mod wide_balls;
