//! Sums and dot products are `mpfr_sum` of the exact terms.

use super::{dot_by_mpfr, floats};
use crate::back_ends::on_each_back_end;
use crate::balls::{FINE, assert_holds, points, random_ball};
use crate::oracle::*;
use elemfn::{BigBall, Float, Round, vector};
use rug::Float as Mpfr;
use std::cmp::Ordering;

/// The factors of some terms for a result of `bits` bits. Unless `products`, the second are ones.
fn terms(
    random: &mut Random,
    mut precision: impl FnMut(&mut Random) -> u32,
    bits: u32,
    products: bool,
) -> [Vec<Mpfr>; 2] {
    let most = random.pick(&[3, 20, 70, 300]);
    let spread = random.pick(&[0, 3, 40, bits as i32, 4 * bits as i32, MAX_EXPONENT]);
    let centre = if spread < 1 << 20 {
        random.pick(&[0, 0, 0, 1, -1]) * (MAX_EXPONENT >> u32::from(products))
    } else {
        0
    };
    let length = random.pick(&[u32::MAX, u32::MAX, 2, 20]);
    let mut number = |random: &mut Random| {
        let [low, high] =
            [-spread, spread].map(|end| (centre + end).clamp(-MAX_EXPONENT, MAX_EXPONENT));
        let bits = precision(random);
        Mpfr::with_val(bits, random.number_between(length.min(bits), low, high))
    };
    let mut pairs =
        Vec::from_iter((0..random.between(0, most)).map(|_| [number(random), number(random)]));
    let one = Mpfr::with_val(2, 1);
    if !products {
        pairs.iter_mut().for_each(|[_, y]| *y = one.clone());
    }
    // Most terms, or all, cancel exactly.
    if random.one_in(3) {
        let kept = random.pick(&[0, 1, 3]).min(pairs.len());
        pairs.extend(Vec::from_iter(pairs[kept..].iter().map(|[x, y]| [-x.clone(), y.clone()])));
    }
    // A number and half its last place dwarf the rest, or leave just its sign to break the tie.
    if random.one_in(3) && centre == 0 && spread < 1 << 20 {
        let exponent = random.pick(&[0, 2 * spread + bits as i32, 1 << 28]);
        let power = |exponent: i32| Mpfr::with_val(2, 1) << exponent;
        let half = power(exponent - bits as i32 - random.pick(&[0, 0, 1])) * random.pick(&[1, -1]);
        pairs.extend([power(exponent), half].map(|x| [x, one.clone()]));
    }
    if random.one_in(6) {
        let zeros_only = random.one_in(3);
        pairs.truncate(if zeros_only { 0 } else { pairs.len() });
        for _ in 0..random.between(1, 3) {
            let mut special = || random.pick(&special_values(2));
            let (x, y) = (special(), if products { special() } else { one.clone() });
            pairs.push([if zeros_only { Mpfr::new(2).copysign(&x) } else { x }, y]);
        }
    }
    for index in 1..pairs.len() {
        pairs.swap(index, random.between(0, index as i64) as usize);
    }
    let (xs, ys) = pairs.into_iter().map(|[x, y]| (x, y)).unzip();
    [xs, ys]
}

type Call<const N: usize> = fn(&[Float<N>], &[Float<N>], Round) -> (Float<N>, Ordering);

fn sized_sums_agree<const N: usize>(count: usize) {
    let (mut random, bits) = (Random::new(N as u64), 64 * N as u32);
    let cases = (0..scaled(count)).map(|index| {
        let [xs, ys] = terms(&mut random, |_| bits, bits, index % 3 != 0);
        let call: Call<N> =
            if index % 3 != 0 { vector::dot } else { |xs, _, mode| vector::sum(xs, mode) };
        let widened =
            |xs: &[Mpfr]| floats::<N>(&Vec::from_iter(xs.iter().map(|x| Mpfr::with_val(bits, x))));
        (call, widened(&xs), widened(&ys), dot_by_mpfr(&xs, &ys, bits))
    });
    let cases = Vec::from_iter(cases);
    on_each_back_end(|back_end| {
        for (index, (call, xs, ys, expected)) in cases.iter().enumerate() {
            for ((mode, _), expected) in MODES.into_iter().zip(expected.clone()) {
                assert_same(call(xs, ys, mode), expected, || {
                    format!("{back_end} {mode:?}: case {index} at {N} words")
                });
            }
        }
    });
}

#[test]
fn sums_of_fixed_precision_agree_with_mpfr() {
    sized_sums_agree::<1>(1500);
    sized_sums_agree::<2>(1500);
    sized_sums_agree::<5>(600);
    sized_sums_agree::<13>(300);
    sized_sums_agree::<72>(60);
}

#[test]
fn sums_of_mixed_precisions_agree_with_mpfr() {
    let mut random = Random::new(30);
    on_each_back_end(|back_end| {
        for index in 0..scaled(500) {
            let most = random.pick(&[6, 64, 200, 200, 700, 6000]);
            let any = |random: &mut Random| random.between(2, most) as u32;
            let (bits, products) = (any(&mut random), index % 3 != 0);
            let [xs, ys] = terms(&mut random, any, bits, products);
            let [a, b] = [&xs, &ys].map(|xs| Vec::from_iter(xs.iter().map(to_big)));
            for ((mode, _), expected) in MODES.into_iter().zip(dot_by_mpfr(&xs, &ys, bits)) {
                let p = precision(bits);
                let ours = if products {
                    vector::big_dot(&a, &b, p, mode)
                } else {
                    vector::big_sum(&a, p, mode)
                };
                assert_same(ours, expected, || format!("{back_end} {mode:?}: case {index}"));
            }
        }
    });
}

/// Words of all ones fill the columns of vectors soonest.
#[test]
fn a_long_sum_of_full_words_does_not_overflow_or_depend_on_threads() {
    let mut random = Random::new(31);
    let full = Float::<2>::ONE.next_down().to_mpfr();
    let xs = Vec::from_iter(
        (0..40_003)
            .map(|i| if i % 99 == 0 { random.number_between(128, -3, 0) } else { full.clone() }),
    );
    let (ones, ours) = (vec![Mpfr::with_val(2, 1); xs.len()], floats::<2>(&xs));
    let (dots, sums) = (dot_by_mpfr(&xs, &xs, 128), dot_by_mpfr(&xs, &ones, 128));
    on_each_back_end(|back_end| {
        for (index, (mode, _)) in MODES.into_iter().enumerate() {
            let results = [
                (vector::dot(&ours, &ours, mode), &dots),
                (vector::sum(&ours, mode), &sums),
                #[cfg(feature = "rayon")]
                (vector::par_dot(&ours, &ours, mode), &dots),
                #[cfg(feature = "rayon")]
                (vector::par_sum(&ours, mode), &sums),
            ];
            for (result, expected) in results {
                assert_same(result, expected[index].clone(), || format!("{back_end} {mode:?}"));
            }
        }
    });
}

#[test]
fn huge_terms_cancel_and_overflow_only_at_the_end() {
    let (one, max, exact) = (Float::<2>::ONE, Float::<2>::MAX, Ordering::Equal);
    let huge = one.scale(1_000_000_000);
    // At a cost that followed the gap, this would take hours.
    for _ in 0..10_000 {
        assert_eq!(vector::sum(&[huge, one, -huge], Round::Down), (one, exact));
    }
    assert_eq!(vector::sum(&[max, max, -max], Round::Up), (max, exact));
    assert_eq!(vector::dot(&[max, one, max], &[max, one, -max], Round::Up), (one, exact));
    assert_eq!(vector::sum(&[max, max], Round::Zero), (max, Ordering::Less));
    assert!(vector::sum::<2>(&[], Round::Down).0.is_sign_positive());
}

#[test]
fn sums_of_balls_hold_the_sums_of_their_points() {
    let mut random = Random::new(32);
    for _ in 0..scaled(500) {
        let count = random.pick(&[0, 1, 2, 5, 20]);
        let [xs, ys] =
            [(); 2].map(|()| Vec::from_iter((0..count).map(|_| random_ball(&mut random, 128))));
        let [a, b] = [&xs, &ys].map(|xs| Vec::from_iter(xs.iter().map(BigBall::to_ball::<2>)));
        let p = precision(random.pick(&[2, 53, 300]));
        let sums = [vector::big_ball_sum(&xs, p), vector::ball_sum(&a).into()];
        let dots = [vector::big_ball_dot(&xs, &ys, p), vector::ball_dot(&a, &b).into()];
        for _ in 0..8 {
            let [x, y] = [&xs, &ys].map(|balls| {
                Vec::from_iter(balls.iter().map(|ball| {
                    let points = points(&mut random, ball);
                    random.pick(&points)
                }))
            });
            for (balls, y) in [(&sums, vec![Mpfr::with_val(2, 1); count]), (&dots, y)] {
                let [.., (low, _), (high, _)] = dot_by_mpfr(&x, &y, FINE);
                if low.is_finite() && high.is_finite() {
                    balls.iter().for_each(|ball| {
                        assert_holds(ball, &[low.clone(), high.clone()], || {
                            format!("{xs:x?} {ys:x?}")
                        })
                    });
                }
            }
        }
    }
    let balls = |texts: [&str; 2]| texts.map(|text| text.parse::<elemfn::Ball<2>>().unwrap());
    let dot = |xs, ys| format!("{}", vector::ball_dot(&balls(xs), &balls(ys)));
    assert_eq!(dot(["[2 +/- 1]", "3"], ["4", "5"]), "[23 +/- 4.1]");
    assert_eq!(dot(["inf", "3"], ["[-2 +/- 1]", "5"]), "[-inf +/- 0]");
    assert_eq!(dot(["inf", "3"], ["[1 +/- 2]", "5"]), "[NaN +/- inf]");
    assert_eq!(dot(["inf", "inf"], ["1", "-1"]), "[NaN +/- inf]");
}

#[test]
#[should_panic = "the slices of one call differ in length: 2 and 1"]
fn factors_of_unequal_length_are_refused() {
    vector::dot(&[Float::<2>::ONE; 2], &[Float::ONE], Round::Nearest);
}
