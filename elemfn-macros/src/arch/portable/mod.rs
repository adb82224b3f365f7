//! Prints a plan as safe Rust, over `elemfn_kernels::raw::portable`.
//!
//! A short kernel that is unrolled throughout keeps each limb in a variable. Any other keeps them in a
//! frame, which starts with zeros and ends with its constants.

mod called;
mod sums;
mod unrolled;

use super::Code;
use crate::schedule::{Action, Schedule};
use crate::text::Bytes;
use elemfn_plan::Plan;

/// The compiler's time grows faster than the length of a function, so a kernel with more products
/// than this has a frame, and there each unrolled column is a function of its own.
const MOST_PRODUCTS: usize = 800;

struct Printer<'a> {
    schedule: &'a Schedule<'a>,
    body: String,
    /// The first cell of each value, if there is a frame.
    places: Option<Vec<usize>>,
    /// The cells that the frame's values take; the constants follow.
    cells: usize,
    constants: Vec<u64>,
}

/// Whether a kernel is unrolled throughout and has at most so many products.
pub fn is_short(plan: &Plan, products: usize) -> bool {
    let schedule = Schedule::new(plan);
    let called =
        |action: &Action| matches!(*action, Action::Compute(value) if !schedule.is_unrolled(value));
    !schedule.actions.iter().any(called)
        && plan.counts(&plan.needed_for(&plan.outputs)).multiplications <= products
}

pub fn print(plan: &Plan, name: &str) -> Code {
    let schedule = &Schedule::new(plan);
    let zeros = plan.steps.iter().filter_map(|step| Some(step.window?.limbs())).max().unwrap_or(0);
    let (places, cells) = schedule.allocate(zeros, |value| schedule.window(value).limbs());
    let places = (!is_short(plan, MOST_PRODUCTS)).then_some(places);
    let mut printer =
        Printer { schedule, body: String::new(), places, cells, constants: Vec::new() };
    schedule.actions.iter().for_each(|&action| printer.action(action));

    let (Printer { body, places, constants, .. }, radix) = (printer, schedule.radix());
    let mut frame = String::new();
    if places.is_some() {
        let (total, constants) = (cells + constants.len(), Bytes(&constants, radix as usize / 8));
        put!(frame, "let mut cells = [0; {total}]; let f = Frame::new(&mut cells, {constants});");
    }
    let length = plan.recipe.input_words();
    let second = if plan.recipe.shape.inputs() == 2 { length } else { 0 };
    let function = format!(
        "pub fn {name}(first: &[u64], second: &[u64], output: &mut [u64]) {{
            use raw::portable::limbs{radix}::*;
            let (_input0, _input1) = (&first[..{length}], &second[..{second}]);
            {frame}
            {body}
        }}"
    );
    Code::single(function, "PORTABLE")
}

impl Printer<'_> {
    fn action(&mut self, action: Action) {
        let words = self.schedule.words();
        match action {
            Action::Compute(value) if self.schedule.is_unrolled(value) => self.unrolled(value),
            Action::Compute(value) => self.called(value),
            Action::StopIfSingle => put!(self.body, "if output.len() == {words} {{ return; }}"),
            Action::Write(value, number) => {
                let (start, end) = (number * words, (number + 1) * words);
                put!(self.body, "let out = &mut output[{start}..{end}];");
                if self.places.is_some() {
                    let slot = self.slot(value);
                    put!(self.body, "f.write({slot}, out);");
                } else {
                    self.write_words(value);
                }
            }
        }
    }
}
