//! The parallel calls on slices.

use crate::functions::slices::assert_refused;
use crate::oracle::{Random, to_float};
use elemfn::{Atan2, Ball, Exp, Float, Powi, Round, SinCos};
use rayon::ThreadPoolBuilder;

type F = Float<2>;

/// Asserts that both calls give the value of `single` at each position, or a ball around it.
fn check(
    length: usize,
    single: impl Fn(usize) -> F,
    round: impl FnOnce(&mut [F]),
    eval: impl FnOnce(&mut [Ball<2>]),
) {
    let (mut values, mut balls) = (vec![F::NAN; length], vec![Ball::from(F::NAN); length]);
    round(&mut values);
    eval(&mut balls);
    for (i, (&value, ball)) in values.iter().zip(balls).enumerate() {
        assert_eq!(value, single(i), "position {i} of {length}");
        assert!(value <= ball.upper() && ball.lower() <= value, "position {i} of {length}");
    }
}

#[test]
fn every_piece_lands_in_its_place() {
    let mut random = Random::new(42);
    let pool = ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    // At this size a second thread joins from 1,640 values, and pieces grow from about 20,000.
    for length in [0, 1, 1639, 1640, 1649, 25_000] {
        let mut draw =
            || (0..length).map(|_| to_float(&random.number_between(128, -3, 5))).collect();
        let (xs, ys, mode): (Vec<F>, Vec<F>, _) = (draw(), draw(), Round::Up);
        let (spare, spare_balls) = (|| xs.clone(), || vec![Ball::from(F::NAN); length]);
        pool.install(|| {
            check(
                length,
                |i| xs[i].exp_round(mode).0,
                |to| Exp::par_round_slice(&xs, to, mode),
                |to| Exp::par_eval_slice(&xs, to),
            );
            check(
                length,
                |i| ys[i].atan2_round(xs[i], mode).0,
                |to| Atan2::par_round_slice(&ys, &xs, to, mode),
                |to| Atan2::par_eval_slice(&ys, &xs, to),
            );
            check(
                length,
                |i| xs[i].powi_round(-5, mode).0,
                |to| Powi::par_round_slice(&xs, -5, to, mode),
                |to| Powi::par_eval_slice(&xs, -5, to),
            );
            check(
                length,
                |i| xs[i].sin_round(mode).0,
                |to| SinCos::par_round_slice(&xs, to, &mut spare(), mode),
                |to| SinCos::par_eval_slice(&xs, to, &mut spare_balls()),
            );
            check(
                length,
                |i| xs[i].cos_round(mode).0,
                |to| SinCos::par_round_slice(&xs, &mut spare(), to, mode),
                |to| SinCos::par_eval_slice(&xs, &mut spare_balls(), to),
            );
        });
    }
}

#[test]
fn unequal_lengths_panic_before_any_work() {
    assert_refused(|xs, ys| Exp::par_round_slice(xs, ys, Round::Up));
    assert_refused(Exp::par_eval_slice);
    assert_refused(|xs, ys| Powi::par_eval_slice(xs, 3, ys));
    assert_refused(|xs, ys| Atan2::par_round_slice(xs, &xs[1..], ys, Round::Up));
    assert_refused(|xs, ys| SinCos::par_round_slice(xs, &mut xs.to_vec(), ys, Round::Up));
    assert_refused(|xs, ys| SinCos::par_eval_slice(xs, ys, &mut [F::ONE.into(); 3]));
}
