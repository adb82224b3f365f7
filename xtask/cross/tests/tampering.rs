//! The check notices a wrong answer of each kind.

use elemfn_cross::mpfr::{OPERATIONS, parse_case};
use elemfn_cross::{Case, check};
use rug::Float as Mpfr;

fn verdict(case: &Case) -> Result<(), String> {
    check(&[case.to_string().parse()?])
}

#[test]
fn a_changed_value_or_side_or_bound_is_found() {
    let x = [0.75, 1.25, 3.0].map(|value| Mpfr::with_val(64, value));
    for bits in [53, 128] {
        let cases = OPERATIONS.iter().filter_map(|it| it.case(&x[..it.arity()], bits, 9));
        for case in cases.chain([parse_case("0.1", bits)]) {
            assert_eq!(verdict(&case), Ok(()));
            for index in 0..case.results.len() {
                let (value, side) = case.results[index].split_at(case.results[index].len() - 1);
                let other_side = if side == "<" { ">" } else { "<" };
                for wrong in [format!("0x1p+9{side}"), format!("{value}{other_side}")] {
                    let mut changed = case.clone();
                    changed.results[index] = wrong;
                    assert!(verdict(&changed).is_err(), "{changed}");
                }
            }
            if case.bounds.first().is_some_and(|bound| bound != "NaN") {
                let changed = Case { bounds: vec!["0x1p+9".into(); 2], ..case };
                assert!(verdict(&changed).is_err_and(|error| error.contains("misses")));
            }
        }
    }
}
