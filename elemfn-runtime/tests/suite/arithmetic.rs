//! Every arithmetic operation against MPFR, in value and side.

use crate::back_ends::on_each_back_end;
use crate::oracle::*;
use elemfn::{BigFloat, Float, Round};
use rug::Float as Mpfr;
use rug::float::Round as MpfrRound;
use rug::ops::{AddAssignRound, CompleteRound};
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Op {
    Add,
    Sub,
    Mul,
    Div,
    Sqrt,
    MulAdd,
    Rem,
    Remainder,
    RemEuclid,
}
use Op::*;

const OPS: [Op; 9] = [Add, Sub, Mul, Div, Sqrt, MulAdd, Rem, Remainder, RemEuclid];

type Operands = [Mpfr; 3];

impl Op {
    pub fn by_mpfr(self, [a, b, c]: &Operands, bits: u32, mode: MpfrRound) -> (Mpfr, Ordering) {
        match self {
            Add => (a + b).complete_round(bits, mode),
            Sub => (a - b).complete_round(bits, mode),
            Mul => (a * b).complete_round(bits, mode),
            Div => (a / b).complete_round(bits, mode),
            Sqrt => root_by_mpfr(a, bits, mode),
            MulAdd => a.mul_add_ref(b, c).complete_round(bits, mode),
            Rem => (a % b).complete_round(bits, mode),
            Remainder => a.remainder_ref(b).complete_round(bits, mode),
            RemEuclid => euclidean_by_mpfr(a, b, bits, mode),
        }
    }

    fn by_float<const N: usize>(self, operands: &Operands, mode: Round) -> (Float<N>, Ordering) {
        let [a, b, c] = operands.each_ref().map(to_float::<N>);
        match self {
            Add => a.add_round(b, mode),
            Sub => a.sub_round(b, mode),
            Mul => a.mul_round(b, mode),
            Div => a.div_round(b, mode),
            Sqrt => a.sqrt_round(mode),
            MulAdd => a.mul_add_round(b, c, mode),
            Rem => a.rem_round(b, mode),
            Remainder => a.remainder_round(b, mode),
            RemEuclid => a.rem_euclid_round(b, mode),
        }
    }

    fn by_big(self, [a, b, c]: &[BigFloat; 3], bits: u32, mode: Round) -> (BigFloat, Ordering) {
        let p = precision(bits);
        match self {
            Add => a.add(b, p, mode),
            Sub => a.sub(b, p, mode),
            Mul => a.mul(b, p, mode),
            Div => a.div(b, p, mode),
            Sqrt => a.sqrt(p, mode),
            MulAdd => a.mul_add(b, c, p, mode),
            Rem => a.rem(b, p, mode),
            Remainder => a.remainder(b, p, mode),
            RemEuclid => a.rem_euclid(b, p, mode),
        }
    }

    /// The call that overwrites a number whose bits were all ones, if there is one.
    fn by_assigning(
        self,
        [a, b, c]: &[BigFloat; 3],
        bits: u32,
        mode: Round,
    ) -> Option<(BigFloat, Ordering)> {
        let mut target = BigFloat::from_round(1, precision(bits), mode).0.next_down();
        let side = match self {
            Add => target.assign_add(a, b, mode),
            Sub => target.assign_sub(a, b, mode),
            Mul => target.assign_mul(a, b, mode),
            Div => target.assign_div(a, b, mode),
            Sqrt => target.assign_sqrt(a, mode),
            MulAdd => target.assign_mul_add(a, b, c, mode),
            Rem | Remainder | RemEuclid => return None,
        };
        Some((target, side))
    }

    /// Operands of these precisions for a result of `bits` bits: anywhere, or aimed.
    pub fn operands(self, random: &mut Random, precisions: [u32; 3], bits: u32) -> Operands {
        let wide = (precisions[0].max(bits) + 140) as i32;
        let spread = random.pick(&[1, 3, 70, wide, 3 * wide]);
        let mut operands = precisions.map(|precision| {
            let used = if random.one_in(4) {
                random.between(2, precision.into())
            } else {
                precision.into()
            };
            Mpfr::with_val(precision, random.number_between(used as u32, -spread, spread))
        });
        if random.one_in(2) {
            self.aim_at_boundary(random, &mut operands, bits);
        }
        if self == Sqrt && !random.one_in(20) {
            operands[0].abs_mut();
        }
        if random.one_in(5) {
            self.move_to_range_end(random, &mut operands);
        }
        operands
    }

    /// Inverts the operation at a number or a midpoint of the result's precision.
    fn aim_at_boundary(self, random: &mut Random, [a, b, c]: &mut Operands, bits: u32) {
        let half = bits / 2 + 1;
        let (length, depth) =
            (random.pick(&[2, half, bits, bits + 1]), random.pick(&[2, 70, bits as i32]));
        let mut y = random.number_between(length, -depth, 1);
        y <<= b.get_exp().unwrap();
        let aimed = match self {
            Add => (&y - &*b).complete(a.prec()),
            Sub => (&y + &*b).complete(a.prec()),
            Mul => (&y / &*b).complete(a.prec()),
            Div => (&y * &*b).complete(a.prec()),
            Sqrt => y.square_ref().complete(a.prec()),
            MulAdd => (&y - &*a * &*b).complete(c.prec()),
            Rem | Remainder | RemEuclid => (&*b * random.between(1, 9)).complete(a.prec()) / 2,
        };
        let free = if self == MulAdd { c } else { a };
        *free = aimed;
        match random.between(0, 4) {
            0 if free.is_normal() => free.next_up(),
            1 if free.is_normal() => free.next_down(),
            _ => {}
        }
    }

    /// Scales the operands so that the result lies about an end of the exponent range.
    fn move_to_range_end(self, random: &mut Random, operands: &mut Operands) {
        let result = self.by_mpfr(operands, 8, MpfrRound::Zero).0.get_exp().unwrap_or(0);
        let end = random.pick(&[MAX_EXPONENT, -MAX_EXPONENT]);
        let shift = end + random.between(-2, 2) as i32 - result;
        let shifts = match self {
            Mul | MulAdd => [shift / 2, shift - shift / 2, shift],
            Div => [shift / 2, shift / 2 - shift, 0],
            _ => [shift; 3],
        };
        for (x, shift) in operands.iter_mut().zip(shifts) {
            if let Some(exponent) = x.get_exp() {
                *x <<= (exponent + shift).clamp(-MAX_EXPONENT, MAX_EXPONENT) - exponent;
            }
        }
    }

    fn describe(self, operands: &Operands, mode: Round) -> String {
        format!("{self:?} {mode:?} of {:#?}", operands.each_ref().map(hex))
    }

    fn check_float<const N: usize>(self, operands: &Operands) {
        for (mode, theirs) in MODES {
            let expected = self.by_mpfr(operands, 64 * N as u32, theirs);
            assert_same(self.by_float::<N>(operands, mode), expected, || {
                self.describe(operands, mode)
            });
        }
    }

    fn check_big(self, operands: &Operands, bits: u32, modes: &[(Round, MpfrRound)]) {
        let ours = operands.each_ref().map(to_big);
        for &(mode, theirs) in modes {
            let expected = self.by_mpfr(operands, bits, theirs);
            if let Some(result) = self.by_assigning(&ours, bits, mode) {
                assert_same(result, expected.clone(), || self.describe(operands, mode));
            }
            assert_same(self.by_big(&ours, bits, mode), expected, || self.describe(operands, mode));
        }
    }
}

/// MPFR has no Euclidean remainder: this is its exact `fmod`, plus `|b|` if that is negative.
fn euclidean_by_mpfr(a: &Mpfr, b: &Mpfr, bits: u32, mode: MpfrRound) -> (Mpfr, Ordering) {
    // Scaled up where the exact remainder could underflow.
    let tiny = [a, b].iter().all(|x| x.get_exp().is_some_and(|exponent| exponent < 0));
    let shift: i32 = if tiny { 1 << 22 } else { 0 };
    let (a, b): (Mpfr, Mpfr) = (a.clone() << shift, b.clone().abs() << shift);
    let mut rest = Mpfr::with_val(a.prec().max(b.prec()), &a % &b);
    if rest < 0 {
        // Rounding to odd with two more bits leaves the last rounding unchanged.
        rest.set_prec(rest.prec().max(bits) + 2);
        if rest.add_assign_round(&b, MpfrRound::Zero).is_ne() {
            rest.set_prec(rest.prec() + 1);
            rest.next_up();
        }
    }
    (&rest >> shift).complete_round(bits, mode)
}

fn float_agrees<const N: usize>(count: usize) {
    let (mut random, bits) = (Random::new(N as u64), 64 * N as u32);
    for op in OPS {
        for _ in 0..scaled(count) {
            op.check_float::<N>(&op.operands(&mut random, [bits; 3], bits));
        }
    }
}

#[test]
fn unrolled_sizes_agree_with_mpfr() {
    float_agrees::<1>(2000);
    float_agrees::<2>(2000);
    float_agrees::<3>(1000);
    float_agrees::<4>(1000);
    float_agrees::<5>(500);
    float_agrees::<6>(500);
    float_agrees::<7>(500);
    float_agrees::<8>(500);
}

#[test]
fn looped_sizes_agree_with_mpfr_on_every_back_end() {
    on_each_back_end(|back_end| {
        float_agrees::<9>(200);
        float_agrees::<23>(60);
        float_agrees::<72>(60);
        let mut random = Random::new(back_end.name().len() as u64);
        for (op, words) in OPS[..5].iter().flat_map(|&op| (1..=90).map(move |words| (op, words))) {
            for _ in 0..scaled(8) {
                let bits = 64 * words - random.pick(&[0, 0, 1, 15]);
                op.check_big(&op.operands(&mut random, [bits; 3], bits), bits, &MODES);
            }
        }
    });
}

#[test]
fn mixed_precisions_agree_with_mpfr() {
    let mut random = Random::new(3);
    for op in OPS {
        for _ in 0..scaled(5000) {
            let most = random.pick(&[6, 64, 130, 300, 700, 2500]);
            let [a, b, c, bits] = [(); 4].map(|()| match random.between(2, most) as u32 {
                bits if random.one_in(4) => bits.next_multiple_of(64),
                bits => bits,
            });
            op.check_big(&op.operands(&mut random, [a, b, c], bits), bits, &MODES);
        }
    }
}

#[test]
fn long_numbers_agree_with_mpfr() {
    let mut random = Random::new(4);
    for (bits, count) in [(12_000, 20), (50_000, 8), (220_000, 4), (1 << 20, 2)] {
        for op in OPS {
            for _ in 0..scaled(count) {
                let other = random.pick(&[bits, bits, bits / 3, 100]);
                let mode = [random.pick(&MODES)];
                op.check_big(&op.operands(&mut random, [bits, other, bits], bits), bits, &mode);
            }
        }
    }
}

/// These lengths lie about each change of method.
#[test]
fn long_products_quotients_and_roots_agree_on_every_back_end() {
    let mut random = Random::new(7);
    on_each_back_end(|_| {
        for op in [Mul, Div, Sqrt, MulAdd] {
            for _ in 0..scaled(120) {
                let most = 64 * random.pick(&[60, 110, 200, 400, 900, 1800]);
                let bits = random.between(most / 2, most) as u32;
                let [a, b] = [(); 2].map(|()| match random.between(0, 2) {
                    0 => random.between(2, 2 * most) as u32,
                    _ => bits,
                });
                let mode = [random.pick(&MODES)];
                op.check_big(&op.operands(&mut random, [a, b, bits], bits), bits, &mode);
            }
        }
    });
}

#[test]
fn special_values_agree_with_mpfr() {
    let values = special_values(128);
    // Remainders by a far larger divisor, which the next test has, are left out for speed.
    let far_apart = |a: &Mpfr, b: &Mpfr| a.get_exp().zip(b.get_exp()).is_some_and(|(a, b)| a < b);
    for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
        for op in OPS {
            if matches!(op, Rem | Remainder | RemEuclid) && far_apart(a, b) {
                continue;
            }
            for c in if op == MulAdd { &values[..] } else { &values[..1] } {
                let operands = [a.clone(), b.clone(), c.clone()];
                op.check_float::<2>(&operands);
                op.check_big(&operands, 7, &MODES);
            }
        }
    }
}

#[test]
fn remainders_span_the_exponent_range() {
    let mut random = Random::new(5);
    for op in [Rem, Remainder, RemEuclid] {
        for _ in 0..scaled(30) {
            let operands = [(0, MAX_EXPONENT), (-MAX_EXPONENT + 200, 0), (0, 0)]
                .map(|(low, high)| random.number_between(192, low, high));
            op.check_float::<3>(&operands);
        }
    }
    let (huge, tiny) = (Float::<72>::MAX, Float::MIN_POSITIVE);
    assert_eq!([huge % tiny, tiny % huge, tiny.remainder(-huge)], [Float::ZERO, tiny, tiny]);
    assert_eq!((-tiny).rem_euclid(huge), huge);
}

#[test]
fn operators_and_plain_methods_round_to_nearest() {
    let mut random = Random::new(6);
    for _ in 0..200 {
        let operands = [(); 3].map(|()| random.number_between(192, -3, 3));
        let [a, b, c] = operands.each_ref().map(to_float::<3>);
        macro_rules! forms {
            ($op:tt $assign:tt) => {{
                let (mut by_value, mut by_reference) = (a, a);
                by_value $assign b;
                by_reference $assign &b;
                vec![a $op b, &a $op b, a $op &b, &a $op &b, by_value, by_reference]
            }};
        }
        for (op, results) in [
            (Add, [forms!(+ +=), vec![[a, b].iter().sum(), [a, b].into_iter().sum()]].concat()),
            (Sub, [forms!(- -=), vec![a + -b, a + -&b]].concat()),
            (
                Mul,
                [forms!(* *=), vec![[a, b].iter().product(), [a, b].into_iter().product()]]
                    .concat(),
            ),
            (Div, forms!(/ /=)),
            (Rem, forms!(% %=)),
            (Sqrt, vec![a.sqrt()]),
            (MulAdd, vec![a.mul_add(b, c)]),
            (Remainder, vec![a.remainder(b)]),
            (RemEuclid, vec![a.rem_euclid(b)]),
        ] {
            let expected = op.by_mpfr(&operands, 192, MpfrRound::Nearest).0;
            results.into_iter().for_each(|result| assert_value(result, &expected));
        }
        let expected = operands[0].clone().recip();
        assert_value(a.recip(), &expected);
        assert_value(to_big(&operands[0]).recip(precision(192), Round::Nearest).0, &expected);
    }
}

#[test]
fn the_root_of_the_number_after_a_square_is_inexact() {
    let runs = [("0", 303), ("3", 1), ("f", 31), ("c", 1), ("0", 16), ("f", 31), ("e", 1)];
    let digits: String = runs.map(|(digit, count)| digit.repeat(count)).concat();
    let (p, root) = (precision(3071), format!("0x1.{digits}p0"));
    let root = BigFloat::parse(&root, p, Round::Nearest).unwrap();
    let (square, side) = root.mul(&root, p, Round::Nearest);
    assert_eq!((side, square.sqrt(p, Round::Up)), (Ordering::Equal, (root.clone(), side)));
    assert_eq!(square.next_up().sqrt(p, Round::Up), (root.next_up(), Ordering::Greater));
}
