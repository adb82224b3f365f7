//! Full and high products.

use super::{Rows, Tuned};

/// `product = a × b`, where `product` starts as `a.len() + b.len()` zero words.
pub(crate) fn mul(product: &mut [u64], a: &[u64], b: &[u64]) {
    debug_assert_eq!(product.len(), a.len() + b.len());
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    #[cfg(feature = "alloc")]
    if short.len() >= super::large::PRODUCT_WORDS {
        return super::large::mul(product, long, short);
    }
    mul_high(Tuned::detect(), product, long, short);
}

/// Whether a high product of factors this long is faster than the full one.
#[inline(always)]
pub(crate) fn high_product_pays(shorter: usize) -> bool {
    shorter < 750
}

/// Estimates the top words of `a × b` in `high`, which starts as zeros and is at least as long as
/// either factor. With all the words of the product it is exact.
///
/// Partial products below `high` are left out. A column of them has at most `b.len()`, each at most
/// (β - 1)², so all together are below `b.len() × β` units of the low word of `high`.
#[inline(always)]
pub(crate) fn mul_high<R: Rows>(rows: R, high: &mut [u64], a: &[u64], b: &[u64]) {
    let omitted = a.len() + b.len() - high.len();
    R::repeat(
        b.len(),
        #[inline(always)]
        |j| {
            let top = a.len() + j - omitted;
            let row = &a[omitted.saturating_sub(j)..];
            high[top] = rows.add_mul(&mut high[top - row.len()..top], row, b[j]);
        },
    );
}
