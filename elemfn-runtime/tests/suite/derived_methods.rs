//! `midpoint`, `div_euclid`, the conversions of angles, and `log`.

use crate::oracle::{MAX_EXPONENT, Random, ToMpfr, assert_value, scaled, special_values, to_float};
use elemfn::Float;
use rug::Float as Mpfr;
use rug::float::{Constant, Round::Down, Round::Up};

fn check<const N: usize>(count: usize) {
    let (mut random, bits) = (Random::new(N as u64), 64 * N as u32);
    let (wide, narrow) =
        (|x: &Mpfr| Mpfr::with_val(4 * bits + 200, x), |x| Mpfr::with_val(bits, x));
    let pi = Mpfr::with_val(4 * bits, Constant::Pi);
    for _ in 0..scaled(count) {
        let reach = random.pick(&[2, bits as i32]);
        let [a, b] = [(); 2].map(|()| random.number_between(bits, -reach, reach));
        let (x, y) = (to_float::<N>(&a), to_float::<N>(&b));

        // Moved to the ends of the range, the sum overflows or the result underflows.
        let half_sum: Mpfr = narrow((wide(&a) + &b) / 2);
        assert_value(x.midpoint(y), &half_sum);
        for shift in [MAX_EXPONENT - reach, reach - MAX_EXPONENT] {
            let expected = (wide(&a) + &b) << (shift - 1);
            assert_value(x.scale(shift.into()).midpoint(y.scale(shift.into())), &narrow(expected));
        }

        let quotient = wide(&a) / &b;
        let mode = if b < 0 { Up } else { Down };
        let integer = Mpfr::with_val(quotient.prec(), quotient.to_integer_round(mode).unwrap().0);
        let is_exact = integer.get_exp() <= Some(bits as i32);
        assert_eq!(x.div_euclid(y).to_mpfr(), narrow(if is_exact { integer } else { quotient }));

        for (ours, truth) in
            [(x.to_degrees(), wide(&a) * 180 / &pi), (x.to_radians(), wide(&a) * &pi / 180)]
        {
            let truth: Mpfr = truth;
            let ulps =
                (ours.to_mpfr() - wide(&truth)).abs() << (bits as i32 - truth.get_exp().unwrap());
            assert!(ulps - 0.5 < 2_f64.powi(-62), "the angle {x:x}");
        }

        let logarithm = wide(&a).abs().ln() / wide(&b).abs().ln();
        assert_value(x.abs().log(y.abs()), &narrow(logarithm));
    }
}

#[test]
fn random_arguments_agree_with_mpfr() {
    check::<1>(500);
    check::<4>(200);
    check::<72>(3);
}

#[test]
fn special_values_behave_as_in_f64() {
    let values = special_values(64).into_iter().map(|x| x.to_f64()).chain([7.0, -7.0, 0.5]);
    for (a, b) in values.clone().flat_map(|a| values.clone().map(move |b| (a, b))) {
        let (x, y) = (Float::<1>::from(a), Float::from(b));
        for (ours, theirs) in [
            (x.midpoint(y), a.midpoint(b)),
            (x.div_euclid(y), a.div_euclid(b)),
            (x.to_degrees().to_radians(), a),
        ] {
            assert_eq!(ours.to_f64().to_string(), theirs.to_string(), "at {a}, {b}");
        }
        assert_eq!(format!("{:.9}", x.log(y)), format!("{:.9}", a.log(b)), "at {a}, {b}");
    }
}

#[test]
fn exact_logarithms_are_exact() {
    let log = |x: u64, base: u64| Float::<2>::from(x).log(base.into());
    assert_eq!([log(1000, 10), log(243, 81), log(7, 7)], [3.0, 1.25, 1.0].map(Float::from));
    assert_eq!(
        [log(3, 3_u64.pow(32)), log(5_u64.pow(27), 625), log(8, 1 << 16)],
        [0.03125, 6.75, 0.1875].map(Float::from)
    );
    assert_eq!(log(9, 27), Float::from(2) / Float::from(3));
    assert_eq!(Float::<1>::MIN_POSITIVE.log(0.5.into()), Float::from(1 << 30));
}
