//! Writes inputs for each kernel of the back end `aarch64`, with the bits that its plan gives.

use elemfn_plan::recipe::Backend;
use elemfn_verify::plan::{expand, interleave, sample, simulate};
use elemfn_verify::shipped;
use std::error::Error;
use std::io::{self, BufWriter, Write};

fn main() -> Result<(), Box<dyn Error>> {
    let (mut output, contents) = (BufWriter::new(io::stdout().lock()), shipped::contents());
    let mut random = fastrand::Rng::with_seed(0);
    for recipe in shipped::recipes()?.into_iter().filter(|it| it.backend == Backend::Aarch64) {
        let (plan, size) = (expand(&recipe, &contents)?, recipe.size as usize);
        for _ in 0..32 + 1024 / (size + 3) {
            let given = sample(&mut random, &recipe);
            let (wanted, count) =
                (simulate(&plan, &contents, &given), random.usize(1..=plan.outputs.len()));
            let given = interleave(&[given], [recipe.shape.inputs(), recipe.input_words()], 1);
            writeln!(
                output,
                "{recipe}: {given:x?}: {:x?}",
                interleave(&[wanted], [count, size + 2], 1)
            )?;
        }
    }
    Ok(output.flush()?)
}
