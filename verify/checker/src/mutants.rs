//! Tests the checker on kernels with one fault each. It must reject a mutant, or else the mutant must
//! be harmless.

use crate::algebra::Site;
use crate::calls::{self, Call, INTEGER_BITS};
use crate::machine::{Code, Machine, Outcome};
use crate::source::{Kernel, Source};
use anyhow::{Error, Result, bail, ensure};
use elemfn_plan::recipe::{Backend, Shape};
use elemfn_plan::{Plan, Recipe};
use elemfn_verify::Rejection;
use elemfn_verify::plan::{Contents, expand, interleave, sample, simulate};
use fastrand::Rng;
use rayon::prelude::*;

/// Of each back end.
const KERNELS: usize = 24;

/// How often each kernel gets each kind of fault.
const REPEATS: usize = 2;

/// The fewest values on which a mutant is run.
const SAMPLES: usize = 24;

/// The ways in which a line can drop a carry: some text, and what replaces it.
const DROPS: &[(&str, &str)] = &[
    ("adc ", "add "),
    ("adcs ", "adds "),
    ("adcs ", "adc "),
    ("adds ", "add "),
    ("adcx ", "add "),
    ("adox ", "add "),
    ("sbb ", "sub "),
    ("sbc ", "sub "),
    ("sbcs ", "subs "),
    ("subs ", "sub "),
    ("vpaddq ", "vpor "),
    ("c . next ()", "Column :: ZERO"),
    (". extend_sign ()", ""),
];

/// Flags, signs and halves, which are swapped either way.
const SWAPS: &[(&str, &str)] = &[
    ("adcx ", "adox "),
    ("adds ", "subs "),
    ("adcs ", "sbcs "),
    ("adc ", "sbb "),
    ("je ", "jnz "),
    ("sar ", "shr "),
    ("k1", "k2"),
    ("vpsraq ", "vpsrlq "),
    ("vpaddq ", "vpsubq "),
    ("52luq ", "52huq "),
    ("mul ", "umulh "),
    ("add_", "sub_"),
    ("_product", "_high"),
];

#[derive(Clone, Copy)]
enum Fault {
    DroppedCarry,
    Swap,
    MovedOffset,
    NarrowedMask,
}

impl Fault {
    const ALL: [Self; 4] = [Self::DroppedCarry, Self::Swap, Self::MovedOffset, Self::NarrowedMask];

    /// A line with this fault, if it can have one.
    fn spoil(self, line: &str, random: &mut Rng) -> Option<String> {
        let pairs = match self {
            Self::DroppedCarry => DROPS.to_vec(),
            Self::Swap => SWAPS.iter().flat_map(|&(a, b)| [(a, b), (b, a)]).collect(),
            Self::MovedOffset => return move_last_number(line, random),
            Self::NarrowedMask => {
                let (before, mask) = line.strip_suffix(" ;")?.split_once("& 0x")?;
                let mask = narrowed(u64::from_str_radix(mask, 16).ok()?)?;
                return Some(format!("{before}& {mask:#x};"));
            }
        };
        let (old, new) =
            random.choice(Vec::from_iter(pairs.into_iter().filter(|it| line.contains(it.0))))?;
        Some(line.replacen(old, new, 1))
    }
}

/// Moves an address by a word, or a count by one.
fn move_last_number(line: &str, random: &mut Rng) -> Option<String> {
    let is_number = |&(at, _): &(usize, &str)| line[..at].ends_with([' ', '+', '-', '#', '*']);
    let (start, _) = line.rmatch_indices(|it: char| it.is_ascii_digit()).find(is_number)?;
    let end =
        line[start..].find(|it: char| !it.is_ascii_digit()).map_or(line.len(), |at| start + at);
    let (number, step) =
        (line[start..end].parse::<u64>().ok()?, if line[end..].starts_with(']') { 8 } else { 1 });
    let moved = number.checked_sub(step).filter(|_| random.bool()).or(number.checked_add(step))?;
    Some(format!("{}{moved}{}", &line[..start], &line[end..]))
}

/// A run of several ones, without its top bit.
fn narrowed(mask: u64) -> Option<u64> {
    let is_run = mask.count_ones() > 1
        && mask.leading_zeros() + mask.count_ones() + mask.trailing_zeros() == 64;
    is_run.then(|| mask ^ 1 << mask.ilog2())
}

/// What became of a mutant.
struct Verdict {
    change: String,
    rejection: Option<Rejection>,
    /// Whether a sample showed the fault. A rejected mutant gets only one, which tests the samples.
    differs: bool,
}

/// A kernel that takes faults.
struct Subject<'a> {
    kernel: &'a Kernel,
    plan: Plan,
    code: Box<dyn Code + 'a>,
    /// The lines that run.
    sites: Vec<Site>,
    /// Some calls, each with its input and the output of the plan.
    samples: Vec<(Call, Vec<u64>, Vec<u64>)>,
}

impl<'a> Subject<'a> {
    fn new(
        source: &'a Source,
        kernel: &'a Kernel,
        contents: &Contents,
        random: &mut Rng,
    ) -> Result<Self> {
        let (recipe, plan) = (&kernel.recipe, expand(&kernel.recipe, contents)?);
        let (code, calls) = (source.code(kernel).map_err(Error::msg)?, Call::all(kernel, &plan));
        let mut machine = Machine { visited: Some(Default::default()), ..Machine::new() };
        calls[calls.len() - 1].prove(&plan, &*code, &mut machine).map_err(Error::msg)?;
        let sites = machine.visited.into_iter().flatten();
        let sites = sites.filter(|&site| !code.line(site).1.starts_with("/*")).collect();

        let count = SAMPLES.div_ceil(kernel.lanes).max(calls.len());
        let samples = calls.into_iter().cycle().take(count).map(|call| {
            let cases =
                Vec::from_iter((0..call.groups * call.lanes).map(|_| sample(random, recipe)));
            let results = Vec::from_iter(cases.iter().map(|case| simulate(&plan, contents, case)));
            let input =
                interleave(&cases, [recipe.shape.inputs(), recipe.input_words()], call.lanes);
            (
                call,
                input,
                interleave(&results, [call.outputs, recipe.size as usize + 2], call.lanes),
            )
        });
        let subject = Self { kernel, samples: samples.collect(), plan, code, sites };
        ensure!(!subject.differs(1), "{} differs from its plan on a sample", recipe.kernel());
        Ok(subject)
    }

    /// Runs the code on so many samples, with the model of the processor that the proof uses.
    fn differs(&self, count: usize) -> bool {
        let words = self.plan.recipe.size as usize + 2;
        self.samples.iter().take(count).any(|(call, input, planned)| {
            let mut machine = Machine::new();
            let input = input.iter().map(|&word| machine.constant(word.into())).collect();
            if call.run(&self.plan, &*self.code, &mut machine, input).is_err() {
                return true;
            }
            call.layout(call.outputs, words).enumerate().any(|(index, [.., word])| {
                let bits = if word + 1 == words { INTEGER_BITS } else { 64 };
                let written = machine.low(machine.memory.output[index], bits);
                written.and_then(|it| machine.known(it))
                    != Ok(planned[index] & u64::MAX >> (64 - bits))
            })
        })
    }

    fn judge(&self, change: String) -> Verdict {
        let rejection = calls::prove(self.kernel, &self.plan, &*self.code).err();
        let change = format!("{}, with {change}", self.plan.recipe.kernel());
        let differs = self.differs(if rejection.is_some() { 1 } else { usize::MAX });
        Verdict { change, rejection, differs }
    }

    /// Judges the kernel with other text in some lines, and then puts them back.
    fn with_lines(&mut self, lines: &[(Site, &str)]) -> Outcome<Verdict> {
        let old = Vec::from_iter(lines.iter().map(|&(site, _)| self.code.line(site).1));
        lines.iter().try_for_each(|&(site, text)| self.code.set_line(site, text))?;
        let new = Vec::from_iter(lines.iter().map(|&(_, text)| text));
        let verdict = self.judge(format!("`{}` for `{}`", new.join("; "), old.join("; ")));
        lines.iter().zip(&old).try_for_each(|(&(site, _), text)| self.code.set_line(site, text))?;
        Ok(verdict)
    }

    fn mutate(&mut self, fault: Fault, random: &mut Rng) -> Option<Verdict> {
        // Assembly keeps its masks among its constants.
        let masks = self.code.constants().iter().enumerate();
        let masks =
            Vec::from_iter(masks.filter_map(|(at, &mask)| Some((at, mask, narrowed(mask)?))));
        if let (Fault::NarrowedMask, Some((at, old, new))) = (fault, random.choice(masks)) {
            self.code.constants()[at] = new;
            let verdict = self.judge(format!("the mask {new:#x} for {old:#x}"));
            self.code.constants()[at] = old;
            return Some(verdict);
        }
        let mut sites = self.sites.clone();
        random.shuffle(&mut sites);
        sites.into_iter().find_map(|site| {
            let text = fault.spoil(&self.code.line(site).1, random)?;
            self.with_lines(&[(site, &text)]).ok()
        })
    }

    /// The pending carry goes to the high limb of a row by a plain `add`. That overflows only if the
    /// limb is all ones, which no sample is likely to bring about.
    fn lose_pending_carry(&mut self) -> Option<Verdict> {
        let text = |site: Site| self.code.line(site).1;
        let is_it = |pair: &&[Site; 2]| {
            text(pair[0]) == "add r13b, 255" && text(pair[1]).starts_with("adc rcx,")
        };
        let &[first, second] = self.sites.array_windows().find(is_it)?;
        self.with_lines(&[(first, "add rcx, r13"), (second, &text(second).replace("adc", "add"))])
            .ok()
    }
}

/// The mutants of some kernels of one back end.
fn of_back_end(source: &Source, contents: &Contents, random: &mut Rng) -> Result<Vec<Verdict>> {
    let readable = Vec::from_iter(source.kernels.iter().filter(|kernel| kernel.is_readable()));
    let mut pick = || {
        // Of two, the shorter is taken: the long ones repeat the same routines.
        let pair = [(); 2].map(|()| readable[random.usize(..readable.len())]);
        (std::cmp::min_by_key(pair[0], pair[1], |kernel| kernel.recipe.size), random.fork())
    };
    let picks = Vec::from_iter((0..KERNELS).map(|_| pick()));
    let verdicts = picks.into_par_iter().map(|(kernel, mut random)| {
        let mut subject = Subject::new(source, kernel, contents, &mut random)?;
        let faults = Fault::ALL.repeat(REPEATS).into_iter();
        Ok(Vec::from_iter(faults.filter_map(|fault| subject.mutate(fault, &mut random))))
    });
    Ok(verdicts.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}

/// Prints each verdict if asked, and then the counts.
pub fn run(recipes: &[Recipe], contents: &Contents, seed: u64, is_listed: bool) -> Result<()> {
    let (mut random, mut all) = (Rng::with_seed(seed), Vec::new());
    for &backend in Backend::ALL {
        let source = Source::print(backend, recipes).map_err(Error::msg)?;
        let mut verdicts = of_back_end(&source, contents, &mut random)?;
        if let Some(kernel) =
            source.kernels.iter().find(|it| it.recipe.key() == (Shape::Exp, 32, Backend::Adx))
        {
            let verdict =
                Subject::new(&source, kernel, contents, &mut random)?.lose_pending_carry();
            let Some(verdict @ Verdict { rejection: Some(_), .. }) = verdict else {
                bail!("the loss of a row's pending carry is not rejected");
            };
            println!("{verdict}");
            verdicts.push(verdict);
        }
        verdicts.iter().filter(|_| is_listed).for_each(|verdict| println!("{verdict}"));
        println!("  {backend:10} {}", counts(&verdicts));
        all.extend(verdicts);
    }
    let harmful = Vec::from_iter(all.iter().filter(|it| it.differs && it.rejection.is_none()));
    harmful.iter().for_each(|verdict| println!("{verdict}"));
    println!("{}", counts(&all));
    ensure!(all.iter().any(|verdict| verdict.differs), "the samples show no fault at all");
    ensure!(harmful.is_empty(), "the checker accepts wrong code");
    Ok(())
}

fn counts(verdicts: &[Verdict]) -> String {
    let accepted = verdicts.iter().filter(|verdict| verdict.rejection.is_none());
    let [harmless, wrong] =
        [false, true].map(|differs| accepted.clone().filter(|it| it.differs == differs).count());
    let (all, rejected) = (verdicts.len(), verdicts.len() - harmless - wrong);
    format!(
        "{all} mutants: {rejected} rejected, {harmless} accepted and harmless, {wrong} accepted and wrong"
    )
}

impl std::fmt::Display for Verdict {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match (&self.rejection, self.differs) {
            (Some(rejection), _) => write!(f, "{}: rejected\n    {rejection}", self.change),
            (None, false) => write!(f, "{}: accepted and harmless", self.change),
            (None, true) => write!(f, "{}: accepted and wrong", self.change),
        }
    }
}
