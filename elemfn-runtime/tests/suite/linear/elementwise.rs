//! Each position of an elementwise call is MPFR's result.

use super::floats;
use crate::arithmetic::Op::{self, *};
use crate::back_ends::on_each_back_end;
use crate::oracle::*;
use elemfn::{Float, Round, vector};
use rug::Float as Mpfr;

type Call<const N: usize> = fn([&[Float<N>]; 3], &mut [Float<N>], Round);

/// Ordinary operands, ties, results at the ends of the range, and special values.
fn operands(op: Op, random: &mut Random, bits: u32, count: usize) -> Vec<[Mpfr; 3]> {
    let specials = special_values(bits);
    let mut one = || match random.between(0, 9) {
        0 => [(); 3].map(|()| random.pick(&specials)),
        1..=4 => op.operands(random, [bits; 3], bits),
        _ => [(); 3].map(|()| random.number_between(bits, -9, 9)),
    };
    (0..count).map(|_| one()).collect()
}

fn check<const N: usize>(op: Op, cases: &[[Mpfr; 3]], call: Call<N>) {
    let slices =
        [0, 1, 2].map(|k| floats::<N>(&Vec::from_iter(cases.iter().map(|case| case[k].clone()))));
    for (mode, theirs) in MODES {
        let expected =
            Vec::from_iter(cases.iter().map(|case| op.by_mpfr(case, 64 * N as u32, theirs).0));
        on_each_back_end(|_| {
            for length in [0, 3, 9, 13, cases.len()] {
                let mut results = vec![Float::ONE; length];
                call(slices.each_ref().map(|xs| &xs[..length]), &mut results, mode);
                results
                    .into_iter()
                    .zip(&expected)
                    .for_each(|(ours, theirs)| assert_value(ours, theirs));
            }
        });
    }
}

fn lanes_agree<const N: usize>(count: usize) {
    let mut random = Random::new(N as u64);
    let mut cases = |op| operands(op, &mut random, 64 * N as u32, scaled(count));
    check::<N>(Mul, &cases(Mul), |[x, y, _], to, mode| vector::mul(x, y, to, mode));
    check::<N>(Div, &cases(Div), |[x, y, _], to, mode| vector::div(x, y, to, mode));
    check::<N>(Sqrt, &cases(Sqrt), |[x, ..], to, mode| vector::sqrt(x, to, mode));
    let squares = Vec::from_iter(cases(Mul).into_iter().map(|[x, _, z]| [x.clone(), x, z]));
    check::<N>(Mul, &squares, |[x, ..], to, mode| vector::mul(x, x, to, mode));
}

#[test]
fn products_quotients_and_roots_agree_with_mpfr() {
    lanes_agree::<1>(4000);
    lanes_agree::<2>(4000);
    lanes_agree::<5>(1000);
    lanes_agree::<16>(500);
}

#[test]
fn the_other_calls_agree_with_mpfr() {
    let mut random = Random::new(33);
    let calls: &[(Op, Call<2>)] = &[
        (Add, |[x, y, _], to, mode| vector::add(x, y, to, mode)),
        (Sub, |[x, y, _], to, mode| vector::sub(x, y, to, mode)),
        (MulAdd, |[x, y, z], to, mode| vector::mul_add(x, y, z, to, mode)),
        #[cfg(feature = "rayon")]
        (Add, |[x, y, _], to, mode| vector::par_add(x, y, to, mode)),
        #[cfg(feature = "rayon")]
        (Sub, |[x, y, _], to, mode| vector::par_sub(x, y, to, mode)),
        #[cfg(feature = "rayon")]
        (Mul, |[x, y, _], to, mode| vector::par_mul(x, y, to, mode)),
        #[cfg(feature = "rayon")]
        (Div, |[x, y, _], to, mode| vector::par_div(x, y, to, mode)),
        #[cfg(feature = "rayon")]
        (Sqrt, |[x, ..], to, mode| vector::par_sqrt(x, to, mode)),
        #[cfg(feature = "rayon")]
        (MulAdd, |[x, y, z], to, mode| vector::par_mul_add(x, y, z, to, mode)),
    ];
    calls.iter().for_each(|&(op, call)| check(op, &operands(op, &mut random, 128, 2000), call));

    let mut cases = operands(MulAdd, &mut random, 128, 2000);
    cases.iter_mut().for_each(|[a, ..]| *a = Float::<2>::PI.to_mpfr());
    check::<2>(MulAdd, &cases, |[_, x, y], to, mode| {
        to.copy_from_slice(y);
        vector::axpy(Float::PI, x, to, mode);
    });
    #[cfg(feature = "rayon")]
    check::<2>(MulAdd, &cases, |[_, x, y], to, mode| {
        to.copy_from_slice(y);
        vector::par_axpy(Float::PI, x, to, mode);
    });
}
