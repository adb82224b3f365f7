//! Which ends a ball keeps, and how close products, quotients and the shortcuts come to the image.

use crate::balls::{FINE, assert_holds, between};
use crate::oracle::{Random, ToMpfr, precision, root_by_mpfr, scaled, to_big, to_float};
use elemfn::{Ball, BigBall, Float, Radius};
use rug::Float as Mpfr;
use rug::float::Round::{self, Down, Up};

fn ends(ball: &BigBall) -> [Mpfr; 2] {
    [ball.lower(precision(FINE)).to_mpfr(), ball.upper(precision(FINE)).to_mpfr()]
}

#[test]
fn wide_results_are_their_images() {
    let one = Ball::from(Float::ONE);
    for (ball, image) in [
        (one / between(1.0, 4.0), [0.25, 1.0]),
        (between(-1.0, 3.0) / between(-4.0, -2.0), [-1.5, 0.5]),
        (between(1.0, 3.0) * between(2.0, 5.0), [2.0, 15.0]),
        ((between(0.0, 1.0) * between(0.1, 0.1001)).sqrt(), [0.0, 0.1001_f64.sqrt()]),
        (between(-1.5, 1.5).cos(), [1.5_f64.cos(), 1.0]),
        (between(0.1, 3.0).sin(), [0.1_f64.sin(), 1.0]),
        (between(0.1, 3.0).sin().asin(), [0.1, 1_f64.asin()]),
        (between(0.1, 1.0).asin(), [0.1_f64.asin(), 1_f64.asin()]),
        (between(-1.0, 0.3).acos(), [0.3_f64.acos(), (-1_f64).acos()]),
        (between(1.0, 1.1).acosh(), [0.0, 1.1_f64.acosh()]),
        (between(1e-10, 1.0).ln(), [1e-10_f64.ln(), 0.0]),
        (between(-7e20, -3e-9).abs().ln(), [3e-9_f64.ln(), 7e20_f64.ln()]),
    ] {
        let (low, high) = (ball.lower().to_f64(), ball.upper().to_f64());
        let slack = 1e-8 * (image[1] - image[0]);
        assert!(
            (low - image[0]).abs() < slack && (high - image[1]).abs() < slack,
            "{ball:?} is not {image:?}"
        );
    }
    // No ball of these has both ends: it keeps the one that the radius would swamp.
    assert!(between(1e-10, 1.0).asin().is_indeterminate());
}

#[test]
fn a_ball_from_ends_keeps_their_sign_and_one_of_them() {
    let mut random = Random::new(40);
    for _ in 0..scaled(20_000) {
        let (bits, spread) = (random.pick(&[2, 5, 31, 33, 64, 128]), random.pick(&[1, 4, 40, 150]));
        let [a, b]: [Mpfr; 2] = [(); 2].map(|()| match random.between(0, 7) {
            0 => Mpfr::with_val(bits, random.between(-1, 1)),
            1 => random.number_between(bits + 70, -spread, spread),
            _ => random.number_between(bits, -spread, spread),
        });
        let ball = BigBall::from_endpoints(&to_big(&a), &to_big(&b), precision(bits));
        let case = format!("{a:x} to {b:x} at {bits} bits is {ball:x}");
        assert!(ball.contains(&to_big(&a)) && ball.contains(&to_big(&b)), "{case}");
        let ([low, high], width) = (ends(&ball), Mpfr::with_val(FINE, &a - &b).abs());
        let [near, far] = if *a.as_abs() <= *b.as_abs() { [a, b] } else { [b, a] };
        let ulp: Mpfr = Mpfr::with_val(FINE, &*far.as_abs()) << 1 >> bits;
        assert!(high.clone() - &low <= (width.clone() >> 29) + &width + 4 * ulp.clone(), "{case}");

        let is_one_sided = near.clone() * &far >= 0;
        assert!(!is_one_sided || low.clone() * &high >= 0, "{case}");
        let is_within = |bits: u32| is_one_sided && *near.as_abs() < width.clone() >> bits;
        if is_within(26) {
            assert!((near.clone() - if far > 0 { &low } else { &high }).abs() <= ulp, "{case}");
        } else if let Some(unit) = [&far, &near].into_iter().find(|end| *end.as_abs() == 1) {
            assert!(
                low == *unit || high == *unit || is_within(24) || bits < 33 || *far.as_abs() > 1e9,
                "{case}"
            );
        }
    }
}

/// The balls of these have the shortcuts, up to some radius, and that of the evaluator past it.
#[test]
fn narrow_results_hold_their_images_and_little_more() {
    type Case = (fn(Ball<2>, Ball<2>) -> Ball<2>, fn(&Mpfr, &Mpfr, Round) -> Mpfr);
    let cases: [Case; 11] = [
        (|x, y| x + y, |x, y, mode| Mpfr::with_val_round(FINE, x + y, mode).0),
        (|x, y| x * y, |x, y, mode| Mpfr::with_val_round(FINE, x * y, mode).0),
        (|x, y| x / y, |x, y, mode| Mpfr::with_val_round(FINE, x / y, mode).0),
        (|x, _| x.abs().sqrt(), |x, _, mode| root_by_mpfr(&x.as_abs(), FINE, mode).0),
        (|x, _| x.exp(), |x, _, mode| Mpfr::with_val_round(FINE, x.exp_ref(), mode).0),
        (|x, _| x.abs().ln(), |x, _, mode| Mpfr::with_val_round(FINE, x.as_abs().ln_ref(), mode).0),
        (|x, _| x.atan(), |x, _, mode| Mpfr::with_val_round(FINE, x.atan_ref(), mode).0),
        (|x, _| x.sin(), |x, _, mode| Mpfr::with_val_round(FINE, x.sin_ref(), mode).0),
        (|x, _| x.cos(), |x, _, mode| Mpfr::with_val_round(FINE, x.cos_ref(), mode).0),
        (|x, _| x.sin_cos().0, |x, _, mode| Mpfr::with_val_round(FINE, x.sin_ref(), mode).0),
        (|x, _| x.sin_cos().1, |x, _, mode| Mpfr::with_val_round(FINE, x.cos_ref(), mode).0),
    ];
    let mut random = Random::new(41);
    for (number, (ours, theirs)) in cases.into_iter().enumerate() {
        for _ in 0..scaled(1000) {
            let [x, y] = [(); 2].map(|()| {
                let midpoint = random.number_between(128, -6, 6);
                let depth = random.pick(&[20, 31, 33, 40, 90]) + random.between(0, 2);
                let scale = i64::from(midpoint.get_exp().unwrap()) - depth - 64;
                Ball::new(
                    to_float(&midpoint),
                    Radius::from_scaled(random.words(1)[0] | 1 << 63, scale),
                )
            });
            let (result, case) =
                (BigBall::from(ours(x, y)), || format!("case {number} of {x:x}, {y:x}"));
            let (xs, ys) = (ends(&x.into()), ends(&y.into()));
            let corners = xs
                .iter()
                .flat_map(|x| ys.iter().map(move |y| [Down, Up].map(|mode| theirs(x, y, mode))));
            let mut values = Vec::from_iter(
                corners.inspect(|bounds| assert_holds(&result, bounds, case)).flatten(),
            );
            values.sort_by(Mpfr::total_cmp);
            let ([low, high], width) = (ends(&result), values[7].clone() - &values[0]);
            let slack = values[0].clone().abs() >> 120;
            assert!(high - low <= width * 1.002 + slack, "{}: {result:x} is wide", case());
        }
    }
}
