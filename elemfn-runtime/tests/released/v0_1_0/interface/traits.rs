//! The traits of the standard library, and the crate's own two.

use elemfn::{Ball, ExactValue, Fixed, Float, Parts, Precision, PrimitiveInteger, Radius, Round};
#[cfg(feature = "alloc")]
use elemfn::{BigBall, BigFloat};
use elemfn::{IntegerError, ParseError, PartsError, PrecisionError};
use std::error::Error;
use std::fmt::{Debug, Display, LowerHex};
#[cfg(feature = "alloc")]
use std::fmt::{LowerExp, UpperExp};
use std::hash::Hash;
use std::iter::{Product, Sum};
use std::ops::{Add, Div, Mul, Neg, Rem, Sub};
use std::ops::{AddAssign, DivAssign, MulAssign, RemAssign, SubAssign};
use std::str::FromStr;

fn always<const N: usize, const M: usize>() {
    have_auto_traits!(Float<N>, Ball<N>, Radius, Fixed<N>, Parts<[u64; N]>, Parts<&[u64]>);
    have_auto_traits!(Precision, Round, IntegerError, ParseError, PartsError, PrecisionError);
    implements! {
        Float<N>: Clone, Copy, Debug, Default, LowerHex, PartialEq, PartialOrd, ExactValue,
            FromStr<Err = ParseError>, From<f32>, From<f64>,
            Sum, Sum<&'a Float<N>>, Product, Product<&'a Float<N>>;
        Ball<N>: Clone, Copy, Debug, LowerHex, FromStr<Err = ParseError>, From<Float<N>>;
        Radius: Clone, Copy, Debug, LowerHex, PartialEq, Eq, PartialOrd, Ord, Hash,
            FromStr<Err = ParseError>, Add<Output = Radius>, Mul<Output = Radius>;
        Fixed<N>: Clone, Copy, Debug, PartialEq, Eq, Hash;
        Parts<[u64; N]>: Clone, Copy, Debug, PartialEq, Eq, Hash;
        Parts<&[u64]>: Clone, Copy, Debug, PartialEq, Eq, Hash;
        Precision: Clone, Copy, Debug, Display, PartialEq, Eq, PartialOrd, Ord, Hash;
        Round: Clone, Copy, Debug, Default, PartialEq, Eq, Hash;
        IntegerError: Clone, Copy, Debug, Display, PartialEq, Eq, Error;
        ParseError: Clone, Copy, Debug, Display, PartialEq, Eq, Error;
        PartsError: Clone, Copy, Debug, Display, PartialEq, Eq, Error;
        PrecisionError: Clone, Copy, Debug, Display, PartialEq, Eq, Error;
        f32: ExactValue;
        f64: ExactValue;
    }

    macro_rules! integers {
        ($($integer:ty)*) => {$(implements! {
            $integer: ExactValue, PrimitiveInteger, TryFrom<Float<N>, Error = IntegerError>;
            Float<N>: From<$integer>;
        })*};
    }
    for_each_integer!(integers);

    macro_rules! operators {
        ($type:ty: $($operator:ident $assign:ident),*) => {
            implements! {
                $type: Neg<Output = $type>;
                &$type: Neg<Output = $type>;
                $(
                    $type: $operator<Output = $type>, $operator<&'a $type, Output = $type>,
                        $assign, $assign<&'a $type>;
                    &$type: $operator<$type, Output = $type>, $operator<&'a $type, Output = $type>;
                )*
            }
        };
    }
    operators!(Float<N>: Add AddAssign, Sub SubAssign, Mul MulAssign, Div DivAssign, Rem RemAssign);
    operators!(Ball<N>: Add AddAssign, Sub SubAssign, Mul MulAssign, Div DivAssign);
}

/// What generic code may conclude from the crate's own traits.
fn bounds<const N: usize, const M: usize, X: ExactValue, I: PrimitiveInteger>() {
    implements! {
        &X: ExactValue;
        I: ExactValue, TryFrom<u128>, TryFrom<i128>;
    }
}

#[cfg(feature = "alloc")]
fn with_alloc<const N: usize, const M: usize>() {
    have_auto_traits!(BigFloat, BigBall);
    implements! {
        Float<N>: Display, LowerExp, UpperExp;
        Ball<N>: Display, LowerExp, UpperExp;
        Radius: Display;
        BigFloat: Clone, Debug, Display, LowerExp, UpperExp, LowerHex, PartialEq, PartialOrd,
            ExactValue, From<Float<N>>, From<f32>, From<f64>, Neg<Output = BigFloat>;
        &BigFloat: Neg<Output = BigFloat>;
        BigBall: Clone, Debug, Display, LowerExp, UpperExp, LowerHex,
            From<BigFloat>, From<Ball<N>>, Neg<Output = BigBall>;
        &BigBall: Neg<Output = BigBall>;
    }

    macro_rules! integers {
        ($($integer:ty)*) => {$(implements! {
            $integer: TryFrom<&'a BigFloat, Error = IntegerError>;
            BigFloat: From<$integer>;
        })*};
    }
    for_each_integer!(integers);
}
