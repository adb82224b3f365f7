//! sin, cos and atan.

use super::approximation::Approximation;
use super::constants::pi;
use super::series::{self, FIRST_PIECE, Step};
use crate::base::number::View;
use num_bigint::BigInt;

/// A point of the plane.
struct Point {
    x: Approximation,
    y: Approximation,
}

impl Point {
    /// `(cos t, sin t)` for an exact, short `|t| <= 1`.
    fn of_piece(t: &Approximation, places: i64) -> Self {
        let square = -(&t.integer * &t.integer);
        let sum = |first: u64| {
            let step = |k: u64| Step::new(square.clone(), (2 * k + first - 1) * (2 * k + first));
            series::sum(2 * t.places, places, &step)
        };
        Self { x: sum(0), y: sum(1).times(t, places) }
    }

    /// The complex product, whose angle is the sum of the angles.
    fn turned(&self, by: &Self, places: i64) -> Self {
        Self {
            x: &self.x.times(&by.x, places) - &self.y.times(&by.y, places),
            y: &self.x.times(&by.y, places) + &self.y.times(&by.x, places),
        }
    }
}

/// `(sin x, cos x)` to about that many places.
pub(super) fn sin_cos(x: View, places: i64) -> (Approximation, Approximation) {
    let mut reduced = Approximation::of(x).truncated(places);
    let mut quarter_turns = BigInt::ZERO;
    if x.header.exponent() > 0 {
        let half_pi = pi(places + i64::from(x.header.exponent())).scaled(-1);
        quarter_turns = reduced.nearest_multiple(&half_pi);
        reduced = &reduced - &Approximation::whole(quarter_turns.clone()).times(&half_pi, places);
    }
    let mut point = Point { x: Approximation::whole(1), y: Approximation::whole(0) };
    let rest = series::in_pieces(reduced, places, |piece| {
        point = point.turned(&Point::of_piece(piece, places), places);
    });
    // |cos t - 1| and |sin t - t| are at most t^2.
    let size = rest.size().greatest();
    let last =
        Point { x: Approximation::whole(1).widened(size * size), y: rest.widened(size * size) };
    let Point { x: cos, y: sin } = point.turned(&last, places);
    // These bits are those of the two's complement.
    let (sin, cos) = if quarter_turns.bit(0) { (cos, -sin) } else { (sin, cos) };
    if quarter_turns.bit(1) { (-sin, -cos) } else { (sin, cos) }
}

/// `atan(x)` to about that many places.
pub(super) fn atan(x: View, places: i64) -> Approximation {
    let (size, exponent) = (Approximation::of(x.abs()), i64::from(x.header.exponent()));
    let angle = if exponent <= 0 {
        angle_of(Point { x: Approximation::whole(1), y: size.truncated(places) }, places)
    } else {
        // atan(x) = π/2 - atan(1/x), and the point (x, 1) is scaled to have x in [1/2, 1).
        let x = size.scaled(-exponent).truncated(places);
        let y = Approximation::exact(1, exponent).truncated(places);
        &pi(places).scaled(-1) - &angle_of(Point { x, y }, places)
    };
    if x.header.is_negative() { -angle } else { angle }
}

/// The angle of a point with `1/2 <= x <= 1` and `0 <= y <= x`.
fn angle_of(mut point: Point, places: i64) -> Approximation {
    // The angle sought is sum plus that of the point throughout. Turning the point back by its
    // slope, to twice as many places as that has leading zeros, squares the size of the slope.
    let mut sum = Approximation::whole(0);
    loop {
        let size = point.y.size().greatest().over(point.x.size().least());
        if -3 * size.exponent() >= places {
            // |atan t - t| <= |t|^3.
            return &sum + &point.y.over(&point.x, places).widened(size * size * size);
        }
        let piece_places = FIRST_PIECE.max(2 - 2 * size.exponent());
        let (x, y) = (point.x.head(piece_places + 2), point.y.head(piece_places + 2));
        let piece = y.over(&x, piece_places).head(piece_places);
        sum = &sum + &piece;
        point = point.turned(&Point::of_piece(&-piece, places), places);
    }
}
