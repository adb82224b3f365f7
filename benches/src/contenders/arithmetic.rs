//! The calls of elemfn's arithmetic, rounding to nearest.

/// The closure that prepares an operation, from its value on `Float<N>` and its method on `BigFloat`.
macro_rules! jobs {
    (($x:ident $(, $y:ident)?), $value:expr, $method:ident) => {
        |case, form| {
            use $crate::contenders::{Form, ours};
            const ARITY: usize = arity!(($x $(, $y)?));
            match form {
                Form::Round => ours::for_size!(case.bits, N => {
                    Some(ours::rounded::<N, ARITY>(case, |[$x $(, $y)?], to| *to = $value))
                }),
                Form::BigRound => ours::big_rounded::<ARITY>(case, |[$x $(, $y)?], precision| {
                    $x.$method($($y,)? precision, elemfn::Round::Nearest).0
                }),
                Form::Eval | Form::RoundSlice | Form::BigEval => None,
            }
        }
    };
}
pub(crate) use jobs;
