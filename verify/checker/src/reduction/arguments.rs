//! From an ordinary argument to a kernel's input, and to a context that says how the function's value
//! follows from the kernel's.

use super::cases;
use super::claims::*;
use super::library::basic::Basic;
use super::library::normalise::{is_ordinary, unpack};
use super::library::stages::{Context, Task};
use super::symbol::Symbol;
use super::{MOST_SCALE, MOST_TURNS};
use crate::algebra::Linear;
use crate::machine::Outcome;
use elemfn_generated::constants::{FRAC_PI_2, FRAC_PI_2_EXPONENT, LN_2, LN_2_EXPONENT};
use elemfn_kernels::Word;
use elemfn_verify::plan::Dyadic;

/// Some headers of normal numbers.
#[derive(Clone, Copy, Debug)]
pub struct Headers {
    is_negative: bool,
    /// The least and the greatest, of one sign.
    exponents: (i32, i32),
}

impl Headers {
    /// Every header that the fast path of a task takes.
    pub fn ordinary(task: Task) -> Outcome<Vec<Self>> {
        let near = (-128..=128).map(|exponent| (exponent, exponent));
        let mut taken = Vec::new();
        for exponents in near.chain([(i32::MIN, -129), (129, i32::MAX)]) {
            for headers in [false, true].map(|is_negative| Self { is_negative, exponents }) {
                let is_taken = |class: fn() -> Symbol| {
                    let takes = || {
                        Ok(is_ordinary(task, headers.word(class(), headers.exponent()))
                            .then_some(()))
                    };
                    cases::each(takes).map(|cases| !cases.is_empty())
                };
                require(
                    !is_taken(|| Symbol::among(1..=u64::MAX >> 33))?,
                    "it takes a number that is not normal",
                )?;
                taken.extend(is_taken(|| Symbol::ZERO)?.then_some(headers));
            }
        }
        Ok(taken)
    }

    fn exponent(self) -> Symbol {
        Symbol::among((self.exponents.0 as u32).into()..=(self.exponents.1 as u32).into())
    }

    fn word(self, class: Symbol, exponent: Symbol) -> Symbol {
        Symbol::splat(u64::from(self.is_negative) << 63) | class << 32 | exponent
    }
}

/// An argument that has been unpacked.
struct Unpacked {
    size: usize,
    headers: Headers,
    exponent: Linear,
    /// In `[1/2, 1)`. A longer argument has up to a unit more.
    significand: Linear,
    input: Vec<Symbol>,
    context: Context<Symbol>,
}

/// Returns a bound on what the error of the input adds to that of the kernel.
pub fn prove(task: Task, size: usize, headers: Headers) -> Outcome<Option<Dyadic>> {
    let mut words = Vec::from_iter((0..size).map(|_| Symbol::any()));
    words.push(Symbol::among(1 << 63..=u64::MAX));
    let (exponent, mut input) = (
        headers.exponent(),
        Vec::from_iter((0..(size + 2) * task.shape().inputs()).map(|_| Symbol::any())),
    );
    let header = headers.word(Symbol::ZERO, exponent);
    let (context, is_inside) = unpack(task, header, words[0], |index| words[index + 1], &mut input);
    if !is_inside {
        return Ok(None);
    }
    let (exponent, significand) = (exponent.signed(32), integer(&words));
    let unpacked = Unpacked { size, headers, exponent, significand, input, context };
    match task {
        Task::Single(Basic::Exp) => require_value(context.turns, 0, "there are turns")?,
        _ => require_value(context.scale, 0, "the result is scaled")?,
    }
    require(task.results() == 2 || !is_set(context.negative[1])?, "there is a second sign")?;
    match task {
        Task::Single(Basic::Exp) => unpacked.exp(),
        Task::Single(Basic::Log) => unpacked.log(),
        Task::Single(Basic::Atan) => unpacked.atan(),
        Task::Single(wave) => unpacked.waves(&[wave]),
        Task::SinCos => unpacked.waves(&[Basic::Sin, Basic::Cos]),
    }
    .map(Some)
}

impl Unpacked {
    fn only_exponent(&self) -> Outcome<i32> {
        let (least, most) = self.headers.exponents;
        require(least == most, "it takes an exponent that is far from 0").map(|()| least)
    }

    /// How far some words are from `factor × significand + rest`. A unit is added for the error of a constant.
    fn error(&self, words: &[Symbol], factor: &Dyadic, rest: Linear) -> Dyadic {
        let cut = &factor.clone().max(-factor) + &Dyadic::power(0);
        &distance(integer(words), &rest.plus(factor, &self.significand)) + &cut
    }

    /// `exp x = 2^k exp(x - k log 2)`, whose slope is below 3 on the kernel's domain and just outside.
    fn exp(&self) -> Outcome<Dyadic> {
        settle_fold();
        require(!is_set(self.context.negative[0])?, "the result is negative")?;
        require_value(self.input[self.size + 1], 0, "the input may reach 1")?;
        let scale = self.context.scale.signed(64);
        require(
            span(&scale).magnitude() <= Dyadic::new(MOST_SCALE, 0),
            "the scale may be too large",
        )?;
        let factor = &sign(self.headers.is_negative) * &Dyadic::power(self.only_exponent()?);
        let logs = scale.times(&-&constant(&LN_2, LN_2_EXPONENT, self.size));
        Ok(&Dyadic::new(3, 0) * &self.error(&self.input, &factor, logs))
    }

    /// `log x = (exponent - 1) log 2 + log(2 significand)`. The kernel reads the fraction, with a slope of at most 1.
    fn log(&self) -> Outcome<Dyadic> {
        require(!self.headers.is_negative, "it takes a negative number")?;
        let turns = Linear::of(self.context.turns.0);
        require(span(&turns).high <= Dyadic::new(MOST_TURNS, 0), "there may be too many turns")?;
        let wanted = self.exponent.clone().minus(&Linear::constant(Dyadic::power(0)));
        require_equal(
            turns.times(&sign(is_set(self.context.negative[0])?)),
            &wanted,
            "the turns are wrong",
        )?;
        require_value(self.input[self.size + 1], 1, "the input is not from 1 to 2")?;
        Ok(self.error(&self.input, &Dyadic::power(1), Linear::default()))
    }

    /// `atan |x|` is `atan(|x| / 1)`, or `π/2 - atan(2^(1 - exponent) / 2 significand)`. The slopes are at most 1.
    fn atan(&self) -> Outcome<Dyadic> {
        let ((b, a), exponent) = (self.input.split_at(self.size + 2), self.only_exponent()?);
        require(
            is_set(self.context.negative[0])? == self.headers.is_negative,
            "the sign is wrong",
        )?;
        require_value(b[self.size + 1], 0, "the numerator may reach 1")?;
        require_value(a[self.size + 1], 1, "the denominator is not from 1 to 2")?;
        let ((scaled, power), (fixed, wanted)) = match self.context.turns.known() {
            Some(0) => ((b, exponent), (a, 0)),
            Some(1) => ((a, 1), (b, 1 - exponent)),
            _ => return Err("the turns are not 0 or 1".into()),
        };
        let off =
            distance(integer(fixed), &Linear::constant(Dyadic::power(one(self.size) + wanted)));
        Ok(&self.error(scaled, &Dyadic::power(power), Linear::default()) + &off)
    }

    /// With `|x| = m π/2 ± t` for the input `t`, a wave is `sin(p π/2 ± t)`, where `p` is `m` for the sine and
    /// `m + 1` for the cosine. That is `± sin t`, `cos t`, `∓ sin t` or `-cos t`, by `p` modulo 4.
    fn waves(&self, waves: &[Basic]) -> Outcome<Dyadic> {
        // Any `m` and any sign would do. The fold shows which ones give a small error.
        let ((quarters, is_mirrored), power) =
            (settle_fold(), Dyadic::power(self.only_exponent()?));
        let (sign, quarter) =
            (sign(is_mirrored), constant(&FRAC_PI_2, FRAC_PI_2_EXPONENT, self.size));
        let error = self.error(
            &self.input,
            &(&sign * &power),
            Linear::of(quarters).times(&(&sign * &-&quarter)),
        );
        require(
            span(&integer(&self.input)).high < Dyadic::new(403, one(self.size) - 8),
            "the input may be too large",
        )?;
        let turns = self.context.turns.known().filter(|&turns| turns < waves.len() as u64);
        let turns = turns.ok_or("the turns are not known")?;
        for (&wave, number) in waves.iter().zip(0..) {
            let phase =
                (cases::with(|case| case.residue(quarters)) + u64::from(wave == Basic::Cos)) % 4;
            require(phase % 2 == number ^ turns, "a result comes from the other output")?;
            let flips = [
                phase >= 2,
                phase % 2 == 0 && is_mirrored,
                wave == Basic::Sin && self.headers.is_negative,
            ];
            let is_negative = flips.into_iter().fold(false, |sign, flip| sign ^ flip);
            require(
                is_set(self.context.negative[number as usize])? == is_negative,
                "a sign is wrong",
            )?;
        }
        Ok(error)
    }
}
