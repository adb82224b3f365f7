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

/// The back ends that have a floor, the preferred one first.
const BACKENDS: [Backend; 3] = [Backend::Ifma, Backend::Adx, Backend::Aarch64];

/// Forms both halves of 64 products, none of which waits for another.
///
/// # Safety
/// The processor must run the back end.
#[inline(always)]
unsafe fn multiply(backend: Backend) {
    // SAFETY: the processor has the instructions, and only scratch registers change.
    unsafe {
        match backend {
            #[cfg(target_arch = "x86_64")]
            Backend::Ifma => std::arch::asm!(
                ".irp k, 16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31",
                "vpmadd52luq zmm\\k, zmm0, zmm0",
                ".endr",
                clobber_abi("sysv64"),
            ),
            #[cfg(target_arch = "x86_64")]
            Backend::Adx => {
                std::arch::asm!(".rept 64", "mulx rcx, rax, rsi", ".endr", clobber_abi("sysv64"))
            }
            #[cfg(target_arch = "aarch64")]
            Backend::Aarch64 => std::arch::asm!(
                ".rept 64",
                "mul x0, x2, x3",
                "umulh x1, x2, x3",
                ".endr",
                out("x0") _,
                out("x1") _,
                in("x2") u64::MAX,
                in("x3") u64::MAX,
            ),
            _ => unreachable!("this target has no such kernels"),
        }
    }
}

fn is_supported(backend: Backend) -> bool {
    BackEnd::named(&backend.to_string()).is_some_and(BackEnd::is_supported)
}

/// Nanoseconds for one product of two limbs, when the multiplier has nothing else to wait for.
fn product_time(backend: Backend) -> f64 {
    const ROUNDS: u32 = 20_000;
    assert!(is_supported(backend));
    let once = || {
        let start = Instant::now();
        // SAFETY: the processor runs the back end.
        (0..ROUNDS).for_each(|_| unsafe { multiply(backend) });
        start.elapsed().as_secs_f64() * 1e9 / f64::from(64 * ROUNDS)
    };
    (0..TURNS).map(|_| once()).fold(f64::INFINITY, f64::min)
}

pub fn report(Options { common }: &Options, text: &mut String) -> Result<()> {
    let usable = Vec::from_iter(BACKENDS.into_iter().filter(|&backend| is_supported(backend)));
    anyhow::ensure!(!usable.is_empty(), "this report needs aarch64, or x86-64 with ADX");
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
        let recipe = usable.iter().find_map(|&backend| {
            recipes.iter().find(|recipe| recipe.key() == (shape, size, backend))
        });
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
