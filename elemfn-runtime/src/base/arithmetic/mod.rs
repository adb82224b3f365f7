//! Correctly rounded arithmetic on borrowed numbers of any lengths.
//!
//! Each function rounds into a [`Target`] and treats special values as MPFR
//! does. None allocates for the lengths of `Float<N>`.

mod compare;
mod integral;
mod kernel;
mod methods;
mod operation;
mod product;
mod quotient;
mod remainder;
mod root;
mod sum;

pub(crate) use compare::{Extreme, compare, compare_magnitudes, total_order};
pub(crate) use integral::{IntegerRounding, round_to_integer};
#[cfg(feature = "alloc")]
pub(crate) use kernel::by_any_kernel;
pub(crate) use kernel::by_sized_kernel;
pub(crate) use methods::integer_methods;
pub(crate) use operation::{Operation, unrolled};
pub(crate) use product::{Product, mul_add};
pub(crate) use quotient::Quotient;
pub(crate) use remainder::{Remainder, remainder};
pub(crate) use root::Root;
pub(crate) use sum::{Sum, next};

use crate::base::number::{Rounded, Target, View};

pub(crate) fn add(target: Target, a: View, b: View) -> Rounded {
    Sum::apply(target, [a, b])
}

pub(crate) fn sub(target: Target, a: View, b: View) -> Rounded {
    add(target, a, b.negated())
}

pub(crate) fn mul(target: Target, a: View, b: View) -> Rounded {
    Product::apply(target, [a, b])
}

pub(crate) fn div(target: Target, a: View, b: View) -> Rounded {
    Quotient::apply(target, [a, b])
}
