//! The calls on slices.

use super::inputs::argument;
use super::subjects::{holds, subject};
use crate::oracle::{MODES, Random, ToMpfr, to_float};
use elemfn::{Atan, Atan2, Cos, Exp, Float, Log, Powi, Round, Sin, SinCos, Tanh};
use std::panic::{AssertUnwindSafe, catch_unwind};

fn arguments(random: &mut Random, length: usize) -> Vec<Float<2>> {
    (0..length).map(|_| to_float(&argument(random, 128, 128))).collect()
}

macro_rules! check {
    ($random:ident, $type:ident, $name:literal) => {
        for length in [0, 1, 7, 8, 9, 17] {
            let xs = arguments(&mut $random, length);
            let (mode, _) = $random.pick(&MODES);
            let mut values = xs.clone();
            let mut balls: Vec<_> = xs.iter().map(Exp::eval).collect();
            $type::round_slice(&xs, &mut values, mode);
            $type::eval_slice(&xs, &mut balls);
            for (i, x) in xs.iter().enumerate() {
                assert_eq!(values[i].to_parts(), $type::round(x, mode).0.to_parts());
                let (subject, x) = (subject($name), [x.to_mpfr()]);
                let (midpoint, radius) = (balls[i].midpoint().to_mpfr(), balls[i].radius());
                assert!(
                    subject.is_past_limit(&x) || holds(&midpoint, radius, &subject.bounds(&x, 256))
                );
            }
        }
    };
}

#[test]
fn slices_agree_with_single_values() {
    let mut random = Random::new(11);
    check!(random, Exp, "exp");
    check!(random, Log, "ln");
    check!(random, Sin, "sin");
    check!(random, Cos, "cos");
    check!(random, Atan, "atan");
    check!(random, Tanh, "tanh");

    let (xs, ys) = (arguments(&mut random, 9), arguments(&mut random, 9));
    let (mut angles, mut cubes) = (xs.clone(), xs.clone());
    Atan2::round_slice(&ys, &xs, &mut angles, Round::Nearest);
    Powi::round_slice(&xs, 3, &mut cubes, Round::Nearest);
    for (i, x) in xs.iter().enumerate() {
        assert_eq!(angles[i].to_parts(), ys[i].atan2(*x).to_parts());
        assert_eq!(cubes[i].to_parts(), x.powi(3).to_parts());
    }

    let xs = arguments(&mut random, 17);
    let (mut sines, mut cosines) = (xs.clone(), xs.clone());
    SinCos::round_slice(&xs, &mut sines, &mut cosines, Round::Nearest);
    for (i, x) in xs.iter().enumerate() {
        assert_eq!(sines[i].to_parts(), x.sin().to_parts());
        assert_eq!(cosines[i].to_parts(), x.cos().to_parts());
    }
}

#[test]
fn unequal_lengths_panic_before_any_work() {
    let xs = arguments(&mut Random::new(12), 3);
    let mut results = xs[..2].to_vec();
    let call = AssertUnwindSafe(|| Exp::round_slice(&xs, &mut results, Round::Up));
    let message = catch_unwind(call).unwrap_err().downcast::<String>().unwrap();
    assert_eq!(*message, "the slices of one call differ in length: 3 and 2");
    assert!(results.iter().zip(&xs).all(|(result, x)| result.to_parts() == x.to_parts()));
}
