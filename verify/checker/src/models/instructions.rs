//! Runs each form of instruction that kernels use, on a processor and on its model, from the same states.

use super::{Leaves, disguise, edgy};
use crate::machine::control::{Flow, Processor};
use crate::machine::listing::{Line, Statement};
use crate::machine::{Machine, Pointer, Region, Word};
use crate::source::Source;
use anyhow::{Context, Error, Result, ensure};
use elemfn_plan::Recipe;
use elemfn_plan::recipe::Backend;
use fastrand::Rng;
use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::process::Command;

/// A state is some words of memory, the length of the instruction, and then the registers.
pub const LENGTH: usize = 32;
pub const REGISTERS: usize = LENGTH + 1;

/// An address leads about here, in bytes.
const MIDDLE: i32 = 64;

/// Lines that differ only in their digits have one form. So many of each get all the trials.
const EXAMPLES: usize = 2;
const TRIALS: usize = 40;

/// How an instruction uses a register.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Data,
    /// One bit.
    Flag,
    /// The model must know it.
    Known,
    /// A small offset.
    Index,
    /// An address, to which so many bytes are added.
    Base(i32),
}

/// A processor whose registers are a list of words.
pub trait Probed: Processor {
    /// As Rust and GCC name it.
    const ARCH: &str;
    /// The back end with all of its instructions.
    const BACK_END: &str;
    /// The forms that only code other than kernels has.
    const OTHER_LINES: &[&str] = &[];

    /// Whether this machine can run an instruction.
    fn can_run(name: &str, operands: &[Self::Operand]) -> bool;
    /// The role of each register.
    fn roles(operands: &[Self::Operand]) -> Vec<Role>;
    fn load(&mut self, machine: &Machine, words: &[Word]);
    fn save(&self, machine: &mut Machine) -> Vec<Word>;
    /// The function `run` of `harness.c`, which loads the registers, calls its argument, and saves them.
    fn runner() -> String;
    /// A function that runs a line, and records its length.
    fn function(line: &str) -> String;
}

/// The model's run from one state.
struct Trial {
    line: usize,
    state: Vec<u64>,
    /// The word of the state that is an address, if any.
    base: Option<usize>,
    /// What the model says of the state afterwards, and whether that is an address.
    expected: Vec<Option<(u64, bool)>>,
}

/// Some lines of each form, and the number of trials for each. Where a jump counts bytes, every line is taken.
fn examples(backends: &[Backend], recipes: &[Recipe]) -> Result<BTreeMap<String, usize>> {
    let (mut forms, mut lines) = (BTreeMap::<String, usize>::new(), BTreeMap::new());
    for &backend in backends {
        let (source, mut routines) =
            (Source::print(backend, recipes).map_err(Error::msg)?, BTreeSet::new());
        for kernel in source.kernels.iter().filter(|kernel| kernel.is_assembly()) {
            let code = source.code(kernel).map_err(Error::msg)?;
            for (length, listing) in code.lengths().into_iter().zip(0..).filter(|it| it.0 > 0) {
                if listing > 0 && !routines.insert(code.line((listing, 0)).0.to_string()) {
                    continue;
                }
                let texts =
                    Vec::from_iter((0..length as u32).map(|line| code.line((listing, line)).1));
                let is_counted = texts.iter().any(|text| text.starts_with("notrack"));
                for text in texts {
                    let count =
                        forms.entry(text.replace(|it: char| it.is_ascii_digit(), "")).or_default();
                    if (*count < EXAMPLES || is_counted) && !lines.contains_key(&text) {
                        lines.insert(text, if *count < EXAMPLES { TRIALS } else { 2 });
                        *count += 1;
                    }
                }
            }
        }
    }
    Ok(lines)
}

/// Runs the model from a random state, part of which it does not know. It may refuse, as it does a
/// count that is unknown.
fn attempt<P: Probed>(
    line: usize,
    name: &str,
    operands: &[P::Operand],
    random: &mut Rng,
) -> Result<Option<Trial>> {
    let (mut machine, mut leaves, is_known) = (Machine::new(), Leaves::default(), random.bool());
    let roles = [vec![Role::Data; REGISTERS], P::roles(operands)].concat();
    let (mut state, mut words) = (Vec::new(), Vec::new());
    for &role in &roles {
        let value = match role {
            Role::Data | Role::Known => edgy(random),
            Role::Flag => random.u64(..2),
            Role::Index => random.u64(..8),
            Role::Base(bytes) => i64::from(MIDDLE - bytes + bytes % 8) as u64,
        };
        words.push(match role {
            Role::Base(_) => Word::Pointer(Pointer::to(Region::Frame).plus(value as i32)),
            Role::Data | Role::Flag if !is_known && random.u32(..4) > 0 => {
                let node = match role {
                    Role::Flag => machine.graph.fresh((0, 1)),
                    _ => disguise(&mut machine.graph, &mut leaves, random, value, true),
                };
                leaves.entry(node).or_insert(value.into());
                machine.number(node, None)
            }
            _ => machine.constant(value.into()),
        });
        state.push(value);
    }
    let mut processor = P::new(P::BACK_END).map_err(Error::msg)?;
    processor.load(&machine, &words[REGISTERS..]);
    machine.memory.frame = words[..LENGTH].to_vec();
    if !matches!(processor.run(&mut machine, name, operands), Ok(Flow::Next)) {
        return Ok(None);
    }
    let length =
        P::length(name, operands).map_or(Word::Undefined, |bytes| machine.constant(bytes.into()));
    let after = [processor.save(&mut machine), machine.memory.frame.clone()];
    let value = machine.graph.evaluate(&leaves).map_err(Error::msg)?;
    let expected = after[1].iter().chain([&length]).chain(&after[0]).map(|&word| match word {
        Word::Undefined => None,
        Word::Number(node, _) => Some((value(node), false)),
        Word::Pointer(pointer) => Some((i64::from(pointer.offset) as u64, true)),
    });
    let base = roles.iter().position(|role| matches!(role, Role::Base(_)));
    Ok(Some(Trial { line, state, base, expected: expected.collect() }))
}

/// Runs the trials on the processor. Returns the address of the state, and then each state afterwards.
fn execute<P: Probed>(lines: &[&str], trials: &[Trial]) -> Result<Vec<u64>> {
    let (folder, mut assembly) = (tempfile::tempdir()?, P::runner());
    for (number, line) in lines.iter().enumerate() {
        put!(
            assembly,
            "instruction_{number}:\n{}\n",
            P::function(&line.replace("{{", "{").replace("}}", "}"))
        );
    }
    assembly += ".data\n.globl instructions\n.balign 8\ninstructions:\n";
    (0..lines.len()).for_each(|number| put!(assembly, ".quad instruction_{number}\n"));
    assembly += ".section .note.GNU-stack, \"\", %progbits\n";
    let request = |trial: &Trial| {
        [&[trial.line as u64, trial.base.map_or(u64::MAX, |base| base as u64)], &trial.state[..]]
            .concat()
    };
    let [c, s, program, input] =
        ["harness.c", "lines.s", "harness", "requests"].map(|name| folder.path().join(name));
    fs::write(&c, include_str!("harness.c"))?;
    fs::write(&s, assembly)?;
    fs::write(&input, Vec::from_iter(trials.iter().flat_map(request).flat_map(u64::to_le_bytes)))?;

    let output = |command: &mut Command| {
        let output = command
            .output()
            .with_context(|| format!("cannot start {:?}", command.get_program()))?;
        let errors = String::from_utf8_lossy(&output.stderr);
        ensure!(
            output.status.success(),
            "{:?} failed with {}:\n{errors}",
            command.get_program(),
            output.status
        );
        Ok(output.stdout)
    };
    let (mut compiler, mut runner) = (Command::new("cc"), Command::new(&program));
    if P::ARCH != std::env::consts::ARCH {
        compiler = Command::new(format!("{}-linux-gnu-gcc", P::ARCH));
        runner = Command::new(format!("qemu-{}", P::ARCH));
        runner.args(["-cpu", "max"]).arg(&program);
    }
    compiler.args([
        "-static",
        "-O1",
        "-Wall",
        "-Wextra",
        "-Werror",
        &format!("-DWORDS={}", trials[0].state.len()),
    ]);
    output(compiler.args([c, s]).arg("-o").arg(&program))?;
    let reply = output(runner.stdin(File::open(input)?))?;
    Ok(reply.as_chunks().0.iter().map(|&word| u64::from_le_bytes(word)).collect())
}

pub fn test<P: Probed>(backends: &[Backend], recipes: &[Recipe], random: &mut Rng) -> Result<()> {
    let (mut examples, mut lines, mut trials) =
        (examples(backends, recipes)?, Vec::new(), Vec::new());
    examples.extend(P::OTHER_LINES.iter().map(|&line| (line.into(), TRIALS)));
    let [mut tested, mut lacking, mut jumps] = [const { BTreeSet::new() }; 3];
    for (text, &count) in &examples {
        let line = Line::<P::Operand>::parse(text.clone()).map_err(Error::msg)?;
        let Statement::Instruction(name, operands) = line.statement else { continue };
        if text.contains("rip+")
            || ["je", "jnz", "notrack jmp", "call", "b.eq", "bl", "ret"].contains(&&*name)
        {
            jumps.insert(name);
        } else if !P::can_run(&name, &operands) {
            lacking.insert(name);
        } else {
            let attempts = (0..TRIALS * count)
                .filter_map(|_| attempt::<P>(lines.len(), &name, &operands, random).transpose());
            let own = attempts
                .take(count)
                .collect::<Result<Vec<_>>>()
                .with_context(|| format!("in `{text}`"))?;
            ensure!(own.len() == count, "the model seldom runs `{text}`");
            trials.extend(own);
            lines.push(text.as_str());
            tested.insert(name);
        }
    }
    let reply = execute::<P>(&lines, &trials)?;
    let words = trials[0].state.len();
    ensure!(reply.len() == 1 + trials.len() * words, "the harness stopped early");
    for (trial, state) in trials.iter().zip(reply[1..].chunks(words)) {
        for (index, (&expected, &real)) in trial.expected.iter().zip(state).enumerate() {
            let Some((model, is_address)) = expected else { continue };
            let model = model.wrapping_add(if is_address { reply[0] } else { 0 });
            ensure!(
                model == real,
                "after `{}`, word {index} of the state is {real:#x}, and {model:#x} in the model",
                lines[trial.line]
            );
        }
    }
    let how = if P::ARCH == std::env::consts::ARCH { "on this processor" } else { "under QEMU" };
    println!(
        "{}: {} instructions agree {how}, in {} lines and {} trials",
        P::ARCH,
        tested.len(),
        lines.len(),
        trials.len()
    );
    for (why, names) in [("they use labels", jumps), ("they need AVX-512 IFMA", lacking)] {
        if !names.is_empty() {
            println!("  not run in the forms where {why}: {}", Vec::from_iter(names).join(", "));
        }
    }
    Ok(())
}
