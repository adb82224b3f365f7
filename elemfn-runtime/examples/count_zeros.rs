//! Counts the zeros of a function inside a square, with proof, by the argument principle.
//!
//! The count is how often the value winds round zero while the argument goes round the square. On each
//! short piece of the way, a complex ball shows that the values stay in a half plane. So the angle changes
//! by less than π there, and its change is the angle between the values at the two ends.

use elemfn::complex::Complex;
use elemfn::{Ball, Float};

type Point = Complex<Float<2>>;
type Rectangle = Complex<Ball<2>>;

/// A piece that has been halved so often is taken to pass through a zero.
const MOST_HALVINGS: u32 = 40;

/// A ball that holds the change of the angle of `f` from `a` to `b`.
fn turning(f: fn(Rectangle) -> Rectangle, a: Point, b: Point, halvings: u32) -> Option<Ball<2>> {
    let piece = Complex::new(Ball::from_endpoints(a.re, b.re), Ball::from_endpoints(a.im, b.im));
    // A rectangle that misses zero lies in a half plane.
    if !f(piece).contains_zero() {
        return Some((f(b.map(Ball::from)) / f(a.map(Ball::from))).arg());
    }
    let (middle, more) = ((a + b) / Float::from(2), halvings.checked_sub(1)?);
    Some(turning(f, a, middle, more)? + turning(f, middle, b, more)?)
}

/// The zeros of an analytic `f` whose parts are both below `reach` in size, unless one is too near the edge.
fn count_zeros(f: fn(Rectangle) -> Rectangle, reach: i32) -> Option<i32> {
    let corner = |index: i32| Complex::new(reach, reach).map(Float::from) * Point::I.powi(index);
    let mut total = Ball::from(Float::ZERO);
    for side in 0..4 {
        total += turning(f, corner(side), corner(side + 1), MOST_HALVINGS)?;
    }
    let pi = Ball::from(-Float::ONE).acos();
    let turns = total / (pi + pi);
    // The true count is an integer, so a ball with just one tells it.
    let count = turns.midpoint().round();
    let holds = |step: i32| turns.contains(&(count + Float::from(step)));
    (holds(0) && !holds(-1) && !holds(1)).then(|| count.to_f64() as i32)
}

fn main() {
    // e^z = z has no real solution. The complex ones nearest to zero are 0.318 ± 1.337i and 2.06 ± 7.59i.
    for (reach, expected) in [(1, 0), (2, 2), (10, 4), (100, 32)] {
        let count = count_zeros(|z| z.exp() - z, reach);
        println!("zeros of exp(z) - z with both parts below {reach}: {count:?}");
        assert_eq!(count, Some(expected));
    }
    // The edge of this square passes through the zeros ±1.
    assert_eq!(count_zeros(|z| z * z - Ball::from(Float::ONE), 1), None);
}
