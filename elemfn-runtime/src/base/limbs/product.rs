//! Full products, and parts of them.

use super::{Rows, Tuned};
use elemfn_kernels::TunedRows;

/// `product = a × b`, where `product` starts as `a.len() + b.len()` zero words.
pub(crate) fn mul(product: &mut [u64], a: &[u64], b: &[u64]) {
    debug_assert_eq!(product.len(), a.len() + b.len());
    mul_window(Tuned::detect(), product, a, b, 0);
}

/// Estimates the top words of `a × b` in `high`, which starts as zeros and is at least as long as
/// either factor. With all the words of the product it is exact.
///
/// Partial products below `high` are left out. A column of them has at most `b.len()`, each at most
/// (β - 1)², so all together are below `b.len() × β` units of the low word of `high`.
#[inline(always)]
pub(crate) fn mul_high<R: Rows>(rows: R, high: &mut [u64], a: &[u64], b: &[u64]) {
    if let Some(tuned) = rows.tuned() {
        return mul_window(tuned, high, a, b, a.len() + b.len() - high.len());
    }
    match if a.len().min(b.len()) > 2 { TunedRows::detect() } else { None } {
        Some(rows) => add_rows::<R>(
            high,
            a,
            b,
            #[inline(always)]
            |sum, a, factor| rows.add_mul_short(sum, a, factor),
        ),
        _ => add_rows::<R>(high, a, b, super::add_mul_word),
    }
}

/// [`mul_high`] in straight-line code.
#[inline(always)]
fn add_rows<R: Rows>(
    high: &mut [u64],
    a: &[u64],
    b: &[u64],
    add_mul: impl Fn(&mut [u64], &[u64], u64) -> u64,
) {
    let omitted = a.len() + b.len() - high.len();
    R::repeat(
        b.len(),
        #[inline(always)]
        |j| {
            let top = a.len() + j - omitted;
            let row = &a[omitted.saturating_sub(j)..];
            high[top] = add_mul(&mut high[top - row.len()..top], row, b[j]);
        },
    );
}

/// Estimates the words of `a × b` from word `from` up, modulo the top of `window`, which starts as
/// zeros. It is low by no more than [`mul_high`] is, and exact if `from` is 0.
#[inline]
pub(crate) fn mul_window(rows: Tuned, window: &mut [u64], a: &[u64], b: &[u64], from: usize) {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    #[cfg(feature = "alloc")]
    if long.len() >= super::large::Thresholds::LEAST_SPLIT {
        return long_window(rows, window, long, short, from);
    }
    direct_window(rows, window, long, short, from);
}

/// The same, by every partial product that reaches the window.
pub(super) fn direct_window(
    rows: Tuned,
    window: &mut [u64],
    long: &[u64],
    short: &[u64],
    from: usize,
) {
    if rows.mul_in_vectors(window, long, short, from) {
        return;
    }
    for (j, &factor) in short.iter().enumerate() {
        let (start, end) =
            (from.saturating_sub(j), (from + window.len()).saturating_sub(j).min(long.len()));
        if start <= end && j + start < from + window.len() {
            let (row, above) = window[j + start - from..].split_at_mut(end - start);
            let carry = rows.add_mul(row, &long[start..end], factor);
            // No row before this one reached that word.
            if let Some(word) = above.first_mut() {
                *word = carry;
            }
        }
    }
}

/// Takes the window from a subquadratic product if that is cheaper.
#[cfg(feature = "alloc")]
#[inline(never)]
fn long_window(rows: Tuned, window: &mut [u64], long: &[u64], short: &[u64], from: usize) {
    use super::large::{self, Thresholds};
    let whole = long.len() + short.len();
    // The partial products in the first so many columns.
    let below = |columns: usize| {
        let triangle = |side: usize| (side as u64).pow(2) / 2;
        let beyond = |length: usize| triangle(columns.min(whole).saturating_sub(length));
        triangle(columns.min(whole)).saturating_sub(beyond(long.len()) + beyond(short.len()))
    };
    let slowness =
        if rows.has_vectors() && long.len() > TunedRows::MOST_VECTOR_WORDS { 4 } else { 1 };
    let direct_cost = slowness * below(from + window.len()).saturating_sub(below(from));
    let may_split = short.len() >= Thresholds::LEAST_SPLIT || slowness > 1;
    if !may_split || direct_cost <= large::product_cost(rows, long.len(), short.len()) {
        direct_window(rows, window, long, short, from);
    } else if from == 0 && window.len() == whole {
        large::mul(rows, window, long, short);
    } else {
        let mut product = alloc::vec![0; whole];
        large::mul(rows, &mut product, long, short);
        window.iter_mut().zip(&product[from..]).for_each(|(out, word)| *out = *word);
    }
}
