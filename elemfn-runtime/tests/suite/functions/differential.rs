//! Random and aimed arguments, special values and limits.

use super::subjects::{SUBJECTS, subject};
use crate::oracle::inputs::{any_precision, argument};
use crate::oracle::{MAX_EXPONENT, MODES, Random, scaled, special_values};
use elemfn::Radius;
use rug::Float as Mpfr;

#[test]
fn every_size_agrees_with_mpfr() {
    let mut random = Random::new(1);
    for subject in SUBJECTS {
        for &(words, _) in subject.fixed {
            let bits = 64 * words;
            for _ in 0..scaled(2 + 200 / (words * words) as usize) {
                let x: Vec<_> =
                    (0..subject.arity).map(|_| argument(&mut random, bits, bits)).collect();
                subject.check(&x, bits);
            }
        }
    }
}

#[test]
fn any_precisions_agree_with_mpfr() {
    let mut random = Random::new(2);
    for subject in SUBJECTS {
        for _ in 0..scaled(200) {
            let bits = any_precision(&mut random);
            let mut next = |_| {
                let width = if random.one_in(2) { bits } else { any_precision(&mut random) };
                argument(&mut random, width, bits)
            };
            subject.check(&(0..subject.arity).map(&mut next).collect::<Vec<_>>(), bits);
        }
    }
}

#[test]
fn precisions_far_past_the_tables_agree_with_mpfr() {
    let mut random = Random::new(3);
    for subject in SUBJECTS {
        let x = [
            random.number(11_000, i32::from(subject.name == "acosh")).abs(),
            random.number(11_000, 2),
        ];
        subject.check(&x[..subject.arity], 11_000);
    }
}

#[test]
fn special_values_follow_mpfr() {
    for bits in [2, 53, 64, 128] {
        let mut values = special_values(bits);
        values.extend([0.5, -0.5, 2.0, -2.0, 3.0, -3.0].map(|x| Mpfr::with_val(bits, x)));
        for subject in SUBJECTS {
            for x in &values {
                for y in &values[..if subject.arity == 2 { values.len() } else { 1 }] {
                    subject.check(&[x.clone(), y.clone()][..subject.arity], bits);
                }
            }
        }
    }
}

#[test]
fn results_follow_mpfr_at_the_ends_of_the_range() {
    for bits in [20, 64, 128, 200] {
        for power in [MAX_EXPONENT, -MAX_EXPONENT - 1, -MAX_EXPONENT - 2] {
            let wide = |x: f64| Mpfr::with_val(2 * bits, x);
            let log = wide(2.0).ln() * power;
            let cases = [
                ("exp", log.clone()),
                ("exp_m1", log.clone()),
                ("exp2", wide(power.into())),
                ("exp10", wide(2.0).log10() * power),
                ("sinh", log.clone() + wide(2.0).ln()),
                ("cosh", log.clone() + wide(2.0).ln()),
                ("powf", log / wide(3.0).ln()),
            ];
            for (name, mut x) in cases {
                for width in [2 * bits, bits] {
                    x.set_prec(width);
                    (0..2).for_each(|_| x.next_down());
                    for _ in 0..5 {
                        let subject = subject(name);
                        subject
                            .check(&[Mpfr::with_val(2, 3), x.clone()][2 - subject.arity..], bits);
                        x.next_up();
                    }
                }
            }
        }
    }
}

#[test]
fn huge_angles_are_reduced_up_to_the_limit() {
    let mut random = Random::new(4);
    for name in ["sin", "cos"] {
        let subject = subject(name);
        for exponent in [4_500, 5_700, 10_300, 30_000] {
            subject.check(&[random.number(64, exponent)], 64);
        }
        let past = [Mpfr::with_val(64, 1) << (1 << 20)];
        for forms in [&subject.big, &subject.fixed[0].1] {
            assert_eq!((forms.eval)(&past, 64), (Mpfr::new(64), Radius::power_of_two(0)));
            assert!(MODES.iter().all(|&(mode, _)| (forms.round)(&past, 64, mode).0.is_nan()));
        }
    }
}
