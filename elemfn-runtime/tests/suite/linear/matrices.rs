//! Each entry of a matrix product is `mpfr_sum` of its exact terms.

use super::{dot_by_mpfr, floats};
use crate::back_ends::on_each_back_end;
use crate::oracle::*;
use elemfn::matrix::{self, Matrix, MatrixMut};
use elemfn::{Float, Round};
use rug::Float as Mpfr;
use std::panic::catch_unwind;

#[derive(Clone, Copy, Debug)]
enum Entries {
    Ordinary,
    /// Small integers, whose sums are exact and often zero.
    Short,
    /// Just below 1 and of one sign in a line, which fills the columns of vectors soonest.
    Full,
    /// Each line has a scale of its own, and so has each position in the lines.
    Scaled,
    Scattered,
    Sparse,
    Special,
}
use Entries::*;

/// Lines of so many terms, one after another.
fn lines(
    random: &mut Random,
    entries: Entries,
    [count, terms]: [usize; 2],
    bits: u32,
) -> Vec<Mpfr> {
    let mut scales = |count| Vec::from_iter((0..count).map(|_| random.between(-1000, 1000) as i32));
    let (of_line, of_term) = (scales(count), scales(terms));
    let entry = |index: usize| match entries {
        Short => Mpfr::with_val(bits, random.between(-2, 2)),
        Full => {
            (1 - (Mpfr::with_val(bits, random.between(1, 9)) >> bits))
                * (of_line[index / terms] | 1).signum()
        }
        Scaled => {
            random.number_between(bits, -3, 3) << (of_line[index / terms] + of_term[index % terms])
        }
        Scattered => random.number_between(bits, -(bits as i32), bits as i32),
        Sparse if !random.one_in(5) => Mpfr::new(bits) * random.pick(&[1, -1]),
        Special if random.one_in(40) => random.pick(&special_values(bits)),
        _ => random.number_between(bits, -3, 3),
    };
    (0..count * terms).map(entry).collect()
}

fn products_agree<const N: usize>(shapes: &[[usize; 3]]) {
    let (mut random, bits) = (Random::new(N as u64), 64 * N as u32);
    for &[m, k, n] in shapes {
        for entries in [Ordinary, Short, Full, Scaled, Scattered, Sparse, Special] {
            let [rows, columns] = [m, n].map(|count| lines(&mut random, entries, [count, k], bits));
            let entry = |index: usize| {
                dot_by_mpfr(&rows[index / n * k..][..k], &columns[index % n * k..][..k], bits)
            };
            let expected = Vec::from_iter((0..m * n).map(entry));
            let (a, b) = (floats::<N>(&rows), floats::<N>(&columns));
            let (a, b) = (Matrix::row_major(&a, m, k), Matrix::column_major(&b, k, n));
            on_each_back_end(|back_end| {
                for (number, (mode, _)) in MODES.into_iter().enumerate() {
                    let mut c = vec![Float::ONE; m * n];
                    match mode {
                        // The transposed product, so that each factor is also read across its storage.
                        Round::Up => matrix::mul(
                            b.transposed(),
                            a.transposed(),
                            MatrixMut::column_major(&mut c, n, m),
                            mode,
                        ),
                        #[cfg(feature = "rayon")]
                        Round::Down => {
                            matrix::par_mul(a, b, MatrixMut::row_major(&mut c, m, n), mode)
                        }
                        _ => matrix::mul(a, b, MatrixMut::row_major(&mut c, m, n), mode),
                    }
                    for (index, (ours, theirs)) in c.into_iter().zip(&expected).enumerate() {
                        let (theirs, side) = theirs[number].clone();
                        let case = || {
                            format!(
                                "{back_end} {mode:?}: entry {index} of {entries:?} {m} × {k} × {n} at {N} words"
                            )
                        };
                        assert_same((ours, side), (theirs, side), case);
                    }
                }
            });
        }
    }
}

#[test]
fn matrix_products_agree_with_mpfr() {
    products_agree::<1>(&[[0, 3, 2], [2, 0, 5], [3, 2, 0], [1, 9, 1], [9, 5, 17], [4, 2100, 4]]);
    products_agree::<2>(&[[8, 8, 8], [27, 67, 13]]);
    products_agree::<5>(&[[11, 130, 5]]);
    products_agree::<13>(&[[5, 71, 9]]);
    products_agree::<72>(&[[4, 30, 5]]);
}

#[test]
fn views_follow_their_strides() {
    let entries = Vec::from_iter((0..100).map(Float::<1>::from));
    let identity = Vec::from_iter((0..25).map(|index| Float::from(u8::from(index % 6 == 0))));
    let (a, mut c) = (Matrix::strided(&entries, 4, 5, 2, 20).reversed_columns(), [Float::NAN; 60]);
    let to = MatrixMut::strided(&mut c, 4, 5, 15, 3).reversed_rows();
    matrix::mul(a, Matrix::row_major(&identity, 5, 5), to, Round::Nearest);
    for (index, entry) in c.into_iter().enumerate() {
        let (row, column) = (3 - index / 15, index % 15 / 3);
        assert!(if index % 3 == 0 {
            entry == entries[2 * row + 20 * (4 - column)]
        } else {
            entry.is_nan()
        });
    }
}

#[test]
fn shapes_that_do_not_fit_are_refused() {
    const ONES: [Float<1>; 6] = [Float::ONE; 6];
    let calls: [(fn(), &str); 4] = [
        (|| _ = Matrix::row_major(&ONES, 2, 2), "a 2 × 2 matrix does not have 6 entries"),
        (|| _ = Matrix::strided(&ONES, 3, 2, usize::MAX, 1), "reaches past its 6 entries"),
        (|| _ = MatrixMut::strided(&mut { ONES }, 2, 3, 2, 1), "share a place"),
        (
            || {
                let a = Matrix::row_major(&ONES, 2, 3);
                matrix::mul(a, a, MatrixMut::row_major(&mut { ONES }, 2, 3), Round::Up);
            },
            "2 × 3 times 2 × 3 into 2 × 3",
        ),
    ];
    for (call, cause) in calls {
        let message = catch_unwind(call).unwrap_err().downcast::<String>().unwrap();
        assert!(message.contains(cause), "{message}");
    }
}
