//! The bare kernels, checked against their stated bound.

use super::rounded::on_big;
use super::table::precision;
use elemfn::{Atan, BigFloat, Cos, Exp, Fixed, Log, Round, Sin, SinCos};

fn check<const N: usize>(x: [u64; N]) {
    let (p, places) = (precision("1000"), 64 * N as i64);
    let exact = |words: &[u64]| BigFloat::from_scaled(false, words, -places, p, Round::Nearest).0;
    let (sin, cos) = SinCos::fixed(&x);
    for (name, Fixed { fraction, integer }, bound) in [
        ("exp", Exp::fixed(&x), Exp::<N>::ERROR_ULPS),
        ("ln_1p", Log::fixed(&x), Log::<N>::ERROR_ULPS),
        ("sin", Sin::fixed(&x), Sin::<N>::ERROR_ULPS),
        ("cos", Cos::fixed(&x), Cos::<N>::ERROR_ULPS),
        ("atan", Atan::fixed(&x), Atan::<N>::ERROR_ULPS),
        ("sin_cos.0", sin, SinCos::<N>::ERROR_ULPS),
        ("sin_cos.1", cos, SinCos::<N>::ERROR_ULPS),
    ] {
        assert!(bound <= 1, "the bound of {name} has grown to {bound}");
        let (truth, _) = on_big(name, &[exact(&x)], p, Round::Nearest);
        let (error, _) = exact(&[&fraction[..], &[integer]].concat()).sub(&truth, p, Round::Zero);
        let (ulps, _) = error.abs().scale(places, p, Round::Zero);
        assert!(ulps <= BigFloat::from(bound), "{name} of {x:x?} is {ulps:.3} ulps off");
    }
}

#[test]
fn errors_are_within_the_bound() {
    for word in [0, 1, 1 << 63, 0x9e37_79b9_7f4a_7c15, u64::MAX] {
        check([word]);
        check([word; 4]);
        check([word, 0, 0, 0]);
    }
}
