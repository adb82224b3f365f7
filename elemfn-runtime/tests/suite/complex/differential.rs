//! Random and aimed arguments, near ties and special values.

use super::reference::{ComplexSubject, FUNCTIONS, OPERATIONS, argument, with_complex_functions};
use crate::oracle::{MODES, Random, ToMpfr, scaled, to_big, to_float};
use elemfn::complex::Complex;
use elemfn::{BigFloat, Float, Round};
use rug::float::Round::Nearest;
use rug::{Complex as Mpc, Float as Mpfr};
use std::cmp::Ordering;

/// Compares every mode, and lists all that differ.
pub fn check_all(cases: impl IntoIterator<Item = (&'static ComplexSubject, Vec<Mpc>, u32)>) {
    let (mut differences, mut count) = (Vec::new(), 0);
    for (subject, z, bits) in cases.into_iter().filter(|(subject, z, _)| subject.suits_mpc(z)) {
        let compare = |(mode, mpc_mode)| {
            let theirs = subject.value(&z, bits, mpc_mode);
            subject
                .compare(&z, subject.ours(&z, bits, mode), &theirs)
                .map_err(|text| format!("{mode:?}: {text}"))
        };
        differences.extend(MODES.into_iter().try_for_each(compare).err());
        count += 1;
    }
    assert!(
        count > 0 && differences.is_empty(),
        "{} of {count}:\n{}",
        differences.len(),
        differences.join("\n")
    );
}

fn subjects() -> impl Iterator<Item = &'static ComplexSubject> {
    FUNCTIONS.iter().chain(&OPERATIONS)
}

#[test]
fn any_precisions_agree_with_mpc() {
    let mut random = Random::new(60);
    check_all(subjects().flat_map(|subject| (0..scaled(250)).map(move |_| subject)).map(
        |subject| {
            let bits = match random.between(0, 19) {
                0 => random.pick(&[448, 1024, 1100]),
                _ => random.pick(&[2, 5, 24, 53, 64, 113, 128, 190, 256, 300]),
            };
            let width = if random.one_in(4) { random.pick(&[4, 64, 200]) } else { bits.min(400) };
            (subject, (0..subject.arity).map(|_| argument(&mut random, width)).collect(), bits)
        },
    ));
}

#[test]
fn precisions_past_the_kernels_agree_with_mpc() {
    let mut random = Random::new(61);
    let mut next = |_| Mpc::from((random.number(300, 1), random.number(300, 0)));
    check_all(
        subjects().map(|subject| (subject, (0..subject.arity).map(&mut next).collect(), 4700)),
    );
}

/// The inverse of a short value, rounded to many bits, has a value that near to it in both parts.
#[test]
fn near_ties_agree_with_mpc() {
    let mut random = Random::new(62);
    let pairs = [
        ("exp", "ln"),
        ("sin", "asin"),
        ("cos", "acos"),
        ("tan", "atan"),
        ("sinh", "asinh"),
        ("cosh", "acosh"),
        ("tanh", "atanh"),
        ("exp_m1", "ln_1p"),
    ];
    let mut cases = Vec::new();
    for (name, inverse) in pairs
        .into_iter()
        .flat_map(|(a, b)| [(a, b), (b, a)])
        .chain([("sqrt", "mul"), ("powf", "sqrt")])
    {
        for (bits, depth) in
            [24, 64, 128].into_iter().flat_map(|bits| [8, 20, 70, 400].map(|depth| (bits, depth)))
        {
            let tie =
                Mpc::from((random.number(bits + 1, 0).abs(), random.number(bits + 1, 0).abs()));
            let [(re, _), (im, _)] =
                ComplexSubject::named(inverse).value(&[tie.clone(), tie], bits + depth, Nearest);
            let subject = ComplexSubject::named(name);
            cases.push((
                subject,
                [Mpc::from((re, im)), Mpc::with_val(2, 2)][..subject.arity].to_vec(),
                bits,
            ));
        }
    }
    check_all(cases);
}

fn grid(parts: &[f64]) -> Vec<Mpc> {
    let signed = Vec::from_iter(parts.iter().flat_map(|&x| [x, -x]).chain([f64::NAN]));
    signed
        .iter()
        .flat_map(|&re| signed.iter().map(move |&im| Mpc::with_val(53, (re, im))))
        .collect()
}

#[test]
fn special_values_axes_and_cuts_follow_mpc() {
    let values = grid(&[0.0, 0.5, 1.0, 2.0, 4.0, f64::INFINITY]);
    let unary = FUNCTIONS.iter().filter(|subject| subject.arity == 1);
    check_all(unary.flat_map(|subject| values.iter().map(move |z| (subject, vec![z.clone()], 53))));
}

#[test]
fn special_values_of_two_arguments_follow_mpc() {
    let (bases, others) =
        (grid(&[0.0, 0.25, 1.0, 4.0, f64::INFINITY]), grid(&[0.0, 0.5, 3.0, f64::INFINITY]));
    let pairs = || bases.iter().flat_map(|z| others.iter().map(|w| vec![z.clone(), w.clone()]));
    check_all(
        subjects()
            .filter(|subject| subject.arity == 2)
            .flat_map(|subject| pairs().map(move |z| (subject, z, 20))),
    );
}

#[test]
fn exact_powers_agree_with_mpc() {
    let (mut random, pow) = (Random::new(63), ComplexSubject::named("powf"));
    check_all((0..scaled(400)).map(|_| {
        let root = Mpc::with_val(400, (random.between(-3, 3), random.between(-3, 3)))
            << random.between(-3, 3) as i32;
        let squarings = random.between(0, 3) as u32;
        let z = (0..squarings).fold(root, |z, _| z.square());
        let w =
            Mpc::with_val(20, random.between(-9, 9)) >> (squarings + u32::from(random.one_in(4)));
        (pow, vec![z, w], random.pick(&[3, 24, 64]))
    }));
}

type Sized<const N: usize> = fn(&[Complex<Float<N>>], Round) -> (Complex<Float<N>>, [Ordering; 2]);

/// `Float<N>` has first tries and kernels of its own.
fn check_size<const N: usize>() {
    macro_rules! calls {
        ($($type:tt $method:ident $round:ident [$($i:literal)?] $(|$z:ident| $value:expr)?;)*) => {
            Vec::from([$((stringify!($method), (|z, mode| z[0].$round($(z[$i],)? mode)) as Sized<N>)),*])
        };
    }
    let operations = calls! { _ add add_round [1]; _ sub sub_round [1]; _ mul mul_round [1]; _ div div_round [1]; };
    let (mut random, bits) = (Random::new(64), 64 * N as u32);
    for (name, call) in [with_complex_functions!(calls), operations].concat() {
        let subject = ComplexSubject::named(name);
        for _ in 0..scaled(4 + 60 / N) {
            let z: Vec<_> = (0..subject.arity).map(|_| argument(&mut random, bits)).collect();
            let sized =
                Vec::from_iter(z.iter().map(|z| Complex::new(z.real(), z.imag()).map(to_float)));
            let (mode, _) = random.pick(&MODES);
            let (big, sides) = subject.ours(&z, bits, mode);
            let expected = [(big.re.to_mpfr(), sides[0]), (big.im.to_mpfr(), sides[1])];
            subject.compare(&z, call(&sized, mode), &expected).unwrap();
        }
    }
}

#[test]
fn sized_numbers_agree_with_those_of_any_precision() {
    check_size::<1>();
    check_size::<4>();
    check_size::<11>();
    check_size::<32>();
}

#[test]
fn real_operands_and_polar_forms_agree_with_mpc() {
    let (mut random, p) = (Random::new(65), Float::<2>::PRECISION);
    let specials = grid(&[0.0, 2.0, f64::INFINITY]);
    for index in 0..scaled(1500) {
        let z = Mpc::with_val(
            128,
            if index < 1000 { random.pick(&specials) } else { argument(&mut random, 128) },
        );
        let other =
            if random.one_in(2) { random.pick(&specials) } else { argument(&mut random, 128) };
        let x = Mpfr::with_val(128, other.real());
        let (ours, real) = (Complex::new(z.real(), z.imag()).map(to_float::<2>), to_float::<2>(&x));
        let same = |found: Complex<Float<2>>, expected: Mpc| {
            let expected =
                [expected.real(), expected.imag()].map(|part| (part.clone(), Ordering::Equal));
            ComplexSubject::named("div")
                .compare(&[z.clone(), x.clone().into()], (found, [Ordering::Equal; 2]), &expected)
                .unwrap();
        };
        same(ours + real, z.clone() + &x);
        same(real - ours, Mpc::with_val(128, &x - &z));
        same(real * ours, z.clone() * &x);
        same(ours / real, z.clone() / &x);
        same(real / ours, Mpc::with_val(128, &x / &z));
        let [abs, arg, norm] = [
            Mpfr::with_val(128, z.abs_ref()),
            Mpfr::with_val(128, z.arg_ref()),
            Mpfr::with_val(128, z.norm_ref()),
        ];
        same(Complex::new(ours.abs(), ours.arg()), Mpc::from((abs, arg)));
        same(ours.norm().into(), norm.into());
        if x.is_normal() && z.imag().is_normal() {
            let (sin, cos) = Mpfr::with_val(3000, z.imag()).sin_cos(Mpfr::new(3000));
            same(
                Complex::<Float<2>>::from_polar(real, ours.im),
                Mpc::with_val(128, (cos * &x, sin * &x)),
            );
            let (big, _) =
                Complex::<BigFloat>::from_polar(&to_big(&x), &to_big(z.imag()), p, Round::Nearest);
            assert_eq!(big, Complex::<Float<2>>::from_polar(real, ours.im).map(BigFloat::from));
        }
    }
}
