//! Many threads at once, in a process that has detected and cached nothing yet.

use super::in_capped_process;
use crate::functions::subjects::SUBJECTS;
use crate::oracle::{Random, assert_same, to_big};
use elemfn::Round;
use rug::float::Round as MpfrRound;
use std::sync::Barrier;
use std::thread;

const THREADS: u32 = 12;

#[test]
fn threads_race_to_the_first_call_of_everything() {
    in_capped_process(120, || {
        let barrier = Barrier::new(THREADS as usize);
        // Past the stored constants, some threads share a slot of a cache and others do not.
        let work = |number: u32| {
            let (mut random, mut results) = (Random::new(number.into()), Vec::new());
            for bits in [128, 11_000 + 3_000 * (number % 3)] {
                barrier.wait();
                for subject in SUBJECTS {
                    let x = [7, 2].map(|exponent| random.number(bits, exponent).abs());
                    let result = (subject.big.round)(&x[..subject.arity], bits, Round::Up);
                    results.push((subject, x, result));
                }
            }
            results
        };
        let results: Vec<_> = thread::scope(|scope| {
            let threads: Vec<_> = (0..THREADS).map(|i| scope.spawn(move || work(i))).collect();
            threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
        });
        for (subject, x, (value, side)) in results {
            let expected = subject.value(&x[..subject.arity], value.prec(), MpfrRound::Up);
            assert_same((to_big(&value), side), expected, || subject.name.into());
        }
    });
}

/// Building a ladder evaluates at the precision of the next, which is about to be built too.
#[test]
fn ladders_are_not_built_inside_each_other() {
    in_capped_process(120, || {
        let x = Random::new(5).number(64, 0);
        let big = to_big(&x);
        let precisions = (0..12).map(|index| ((5 + index % 4) << (10 + index / 4)) - 200);
        let work = move || {
            let calls = (0..34).flat_map(|_| precisions.clone());
            let results = calls.map(|bits| big.exp(crate::oracle::precision(bits), Round::Up));
            results.reduce(|_, later| later).unwrap()
        };
        let found =
            thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
        let expected =
            rug::Float::with_val_round(found.0.precision().get(), x.exp_ref(), MpfrRound::Up);
        assert_same(found, expected, || "exp".into());
    });
}
