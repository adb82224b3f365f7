//! The tries of the loop, as they happen, and the formats that no public call has yet.

use super::Binary;
use crate::base::number::{ExponentRange, View};
use crate::catalogue::Function;
use crate::oracle::inputs::argument;
use crate::oracle::{
    Inverse, MODES, Random, Reference, assert_same, hex, precision, reference, scaled, to_big,
};
use crate::{BigFloat, Exp, Float, Precision, Round};
use core::cell::RefCell;
use core::cmp::Ordering;
use rug::ops::Pow;

std::thread_local! {
    static TRIES: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) };
}

pub(super) fn record_try(bits: u32) {
    TRIES.with_borrow_mut(|tries| tries.push(bits));
}

macro_rules! references {
    ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident $more:tt ($called:literal, $inverse:expr);)*) => {
        const REFERENCES: &[(&str, Reference, Inverse)] =
            &[$(($called, reference!($method $mpfr $more), $inverse)),*];
    };
}
with_functions!(references);

/// The bits of each try for a result of 128: on three kernels and the largest, then the fallback.
const STAGES: [u32; 8] = [136, 200, 392, 776, 1544, 3080, 4680, 9352];

/// A function's one result in a range, by the evaluator alone.
fn round(
    name: &str,
    x: &[BigFloat],
    bits: u32,
    mode: Round,
    range: ExponentRange,
) -> (BigFloat, Ordering) {
    let x: Vec<View> = x.iter().map(BigFloat::view).collect();
    BigFloat::build(precision(bits), mode, |target| {
        let mut results = [Binary::new(target, range)];
        Function::named(name).unwrap().evaluator.round_to(&x, &mut results);
        results[0].result()
    })
}

/// A value that lies just within the reach of a try is decided by that one, and by none before.
#[test]
fn every_function_is_decided_at_each_stage() {
    let mut random = Random::new(40);
    for (name, reference, inverse) in REFERENCES {
        for (count, depth) in (1..).zip([130, 194, 380, 760, 1530, 3060, 4660, 6000]) {
            let x = reference.near_tie(*inverse, &mut random, 128, depth);
            let (big, (mode, mpfr_mode)): (Vec<_>, _) =
                (x.iter().map(to_big).collect(), random.pick(&MODES));
            TRIES.take();
            let result = round(name, &big, 128, mode, ExponentRange::FULL);
            assert_eq!(TRIES.take(), STAGES[..count], "{name} at a depth of {depth} bits");
            assert_same(result, reference.value(&x, 128, mpfr_mode), || format!("{name}, {depth}"));
        }
    }
}

/// The exponential of a rounded logarithm of 1 + 2^-k lies beside that number, by 2^-k of its ulp.
#[test]
fn a_float_climbs_through_its_own_kernels() {
    for (power, count) in [(-30, 2), (-100, 3)] {
        let boundary = Float::<2>::ONE + Float::ONE.scale(power);
        let (x, side) = boundary.ln_round(Round::Up);
        TRIES.take();
        assert_eq!(Exp::round(&x, Round::Up), (boundary.next_up(), side));
        assert_eq!(TRIES.take(), STAGES[..count], "1 + 2^{power}");
    }
}

/// The first tries would go unnoticed if they never decided.
#[test]
fn ordinary_and_small_arguments_seldom_reach_the_loop() {
    let mut random = Random::new(46);
    let names = REFERENCES.iter().filter(|(name, ..)| !name.ends_with("pi") && *name != "cbrt");
    for ((name, reference, _), bits) in
        names.flat_map(|it| [53, 113, 256, 512, 1000].map(|bits| (it, bits)))
    {
        let function = Function::named(name).unwrap();
        let is_basic = ["exp", "sin", "cos", "atan", "expm1", "log1p"].contains(name);
        for exponent in [0, -(bits as i32) / 3].into_iter().take(1 + usize::from(is_basic)) {
            TRIES.take();
            for _ in 0..20 {
                let mut next = |_| {
                    let x =
                        (rug::Float::with_val(bits, random.word() >> 1 | 1 << 63) >> 64_u32).erf();
                    to_big(&(x << (exponent + 2 * i32::from(*name == "acosh"))))
                };
                let x: Vec<_> = (0..reference.arity).map(&mut next).collect();
                function.round(&x, precision(bits), Round::Nearest).unwrap();
            }
            let tries = TRIES.take();
            assert!(tries.len() <= 3, "{name} near 2^{exponent} at {bits} bits: {tries:?}");
        }
    }
}

#[test]
fn two_results_are_decided_apart() {
    let (_, reference, inverse) = REFERENCES.iter().find(|(name, ..)| *name == "cos").unwrap();
    let x = to_big(&reference.near_tie(*inverse, &mut Random::new(41), 128, 380)[0]);
    let p = Precision::working(128);
    TRIES.take();
    let both = x.sin_cos(p, Round::Up);
    assert_eq!(TRIES.take(), STAGES[..3]);
    assert_eq!(both, (x.sin(p, Round::Up), x.cos(p, Round::Up)));
}

/// MPFR rounds to a narrow range in two steps too, but by its own code.
#[test]
#[allow(unsafe_code)]
fn a_narrow_range_rounds_once() {
    use gmp_mpfr_sys::mpfr::{self, rnd_t};
    let mut random = Random::new(42);
    let raw_modes = [rnd_t::RNDN, rnd_t::RNDZ, rnd_t::RNDD, rnd_t::RNDU];
    for (name, reference, _) in
        REFERENCES.iter().filter(|(name, ..)| ["exp", "sin", "pow"].contains(name))
    {
        for _ in 0..scaled(1500) {
            let bits = random.pick(&[2, 3, 5, 53, 64, 113]);
            let x = [(); 2].map(|()| argument(&mut random, 8, 8));
            let x = &x[..reference.arity];
            let Some(exponent) = (!reference.has_angle_past(x, 100))
                .then(|| {
                    reference.value(x, bits, MODES[1].1).0.get_exp().filter(|e| e.abs() < 1 << 20)
                })
                .flatten()
            else {
                continue;
            };
            let least = exponent + random.between(-3, i64::from(bits) + 3) as i32;
            let range = ExponentRange { least, greatest: least + 1, subnormals: !random.one_in(4) };
            for ((mode, mpfr_mode), raw_mode) in MODES.into_iter().zip(raw_modes) {
                let (mut expected, side) = reference.value(x, bits, mpfr_mode);
                let lowest = if range.subnormals { least + 1 - bits as i32 } else { least };
                // SAFETY: the number is initialised. The range belongs to this thread, and is put back.
                let side = unsafe {
                    let (old_least, old_greatest) = (mpfr::get_emin(), mpfr::get_emax());
                    mpfr::set_emin(lowest.into());
                    mpfr::set_emax(range.greatest.into());
                    let mut side = mpfr::check_range(expected.as_raw_mut(), side as i32, raw_mode);
                    if range.subnormals {
                        side = mpfr::subnormalize(expected.as_raw_mut(), side, raw_mode);
                    }
                    mpfr::set_emin(old_least);
                    mpfr::set_emax(old_greatest);
                    side.cmp(&0)
                };
                let big: Vec<_> = x.iter().map(to_big).collect();
                let case = || format!("{name} of {} in {range:?}, {mode:?}", hex(&x[0]));
                assert_same(round(name, &big, bits, mode, range), (expected, side), case);
            }
        }
    }
}
