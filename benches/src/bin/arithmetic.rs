//! Times the four basic operations beside MPFR's, taking turns, and prints a Markdown table.

use std::hint::black_box;
use std::io::{self, Write};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use clap::{Parser, ValueEnum};
use elemfn::{BigFloat, Float, Precision, Round};
use elemfn_benches::case::INPUTS;
use elemfn_benches::timing::Times;
use elemfn_kernels::cpu::{self, Level};
use rug::integer::Order;
use rug::{Assign, Float as Mpfr, Integer};

/// Times add, multiply, divide and square root beside MPFR's. A cell holds our nanoseconds, and
/// in brackets how many times as fast as MPFR that is.
#[derive(Parser)]
struct Options {
    /// Sizes of Float<N>, in words [default: all 72, unless --bits is given]
    #[arg(short, long, value_delimiter = ',', value_parser = clap::value_parser!(u32).range(1..=72))]
    sizes: Vec<u32>,
    /// Precisions of BigFloat
    #[arg(short, long, value_delimiter = ',')]
    bits: Vec<u32>,
    /// The best instructions that elemfn may use
    #[arg(short, long, value_enum, default_value_t = Cap::Ifma)]
    level: Cap,
    /// Turns of a millisecond for each contender
    #[arg(short, long, default_value_t = 15, value_parser = clap::value_parser!(u32).range(1..))]
    turns: u32,
}

#[derive(Clone, Copy, ValueEnum)]
enum Cap {
    Portable,
    Adx,
    Ifma,
}

const TURN: Duration = Duration::from_millis(1);

/// An operation on a pair of operands, which writes its result.
type Call<T> = fn(&[T; 2], &mut T);

const MPFR_CALLS: [Call<Mpfr>; 4] = [
    |[a, b], y| y.assign(a + b),
    |[a, b], y| y.assign(a * b),
    |[a, b], y| y.assign(a / b),
    |[a, _], y| y.assign(a.sqrt_ref()),
];

const BIG_CALLS: [Call<BigFloat>; 4] = [
    |[a, b], y| *y = a.add(b, a.precision(), Round::Nearest).0,
    |[a, b], y| *y = a.mul(b, a.precision(), Round::Nearest).0,
    |[a, b], y| *y = a.div(b, a.precision(), Round::Nearest).0,
    |[a, _], y| *y = a.sqrt(a.precision(), Round::Nearest).0,
];

/// One row of the table: a precision, and its operands.
struct Row {
    precision: Precision,
    pairs: Vec<[Mpfr; 2]>,
    turns: u32,
}

impl Row {
    /// Full-width operands with sizes in [1/8, 8). The second has either sign.
    fn new(precision: Precision, turns: u32) -> Self {
        let bits = precision.get();
        let mut random = fastrand::Rng::with_seed(bits.into());
        let mut operand = |signed: bool| {
            let words: Vec<u64> = (0..bits.div_ceil(64)).map(|_| random.u64(..)).collect();
            let fraction = Integer::from_digits(&words, Order::Lsf).keep_bits(bits - 1);
            let size = ((Mpfr::with_val(bits, fraction) >> (bits - 1)) + 1u32) << random.i32(-3..3);
            if signed && random.bool() { -size } else { size }
        };
        // Fewer of the longest, so that a pass over them takes a moment only.
        let count = ((1 << 23) / (bits.div_ceil(64) as usize).pow(2)).clamp(1, INPUTS);
        Self {
            precision,
            pairs: (0..count).map(|_| [operand(false), operand(true)]).collect(),
            turns,
        }
    }

    fn to_big(&self, x: &Mpfr) -> BigFloat {
        let (integer, scale) = x.to_integer_exp().expect("operands and results are finite");
        let words = integer.to_digits(Order::Lsf);
        BigFloat::from_scaled(integer < 0, &words, scale.into(), self.precision, Round::Nearest).0
    }

    /// The cells for our calls on the type that `convert` makes.
    fn cells<T: Clone + PartialEq>(
        &self,
        calls: [Call<T>; 4],
        convert: fn(BigFloat) -> T,
    ) -> Result<Vec<String>> {
        let convert = |x: &Mpfr| convert(self.to_big(x));
        let pairs: Vec<[T; 2]> =
            self.pairs.iter().map(|pair| pair.each_ref().map(convert)).collect();
        let (mut ours, mut theirs) = (pairs[0][0].clone(), self.pairs[0][0].clone());
        let cell = |(our_call, their_call)| {
            let (mut our_times, mut their_times) = (Times(Vec::new()), Times(Vec::new()));
            for _ in 0..self.turns {
                our_times.0.push(turn(our_call, &pairs, &mut ours));
                their_times.0.push(turn(their_call, &self.pairs, &mut theirs));
            }
            ensure!(ours == convert(&theirs), "the results differ at {}", self.precision);
            Ok(format!("{:.1} ({:.2})", our_times.median(), our_times.speed_over(&their_times)))
        };
        calls.into_iter().zip(MPFR_CALLS).map(cell).collect()
    }

    fn float_cells<const N: usize>(&self) -> Result<Vec<String>> {
        let calls: [Call<Float<N>>; 4] = [
            |[a, b], y| *y = a + b,
            |[a, b], y| *y = a * b,
            |[a, b], y| *y = a / b,
            |[a, _], y| *y = a.sqrt(),
        ];
        self.cells(calls, |x| Float::from_round(x, Round::Nearest).0)
    }
}

/// Passes over all pairs for one turn, and returns the nanoseconds of a call. It goes through a
/// pointer, so that the compiler cannot fit it to the loop.
fn turn<T>(call: Call<T>, pairs: &[[T; 2]], result: &mut T) -> f64 {
    let (call, start, mut done) = (black_box(call), Instant::now(), 0);
    while done == 0 || start.elapsed() < TURN {
        pairs.iter().for_each(|pair| call(pair, result));
        done += pairs.len();
    }
    start.elapsed().as_secs_f64() * 1e9 / done as f64
}

/// Calls `Row::float_cells` for the size `8 × eights + ones`.
macro_rules! by_size {
    ($row:ident, $size:ident, [$($eights:literal)*], $ones:tt) => {
        [$(by_size!(@eight $eights, $ones)),*].as_flattened()[$size as usize - 1](&$row)
    };
    (@eight $eights:literal, [$($ones:literal)*]) => {
        [$(Row::float_cells::<{ 8 * $eights + $ones }> as fn(&Row) -> Result<Vec<String>>),*]
    };
}

fn main() -> Result<()> {
    let Options { mut sizes, bits, level, turns } = Options::parse();
    let precisions = bits.into_iter().map(Precision::bits).collect::<Result<Vec<_>, _>>()?;
    if sizes.is_empty() && precisions.is_empty() {
        sizes = (1..=72).collect();
    }
    let level = cpu::limit(match level {
        Cap::Portable => Level::Portable,
        Cap::Adx => Level::Adx,
        Cap::Ifma => Level::Ifma,
    });
    let mut out = io::stdout().lock();
    writeln!(out, "Level {level:?}: nanoseconds (times as fast as MPFR)\n")?;
    writeln!(out, "| Type | Bits | add | mul | div | sqrt |\n|---|---|---|---|---|---|")?;
    for size in sizes {
        let row = Row::new(Precision::bits(64 * size)?, turns);
        let cells = by_size!(row, size, [0 1 2 3 4 5 6 7 8], [1 2 3 4 5 6 7 8])?;
        writeln!(out, "| `Float<{size}>` | {} | {} |", 64 * size, cells.join(" | "))?;
    }
    for precision in precisions {
        let cells = Row::new(precision, turns).cells(BIG_CALLS, |x| x)?;
        writeln!(out, "| `BigFloat` | {} | {} |", precision.get(), cells.join(" | "))?;
    }
    Ok(())
}
