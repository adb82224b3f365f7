//! Very many random cases, at the sizes where MPFR is quickest.
//!
//! A case is one function at one fresh argument in one mode, computed by MPFR. It is counted once,
//! though `round` and `round_slice` must both match it on every back end. There are 100,000 times
//! the scale, so ten million in the long mode.

use crate::back_ends::on_each_back_end;
use crate::functions::subjects::subject;
use crate::oracle::{MODES, Random, ToMpfr, scaled, to_float};
use elemfn::{Atan, Cos, Exp, Float, Log, Parts, Round, Sin};
use std::cmp::Ordering;

/// The cases of one function at 1, 2, 3 and 4 words, in batches.
const BATCHES: [usize; 4] = [8, 6, 3, 3];
const BATCH: usize = 1000;
const _: () = assert!(5 * BATCH * (BATCHES[0] + BATCHES[1] + BATCHES[2] + BATCHES[3]) == 100_000);

fn argument<const N: usize>(random: &mut Random, name: &str) -> Float<N> {
    let mut significand: [u64; N] = std::array::from_fn(|_| random.word());
    significand[N - 1] |= 1 << 63;
    let (low, high) = if random.one_in(4) { (-16, 32) } else { (-3, 5) };
    let (negative, exponent) = (name != "ln" && random.one_in(2), random.between(low, high) as i32);
    Float::from_parts(Parts::Normal { negative, exponent, significand }).unwrap()
}

fn check<const N: usize>(
    random: &mut Random,
    name: &str,
    round: fn(&Float<N>, Round) -> (Float<N>, Ordering),
    round_slice: fn(&[Float<N>], &mut [Float<N>], Round),
) {
    let subject = subject(name);
    for &(mode, their_mode) in MODES.iter().cycle().take(scaled(BATCHES[N - 1])) {
        let xs: Vec<_> = (0..BATCH).map(|_| argument(random, name)).collect();
        let by_mpfr = |x: &Float<N>| {
            let (value, side) = subject.value(&[x.to_mpfr()], 64 * N as u32, their_mode);
            (to_float::<N>(&value).to_parts(), side)
        };
        let expected: Vec<_> = xs.iter().map(by_mpfr).collect();
        on_each_back_end(|back_end| {
            let mut values = vec![Float::NAN; BATCH];
            round_slice(&xs, &mut values, mode);
            for ((x, in_slice), &expected) in xs.iter().zip(values).zip(&expected) {
                let (value, side) = round(x, mode);
                assert_eq!(
                    (value.to_parts(), side),
                    expected,
                    "{back_end:?}: {name}({x:x}), {mode:?}"
                );
                assert_eq!(
                    in_slice.to_parts(),
                    expected.0,
                    "{back_end:?}: {name}([{x:x}]), {mode:?}"
                );
            }
        });
    }
}

macro_rules! tests {
    ($($name:ident $type:ident $seed:literal),*) => {$(
        #[test]
        fn $name() {
            let (random, name) = (&mut Random::new($seed), stringify!($name));
            check::<1>(random, name, $type::round, $type::round_slice);
            check::<2>(random, name, $type::round, $type::round_slice);
            check::<3>(random, name, $type::round, $type::round_slice);
            check::<4>(random, name, $type::round, $type::round_slice);
        }
    )*};
}
tests!(exp Exp 31, ln Log 32, sin Sin 33, cos Cos 34, atan Atan 35);
