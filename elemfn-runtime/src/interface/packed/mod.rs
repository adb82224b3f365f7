//! Arrays whose precision is chosen at run time, with their numbers side by side in memory.
//!
//! They are to [`BigFloat`](crate::BigFloat) what a slice is to `Float<N>`. The words may be the array's
//! own, or the caller's.
//!
//! ```
//! use elemfn::packed::{self, Array, vector};
//! use elemfn::{BigFloat, Precision, Round, catalogue::Function};
//!
//! let (p, mode) = (Precision::bits(113)?, Round::Nearest);
//! let xs = Array::from_round(1..=100, p, mode);
//! let mut ys = Array::zeros(xs.len(), p);
//!
//! let log = Function::named("log").expect("a known name");
//! log.round_packed(&[xs.as_slice()], &mut [ys.as_mut_slice()], mode)?;
//! assert_eq!(ys.number(1), (&BigFloat::ln_2(p, mode).0).into());
//!
//! vector::mul(xs.slice(0..3), xs.slice(1..4), ys.slice_mut(0..3), mode);
//! assert_eq!(vector::sum(ys.slice(0..3), p, mode).0, BigFloat::from(20));
//!
//! // The caller's words.
//! let mut words = vec![0; packed::entry_words(p)];
//! let mut one = Array::from_words(&mut words[..], p);
//! one.write(0, |place| place.assign_sub(xs.number(0), xs.number(3), mode));
//! assert!(one.iter().eq([-xs.number(2)]));
//! assert_eq!(one.into_words(), [0, 3 << 62, 1 << 63 | 2]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Layout
//!
//! This stays the same in every release. An entry is [`Precision::words`](crate::Precision::words) words of
//! significand, lowest first, and then one word whose bit 63 is the sign.
//!
//! | Value | Significand | The last word's other bits |
//! |---|---|---|
//! | `0.significand × 2^e` | top bit set; zeros past the precision | `e` in bits 0 to 31, in two's complement, below 2^30 in size |
//! | zero | zeros | zeros |
//! | infinity | zeros | bit 33 |
//! | NaN | zeros | bits 32 and 33 |
//!
//! Any other words are read as NaN. So words that are all zero are +0, and no words are unsafe.
//!
//! # Speed
//!
//! A call runs in lanes, as on slices of `Float<N>`, if its arguments and results have one count of
//! words. Sums and matrix products take one term at a time.

pub mod matrix;
pub mod vector;

pub use crate::base::packed::{Array, Slice, SliceMut, entry_words};
