//! Prints plans for aarch64: one block of assembly for each kernel, and routines that they share.
//!
//! Every product is added row by row, in two chains of carries: one for the low halves of a row, and one
//! for the high halves. Each chain starts with an `adds`, which waits for no flag. So a processor overlaps
//! the chains, though it has only one carry flag.

#[macro_use]
mod assembly;

mod block;
mod called;
mod strips;
mod unrolled;

use super::{Code, portable};
use crate::routines::Routines;
use crate::schedule::{Action, Schedule};
use assembly::{Assembly, Base, INPUTS, Place, RESERVED_CELLS};
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Operand, Value, operands};

/// A kernel with no more products than this is left to the compiler, which needs no frame for it.
const COMPILED_PRODUCTS: usize = 45;

struct Printer<'a> {
    schedule: &'a Schedule<'a>,
    asm: Assembly<'a>,
    /// The first cell of each value that is kept in the frame.
    cells: Vec<usize>,
}

pub fn print(plan: &Plan, name: &str, routines: &mut Routines) -> Code {
    if portable::is_short(plan, COMPILED_PRODUCTS) {
        return Code::single(portable::print(plan, name).function, "AARCH64");
    }
    let schedule = &Schedule::new(plan);
    let is_unrolled = |action: &Action| match *action {
        Action::Compute(value) => match plan[value].op {
            Op::Input(_) | Op::Lookup { .. } => true,
            Op::Divide { .. } => false,
            _ => schedule.is_unrolled(value),
        },
        Action::Write(value, _) => schedule.is_unrolled(value),
        Action::StopIfSingle => true,
    };
    // Unrolled steps in a row make one turn, and pass their limbs in registers.
    let turns = Vec::from_iter(schedule.actions.chunk_by(|a, b| is_unrolled(a) && is_unrolled(b)));
    let times = Vec::from_iter((0..turns.len()).flat_map(|turn| vec![turn; turns[turn].len()]));
    let is_kept = outliving(schedule, &times);
    let (cells, total) =
        schedule.allocate_at(&times, RESERVED_CELLS, |value| match plan[value].op {
            Op::Input(_) => 0,
            Op::Lookup { .. } => 1,
            _ if is_kept[value.0] => schedule.window(value).limbs(),
            _ => 0,
        });

    let mut printer = Printer { schedule, asm: Assembly::new(routines), cells };
    let mut spilled = 0;
    for actions in turns {
        match actions {
            [action] if !is_unrolled(action) => printer.called(*action),
            _ => {
                spilled =
                    spilled.max(printer.unrolled(actions, &is_kept).print(&mut printer.asm, total))
            }
        }
    }
    Code::single(printer.asm.print(name, total + spilled), "AARCH64")
}

/// For each value, whether it is used after the turn that computes it.
fn outliving(schedule: &Schedule, times: &[usize]) -> Vec<bool> {
    let steps = &schedule.plan.steps;
    let (mut born, mut outlives) = (vec![0; steps.len()], vec![false; steps.len()]);
    for (&action, &time) in schedule.actions.iter().zip(times) {
        let used = match action {
            Action::Compute(value) => {
                born[value.0] = time;
                operands(steps, value)
            }
            Action::Write(value, _) => vec![value],
            Action::StopIfSingle => continue,
        };
        for Value(number) in used.into_iter().map(|value| schedule.storage(value)) {
            outlives[number] |= born[number] < time;
        }
    }
    outlives
}

impl Printer<'_> {
    /// Where a limb is in memory. Inputs and the rows of tables are read where they are.
    fn place(&mut self, value: Value, position: i32) -> Place {
        let (schedule, cell) = (self.schedule, self.cells[value.0]);
        let index = position - schedule.window(value).low;
        match schedule.plan[value].op {
            Op::Input(number) => {
                let fraction = schedule.plan.recipe.input_fraction() as i32;
                Place(Base::Behind(INPUTS[number]), fraction + position)
            }
            Op::Lookup { table, .. } => Place(Base::Behind(cell), table.words as i32 + position),
            _ => match schedule.constant(value) {
                Some(limbs) => self.asm.constant(&limbs).plus(index),
                None => Place::cell(cell).plus(index),
            },
        }
    }

    /// All the limbs of a value.
    fn whole(&self, value: Value) -> Operand {
        Operand { value, window: self.schedule.window(value) }
    }

    /// Where an output starts, and the position of the limb that goes there.
    fn output(&self, number: usize) -> (Place, i32) {
        let words = self.schedule.words() as i32;
        (Place(Base::Behind(assembly::OUTPUT), words * number as i32), 1 - words)
    }
}
