//! Serialization, in a text format and in a binary one.

use crate::oracle::{MAX_EXPONENT, Random, precision, scaled, special_values, to_big, to_float};
use elemfn::{Ball, BigBall, BigFloat, Float, Radius, Round, float};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{from_str, to_string};

/// The value after a trip through JSON, and after one through postcard.
fn round_trips<T: Serialize + DeserializeOwned>(value: &T) -> [T; 2] {
    let bytes = postcard::to_allocvec(value).unwrap();
    [from_str(&to_string(value).unwrap()).unwrap(), postcard::from_bytes(&bytes).unwrap()]
}

#[test]
fn the_format_is_pinned() {
    let numbers: [Float<2>; 7] =
        [float!(-12), float!(0.1), float!(0), -float!(0), float!("-inf"), Float::NAN, -Float::NAN];
    assert_eq!(
        to_string(&numbers).unwrap(),
        r#"["-0x1.8p+3","0x1.9999999999999999999999999999999ap-4","0x0p+0","-0x0p+0","-inf","NaN","-NaN"]"#
    );
    let radii = [Radius::ZERO, Radius::INFINITE, Radius::from_scaled(0x101, -(1 << 40))];
    assert_eq!(to_string(&radii).unwrap(), r#"["0x0p+0","inf","0x1.01p-1099511627768"]"#);

    let big = BigFloat::parse("0.1", precision(24), Round::Nearest).unwrap();
    let ball = Ball::<1>::new(float!(1.5), Radius::from_scaled(3, -70));
    let big_ball = BigBall::new(big.clone(), Radius::power_of_two(-28));
    assert_eq!(to_string(&big).unwrap(), r#"{"precision":24,"value":"0x1.99999ap-4"}"#);
    assert_eq!(to_string(&ball).unwrap(), r#"{"midpoint":"0x1.8p+0","radius":"0x1.8p-69"}"#);
    assert_eq!(
        to_string(&big_ball).unwrap(),
        r#"{"midpoint":{"precision":24,"value":"0x1.99999ap-4"},"radius":"0x1p-28"}"#
    );
    assert_eq!(postcard::to_allocvec(&ball).unwrap(), b"\x080x1.8p+0\x090x1.8p-69");
    assert_eq!(postcard::to_allocvec(&big_ball).unwrap(), b"\x18\x0d0x1.99999ap-4\x070x1p-28");
}

#[test]
fn nothing_is_lost() {
    let mut random = Random::new(43);
    for bits in [2, 53, 192, 1000, 1 << 20] {
        let mut values = special_values(bits);
        values.push(-values.last().unwrap().clone());
        let count = if bits < 1 << 20 { scaled(100) } else { 1 };
        values.extend((0..count).map(|_| random.number_between(bits, -MAX_EXPONENT, MAX_EXPONENT)));
        for x in values {
            let reach = random.pick(&[100, 1 << 31, 1 << 51]);
            let any = Radius::from_scaled(random.words(1)[0], random.between(-reach, reach));
            let radius = random.pick(&[any, any, any, Radius::ZERO, Radius::INFINITE]);
            assert_eq!(round_trips(&radius), [radius; 2]);
            let ball = BigBall::new(to_big(&x), radius);
            for (number, copy) in round_trips(&(to_big(&x), ball.clone())) {
                for (number, original) in
                    [(&number, &to_big(&x)), (copy.midpoint(), ball.midpoint())]
                {
                    assert_eq!(number.to_parts(), original.to_parts());
                    assert_eq!(number.precision().get(), bits);
                }
                assert_eq!(copy.radius(), ball.radius());
            }
            if bits <= 192 {
                let x = to_float::<3>(&x);
                for (number, copy) in round_trips(&(x, Ball::new(x, radius))) {
                    assert_eq!(number.to_parts(), x.to_parts());
                    assert_eq!(
                        copy.midpoint().to_parts(),
                        Ball::new(x, radius).midpoint().to_parts()
                    );
                    assert_eq!(copy.radius(), ball.radius());
                }
            }
        }
    }
}

#[test]
fn people_may_write_decimals() {
    assert_eq!(from_str::<Float<2>>(r#""0.1""#).unwrap(), float!(0.1));
    let x: BigFloat = from_str(r#"{"value": "0.1", "precision": 53}"#).unwrap();
    assert_eq!(x, BigFloat::from(0.1));
    let ball: Ball<1> = from_str(r#"{"midpoint": "0.5", "radius": "0.1"}"#).unwrap();
    assert_eq!(ball.radius(), Radius::from_scaled(0xcccc_cccd, -35));
    assert_eq!(from_str::<Radius>(r#""0x1p99999999999999999999""#).unwrap(), Radius::INFINITE);
    let escaped = serde_json::from_reader::<_, Float<1>>(&br#""\u22122""#[..]);
    assert_eq!(escaped.unwrap(), float!(-2));
}

#[test]
fn bad_data_names_its_cause() {
    #[track_caller]
    fn refused<T: DeserializeOwned>(json: &str, cause: &str) {
        let message = from_str::<T>(json).err().expect("the data is accepted").to_string();
        assert!(message.contains(cause), "{message}");
    }
    refused::<Float<1>>("0.1", "expected a number in a string");
    refused::<Float<1>>(r#""1\u001b""#, r"invalid number: unexpected character '\u{1b}'");
    refused::<Float<1>>(r#""1e400000000""#, "out of range");
    refused::<Float<1>>(r#""0x1p-2000000000""#, "out of range");
    refused::<Float<1>>(&to_string(&Float::<2>::PI).unwrap(), "does not fit exactly in 64 bits");
    refused::<BigFloat>(r#"{"precision": 2, "value": "0x7"}"#, "does not fit exactly in 2 bits");
    refused::<BigFloat>(r#"{"precision": 1048577, "value": "1"}"#, "from 2 to 1048576 bits");
    refused::<BigFloat>(r#"{"value": "1"}"#, "missing field `precision`");
    refused::<BigFloat>(r#""1""#, "expected a precision and a value");
    refused::<Ball<1>>(r#"{"midpoint": "0.1", "radius": "0"}"#, "does not fit exactly");
    refused::<Ball<1>>(
        r#"{"midpoint": "1", "radius": "0", "error": "1"}"#,
        "unknown field `error`",
    );
    refused::<BigBall>(
        r#"{"midpoint": {"precision": 9, "value": "0.1"}, "radius": "0"}"#,
        "does not fit exactly in 9 bits",
    );
    for radius in [r#""-1""#, r#""NaN""#, r#""-0x1p-9999999999""#] {
        refused::<Radius>(radius, "a radius cannot be negative or NaN");
    }
    assert!(postcard::from_bytes::<Ball<1>>(b"\x080x1.8p+0\x090x1.8").is_err());
}
