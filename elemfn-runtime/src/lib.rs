//! Fast, correctly rounded elementary functions in pure Rust, from 2 to a million bits.
//!
//! Every rounded result is the true value, rounded once in the mode asked for. So it is the same
//! on every target. Special values and the range of exponents are MPFR's. No C is linked, and
//! without its default feature `std` the crate is `no_std`.
//!
//! ```
//! use elemfn::{Ball, BigFloat, Exp, Float, Precision, Round, float};
//!
//! // 256 bits on the stack, with the operators and the methods of `f64`.
//! let x: Float<4> = float!(0.1);
//! assert_eq!(format!("{:.40}", x.exp()), "1.1051709180756476248117078264902466682245");
//!
//! // A mode, and the side of the result against the true value.
//! let (below, side) = x.exp_round(Round::Down);
//! assert!(side.is_lt());
//!
//! // A ball that holds the true value.
//! let ball: Ball<4> = Exp::eval(&x);
//! assert!(below < ball.upper());
//!
//! // Many values at once.
//! let (xs, mut ys) = ([x; 100], [Float::ZERO; 100]);
//! Exp::round_slice(&xs, &mut ys, Round::Down);
//! assert_eq!(ys[99], below);
//!
//! // A precision chosen at run time.
//! let (e, _) = BigFloat::from(1).exp(Precision::bits(53)?, Round::Nearest);
//! assert_eq!(e.to_f64(), std::f64::consts::E);
//! # Ok::<(), elemfn::PrecisionError>(())
//! ```
//!
//! # Types
//!
//! | Precision | Number | Enclosure |
//! |---|---|---|
//! | `64 × N` bits, for `N` in `1..=72` | [`Float<N>`] | [`Ball<N>`] |
//! | any [`Precision`] from 2 to 2^20 bits | [`BigFloat`] | [`BigBall`] |
//!
//! Each function is a method of all four, under the name that `f64` has for it. It is also a type,
//! such as [`Exp`], [`Log`], [`SinCos`] or [`Pow`], with `round`, `eval` and the calls on slices.
//! [`float!`] writes a constant whose digits never pass through `f64`.
//!
//! # Limits
//!
//! Numbers have signed zeros, infinities and NaN, and no subnormals. Their binary exponents are
//! below 2^30 in size. The sine, cosine and tangent of 2^(2^20) or more are NaN. No number makes a
//! call panic; slices of unequal length do.
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `std` (default) | `alloc`, and the standard library |
//! | `alloc` | [`BigFloat`], [`BigBall`], decimal printing, and the correctly rounded functions |
//! | `lanes` (default) | slice calls that take several values at a time, with AVX2 or AVX-512 IFMA |
//! | `rayon` | `par_round_slice` and `par_eval_slice` |
//! | `num-traits` | `Float`, `FloatConst` and the conversions, so `Complex<Float<N>>` works |
//! | `simba` | `RealField`, so nalgebra works |
//! | `serde` | lossless `Serialize` and `Deserialize` |
//! | `rand` | uniform random `Float<N>` |
//! | `cli` | the `elemfn` command |
//!
//! With no feature there remain [`Float`] and its arithmetic, [`Ball`], `fixed` and `eval`. Then
//! [`Ball::round`] gives a correctly rounded result where the ball decides it.
#![cfg_attr(not(feature = "std"), no_std)]

#[cfg(feature = "alloc")]
extern crate alloc;

// The layers, from the bottom up. Each uses only those before it.
mod base;
mod enclosure;
mod evaluator;
mod interface;

#[cfg(feature = "alloc")]
pub use base::big_float::BigFloat;
pub use base::convert::{ExactValue, IntegerError, PrimitiveInteger};
pub use base::float::Float;
pub use base::number::{Parts, PartsError, Precision, PrecisionError, Round};
pub use base::radius::Radius;
pub use base::text::ParseError;
pub use enclosure::reduce::fixed::Fixed;
pub use interface::ball::Ball;
#[cfg(feature = "alloc")]
pub use interface::ball::BigBall;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use interface::command::run_command;
pub use interface::functions::*;
