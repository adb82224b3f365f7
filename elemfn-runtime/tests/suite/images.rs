//! Every function of random balls: the image holds the values at all points, and little more.

use crate::balls::{FINE, assert_holds, points, random_ball};
use crate::functions::subjects::{SUBJECTS, Subject};
use crate::oracle::{Random, ToMpfr, precision, scaled};
use elemfn::BigBall;
use rug::Float as Mpfr;
use rug::float::Constant;

/// Whether MPFR follows this ball with ease, and no range of exponents widens it.
fn is_plain(ball: &BigBall) -> bool {
    ball.is_finite() && ball.midpoint().exponent().is_none_or(|e| e.abs() < 200)
}

fn ends(ball: &BigBall) -> [Mpfr; 2] {
    [ball.lower(precision(FINE)).to_mpfr(), ball.upper(precision(FINE)).to_mpfr()]
}

/// The first four quarter turns in the argument of a trigonometric function, each with whether it
/// is an odd one. Its crests and poles are among those.
fn quarter_turns(subject: &Subject, ball: &BigBall) -> Vec<(Mpfr, bool)> {
    let quarter = match subject.name {
        "sin" | "cos" | "tan" => Mpfr::with_val(FINE, Constant::Pi) / 2,
        "sin_pi" | "cos_pi" | "tan_pi" => Mpfr::with_val(FINE, 0.5),
        _ => return Vec::new(),
    };
    let [low, high] = ends(ball);
    let first = (low / &quarter).ceil().to_integer().unwrap();
    let turns = (0..4)
        .map(|count| first.clone() + count)
        .map(|k: rug::Integer| (quarter.clone() * &k, k.is_odd()));
    turns.filter(|(x, _)| *x <= high).collect()
}

/// Points of a ball that include those where the function has its extremes.
fn extreme_points(subject: &Subject, random: &mut Random, ball: &BigBall) -> Vec<Mpfr> {
    let mut points = points(random, ball);
    if is_plain(ball) && !ball.is_exact() {
        points.extend(quarter_turns(subject, ball).into_iter().map(|(x, _)| x));
        // Negative points tend to the negative zero, which lies across the cut of atan2.
        if ball.contains_zero() && ends(ball)[0] < 0 {
            points.push(-Mpfr::new(2));
        }
    }
    points
}

/// Whether some point has no finite value, although those that were tried may all have one.
fn hides_a_bad_point(subject: &Subject, balls: &[BigBall]) -> bool {
    match subject.name {
        "tan" | "tan_pi" => quarter_turns(subject, &balls[0]).iter().any(|&(_, odd)| odd),
        "powf" => ends(&balls[0])[0] < 0 && !balls[1].is_exact(),
        _ => false,
    }
}

/// Checks one image, and tells whether its width could be judged.
fn check(subject: &Subject, random: &mut Random, balls: &[BigBall], bits: u32) -> bool {
    let image = (subject.image)(balls, bits);
    let case = || format!("{} of {balls:x?} to {bits} bits", subject.name);
    let xs = extreme_points(subject, random, &balls[0]);
    let ys = balls.get(1).map_or(vec![Mpfr::new(2)], |y| extreme_points(subject, random, y));
    let points = xs.iter().flat_map(|x| ys.iter().map(|y| [x.clone(), y.clone()]));
    let points = points.filter(|point| !subject.is_past_limit(point));
    let values: Vec<_> = points.map(|point| subject.bounds(&point, FINE)).collect();
    let are_plain = balls.iter().all(is_plain);
    if image.is_indeterminate() {
        let is_bad = |[low, high]: &[Mpfr; 2]| low.is_nan() || low.is_infinite() && low == high;
        let has_cause =
            values.iter().any(is_bad) || !are_plain || hides_a_bad_point(subject, balls);
        assert!(has_cause, "{} is indeterminate without cause", case());
        return false;
    }
    values.iter().for_each(|bounds| assert_holds(&image, bounds, case));

    let mut values = values.concat();
    let is_moderate =
        |value: &Mpfr| value.is_finite() && value.get_exp().is_none_or(|e| e.abs() < 1_000_000);
    if !are_plain || !values.iter().all(is_moderate) {
        return false;
    }
    values.sort_by(Mpfr::total_cmp);
    let (low, high) = (&values[0], &values[values.len() - 1]);
    let slack = (low.clone().abs() + high.clone().abs()) << 11 >> bits;
    let (integer, scale) =
        image.radius().to_scaled().unwrap_or_else(|| panic!("{} is infinite", case()));
    let radius = Mpfr::with_val(64, integer) << scale.max(-2_000_000) as i32;
    assert!(radius <= (high.clone() - low) * 0.501 + slack, "{}: {image:x} is wide", case());
    true
}

#[test]
fn an_image_holds_the_images_of_its_points_and_little_more() {
    let mut random = Random::new(20);
    for subject in SUBJECTS {
        let mut judged = 0;
        for _ in 0..scaled(150) {
            let bits = random.pick(&[2, 10, 53, 64, 64, 128, 300]);
            let balls: Vec<_> =
                (0..subject.arity).map(|_| random_ball(&mut random, bits)).collect();
            judged += usize::from(check(subject, &mut random, &balls, bits));
        }
        assert!(judged > 10, "{}", subject.name);
    }
}
