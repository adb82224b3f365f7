//! Exact results, and arguments that MPC cannot take.

use super::reference::{ComplexSubject, FUNCTIONS};
use crate::oracle::{MODES, Random, ToMpfr, scaled};
use elemfn::complex::Complex;
use elemfn::{Float, Round};
use rug::{Complex as Mpc, Float as Mpfr};
use std::cmp::Ordering::{Equal, Greater, Less};

fn number(text: &str) -> Complex<Float<4>> {
    text.parse().unwrap()
}

#[test]
fn plain_formulas_would_fail_here() {
    assert_eq!(number("1e9").tanh(), Complex::ONE);
    assert_eq!(format!("{:.7}", number("-1e40").asinh()), "-92.7965509+0.0000000i");
    assert_eq!(format!("{:.7}", number("-1e40+i").asin()), "-1.5707963+92.7965509i");
    let (value, sides) = number("1e20+i").tanh_round(Round::Down);
    assert_eq!((value, sides), (Complex::ONE, [Less, Less]));
    assert_eq!(
        number("0x1p1073741822+0x1p1073741822i") / number("0x1p1073741821+0x1p1073741821i"),
        number("2")
    );
}

/// MPC 1.4.1 does not return from the first. In each, `1 + z²` has the modulus of a short fraction.
#[test]
fn inverse_sines_return_where_mpc_does_not() {
    assert_eq!(
        format!("{:.19}", number("0.75+1.25i").asinh()),
        "1.0317185344477802734+0.9117382909684876364i"
    );
    let points = [(1.25, 0.75), (2.125, 1.875), (4.0625, 3.9375)]
        .into_iter()
        .flat_map(|(a, b)| [(a, b), (b, a), (-a, b), (b, -a)]);
    let names = ["asin", "asinh", "acos", "acosh"].map(ComplexSubject::named);
    super::differential::check_all(
        points.flat_map(|z| names.map(|subject| (subject, vec![Mpc::with_val(53, z)], 113))),
    );
}

/// MPC 1.4.1 is wrong in these, so exact arithmetic judges them.
#[test]
fn roots_round_in_the_direction_asked() {
    for (re, im) in [(0.5, 0.5), (-3.0, -0.0), (-2.0, 3.0), (1e40, -1.0), (-1.0, 1e-40)] {
        let z = Complex::new(re, im).map(Float::<2>::from);
        let [low, high] = [Round::Down, Round::Up].map(|mode| z.sqrt_round(mode).0);
        let [re, im] = [re, im].map(|part| Mpfr::with_val(4000, part));
        // The true parts are the roots of 4t²(t² ∓ re) - im², which rises with |t| there.
        let excess = |t: Float<2>, sign: i8| {
            let square = Mpfr::with_val(4000, t.to_mpfr()).square();
            (square.clone() - re.clone() * sign) * square * 4_u8 - im.clone().square()
        };
        for (low, high, sign) in [(low.re, high.re, 1), (low.im, high.im, -1)] {
            let [below, above] = [low, high].map(|t| excess(t, sign));
            assert!(
                low.is_zero() && high.is_zero() || high == low.next_up() && below * above < 0,
                "{z}"
            );
        }
    }
}

/// MPC 1.4.1 takes the real part for 1 here, and gives y²/2.
#[test]
fn a_logarithm_beside_the_unit_circle_uses_every_bit() {
    let (y, p) = (Float::<4>::ONE.scale(-40), crate::oracle::precision(24));
    let z = Complex::new(Float::ONE - y * y.scale(-1), y).map(elemfn::BigFloat::from);
    // The square of the modulus is 1 + y⁴/4.
    assert_eq!(z.ln(p, Round::Nearest).0.re.to_f64(), 0.5_f64.powi(163));
}

#[test]
fn exact_results_are_told() {
    let exact = |text| (number(text), [Equal; 2]);
    assert_eq!(number("3+4i").sqrt_round(Round::Up), exact("2+i"));
    assert_eq!(number("-7+24i").powf_round(number("0.25"), Round::Up), exact("2+i"));
    assert_eq!(number("-4").powf_round(number("0.75"), Round::Up), exact("-2+2i"));
    assert_eq!(number("i").powf_round(number("0x1.8p1000000"), Round::Up), exact("1"));
    assert_eq!(number("1+i").powi_round(2_000_000_002, Round::Up), exact("0x1p1000000001i"));
    assert_eq!(number("0x1p-1073741824").powf_round(number("0x1p-30"), Round::Up), exact("0.5"));
    assert_eq!(number("-5+10i").div_round(number("3+4i"), Round::Up), exact("1+2i"));
    let (log, [re, im]) = number("1+3i").log10_round(Round::Up);
    assert_eq!((log.re, re, im), (Float::from(0.5), Equal, Greater));
}

/// Here the angle alone has more bits than the last try.
#[test]
fn what_needs_too_much_precision_is_nan() {
    assert!(number("3+4i").powf(number("0x1p100000i")).is_nan());
    assert!(number("1+0x1p1048576i").exp().is_nan() && number("0x1p1048576").sin().is_nan());
    assert!(number("3+4i").powf(number("0x1p5000")).re.is_infinite());
}

/// Where parts are short numbers times `2^(gap × order)`, all large gaps give the same digits and sides,
/// and exponents in proportion. MPC confirms two gaps that it can take.
#[test]
fn parts_may_differ_by_any_exponent() {
    const NEAR: [i32; 2] = [256, 320];
    let mut random = Random::new(66);
    let mut count = 0;
    for subject in
        FUNCTIONS.iter().chain([ComplexSubject::named("div"), ComplexSubject::named("mul")])
    {
        for _ in 0..scaled(60) {
            let shapes: Vec<(f64, i32)> = (0..2 * subject.arity)
                .map(|_| {
                    (
                        random.pick(&[1.0, 1.0, 0.5, 2.0, 3.0, 4.0, 1.25, 0.75, 4.5, 10.0])
                            * random.pick(&[1.0, -1.0]),
                        random.pick(&[0, 0, -1, -1, -2, 1]),
                    )
                })
                .collect();
            let at = |gap: i32| {
                let part = |&(size, order): &(f64, i32)| Mpfr::with_val(24, size) << (gap * order);
                Vec::from_iter(shapes.chunks(2).map(|z| Mpc::from((part(&z[0]), part(&z[1])))))
            };
            if !subject.suits_mpc(&at(NEAR[1])) {
                continue;
            }
            let (mode, mpc_mode) = random.pick(&MODES);
            let [first, second] = NEAR.map(|gap| subject.value(&at(gap), 24, mpc_mode));
            subject.compare(&at(NEAR[0]), subject.ours(&at(NEAR[0]), 24, mode), &first).unwrap();
            let far = 1 << if shapes.iter().all(|shape| shape.1 >= -1) { 28 } else { 26 };
            let (value, sides) = subject.ours(&at(far), 24, mode);
            for (index, part) in [value.re, value.im].into_iter().enumerate() {
                let ((near, side), (next, _)) = (&first[index], &second[index]);
                let step = next.get_exp().zip(near.get_exp()).map_or(0, |(next, near)| next - near);
                let shift =
                    i64::from(step) * i64::from(far - NEAR[0]) / i64::from(NEAR[1] - NEAR[0]);
                assert!(!part.is_nan(), "{} of {shapes:?}", subject.name);
                // A part with the logarithm of the gap in it does not scale.
                if near.clone() << step == *next && step % 32 == 0 && shift.abs() < 1_000_000_000 {
                    assert_eq!(
                        (part.to_mpfr(), sides[index]),
                        (near.clone() << shift as i32, *side),
                        "{} of {shapes:?}",
                        subject.name
                    );
                    count += 1;
                }
            }
        }
    }
    assert!(count > scaled(1000), "{count}");
}

#[test]
fn a_gap_of_a_billion_is_decided() {
    let tiny = Float::<4>::ONE.scale(-1_000_000_000);
    let (root, sides) = Complex::new(Float::from(4), tiny).sqrt_round(Round::Up);
    assert_eq!(
        (root, sides),
        (Complex::new(Float::from(2).next_up(), tiny.scale(-2)), [Greater; 2])
    );
    // The real part of exp(y²/2 + iy) is 1 - y⁴/12.
    let y = Float::<4>::ONE.scale(-500_000_000);
    assert_eq!(Complex::new(tiny.scale(-1), y).exp_round(Round::Down).0.re, Float::ONE.next_down());
    // That of log(1 + iy) is y²/2 - y⁴/4.
    assert_eq!(Complex::new(Float::ONE, y).ln_round(Round::Down).0.re, tiny.scale(-1).next_down());
    assert_eq!(Complex::new(Float::ONE, tiny).ln_round(Round::Up).0.re, Float::MIN_POSITIVE);
}
