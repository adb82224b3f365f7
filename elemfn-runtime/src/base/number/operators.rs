//! The operators of the types that are `Copy`.

/// Implements an operator and its assigning form on `Type<N>`, for values and references, from its
/// value on two references.
macro_rules! operator {
    ($type:ident: $trait:ident $method:ident, $assign_trait:ident $assign:ident, |$a:ident, $b:ident| $value:expr) => {
        impl<const N: usize> core::ops::$trait<&$type<N>> for &$type<N> {
            type Output = $type<N>;

            #[inline]
            fn $method(self, $b: &$type<N>) -> $type<N> {
                let $a = self;
                $value
            }
        }

        operator!(@forward $type: $trait $method, $type<N>, $type<N>);
        operator!(@forward $type: $trait $method, $type<N>, &$type<N>);
        operator!(@forward $type: $trait $method, &$type<N>, $type<N>);
        operator!(@assign $type: $trait $method, $assign_trait $assign, $type<N>);
        operator!(@assign $type: $trait $method, $assign_trait $assign, &$type<N>);
    };
    // Negation.
    ($type:ident: Neg, |$x:ident| $value:expr) => {
        operator!(@negate $type, $type<N>, |$x| $value);
        operator!(@negate $type, &$type<N>, |$x| $value);
    };
    (@forward $type:ident: $trait:ident $method:ident, $left:ty, $right:ty) => {
        impl<const N: usize> core::ops::$trait<$right> for $left {
            type Output = $type<N>;

            #[inline]
            fn $method(self, other: $right) -> $type<N> {
                <&$type<N> as core::ops::$trait<&$type<N>>>::$method(&self, &other)
            }
        }
    };
    (@assign $type:ident: $trait:ident $method:ident, $assign_trait:ident $assign:ident, $right:ty) => {
        impl<const N: usize> core::ops::$assign_trait<$right> for $type<N> {
            #[inline]
            fn $assign(&mut self, other: $right) {
                *self = <&$type<N> as core::ops::$trait<&$type<N>>>::$method(self, &other);
            }
        }
    };
    (@negate $type:ident, $operand:ty, |$x:ident| $value:expr) => {
        impl<const N: usize> core::ops::Neg for $operand {
            type Output = $type<N>;

            #[inline]
            fn neg(self) -> $type<N> {
                let $x = self;
                $value
            }
        }
    };
}
pub(crate) use operator;
