//! The traits of other crates on the public types, each behind the feature of that crate's name.

#[cfg(feature = "simba")]
mod approx;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-traits")]
mod numeric;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "simba")]
mod simba;

/// Trait methods that call the inherent methods of the same names, which take `self` by value.
#[cfg(feature = "num-traits")]
macro_rules! forward {
    ($($($name:ident)+: $signature:tt -> $result:ty;)*) => {
        $($(forward!(@one $name $signature -> $result);)+)*
    };
    (@one $name:ident (self $(, $argument:ident: $type:ty)*) -> $result:ty) => {
        #[inline]
        fn $name(self $(, $argument: $type)*) -> $result {
            Self::$name(self $(, $argument)*)
        }
    };
    (@one $name:ident (&self) -> $result:ty) => {
        #[inline]
        fn $name(&self) -> $result {
            Self::$name(*self)
        }
    };
}

/// Trait functions that return constants.
#[cfg(feature = "num-traits")]
macro_rules! constants {
    ($($name:ident = $value:expr),* $(,)?) => {$(
        #[inline]
        fn $name() -> Self {
            $value
        }
    )*};
}

/// The methods that `num_traits::Float` and `simba::scalar::ComplexField` both have.
#[cfg(feature = "num-traits")]
macro_rules! forward_functions {
    () => {
        forward! {
            sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10: (self) -> Self;
            sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh: (self) -> Self;
            powf log hypot: (self, other: Self) -> Self;
            mul_add: (self, factor: Self, term: Self) -> Self;
            sin_cos: (self) -> (Self, Self);
        }
    };
}

#[cfg(feature = "num-traits")]
use {constants, forward, forward_functions};
