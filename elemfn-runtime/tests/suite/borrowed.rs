//! Calls on borrowed words give what `BigFloat` does.

use crate::oracle::inputs::{any_precision, argument};
use crate::oracle::{MODES, Random, ToMpfr, assert_same, precision, scaled, to_big};
use elemfn::borrowed::{Number, Place};
use elemfn::catalogue::Function;
use elemfn::{BigFloat, Parts, PartsError, Precision, Round};
use std::cmp::Ordering;

fn assert_holds(place: &Place, expected: &(BigFloat, Ordering), name: &str) {
    let found = BigFloat::from_parts(place.number().to_parts(), expected.0.precision()).unwrap();
    assert_same((found, place.side()), (expected.0.to_mpfr(), expected.1), || name.into());
}

/// Words that no result has.
fn room(p: Precision) -> Vec<u64> {
    vec![0x5555_5555_5555_5555; p.words()]
}

#[test]
fn each_result_has_the_precision_of_its_place() {
    let random = &mut Random::new(1);
    for function in Function::all() {
        for _ in 0..scaled(100) {
            let (bits, (mode, _)) = (any_precision(random), random.pick(&MODES));
            let second = [bits, bits.max(3) - 1, any_precision(random)];
            let precisions = [bits, random.pick(&second)].map(precision);
            let xs: Vec<_> =
                (0..function.arity()).map(|_| to_big(&argument(random, bits, bits))).collect();
            let mut words = precisions.map(room);
            let places = words.iter_mut().zip(precisions).map(|(words, p)| Place::new(words, p));
            let mut places: Vec<_> = places.take(function.result_count()).collect();
            function
                .round_into(&xs.iter().map(Number::from).collect::<Vec<_>>(), &mut places, mode)
                .unwrap();
            for (index, place) in places.iter().enumerate() {
                assert_holds(
                    place,
                    &function.round(&xs, precisions[index], mode).unwrap()[index],
                    function.name(),
                );
            }
        }
    }
}

#[test]
fn arithmetic_overwrites_its_place() {
    let random = &mut Random::new(2);
    for _ in 0..scaled(1000) {
        let (bits, (mode, _)) = (any_precision(random), random.pick(&MODES));
        let (p, [a, b, c]) =
            (precision(bits), [bits, bits, 70].map(|width| to_big(&argument(random, width, bits))));
        let ([x, y, z], mut words) = ([&a, &b, &c].map(Number::from), room(p));
        let mut place = Place::new(&mut words, p);
        macro_rules! check {
            ($($assign:ident($($operand:ident),+) = $expected:expr;)*) => {$(
                assert_eq!(place.$assign($($operand,)+ mode), place.side());
                assert_holds(&place, &$expected, stringify!($assign));
            )*};
        }
        check! {
            assign(z) = BigFloat::from_round(&c, p, mode);
            assign_add(x, y) = a.add(&b, p, mode);
            assign_sub(x, z) = a.sub(&c, p, mode);
            assign_mul(x, y) = a.mul(&b, p, mode);
            assign_div(x, y) = a.div(&b, p, mode);
            assign_sqrt(x) = a.sqrt(p, mode);
            assign_mul_add(x, y, z) = a.mul_add(&b, &c, p, mode);
        }
    }
}

#[test]
fn bad_parts_and_counts_are_refused() {
    let error = |exponent, significand: &[u64]| {
        Number::new(Parts::Normal { negative: false, exponent, significand }).unwrap_err()
    };
    assert_eq!(error(1 << 30, &[!0]), PartsError::Exponent);
    assert_eq!([error(0, &[]), error(0, &[!0, 1])], [PartsError::NotNormalized; 2]);
    assert_eq!(error(0, &vec![!0; (1 << 14) + 1]), PartsError::TooPrecise);

    let (x, mut words) = (BigFloat::from(1), [0]);
    let mut places = [Place::new(&mut words, precision(53))];
    let error =
        Function::named("sincos").unwrap().round_into(&[(&x).into()], &mut places, Round::Up);
    assert_eq!(error.unwrap_err().to_string(), "sincos takes 2 places, not 1");
}

#[test]
#[should_panic = "65 bits take 2 words, not 1"]
fn a_place_needs_the_words_of_its_precision() {
    Place::new(&mut [0], precision(65));
}
