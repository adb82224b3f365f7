//! `Binary128` against MPFR, on more cases than the other platforms replay.

use elemfn_cross::check;
use elemfn_cross::mpfr::binary128_cases;

#[test]
fn binary128_equals_mpfr_with_its_range_and_subnormals() {
    let cases = binary128_cases(2, 600);
    for batch in cases.chunk_by(|a, b| a.operation == b.operation) {
        check(batch).unwrap_or_else(|difference| panic!("{difference}"));
        let mut changed = batch[batch.len() - 1].clone();
        changed.results[3] = "0x1.234p+9<".into();
        assert!(check(&[changed]).is_err());
    }
    let inexact_subnormals =
        cases.iter().map(|case| &case.results[0]).filter(|y| y.contains("p-164"));
    assert!(inexact_subnormals.filter(|y| !y.ends_with('=')).count() > 500);
}
