//! The right complex results, by MPC and around its faults. The fuzzer uses this too.

use crate::oracle::{Random, ToMpfr, hex, precision, to_big};
use elemfn::complex::Complex;
use elemfn::{BigBall, BigFloat, Precision, Round};
use rug::float::Round as MpfrRound;
use rug::ops::Pow;
use rug::{Complex as Mpc, Float as Mpfr};
use std::cmp::Ordering;

/// The two parts of a result, each with its side.
pub type Rounded = [(Mpfr, Ordering); 2];

/// One complex function: the library's forms of run-time precision, and MPC's.
#[allow(clippy::type_complexity, reason = "each field is the signature of a call")]
pub struct ComplexSubject {
    /// The name of the library's method.
    pub name: &'static str,
    pub arity: usize,
    pub round: fn(&[Complex<BigFloat>], Precision, Round) -> (Complex<BigFloat>, [Ordering; 2]),
    pub image: fn(&[Complex<BigBall>], Precision) -> Complex<BigBall>,
    by_mpc: fn(&[Mpc], u32, MpfrRound) -> (Mpc, (Ordering, Ordering)),
}

/// Calls a macro with each function's type, its methods, the index of its second argument if it has one,
/// and what MPC makes of `z`.
macro_rules! with_complex_functions {
    ($callback:ident) => {
        $callback! {
            Exp exp exp_round [] |z| z[0].exp_ref();
            Expm1 exp_m1 exp_m1_round [] |z| exp_m1(&z[0]);
            Log ln ln_round [] |z| z[0].ln_ref();
            Log10 log10 log10_round [] |z| z[0].log10_ref();
            Log1p ln_1p ln_1p_round [] |z| one_plus(&z[0]).ln_ref();
            Sqrt sqrt sqrt_round [] |z| z[0].sqrt_ref();
            Pow powf powf_round [1] |z| (&z[0]).pow(&z[1]);
            Sin sin sin_round [] |z| z[0].sin_ref();
            Cos cos cos_round [] |z| z[0].cos_ref();
            Tan tan tan_round [] |z| z[0].tan_ref();
            Asin asin asin_round [] |z| z[0].asin_ref();
            Acos acos acos_round [] |z| z[0].acos_ref();
            Atan atan atan_round [] |z| z[0].atan_ref();
            Sinh sinh sinh_round [] |z| z[0].sinh_ref();
            Cosh cosh cosh_round [] |z| z[0].cosh_ref();
            Tanh tanh tanh_round [] |z| z[0].tanh_ref();
            Asinh asinh asinh_round [] |z| z[0].asinh_ref();
            Acosh acosh acosh_round [] |z| z[0].acosh_ref();
            Atanh atanh atanh_round [] |z| z[0].atanh_ref();
        }
    };
}
pub(crate) use with_complex_functions;

macro_rules! subjects {
    ($($type:tt $method:ident $round:tt [$($i:literal)?] |$z:ident| $value:expr;)*) => {
        [$(ComplexSubject {
            name: stringify!($method),
            arity: 1 $(+ $i)?,
            round: |z, precision, mode| z[0].$method($(&z[$i],)? precision, mode),
            image: |z, precision| z[0].$method($(&z[$i],)? precision),
            by_mpc: |$z, bits, mode| Mpc::with_val_round(bits, $value, (mode, mode)),
        }),*]
    };
}

pub static FUNCTIONS: [ComplexSubject; 19] = with_complex_functions!(subjects);

pub static OPERATIONS: [ComplexSubject; 4] = subjects! {
    _ add _ [1] |z| &z[0] + &z[1];
    _ sub _ [1] |z| &z[0] - &z[1];
    _ mul _ [1] |z| &z[0] * &z[1];
    _ div _ [1] |z| &z[0] / &z[1];
};

/// The bits that hold the digits of both parts and 1, and all between.
fn span(z: &Mpc) -> u32 {
    [z.real(), z.imag()].iter().map(|x| x.prec() + x.get_exp().map_or(0, i32::unsigned_abs)).sum()
}

/// Exactly `1 + z`.
pub fn one_plus(z: &Mpc) -> Mpc {
    Mpc::with_val(span(z) + 2, z + 1_u8)
}

/// MPC 1.4.1 is wrong beside ±1 and ±i, where the argument has more bits than the result. This rounds
/// once, from the exact square of the modulus.
fn logarithm(z: &Mpc, bits: u32, mode: MpfrRound) -> Rounded {
    let (twice, side) =
        Mpfr::with_val_round(bits, Mpfr::with_val(2 * span(z) + 2, z.norm_ref()).ln_ref(), mode);
    [(twice >> 1, side), Mpfr::with_val_round(bits, z.imag().atan2_ref(z.real()), mode)]
}

/// MPC lacks this function. Where the exponential is not so small that it vanishes beside 1, the bits
/// here are many times those that cancel.
pub fn exp_m1(z: &Mpc) -> Mpc {
    Mpc::with_val(8 * span(z) + 3000, z.exp_ref()) - 1_u8
}

impl ComplexSubject {
    /// The function or the operation whose method has that name.
    pub fn named(name: &str) -> &'static Self {
        FUNCTIONS.iter().chain(&OPERATIONS).find(|subject| subject.name == name).unwrap()
    }

    /// Whether MPC answers soon. Its time and its memory grow with the exponents, and with the size of a
    /// part that goes into an exponential.
    pub fn suits_mpc(&self, z: &[Mpc]) -> bool {
        let exponents = |z: &Mpc| [z.real(), z.imag()].map(|x| x.get_exp().unwrap_or(0));
        let most = match self.name {
            "exp_m1" | "tan" | "tanh" => 8,
            "powf" => 10,
            "exp" | "sin" | "cos" | "sinh" | "cosh" => 20,
            _ => 1500,
        };
        let [last, first] = [z.len() - 1, 0].map(|index| exponents(&z[index]));
        last.iter().all(|&e| e <= most) && first.iter().chain(&last).all(|e| e.abs() <= 1500)
    }

    /// The correctly rounded parts and their sides.
    pub fn value(&self, z: &[Mpc], bits: u32, mode: MpfrRound) -> Rounded {
        let by_mpc = || {
            let (value, sides) = (self.by_mpc)(z, bits, mode);
            let (re, im) = value.into_real_imag();
            [(re, sides.0), (im, sides.1)]
        };
        match (self.name, z.iter().all(is_normal)) {
            ("sqrt", _) | ("asin" | "asinh" | "acos" | "acosh", true) => {
                self.by_finer(&z[0], bits, mode)
            }
            ("ln", true) => logarithm(&z[0], bits, mode),
            ("ln_1p", true) => logarithm(&one_plus(&z[0]), bits, mode),
            // MPC has other signs of zero than the plain formula, and infinities where C has one NaN.
            ("mul", false) => {
                let [(a, b), (c, d)] = [0, 1].map(|index| (z[index].real(), z[index].imag()));
                let plain = [
                    Mpfr::with_val_round(bits, a * c - b * d, mode),
                    Mpfr::with_val_round(bits, a * d + b * c, mode),
                ];
                if plain.iter().all(|(part, _)| part.is_nan()) { by_mpc() } else { plain }
            }
            _ => by_mpc(),
        }
    }

    /// MPC 1.4.1 misrounds roots in the directed modes, and never returns from some inverse sines, such as
    /// asinh(0.75 + 1.25i). A logarithm and its nearest root give both, once two precisions agree.
    fn by_finer(&self, z: &Mpc, bits: u32, mode: MpfrRound) -> Rounded {
        let at = |fine: u32| {
            let z = Mpc::with_val(fine, z);
            let ln = |z: Mpc| {
                let [(re, _), (im, _)] = logarithm(&z, fine, MpfrRound::Nearest);
                Mpc::from((re, im))
            };
            let asinh = |z: Mpc| {
                let flips = z.real().is_sign_negative();
                let right = if flips { -z } else { z };
                let value = ln((right.clone().square() + 1_u8).sqrt() + right);
                if flips { -value } else { value }
            };
            let acosh = |z: Mpc| ln((z.clone() + 1_u8).sqrt() * (z.clone() - 1_u8).sqrt() + z);
            let value = match self.name {
                "sqrt" => z.sqrt(),
                "asinh" => asinh(z),
                "asin" => asinh(z.mul_i(false)).mul_i(true),
                "acosh" => acosh(z),
                _ => acosh(z.clone()).mul_i(z.imag().is_sign_positive()),
            };
            [value.real(), value.imag()].map(|part| Mpfr::with_val_round(bits, part, mode))
        };
        let fine = 5 * span(z) + 2 * bits + 200;
        let value = at(fine);
        assert_eq!(
            format!("{value:x?}"),
            format!("{:x?}", at(2 * fine)),
            "the reference of {} has not settled",
            self.name
        );
        value
    }

    /// Compares the library's result with a right one. The sign of NaN does not count.
    pub fn compare(
        &self,
        z: &[Mpc],
        ours: (Complex<impl ToMpfr>, [Ordering; 2]),
        theirs: &Rounded,
    ) -> Result<(), String> {
        let (Complex { re, im }, sides) = ours;
        let parts = [re.to_mpfr(), im.to_mpfr()];
        let agrees = |index: usize| {
            let (ours, (theirs, side)) = (&parts[index], &theirs[index]);
            let is_same = ours.is_nan() && theirs.is_nan() || ours.total_cmp(theirs).is_eq();
            (is_same || ours.is_zero() && theirs.is_zero() && self.has_free_zero(z))
                && sides[index] == *side
        };
        if agrees(0) && agrees(1) {
            return Ok(());
        }
        let arguments: Vec<_> = z.iter().map(|z| [hex(z.real()), hex(z.imag())]).collect();
        let [ours, theirs] =
            [parts.each_ref(), [&theirs[0].0, &theirs[1].0]].map(|parts| parts.map(hex));
        Err(format!("{}{arguments:?}\n  ours {ours:?} {sides:?}\n  MPC  {theirs:?}", self.name))
    }

    /// Whether the manual says that the sign of a zero part may differ from MPC's.
    fn has_free_zero(&self, z: &[Mpc]) -> bool {
        match self.name {
            "powf" => {
                let is_diagonal = z[0].real().cmp_abs(z[0].imag()) == Some(Ordering::Equal);
                is_diagonal && is_normal(&z[0]) || *z[1].real() < -1
            }
            // MPC has neither, and its sums lose the sign of a zero.
            "exp_m1" | "ln_1p" => true,
            _ => false,
        }
    }

    /// The library's result on `BigFloat`.
    pub fn ours(&self, z: &[Mpc], bits: u32, mode: Round) -> (Complex<BigFloat>, [Ordering; 2]) {
        (self.round)(&Vec::from_iter(z.iter().map(to_complex)), precision(bits), mode)
    }
}

fn is_normal(z: &Mpc) -> bool {
    z.real().is_normal() && z.imag().is_normal()
}

pub fn to_complex(z: &Mpc) -> Complex<BigFloat> {
    Complex::new(z.real(), z.imag()).map(to_big)
}

/// An argument of `bits` bits that aims at the axes, the cuts, the unit circle, or short results.
pub fn argument(random: &mut Random, bits: u32) -> Mpc {
    let reach = 3 * bits as i32 + 20;
    let mut part = || match random.between(0, 9) {
        0..=3 => random.number_between(bits, -3, 3),
        4 => random.number_between(bits, -reach, 0),
        5 => random.number_between(bits, -30, 70),
        6 => Mpfr::with_val(bits, random.number_between(3, -reach, 0)),
        7 => Mpfr::with_val(bits, random.pick(&[0.0, -0.0, 1.0, -1.0, 1.25, -0.75, 4.0])),
        8 => Mpfr::with_val(bits, random.number_between(4, -2, 3)),
        _ => Mpfr::with_val(
            bits,
            random.pick(&[1, -1]) + random.number_between(bits + 8, -(bits as i32), -1),
        ),
    };
    let z = Mpc::from((part(), part()));
    match random.between(0, 11) {
        0 if is_normal(&z) => Mpc::with_val(bits, &z / Mpfr::with_val(2 * bits, z.abs_ref())),
        1 => z.square(),
        _ => z,
    }
}
