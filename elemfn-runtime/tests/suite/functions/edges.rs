//! Small inputs of the kinds that have made libraries hang, misround or lose a sign.

use super::subjects::subject;
use crate::oracle::{ToMpfr, precision};
use elemfn::{BigFloat, Round};

/// The first 833 bits of π.
const NEAR_PI: &str = "0x1.921fb54442d18469898cc51701b839a252049c1114cf98e804177d4c76273644a29410f3\
    1c6809bbdf2a33679a748636605614dbe4be286e9fc26adadaa3848bc90b6aecc4bcfd8de89885d34c6fdad617feb96d\
    e80d6fdbdc70d7f6b5133f4b5d3e4822f8963fccp+1";

const CASES: &[(&str, u32, &[&str])] = &[
    ("cos", 113, &["0x1.97d3b52f5f314a1777b89f1c277fp+308"]),
    ("exp", 53, &["-0x1p-53"]),
    ("exp", 53, &["0x1.bab020c49ba5ep+1"]),
    ("exp", 53, &["0x1p-1000000000"]),
    ("exp", 601, &["-0x1.58p+7"]),
    ("ln", 64, &["2"]),
    ("ln", 64, &["1"]),
    ("ln", 64, &["0x1.0000000000000002p+0"]),
    ("log10", 128, &["1000"]),
    ("log10", 128, &["1e30"]),
    ("log2", 53, &["0x1.ecp-127"]),
    ("log2", 53, &["0x1.0000000000001p+0"]),
    ("log2", 53, &["1024"]),
    ("powf", 4096, &["2.25", "1.5"]),
    ("powf", 64, &["2.25", "1.5"]),
    ("powf", 64, &["4", "0.5"]),
    ("powf", 64, &["2", "2"]),
    ("powf", 64, &["81", "0.75"]),
    ("sin", 93, &[NEAR_PI]),
    ("tan", 93, &[NEAR_PI]),
    ("sinh", 256, &["-0x1.11b0ec57e6499a1f4b1014d3f6d59p+166"]),
    ("cbrt", 64, &["27"]),
    ("hypot", 64, &["3", "4"]),
    ("hypot", 64, &["0x3p+1073741820", "0x4p+1073741820"]),
    ("hypot", 64, &["0x3p-1073741824", "0x4p-1073741824"]),
    ("atan2", 64, &["0x3p-1000000000", "3"]),
    ("atan2", 64, &["0x3p-1073741824", "0x3p+1"]),
];

#[test]
fn edge_cases_agree_with_mpfr() {
    for &(name, bits, arguments) in CASES {
        let exact = |text: &&str| {
            let parse =
                |bits| BigFloat::parse_with_side(text, precision(bits), Round::Nearest).unwrap();
            [bits, 1024].map(parse).into_iter().find(|(_, side)| side.is_eq()).unwrap().0.to_mpfr()
        };
        subject(name).check(&arguments.iter().map(exact).collect::<Vec<_>>(), bits);
    }
}
