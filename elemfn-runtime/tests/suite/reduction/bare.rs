//! `fixed` stays within `ERROR_ULPS`.

use super::every_size;
use crate::back_ends::on_each_back_end;
use crate::functions::subjects::subject;
use crate::oracle::{Random, hex, scaled};
use elemfn::{Atan, Cos, Exp, Fixed, Log, Sin, SinCos};
use rug::float::{Constant, Round::Nearest};
use rug::integer::Order;
use rug::{Float as Mpfr, Integer};
use std::slice;

/// The function of each result of [`results`]. The last two are those of `SinCos`.
const NAMES: [&str; 7] = ["exp", "ln_1p", "sin", "cos", "atan", "sin", "cos"];

/// Each result in units of its last place, beside its bound.
type Results = [(Integer, u64); 7];

const RESULTS: [fn(&[u64]) -> Results; 72] = every_size!(results);

fn results<const N: usize>(x: &[u64]) -> Results {
    let x: &[u64; N] = x.try_into().unwrap();
    let read = |y: Fixed<N>, bound| (join(&y.fraction, y.integer), bound);
    let (sin, cos) = SinCos::fixed(x);
    [
        read(Exp::fixed(x), Exp::<N>::ERROR_ULPS),
        read(Log::fixed(x), Log::<N>::ERROR_ULPS),
        read(Sin::fixed(x), Sin::<N>::ERROR_ULPS),
        read(Cos::fixed(x), Cos::<N>::ERROR_ULPS),
        read(Atan::fixed(x), Atan::<N>::ERROR_ULPS),
        read(sin, SinCos::<N>::ERROR_ULPS),
        read(cos, SinCos::<N>::ERROR_ULPS),
    ]
}

#[inline(never)]
fn join(fraction: &[u64], integer: u64) -> Integer {
    Integer::from_digits(&[fraction, &[integer]].concat(), Order::Lsf)
}

/// Fractions, in units of the last of `words` words.
fn fractions(random: &mut Random, words: u32) -> Vec<Integer> {
    let bits = 64 * words;
    let units = |x: Mpfr| (x << bits).to_integer().unwrap();
    let constant = |constant| Mpfr::with_val(bits + 64, constant);
    // The ends; where exp reaches 2 and the sine 1/2; and where a cosine's reflection reaches 1.
    let mut edges = vec![
        Integer::from(1),
        (Integer::from(1) << bits) - 1,
        units(constant(Constant::Log2)),
        units(constant(Constant::Pi) / 6),
        units(constant(Constant::Pi) / 2 - 1),
    ];
    // The edges of tables.
    edges.extend(
        [4, 8, 16, 32].map(|top| Integer::from(random.word() >> (64 - top) | 1) << (bits - top)),
    );
    let mut fractions: Vec<_> = edges.into_iter().flat_map(|x| [x.clone() - 1, x]).collect();
    for _ in 0..scaled(2 + 200 / (words * words) as usize) {
        let zeros = if random.one_in(4) { random.between(0, bits.into()) as u32 } else { 0 };
        fractions.push(join(&random.words(words as usize), 0) >> zeros);
    }
    fractions
}

#[test]
fn every_size_stays_within_its_bound() {
    let mut random = Random::new(20);
    for (words, results) in (1..).zip(RESULTS) {
        let bits = 64 * words;
        for fraction in fractions(&mut random, words) {
            let x = Mpfr::with_val(bits, &fraction) >> bits;
            let truth = |name| subject(name).value(slice::from_ref(&x), bits + 128, Nearest).0;
            let truths: Vec<_> = NAMES[..5].iter().map(|name| truth(name) << bits).collect();
            let mut digits = fraction.to_digits(Order::Lsf);
            digits.resize(words as usize, 0);
            on_each_back_end(|back_end| {
                for (number, (value, bound)) in results(&digits).into_iter().enumerate() {
                    let name = NAMES[number];
                    let truth = &truths[NAMES.iter().position(|&it| it == name).unwrap()];
                    let error = Mpfr::with_val(64, truth - &value).abs();
                    assert!(
                        error <= bound,
                        "{back_end:?}: result {number}, {name}({}), is {error} ulp off, over {bound}",
                        hex(&x)
                    );
                }
            });
        }
    }
}
