//! The tables in `data/`, and their notation for exact values.
//!
//! A row is `INPUTS => OUTPUT`, and a line that starts with `#` is a comment. A number is written
//! from its [`Parts`], so that the notation owes nothing to the library's own text: `-.cp4` is
//! −0.c × 2^4 in hexadecimal, which is −12. The others are `0`, `inf` and `nan`, each with a sign.

use elemfn::{BigFloat, Float, Parts, Precision, Radius, Round};
use std::cmp::Ordering;

/// Asserts that `answer` gives the output of every row from the words of its inputs.
pub fn replay(table: &str, answer: impl Fn(&[&str]) -> String) {
    for_each_row(table, |inputs, output| assert_eq!(answer(inputs), output));
}

/// Calls `check` with the inputs and the output of every row, and names the row if it panics.
pub fn for_each_row(table: &str, check: impl Fn(&[&str], &str)) {
    struct Current<'a>(&'a str);

    impl Drop for Current<'_> {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("in the row: {}", self.0);
            }
        }
    }

    let rows = Vec::from_iter(table.lines().filter(|it| !it.is_empty() && !it.starts_with('#')));
    assert!(!rows.is_empty());
    for row in rows {
        let _current = Current(row);
        let (inputs, output) = row.split_once(" => ").unwrap();
        check(&Vec::from_iter(inputs.split(' ')), output);
    }
}

pub fn precision(bits: &str) -> Precision {
    Precision::bits(bits.parse().unwrap()).unwrap()
}

/// Reads a number. `words` receives its significand, high word first and without the zero words.
fn parts<W>(text: &str, words: impl FnOnce(Vec<u64>) -> W) -> Parts<W> {
    let negative = text.starts_with('-');
    match text.strip_prefix(['+', '-']).unwrap() {
        "0" => Parts::Zero { negative },
        "inf" => Parts::Infinite { negative },
        "nan" => Parts::Nan { negative },
        normal => {
            let (digits, exponent) = normal.strip_prefix('.').unwrap().split_once('p').unwrap();
            let word = |digits| {
                let digits = str::from_utf8(digits).unwrap();
                u64::from_str_radix(&format!("{digits:0<16}"), 16).unwrap()
            };
            let significand = words(digits.as_bytes().chunks(16).map(word).collect());
            Parts::Normal { negative, exponent: exponent.parse().unwrap(), significand }
        }
    }
}

pub fn float<const N: usize>(text: &str) -> Float<N> {
    let parts = parts(text, |words| {
        let mut significand = [0; N];
        significand[..words.len()].copy_from_slice(&words);
        significand.reverse();
        significand
    });
    Float::from_parts(parts).unwrap()
}

pub fn big(text: &str, precision: Precision) -> BigFloat {
    let mut significand = Vec::new();
    let parts = parts(text, |words| {
        significand.extend(words.into_iter().rev());
        significand.as_slice()
    });
    BigFloat::from_parts(parts, precision).unwrap()
}

/// An argument, at a precision that has nothing to do with that of the result.
pub fn argument(text: &str) -> BigFloat {
    big(text, Precision::bits(4 * text.len() as u32).unwrap())
}

/// Reads `inf`, or `3p-70` for 3 × 2^−70, with the integer in hexadecimal.
pub fn radius(text: &str) -> Radius {
    if text == "inf" {
        return Radius::INFINITE;
    }
    let (integer, scale) = text.split_once('p').unwrap();
    Radius::from_scaled(u64::from_str_radix(integer, 16).unwrap(), scale.parse().unwrap())
}

/// A number that can be written in the notation of the tables.
pub trait Number {
    /// The exact value, with the sign of a NaN.
    fn exact(&self) -> String;

    /// The exact value. A computed NaN has no sign to rely on, so it is left out.
    fn value(&self) -> String {
        self.exact().replace("-nan", "+nan")
    }
}

impl<const N: usize> Number for Float<N> {
    fn exact(&self) -> String {
        write(self.to_parts())
    }
}

impl Number for BigFloat {
    fn exact(&self) -> String {
        write(self.to_parts())
    }
}

fn write(parts: Parts<impl AsRef<[u64]>>) -> String {
    let (negative, size) = match parts {
        Parts::Zero { negative } => (negative, "0".into()),
        Parts::Infinite { negative } => (negative, "inf".into()),
        Parts::Nan { negative } => (negative, "nan".into()),
        Parts::Normal { negative, exponent, significand } => {
            let words = significand.as_ref().iter().rev();
            let digits: String = words.map(|word| format!("{word:016x}")).collect();
            (negative, format!(".{}p{exponent}", digits.trim_end_matches('0')))
        }
    };
    format!("{}{size}", if negative { '-' } else { '+' })
}

/// The results of a call in the four modes, as `SIDES BELOW ABOVE` or as `==== VALUE`.
///
/// The sides are those of `Nearest`, `Zero`, `Down` and `Up`. A mode whose side is `<` gave the
/// value below, and one whose side is `>` gave the value above. In `==== -0 +0`, the exact result
/// is −0 in the mode `Down` and +0 in the others.
pub fn in_four_modes(call: &dyn Fn(Round) -> (String, Ordering)) -> String {
    let modes = [Round::Nearest, Round::Zero, Round::Down, Round::Up];
    let results = modes.map(call);
    let [_, _, (below, _), (above, _)] = &results;
    let mut sides = String::new();
    for (mode, (value, side)) in modes.into_iter().zip(&results) {
        let is_below = side.is_lt() || mode == Round::Down;
        assert_eq!(value, if is_below { below } else { above }, "{results:?}");
        sides.push(['<', '=', '>'][(*side as i8 + 1) as usize]);
    }
    if below == above { format!("{sides} {below}") } else { format!("{sides} {below} {above}") }
}

/// A rounded number and its side, as [`in_four_modes`] takes them.
pub fn sided((x, side): (impl Number, Ordering)) -> (String, Ordering) {
    (x.value(), side)
}
