//! Each step of a formula, directly on balls of every width. Formulas give them only narrow ones,
//! where a missing term of second order would go unseen.

use super::{Working, Workspace};
use crate::base::number::Round;
use crate::enclosure::reduce::KernelSet;
use crate::oracle::{Random, ToMpfr, hex, holds, precision, root_by_mpfr, scaled, to_big};
use crate::{BigFloat, Radius};
use rug::Float as Mpfr;
use rug::float::Round as MpfrRound;
use rug::ops::Pow;

/// Points and bounds have this many bits, far more than the balls.
const FINE: u32 = 2400;

type Step = for<'a> fn(&Workspace<'a>, Working<'a>, Working<'a>) -> Working<'a>;
type Truth = fn(&Mpfr, &Mpfr, MpfrRound) -> Mpfr;

macro_rules! steps {
    ($(|$w:ident, $x:ident, $y:pat_param| $step:expr => $truth:expr;)*) => {
        &[$((
            stringify!($step),
            |$w, $x, $y| $step,
            |$x, $y, mode| Mpfr::with_val_round(FINE, $truth, mode).0,
        ),)*
            ("sqrt", |w, x, _| w.sqrt(x), |x, _, mode| root_by_mpfr(x, FINE, mode).0),
        ]
    };
}

const STEPS: &[(&str, Step, Truth)] = steps! {
    |w, x, _| w.exp(x) => x.exp_ref();
    |w, x, _| w.exp_m1(x) => x.exp_m1_ref();
    |w, x, _| w.log(x) => x.ln_ref();
    |w, x, _| w.log_1p(x) => x.ln_1p_ref();
    |w, x, _| w.sin(x) => x.sin_ref();
    |w, x, _| w.cos(x) => x.cos_ref();
    |w, x, _| w.sin_cos(x)[0] => x.sin_ref();
    |w, x, _| w.sin_cos(x)[1] => x.cos_ref();
    |w, x, _| w.atan(x) => x.atan_ref();
    |w, x, _| w.square(x) => x.square_ref();
    |w, x, _| w.power(x, 11) => x.pow(11);
    |w, x, _| w.shortened(x) => x;
    |w, x, y| w.atan2(x, y) => x.atan2_ref(y);
    |w, x, y| w.add(x, y) => x + y;
    |w, x, y| w.sub(x, y) => x - y;
    |w, x, y| w.mul(x, y) => x * y;
    |w, x, y| w.div(x, y) => x / y;
    |w, x, y| w.part([x, y], |w, [x, y]| w.wider(100).mul(x, y)) => x * y;
};

/// A midpoint, its radius, and the ends and the midpoint as exact numbers.
fn random_ball(random: &mut Random, bits: u32) -> (BigFloat, Radius, [Mpfr; 3]) {
    let reach = bits as i32 + 10;
    let (low, high) =
        random.pick(&[(-2, 3), (-2, 3), (1, 1), (-reach, 0), (0, 20), (reach - 12, reach)]);
    let width = random.pick(&[2, 64, 300]);
    let midpoint = random.number_between(width, low, high);
    let top = i64::from(midpoint.get_exp().unwrap());
    let choices =
        [top - random.between(0, 4), top - random.between(0, reach.into()), random.between(-6, 1)];
    let (integer, scale) = (random.word() >> 32 | 1 << 31, random.pick(&choices) - 32);
    let step = Mpfr::with_val(FINE, integer) << scale as i32;
    let points = [-step.clone() + &midpoint, step + &midpoint, midpoint.clone()];
    (to_big(&midpoint), Radius::from_scaled(integer, scale), points)
}

#[test]
fn each_step_holds_its_values_at_the_ends_of_wide_balls() {
    check_steps(const { &KernelSet::every() }, &[20, 72, 136, 330, 460, 900]);
}

#[test]
fn each_step_holds_its_values_without_kernels() {
    check_steps(&KernelSet::EMPTY, &[20, 136, 190, 330, 900]);
}

/// A bound that fell short by a few bits would seldom show in a rounded result.
#[test]
fn functions_past_the_kernels_are_held_closely() {
    let mut random = Random::new(44);
    for &(name, step, truth) in &STEPS[..9] {
        for _ in 0..scaled(400) {
            let bits = random.between(20, 1000) as u32;
            let least = random.pick(&[-3, -40, -(bits as i32)]);
            let mut x = Mpfr::with_val(FINE, random.number_between(bits, least, 6));
            if name.contains("log") {
                x = x.abs() + u8::from(least < -3 && !name.contains("1p"));
            }
            let (midpoint, radius) =
                result(step, &KernelSet::EMPTY, bits, [Working::of(to_big(&x).view()); 2]);
            let bounds = [MpfrRound::Down, MpfrRound::Up].map(|mode| truth(&x, &x, mode));
            let case = format!("{name} at {} to {bits} bits: {radius:?}", hex(&x));
            assert!(holds(&midpoint, radius, &bounds), "{case}");
            // Beside their zeros, the waves keep only their absolute accuracy.
            let is_wave = (name.contains("sin") || name.contains("cos")) && x.get_exp() > Some(0);
            let scale = if is_wave { 0 } else { midpoint.get_exp().unwrap() };
            assert!(radius.exponent() <= i64::from(scale) - i64::from(bits) + 5, "{case}");
        }
    }
}

fn result(step: Step, kernels: &KernelSet, bits: u32, balls: [Working; 2]) -> (Mpfr, Radius) {
    let mut radius = Radius::INFINITE;
    let (midpoint, _) = BigFloat::build(precision(FINE), Round::Nearest, |mut target| {
        let mut header = target.reborrow().nan().0;
        Workspace::run(bits, kernels, &balls, &mut |w, x| {
            (header, radius) = step(w, x[0], x[1]).shorten(target.reborrow());
        });
        (header, core::cmp::Ordering::Equal)
    });
    (midpoint.to_mpfr(), radius)
}

fn check_steps(kernels: &KernelSet, accuracies: &[u32]) {
    let mut random = Random::new(43);
    for &(name, step, truth) in STEPS {
        let mut finite = 0;
        for _ in 0..scaled(300) {
            let bits = random.pick(accuracies);
            let inputs = [(); 2].map(|()| random_ball(&mut random, bits));
            let balls =
                inputs.each_ref().map(|(x, radius, _)| Working::of(x.view()).widened(*radius));
            let (midpoint, radius) = result(step, kernels, bits, balls);
            // Here an infinite radius also stands for a step that may have left its domain.
            if !radius.is_finite() {
                continue;
            }
            finite += 1;
            for (x, y) in inputs[0].2.iter().flat_map(|x| inputs[1].2.iter().map(move |y| (x, y))) {
                let bounds = [MpfrRound::Down, MpfrRound::Up].map(|mode| truth(x, y, mode));
                let case = || format!("{name} at {}, {} to {bits} bits", hex(x), hex(y));
                assert!(holds(&midpoint, radius, &bounds), "{}", case());
            }
        }
        assert!(finite > scaled(50), "{name} gave {finite} finite balls");
    }
}
