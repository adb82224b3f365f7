//! The routines of long steps. None has a loop.
//!
//! A *strip* is up to eight limbs of the shorter factor, held in registers while the longer factor
//! passes by. As many registers hold the part of the total that the strip has not finished. With `n` limbs,
//! one step adds a product and a limb of the old total, and `β^n - 1 + (β^n - 1) (β - 1) + β - 1` fits `n + 1` limbs.

use super::assembly::{Register, SCRATCH, ZERO, link};
use std::ops::Range;

pub const STRIP: [Register; 8] = ["x0", "x1", "x2", "x3", "x4", "x5", "x6", "x7"];
pub const UNFINISHED: [Register; 8] = ["x8", "x9", "x10", "x11", "x12", "x13", "x14", "x15"];
/// Two limbs of the longer factor, or of an addend.
pub const OTHERS: [Register; 2] = ["x20", "x21"];
/// Two limbs of the total.
pub const TOTALS: [Register; 2] = ["x22", "x23"];

// These pointers move past what a routine reads or writes.
pub const TO_OTHER: Register = "x24";
pub const TO_OLD: Register = "x25";
pub const TO_NEW: Register = "x26";

/// Holds the carry flag across the call of a [`pass`].
pub const CARRY: Register = "x0";

const HALF: Register = SCRATCH[0];
const TOP: Register = SCRATCH[1];

fn advance(text: &mut String, verb: &str, registers: &[Register], pointer: Register) {
    for pair in registers.chunks(2) {
        let (low, high) = (pair[0], pair[pair.len() - 1]);
        match pair.len() {
            2 => lines!(text, "{verb}p {low}, {high}, [{pointer}], #16"),
            _ => lines!(text, "{verb}r {low}, [{pointer}], #8"),
        }
    }
}

/// One chain: each result is its limb plus a half of its factor times `multiplier`.
fn chain(
    text: &mut String,
    (half, multiplier): (&str, Register),
    [results, limbs, factors]: [&[Register]; 3],
    takes: bool,
    gives: bool,
) {
    for (index, ((result, limb), factor)) in results.iter().zip(limbs).zip(factors).enumerate() {
        let add = link(false, takes || index > 0, gives || index + 1 < factors.len());
        lines!(text, "{half} {HALF}, {factor}, {multiplier}", "{add} {result}, {limb}, {HALF}");
    }
}

/// Some of the first steps of a strip, where it enters the window. Step `s` has the whole products of its
/// top `s` limbs, and the high half of the next. The total is then below `β^(s + 1)`.
pub fn head(text: &mut String, limbs: usize, steps: Range<usize>) {
    UNFINISHED[..steps.start].iter().for_each(|limb| lines!(text, "mov {limb}, {ZERO}"));
    for pair in Vec::from_iter(steps).chunks(2) {
        advance(text, "ld", &OTHERS[..pair.len()], TO_OTHER);
        for (&step, other) in pair.iter().zip(OTHERS) {
            let (factors, total) = (&STRIP[limbs - 1 - step..limbs], &UNFINISHED[..=step]);
            let (top, factor) = (total[step], factors[0]);
            if step == 0 {
                lines!(text, "umulh {top}, {factor}, {other}");
                continue;
            }
            chain(text, ("mul", other), [total, total, &factors[1..]], false, true);
            lines!(text, "adc {top}, {ZERO}, {ZERO}");
            chain(text, ("umulh", other), [total, total, factors], false, false);
        }
    }
}

/// Steps of a strip that each finish one limb. Without `has_old` the old total is zero there.
pub fn steps(text: &mut String, limbs: usize, count: usize, has_old: bool) {
    let (strip, total) = (&STRIP[..limbs], &UNFINISHED[..limbs]);
    let raised = [&total[1..], &[TOP]].concat();
    for pair in vec![(); count].chunks(2).map(<[()]>::len) {
        advance(text, "ld", &OTHERS[..pair], TO_OTHER);
        if has_old {
            advance(text, "ld", &TOTALS[..pair], TO_OLD);
        }
        for (other, finished) in OTHERS.into_iter().zip(TOTALS).take(pair) {
            let lowest = if has_old { total[0] } else { finished };
            let results = [&[lowest], &total[1..]].concat();
            chain(text, ("mul", other), [&results, total, strip], false, true);
            lines!(text, "adc {TOP}, {ZERO}, {ZERO}");
            if has_old {
                lines!(text, "adds {finished}, {finished}, {lowest}");
            }
            chain(text, ("umulh", other), [total, &raised, strip], has_old, false);
        }
        advance(text, "st", &TOTALS[..pair], TO_NEW);
    }
}

/// The same for a strip of one limb, whose chains run along the longer factor.
pub fn row(text: &mut String, count: usize, has_old: bool) {
    let (multiplier, unfinished) = (STRIP[0], UNFINISHED[0]);
    let others = [&STRIP[1..], &OTHERS[..1]].concat();
    let totals = [&UNFINISHED[1..], &TOTALS[..1]].concat();
    for limbs in vec![(); count].chunks(others.len()).map(<[()]>::len) {
        let (others, totals) = (&others[..limbs], &totals[..limbs]);
        advance(text, "ld", others, TO_OTHER);
        if has_old {
            advance(text, "ld", totals, TO_OLD);
            chain(text, ("mul", multiplier), [totals, totals, others], false, true);
            lines!(text, "adc {TOP}, {ZERO}, {ZERO}");
        } else {
            for (total, other) in totals.iter().zip(others) {
                lines!(text, "mul {total}, {other}, {multiplier}");
            }
        }
        let (lowest, top) = (totals[0], if has_old { TOP } else { ZERO });
        lines!(text, "adds {lowest}, {lowest}, {unfinished}");
        let [results, raised] = [unfinished, top].map(|last| [&totals[1..], &[last]].concat());
        chain(text, ("umulh", multiplier), [&results, &raised, others], true, false);
        advance(text, "st", totals, TO_NEW);
    }
}

/// Copies limbs from the old total.
pub fn copy(text: &mut String, count: usize) {
    for pair in vec![(); count].chunks(2).map(<[()]>::len) {
        advance(text, "ld", &TOTALS[..pair], TO_OLD);
        advance(text, "st", &TOTALS[..pair], TO_NEW);
    }
}

/// Adds or subtracts other limbs, with a carry in and out. Without `has_old` the old total is zero there.
pub fn pass(text: &mut String, count: usize, has_old: bool, subtracts: bool) {
    let add = link(subtracts, true, true);
    lines!(text, "cmp {CARRY}, #1");
    for pair in vec![(); count].chunks(2).map(<[()]>::len) {
        advance(text, "ld", &OTHERS[..pair], TO_OTHER);
        if has_old {
            advance(text, "ld", &TOTALS[..pair], TO_OLD);
        }
        for (other, total) in OTHERS.into_iter().zip(TOTALS).take(pair) {
            let old = if has_old { total } else { ZERO };
            lines!(text, "{add} {total}, {old}, {other}");
        }
        advance(text, "st", &TOTALS[..pair], TO_NEW);
    }
    lines!(text, "adc {CARRY}, {ZERO}, {ZERO}");
}
