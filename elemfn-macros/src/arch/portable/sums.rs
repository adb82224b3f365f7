//! Long sums, as one call for each term.

use super::Printer;
use super::called::{Run, pack};
use elemfn_plan::plan::{Term, Value, Window};

/// A routine takes the shorter factor in strips of so many limbs.
const STRIP: usize = 12;
/// A factor of up to so many limbs is one strip.
const LONE_STRIP: usize = 15;

/// An addend, or a product with its shorter factor first.
type Factors = (Run, Option<Run>);

/// The lowest position of a window that a term changes.
fn start((left, right): Factors, window: Window) -> i32 {
    (left.window.low + right.map_or(0, |right| right.window.low)).clamp(window.low, window.high)
}

/// Whether a term changes any limb of a window.
fn reaches(term @ (left, right): Factors, window: Window) -> bool {
    let high = left.window.high + right.map_or(0, |right| right.window.high);
    start(term, window) < window.high && high > window.low
}

/// Takes out an addend that has every limb of the window, or else gives zeros.
fn take_base(terms: &mut Vec<Factors>, window: Window) -> Run {
    let covers = |(left, right): &Factors| {
        right.is_none() && left.window.low <= window.low && left.window.high >= window.high
    };
    terms.iter().position(covers).map_or(Run::zeros(window), |index| terms.remove(index).0)
}

impl Printer<'_> {
    /// Totals the subtracted terms, takes that from one addend, and adds the other terms.
    pub(super) fn called_sum(&mut self, value: Value, terms: &[Term], bias: i128) {
        let (schedule, to) = (self.schedule, self.whole(value));
        let (window, mut is_started) = (to.window, false);
        for (terms, negative) in schedule.terms(terms).into_iter().zip([true, false]) {
            let runs = |(left, right): (_, Option<_>)| {
                (self.operand(left), right.map(|it| self.operand(it)))
            };
            let mut terms = Vec::from_iter(terms.into_iter().map(runs));
            if let Some(limbs) = schedule.bias(bias, negative, window) {
                terms.push((self.constant(&limbs, window.low), None));
            }
            terms.retain(|&term| reaches(term, window));
            if negative && terms.is_empty() {
                continue;
            }
            let mut old = take_base(&mut terms, window);
            terms.sort_by_key(|&term| start(term, window));
            let (new, base) = (to.cell(window.low), old.cell(window.low));
            let untouched =
                terms.first().map_or(window.high, |&term| start(term, window)) - window.low;
            if is_started {
                self.call_in_blocks("subtract", [new, base, new, window.limbs()], "false");
                old = to;
            } else if untouched > 0 {
                self.copy(new, base, untouched as usize, schedule.limb_mask());
            }
            for term in terms {
                self.add_term(to, std::mem::replace(&mut old, to), term);
            }
            is_started = true;
        }
    }

    /// Writes `old + term` from the term's [`start`] up.
    fn add_term(&mut self, to: Run, old: Run, term @ (left, right): Factors) {
        let (window, start) = (to.window, start(term, to.window));
        let (new, old, length) = (to.cell(start), old.cell(start), (window.high - start) as usize);
        let Some(long) = right else {
            let count = length.min((left.window.high - start) as usize);
            let above = (length - count).to_string();
            return self.call_in_blocks("add", [new, old, left.cell(start), count], &above);
        };
        // Lower limbs of the shorter factor reach no column.
        let lowest = left.window.low.max(window.low - long.window.high);
        let (short, limbs) = (left.cell(lowest), (left.window.high - lowest) as usize);
        let (first, count) = ((start - lowest - long.window.low) as usize, long.window.limbs());
        let long = long.cell(long.window.low);
        if limbs == 1 && first < count {
            let count = length.min(count - first);
            let arguments = format!("{}, {short}, {}", length - count, first > 0);
            return self.call_in_blocks("add_row", [new, old, long + first, count], &arguments);
        }
        // The highest limbs reach the most columns, so they get the full strips.
        let (places, shape) =
            (pack(&[new, old, long, count]), pack(&[length, first, short, limbs]));
        match limbs {
            ..=LONE_STRIP => put!(self.body, "f.add_strip::<{limbs}>({places}, {shape});"),
            _ => put!(self.body, "f.add_strips::<{}>({places}, {shape});", (limbs - 1) % STRIP + 1),
        }
    }
}
