//! IEEE 754's binary128, on stable Rust and on every target.
//!
//! ```
//! use elemfn::ieee::{self, Binary128};
//! use elemfn::Round;
//!
//! // The operators and the methods of `f64`, each correctly rounded.
//! let x: Binary128 = "0.1".parse()?;
//! assert_eq!((x * x).exp().to_string(), "1.01005016708416805754216545690286");
//!
//! // A mode, and the side of the result. A subnormal one is rounded once.
//! let (tiny, side) = Binary128::from(-11400).exp_round(Round::Up);
//! assert!(tiny.is_subnormal() && side.is_gt());
//!
//! // Many values at once.
//! let (xs, mut ys) = ([x; 100], [Binary128::ZERO; 100]);
//! ieee::Log::round_slice(&xs, &mut ys, Round::Nearest);
//! assert_eq!(ys[99], x.ln());
//! # Ok::<(), elemfn::ParseError>(())
//! ```
//!
//! The arithmetic and the real functions need no allocator. Without the feature `alloc`, a result that
//! is still in doubt after the largest kernel, of 528 bits, is the rounded midpoint of its ball. No such
//! argument is known. With that feature, `Complex<Binary128>` has the complex functions.

pub use super::functions::on_binary128::*;
pub use crate::base::binary128::Binary128;
