//! The bare kernels, on the types of their functions.

use super::{Atan, Cos, Exp, Log, Sin, SinCos, shortcut};
use crate::Float;
use crate::enclosure::reduce::StaticTask;
use crate::enclosure::reduce::fixed::{self, Fixed};
use elemfn_kernels::Kernel;

macro_rules! bare_kernels {
    ($($name:ident: $value:literal, |$results:pat_param| -> $type:ty $result:block)*) => {$(
        impl<const N: usize> $name<N> {
            const KERNEL: &'static Kernel = {
                let _ = Float::<N>::PRECISION;
                &Kernel::new(shortcut::$name::TASK.shape(), N)
            };

            /// A proved bound on the error of [`Self::fixed`], in units of `2^(-64 N)`, on every
            /// back end.
            pub const ERROR_ULPS: u64 = fixed::error_ulps(Self::KERNEL);

            #[doc = concat!("The bare kernel: ", $value, " for the fraction `x` in `[0, 1)`, low word first.")]
            ///
            /// The error is absolute, and at most [`Self::ERROR_ULPS`]. Within that, the last bit
            /// may differ between processors. See [`Fixed`] for an example.
            #[inline]
            pub fn fixed(x: &[u64; N]) -> $type {
                let $results = fixed::run::<shortcut::$name, N, _>(Self::KERNEL, x);
                $result
            }
        }
    )*};
}

bare_kernels! {
    Exp: "`exp(x)`", |[y]| -> Fixed<N> { y }
    Log: "`log(1 + x)`", |[y]| -> Fixed<N> { y }
    Sin: "`sin(x)`", |[y]| -> Fixed<N> { y }
    Cos: "`cos(x)`", |[y]| -> Fixed<N> { y }
    Atan: "`atan(x)`", |[y]| -> Fixed<N> { y }
    SinCos: "`sin(x)` and `cos(x)`", |[sin, cos]| -> (Fixed<N>, Fixed<N>) { (sin, cos) }
}
