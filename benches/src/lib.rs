//! Times elemfn beside its peers: the functions, their inputs, the contenders and the stopwatch.

pub mod case;
pub mod contenders;
pub mod functions;
mod job;
pub mod timing;
