//! Products, quotients and roots as tasks for lanes.

use super::normalise::{exponent, has_exponent_in};
use super::slices::{Arguments, LaneTask};
use super::stages::Context;
use elemfn_kernels::{Shape, Word};

/// With exponents of at most this size, no result leaves the range.
const MOST_EXPONENT: i32 = (1 << 29) - 2;

macro_rules! tasks {
    ($($name:ident $shape:ident $arity:literal;)*) => {$(
        pub(crate) enum $name {}

        impl LaneTask<$arity> for $name {
            const SHAPE: Shape = Shape::$shape;

            #[inline(always)]
            fn unpack<W: Word>(xs: [impl Arguments; $arity], input: &mut [W]) -> (Context<W>, W::Mask) {
                unpack(Self::SHAPE, xs, input)
            }
        }
    )*};
}

tasks! {
    Products Product 2;
    Squares Square 1;
    Quotients Quotient 2;
    Roots Root 1;
}

/// A lane whose operand is not normal gets words in the domain all the same.
#[inline(always)]
fn unpack<W: Word, const K: usize>(
    shape: Shape,
    xs: [impl Arguments; K],
    input: &mut [W],
) -> (Context<W>, W::Mask) {
    let size = xs[0].size();
    let (length, mut headers) = (shape.input_words(size), [W::ZERO; K]);
    for (index, xs) in xs.into_iter().enumerate() {
        let words = &mut input[(index + 1) * length - size..][..size];
        xs.gather(|lane| lane, words);
        words[size - 1] = words[size - 1] | W::splat(1 << 63);
        headers[index] = xs.headers(|lane| lane);
    }
    let (a, b) = (headers[0], headers[K - 1]);
    let mut ordinary = has_exponent_in(a, -MOST_EXPONENT, MOST_EXPONENT)
        & has_exponent_in(b, -MOST_EXPONENT, MOST_EXPONENT);
    let scale = match shape {
        Shape::Quotient => exponent(a).minus(exponent(b)).plus(W::splat(1)),
        Shape::Root => {
            // An odd exponent halves the significand, which is exact with the word below it.
            let is_odd = W::ZERO.below(a & W::splat(1));
            input[0] = W::ZERO;
            for index in 0..size + 1 {
                let above = if index < size { input[index + 1] << 63 } else { W::ZERO };
                input[index] = W::select(is_odd, input[index] >> 1 | above, input[index]);
            }
            ordinary = ordinary & a.below(W::splat(1 << 63));
            exponent(a).plus(W::splat(1)).shift_signed(1)
        }
        _ => exponent(a).plus(exponent(b)),
    };
    (Context::of_result((a ^ b).shift_signed(63), scale), ordinary)
}
