//! Every type that serde can store, as JSON and as postcard.

use super::table::{Number, big, float, for_each_row, precision, radius};
use elemfn::{Ball, BigBall, BigFloat, Float, Precision, Radius};
use serde::{Serialize, de::DeserializeOwned};

trait Stored: Serialize + DeserializeOwned {
    /// The value that the words of a row state.
    fn stated(words: &[&str]) -> Self;
    /// All that there is to know of the value.
    fn identity(&self) -> String;
}

macro_rules! stored {
    ($([$($size:tt)*] $type:ty: |$words:ident| $stated:expr, |$x:ident| $identity:expr;)*) => {$(
        impl<$($size)*> Stored for $type {
            fn stated($words: &[&str]) -> Self {
                $stated
            }

            fn identity(&self) -> String {
                let $x = self;
                format!("{:?}", $identity)
            }
        }
    )*};
}
stored! {
    [] Precision: |words| precision(words[0]), |p| p.get();
    [] Radius: |words| radius(words[0]), |r| r.to_scaled();
    [const N: usize] Float<N>: |words| float(words[0]), |x| x.exact();
    [] BigFloat: |words| big(words[1], precision(words[0])), |x| (x.precision().get(), x.exact());
    [const N: usize] Ball<N>: |words| Ball::new(float(words[0]), radius(words[1])),
        |ball| (ball.midpoint().value(), ball.radius().identity());
    [] BigBall: |words| BigBall::new(BigFloat::stated(words), radius(words[2])),
        |it| (it.midpoint().precision().get(), it.midpoint().value(), it.radius().identity());
}

/// Calls a generic function for the type that a row names.
macro_rules! for_type {
    ($check:ident) => {
        |inputs, output| match inputs[0] {
            "Precision" => $check::<Precision>(&inputs[1..], output),
            "Radius" => $check::<Radius>(&inputs[1..], output),
            "Float<1>" => $check::<Float<1>>(&inputs[1..], output),
            "Float<4>" => $check::<Float<4>>(&inputs[1..], output),
            "BigFloat" => $check::<BigFloat>(&inputs[1..], output),
            "Ball<1>" => $check::<Ball<1>>(&inputs[1..], output),
            "Ball<4>" => $check::<Ball<4>>(&inputs[1..], output),
            "BigBall" => $check::<BigBall>(&inputs[1..], output),
            name => panic!("{name} is unknown"),
        }
    };
}

fn check_read<T: Stored>(words: &[&str], json: &str) {
    assert_eq!(serde_json::from_str::<T>(json).unwrap().identity(), T::stated(words).identity());
}

fn check_both_ways<T: Stored>(words: &[&str], output: &str) {
    let (value, (json, hex)) = (T::stated(words), output.split_once(' ').unwrap());
    check_read::<T>(words, json);
    assert_eq!(serde_json::to_string(&value).unwrap(), json);

    let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
    let bytes = Vec::from_iter((0..hex.len()).step_by(2).map(byte));
    assert_eq!(postcard::from_bytes::<T>(&bytes).unwrap().identity(), value.identity());
    assert_eq!(postcard::to_allocvec(&value).unwrap(), bytes);
}

#[test]
fn stored_data_is_read_and_written_as_before() {
    for_each_row(include_str!("data/serde.txt"), for_type!(check_both_ways));
}

#[test]
fn other_json_is_read_as_before() {
    for_each_row(include_str!("data/serde_read.txt"), for_type!(check_read));
}
