//! exp and log.

use super::approximation::Approximation;
use super::constants::ln_2;
use super::series::{self, FIRST_PIECE, Step};
use crate::base::number::{Header, View};
use num_traits::ToPrimitive;

/// The bits of the largest multiple of log 2 that is split off.
const MULTIPLE_BITS: i64 = 32;

/// `exp(x)` for an exact, short `|x| <= 1`.
fn exp_of_piece(x: &Approximation, places: i64) -> Approximation {
    series::sum(x.places, places, &|k| Step::new(x.integer.clone(), k))
}

/// `exp(x)` for `|x| < 2^31`, to about that many significant bits.
pub(super) fn exp(x: View, places: i64) -> Approximation {
    let mut reduced = Approximation::of(x).truncated(places);
    let mut power = 0;
    if x.header.exponent() > 0 {
        let ln_2 = ln_2(places + MULTIPLE_BITS);
        power = reduced.nearest_multiple(&ln_2).to_i64().expect("|x| < 2^31");
        reduced = &reduced - &Approximation::whole(power).times(&ln_2, places);
    }
    let mut product = Approximation::whole(1);
    let rest = series::in_pieces(reduced, places, |piece| {
        product = product.times(&exp_of_piece(piece, places), places);
    });
    // |exp(t) - 1 - t| <= t^2 for |t| <= 1.
    let size = rest.size().greatest();
    let last = (&Approximation::whole(1) + &rest).widened(size * size);
    product.times(&last, places).scaled(power)
}

/// `log(x)` for `x > 0`, to about that many places.
pub(super) fn log(x: View, places: i64) -> Approximation {
    // x = m × 2^power with m in [3/4, 3/2), so that power is zero on both sides of 1.
    let doubled = i32::from(x.words[x.words.len() - 1] < 3 << 62);
    let power = i64::from(x.header.exponent()) - i64::from(doubled);
    let mut m =
        Approximation::of(View { header: Header::normal(false, doubled), ..x }).truncated(places);
    let mut sum = Approximation::whole(power);
    if power != 0 {
        sum = sum.times(&ln_2(places + MULTIPLE_BITS), places);
    }
    // log(x) = sum + log(m) throughout. Dividing m = 1 + t by exp(t) squares the size of t.
    loop {
        let t = &m - &Approximation::whole(1);
        let size = t.size().greatest();
        let next_places = -2 * size.exponent();
        if next_places >= places {
            // |log(1 + t) - t| <= t^2 for |t| <= 1/2.
            return &sum + &t.widened(size * size);
        }
        let piece = t.head(FIRST_PIECE.max(next_places + 2));
        sum = &sum + &piece;
        m = m.times(&exp_of_piece(&-piece, places), places);
    }
}
