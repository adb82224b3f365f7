//! Times the candidates that this processor can run. Prints nanoseconds a value, then the recipe.
#![allow(unsafe_code)]

use elemfn_kernels::Shape;
use elemfn_kernels::raw::Printed;
use std::hint::black_box;
use std::time::{Duration, Instant};

mod candidates {
    include!(concat!(env!("OUT_DIR"), "/candidates.rs"));
}

const VALUES: usize = 1024;
/// The load on a shared machine comes and goes, and it favours some recipes. So every kernel is
/// visited several times over the whole run, and the lower quartile of its turns counts.
const VISITS: usize = 8;
const TURNS: usize = 3;
const TURN: Duration = Duration::from_micros(400);

/// A kernel with inputs of its own.
struct Contender {
    kernel: Printed,
    inputs: Vec<u64>,
    next: usize,
}

impl Contender {
    fn new(kernel: Printed) -> Self {
        let (mut random, words) = (fastrand::Rng::with_seed(1), kernel.size + 2);
        let word = |index: usize| match index / kernel.lanes % words + 1 == words {
            true => u64::from(kernel.shape == Shape::Atan),
            false => random.u64(..),
        };
        let inputs = (0..VALUES * words * kernel.shape.inputs()).map(word).collect();
        Self { kernel, inputs, next: 0 }
    }

    /// Nanoseconds a value.
    fn take_turn(&mut self) -> f64 {
        let Printed { shape, size, lanes, groups, .. } = self.kernel;
        let mut output = vec![0; (size + 2) * lanes * groups];
        let length = output.len() * shape.inputs();
        let (start, mut values) = (Instant::now(), 0);
        while start.elapsed() < TURN {
            for _ in 0..1 + 128 / (size * size) {
                // SAFETY: `main` checked the back end. The lengths are those of the kernel, and the
                // integer words are 1 for atan and 0 otherwise, which is in every domain.
                unsafe {
                    self.kernel.call(&self.inputs[self.next..][..length], black_box(&mut output))
                };
                self.next += length;
                self.next *= usize::from(self.next < self.inputs.len());
                values += lanes * groups;
            }
        }
        start.elapsed().as_secs_f64() * 1e9 / values as f64
    }
}

fn main() {
    let kernels: Vec<Printed> =
        candidates::KERNELS.into_iter().filter(|kernel| kernel.back_end.is_supported()).collect();
    let mut times = vec![Vec::new(); kernels.len()];
    for _ in 0..VISITS {
        for (&kernel, times) in kernels.iter().zip(&mut times) {
            let mut contender = Contender::new(kernel);
            times.extend((0..TURNS).map(|_| contender.take_turn()));
        }
    }
    for (kernel, mut times) in kernels.iter().zip(times) {
        times.sort_by(f64::total_cmp);
        println!("{:.1} {}", times[times.len() / 4], kernel.recipe);
    }
}
