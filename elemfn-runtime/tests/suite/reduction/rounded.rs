//! `round` and `eval`, at every size and at every count of spare bits.

use super::aims::{AIMS, aimed};
use super::every_size;
use super::truth::Truth;
use crate::back_ends::on_each_back_end;
use crate::functions::subjects::{Forms, subject};
use crate::oracle::inputs::argument;
use crate::oracle::{MODES, Random, ToMpfr, precision, scaled, to_big, to_float};
use elemfn::{Radius, Round, SinCos};
use rug::Float as Mpfr;
use std::cmp::Ordering;
use std::slice;

type Rounded = (Mpfr, Ordering);
type Bounded = (Mpfr, Radius);

/// The rounded sine and cosine to so many bits, and their balls.
type Both = fn(&Mpfr, u32, Round) -> ([Rounded; 2], [Bounded; 2]);

const BOTH_SIZED: [Both; 72] = every_size!(both_sized);

fn both_sized<const N: usize>(x: &Mpfr, _: u32, mode: Round) -> ([Rounded; 2], [Bounded; 2]) {
    let x = to_float::<N>(x);
    let ((sin, cos), (sin_ball, cos_ball)) = (SinCos::round(&x, mode), SinCos::eval(&x));
    (
        [(sin.0.to_mpfr(), sin.1), (cos.0.to_mpfr(), cos.1)],
        [
            (sin_ball.midpoint().to_mpfr(), sin_ball.radius()),
            (cos_ball.midpoint().to_mpfr(), cos_ball.radius()),
        ],
    )
}

const BOTH_BIG: Both = |x, bits, mode| {
    let (x, precision) = (to_big(x), precision(bits));
    (
        <[_; 2]>::from(x.sin_cos(precision, mode)).map(|(value, side)| (value.to_mpfr(), side)),
        <[_; 2]>::from(x.sin_cos_ball(precision)).map(|y| (y.midpoint().to_mpfr(), y.radius())),
    )
};

/// The calls under test: those of one function, or of the sine and the cosine together.
#[derive(Clone, Copy)]
enum Calls {
    Single(&'static str, &'static Forms),
    Together(Both),
}

impl Calls {
    /// For `Float<N>` of that many words, or else for `BigFloat`.
    fn new(name: &'static str, words: Option<u32>) -> Self {
        let index = words.map(|words| words as usize - 1);
        if name == "sin_cos" {
            return Self::Together(index.map_or(BOTH_BIG, |index| BOTH_SIZED[index]));
        }
        let subject = subject(name);
        Self::Single(name, index.map_or(&subject.big, |index| &subject.fixed[index].1))
    }

    /// The functions of the results.
    fn names(&self) -> &[&'static str] {
        match self {
            Self::Single(name, _) => slice::from_ref(name),
            Self::Together(_) => &["sin", "cos"],
        }
    }

    /// Checks the ball and a rounding at each argument, on each back end. Up to 256 bits it checks
    /// every mode, and above that a random one.
    fn check(self, random: &mut Random, mut arguments: Vec<Mpfr>, bits: u32) {
        arguments.retain(|x| !subject(self.names()[0]).is_past_limit(slice::from_ref(x)));
        let truths = |x| self.names().iter().map(|name| Truth::new(name, x, bits)).collect();
        let truths: Vec<Vec<_>> = arguments.iter().map(truths).collect();
        on_each_back_end(|back_end| {
            for (x, truths) in arguments.iter().zip(&truths) {
                let one = [random.pick(&MODES)];
                for &(mode, _) in if bits <= 256 { &MODES[..] } else { &one } {
                    let (rounded, balls) = self.run(x, bits, mode);
                    for (number, truth) in truths.iter().enumerate() {
                        truth.check_rounded(&rounded[number], mode, &(back_end, self.names()));
                        truth.check_ball(&balls[number], &(back_end, self.names()));
                    }
                }
            }
        });
    }

    fn run(self, x: &Mpfr, bits: u32, mode: Round) -> (Vec<Rounded>, Vec<Bounded>) {
        match self {
            Self::Single(_, forms) => {
                let x = slice::from_ref(x);
                (vec![(forms.round)(x, bits, mode)], vec![(forms.eval)(x, bits)])
            }
            Self::Together(both) => {
                let (rounded, balls) = both(x, bits, mode);
                (rounded.into(), balls.into())
            }
        }
    }
}

/// The aimed arguments do not grow with the scale; the random ones do.
fn check_every_size(name: &'static str, seed: u64) {
    let mut random = Random::new(seed);
    for words in 1..=72 {
        let (calls, bits) = (Calls::new(name, Some(words)), 64 * words);
        let aim = random.pick(calls.names());
        let mut arguments = aimed(&mut random, aim, bits);
        for _ in 0..scaled(1 + 100 / (words * words) as usize) {
            arguments.push(random.number_between(bits, -3, 5).abs());
            arguments.push(argument(&mut random, bits, bits));
        }
        calls.check(&mut random, arguments, bits);
    }
}

/// The word counts are those with code of their own, and some on the path that the others share.
fn check_every_count_of_spare_bits(name: &'static str, seed: u64) {
    let (mut random, calls) = (Random::new(seed), Calls::new(name, None));
    for spare in 0..64 {
        let large = if spare % 8 == 0 { random.pick(&[72, 73, 74]) } else { 9 + spare / 4 };
        for words in (1..=8).chain([large]) {
            let bits = (64 * words - spare).max(2);
            let narrower = random.between(2, bits.into()) as u32;
            let wider = 64 * words + random.between(1, 130) as u32;
            let mut arguments = Vec::new();
            for width in [narrower, bits, 64 * words, wider] {
                let (aim, target) = (random.pick(&AIMS), random.pick(calls.names()));
                let aimed = aim(&mut random, target, width);
                arguments.extend(aimed.into_iter().filter(|_| random.one_in(u64::from(words) + 3)));
                let count = scaled(usize::from(words <= 4));
                arguments.extend((0..=count).map(|_| random.number_between(width, -3, 5).abs()));
            }
            calls.check(&mut random, arguments, bits);
        }
    }
}

macro_rules! tests {
    ($($name:ident $seed:literal),*) => {$(
        mod $name {
            #[test]
            fn every_size() {
                super::check_every_size(stringify!($name), $seed);
            }

            #[test]
            fn every_count_of_spare_bits() {
                super::check_every_count_of_spare_bits(stringify!($name), $seed);
            }
        }
    )*};
}
tests!(exp 21, ln 22, sin 23, cos 24, atan 25, sin_cos 26);
