//! Solves a 20×20 Hilbert system to full precision, by iterative refinement.
//!
//! The condition number is about 10^28, so elimination in `Float<2>` keeps about 11 of its 38 digits.
//! The residual of such a solution cancels almost wholly, but `dot` rounds it only once. So each
//! correction gains 11 digits more, and no wider type is needed.

use elemfn::{Float, Round::Nearest, vector};

type Real = Float<2>;

const ORDER: usize = 20;

/// The least common multiple of 1 to 39. Times this, the matrix has exact entries.
const SCALE: u64 = 5_342_931_457_063_200;

/// Solves the system whose rows end with their right sides. It is positive definite, so needs no pivoting.
fn eliminate(mut rows: Vec<Vec<Real>>) -> Vec<Real> {
    for k in 0..ORDER {
        let pivot = rows[k].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|&(i, _)| i != k) {
            vector::axpy(-row[k] / pivot[k], &pivot, row, Nearest);
        }
    }
    rows.iter().enumerate().map(|(k, row)| row[ORDER] / row[k]).collect()
}

fn main() {
    let entry = |i: usize, j: usize| Real::from(SCALE / (i + j + 1) as u64);
    let hilbert: Vec<Vec<Real>> =
        (0..ORDER).map(|i| (0..ORDER).map(|j| entry(i, j)).collect()).collect();
    let with_sides = |sides: Vec<Real>| {
        hilbert.iter().zip(sides).map(|(row, side)| [&row[..], &[side]].concat()).collect()
    };
    // The solution is all ones.
    let system: Vec<Vec<Real>> =
        with_sides(hilbert.iter().map(|row| vector::sum(row, Nearest).0).collect());

    let (mut x, mut errors) = (vec![Real::ZERO; ORDER], Vec::new());
    for step in 1..=5 {
        // b - Ax is one dot product: that of a row and its right side with (-x, 1).
        let factors: Vec<Real> = x.iter().map(|&x| -x).chain([Real::ONE]).collect();
        let residual = system.iter().map(|row| vector::dot(row, &factors, Nearest).0).collect();
        vector::axpy(Real::ONE, &eliminate(with_sides(residual)), &mut x, Nearest);
        let error = x.iter().map(|&x| (x - Real::ONE).abs()).fold(Real::ZERO, Real::max);
        println!("largest error after step {step}: {error:.1e}");
        errors.push(error);
    }
    assert!(errors[0] > Real::from(1e-15) && errors[4] <= Real::EPSILON);
}
