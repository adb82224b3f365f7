//! The names of a function's type. Each body is one call of a form of its row.

/// The second part, once for each name that the first stands for.
macro_rules! for_each {
    ($name:ident: $type:ty) => {
        $type
    };
}

/// The sentence that ends the documentation of each form.
macro_rules! see_example {
    () => {
        "\n\n[The forms of a function](crate#the-forms-of-a-function) has an example."
    };
}

/// The same for a call on slices.
macro_rules! see_slice_example {
    () => {
        concat!(see_example!(), "\n\n# Panics\n\nBefore any work, if the slices differ in length.")
    };
}

/// Takes the type; each argument's name, singly and as a slice; the name of an integer argument
/// that follows them, if there is one; and each result's two names.
macro_rules! function_type {
    ($name:ident ($($x:ident $xs:ident)+ $(; $n:ident)?) ($($y:ident $ys:ident)+)) => {
        #[allow(unused_parens, reason = "a single result stands in brackets too")]
        impl<const N: usize> $name<N> {
            /// A ball that holds the true value, with a radius of at most 2 ulp if that is in range.
            /// Without `alloc`, it is wider where the kernels do not suffice.
            #[doc = see_example!()]
            #[inline]
            pub fn eval($($x: &Float<N>,)+ $($n: i32)?) -> ($(for_each!($y: Ball<N>)),+) {
                let [$($y),+] = rows::$name::eval([$($x,)+ $(&$n.into())?]);
                ($($y),+)
            }

            /// The correctly rounded value, and its side of the true one.
            #[doc = see_example!()]
            #[cfg(feature = "alloc")]
            #[inline]
            pub fn round(
                $($x: &Float<N>,)+ $($n: i32,)? mode: Round,
            ) -> ($(for_each!($y: (Float<N>, Ordering))),+) {
                let [$($y),+] = rows::$name::round([$($x,)+ $(&$n.into())?], mode);
                ($($y),+)
            }

            /// [`Self::eval`] at each position.
            #[doc = see_slice_example!()]
            #[track_caller]
            pub fn eval_slice($($xs: &[Float<N>],)+ $($n: i32,)? $($ys: &mut [Ball<N>]),+) {
                rows::$name::fill([$($xs),+], [$($ys),+], Round::Nearest, |[$($x),+]| {
                    let ($($y),+) = Self::eval($($x,)+ $($n)?);
                    [$($y),+]
                });
            }

            /// The value of [`Self::round`] at each position.
            #[doc = see_slice_example!()]
            #[cfg(feature = "alloc")]
            #[track_caller]
            pub fn round_slice(
                $($xs: &[Float<N>],)+ $($n: i32,)? $($ys: &mut [Float<N>],)+ mode: Round,
            ) {
                rows::$name::fill([$($xs),+], [$($ys),+], mode, |[$($x),+]| {
                    let ($(($y, _)),+) = Self::round($($x,)+ $($n,)? mode);
                    [$($y),+]
                });
            }

            /// [`Self::eval_slice`] on this thread and those of rayon's current pool.
            #[doc = see_slice_example!()]
            #[cfg(feature = "rayon")]
            #[track_caller]
            pub fn par_eval_slice($($xs: &[Float<N>],)+ $($n: i32,)? $($ys: &mut [Ball<N>]),+) {
                $crate::interface::bulk::threads::share([$($xs),+], [$($ys),+], &|[$($xs),+], [$($ys),+]| {
                    Self::eval_slice($($xs,)+ $($n,)? $($ys),+);
                });
            }

            /// [`Self::round_slice`] on this thread and those of rayon's current pool, with the same
            /// results.
            #[doc = see_slice_example!()]
            #[cfg(feature = "rayon")]
            #[track_caller]
            pub fn par_round_slice(
                $($xs: &[Float<N>],)+ $($n: i32,)? $($ys: &mut [Float<N>],)+ mode: Round,
            ) {
                $crate::interface::bulk::threads::share([$($xs),+], [$($ys),+], &|[$($xs),+], [$($ys),+]| {
                    Self::round_slice($($xs,)+ $($n,)? $($ys,)+ mode);
                });
            }
        }
    };
}
