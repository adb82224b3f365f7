//! A kernel that is one block of assembly: its text, its operands, its constants and its routines.

use super::pattern::{entries, expect, gaps, integer, parse, string};
use super::{Kernel, Reader};
use crate::algebra::Site;
use crate::machine::control::{DIVIDE, Processor, Program};
use crate::machine::listing::{self, Line};
use crate::machine::{Code, Machine, Outcome, Pointer, Region, Word};
use elemfn_plan::Plan;
use proc_macro2::TokenStream;
use rustc_hash::FxHashMap;
use std::borrow::Cow;

/// The routines of a back end, by their paths from a kernel.
pub struct Routines<P: Processor>(FxHashMap<String, Vec<Line<P::Operand>>>);

/// What a register holds when the assembly starts.
#[derive(Clone, Copy)]
enum Argument {
    Start(Region),
    Length(Region),
}

const ARGUMENTS: [(&str, Argument); 7] = [
    ("first.as_ptr()", Argument::Start(Region::First)),
    ("second.as_ptr()", Argument::Start(Region::Second)),
    ("output.as_mut_ptr()", Argument::Start(Region::Output)),
    ("frame.as_mut_ptr()", Argument::Start(Region::Frame)),
    ("&raw const POOL", Argument::Start(Region::Pool)),
    ("first.len()", Argument::Length(Region::First)),
    ("output.len()", Argument::Length(Region::Output)),
];

struct Assembly<'a, P: Processor> {
    program: Program<'a, P::Operand>,
    /// With nothing set, and with leave to change what the operands give up.
    processor: P,
    arguments: Vec<(String, Argument)>,
    frame_words: usize,
    /// The first words of the pool: the name of a table, or none.
    tables: Vec<Option<String>>,
    constants: Vec<u64>,
}

impl<P: Processor> Routines<P> {
    pub fn parse(module: TokenStream) -> Outcome<Self> {
        let pattern = format!(
            "#? #[unsafe(naked)] pub unsafe extern {:?} fn ?() {{
                ::core::arch::naked_asm!(#? ?, #? ?, ?, #? ?, #? ?, #? this = sym ?,)
            }}",
            P::ABI
        );
        let mut routines = FxHashMap::default();
        for item in parse::<syn::File>(module)?.items {
            let [_, name, _, a, _, b, text, _, c, _, d, _, _] = expect(item, &pattern)?;
            let around =
                [a, b, c, d].map(string).into_iter().collect::<Outcome<Vec<_>>>()?.join("\n");
            if !around
                .split(['\n', ';'])
                .all(|it| it.starts_with(".seh_") || it.starts_with(".cfi_"))
            {
                return Err(format!("{name} has more than unwind information around it"));
            }
            routines.insert(format!("super::routines::{name}"), listing::parse(&string(text)?)?);
        }
        routines.insert(DIVIDE.into(), Vec::new());
        Ok(Self(routines))
    }
}

impl<P: Processor> Reader for Routines<P> {
    fn read(&self, kernel: &Kernel, body: TokenStream) -> Outcome<Box<dyn Code + '_>> {
        let [_, _, tables, bytes, lines, text, operands] = expect(
            body,
            "static POOL: raw::Pool<?, ?> = raw::Pool([~], *?);
            let mut frame = ::core::mem::MaybeUninit::<[raw::Line; ?]>::uninit();
            unsafe { ::core::arch::asm!(?, ~); }",
        )?;
        let table = |entry: TokenStream| match gaps(&entry, "raw::NO_TABLE") {
            Some([]) => Ok(None),
            None => expect(entry, "raw::tables::?.0.as_ptr()").map(|[name]| Some(name.to_string())),
        };
        let bytes = parse::<syn::LitByteStr>(bytes)?.value();
        let own = ("the kernel".into(), Cow::Owned(listing::parse(&string(text)?)?));
        let mut assembly = Assembly {
            program: Program { listings: vec![own] },
            processor: P::new(kernel.back_end)?,
            arguments: Vec::new(),
            frame_words: 8 * integer(lines)?,
            tables: entries(tables)?.into_iter().map(table).collect::<Outcome<_>>()?,
            constants: bytes.as_chunks().0.iter().map(|&word| u64::from_le_bytes(word)).collect(),
        };

        // The routines come first, as the text names them by their places. There are no options, so
        // the compiler takes the flags and the memory behind the pointers as changed.
        let mut operands = entries(operands)?.into_iter().peekable();
        while let Some([path]) = operands.next_if_map(|it| gaps(&it, "sym ~").ok_or(it)) {
            let path = path.to_string().replace(' ', "");
            let lines = self.0.get(&path).ok_or_else(|| format!("there is no routine {path}"))?;
            assembly.program.listings.push((path, Cow::Borrowed(lines)));
        }
        let [] = expect(operands.next_back(), &format!("clobber_abi({:?})", P::ABI))?;
        for operand in operands {
            if let Some([register]) = gaps(&operand, "out(?) _") {
                assembly.processor.allow(&string(register)?)?;
                continue;
            }
            let [register, value] = expect(operand, "in(?) ~")?;
            let known = ARGUMENTS.iter().find(|(text, _)| gaps::<0>(&value, text).is_some());
            let (_, argument) =
                known.ok_or_else(|| format!("the checker cannot read `{value}`"))?;
            assembly.arguments.push((string(register)?, *argument));
        }
        Ok(Box::new(assembly))
    }
}

impl<P: Processor> Code for Assembly<'_, P> {
    fn run(&self, plan: &Plan, machine: &mut Machine) -> Outcome<()> {
        machine.memory.frame = vec![Word::Undefined; self.frame_words];
        for table in &self.tables {
            let word = table.as_ref().map(|name| machine.table(name)).transpose()?;
            machine.memory.pool.push(word.map_or(Word::Undefined, Word::Pointer));
        }
        for &constant in &self.constants {
            let word = machine.constant(constant.into());
            machine.memory.pool.push(word);
        }
        let mut processor = self.processor.clone();
        for (register, argument) in &self.arguments {
            let word = match *argument {
                Argument::Start(region) => Word::Pointer(Pointer::to(region)),
                Argument::Length(region) => {
                    machine.constant(machine.memory.words(region).len() as i128)
                }
            };
            processor.set(register, word)?;
        }
        self.program.run(&plan.steps, &mut processor, machine)
    }

    fn lengths(&self) -> Vec<usize> {
        self.program.listings.iter().map(|(_, lines)| lines.len()).collect()
    }

    fn line(&self, (listing, line): Site) -> (&str, String) {
        let (name, lines) = &self.program.listings[listing as usize];
        (name.trim_start_matches("super::routines::"), lines[line as usize].text.clone())
    }

    fn set_line(&mut self, (listing, line): Site, text: &str) -> Outcome<()> {
        self.program.listings[listing as usize].1.to_mut()[line as usize] =
            Line::parse(text.into())?;
        Ok(())
    }

    fn constants(&mut self) -> &mut [u64] {
        &mut self.constants
    }
}
