//! MPFR as the judge of results. The tests of other platforms and the fuzz targets use this too.

mod balls;
mod convert;
pub mod inputs;
mod random;
mod reference;

pub use balls::{holds, is_tight};
pub use convert::{ToMpfr, to_big, to_float};
pub use random::Random;
pub(crate) use reference::reference;
pub use reference::{Inverse, Reference, parse_by_mpfr, root_by_mpfr, to_binary128};

use elemfn::{Precision, Round};
use rug::Float as Mpfr;
use rug::float::{Round as MpfrRound, Special};
use std::cmp::Ordering;

/// Each mode beside MPFR's.
pub const MODES: [(Round, MpfrRound); 4] = [
    (Round::Nearest, MpfrRound::Nearest),
    (Round::Zero, MpfrRound::Zero),
    (Round::Down, MpfrRound::Down),
    (Round::Up, MpfrRound::Up),
];

/// The largest size of an exponent.
pub const MAX_EXPONENT: i32 = (1 << 30) - 1;

/// The number of random cases: `count`, times `ELEMFN_TEST_SCALE` if that is set.
pub fn scaled(count: usize) -> usize {
    std::env::var("ELEMFN_TEST_SCALE").map_or(count, |scale| {
        count * scale.parse::<usize>().expect("ELEMFN_TEST_SCALE must be a whole number")
    })
}

pub fn precision(bits: u32) -> Precision {
    Precision::bits(bits).unwrap()
}

/// Exact text for a message.
pub fn hex(x: &Mpfr) -> String {
    format!("{x:#x} ({} bits)", x.prec())
}

/// Asserts the same precision, value, sign of zero and side. `case` describes a failure.
#[track_caller]
pub fn assert_same(
    (ours, our_side): (impl ToMpfr, Ordering),
    (theirs, their_side): (Mpfr, Ordering),
    case: impl FnOnce() -> String,
) {
    if let Some(difference) = difference((ours.to_mpfr(), our_side), (theirs, their_side)) {
        panic!("{}{difference}", case());
    }
}

#[inline(never)]
fn difference(
    (ours, our_side): (Mpfr, Ordering),
    (theirs, their_side): (Mpfr, Ordering),
) -> Option<String> {
    let same = ours.is_nan() && theirs.is_nan() || ours.total_cmp(&theirs).is_eq();
    (!same || ours.prec() != theirs.prec() || our_side != their_side).then(|| {
        format!("\n  ours {} {our_side:?}\n  MPFR {} {their_side:?}", hex(&ours), hex(&theirs))
    })
}

/// Asserts the same precision, value and sign of zero.
#[track_caller]
pub fn assert_value(ours: impl ToMpfr, theirs: &Mpfr) {
    assert_same((ours, Ordering::Equal), (theirs.clone(), Ordering::Equal), String::new);
}

/// Zeros, infinities, NaN, ±1, and the least and largest numbers of each sign.
pub fn special_values(bits: u32) -> Vec<Mpfr> {
    let (mut least, mut largest) = (Mpfr::new(bits), Mpfr::with_val(bits, Special::Infinity));
    let mut values = vec![least.clone(), largest.clone(), Mpfr::with_val(bits, 1)];
    least.next_up();
    largest.next_down();
    values.extend([least, largest]);
    values.extend(values.clone().into_iter().map(|x| -x));
    values.push(Mpfr::with_val(bits, Special::Nan));
    values
}
