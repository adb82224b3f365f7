//! Rectangles hold the values at their points, and are not needlessly wide.

use super::reference::{ComplexSubject, FUNCTIONS, OPERATIONS, to_complex};
use crate::oracle::{Random, ToMpfr, holds, precision, scaled};
use elemfn::complex::Complex;
use elemfn::{Ball, BigBall, BigFloat, Float, Radius, Round};
use rug::float::Round::{Down, Up};
use rug::{Complex as Mpc, Float as Mpfr};

/// A rectangle, and some of its points: corners, the middles of edges, and those on an axis.
fn rectangle(random: &mut Random, bits: u32) -> (Complex<BigBall>, Vec<Mpc>) {
    let width = random.pick(&[-(bits as i32), -20, -6, -2, 0]);
    let [re, im] = [(); 2].map(|()| {
        let radius = Mpfr::with_val(400, random.pick(&[1, 1, 1, 0])) << width;
        let midpoint = match random.between(0, 5) {
            0 => Mpfr::with_val(bits, random.pick(&[0, 1, -1, 2])),
            1 => Mpfr::with_val(bits, &radius * random.pick(&[1.0, -1.0, 0.5])),
            _ => random.number_between(bits, -2, 2),
        };
        let mut points =
            vec![radius.clone() + &midpoint, -radius.clone() + &midpoint, midpoint.clone()];
        if radius.is_zero() {
            points = vec![midpoint.clone()];
        } else if *midpoint.as_abs() <= radius {
            points.extend([0.0, -0.0].map(|zero| Mpfr::with_val(2, zero)));
        }
        (
            midpoint,
            if radius.is_zero() { Radius::ZERO } else { Radius::power_of_two(width.into()) },
            points,
        )
    });
    let centre = to_complex(&Mpc::from((re.0, im.0)));
    let points = (0..4).map(|_| Mpc::from((random.pick(&re.2), random.pick(&im.2)))).collect();
    (Complex::new(BigBall::new(centre.re, re.1), BigBall::new(centre.im, im.1)), points)
}

#[test]
fn images_hold_the_values_at_their_points() {
    let mut random = Random::new(67);
    for subject in FUNCTIONS.iter().chain(&OPERATIONS) {
        let mut finite = 0;
        for _ in 0..scaled(100) {
            let bits = random.pick(&[24, 64, 100]);
            let (balls, points): (Vec<_>, Vec<_>) =
                (0..subject.arity).map(|_| rectangle(&mut random, bits)).unzip();
            let image = (subject.image)(&balls, precision(bits));
            finite += usize::from(image.is_finite());
            for z in (0..4)
                .map(|index| Vec::from_iter(points.iter().map(|points| points[index].clone())))
            {
                let [low, high] = [Down, Up].map(|mode| subject.value(&z, bits + 60, mode));
                for (index, part) in [&image.re, &image.im].into_iter().enumerate() {
                    let bounds = [low[index].0.clone(), high[index].0.clone()];
                    let is_held = part.is_indeterminate()
                        || holds(&part.midpoint().to_mpfr(), part.radius(), &bounds);
                    assert!(
                        is_held,
                        "{} of {balls:?} is {image}, and misses that of {z:?}",
                        subject.name
                    );
                }
            }
        }
        assert!(finite > scaled(50), "{} gave {finite} finite rectangles", subject.name);
    }
}

#[test]
fn images_at_infinite_and_extreme_parts_meet_the_rounded_results() {
    let (p, huge) = (precision(64), Mpfr::with_val(24, 3) << ((1_i32 << 30) - 3));
    let sizes = [0.0, 1.0, f64::INFINITY].map(|x| Mpfr::with_val(24, x));
    let parts = Vec::from_iter(
        sizes.into_iter().chain([huge.clone().recip(), huge]).flat_map(|x| [-x.clone(), x]),
    );
    let points = Vec::from_iter(
        parts.iter().flat_map(|re| parts.iter().map(|im| Mpc::from((re.clone(), im.clone())))),
    );
    let mut random = Random::new(69);
    for subject in FUNCTIONS.iter().chain(&OPERATIONS) {
        for (first, radius) in
            points.iter().flat_map(|z| [Radius::ZERO, Radius::power_of_two(-2)].map(|it| (z, it)))
        {
            let z = &[first.clone(), random.pick(&points)][..subject.arity];
            let about =
                |x: BigFloat| if x.is_finite() { BigBall::new(x, radius) } else { x.into() };
            let image =
                (subject.image)(&Vec::from_iter(z.iter().map(|z| to_complex(z).map(about))), p);
            let [low, high] = [Round::Down, Round::Up].map(|mode| subject.ours(z, 24, mode).0);
            for (ball, low, high) in [(&image.re, low.re, high.re), (&image.im, low.im, high.im)] {
                assert!(
                    !(ball.upper(p) < low || ball.lower(p) > high),
                    "{} of {z:?} is {image:x}",
                    subject.name
                );
            }
        }
    }
    let far: Complex<Ball<2>> = "inf+[1 +/- 1]i".parse().unwrap();
    assert!(far.atan().re.overlaps(&Ball::new(Float::FRAC_PI_2, Radius::power_of_two(-120))));
}

#[test]
fn narrow_rectangles_stay_narrow() {
    let (mut random, p) = (Random::new(68), precision(128));
    for subject in FUNCTIONS.iter().chain(&OPERATIONS) {
        for _ in 0..scaled(20) {
            let mut next = |_| {
                let z = Mpc::with_val(
                    128,
                    (0.2 + random.between(0, 100) as f64 / 200.0, random.pick(&[-0.7, 0.6])),
                );
                to_complex(&z).map(|part| BigBall::new(part, Radius::power_of_two(-100)))
            };
            let image = (subject.image)(&Vec::from_iter((0..subject.arity).map(&mut next)), p);
            assert!(
                image.re.radius().max(image.im.radius()) < Radius::power_of_two(-95),
                "{}: {image}",
                subject.name
            );
        }
    }
}

#[test]
fn a_rectangle_that_meets_a_cut_holds_both_sides() {
    let ball = |text: &str| text.parse::<Complex<Ball<2>>>().unwrap();
    let point = |re: f64, im: f64| Complex::new(re, im).map(Float::<2>::from);
    for im in ["[0 +/- 0.125]", "[0.125 +/- 0.125]", "[-0.125 +/- 0.125]"] {
        let (z, turned) = (ball(&format!("-4+{im}i")), ball(&format!("{im}-4i")));
        for zero in [0.0, -0.0] {
            let (on_cut, on_turned) = (point(-4.0, zero), point(zero, -4.0));
            let near = |ball: Complex<Ball<2>>, value: Complex<Float<2>>| {
                assert!(
                    ball.is_finite()
                        && ball.overlaps(&value.map(|x| Ball::new(x, Radius::power_of_two(-120)))),
                    "{ball}"
                );
            };
            near(z.sqrt(), on_cut.sqrt());
            near(z.ln(), on_cut.ln());
            near(z.arg().into(), on_cut.arg().into());
            near(z.powf(ball("0.25")), on_cut.powf(point(0.25, 0.0)));
            near(z.acosh(), on_cut.acosh());
            near(z.atanh(), on_cut.atanh());
            near(turned.atan(), on_turned.atan());
            near(turned.asinh(), on_turned.asinh());
        }
    }
    // An exact zero lies on one side.
    assert!(!ball("[-4 +/- 0.5]+0i").sqrt().im.contains_zero());
    assert!(
        ball("[0 +/- 1]+[0 +/- 1]i").sqrt().is_finite()
            && ball("[0 +/- 1]+[0 +/- 1]i").ln().is_indeterminate()
    );
}

/// The upper end of the imaginary part is negative, but too small for a number.
#[test]
fn an_end_that_underflows_stays_on_its_side_of_a_cut() {
    let z: Complex<Ball<2>> =
        "-0x1p-1073741814+[-0x1.0000000001p-1073741814 +/- 0x1p-1073741814]i".parse().unwrap();
    assert!(z.ln().im.contains(&Float::from(-3)) && z.arg().contains(&Float::from(-3)));
}

#[test]
fn sized_rectangles_agree_with_those_of_any_precision() {
    let (mut random, p) = (Random::new(69), precision(128));
    for _ in 0..scaled(50) {
        let big = [(); 2].map(|()| rectangle(&mut random, 128).0);
        let [z, w] = big.each_ref().map(|z| z.clone().map(|part| part.to_ball::<2>()));
        for (name, sized) in [
            ("mul", z * w),
            ("div", z / w),
            ("sub", z - w),
            ("powf", z.powf(w)),
            ("tan", z.tan()),
            ("acos", z.acos()),
        ] {
            let expected = (ComplexSubject::named(name).image)(&big, p);
            assert!(
                sized.map(BigBall::from).overlaps(&expected)
                    && sized.is_finite() == expected.is_finite(),
                "{name}"
            );
        }
    }
}
