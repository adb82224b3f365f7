//! Finds the worst error of this platform's `f64::sin` over a million points, in ulps.
//!
//! The oracle is the slice call at 128 bits, whose own error is 2^-76 of an `f64`'s ulp.

use elemfn::{Float, Round, Sin};

const POINTS: usize = 1_000_000;

/// The error of `approximation`, in ulps of an `f64` at `truth`.
fn ulps(approximation: f64, truth: Float<2>) -> f64 {
    let exponent = truth.exponent().expect("no point is zero, so no sine is");
    let error = (Float::from(approximation) - truth).abs();
    error.scale(i64::from(f64::MANTISSA_DIGITS) - i64::from(exponent)).to_f64()
}

fn main() {
    // From 2^-10 to 2^20, evenly on a logarithmic scale.
    let points: Vec<_> =
        (0..POINTS).map(|i| (30.0 * i as f64 / POINTS as f64 - 10.0).exp2()).collect();
    let xs: Vec<Float<2>> = points.iter().map(|&x| x.into()).collect();
    let mut sines = vec![Float::ZERO; POINTS];
    Sin::round_slice(&xs, &mut sines, Round::Nearest);

    let errors: Vec<_> = points.iter().zip(&sines).map(|(x, &sine)| ulps(x.sin(), sine)).collect();
    let misrounded = errors.iter().filter(|&&error| error > 0.5).count();
    let worst =
        (0..POINTS).max_by(|&a, &b| errors[a].total_cmp(&errors[b])).expect("there are points");
    let (x, error) = (points[worst], errors[worst]);
    println!("f64::sin is not the nearest f64 at {misrounded} of {POINTS} points");
    println!("its worst error is {error:.6} ulp, at {x:e}:");
    println!("  f64::sin {:.30e}\n  truth    {:.30e}", x.sin(), sines[worst]);

    // Even correct rounding comes close to half an ulp, and the common libraries stay below one.
    assert!((0.499..1.0).contains(&error), "an error of {error} ulp is not that of a sound sine");
    assert_eq!(Float::<8>::from(x).sin().resize(), sines[worst], "512 bits disagree with 128");
}
