//! Checks each kernel of the best back end against the lines of `record_kernels` on standard input.
#![allow(unsafe_code)]

use elemfn_kernels::{BackEnd, raw};
use std::error::Error;

/// After the output, this shows a kernel that writes too far.
const FENCE: [u64; 8] = [0x5555_5555_5555_5555; 8];

fn words(list: &str) -> Result<Vec<u64>, std::num::ParseIntError> {
    list.trim_matches(['[', ']']).split(", ").map(|word| u64::from_str_radix(word, 16)).collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    let text = std::io::read_to_string(std::io::stdin())?;
    let cases = Vec::from_iter(text.lines().map(|line| Vec::from_iter(line.split(": "))));
    let kernels = Vec::from_iter(raw::shipped().filter(|it| it.back_end == BackEnd::best()));
    for kernel in &kernels {
        let own = Vec::from_iter(cases.iter().filter(|case| case[0] == kernel.recipe));
        assert!(!own.is_empty(), "{} has no case", kernel.recipe);
        for case in own {
            let (given, wanted) = (words(case[1])?, words(case[2])?);
            let mut output = [&vec![FENCE[0]; wanted.len()], &FENCE[..]].concat();
            // SAFETY: the processor runs it, and the recorder made inputs of its lengths, in its domain.
            unsafe { kernel.call(&given, &mut output[..wanted.len()]) };
            assert!(
                output == [&wanted, &FENCE[..]].concat(),
                "{} departs from its plan at {}",
                case[0],
                case[1]
            );
        }
    }
    println!("{} kernels give the bits of their plans, in {} cases", kernels.len(), cases.len());
    Ok(())
}
