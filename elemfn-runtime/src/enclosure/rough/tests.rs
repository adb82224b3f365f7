//! Each step of a formula, directly on rough numbers with errors of every size. A bound that fell
//! short by a few bits would seldom show in a rounded result.

use super::engine::{Engine, Looped, Short};
use super::{Number, Rough};
use crate::base::limbs::Scratch;
use crate::enclosure::formula::Calculator;
use crate::enclosure::reduce::KernelSet;
use crate::enclosure::working::LN_10;
use crate::oracle::{Random, hex, scaled, to_big};
use rug::integer::Order;
use rug::ops::Pow;
use rug::{Float as Mpfr, Integer};

/// True values have this many bits, far more than the numbers.
const FINE: u32 = 1500;

fn value<const ROOM: usize>(x: Number<u64, ROOM>, length: usize) -> Option<[Mpfr; 2]> {
    let scale = i32::try_from(x.exponent() as i64 - 64 * length as i64).ok()?;
    let size = Mpfr::with_val(FINE, Integer::from_digits(&x.record[..length], Order::Lsf)) << scale;
    Some([if x.negative() == 0 { size } else { -size }, Mpfr::with_val(FINE, x.error()) << scale])
}

fn argument(random: &mut Random, bits: u32) -> Mpfr {
    let reach = bits as i32 + 30;
    let (low, high) =
        random.pick(&[(-2, 3), (-2, 3), (0, 1), (-reach, 0), (-40, 0), (0, 70), (0, reach)]);
    let x = random.number_between(bits, low, high);
    if low < -2 && random.one_in(4) { x + 1 } else { x }
}

fn check<E: Engine<u64>, const ROOM: usize>(engine: E) {
    let (length, mut random) = (engine.length(), Random::new(45));
    macro_rules! steps {
        ($(|$w:ident, $x:ident, $y:pat_param| $step:expr => $truth:expr;)*) => {$(
            let mut valid = 0;
            for _ in 0..scaled(6000 / length / length + 100) {
                let mut room = Scratch::<u64, 400>::with_capacity();
                let $w = Rough::<_, E, ROOM>::new(engine, room.scope(), random.pick(&[0, 63]));
                let inputs = [(); 2].map(|()| {
                    let x = argument(&mut random, 64 * length as u32);
                    let x = $w.import(to_big(&x).view());
                    let error = (random.word() >> random.between(6, 63)) * u64::from(random.one_in(2));
                    $w.number(x.tag, error, |words| words.copy_from_slice($w.words(x)))
                });
                let [$x, $y] = inputs;
                let result = $step;
                let Some([midpoint, error]) = value(result, length).filter(|_| $w.valid.get()) else { continue };
                valid += 1;
                let [xs, ys] = inputs.map(|x| {
                    let [midpoint, error] = value(x, length).unwrap();
                    [midpoint.clone() - &error, midpoint + error]
                });
                for (a, b) in xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y))) {
                    let ($x, $y) = (a.clone(), b);
                    let truth: Mpfr = $truth;
                    let step = stringify!($step);
                    assert!((truth - &midpoint).abs() <= error, "{step} at {}, {}", hex(a), hex(b));
                }
            }
            assert!(valid > scaled(5), "{} held {valid} times at {length} words", stringify!($step));
        )*};
    }
    steps! {
        |w, x, y| w.add(x, y) => x + y;
        |w, x, _| w.sub(x, w.one()) => x - 1;
        |w, x, y| w.mul(x, y) => x * y;
        |w, x, y| w.div(x, y) => x / y;
        |w, x, _| w.sqrt(x) => x.sqrt();
        |w, x, _| w.exp(x) => x.exp();
        |w, x, _| w.exp_times(x, &LN_10) => x.exp10();
        |w, x, _| w.exp_m1(x) => x.exp_m1();
        |w, x, y| w.pow(x, y) => x.pow(y);
        |w, x, _| w.log(x) => x.ln();
        |w, x, _| w.log_1p(x) => x.ln_1p();
        |w, x, _| w.sin(x) => x.sin();
        |w, x, _| w.cos(x) => x.cos();
        |w, x, _| w.sin_cos(x)[0] => x.sin();
        |w, x, _| w.sin_cos(x)[1] => x.cos();
        |w, x, _| w.atan(x) => x.atan();
        |w, x, y| w.atan2(x, y) => x.atan2(y);
    }
}

const KERNELS: &KernelSet = &KernelSet::every();

#[test]
fn each_short_step_holds_its_values() {
    check::<_, 4>(Short::<2>(KERNELS));
    check::<_, 5>(Short::<3>(KERNELS));
    check::<_, 7>(Short::<5>(KERNELS));
    check::<_, 11>(Short::<9>(KERNELS));
}

#[test]
fn each_looped_step_holds_its_values() {
    for length in [6, 10, 17] {
        check::<_, 19>(Looped(KERNELS, length));
    }
}
