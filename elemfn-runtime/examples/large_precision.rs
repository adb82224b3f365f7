//! Times one call of each function at the precisions given as arguments, in bits.

use elemfn::{BigFloat, Precision, Round};
use std::hint::black_box;
use std::time::Instant;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let precisions: Vec<_> = std::env::args().skip(1).collect();
    if precisions.is_empty() {
        return Err("give one or more precisions in bits, such as 20000".into());
    }
    println!("| Bits | π | log 2 | exp | log | sin | atan |");
    for bits in precisions {
        let (precision, mode) = (Precision::bits(bits.parse()?)?, Round::Nearest);
        let (x, _) = BigFloat::from(7).sqrt(precision, mode);
        let calls: [fn(&BigFloat, Precision, Round) -> _; 6] = [
            |_, precision, mode| BigFloat::pi(precision, mode),
            |_, precision, mode| BigFloat::ln_2(precision, mode),
            BigFloat::exp,
            BigFloat::ln,
            BigFloat::sin,
            BigFloat::atan,
        ];
        let seconds = calls.map(|call| {
            let start = Instant::now();
            black_box(call(&x, precision, mode));
            format!("{:.3}", start.elapsed().as_secs_f64())
        });
        println!("| {bits} | {} |", seconds.join(" | "));
    }
    Ok(())
}
