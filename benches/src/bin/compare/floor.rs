//! The time of a kernel against that of its multiplications alone, which is the floor.
#![allow(unsafe_code)]

use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use clap::Args;
use elemfn_benches::case::Case;
use elemfn_benches::contenders::Contender;
use elemfn_benches::timing::Turn;
use elemfn_benches::workload::BASIC;
use elemfn_kernels::BackEnd;
use elemfn_plan::recipe::{Backend, Shape};
use elemfn_verify::{plan, shipped};

use crate::markdown::{self, figure, row};
use crate::measure::{Grid, TURNS};
use crate::options::Common;

const SIZES: [u32; 4] = [1, 4, 16, 64];

#[derive(Args)]
#[group(skip)]
pub struct Options {
    #[command(flatten)]
    common: Common,
}

/// Nanoseconds for one product of two limbs, when the multiplier has nothing else to wait for.
#[cfg(target_arch = "x86_64")]
fn product_time(backend: Backend) -> f64 {
    use std::arch::asm;
    const ROUNDS: u32 = 20_000;
    let once = || {
        let start = Instant::now();
        for _ in 0..ROUNDS {
            // SAFETY: the caller has detected the back end, and only scratch registers change.
            unsafe {
                match backend {
                    // Sixteen independent instructions give both halves of 64 products.
                    Backend::Ifma => asm!(
                        ".irp k, 16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31",
                        "vpmadd52luq zmm\\k, zmm0, zmm0",
                        ".endr",
                        clobber_abi("sysv64"),
                    ),
                    _ => asm!(".rept 64", "mulx rcx, rax, rsi", ".endr", clobber_abi("sysv64")),
                }
            }
        }
        start.elapsed().as_secs_f64() * 1e9 / f64::from(64 * ROUNDS)
    };
    (0..TURNS).map(|_| once()).fold(f64::INFINITY, f64::min)
}

#[cfg(not(target_arch = "x86_64"))]
fn product_time(_: Backend) -> f64 {
    f64::NAN
}

pub fn report(Options { common }: &Options, text: &mut String) -> Result<()> {
    let has = |name: &str| BackEnd::named(name).is_some_and(BackEnd::is_supported);
    anyhow::ensure!(has("adx"), "this report needs an x86-64 processor with ADX");
    let mut functions = common.functions();
    functions.retain(|function| BASIC.contains(&function.name));
    let fixed: Contender = "fixed".parse()?;
    let grid =
        Grid { functions, precisions: SIZES.map(|size| 64 * size).into(), contenders: vec![fixed] };
    let figures = grid.measure(
        Case::random,
        common.turns_or(TURNS),
        Turn::Lasting(Duration::from_millis(2)),
    )?;

    let (recipes, contents) = (shipped::recipes()?, shipped::contents());
    let mut rows = vec![row(
        "Function",
        ["Bits", "Back end", "Products", "Floor, ns", "Time, ns", "Ratio"].map(String::from),
    )];
    for (function, size) in
        grid.functions.iter().flat_map(|function| SIZES.map(|size| (function, size)))
    {
        let shape = function.name.parse().unwrap_or(Shape::SinCos);
        let usable = [Backend::Ifma, Backend::Adx].into_iter().skip(usize::from(!has("ifma")));
        let recipe = usable
            .filter_map(|backend| {
                recipes.iter().find(|recipe| recipe.key() == (shape, size, backend))
            })
            .next();
        let plan = plan::expand(recipe.context("a kernel is missing")?, &contents)?;
        let (backend, products) = (
            plan.recipe.backend,
            plan.counts(&plan.needed_for(&plan.outputs[..1])).multiplications,
        );
        let floor = products as f64 * product_time(backend);
        let time =
            figures.times(function, 64 * size, fixed).context("a size is not built")?.median();
        let cells = [(64 * size).to_string(), backend.to_string(), products.to_string()];
        rows.push(row(
            function.name,
            cells.into_iter().chain([floor, time, time / floor].map(figure)),
        ));
    }
    *text += &format!(
        "`fixed` against the products of two limbs in its plan, at the multiplier's measured peak.\n\n{}",
        markdown::table(&rows)
    );
    Ok(())
}
