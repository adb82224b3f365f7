//! The list at run time, against the tests' own list and the methods.

use super::subjects::{SUBJECTS, subject};
use crate::oracle::inputs::{any_precision, argument};
use crate::oracle::{
    MODES, Random, ToMpfr, assert_same, holds, is_tight, precision, root_by_mpfr, scaled, to_big,
};
use elemfn::catalogue::Function;
use elemfn::{BigBall, BigFloat, Radius, Round};
use rug::Float as Mpfr;
use rug::float::Round::{Down, Up};
use std::cmp::Ordering;
use std::collections::BTreeSet;

/// MPFR's result number `index` of a function.
fn reference(
    name: &str,
    index: usize,
    x: &[Mpfr],
    bits: u32,
    mode: rug::float::Round,
) -> (Mpfr, Ordering) {
    match name {
        "sqrt" => root_by_mpfr(&x[0], bits, mode),
        "sincos" => subject(["sin", "cos"][index]).value(x, bits, mode),
        _ => {
            let subject = SUBJECTS.iter().find(|subject| subject.called == name);
            subject
                .unwrap_or_else(|| panic!("{name} needs a line in function_list.rs"))
                .value(x, bits, mode)
        }
    }
}

#[test]
fn every_function_has_a_reference_and_agrees_with_it() {
    let mut random = Random::new(30);
    for function in Function::all() {
        for _ in 0..scaled(40) {
            let bits = any_precision(&mut random);
            let x: Vec<_> =
                (0..function.arity()).map(|_| argument(&mut random, bits, bits)).collect();
            if x[0].get_exp() > Some(1 << 20) {
                continue;
            }
            let (big, p): (Vec<_>, _) = (x.iter().map(to_big).collect(), precision(bits));
            let expected = |index, bits, mode| reference(function.name(), index, &x, bits, mode);
            let case = || format!("{function:?} of {big:x?}");
            for (mode, mpfr_mode) in MODES {
                let results = function.round(&big, p, mode).unwrap();
                assert_eq!(results.len(), function.result_count());
                for (index, result) in results.into_iter().enumerate() {
                    assert_same(result, expected(index, bits, mpfr_mode), case);
                }
            }
            let exact: Vec<_> = big.iter().cloned().map(BigBall::from).collect();
            for balls in [function.eval(&big, p).unwrap(), function.image(&exact, p).unwrap()] {
                assert_eq!(balls.len(), function.result_count());
                for (index, ball) in balls.iter().enumerate() {
                    let bounds = [Down, Up].map(|mode| expected(index, bits + 128, mode).0);
                    let (midpoint, radius) = (ball.midpoint().to_mpfr(), ball.radius());
                    assert!(holds(&midpoint, radius, &bounds), "{}", case());
                    assert!(is_tight(&midpoint, radius, &bounds, bits), "{}", case());
                }
            }
        }
    }
}

#[test]
fn every_reference_is_listed_once_under_its_name() {
    for subject in SUBJECTS {
        let function = Function::named(&subject.called.to_uppercase()).unwrap();
        assert_eq!((function.name(), function.arity()), (subject.called, subject.arity));
    }
    let names =
        Function::all().iter().flat_map(|it| it.aliases().iter().copied().chain([it.name()]));
    assert_eq!(names.clone().collect::<BTreeSet<_>>().len(), names.count());
    assert_eq!(Function::named("ln").map(Function::name), Some("log"));
    assert!(Function::named("gamma").is_none() && Function::named("").is_none());
}

#[test]
fn a_wrong_count_of_arguments_is_an_error() {
    let (exp, p) = (Function::named("exp").unwrap(), precision(53));
    let (numbers, balls) = ([1, 2].map(BigFloat::from), [BigBall::new(1.into(), Radius::ZERO)]);
    let errors = [
        exp.round(&numbers, p, Round::Up).unwrap_err(),
        exp.eval(&numbers[..0], p).unwrap_err(),
        Function::named("pow").unwrap().image(&balls, p).unwrap_err(),
    ];
    let expected = [
        "exp takes 1 argument, not 2",
        "exp takes 1 argument, not 0",
        "pow takes 2 arguments, not 1",
    ];
    assert_eq!(errors.map(|error| error.to_string()), expected);
}
