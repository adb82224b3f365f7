//! The type of each function.

#[cfg(feature = "alloc")]
use elemfn::Round;
use elemfn::{Acos, Acosh, Asin, Asinh, Atan, Atan2, Atanh, Cbrt, Cos, Cosh, Exp, Exp2, Exp10};
use elemfn::{Ball, Fixed, Float};
use elemfn::{Expm1, Hypot, Log, Log1p, Log2, Log10, Pow, Powi, Sin, SinCos, Sinh, Tan, Tanh};
#[cfg(feature = "alloc")]
use std::cmp::Ordering;
use std::fmt::Debug;

/// States the items that several types share, and those that `alloc` and `rayon` add.
macro_rules! family {
    ($($type:ident)*: $always:tt alloc $alloc:tt rayon $rayon:tt) => {$(
        items!($type<N> $always);
        #[cfg(feature = "alloc")]
        items!($type<N> $alloc);
        #[cfg(feature = "rayon")]
        items!($type<N> $rayon);
        have_auto_traits!($type<N>);
        implements!($type<N>: Clone, Copy, Debug;);
        let _: fn($type<N>) = |nothing| match nothing {};
    )*};
}

fn forms<const N: usize, const M: usize>() {
    family! {
        Exp Exp2 Exp10 Expm1 Log Log2 Log10 Log1p Cbrt Sin Cos Tan Asin Acos Atan
        Sinh Cosh Tanh Asinh Acosh Atanh: {
            eval: fn(&Float<N>) -> Ball<N>;
            eval_slice: fn(&[Float<N>], &mut [Ball<N>]);
        } alloc {
            round: fn(&Float<N>, Round) -> (Float<N>, Ordering);
            round_slice: fn(&[Float<N>], &mut [Float<N>], Round);
        } rayon {
            par_eval_slice: fn(&[Float<N>], &mut [Ball<N>]);
            par_round_slice: fn(&[Float<N>], &mut [Float<N>], Round);
        }
    }
    family! {
        Pow Hypot Atan2: {
            eval: fn(&Float<N>, &Float<N>) -> Ball<N>;
            eval_slice: fn(&[Float<N>], &[Float<N>], &mut [Ball<N>]);
        } alloc {
            round: fn(&Float<N>, &Float<N>, Round) -> (Float<N>, Ordering);
            round_slice: fn(&[Float<N>], &[Float<N>], &mut [Float<N>], Round);
        } rayon {
            par_eval_slice: fn(&[Float<N>], &[Float<N>], &mut [Ball<N>]);
            par_round_slice: fn(&[Float<N>], &[Float<N>], &mut [Float<N>], Round);
        }
    }
    family! {
        Powi: {
            eval: fn(&Float<N>, i32) -> Ball<N>;
            eval_slice: fn(&[Float<N>], i32, &mut [Ball<N>]);
        } alloc {
            round: fn(&Float<N>, i32, Round) -> (Float<N>, Ordering);
            round_slice: fn(&[Float<N>], i32, &mut [Float<N>], Round);
        } rayon {
            par_eval_slice: fn(&[Float<N>], i32, &mut [Ball<N>]);
            par_round_slice: fn(&[Float<N>], i32, &mut [Float<N>], Round);
        }
    }
    family! {
        SinCos: {
            eval: fn(&Float<N>) -> (Ball<N>, Ball<N>);
            eval_slice: fn(&[Float<N>], &mut [Ball<N>], &mut [Ball<N>]);
        } alloc {
            round: fn(&Float<N>, Round) -> ((Float<N>, Ordering), (Float<N>, Ordering));
            round_slice: fn(&[Float<N>], &mut [Float<N>], &mut [Float<N>], Round);
        } rayon {
            par_eval_slice: fn(&[Float<N>], &mut [Ball<N>], &mut [Ball<N>]);
            par_round_slice: fn(&[Float<N>], &mut [Float<N>], &mut [Float<N>], Round);
        }
    }
}

fn bare_kernels<const N: usize>() {
    macro_rules! kernels {
        ($($type:ident)* -> $result:ty) => {$(
            items!($type<N> { fixed: fn(&[u64; N]) -> $result; ERROR_ULPS: u64; });
        )*};
    }
    kernels!(Exp Log Sin Cos Atan -> Fixed<N>);
    kernels!(SinCos -> (Fixed<N>, Fixed<N>));
}
