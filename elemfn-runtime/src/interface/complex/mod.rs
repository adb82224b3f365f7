//! Complex numbers whose parts are each correctly rounded, and complex balls.
//!
//! ```
//! use elemfn::complex::{self, Complex};
//! use elemfn::{Ball, BigFloat, Float, Precision, Round};
//!
//! // Operators and methods round each part to nearest.
//! let z = Complex::new(Float::<2>::from(3), Float::from(4));
//! assert_eq!((z * z).sqrt(), z);
//! assert_eq!(format!("{:.5}", z.exp() / z.ln()), "-10.20982-3.56228i");
//!
//! // A mode, and the side of each part.
//! let (w, [re_side, im_side]) = z.asin_round(Round::Down);
//! assert!(re_side.is_lt() && im_side.is_lt());
//!
//! // Each function is also a type, with calls on slices.
//! let (zs, mut ws) = ([z; 10], [z; 10]);
//! complex::Asin::round_slice(&zs, &mut ws, Round::Down);
//! assert_eq!(ws[9], w);
//!
//! // A ball is a rectangle.
//! let ball: Complex<Ball<2>> = "[3 +/- 1e-9]+[4 +/- 1e-9]i".parse()?;
//! assert!(ball.asin().contains_ball(&complex::Asin::eval(&z)));
//!
//! // `BigFloat` and `BigBall` take the precision of the result.
//! let (big, p) = (z.map(BigFloat::from), Precision::bits(128)?);
//! assert_eq!(big.asin(p, Round::Down).0, w.map(BigFloat::from));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Values, signs of zero, branch cuts and special cases are those of C's Annex G, and MPC's where C
//! leaves a choice. On a cut, the sign of the zero part picks the side.

mod arithmetic;
mod balls;
mod binary128;
mod forms;
mod list;
pub mod matrix;
mod operators;
mod polar;
mod rectangles;
mod text;
pub mod vector;

#[cfg(feature = "cli")]
pub(crate) use forms::Listed;
pub use list::*;
#[cfg(feature = "num-traits")]
pub(crate) use text::parse;

use crate::ieee::Binary128;
use crate::{Ball, BigBall, BigFloat, Float};
use core::cmp::Ordering;

/// The sides of the real and of the imaginary part.
type Sides = [Ordering; 2];

/// The number `re + im × i`, over [`Float<N>`], [`BigFloat`], [`Binary128`], [`Ball<N>`] or [`BigBall`].
///
/// Its methods have the names and the shapes that the type of its parts has. The [module](self) has an
/// example.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(deny_unknown_fields)
)]
#[repr(C)]
pub struct Complex<T> {
    /// The real part.
    pub re: T,
    /// The imaginary part.
    pub im: T,
}

impl<T> Complex<T> {
    /// `re + im × i`. The [module](self) has an example.
    #[inline]
    pub const fn new(re: T, im: T) -> Self {
        Self { re, im }
    }

    /// Converts each part. The [module](self) has an example.
    #[inline]
    pub fn map<U>(self, mut convert: impl FnMut(T) -> U) -> Complex<U> {
        Complex { re: convert(self.re), im: convert(self.im) }
    }

    #[inline(always)]
    fn of([re, im]: [T; 2]) -> Self {
        Self { re, im }
    }

    #[inline(always)]
    fn with_sides([(re, re_side), (im, im_side)]: [(T, Ordering); 2]) -> (Self, Sides) {
        (Self { re, im }, [re_side, im_side])
    }

    #[inline(always)]
    fn parts(&self) -> [&T; 2] {
        [&self.re, &self.im]
    }
}

/// The types of parts that have constants.
trait Units: Copy {
    const ZERO_AND_ONE: [Self; 2];
}

impl<const N: usize> Units for Float<N> {
    const ZERO_AND_ONE: [Self; 2] = [Self::ZERO, Self::ONE];
}

impl Units for Binary128 {
    const ZERO_AND_ONE: [Self; 2] = [Self::ZERO, Self::ONE];
}

/// For `Float<N>` and `Binary128`.
#[expect(private_bounds, reason = "with one `impl`, the type of `Complex::ONE` can be inferred")]
impl<T: Units> Complex<T> {
    /// 0.
    pub const ZERO: Self = Self::new(T::ZERO_AND_ONE[0], T::ZERO_AND_ONE[0]);
    /// 1.
    pub const ONE: Self = Self::new(T::ZERO_AND_ONE[1], T::ZERO_AND_ONE[0]);
    /// The imaginary unit.
    pub const I: Self = Self::new(T::ZERO_AND_ONE[0], T::ZERO_AND_ONE[1]);
}

/// Takes the generics, the type of the parts, and their zero.
macro_rules! from_real {
    ($([$($generics:tt)*] $type:ty = $zero:expr;)*) => {$(
        impl<$($generics)*> From<$type> for Complex<$type> {
            /// The same number, with an imaginary part of +0.
            fn from(re: $type) -> Self {
                Self { re, im: $zero }
            }
        }
    )*};
}

from_real! {
    [const N: usize] Float<N> = Float::ZERO;
    [const N: usize] Ball<N> = Float::ZERO.into();
    [] Binary128 = Binary128::ZERO;
    [] BigFloat = 0.into();
    [] BigBall = BigFloat::from(0).into();
}

/// Takes the generics, the type of the parts, and the receiver.
macro_rules! classification {
    ($([$($generics:tt)*] $type:ty, $self:ident: $receiver:ty;)*) => {$(
        impl<$($generics)*> Complex<$type> {
            /// Whether a part is infinite. As in C, the other may be NaN.
            ///
            /// ```
            /// use elemfn::{Float, complex::Complex};
            ///
            /// let z = Complex::new(f64::INFINITY, f64::NAN).map(Float::<2>::from);
            /// assert!(z.is_infinite() && z.is_nan() && !z.is_finite() && !z.is_zero());
            /// ```
            pub fn is_infinite($self: $receiver) -> bool {
                $self.re.is_infinite() || $self.im.is_infinite()
            }

            /// Whether a part is NaN. [`is_infinite`](Self::is_infinite) has an example.
            pub fn is_nan($self: $receiver) -> bool {
                $self.re.is_nan() || $self.im.is_nan()
            }

            /// Whether both parts are finite. [`is_infinite`](Self::is_infinite) has an example.
            pub fn is_finite($self: $receiver) -> bool {
                $self.re.is_finite() && $self.im.is_finite()
            }

            /// Whether both parts are zeros. [`is_infinite`](Self::is_infinite) has an example.
            pub fn is_zero($self: $receiver) -> bool {
                $self.re.is_zero() && $self.im.is_zero()
            }
        }
    )*};
}

classification! {
    [const N: usize] Float<N>, self: Self;
    [] Binary128, self: Self;
    [] BigFloat, self: &Self;
}
