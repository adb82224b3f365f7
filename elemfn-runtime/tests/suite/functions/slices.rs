//! The calls on slices, against the single calls and MPFR, on every back end.

use super::subjects::subject;
use crate::back_ends::on_each_back_end;
use crate::oracle::inputs::argument;
use crate::oracle::{
    MODES, Random, ToMpfr, assert_same, hex, holds, is_tight, scaled, special_values, to_float,
};
use crate::reduction::{aims::aimed, truth::Truth};
use elemfn::{Atan, Atan2, Ball, Cos, Exp, Float, Log, Powi, Round, Sin, SinCos, Tanh};
use rug::Float as Mpfr;
use std::cmp::Ordering::Equal;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::slice;

/// The calls of one function. `SinCos` has one of these for each of its results.
struct Calls<const N: usize> {
    name: &'static str,
    round: fn(&Float<N>, Round) -> Float<N>,
    round_slice: fn(&[Float<N>], &mut [Float<N>], Round),
    eval_slice: fn(&[Float<N>], &mut [Ball<N>]),
}

fn calls<const N: usize>() -> [Calls<N>; 7] {
    macro_rules! single {
        ($name:literal, $type:ident) => {
            Calls {
                name: $name,
                round: |x, mode| $type::round(x, mode).0,
                round_slice: $type::round_slice,
                eval_slice: $type::eval_slice,
            }
        };
    }
    let sine = Calls {
        round_slice: |xs, ys, mode| SinCos::round_slice(xs, ys, &mut ys.to_vec(), mode),
        eval_slice: |xs, ys| SinCos::eval_slice(xs, ys, &mut ys.to_vec()),
        ..single!("sin", Sin)
    };
    let cosine = Calls {
        round_slice: |xs, ys, mode| SinCos::round_slice(xs, &mut ys.to_vec(), ys, mode),
        eval_slice: |xs, ys| SinCos::eval_slice(xs, &mut ys.to_vec(), ys),
        ..single!("cos", Cos)
    };
    [
        single!("exp", Exp),
        single!("ln", Log),
        single!("sin", Sin),
        single!("cos", Cos),
        single!("atan", Atan),
        sine,
        cosine,
    ]
}

/// The first arguments of a pool are ordinary, and the others special or hard.
const ORDINARY: usize = 37;

fn pool(random: &mut Random, name: &str, bits: u32) -> Vec<Mpfr> {
    let mut pool: Vec<_> = (0..ORDINARY).map(|_| random.number_between(bits, -3, 5)).collect();
    if name == "ln" {
        pool.iter_mut().for_each(Mpfr::abs_mut);
    }
    pool.extend(special_values(bits));
    pool.extend(aimed(random, name, bits));
    pool.retain(|x| !subject(name).is_past_limit(slice::from_ref(x)));
    pool
}

/// Slices, as indices into a pool of `size` arguments.
fn layouts(random: &mut Random, size: usize, every_position: bool) -> Vec<Vec<usize>> {
    let mut odd_ones = (ORDINARY..size).cycle();
    let ordinary = |length: usize| (length..2 * length).map(|i| i % ORDINARY).collect::<Vec<_>>();
    let with = |length, position: usize, odd| {
        let mut layout = ordinary(length);
        layout[position] = odd;
        layout
    };
    let mut layouts = Vec::new();
    if every_position {
        for length in (0..=33).chain([40, 63, 64, 65]) {
            layouts.push(ordinary(length));
            layouts.extend((0..length).zip(&mut odd_ones).map(|(at, odd)| with(length, at, odd)));
        }
        // Each odd one in each lane, and in the part that two groups share.
        layouts.extend((ORDINARY..size).flat_map(|odd| (0..11).map(move |at| with(11, at, odd))));
    } else {
        for (length, odd) in [1, 8, 10, 11, 33].into_iter().zip(odd_ones) {
            layouts.push(with(length, random.between(0, length as i64 - 1) as usize, odd));
        }
    }
    // Whole groups of odd ones, and a long mixture.
    layouts.push((0..size).collect());
    if every_position {
        layouts.push((0..259).map(|_| random.between(0, size as i64 - 1) as usize).collect());
    }
    layouts
}

fn check<const N: usize>(every_position: bool) {
    let (mut random, bits) = (Random::new(N as u64), 64 * N as u32);
    for (row, Calls { name, round, round_slice, eval_slice }) in
        calls::<N>().into_iter().enumerate()
    {
        let pool = pool(&mut random, name, bits);
        let truths: Vec<_> = pool.iter().map(|x| Truth::new(name, x, bits)).collect();
        let pool: Vec<Float<N>> = pool.iter().map(to_float).collect();
        let layouts = layouts(&mut random, pool.len(), every_position);
        on_each_back_end(|back_end| {
            // What has passed for each argument: a value in each mode, and a ball.
            let mut passed = vec![([None; 4], None); pool.len()];
            for layout in &layouts {
                let xs: Vec<_> = layout.iter().map(|&index| pool[index]).collect();
                let which = random.between(0, 3) as usize;
                // No result is this number, so one that is left unwritten fails.
                let (mode, unwritten) = (MODES[which].0, Float::MIN);
                let (mut values, mut balls) =
                    (vec![unwritten; xs.len()], vec![Ball::from(unwritten); xs.len()]);
                round_slice(&xs, &mut values, mode);
                eval_slice(&xs, &mut balls);
                for (position, &index) in layout.iter().enumerate() {
                    let place = (back_end, "row", row, "position", position, "of", xs.len());
                    let (value, ball, truth) = (values[position], balls[position], &truths[index]);
                    let (known_values, known_ball) = &mut passed[index];
                    let parts = Some(value.to_parts());
                    if known_values[which] != parts {
                        truth.check_rounded(
                            &(value.to_mpfr(), truth.rounded(mode).1),
                            mode,
                            &place,
                        );
                        assert_eq!(parts, Some(round(&pool[index], mode).to_parts()), "{place:?}");
                        known_values[which] = parts;
                    }
                    let parts = Some((ball.midpoint().to_parts(), ball.radius()));
                    if *known_ball != parts {
                        truth.check_ball(&(ball.midpoint().to_mpfr(), ball.radius()), &place);
                        *known_ball = parts;
                    }
                }
            }
        });
    }
}

#[test]
fn every_length_and_position_agrees_with_mpfr() {
    check::<1>(true);
    check::<2>(true);
    check::<4>(true);
}

#[test]
fn larger_sizes_agree_with_mpfr() {
    check::<7>(false);
    check::<17>(false);
    check::<32>(false);
    check::<72>(false);
}

/// Every function on slices whose groups mix ordinary, small, large and special arguments.
fn check_formulas<const N: usize>() {
    type RoundSlice<const N: usize> = fn(&[Vec<Float<N>>], &mut [Float<N>], Round);
    type EvalSlice<const N: usize> = fn(&[Vec<Float<N>>], &mut [Ball<N>]);
    macro_rules! calls {
        ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($i:literal)?] $rest:tt;)*) => {
            [$((
                subject(stringify!($method)),
                (|x, to, mode| elemfn::$type::round_slice(&x[0], $(&x[$i],)? to, mode)) as RoundSlice<N>,
                (|x, to| elemfn::$type::eval_slice(&x[0], $(&x[$i],)? to)) as EvalSlice<N>,
            )),*]
        };
    }
    let (mut random, bits) = (Random::new(12), 64 * N as u32);
    for (subject, round_slice, eval_slice) in with_functions!(calls) {
        let mut next = |_| match random.between(0, 3) {
            0 => argument(&mut random, bits, bits),
            1 => random.number_between(bits, -90, 8),
            _ => random.number_between(bits, -4, 4).abs().sqrt() * random.pick(&[1, 1, -1]),
        };
        let mut cases: Vec<Vec<_>> =
            (0..scaled(150)).map(|_| (0..subject.arity).map(&mut next).collect()).collect();
        cases.retain(|x| !subject.has_angle_past(x, 2000));
        let column = |index: usize| cases.iter().map(|x| to_float(&x[index])).collect();
        let xs: Vec<Vec<_>> = (0..subject.arity).map(column).collect();
        let truths: Vec<_> = cases
            .iter()
            .map(|x| {
                (
                    MODES.map(|(_, mode)| subject.value(x, bits, mode).0),
                    subject.bounds(x, bits + 128),
                )
            })
            .collect();
        on_each_back_end(|back_end| {
            let (mut values, mut balls) = (
                [(); 4].map(|()| vec![Float::MIN; cases.len()]),
                vec![Ball::from(Float::MIN); cases.len()],
            );
            MODES.iter().zip(&mut values).for_each(|((mode, _), to)| round_slice(&xs, to, *mode));
            eval_slice(&xs, &mut balls);
            for (index, (rounded, bounds)) in truths.iter().enumerate() {
                let case =
                    || format!("{} of {} on {back_end}", subject.name, hex(&cases[index][0]));
                for (values, expected) in values.iter().zip(rounded) {
                    assert_same((values[index], Equal), (expected.clone(), Equal), case);
                }
                let (midpoint, radius) = (balls[index].midpoint().to_mpfr(), balls[index].radius());
                assert!(
                    holds(&midpoint, radius, bounds) && is_tight(&midpoint, radius, bounds, bits),
                    "{}",
                    case()
                );
            }
        });
    }
}

#[test]
fn formulas_in_lanes_agree_with_mpfr() {
    check_formulas::<1>();
    check_formulas::<4>();
    check_formulas::<8>();
}

fn arguments(random: &mut Random, length: usize) -> Vec<Float<2>> {
    (0..length).map(|_| to_float(&argument(random, 128, 128))).collect()
}

#[test]
fn derived_functions_agree_with_single_values() {
    let mut random = Random::new(11);
    let (xs, ys) = (arguments(&mut random, 17), arguments(&mut random, 17));
    let [mut tangents, mut angles, mut cubes] = [(); 3].map(|()| xs.clone());
    let mut balls = vec![Ball::from(Float::MIN); xs.len()];
    Tanh::round_slice(&xs, &mut tangents, Round::Up);
    Atan2::round_slice(&ys, &xs, &mut angles, Round::Nearest);
    Powi::round_slice(&xs, 3, &mut cubes, Round::Nearest);
    Atan2::eval_slice(&ys, &xs, &mut balls);
    for (i, x) in xs.iter().enumerate() {
        assert_eq!(tangents[i].to_parts(), x.tanh_round(Round::Up).0.to_parts());
        assert_eq!(angles[i].to_parts(), ys[i].atan2(*x).to_parts());
        assert_eq!(cubes[i].to_parts(), x.powi(3).to_parts());
        assert!(balls[i].lower() <= angles[i] && angles[i] <= balls[i].upper());
    }
}

/// Asserts that `call`, given slices of 3 and 2 values, panics and leaves the second as it was.
pub fn assert_refused<R: Copy + From<Float<2>> + std::fmt::LowerHex>(
    call: impl FnOnce(&[Float<2>], &mut [R]),
) {
    let mut results = [R::from(Float::MIN); 2];
    let call = AssertUnwindSafe(|| call(&[Float::E; 3], &mut results));
    let message = catch_unwind(call).unwrap_err().downcast::<String>().unwrap();
    assert_eq!(*message, "the slices of one call differ in length: 3 and 2");
    assert!(results.iter().all(|y| format!("{y:x}") == format!("{:x}", R::from(Float::MIN))));
}

#[test]
fn unequal_lengths_panic_before_any_work() {
    assert_refused(|xs, ys| Exp::round_slice(xs, ys, Round::Up));
    assert_refused(Exp::eval_slice);
    assert_refused(|xs, ys| Powi::round_slice(xs, 3, ys, Round::Up));
    assert_refused(|xs, ys| Atan2::round_slice(xs, &xs[1..], ys, Round::Up));
    assert_refused(|xs, ys| SinCos::round_slice(xs, &mut xs.to_vec(), ys, Round::Up));
    assert_refused(|xs, ys| SinCos::eval_slice(xs, ys, &mut [Float::ONE.into(); 3]));
}
