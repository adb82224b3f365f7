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
//! # The forms of a function
//!
//! Every function has the forms below, with `exp` and [`Exp`] replaced by its own names. A second
//! argument follows the first, as in `x.powf(y)` and `Pow::round(&x, &y, mode)`. [`SinCos`] gives a
//! pair wherever the others give one result, and fills two slices.
//!
//! ```
//! use elemfn::{Ball, BigBall, BigFloat, Exp, Float, Precision, Round};
//!
//! // Methods of `Float`: to nearest, or in a mode and with the side of the result.
//! let x = Float::<2>::from(0.75);
//! let nearest = x.exp();
//! let (below, side) = x.exp_round(Round::Down);
//! assert!(below <= nearest && side.is_lt());
//!
//! // The function's type has the same call, and a ball that holds the true value.
//! assert_eq!(Exp::round(&x, Round::Down), (below, side));
//! let ball = Exp::eval(&x);
//! assert!(ball.lower() <= below && nearest <= ball.upper());
//!
//! // Both on slices. The feature `rayon` adds `par_round_slice` and `par_eval_slice`.
//! let (xs, mut values, mut balls) = ([x; 20], [Float::NAN; 20], [ball; 20]);
//! Exp::round_slice(&xs, &mut values, Round::Nearest);
//! Exp::eval_slice(&xs, &mut balls);
//! assert!(values[19] == nearest && balls[19].overlaps(&ball));
//! # #[cfg(feature = "rayon")] {
//! Exp::par_round_slice(&xs, &mut values, Round::Down);
//! Exp::par_eval_slice(&xs, &mut balls);
//! assert!(values[19] == below && balls[19].overlaps(&ball));
//! # }
//!
//! // A ball that holds the values at all points of another.
//! let wide = Ball::from_endpoints(Float::ZERO, Float::ONE);
//! assert!(wide.exp().contains_ball(&ball));
//!
//! // `BigFloat` and `BigBall` take the precision of the result.
//! let (big, p) = (BigFloat::from(x), Precision::bits(128)?);
//! assert_eq!(big.exp(p, Round::Down), (below.into(), side));
//! assert!(BigBall::from(wide).exp(p).contains_ball(&big.exp_ball(p)));
//! # Ok::<(), elemfn::PrecisionError>(())
//! ```
//!
//! The module [`catalogue`] finds a function by its name at run time. [`vector`] and [`matrix`] have
//! arithmetic on slices, and sums and products that round only once. [`complex`] has complex numbers,
//! [`ieee`] has binary128, [`packed`] has arrays of a run-time precision, and [`borrowed`] has numbers
//! in the caller's own words.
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
//! | `alloc` | [`BigFloat`], [`BigBall`], decimal printing, the correctly rounded functions of [`Float`], [`borrowed`], [`packed`], [`vector`], [`matrix`] and [`complex`] |
//! | `lanes` (default) | slice calls that take several values at a time, with AVX2 or AVX-512 IFMA |
//! | `rayon` | `par_round_slice`, `par_dot` and the other parallel calls |
//! | `num-traits` | `Float`, `FloatConst` and the conversions |
//! | `num-complex` | conversions between [`complex::Complex`] and that crate's |
//! | `simba` | `RealField`, so nalgebra works |
//! | `serde` | lossless `Serialize` and `Deserialize` |
//! | `rand` | uniform random `Float<N>` |
//! | `cli` | the `elemfn` command |
//!
//! With no feature there remain [`Float`] and its arithmetic, [`Ball`], [`ieee`], `fixed` and `eval`. Then
//! [`Ball::round`] gives a correctly rounded result where the ball decides it.
#![cfg_attr(not(feature = "std"), no_std)]

#[cfg(feature = "alloc")]
extern crate alloc;

// The unit tests share the suite's list of references, and MPFR as their judge.
#[cfg(all(test, feature = "std"))]
extern crate self as elemfn;
#[cfg(all(test, feature = "std"))]
#[macro_use]
#[path = "../tests/suite/function_list.rs"]
mod function_list;
#[cfg(all(test, feature = "std"))]
#[allow(dead_code, unused_imports, reason = "the unit tests need only some of it")]
#[path = "../tests/suite/oracle/mod.rs"]
mod oracle;

// The layers, from the bottom up. Each uses only those before it.
mod base;
mod enclosure;
mod evaluator;
mod interface;

#[cfg(feature = "alloc")]
pub use base::big_float::BigFloat;
#[cfg(feature = "alloc")]
pub use base::borrowed;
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
#[cfg(feature = "alloc")]
pub use interface::complex;
pub use interface::functions::*;
pub use interface::ieee;
#[cfg(feature = "alloc")]
pub use interface::linear::{matrix, vector};
#[cfg(feature = "alloc")]
pub use interface::packed;
