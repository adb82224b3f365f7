//! The literal macro, and each optional feature with the real crate.

mod literal;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "rayon")]
mod rayon;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "simba")]
mod simba;

/// Asserts that `$call`, with `$x` and `$y` of `Float<2>`, gives what it gives with `f64`, as
/// nearly as `f64` tells, at ordinary and special values.
#[cfg(feature = "num-traits")]
macro_rules! assert_like_f64 {
    (|$x:ident, $y:ident| $($call:expr),+ $(,)?) => {$(
        crate::ecosystem::compare_with_f64(
            stringify!($call),
            |$x, $y| { let _ = ($x, $y); $call.into() },
            |$x, $y| { let _ = ($x, $y); $call.into() },
        );
    )+};
}
#[cfg(feature = "num-traits")]
use assert_like_f64;

#[cfg(feature = "num-traits")]
fn compare_with_f64(
    name: &str,
    ours: fn(elemfn::Float<2>, elemfn::Float<2>) -> elemfn::Float<2>,
    theirs: fn(f64, f64) -> f64,
) {
    let values = [0.3125, -0.75, 1.0, 2.5, -3.5, 7.0, 0.0, f64::INFINITY, f64::NAN];
    for (x, y) in values.into_iter().flat_map(|x| values.map(|y| (x, y))) {
        let (ours, theirs) = (ours(x.into(), y.into()).to_f64(), theirs(x, y));
        let is_near = theirs.is_finite() && (ours - theirs).abs() <= 1e-14 * theirs.abs();
        assert!(
            is_near || ours == theirs || ours.is_nan() && theirs.is_nan(),
            "{name} at {x}, {y} is {ours}, and in f64 {theirs}"
        );
    }
}
