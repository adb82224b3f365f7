//! Rough arithmetic, and the way between rough numbers and fixed ones.
//!
//! A *fixed* number has the words of a rough one as its fraction, and then an integer word.

use super::engine::{Engine, OPERATION_ERROR};
use super::{MOST_ERROR, Number, Rough, is_negative, is_zero, tag};
use crate::enclosure::reduce::normalise::shift;
use crate::enclosure::reduce::stages::ones;
use elemfn_kernels::Word;

/// Writes `length` words times `2^power`, rounded down, for a power below 64. `out` needs a word more
/// only for a positive power. Returns 1 where that is inexact, and else 0.
#[inline(always)]
pub(super) fn place<W: Word>(
    out: &mut [W],
    length: usize,
    word: impl Fn(usize) -> W,
    power: W,
) -> W {
    let mut lost = shift(
        out,
        word(0),
        length - 1,
        #[inline(always)]
        |index| word(index + 1),
        power,
    );
    let (out, mut rest) = (&mut out[..length], power.plus(W::splat(64)));
    for _ in 0..length {
        let is_far = is_negative(rest);
        if W::bits(is_far) == 0 {
            break;
        }
        lost = lost | W::select(is_far, out[0], W::ZERO);
        for index in 0..length {
            let above = if index + 1 < length { out[index + 1] } else { W::ZERO };
            out[index] = W::select(is_far, above, out[index]);
        }
        rest = rest.plus(W::splat(64));
    }
    W::select(is_zero(lost), W::ZERO, W::splat(1))
}

impl<'a, W: Word, E: Engine<W>, const ROOM: usize> Rough<'a, W, E, ROOM> {
    /// `error × 2^power`, rounded up, for a power below 64.
    #[inline(always)]
    pub(super) fn moved_error(&self, error: W, power: W) -> W {
        let mut moved = [W::ZERO; 2];
        let inexact = place(
            &mut moved,
            1,
            #[inline(always)]
            |_| error,
            power,
        );
        self.require(is_zero(moved[1]) & moved[0].below(W::splat(MOST_ERROR)));
        moved[0].plus(inexact)
    }

    /// The number `±fixed × 2^scale`, whose sign and scale are in a tag, with an error below 2^63 units.
    #[inline(always)]
    pub(super) fn normalised(&self, fixed: &mut [W], mut tag: W, error: W) -> Number<'a, W, ROOM> {
        let length = self.length();
        let fixed = &mut fixed[..length + 1];
        // Only what is exact may lose whole words.
        let mut is_empty = is_zero(fixed[length] | fixed[length - 1]);
        if W::bits(is_empty) != 0 {
            core::hint::cold_path();
            self.require(!is_empty | is_zero(error));
            for _ in 1..length {
                for index in (0..length).rev() {
                    let below = if index > 0 { fixed[index - 1] } else { W::ZERO };
                    fixed[index] = W::select(is_empty, below, fixed[index]);
                }
                tag = W::select(is_empty, tag.minus(W::splat(128)), tag);
                is_empty = is_empty & is_zero(fixed[length - 1]);
                if W::bits(is_empty) == 0 {
                    break;
                }
            }
            self.require(!is_empty);
        }
        // A shift left by `count`, one word lower if there is an integer part.
        let lowered = !is_zero(fixed[length]);
        let count = (W::select(lowered, fixed[length], fixed[length - 1]) | W::splat(1)).zeros();
        let (low, high) = error.spread(count);
        // Going down, the cuts of the words and of the error cost a unit each.
        let error = W::select(lowered, high.plus(W::splat(2)), low);
        let fits = (lowered | is_zero(high)) & error.below(W::splat(MOST_ERROR));
        self.require(fits);
        let power = W::select(lowered, W::splat(64), W::ZERO).minus(count);
        self.number(
            tag.plus(power << 1),
            error,
            #[inline(always)]
            |words| {
                let mut carried = W::select(lowered, fixed[0].spread(count).1, W::ZERO);
                for index in 0..length {
                    let (low, high) =
                        W::select(lowered, fixed[index + 1], fixed[index]).spread(count);
                    (words[index], carried) = (low | carried, high);
                }
            },
        )
    }

    /// The errors add up, the smaller term's at its place. A difference that comes out negative, which
    /// takes equal top words, is invalid.
    #[inline(always)]
    pub(super) fn sum(
        &self,
        a: Number<'a, W, ROOM>,
        b: Number<'a, W, ROOM>,
    ) -> Number<'a, W, ROOM> {
        let (length, x, y) = (self.length(), self.words(a), self.words(b));
        let gap = a.exponent().minus(b.exponent());
        let swap = is_negative(gap) | is_zero(gap) & x[length - 1].below(y[length - 1]);
        let power = W::select(swap, gap, W::ZERO.minus(gap));
        let mut fixed = [W::ZERO; ROOM];
        let inexact = place(
            &mut fixed[..length],
            length,
            #[inline(always)]
            |i| W::select(swap, x[i], y[i]),
            power,
        );
        let subtracts = is_negative((a.tag ^ b.tag) << 63);
        let (flip, mut carry) = (ones::<W>(subtracts), subtracts);
        for word in &mut fixed[..length] {
            *word = *word ^ flip;
        }
        for index in 0..length {
            (fixed[index], carry) =
                W::select(swap, y[index], x[index]).plus_carrying(fixed[index], carry);
        }
        fixed[length] = W::select(carry & !subtracts, W::splat(1), W::ZERO);
        self.require(carry | !subtracts);
        let of_smaller = self.moved_error(W::select(swap, a.error(), b.error()), power);
        let error = W::select(swap, b.error(), a.error()).plus(of_smaller).plus(inexact);
        self.normalised(&mut fixed, W::select(swap, b.tag, a.tag), error)
    }

    /// Both significands are below 1, so their errors add up.
    #[inline(always)]
    pub(super) fn product(
        &self,
        a: Number<'a, W, ROOM>,
        b: Number<'a, W, ROOM>,
    ) -> Number<'a, W, ROOM> {
        let output = &mut [W::ZERO; ROOM][..self.length() + 2];
        self.engine.product(output, self.words(a), self.words(b));
        let error = a.error().plus(b.error()).plus(W::splat(OPERATION_ERROR + 1));
        self.normalised(
            &mut output[1..],
            tag(a.tag ^ b.tag, a.exponent().plus(b.exponent())),
            error,
        )
    }

    /// Errors `α` and `β` move `q = a / 2b` by `(α/2 + qβ) / b`, which is at most `α + 2qβ`.
    #[inline(always)]
    pub(super) fn quotient(
        &self,
        a: Number<'a, W, ROOM>,
        b: Number<'a, W, ROOM>,
    ) -> Number<'a, W, ROOM> {
        let length = self.length();
        let output = &mut [W::ZERO; ROOM][..length + 2];
        self.require(self.engine.quotient(output, self.words(a), self.words(b)));
        let is_large = is_negative(output[length]) | !is_zero(output[length + 1]);
        let of_divisor = W::select(is_large, b.error() << 1, b.error());
        let error = a.error().plus(of_divisor).plus(W::splat(OPERATION_ERROR + 1));
        let scale = a.exponent().minus(b.exponent()).plus(W::splat(1));
        self.normalised(&mut output[1..], tag(a.tag ^ b.tag, scale), error)
    }

    /// On `[1/4, 1)` the slope is at most 1.
    #[inline(always)]
    pub(super) fn root(&self, x: Number<'a, W, ROOM>) -> Number<'a, W, ROOM> {
        let (length, words) = (self.length(), self.words(x));
        let (mut input, mut output) = ([W::ZERO; ROOM], [W::ZERO; ROOM]);
        let (input, output) = (&mut input[..length + 1], &mut output[..length + 2]);
        // An odd exponent halves the significand, which is exact with a word below it.
        let power = W::ZERO.minus(x.exponent() & W::splat(1));
        shift(
            input,
            W::ZERO,
            length,
            #[inline(always)]
            |index| words[index],
            power,
        );
        self.require(is_zero(x.negative()) & self.engine.root(output, input));
        let scale = x.exponent().plus(W::splat(1)).shift_signed(1);
        self.normalised(&mut output[1..], scale << 1, x.error().plus(W::splat(OPERATION_ERROR + 1)))
    }
}
