//! A rough cost of a plan, in cycles a call. It only picks the candidates that are worth timing.

use elemfn_plan::Plan;
use elemfn_plan::plan::Op;
use elemfn_plan::recipe::Backend;

/// The price of one product in each lane of AVX2.
pub const AVX2_PRODUCT: f64 = 0.8;

pub fn cycles(plan: &Plan) -> f64 {
    let step = |value| {
        let counts = plan.counts(&[value]);
        let limbs = plan[value].window.map_or(0, |window| window.limbs());
        let looked_up = if matches!(plan[value].op, Op::Lookup { .. }) { limbs } else { 0 };
        let in_place = limbs <= plan.recipe.unroll as usize;
        let work =
            [counts.multiplications, counts.additions, counts.divisions, counts.rows, counts.terms];
        let work =
            [&work[..], &[counts.steps, counts.steps * limbs, counts.lookups, looked_up]].concat();
        let prices = match plan.recipe.backend {
            Backend::Avx2 => [AVX2_PRODUCT, 0.4, 0.0, 1.0, 0.0, 4.0, 1.5, 8.0, 2.0],
            Backend::Lanes => [2.0, 0.6, 0.0, 1.0, 0.0, 4.0, 1.5, 6.0, 7.0],
            Backend::Ifma if counts.multiplications + limbs <= 14 => {
                [1.5, 0.7, 0.0, 0.0, 0.0, 3.0, 1.5, 8.0, 0.4]
            }
            Backend::Ifma => [0.27, 0.1, 0.0, 1.5, 2.0, 30.0, 0.6, 8.0, 0.4],
            // No ARM processor has timed these. They are instructions at four a cycle, which
            // `cargo xtask measure aarch64-cycles` compares with llvm-mca.
            Backend::Aarch64 if in_place => [1.05, 0.3, 6.0, 0.3, 0.0, 0.5, 0.2, 4.0, 0.15],
            Backend::Aarch64 => [1.1, 0.4, 6.0, 0.7, 5.0, 2.0, 0.4, 4.0, 0.15],
            _ if in_place => [1.15, 0.6, 12.0, 0.0, 0.0, 2.0, 0.5, 6.0, 0.3],
            Backend::Adx => [1.2, 1.0, 12.0, 5.0, 8.0, 8.0, 1.0, 8.0, 0.3],
            _ => [2.2, 1.2, 14.0, 5.0, 18.0, 4.0, 0.3, 35.0, 0.5],
        };
        work.iter().zip(prices).map(|(&count, price)| count as f64 * price).sum::<f64>()
    };
    plan.needed_for(&plan.outputs[..1]).into_iter().map(step).sum()
}
