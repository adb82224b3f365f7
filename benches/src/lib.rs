//! Times elemfn beside its peers.
//!
//! Each module uses only those before it: a `workload` at a precision, on some `arguments`, is a `case`, for which each of
//! the `contenders` prepares a `job`, and `timing` lets them take turns.

// The benchmarks follow the test suite's list, which has MPFR's form of each function.
#[macro_use]
#[path = "../../elemfn-runtime/tests/suite/function_list.rs"]
mod function_list;

pub mod arguments;
pub mod case;
pub mod contenders;
mod job;
pub mod timing;
pub mod workload;
