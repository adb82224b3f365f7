//! The forms in which a function is public.

/// A list of kernel shapes.
macro_rules! shapes {
    ([$($shape:ident),*]) => { &[$(elemfn_kernels::Shape::$shape),*] };
}

/// A definition with its kernels at every size, for a precision that is chosen at run time.
#[cfg(feature = "alloc")]
macro_rules! every {
    ($definition:ident $shapes:tt) => {
        const { &definitions::$definition.with(KernelSet::every(shapes!($shapes))) }
    };
}

/// Fills a slice of results: by lanes for a direct task, and otherwise one by one.
macro_rules! each {
    ($task:ident; $xs:ident => $results:ident, $mode:expr, |$x:ident| $single:expr) => {
        crate::enclosure::reduce::slices::fill::<direct::$task, N, 1, _>($xs, [$results], $mode, |$x| [$single])
    };
    (; $($xs:ident),+ => $results:ident, $mode:expr, |$($x:ident),+| $single:expr) => {
        for (i, result) in $results.iter_mut().enumerate() {
            $(let $x = &$xs[i];)+
            *result = $single;
        }
    };
}

/// For each entry: a type with `eval`, `round` and the slice calls, and methods on the number
/// types. An entry gives the type, the definition, the kernels that its formula uses, its direct
/// task if it has one, and the three methods. Then come each argument's name, singly and as a
/// slice, with its value in the example, and the example's result.
macro_rules! functions {
    ($(
        $(#[$doc:meta])*
        $name:ident = $definition:ident $shapes:tt $(direct $task:ident)?: $method:ident, $round:ident, $ball:ident,
        ($x:ident / $xs:ident = $x_sample:literal $(, $y:ident / $ys:ident = $y_sample:literal)?)
        => $value:literal;
    )*) => {
        use crate::interface::ball::image;
        use crate::evaluator::{self, definitions};
        use crate::enclosure::reduce::KernelSet;
        use crate::{Ball, Float};
        #[cfg(feature = "alloc")]
        use {
            crate::{BigBall, BigFloat, Precision, Round},
            core::cmp::Ordering,
        };

        $(
            $(#[$doc])*
            ///
            /// `N` counts 64-bit words, from 1 to 72.
            ///
            /// ```
            #[doc = concat!("use elemfn::{", stringify!($name), ", Float, Round};")]
            ///
            #[doc = concat!("let ", stringify!($x), " = Float::<2>::from(", $x_sample, ");")]
            $(#[doc = concat!("let ", stringify!($y), " = Float::<2>::from(", $y_sample, ");")])?
            #[doc = concat!(
                "let (below, _) = ", stringify!($name), "::round(&", stringify!($x),
                $(", &", stringify!($y),)? ", Round::Down);"
            )]
            #[doc = concat!(
                "let ball = ", stringify!($name), "::eval(&", stringify!($x),
                $(", &", stringify!($y),)? ");"
            )]
            /// assert!(below <= ball.upper());
            ///
            #[doc = concat!(
                "let nearest = ", stringify!($x), ".", stringify!($method), "(",
                $(stringify!($y),)? ");"
            )]
            #[doc = concat!("assert_eq!(format!(\"{nearest:.25}\"), \"", $value, "\");")]
            /// ```
            #[derive(Clone, Copy, Debug)]
            pub enum $name<const N: usize> {}

            impl<const N: usize> $name<N> {
                const DEFINITION: &'static definitions::Definition =
                    &definitions::$definition.with(KernelSet::near::<N>(shapes!($shapes)));

                /// A ball that holds the true value, with a radius of at most 2 ulp if that is in
                /// range. Without `alloc`, it is wider where the kernels do not suffice.
                #[inline]
                pub fn eval($x: &Float<N> $(, $y: &Float<N>)?) -> Ball<N> {
                    $(if let Some([ball]) = direct::eval::<direct::$task, N, 1>($x) {
                        return ball;
                    })?
                    let definition = const {
                        // Alone among these, exp never loses a bit, so one kernel serves a ball.
                        let lossless = false $(|| direct::is_exp::<direct::$task>())?;
                        &definitions::$definition.with(match lossless {
                            true => KernelSet::single::<N>(shapes!($shapes)),
                            false => KernelSet::near::<N>(shapes!($shapes)),
                        })
                    };
                    let arguments = [$x.view() $(, $y.view())?];
                    Ball::build(|to| evaluator::eval(definition, &arguments, to))
                }

                /// The correctly rounded value, and its side of the true one.
                #[cfg(feature = "alloc")]
                #[inline]
                pub fn round(
                    $x: &Float<N>,
                    $($y: &Float<N>,)?
                    mode: Round,
                ) -> (Float<N>, Ordering) {
                    $(if let Some([result]) = direct::round::<direct::$task, N, 1>($x, mode) {
                        return result;
                    })?
                    let arguments = [$x.view() $(, $y.view())?];
                    Float::build(mode, |to| evaluator::round(Self::DEFINITION, &arguments, to))
                }

                /// [`Self::eval`] at each position.
                ///
                /// # Panics
                ///
                /// Before any work, if the slices differ in length.
                #[track_caller]
                pub fn eval_slice($xs: &[Float<N>], $($ys: &[Float<N>],)? results: &mut [Ball<N>]) {
                    slices::check_lengths($xs.len(), &[$($ys.len(),)? results.len()]);
                    each!($($task)?; $xs $(, $ys)? => results, crate::Round::Nearest, |$x $(, $y)?| Self::eval($x $(, $y)?));
                }

                /// The value of [`Self::round`] at each position.
                ///
                /// # Panics
                ///
                /// Before any work, if the slices differ in length.
                #[cfg(feature = "alloc")]
                #[track_caller]
                pub fn round_slice(
                    $xs: &[Float<N>],
                    $($ys: &[Float<N>],)?
                    results: &mut [Float<N>],
                    mode: Round,
                ) {
                    slices::check_lengths($xs.len(), &[$($ys.len(),)? results.len()]);
                    each!($($task)?; $xs $(, $ys)? => results, mode, |$x $(, $y)?| Self::round($x, $($y,)? mode).0);
                }
            }

            #[cfg(feature = "rayon")]
            parallel::parallel_forms!($name($xs $(, $ys)?));

            #[cfg(feature = "alloc")]
            impl<const N: usize> Float<N> {
                #[doc = concat!("[`", stringify!($name), "`], rounded to nearest.")]
                #[inline]
                #[must_use]
                pub fn $method(self $(, $y: Self)?) -> Self {
                    self.$round($($y,)? Round::Nearest).0
                }

                #[doc = concat!("[`", stringify!($name), "`], correctly rounded, and its side.")]
                #[inline]
                pub fn $round(self, $($y: Self,)? mode: Round) -> (Self, Ordering) {
                    $name::round(&self, $(&$y,)? mode)
                }
            }

            impl<const N: usize> Ball<N> {
                #[doc = concat!("A ball that holds [`", stringify!($name), "`] at every point;")]
                /// indeterminate if one is outside the domain.
                #[inline]
                #[must_use]
                pub fn $method(self $(, $y: Self)?) -> Self {
                    let arguments = [self.view() $(, $y.view())?];
                    Self::build(|to| image($name::<N>::DEFINITION, &arguments, to))
                }
            }

            #[cfg(feature = "alloc")]
            impl BigBall {
                #[doc = concat!("A ball that holds [`", stringify!($name), "`] at every point;")]
                /// indeterminate if one is outside the domain.
                #[must_use]
                pub fn $method(&self, $($y: &Self,)? precision: Precision) -> Self {
                    let arguments = [self.view() $(, $y.view())?];
                    Self::build(precision, |to| image(every!($definition $shapes), &arguments, to))
                }
            }

            #[cfg(feature = "alloc")]
            impl BigFloat {
                #[doc = concat!("[`", stringify!($name), "`], correctly rounded, and its side.")]
                pub fn $method(
                    &self,
                    $($y: &Self,)?
                    precision: Precision,
                    mode: Round,
                ) -> (Self, Ordering) {
                    let arguments = [self.view() $(, $y.view())?];
                    Self::build(precision, mode, |mut to| {
                        let first = None $(.or(direct::round_any::<direct::$task>(self, to.reborrow())))?;
                        first.unwrap_or_else(|| evaluator::round(every!($definition $shapes), &arguments, to.reborrow()))
                    })
                }

                #[doc = concat!("A ball that holds [`", stringify!($name), "`], within 2 ulp.")]
                pub fn $ball(&self, $($y: &Self,)? precision: Precision) -> BigBall {
                    let arguments = [self.view() $(, $y.view())?];
                    BigBall::build(precision, |mut to| {
                        let first = None $(.or(direct::eval_any::<direct::$task>(self, to.reborrow())))?;
                        first.unwrap_or_else(|| evaluator::eval(every!($definition $shapes), &arguments, to.reborrow()))
                    })
                }
            }
        )*
    };
}
