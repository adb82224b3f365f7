//! Proves a kernel for every way in which the library may call it.

use crate::algebra::{Leaf, Node};
use crate::equivalence::{Comparison, Digits};
use crate::machine::{Code, Machine, Outcome, Word};
use crate::source::{Kernel, Source};
use elemfn_plan::recipe::Backend;
use elemfn_plan::{Plan, Recipe};
use elemfn_verify::Rejection;
use elemfn_verify::plan::{Contents, expand};
use rayon::prelude::*;

/// The lengths of the arguments of one call.
#[derive(Clone, Copy)]
pub struct Call {
    pub lanes: usize,
    pub groups: usize,
    pub outputs: usize,
}

/// The bits of an output's integer word that the library reads.
pub const INTEGER_BITS: u32 = 16;

impl Call {
    /// All that the contract of `raw::Entry` allows. The last does the most.
    pub fn all(kernel: &Kernel, plan: &Plan) -> Vec<Self> {
        let lanes = kernel.lanes;
        let calls =
            |groups| (1..=plan.outputs.len()).map(move |outputs| Self { lanes, groups, outputs });
        (1..=kernel.groups).flat_map(calls).collect()
    }

    /// For each word of an argument that holds so many numbers of a length for each value: the
    /// value that it belongs to, its number, and its place in that.
    pub fn layout(self, numbers: usize, words: usize) -> impl Iterator<Item = [usize; 3]> {
        (0..self.groups * numbers * words * self.lanes).map(move |index| {
            let (lane, row) = (index % self.lanes, index / self.lanes);
            [row / words / numbers * self.lanes + lane, row / words % numbers, row % words]
        })
    }

    /// Runs the code on the words of all the inputs.
    pub fn run(
        self,
        plan: &Plan,
        code: &dyn Code,
        machine: &mut Machine,
        mut first: Vec<Word>,
    ) -> Outcome<()> {
        let length = if self.lanes == 1 { plan.recipe.input_words() } else { first.len() };
        machine.memory.second = first.split_off(length);
        machine.memory.first = first;
        let unknown = |_| Word::Number(machine.graph.fresh((0, u64::MAX.into())), None);
        machine.memory.output =
            self.layout(self.outputs, plan.recipe.size as usize + 2).map(unknown).collect();
        code.run(plan, machine)
    }

    /// Proves that every value of this call gets the outputs of the plan.
    pub fn prove(self, plan: &Plan, code: &dyn Code, machine: &mut Machine) -> Outcome<()> {
        let (recipe, fraction) = (&plan.recipe, plan.recipe.input_fraction());
        let input = |number: usize| {
            let word = |word: usize| match word == fraction
                && recipe.shape.has_unit_integer_part(number)
            {
                true => Node::ONE,
                false => machine.graph.leaf(Leaf::Input(number, word)),
            };
            let nodes = (0..recipe.input_words()).map(word).collect();
            Digits { nodes, width: 64, lowest: -64 * fraction as i32 }
        };
        let inputs = Vec::from_iter((0..recipe.shape.inputs()).map(input));
        let word = |[value, number, word]: [usize; 3]| {
            machine.number(inputs[number].nodes[word], Some(value as u8))
        };
        let input = self.layout(inputs.len(), recipe.input_words()).map(word).collect();
        self.run(plan, code, machine, input)?;

        let (mut comparison, words) =
            (Comparison::new(plan, machine, &inputs), recipe.size as usize + 2);
        let outputs = plan.outputs[..self.outputs].iter().map(|&output| comparison.value(output));
        let outputs = outputs.collect::<Outcome<Vec<_>>>()?;
        comparison.check_rows()?;
        for (index, [value, number, word]) in self.layout(self.outputs, words).enumerate() {
            let bits = if word + 1 == words { INTEGER_BITS } else { 64 };
            let origin = 64 * (word as i32 + 1 - words as i32);
            let planned =
                outputs[number].bits(&mut machine.graph, origin..origin + bits as i32, origin);
            let written = machine.low(machine.memory.output[index], bits);
            if written != Ok(machine.number(planned, Some(value as u8))) {
                machine.graph.site = machine.memory.writers.get(&index).copied().flatten();
                return Err(format!("word {word} of output {number} is not the plan's"));
            }
        }
        Ok(())
    }
}

/// Proves all the calls of a kernel. A rejection names the instruction at which the proof failed.
pub fn prove(kernel: &Kernel, plan: &Plan, code: &dyn Code) -> Result<(), Rejection> {
    Call::all(kernel, plan).into_iter().rev().try_for_each(|call| {
        let mut machine = Machine::new();
        call.prove(plan, code, &mut machine).map_err(|reason| {
            let place = machine.graph.site.map_or("its end".into(), |site| {
                let (listing, text) = code.line(site);
                format!("`{text}` (line {} of {listing})", site.1 + 1)
            });
            Rejection::new(format!("{}, at {place}", plan.recipe.kernel()), reason)
        })
    })
}

/// Proves every kernel of a back end that the checker can read. Returns how many, and of how many.
pub fn prove_back_end(
    backend: Backend,
    recipes: &[Recipe],
    contents: &Contents,
) -> Result<[usize; 2], Rejection> {
    let source = Source::print(backend, recipes).map_err(|cause| Rejection::new(backend, cause))?;
    let readable = Vec::from_iter(source.kernels.iter().filter(|kernel| kernel.is_readable()));
    let prove_kernel = |kernel: &&Kernel| {
        let code =
            source.code(kernel).map_err(|cause| Rejection::new(kernel.recipe.kernel(), cause))?;
        prove(kernel, &expand(&kernel.recipe, contents)?, &*code)
    };
    let rejection = readable.par_iter().find_map_first(|kernel| prove_kernel(kernel).err());
    rejection.map_or(Ok([readable.len(), source.kernels.len()]), Err)
}
