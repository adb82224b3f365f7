//! Straight code on any number of words, and the choice of their registers.
//!
//! A word is loaded when it is needed. When no register is free, the word that is needed last gives up
//! its own, as in Belady's method. Loads and stores change no flag, so they may fall within a chain.

use super::assembly::{Assembly, Place, Register, ZERO};
use elemfn_plan::plan::Value;

const REGISTERS: [Register; 23] = [
    "x0", "x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10", "x11", "x12", "x13", "x14",
    "x15", "x20", "x21", "x22", "x23", "x24", "x25", "x26",
];

const NEVER: usize = usize::MAX;

/// A word that is written once. Where one is optional, `None` is zero.
#[derive(Clone, Copy, PartialEq)]
pub struct Word(usize);

#[derive(Default)]
struct Holding {
    memory: Option<Place>,
    register: Option<usize>,
    /// The low and the high word of a pair that one instruction can load or spill.
    pair: Option<[usize; 2]>,
    next_use: usize,
    /// The first sum that it is a limb of, and which limb.
    limb: Option<(Value, usize)>,
}

enum Effect {
    /// A mnemonic, its result, and its last operand unless that is the second source.
    Compute(&'static str, Word, Option<String>),
    /// Of one source, or two.
    Store(Place, usize),
    /// Leaves the kernel if the first source has this value.
    StopIf(usize),
}

struct Instruction {
    effect: Effect,
    sources: [Option<Word>; 2],
}

#[derive(Default)]
pub struct Block {
    words: Vec<Holding>,
    instructions: Vec<Instruction>,
}

impl Block {
    fn word(&mut self, memory: Option<Place>) -> Word {
        self.words.push(Holding { memory, next_use: NEVER, ..Holding::default() });
        Word(self.words.len() - 1)
    }

    /// The word at a place, which the block does not overwrite once it has used that.
    pub fn load(&mut self, from: Place) -> Word {
        self.word(Some(from))
    }

    /// The result of an instruction on two words.
    pub fn binary(&mut self, mnemonic: &'static str, sources: [Option<Word>; 2]) -> Word {
        self.compute(mnemonic, sources, None)
    }

    /// The result of an instruction on a word and a number.
    pub fn immediate(&mut self, mnemonic: &'static str, source: Word, number: u64) -> Word {
        self.compute(mnemonic, [Some(source), None], Some(format!("#{number:#x}")))
    }

    fn compute(
        &mut self,
        mnemonic: &'static str,
        sources: [Option<Word>; 2],
        last: Option<String>,
    ) -> Word {
        let result = self.word(None);
        self.instructions
            .push(Instruction { effect: Effect::Compute(mnemonic, result, last), sources });
        result
    }

    pub fn store(&mut self, words: &[Option<Word>], to: Place) {
        for (pair, index) in words.chunks(2).zip(0..) {
            let sources = [pair[0], pair.get(1).copied().flatten()];
            let effect = Effect::Store(to.plus(2 * index), pair.len());
            self.instructions.push(Instruction { effect, sources });
        }
    }

    pub fn stop_if(&mut self, word: Word, value: usize) {
        self.instructions
            .push(Instruction { effect: Effect::StopIf(value), sources: [Some(word), None] });
    }

    /// Notes that these words are the limbs of a sum. A comment tells the checker when each is computed.
    pub fn claim(&mut self, value: Value, limbs: &[Option<Word>]) {
        for (index, limb) in limbs.iter().enumerate() {
            if let Some(Word(word)) = *limb {
                self.words[word].limb.get_or_insert((value, index));
            }
        }
    }

    /// Notes that these limbs are used together, so that neighbours are best moved in pairs.
    pub fn group(&mut self, limbs: &[Option<Word>]) {
        for pair in limbs.rchunks_exact(2) {
            let &[Some(Word(low)), Some(Word(high))] = pair else { continue };
            let are_alike = self.words[low].memory.map(|it| it.plus(1)) == self.words[high].memory;
            if are_alike && low != high && self.words[low].pair.or(self.words[high].pair).is_none()
            {
                (self.words[low].pair, self.words[high].pair) =
                    (Some([low, high]), Some([low, high]));
            }
        }
    }

    /// Prints the block. It spills words from the cell `first_spill` on, and returns how many cells that takes.
    pub fn print(self, asm: &mut Assembly, first_spill: usize) -> usize {
        let Self { mut words, instructions } = self;
        // Going back, find when each source is next used, and drop what is never used.
        let mut live = Vec::new();
        for (time, instruction) in instructions.into_iter().enumerate().rev() {
            if let Effect::Compute(mnemonic, result, _) = instruction.effect
                && words[result.0].next_use == NEVER
                && !mnemonic.ends_with('s')
            {
                continue;
            }
            let later =
                instruction.sources.map(|word| word.map_or(NEVER, |it| words[it.0].next_use));
            instruction.sources.iter().flatten().for_each(|word| words[word.0].next_use = time);
            live.push((instruction, later));
        }
        let mut file =
            File { asm, words, holders: [None; REGISTERS.len()], next_spill: first_spill };
        live.into_iter().rev().for_each(|(instruction, later)| file.print(instruction, later));
        file.next_spill - first_spill
    }
}

/// The registers, as the instructions are printed.
struct File<'a, 'b> {
    asm: &'a mut Assembly<'b>,
    words: Vec<Holding>,
    holders: [Option<usize>; REGISTERS.len()],
    next_spill: usize,
}

impl File<'_, '_> {
    fn print(&mut self, Instruction { effect, sources }: Instruction, later: [usize; 2]) {
        let [a, b] = sources.map(|source| source.map_or(ZERO, |word| self.fetch(word.0)));
        for (word, time) in sources.into_iter().zip(later) {
            word.inspect(|word| self.words[word.0].next_use = time);
        }
        match effect {
            Effect::Compute(mnemonic, Word(result), last) => {
                let (register, _) = self.least_needed();
                let (to, last) = (self.assign(register, result), last.as_deref().unwrap_or(b));
                lines!(self.asm.text, "{mnemonic} {to}, {a}, {last}");
                if let Some((Value(number), index)) = self.words[result].limb {
                    lines!(self.asm.text, "/* v{number}.{index}: {to} */");
                }
            }
            Effect::Store(to, count) => {
                self.asm.store(&[a, b][..count], to);
                self.asm.forget_behind(to);
            }
            Effect::StopIf(value) => lines!(self.asm.text, "cmp {a}, #{value}", "b.eq 9f"),
        }
    }

    /// A register, and when its word is next used.
    fn least_needed(&self) -> (usize, usize) {
        let mut best = (0, 0);
        for (register, holder) in self.holders.iter().enumerate() {
            match holder.map_or(NEVER, |word| self.words[word].next_use) {
                NEVER => return (register, NEVER),
                time if time > best.1 => best = (register, time),
                _ => {}
            }
        }
        best
    }

    /// Gives a register to a word, and saves the one that it held.
    fn assign(&mut self, register: usize, word: usize) -> Register {
        if let Some(old) = self.holders[register].replace(word) {
            if self.words[old].next_use != NEVER && self.words[old].memory.is_none() {
                self.spill(old);
            }
            self.words[old].register = None;
        }
        self.words[word].register = Some(register);
        REGISTERS[register]
    }

    fn spill(&mut self, word: usize) {
        let is_unsaved =
            |it: &usize| self.words[*it].register.is_some() && self.words[*it].memory.is_none();
        let pair = self.words[word].pair.filter(|pair| pair.iter().all(is_unsaved));
        let (first, mut registers) = (Place::cell(self.next_spill), Vec::new());
        for word in pair.map_or(vec![word], Vec::from) {
            registers.extend(self.words[word].register.map(|it| REGISTERS[it]));
            self.words[word].memory = Some(Place::cell(self.next_spill));
            self.next_spill += 1;
        }
        self.asm.store(&registers, first);
    }

    /// The register of a word. If that needs a load, its neighbour comes too unless that displaces a
    /// word which is needed sooner.
    fn fetch(&mut self, word: usize) -> Register {
        if let Some(register) = self.words[word].register {
            return REGISTERS[register];
        }
        let own = self.assign(self.least_needed().0, word);
        let place = |word: usize| self.words[word].memory;
        let pair = self.words[word]
            .pair
            .filter(|&[low, high]| place(low).map(|it| it.plus(1)) == place(high));
        let (mut first, mut registers) = (place(word), vec![own]);
        if let Some([low, high]) = pair {
            let (other, (register, needed)) = (low + high - word, self.least_needed());
            if self.words[other].register.is_none() && self.words[other].next_use < needed {
                first = place(low);
                registers.insert(usize::from(other == high), self.assign(register, other));
            }
        }
        self.asm.load(&registers, first.expect("a word is in a register or in memory"));
        own
    }
}
