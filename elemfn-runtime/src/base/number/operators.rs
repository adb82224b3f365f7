//! The operators of the types that are `Copy`.

/// Implements an operator and its assigning form, for values and references, from its value on two
/// references. The type's generics come first, in brackets.
macro_rules! operator {
    (@forward [$($generics:tt)*] $type:ty: $trait:ident $method:ident, $left:ty, $right:ty) => {
        impl<$($generics)*> core::ops::$trait<$right> for $left {
            type Output = $type;

            #[inline]
            fn $method(self, other: $right) -> $type {
                <&$type as core::ops::$trait<&$type>>::$method(&self, &other)
            }
        }
    };
    (@assign [$($generics:tt)*] $type:ty: $trait:ident $method:ident, $assign_trait:ident $assign:ident, $right:ty) => {
        impl<$($generics)*> core::ops::$assign_trait<$right> for $type {
            #[inline]
            fn $assign(&mut self, other: $right) {
                *self = <&$type as core::ops::$trait<&$type>>::$method(self, &other);
            }
        }
    };
    (@negate [$($generics:tt)*] $type:ty, $operand:ty, |$x:ident| $value:expr) => {
        impl<$($generics)*> core::ops::Neg for $operand {
            type Output = $type;

            #[inline]
            fn neg(self) -> $type {
                let $x = self;
                $value
            }
        }
    };
    (@folds [$($generics:tt)*] $type:ty, $item:ty) => {
        /// Rounds after each term, as `f64` does. An empty sum is -0.
        impl<'a, $($generics)*> core::iter::Sum<$item> for $type {
            fn sum<I: Iterator<Item = $item>>(terms: I) -> Self {
                terms.fold(-Self::ZERO, core::ops::Add::add)
            }
        }

        /// Rounds after each factor, as `f64` does.
        impl<'a, $($generics)*> core::iter::Product<$item> for $type {
            fn product<I: Iterator<Item = $item>>(factors: I) -> Self {
                factors.fold(Self::ONE, core::ops::Mul::mul)
            }
        }
    };
    ([$($generics:tt)*] $type:ty: $trait:ident $method:ident, $assign_trait:ident $assign:ident, |$a:ident, $b:ident| $value:expr) => {
        impl<$($generics)*> core::ops::$trait<&$type> for &$type {
            type Output = $type;

            #[inline]
            fn $method(self, $b: &$type) -> $type {
                let $a = self;
                $value
            }
        }

        $crate::base::number::operator!(@forward [$($generics)*] $type: $trait $method, $type, $type);
        $crate::base::number::operator!(@forward [$($generics)*] $type: $trait $method, $type, &$type);
        $crate::base::number::operator!(@forward [$($generics)*] $type: $trait $method, &$type, $type);
        $crate::base::number::operator!(@assign [$($generics)*] $type: $trait $method, $assign_trait $assign, $type);
        $crate::base::number::operator!(@assign [$($generics)*] $type: $trait $method, $assign_trait $assign, &$type);
    };
    // Negation.
    ($generics:tt $type:ty: Neg, |$x:ident| $value:expr) => {
        $crate::base::number::operator!(@negate $generics $type, $type, |$x| $value);
        $crate::base::number::operator!(@negate $generics $type, &$type, |$x| $value);
    };
    // The sum and the product of an iterator, for a type with `ZERO` and `ONE`.
    ($generics:tt $type:ty: folds) => {
        $crate::base::number::operator!(@folds $generics $type, $type);
        $crate::base::number::operator!(@folds $generics $type, &'a $type);
    };
}
pub(crate) use operator;
