//! Follows the jumps and calls of a kernel. Loops are run out, as their counts are constants.

use super::listing::{Label, Line, Statement, Syntax};
use super::{Machine, Outcome, Owner, Pointer, Word};
use crate::algebra::{Node, Site};
use elemfn_plan::plan::Step;
use std::borrow::Cow;

/// Where a processor goes after an instruction.
pub enum Flow {
    Next,
    Jump(Label),
    /// To the instruction that starts so many bytes before a label, as seen from a line.
    JumpBefore(Label, Site, i32),
    /// A jump unless each of these words is at most the limit.
    JumpIfAnyAbove(Label, Vec<(Node, Owner)>, u64),
    Call(usize),
    Return,
}

/// Where a claim says that limbs are.
pub enum Place {
    Register(Word),
    /// The address of the first, and the bytes from each to the next.
    Memory(Pointer, i32),
}

/// The registers and the instructions of a processor.
pub trait Processor: Clone + 'static {
    type Operand: Syntax;

    /// The ABI of its routines, as Rust names it.
    const ABI: &str;

    /// A processor with nothing set, which may change the registers that the ABI does not save. It
    /// has the instructions of the back end with this name in `raw`.
    fn new(back_end: &str) -> Outcome<Self>;
    /// Lets it change one more register.
    fn allow(&mut self, register: &str) -> Outcome<()>;
    fn set(&mut self, register: &str, word: Word) -> Outcome<()>;
    fn run(
        &mut self,
        machine: &mut Machine,
        name: &str,
        operands: &[Self::Operand],
    ) -> Outcome<Flow>;
    fn place(&self, machine: &mut Machine, operand: &Self::Operand) -> Outcome<Place>;
    /// The first three arguments of a function of the ABI. Forgets all that such a call may change.
    fn call_function(&mut self) -> [Word; 3];
    /// Forgets what differs from another state.
    fn keep_common(&mut self, other: &Self);
    /// The bytes of an instruction that a computed jump may pass.
    fn length(name: &str, operands: &[Self::Operand]) -> Option<i32>;
}

/// A kernel and what it calls.
#[derive(Clone)]
pub struct Program<'a, Operand: Clone> {
    /// The kernel, and then its operands. Each has a name. `raw::divide` has no lines.
    pub listings: Vec<(String, Cow<'a, [Line<Operand>]>)>,
}

/// The name of the one function that is not assembly.
pub const DIVIDE: &str = "raw::divide";

/// No kernel runs so many instructions, so one that does has lost its way.
const MOST_STEPS: usize = 5_000_000;

struct Run<'a, P: Processor> {
    program: &'a Program<'a, P::Operand>,
    /// The steps that claims refer to.
    plan: &'a [Step],
    machine: &'a mut Machine,
    steps: usize,
}

impl<Operand: Syntax> Program<'_, Operand> {
    /// Runs the kernel to its end. After a failure, the graph's `site` is the instruction.
    pub fn run<P: Processor<Operand = Operand>>(
        &self,
        plan: &[Step],
        processor: &mut P,
        machine: &mut Machine,
    ) -> Outcome<()> {
        Run { program: self, plan, machine, steps: 0 }.follow(processor, 0, 0)
    }
}

impl<P: Processor> Run<'_, P> {
    /// Runs a listing from a line until it returns, or for the kernel until it ends.
    fn follow(&mut self, processor: &mut P, listing: usize, mut next: usize) -> Outcome<()> {
        let (program, is_kernel) = (self.program, listing == 0);
        let lines = &*program.listings[listing].1;
        while let Some(line) = lines.get(next) {
            self.machine.visit((listing as u32, next as u32));
            (next, self.steps) = (next + 1, self.steps + 1);
            let flow = match &line.statement {
                _ if self.steps > MOST_STEPS => return Err("a loop does not end".into()),
                Statement::Label(_) => continue,
                Statement::Claim { step, limb, place } => {
                    let place = processor.place(self.machine, place)?;
                    self.claim(*step, *limb, place)?;
                    continue;
                }
                Statement::Instruction(name, operands) => {
                    processor.run(self.machine, name, operands)?
                }
            };
            match flow {
                Flow::Next => {}
                Flow::Jump(label) => next = find(lines, next, label)?,
                Flow::JumpBefore(label, (own, line), bytes) if own as usize == listing => {
                    next = before::<P>(lines, find(lines, line as usize + 1, label)?, bytes)?
                }
                Flow::JumpBefore(..) => return Err("it jumps into other code".into()),
                Flow::Return if !is_kernel => return Ok(()),
                Flow::JumpIfAnyAbove(label, words, limit)
                    if !is_kernel && lines.get(next).is_some_and(|line| line.text == "ret") =>
                {
                    let start = find(lines, next, label)?;
                    return self.skippable(processor, (listing, start), words, limit);
                }
                Flow::Call(number) if is_kernel => match program.listings.get(number + 1) {
                    Some((name, _)) if name == DIVIDE => {
                        self.machine.divide(processor.call_function())?
                    }
                    Some(_) => self.follow(processor, number + 1, 0)?,
                    None => return Err("there is no such routine".into()),
                },
                Flow::JumpIfAnyAbove(..) => return Err("it branches on data".into()),
                Flow::Call(_) | Flow::Return => {
                    return Err("it would spoil the unwind information".into());
                }
            }
        }
        if is_kernel { Ok(()) } else { Err("the routine does not return".into()) }
    }

    /// The rest of a routine, which is skipped if some words are at most a limit. In that case it is
    /// shown to change no memory. So its effect on memory is the same as if it always ran.
    fn skippable(
        &mut self,
        processor: &mut P,
        (listing, start): (usize, usize),
        words: Vec<(Node, Owner)>,
        limit: u64,
    ) -> Outcome<()> {
        let assumed =
            words.into_iter().map(|word| (word, self.machine.graph.fresh((0, limit.into()))));
        if self.machine.memory.assumed.replace(assumed.collect()).is_some() {
            return Err("it branches on data twice".into());
        }
        let skipping = processor.clone();
        self.follow(&mut skipping.clone(), listing, start)?;
        self.machine.memory.assumed = None;
        self.follow(processor, listing, start)?;
        processor.keep_common(&skipping);
        Ok(())
    }

    fn claim(&mut self, step: usize, limb: Option<usize>, place: Place) -> Outcome<()> {
        match (place, limb) {
            (Place::Register(word), Some(limb)) => self.machine.claim(step, limb, word),
            (Place::Memory(first, stride), None) if step < self.plan.len() => {
                for limb in 0..self.plan[step].window.map_or(0, |window| window.limbs()) {
                    let word = self.machine.load(first.plus(stride * limb as i32))?;
                    self.machine.claim(step, limb, word);
                }
            }
            _ => return Err("the comment names no limbs".into()),
        }
        Ok(())
    }
}

/// The line of a label, as seen from the line before `next`.
fn find<Operand>(lines: &[Line<Operand>], next: usize, label: Label) -> Outcome<usize> {
    let is_it =
        |&at: &usize| matches!(lines[at].statement, Statement::Label(it) if it == label.number);
    let found =
        if label.is_ahead { (next..lines.len()).find(is_it) } else { (0..next).rfind(is_it) };
    Ok(found.ok_or("there is no such label")?)
}

/// The line that starts so many bytes before another.
fn before<P: Processor>(
    lines: &[Line<P::Operand>],
    mut line: usize,
    mut bytes: i32,
) -> Outcome<usize> {
    while bytes > 0 && line > 0 {
        line -= 1;
        let Statement::Instruction(name, operands) = &lines[line].statement else { break };
        bytes -=
            P::length(name, operands).ok_or("it jumps over an instruction of unknown length")?;
    }
    if bytes == 0 {
        Ok(line)
    } else {
        Err("it does not jump to the start of an instruction".into())
    }
}
