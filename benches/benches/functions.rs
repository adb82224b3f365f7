//! Criterion benchmarks of every function, size and contender, named like `exp/round/256`.
//!
//! These track one call over time. To compare contenders use `cargo xtask bench`, which lets them
//! take turns.

use std::time::Duration;

use criterion::{BenchmarkId, Criterion};
use elemfn_benches::case::Case;
use elemfn_benches::contenders::{Contender, SIZES};
use elemfn_benches::workload::WORKLOADS;

fn main() {
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(500))
        .sample_size(20)
        .configure_from_args();
    for function in WORKLOADS {
        let mut group = criterion.benchmark_group(function.name);
        for bits in SIZES.iter().map(|size| 64 * size) {
            let case = Case::random(function, bits);
            for contender in Contender::all() {
                let entered = contender.enter(&case).expect("results agree with MPFR");
                let Some(mut entrant) = entered else { continue };
                group.bench_function(BenchmarkId::new(contender.to_string(), bits), |bencher| {
                    bencher.iter_custom(|values| {
                        let (elapsed, done) = entrant.time(values as usize, || ());
                        elapsed.mul_f64(values as f64 / done as f64)
                    });
                });
            }
        }
        group.finish();
    }
    criterion.final_summary();
}
