//! The names of a function's methods on the four types. Each body is one call of a form of its row.

/// Takes the function's type; its three methods; the arguments after the receiver; the name of an
/// integer argument that follows them, if there is one; and the names of the results.
macro_rules! methods {
    ($name:ident $method:ident $round:ident $ball:ident ($($x:ident)* $(; $n:ident)?) ($($y:ident)+)) => {
        #[cfg(feature = "alloc")]
        #[allow(unused_parens, reason = "a single result stands in brackets too")]
        impl<const N: usize> Float<N> {
            #[doc = concat!("[`", stringify!($name), "`], rounded to nearest.", see_example!())]
            #[inline]
            #[must_use]
            pub fn $method(self, $($x: Self,)* $($n: i32)?) -> ($(for_each!($y: Self)),+) {
                let ($(($y, _)),+) = self.$round($($x,)* $($n,)? Round::Nearest);
                ($($y),+)
            }

            #[doc = concat!("[`", stringify!($name), "`], correctly rounded, and its side.", see_example!())]
            #[inline]
            pub fn $round(
                self, $($x: Self,)* $($n: i32,)? mode: Round,
            ) -> ($(for_each!($y: (Self, Ordering))),+) {
                $name::round(&self, $(&$x,)* $($n,)? mode)
            }
        }

        #[allow(unused_parens, reason = "a single result stands in brackets too")]
        impl<const N: usize> Ball<N> {
            #[doc = concat!("A ball that holds [`", stringify!($name), "`] at every point;")]
            #[doc = concat!("indeterminate if one is a pole or outside the domain.", see_example!())]
            #[inline]
            #[must_use]
            pub fn $method(self, $($x: Self,)* $($n: i32)?) -> ($(for_each!($y: Self)),+) {
                let [$($y),+] = rows::$name::image([&self, $(&$x,)* $(&Float::from($n).into())?]);
                ($($y),+)
            }
        }

        #[cfg(feature = "alloc")]
        #[allow(unused_parens, reason = "a single result stands in brackets too")]
        impl BigFloat {
            #[doc = concat!("[`", stringify!($name), "`], correctly rounded, and its side.", see_example!())]
            pub fn $method(
                &self, $($x: &Self,)* $($n: i32,)? precision: Precision, mode: Round,
            ) -> ($(for_each!($y: (Self, Ordering))),+) {
                if let Some([$($y),+]) = rows::$name::round_short(self, precision, mode) {
                    return ($($y),+);
                }
                let [$($y),+] = rows::$name::round_big([self, $($x,)* $(&$n.into())?], precision, mode);
                ($($y),+)
            }

            #[doc = concat!("A ball that holds [`", stringify!($name), "`], within 2 ulp.", see_example!())]
            pub fn $ball(
                &self, $($x: &Self,)* $($n: i32,)? precision: Precision,
            ) -> ($(for_each!($y: BigBall)),+) {
                if let Some([$($y),+]) = rows::$name::eval_short(self, precision) {
                    return ($($y),+);
                }
                let [$($y),+] = rows::$name::eval_big([self, $($x,)* $(&$n.into())?], precision);
                ($($y),+)
            }
        }

        #[cfg(feature = "alloc")]
        #[allow(unused_parens, reason = "a single result stands in brackets too")]
        impl BigBall {
            #[doc = concat!("A ball that holds [`", stringify!($name), "`] at every point;")]
            #[doc = concat!("indeterminate if one is a pole or outside the domain.", see_example!())]
            #[must_use]
            pub fn $method(
                &self, $($x: &Self,)* $($n: i32,)? precision: Precision,
            ) -> ($(for_each!($y: Self)),+) {
                let arguments = [self, $($x,)* $(&BigFloat::from($n).into())?];
                let [$($y),+] = rows::$name::image_big(arguments, precision);
                ($($y),+)
            }
        }
    };
}
