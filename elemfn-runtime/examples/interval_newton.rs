//! Proves that `cos x = x` has exactly one root in `[0, 1]`, and encloses it to 200 digits.
//!
//! For a point `m` of a ball `X`, every root of `f` in `X` lies in `N = m - f(m) / f'(X)`, by the
//! mean value theorem. If `N` lies within `X`, then `X` holds a root, and only one, as `f'` is not
//! zero there. Shrinking `X` to its intersection with `N` doubles the digits at each step.

use elemfn::{Ball, Float, ParseError};

/// 704 bits, or 211 digits.
type Real = Ball<11>;

/// The Newton image of `x` for `f(x) = cos x - x`.
fn newton(x: Real) -> Real {
    let point = Real::from(x.midpoint());
    let slope = -x.sin() - Real::from(Float::ONE);
    point - (point.cos() - point) / slope
}

fn main() -> Result<(), ParseError> {
    let mut x = Real::from_endpoints(Float::ZERO, Float::ONE);
    // An indeterminate image, from a slope that may be zero, lies within no finite ball.
    assert!(x.contains_ball(&newton(x)), "the first step proves nothing");
    println!("cos x = x has exactly one root in [0, 1]");

    let width: Float<11> = "1e-205".parse()?;
    while x.upper() - x.lower() > width {
        x = x.intersection(&newton(x)).expect("both balls hold the root");
        println!("it lies in a ball of width {:.1e}", x.upper() - x.lower());
    }

    // Rounding is monotone, so digits on which both ends agree are those of the root.
    let [low, high] = [x.lower(), x.upper()].map(|end| format!("{end:.200}"));
    assert_eq!(low, high, "the ends round differently");
    println!("to 200 digits it is {low}");
    Ok(())
}
