//! Random numbers.

use elemfn::{Float, Parts, float};
use rand::distr::uniform::Error;
use rand::distr::{Open01, OpenClosed01, Uniform};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng, TryRng};
use std::convert::Infallible;

type F = Float<3>;

/// Gives one word for ever, to reach the ends of a distribution.
struct Stuck(u64);

impl TryRng for Stuck {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.0 as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.0)
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill(self.0 as u8);
        Ok(())
    }
}

#[test]
fn ends_are_open_or_closed_as_named() {
    let (least, below_one) = (F::ONE.scale(-192), F::ONE.next_down());
    let ends = |draw: &dyn Fn(&mut Stuck) -> F| [draw(&mut Stuck(0)), draw(&mut Stuck(u64::MAX))];
    assert_eq!(ends(&|rng| rng.random()), [F::ZERO, below_one]);
    assert_eq!(ends(&|rng| rng.sample(Open01)), [least, below_one]);
    assert_eq!(ends(&|rng| rng.sample(OpenClosed01)), [F::ONE, least]);
    for (low, high) in [(F::E, F::PI), (-F::PI, -F::E), (F::ONE, F::ONE.next_up())] {
        assert_eq!(ends(&|rng| rng.random_range(low..high)), [low, high.next_down()]);
        assert_eq!(ends(&|rng| rng.random_range(low..=high)), [low, high]);
    }
    let [first, last] = ends(&|rng| rng.random_range(F::MIN..F::MIN_POSITIVE));
    assert!(first == F::MIN && last < F::MIN_POSITIVE);
}

#[test]
fn every_bit_is_random() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(41);
    let mut ones = [0_u32; 191];
    for _ in 0..4000 {
        let x: F = rng.random_range(float!(-8)..float!(-4));
        let Parts::Normal { significand, .. } = x.to_parts() else { panic!("{x} is not normal") };
        for (bit, count) in ones.iter_mut().enumerate() {
            *count += (significand[bit / 64] >> (bit % 64) & 1) as u32;
        }
    }
    // Five standard deviations.
    assert!(ones.iter().all(|count| count.abs_diff(2000) < 160), "{ones:?}");
}

#[test]
fn bad_ranges_are_errors() {
    assert_eq!(Uniform::new(F::ONE, F::ONE), Err(Error::EmptyRange));
    assert_eq!(Uniform::new_inclusive(F::PI, F::E), Err(Error::EmptyRange));
    for (low, high) in [(F::ZERO, F::INFINITY), (F::NAN, F::ONE), (F::MIN, F::MAX)] {
        assert_eq!(Uniform::new(low, high), Err(Error::NonFinite));
    }
    assert_eq!(Stuck(7).sample(Uniform::new_inclusive(F::PI, F::PI).unwrap()), F::PI);
}
