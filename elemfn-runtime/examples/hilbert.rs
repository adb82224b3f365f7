//! Solves a 30×30 Hilbert system with nalgebra, by the same code in `f64` and in `Float<4>`.
//!
//! The condition number is about 10^44, so the solution loses 44 digits. `f64` has 16 and keeps
//! none. `Float<4>` has 77 and keeps over 30.

use elemfn::{Float, float};
use nalgebra::{DMatrix, DVector, RealField, convert};

const ORDER: usize = 30;

/// Solves the system whose solution is all ones, and returns the largest error.
fn error<T: RealField>() -> T {
    let hilbert =
        DMatrix::from_fn(ORDER, ORDER, |i, j| convert::<_, T>((i + j + 1) as f64).recip());
    let ones = DVector::from_element(ORDER, T::one());
    let right_side = &hilbert * &ones;
    let solution = hilbert.lu().solve(&right_side).expect("no pivot is zero");
    (solution - ones).amax()
}

fn main() {
    let (narrow, wide) = (error::<f64>(), error::<Float<4>>());
    println!("largest error in f64:      {narrow:.1e}");
    println!("largest error in Float<4>: {wide:.1e}");
    assert!(narrow > 1.0 && wide < float!(1e-30));
}
