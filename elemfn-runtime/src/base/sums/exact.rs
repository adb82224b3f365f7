//! The exact sum, at a cost that does not depend on the gaps between exponents.
//!
//! The terms are taken from the greatest exponent down, into a window of fixed length that slides
//! down as they cancel. Once the sum so far dwarfs all that is left, only the sign of the rest matters.

use super::{Term, Terms};
use crate::base::limbs::{self, Rows, Scratch};
use crate::base::number::{Class, Round, Rounded, Target, Unrounded};
use alloc::vec::Vec;
use core::cmp::{Ordering, Reverse};

/// The terms that are left, each below 2^e, are together below 2^(e + this).
const COUNT_BITS: i64 = 62;

/// The sum so far is `(added - subtracted) × 2^scale`, in two's complement. With the signs apart, a
/// carry seldom runs far.
struct Window<'a> {
    parts: [&'a mut [u64]; 2],
    scale: i64,
}

/// The sum of finite terms, at least one of which is normal.
#[inline(always)]
pub(super) fn round<R: Rows, T: Terms>(rows: R, terms: &T, target: Target) -> Rounded {
    let normal = || (0..terms.count()).filter(|&index| terms.term(index).is_normal());
    let (mut top, mut bottom, mut longest) = (i64::MIN, i64::MAX, 0);
    for term in normal().map(|index| terms.term(index)) {
        top = top.max(term.exponent());
        bottom = bottom.min(lowest_bit(term));
        longest = longest.max(term.length());
    }
    let length = longest + target.words.len() + 5;
    let (mut added, mut subtracted) = (Scratch::new(), Scratch::new());
    let scale = top + COUNT_BITS + 2 - 64 * length as i64;
    let mut window = Window { parts: [added.zeros(length), subtracted.zeros(length)], scale };

    // Terms that all fit the first window need no order, and so no allocation.
    let mut order = Vec::new();
    if bottom < scale {
        order.extend(normal().map(|index| (Reverse(terms.term(index).exponent()), index)));
        order.sort_unstable();
    }
    let mut head = None;
    for place in 0..if order.is_empty() { terms.count() } else { order.len() } {
        let term = terms.term(order.get(place).map_or(place, |&(_, index)| index));
        if !term.is_normal() {
            continue;
        }
        if lowest_bit(term) < window.scale && !window.make_room(term.exponent(), &mut head, &target)
        {
            break;
        }
        window.add(rows, term);
    }
    window.finish(head, target)
}

#[inline(always)]
fn lowest_bit(term: Term) -> i64 {
    term.exponent() - 64 * term.length() as i64
}

/// The leading bits of the sum, `±words × 2^scale`. The sum is less than `2^scale` from them, and no
/// rounding boundary is nearer than that, unless it is at them.
struct Head {
    negative: bool,
    words: Vec<u64>,
    scale: i64,
}

impl Window<'_> {
    #[inline(always)]
    fn add<R: Rows>(&mut self, rows: R, term: Term) {
        let (mut room, position) = (Scratch::new(), lowest_bit(term) - self.scale);
        let words = room.zeros(term.length() + 1);
        match term {
            Term(x, None) => words[..term.length()].copy_from_slice(x.words),
            Term(x, Some(y)) => {
                limbs::mul_high(rows, &mut words[..term.length()], x.words, y.words)
            }
        }
        limbs::shift_left(words, position as u32 % 64, 0);
        limbs::add(
            &mut self.parts[usize::from(term.is_negative())][position as usize / 64..],
            words,
        );
    }

    /// Leaves the size of the sum in the first part and zero in the second. Returns its sign.
    fn settle(&mut self) -> Ordering {
        let [size, subtracted] = &mut self.parts;
        let is_negative = limbs::sub(size, subtracted);
        subtracted.fill(0);
        if is_negative {
            limbs::negate(size);
        }
        if is_negative { Ordering::Less } else { true.cmp(&limbs::is_zero(size)) }
    }

    /// Slides down to take a term below `2^exponent`. Where the sum dwarfs all such terms it first sets
    /// its leading bits aside, and the second time it returns false, as no further term matters.
    fn make_room(&mut self, exponent: i64, head: &mut Option<Head>, target: &Target) -> bool {
        let (mut negative, rest_top) = (self.settle().is_lt(), exponent + COUNT_BITS);
        let top = |window: &Self| match limbs::bit_length(window.parts[0]) as i64 {
            0 => i64::MIN / 2,
            length => length + window.scale,
        };
        // Rounding boundaries are multiples of 2^unit, in the binade below too.
        let unit = top(self) - i64::from(target.precision().get()) - 2;
        if head.is_none() && unit >= rest_top + 2 {
            let (size, position) = (&mut *self.parts[0], unit - self.scale);
            let mut words = alloc::vec![0; target.words.len() + 1];
            limbs::extract(&mut words, size, position);
            // To the nearest multiple: what is left is at most half a unit, and the rest a quarter.
            let rounds_up = limbs::word_at(size, position - 1) & 1 == 1;
            limbs::add_word(&mut words, rounds_up.into());
            *head = Some(Head { negative, words, scale: unit });
            if rounds_up {
                limbs::negate(size);
                negative = !negative;
            }
            for (word, start) in size.iter_mut().zip((0..).step_by(64)) {
                *word &= ((1_u128 << (position - start).clamp(0, 64)) - 1) as u64;
            }
        }
        let (sum_top, length) = (top(self), self.parts[0].len());
        let goes_on = head.is_none() || sum_top <= rest_top + 1;
        if goes_on {
            // The top of the window keeps a bit for the sum's growth and one for its sign.
            let scale = sum_top.max(rest_top) + 2 - 64 * length as i64;
            let [size, spare] = &mut self.parts;
            limbs::extract(spare, size, (scale - self.scale).max(-64 * length as i64));
            size.fill(0);
            (self.scale, negative) = (scale, !negative);
        }
        if negative {
            self.parts.swap(0, 1);
        }
        goes_on
    }

    fn finish(&mut self, head: Option<Head>, target: Target) -> Rounded {
        let sign = self.settle();
        let Some(Head { negative, mut words, scale }) = head else {
            if sign.is_eq() {
                let negative = target.mode == Round::Down;
                return target.special(Class::Zero, negative);
            }
            let (words, scale) = (&*self.parts[0], self.scale);
            return target.round(Unrounded { negative: sign.is_lt(), words, scale, sticky: false });
        };
        // Half a unit towards the sum stands for it.
        limbs::shift_left(&mut words, 1, 0);
        if sign.is_ne() {
            let _ = if sign.is_lt() == negative {
                limbs::add_word(&mut words, 1)
            } else {
                limbs::sub_word(&mut words, 1)
            };
        }
        target.round(Unrounded { negative, words: &words, scale: scale - 1, sticky: false })
    }
}
