//! Ball arithmetic, and chosen images. MPFR gives the values at their points.

use crate::oracle::inputs::argument;
use crate::oracle::{
    Random, ToMpfr, hex, holds, precision, root_by_mpfr, scaled, special_values, to_big, to_float,
};
use elemfn::{Ball, BigBall, Float, Radius};
use rug::Float as Mpfr;
use rug::float::Round::{Down, Up};

/// Points and bounds have this many bits, far more than the balls.
pub const FINE: u32 = 700;

pub fn random_ball(random: &mut Random, bits: u32) -> BigBall {
    let midpoint = match random.between(0, 9) {
        0 => Mpfr::new(bits),
        1..=5 => random.number_between(bits, -2, 2),
        _ => argument(random, bits, bits),
    };
    let (exponent, bits) = (i64::from(midpoint.get_exp().unwrap_or(0)), i64::from(bits));
    let scale = match random.between(0, 5) {
        0 => return to_big(&midpoint).into(),
        1 | 2 => exponent - bits + random.between(-10, 10),
        3 => exponent - random.between(0, bits),
        4 => exponent + random.between(-3, 1),
        _ => random.between(-5, 2),
    };
    let integer = if random.one_in(2) { 1 << 31 } else { random.word() >> 32 };
    BigBall::new(to_big(&midpoint), Radius::from_scaled(integer, scale - 32))
}

/// The ends, the midpoint, zero if it is inside, and a random point.
pub fn points(random: &mut Random, ball: &BigBall) -> Vec<Mpfr> {
    let midpoint = ball.midpoint().to_mpfr();
    let Some((integer @ 1.., scale)) = ball.radius().to_scaled() else { return vec![midpoint] };
    let radius = Mpfr::with_val(FINE, integer) << scale as i32;
    if radius.get_exp() <= Some(-crate::oracle::MAX_EXPONENT) {
        return vec![midpoint];
    }
    let offset = radius.clone() * random.number(20, 0);
    let inward = if offset > 0 { Down } else { Up };
    let zero = (midpoint.clone().abs() <= radius).then(|| Mpfr::new(2));
    [(-radius.clone(), Up), (radius, Down), (offset, inward)]
        .map(|(offset, mode)| Mpfr::with_val_round(FINE, &midpoint + &offset, mode).0 + 0)
        .into_iter()
        .chain(zero)
        .chain([midpoint])
        .filter(|x: &Mpfr| x.is_finite())
        .map(|x| if x.is_zero() { x.abs() } else { x })
        .collect()
}

pub fn assert_holds(ball: &BigBall, bounds: &[Mpfr; 2], case: impl Fn() -> String) {
    let midpoint = ball.midpoint().to_mpfr();
    assert!(
        holds(&midpoint, ball.radius(), bounds),
        "{}: {ball:x} misses {}",
        case(),
        hex(&bounds[0])
    );
}

#[test]
fn arithmetic_holds_the_results_at_its_points() {
    let mut random = Random::new(21);
    for _ in 0..scaled(1000) {
        let [bits, a_bits, b_bits] = [(); 3].map(|()| random.pick(&[2, 53, 64, 128, 330]));
        let (a, b, p) =
            (random_ball(&mut random, a_bits), random_ball(&mut random, b_bits), precision(bits));
        let results = [
            a.add(&b, p),
            a.sub(&b, p),
            a.mul(&b, p),
            a.div(&b, p),
            a.sqrt(p),
            a.abs(),
            a.hull(&b, p),
            -&a,
        ];
        assert_eq!(
            results[3].is_indeterminate() || results[3].is_exact() && !results[3].is_finite(),
            b.contains_zero()
        );
        for x in points(&mut random, &a) {
            assert!(
                a.contains(&to_big(&x)) && a.lower(p).to_mpfr() <= x && a.upper(p).to_mpfr() >= x
            );
            for y in points(&mut random, &b) {
                if b.contains(&to_big(&x)) {
                    assert!(a.intersection(&b, p).unwrap().contains(&to_big(&x)));
                }
                let [low, high] = [Down, Up].map(|mode| {
                    [
                        Mpfr::with_val_round(FINE, &x + &y, mode).0,
                        Mpfr::with_val_round(FINE, &x - &y, mode).0,
                        Mpfr::with_val_round(FINE, &x * &y, mode).0,
                        Mpfr::with_val_round(FINE, &x / &y, mode).0,
                        root_by_mpfr(&x, FINE, mode).0,
                        x.clone().abs(),
                        y.clone(),
                        -x.clone(),
                    ]
                });
                for (i, bounds) in low.into_iter().zip(high).enumerate() {
                    // Elsewhere an indeterminate ball misses.
                    let leaves_domain =
                        i == 3 && b.contains_zero() || i == 4 && a.lower(p).to_mpfr() < 0;
                    if !(leaves_domain && results[i].is_indeterminate() || i == 3 && y.is_zero()) {
                        assert_holds(&results[i], &bounds.into(), || {
                            format!("operation {i} of {a:x} {b:x}")
                        });
                    }
                }
            }
        }
    }
}

#[test]
fn fixed_and_big_balls_agree() {
    let mut random = Random::new(22);
    let p = Float::<2>::PRECISION;
    for _ in 0..scaled(300) {
        let (a, b) = (random_ball(&mut random, 128), random_ball(&mut random, 128));
        let (x, y) = (a.to_ball::<2>(), b.to_ball::<2>());
        for (fixed, big) in [
            (x + y, a.add(&b, p)),
            (x - y, a.sub(&b, p)),
            (-x.abs(), -a.abs()),
            (x.hull(&y), a.hull(&b, p)),
        ] {
            assert_eq!(format!("{fixed:x}"), format!("{big:x}"));
        }
        // The shortcuts for narrow balls round their radii in another way.
        for (fixed, big) in [(x * y, a.mul(&b, p)), (x / y, a.div(&b, p))] {
            let [least, most] = [Ord::min, Ord::max].map(|end| end(fixed.radius(), big.radius()));
            assert_eq!(format!("{:x}", fixed.midpoint()), format!("{:x}", big.midpoint()));
            assert!(most <= least + least * Radius::power_of_two(-26), "{fixed:x} {big:x}");
        }
        for (fixed, big) in [
            (x.sqrt(), a.sqrt(p)),
            (x.tan(), a.tan(p)),
            (x.powf(y), a.powf(&b, p)),
            (x.powi(-3), a.powi(-3, p)),
        ] {
            assert!(BigBall::from(fixed).overlaps(&big));
        }
        assert!(x.resize::<1>().resize::<2>().contains_ball(&x));
    }
}

#[test]
fn radii_round_up() {
    let mut random = Random::new(23);
    let value = |radius: Radius| {
        let (integer, scale) = radius.to_scaled().unwrap();
        Mpfr::with_val(64, integer) << scale as i32
    };
    for _ in 0..scaled(3000) {
        let [a, b] = [(); 2].map(|()| {
            let (integer, scale) = (random.words(1)[0], random.between(-40, 40));
            let radius = Radius::from_scaled(integer, scale);
            assert_eq!(value(radius), Mpfr::with_val_round(32, integer, Up).0 << scale as i32);
            radius
        });
        let (x, y) = (value(a), value(b));
        assert_eq!(value(a + b), Mpfr::with_val_round(32, &x + &y, Up).0);
        assert_eq!(value(a * b), Mpfr::with_val_round(32, &x * &y, Up).0);
        assert_eq!(a.partial_cmp(&b), x.partial_cmp(&y));
        assert_eq!(a + Radius::INFINITE, Radius::INFINITE);
    }
    let huge = Radius::power_of_two(i64::MAX);
    assert!(!(huge * huge).is_finite() && !Radius::power_of_two(i64::MIN).is_zero());
}

fn ball(text: &str) -> Ball<2> {
    text.parse().unwrap()
}

pub fn between(low: f64, high: f64) -> Ball<2> {
    Ball::from_endpoints(low.into(), high.into())
}

#[test]
fn wide_balls_give_tight_results() {
    let within = |ball: Ball<2>, low: f64, high: f64| {
        assert!(
            between(low - 1e-8, high + 1e-8).contains_ball(&ball),
            "{ball:?} exceeds {low}, {high}"
        );
    };
    for wide in ["[0 +/- 100]", "[1.5 +/- 0.5]", "[1e300 +/- 1e299]", "[0 +/- inf]", "[3 +/- 1]"] {
        within(ball(wide).sin(), -1.0, 1.0);
        within(ball(wide).cos(), -1.0, 1.0);
        within(ball(wide).tanh(), -1.0, 1.0);
        within(ball(wide).atan(), -1.571, 1.571);
    }
    within(between(-1.5, 1.5).cos(), 0.070_737, 1.0);
    within(between(0.1, 3.0).sin(), 0.099_833, 1.0);
    within(between(0.25, 1.25).cos_pi(), -1.0, 0.5_f64.sqrt());
    within(ball("[0 +/- 0.01]").cos(), 0.99994, 1.0);
    within(between(-1.5, 1.5).tan(), -14.11, 14.11);
    within(between(-1.0, 0.1).powi(2).sqrt(), 0.0, 1.0);
    within(between(-1.0, 1.0).acos(), 0.0, 3.1417);
    within(between(1.0, 2.0).atan2(between(-1.0, 1.0)), 0.785, 2.357);
    assert!(between(-1.0, 0.0).atan2(ball("-1")).contains_ball(&between(-3.1414, 3.1414)));
    assert!(ball("[0x1p+1000 +/- 0x1p-9]").tan().is_finite());
    assert!((ball("1") / ball("[0x1.00000000001p0 +/- 1]")).contains(&Float::from(1_u64 << 44)));
}

#[test]
fn a_ball_that_leaves_the_domain_is_indeterminate() {
    let results = [
        between(-1e-30, 1.0).sqrt(),
        between(0.0, 1.0).ln(),
        between(-2.0, 0.0).ln_1p(),
        between(0.5, 1.5).asin(),
        between(0.5, 1.5).acosh(),
        between(0.0, 1.0).atanh(),
        between(1.5, 1.6).tan(),
        between(1.0, 5.0).tan(),
        between(0.25, 0.5).tan_pi(),
        between(0.0, 1.0).rsqrt(),
        between(-1.0, 1.0).powi(-2),
        ball("-2").powf(between(2.0, 4.0)),
        ball("1") / between(0.0, 1.0),
        ball("inf") * between(-1.0, 2.0),
        ball("NaN").exp() + ball("1"),
        ball("NaN").powi(0),
    ];
    for (i, result) in results.iter().enumerate() {
        assert!(result.is_indeterminate() && result.contains(&Float::NAN), "{i}: {result:?}");
        assert!(result.lower().is_nan() && result.round::<1>(elemfn::Round::Up).is_none());
    }
    assert_eq!(format!("{:x}", ball("[1e10 +/- 1]").exp()), format!("{:x}", ball("[0 +/- inf]")));
}

#[test]
fn only_a_zero_radius_is_exact() {
    assert!(ball("[1 +/- 0]").is_exact() && !ball("[1 +/- 1e-999999999999]").is_exact());
}

#[test]
fn containment_and_overlap_are_exact() {
    let unit = between(-1.0, 1.0);
    assert!(unit.contains(&Float::ONE) && !unit.contains(&Float::ONE.next_up()));
    assert!(unit.contains_ball(&unit) && !unit.contains_ball(&ball("[0x1p-1000000000 +/- 1]")));
    assert!(
        unit.overlaps(&ball("[2 +/- 1]"))
            && !ball("[-0x1p-999999 +/- 1]").overlaps(&ball("[2 +/- 1]"))
    );
    assert!(unit.overlaps(&ball("[1 +/- 0x1p-999999]")) && unit.intersection(&ball("3")).is_none());
    let line = ball("[0 +/- inf]");
    for x in special_values(128) {
        let float = to_float(&x);
        assert_eq!(line.contains(&float), x.is_finite());
        assert!(Ball::from(float).contains(&float));
    }
}

#[test]
fn text_gives_a_ball_around_its_exact_value() {
    for text in
        ["0.1", "-1e-300", "3", "1e-323228497", "2e-323228497", "1e-999999999", "1e999999999"]
    {
        let bounds =
            [Down, Up].map(|mode| Mpfr::with_val_round(FINE, Mpfr::parse(text).unwrap(), mode).0);
        let parsed = BigBall::parse(text, precision(53)).unwrap();
        assert_holds(&parsed, &bounds, || text.into());
        assert_eq!(parsed.is_exact(), text == "3");
    }
    let third = ball("1") / ball("3");
    for text in [format!("{third}"), format!("{third:.5}"), format!("{third:x}")] {
        assert!(ball(&text).contains_ball(&third), "{text}");
    }
    assert!("[1 +/- x]".parse::<Ball<1>>().is_err() && BigBall::parse("[1", precision(9)).is_err());
}
