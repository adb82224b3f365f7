//! The bare kernels, on random inputs in [0, 1).

use elemfn::{Atan, Cos, Exp, Log, Sin};

use super::ours::for_size;
use crate::case::{Case, INPUTS};
use crate::job::{self, Job};

pub fn prepare(case: &Case) -> Option<Box<dyn Job>> {
    for_size!(case.bits, N => {
        let jobs: [fn() -> Box<dyn Job>; 5] = [
            || calls(Exp::<N>::fixed),
            || calls(Sin::<N>::fixed),
            || calls(Cos::<N>::fixed),
            || calls(Log::<N>::fixed),
            || calls(Atan::<N>::fixed),
        ];
        case.function.among_basic(jobs).map(|prepare| prepare())
    })
}

fn calls<const N: usize, O: 'static>(kernel: fn(&[u64; N]) -> O) -> Box<dyn Job> {
    let mut random = fastrand::Rng::with_seed(N as u64);
    let inputs = (0..INPUTS).map(|_| std::array::from_fn(|_| random.u64(..))).collect();
    let call = move |x: &[u64; N], y: &mut O| *y = kernel(x);
    job::unchecked_calls(inputs, kernel(&[0; N]), call)
}
