//! Proves the rows of ADX that the library's loops of arithmetic use. They are written by hand, and have no plan.

use crate::algebra::{Combination, Node};
use crate::machine::control::{Processor, Program};
use crate::machine::x86_64::{GENERAL, X86};
use crate::machine::{Machine, Outcome, Pointer, Region, Word, listing, numbers};
use elemfn_verify::Rejection;

/// Where the words of a row are.
#[derive(Clone, Copy)]
enum Row {
    /// So many at `{out}`, with a carry in `{carry}`. The product is added with this sign.
    Block(usize, i64),
    Registers(&'static [&'static str]),
}

/// Returns how many there are.
pub fn prove_all() -> Result<usize, Rejection> {
    macro_rules! blocks {
        ($($words:tt)+) => {
            [$((row_block!(add $words), Row::Block($words, 1)), (row_block!(sub $words), Row::Block($words, -1))),+]
        };
    }
    macro_rules! short {
        ($([$($index:literal $own:ident $next:ident),+; $end:literal $last:ident])+) => {
            [$((short_row!($($index $own $next),+; $end $last), Row::Registers(&[$(stringify!($own),)+ stringify!($last)]))),+]
        };
    }
    let rows = [&blocks!(1 2 4 8)[..], &with_short_rows!(short)].concat();
    for &(text, row) in &rows {
        let mut machine = Machine::new();
        prove(text, row, &mut machine).map_err(|reason| {
            let line = machine.graph.site.and_then(|(_, line)| text.split(';').nth(line as usize));
            Rejection::new(format!("the row `{text}`, at `{}`", line.unwrap_or("its end")), reason)
        })?;
    }
    Ok(rows.len())
}

/// The words afterwards and the one that is left over are the exact result, which always fits them.
fn prove(text: &str, row: Row, machine: &mut Machine) -> Outcome<()> {
    let (words, sign, left_over, names) = match row {
        Row::Block(words, sign) => (words, sign, "carry", vec!["carry", "zero", "out"]),
        Row::Registers(names) => (names.len(), 1, "high", names.to_vec()),
    };
    // The compiler gives each operand a register of its own.
    let names = [names, vec!["high", "low", "a"]].concat();
    let free = Vec::from_iter((0..GENERAL.len()).filter(|&number| GENERAL[number] != "rdx"));
    let place = |name: &str| free[names.iter().position(|&it| it == name).expect("an operand")];
    let text = names.iter().fold(text.to_string(), |text, name| {
        let whole = GENERAL[place(name)];
        let half = if place(name) < 5 { whole.replacen('r', "e", 1) } else { format!("{whole}d") };
        text.replace(&format!("{{{name}}}"), whole).replace(&format!("{{{name}:e}}"), &half)
    });

    let mut unknowns =
        |count| Vec::from_iter((0..count).map(|_| machine.graph.fresh((0, u64::MAX.into()))));
    let (before, a, [factor, carry]) =
        (unknowns(words), unknowns(words), [0, 1].map(|_| unknowns(1)[0]));
    let word = |&node: &Node| Word::Number(node, None);
    let mut processor = X86::new("ADX")?;
    processor.set("rdx", word(&factor))?;
    let mut set = |name: &str, word: Word| processor.general[place(name)] = word;
    set("a", Word::Pointer(Pointer::to(Region::First)));
    machine.memory.first = a.iter().map(word).collect();
    let mut difference = Combination::default();
    match row {
        Row::Block(..) => {
            set("out", Word::Pointer(Pointer::to(Region::Output)));
            set("carry", word(&carry));
            machine.memory.output = before.iter().map(word).collect();
            difference.add(sign, 0, carry);
        }
        Row::Registers(names) => {
            names.iter().zip(&before).for_each(|(name, node)| set(name, word(node)))
        }
    }
    GENERAL.iter().try_for_each(|name| processor.allow(name))?;
    let entry = processor.general;
    Program { listings: vec![("the row".into(), listing::parse(&text)?.into())] }.run(
        &[],
        &mut processor,
        machine,
    )?;
    machine.graph.site = None;
    let may_change =
        Vec::from_iter(names.iter().filter(|it| !["a", "out"].contains(it)).map(|it| place(it)));
    if (0..GENERAL.len()).any(|it| !may_change.contains(&it) && processor.general[it] != entry[it])
    {
        return Err("it changes a register that it does not give up".into());
    }

    for index in 0..=words {
        let (own, after) = match row {
            _ if index == words => (sign, processor.general[place(left_over)]),
            Row::Block(..) => (1, machine.memory.output[index]),
            Row::Registers(names) => (1, processor.general[place(names[index])]),
        };
        let (([after], _), exponent) = (numbers([after])?, 64 * index as i32);
        difference.add(-own, exponent, machine.graph.low(after, 64));
        if index < words {
            difference.add(1, exponent, before[index]);
            difference.add(sign, exponent, machine.graph.product(a[index], factor, 64));
        }
    }
    machine.graph.prove_multiple(difference, 64 * (words as i32 + 1)).map_err(|left_over| {
        machine.graph.site = machine.graph.site_of(left_over);
        "its result is left over in the equation of the row".into()
    })
}
