//! The one list of complex functions. Their types and methods, and the command, follow from it.

use super::rectangles::{Image, swapped};
use super::{Complex, Sides, forms};
use crate::base::number::View;
use crate::evaluator::complex::functions;
use crate::ieee::Binary128;
use crate::interface::bulk::check_lengths;
#[cfg(feature = "rayon")]
use crate::interface::bulk::threads::share;
use crate::{Ball, BigBall, BigFloat, Float, Precision, Round};
#[cfg(feature = "cli")]
use {super::Listed, crate::catalogue::Function, crate::evaluator::complex::Definitions};

/// A row gives, after the summary: the function's type, its name at the command, its three methods, a
/// second argument singly and as a slice if it has one, its value at `0.75 + 1.25i`, and its image.
macro_rules! functions {
    ($(
        $(#[doc = $summary:literal])+
        $name:ident $called:literal: $method:ident, $round:ident, $ball:ident ($($w:ident / $ws:ident)?) = $value:literal, $image:expr;
    )*) => {
        /// The functions that the command has.
        #[cfg(feature = "cli")]
        pub(crate) static LISTED: &[Listed] = &[$(Listed {
            parts: Function::of_row::<_, _, Definitions<functions::$name, { 2 $(+ [stringify!($w); 2].len())? }>>(&[$called]),
            rules: &Definitions::<functions::$name, { 2 $(+ [stringify!($w); 2].len())? }>::RULES,
            image: |zs, precision| {
                let [z, $($w,)? ..] = zs else { unreachable!("a ball for each argument") };
                z.$method($($w,)? precision)
            },
        }),*];

        $(
            $(#[doc = $summary])+
            ///
            /// ```
            /// let z = elemfn::complex::Complex::new(0.75, 1.25).map(elemfn::Float::<2>::from);
            $(#[doc = concat!("let ", stringify!($w), " = z;")])?
            #[doc = concat!("assert_eq!(format!(\"{:.15}\", z.", stringify!($method), "(", $(stringify!($w),)? ")), \"", $value, "\");")]
            /// ```
            ///
            /// The [module](super) shows the other calls.
            #[derive(Clone, Copy, Debug)]
            pub enum $name<const N: usize> {}

            impl<const N: usize> $name<N> {
                const IMAGE: Image = $image;

                /// Both parts, each correctly rounded, and their sides. The [module](super) has an example.
                #[inline]
                pub fn round(z: &Complex<Float<N>>, $($w: &Complex<Float<N>>,)? mode: Round) -> (Complex<Float<N>>, Sides) {
                    forms::round::<functions::$name, N, _>([&z.re, &z.im, $(&$w.re, &$w.im)?], mode)
                }

                /// A rectangle that holds the value, within 1 ulp of each part that is in range. The
                /// [module](super) has an example.
                pub fn eval(z: &Complex<Float<N>>, $($w: &Complex<Float<N>>)?) -> Complex<Ball<N>> {
                    let (value, sides) = Self::round(z, $($w,)? Round::Nearest);
                    Complex::new(forms::about(value.re, sides[0]), forms::about(value.im, sides[1]))
                }

                functions!(@slices round_slice par_round_slice round (mode: Round) -> Float<N>, .0, $($ws)?);
                functions!(@slices eval_slice par_eval_slice eval () -> Ball<N>, , $($ws)?);
            }

            impl<const N: usize> Complex<Float<N>> {
                #[doc = concat!("[`", stringify!($name), "`], with each part rounded to nearest.")]
                #[inline]
                #[must_use]
                pub fn $method(self, $($w: Self)?) -> Self {
                    self.$round($($w,)? Round::Nearest).0
                }

                #[doc = concat!("[`", stringify!($name), "`], correctly rounded, and the sides of its parts.")]
                #[inline]
                pub fn $round(self, $($w: Self,)? mode: Round) -> (Self, Sides) {
                    $name::round(&self, $(&$w,)? mode)
                }
            }

            impl Complex<Binary128> {
                #[doc = concat!("[`", stringify!($name), "`], with each part rounded to nearest.")]
                #[inline]
                #[must_use]
                pub fn $method(self, $($w: Self)?) -> Self {
                    self.$round($($w,)? Round::Nearest).0
                }

                #[doc = concat!("[`", stringify!($name), "`], correctly rounded, and the sides of its parts.")]
                #[inline]
                pub fn $round(self, $($w: Self,)? mode: Round) -> (Self, Sides) {
                    forms::round_binary128::<functions::$name, _>([self.re, self.im, $($w.re, $w.im)?], mode)
                }
            }

            impl<const N: usize> Complex<Ball<N>> {
                #[doc = concat!("A rectangle that holds [`", stringify!($name), "`] at every point, and on both sides of a cut.")]
                #[must_use]
                pub fn $method(self, $($w: Self)?) -> Self {
                    forms::image::<functions::$name, N, _>([&self.re, &self.im, $(&$w.re, &$w.im)?], $name::<N>::IMAGE)
                }
            }

            impl Complex<BigFloat> {
                #[doc = concat!("[`", stringify!($name), "`], correctly rounded, and the sides of its parts.")]
                pub fn $method(&self, $($w: &Self,)? precision: Precision, mode: Round) -> (Self, Sides) {
                    forms::round_big::<functions::$name, _>([&self.re, &self.im, $(&$w.re, &$w.im)?], precision, mode)
                }

                #[doc = concat!("A rectangle that holds [`", stringify!($name), "`], within 1 ulp of each part that is in range.")]
                pub fn $ball(&self, $($w: &Self,)? precision: Precision) -> Complex<BigBall> {
                    let exact = |z: &Self| z.clone().map(BigBall::from);
                    exact(self).$method($(&exact($w),)? precision)
                }
            }

            impl Complex<BigBall> {
                #[doc = concat!("A rectangle that holds [`", stringify!($name), "`] at every point, and on both sides of a cut.")]
                #[must_use]
                pub fn $method(&self, $($w: &Self,)? precision: Precision) -> Self {
                    forms::image_big::<functions::$name, _>([&self.re, &self.im, $(&$w.re, &$w.im)?], $name::<1>::IMAGE, precision)
                }
            }
        )*
    };
    (@slices $slice:ident $parallel:ident $single:ident ($($mode:ident: $mode_type:ty)?) -> $part:ty, $(.$field:tt)?, $($ws:ident)?) => {
        #[doc = concat!("The value of [`Self::", stringify!($single), "`] at each position. The [module](super) has an example.")]
        ///
        /// # Panics
        ///
        /// Before any work, if the slices differ in length.
        #[track_caller]
        pub fn $slice(zs: &[Complex<Float<N>>], $($ws: &[Complex<Float<N>>],)? results: &mut [Complex<$part>], $($mode: $mode_type)?) {
            check_lengths(&[zs, $($ws)?], &[&mut *results]);
            for (index, result) in results.iter_mut().enumerate() {
                *result = Self::$single(&zs[index], $(&$ws[index],)? $($mode)?)$(.$field)?;
            }
        }

        #[doc = concat!("[`Self::", stringify!($slice), "`] on this thread and those of rayon's current pool, with the same results.")]
        #[cfg(feature = "rayon")]
        #[track_caller]
        pub fn $parallel(zs: &[Complex<Float<N>>], $($ws: &[Complex<Float<N>>],)? results: &mut [Complex<$part>], $($mode: $mode_type)?) {
            share([zs, $($ws)?], [results], &|[zs, $($ws)?], [results]| Self::$slice(zs, $($ws,)? results, $($mode)?));
        }
    };
}

functions! {
    /// `e^z`.
    Exp "exp": exp, exp_round, exp_ball () = "0.667537446429132+2.009000454940949i", |r, [z, _]| r.exp(z);
    /// `e^z - 1`, accurate near zero.
    Expm1 "expm1": exp_m1, exp_m1_round, exp_m1_ball () = "-0.332462553570868+2.009000454940949i", |r, [z, _]| r.exp_m1(z);
    /// The natural logarithm, with its cut on the negative real axis.
    Log "log": ln, ln_round, ln_ball () = "0.376885901188190+1.030376826524312i", |r, [z, _]| r.monotone(z, View::ZERO);
    /// The logarithm to base 10.
    Log10 "log10": log10, log10_round, log10_ball () = "0.163679467193165+0.447486970040493i", |r, [z, _]| r.monotone(z, View::ZERO);
    /// `log(1 + z)`, accurate near zero.
    Log1p "log1p": ln_1p, ln_1p_round, ln_1p_ball () = "0.765738185482194+0.620249485982821i", |r, [z, _]| r.monotone(z, View::one(true));
    /// The square root whose real part is not negative.
    Sqrt "sqrt": sqrt, sqrt_round, sqrt_ball () = "1.050651696260784+0.594868882070379i", |r, [z, _]| r.monotone(z, View::ZERO);
    /// `z^w`, which is `exp(w log z)`. It is NaN where its angle is so large that it needs more than about
    /// 65,000 extra bits.
    Pow "pow": powf, powf_round, powf_ball (w / ws) = "0.117506293914474+0.346552747708339i", |r, arguments| r.power(arguments);
    /// The sine.
    Sin "sin": sin, sin_round, sin_ball () = "1.287222910026492+1.172106359892703i", |r, [z, _]| swapped(z, |z| r.sinh(z));
    /// The cosine.
    Cos "cos": cos, cos_round, cos_ball () = "1.381738730634259-1.091930135553975i", |r, [[x, y], _]| r.cosh([y.negated(), x]);
    /// The tangent.
    Tan "tan": tan, tan_round, tan_ball () = "0.160807785916206+0.975363285031236i", |r, [z, _]| swapped(z, |z| r.tanh(z));
    /// The inverse sine, with its cuts on the real axis beyond ±1.
    Asin "asin": asin, asin_round, asin_ball () = "0.453276177638794+1.132393631605308i", |r, [z, _]| r.monotone(z, View::ZERO);
    /// The inverse cosine, with its cuts on the real axis beyond ±1.
    Acos "acos": acos, acos_round, acos_ball () = "1.117520149156103-1.132393631605308i", |r, [z, _]| r.monotone(z, View::ZERO);
    /// The inverse tangent, with its cuts on the imaginary axis beyond ±i.
    Atan "atan": atan, atan_round, atan_ball () = "1.107148717794091+0.549306144334055i", |r, [z, _]| swapped(z, |z| r.atanh(z));
    /// The hyperbolic sine.
    Sinh "sinh": sinh, sinh_round, sinh_ball () = "0.259294854551163+1.228634524095096i", |r, [z, _]| r.sinh(z);
    /// The hyperbolic cosine.
    Cosh "cosh": cosh, cosh_round, cosh_ball () = "0.408242591877969+0.780365930845853i", |r, [z, _]| r.cosh(z);
    /// The hyperbolic tangent.
    Tanh "tanh": tanh, tanh_round, tanh_ball () = "1.372607570533783+0.385795952609751i", |r, [z, _]| r.tanh(z);
    /// The inverse hyperbolic sine, with its cuts on the imaginary axis beyond ±i.
    Asinh "asinh": asinh, asinh_round, asinh_ball () = "1.031718534447780+0.911738290968488i", |r, [z, _]| r.monotone(z, View::ZERO);
    /// The inverse hyperbolic cosine, with its cut on the real axis below 1.
    Acosh "acosh": acosh, acosh_round, acosh_ball () = "1.132393631605308+1.117520149156103i", |r, [z, _]| r.monotone(z, View::ZERO);
    /// The inverse hyperbolic tangent, with its cuts on the real axis beyond ±1.
    Atanh "atanh": atanh, atanh_round, atanh_ball () = "0.261492138795672+0.996825126463919i", |r, [z, _]| r.atanh(z);
}
