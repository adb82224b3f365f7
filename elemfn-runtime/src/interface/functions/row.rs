//! What a row of the list says, and the items that it names.

/// The last of some types.
macro_rules! last {
    ($type:ty) => { $type };
    ($first:ty, $($rest:ty),+) => { last!($($rest),+) };
}

/// A row gives, after the summary and in this order:
///
/// 1. the function's type, and in brackets its names at run time if it is offered there;
/// 2. a definition for each result, then perhaps the formula that gives them `together`, the
///    shortcut that is tried `first`, and the formula that is tried on `rough` numbers;
/// 3. the three methods;
/// 4. each argument's name, singly and as a slice, with its value in the example, and after a
///    semicolon an integer argument if there is one;
/// 5. the same for each result.
macro_rules! functions {
    ($(
        $(#[doc = $summary:literal])+
        $name:ident $([$($called:literal),+])? =
        [$($definition:ident),+] $(together $together:ident)? $(first $task:ident)? $(rough $formula:ident)?:
        $method:ident, $round:ident, $ball:ident,
        ($x:ident / $xs:ident = $x_value:literal $(, $more:ident / $mores:ident = $more_value:literal)*
            $(; $n:ident = $n_value:literal)?)
        => $($y:ident / $ys:ident = $y_value:literal),+;
    )*) => {
        /// A private twin of each function's type, which has no size.
        mod rows {
            use crate::evaluator::{Definition, Together, definitions};

            $(
                pub(super) enum $name {}

                impl super::Row<
                    { [stringify!($x), $(stringify!($more),)* $(stringify!($n))?].len() },
                    { [$(stringify!($y)),+].len() },
                > for $name {
                    const SUMMARY: &'static str = concat!($($summary),+);
                    const RESULTS: &'static [Definition] = &[$(definitions::$definition),+];
                    $(const TOGETHER: Option<Together> = Some(definitions::$together);)?
                    type Shortcut = last!(() $(, super::super::shortcut::$task)?);
                    type Formula = last!(() $(, definitions::formulas::$formula)?);
                }
            )*
        }

        /// What the module `ieee` has of each function.
        pub(in crate::interface) mod on_binary128 {
            use super::super::binary128::{fill, round};
            use super::rows;
            use crate::{Round, base::binary128::Binary128};
            use core::cmp::Ordering;

            $(binary128_forms!($name $method $round ($x $xs $($more $mores)* $(; $n)?) ($($y $ys)+));)*
        }

        /// The functions that are offered at run time. Only the catalogue names this, so a program
        /// that does not use that links none of them for it.
        #[cfg(feature = "alloc")]
        pub(super) static CATALOGUE: &[Function] =
            &[$($(Function::of_row::<_, _, rows::$name>(&[$($called),+]),)?)* super::unlisted::SQRT];

        /// Their forms on packed arrays, in that order. As a constant, this is compiled only where it is used.
        #[cfg(feature = "alloc")]
        pub(super) const PACKED: &[super::packed::RoundPacked] = &[
            $($({ let _ = [$($called),+]; super::packed::of_row::<_, _, rows::$name>() },)?)*
            super::packed::SQRT,
        ];

        $(
            $(#[doc = $summary])+
            ///
            /// `N` counts 64-bit words, from 1 to 72.
            ///
            /// ```
            #[doc = concat!("let ", stringify!($x), " = elemfn::Float::<2>::from(", $x_value, ");")]
            $(#[doc = concat!("let ", stringify!($more), " = elemfn::Float::from(", $more_value, ");")])*
            #[doc = concat!(
                "let ", example_pattern!($($y)+), " = ", stringify!($x), ".", stringify!($method), "(",
                $(stringify!($more),)* $($n_value,)? ");"
            )]
            $(#[doc = concat!("assert_eq!(format!(\"{", stringify!($y), ":.25}\"), \"", $y_value, "\");")])+
            /// ```
            ///
            /// [The forms of a function](crate#the-forms-of-a-function) shows the other calls.
            #[derive(Clone, Copy, Debug)]
            pub enum $name<const N: usize> {}

            function_type!($name ($x $xs $($more $mores)* $(; $n)?) ($($y $ys)+));
            methods!($name $method $round $ball ($($more)* $(; $n)?) ($($y)+));
        )*
    };
}

/// The pattern that takes the results in an example.
macro_rules! example_pattern {
    ($y:ident) => { stringify!($y) };
    ($($y:ident)+) => { stringify!(($($y),+)) };
}
