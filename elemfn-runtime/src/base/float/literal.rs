//! Numbers that are read at compile time.

use super::Float;
use crate::base::number::{Round, Target};
use crate::base::text::read;

/// The [`Float<N>`] nearest to a decimal or hex number, made at compile time.
///
/// The digits never pass through `f64`. They stand bare, or in a string, which may hold whatever
/// [`Float::parse`] reads. Where nothing else fixes `N`, `words = N` does.
///
/// ```
/// use elemfn::{Float, float};
///
/// const TENTH: Float<4> = float!(0.1);
/// assert_eq!(TENTH, Float::ONE / Float::from(10));
/// assert_ne!(TENTH, Float::from(0.1_f64));
/// assert_eq!(TENTH * float!("-0x1.4p+3"), float!(-1));
/// assert_eq!(format!("{:.30}", float!(1e-3, words = 2).exp()), "1.001000500166708341668055753993");
/// ```
///
/// Text that is no number, or one that would round to zero or infinity, stops the build with its
/// cause. Outside a `const` item that takes `cargo build`, as `cargo check` does not evaluate it.
///
/// ```compile_fail,E0080
/// // a comma is ambiguous: write the decimal mark as a point, and do not group digits
/// const X: elemfn::Float<2> = elemfn::float!("1,5");
/// ```
///
/// ```compile_fail,E0080
/// // the exponent of the number is out of range
/// let x = elemfn::float!(1e400000000, words = 2);
/// ```
#[macro_export]
macro_rules! float {
    ($number:literal $(,)?) => {
        const { $crate::Float::from_literal(::core::concat!($number)) }
    };
    ($number:literal, words = $words:expr $(,)?) => {
        const { $crate::Float::<{ $words }>::from_literal(::core::concat!($number)) }
    };
}

impl<const N: usize> Float<N> {
    /// The number nearest to `text`, for [`float!`].
    ///
    /// # Panics
    ///
    /// Where [`parse`](Self::parse) without the `alloc` feature gives an error, and where it
    /// rounds to zero or to an infinity.
    #[doc(hidden)]
    #[track_caller]
    pub const fn from_literal(text: &str) -> Self {
        let mut words = [0; N];
        match read::bounded::parse(text, Target::whole(&mut words, Round::Nearest)) {
            Ok((header, side)) if header.is_normal() || side.is_eq() => {
                Self::from_raw(header, words)
            }
            Ok(_) => panic!("the exponent of the number is out of range"),
            Err(error) => panic!("{}", error.summary()),
        }
    }
}
