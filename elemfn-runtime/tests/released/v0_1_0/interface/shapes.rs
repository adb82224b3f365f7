//! Public fields, variants, and the constants that may stand in a pattern.

use elemfn::{Fixed, IntegerError, Parts, PartsError, Precision, Radius, Round};

fn fixed<const N: usize>(Fixed { fraction, integer }: Fixed<N>) -> Fixed<N> {
    let (fraction, integer): ([u64; N], u64) = (fraction, integer);
    Fixed { fraction, integer }
}

/// `Parts` is exhaustive, so a new variant or field would break this match.
fn parts<W>(parts: Parts<W>) -> Parts<W> {
    match parts {
        Parts::Normal { negative, exponent, significand } => {
            let (negative, exponent, significand): (bool, i32, W) =
                (negative, exponent, significand);
            Parts::Normal { negative, exponent, significand }
        }
        Parts::Zero { negative: true | false } => Parts::Zero { negative: true },
        Parts::Infinite { negative: true | false } => Parts::Infinite { negative: true },
        Parts::Nan { negative: true | false } => Parts::Nan { negative: true },
    }
}

/// These enums may gain variants. Each value here can be both made and matched.
fn values() {
    macro_rules! values {
        ($($type:ident: $($name:ident)*;)*) => {$($(
            let value: $type = $type::$name;
            let _ = matches!(value, $type::$name);
        )*)*};
    }
    values! {
        Round: Nearest Zero Down Up;
        IntegerError: Nan OutOfRange Fractional;
        PartsError: Exponent NotNormalized TooPrecise;
        Precision: MIN MAX;
        Radius: ZERO INFINITE;
    }
}
