//! Balls and radii as text.

use crate::oracle::{Random, to_big};
use elemfn::{Ball, BigBall, Float, Radius};
use rug::Float as Mpfr;

/// The midpoint and radius of a decimal ball, to far more bits than either has.
pub fn read_ball(text: &str, bits: u32) -> (Mpfr, Mpfr) {
    let inside = text.strip_prefix('[').and_then(|text| text.strip_suffix(']'));
    let (midpoint, radius) = inside.and_then(|text| text.split_once(" +/- ")).expect(text);
    let read = |text| Mpfr::with_val(bits, Mpfr::parse(text).unwrap());
    (read(midpoint), read(radius))
}

fn ball(midpoint: &str, radius: Radius) -> Ball<1> {
    Ball::new(midpoint.parse::<Float<1>>().unwrap(), radius)
}

/// Users store these forms, so they must never change.
#[test]
fn pinned_forms() {
    let forms = [
        (ball("12", Radius::ZERO), "[12 +/- 0] [0x1.8p+3 +/- 0x0p+0]"),
        (ball("-12", Radius::from_scaled(3, -4)), "[-12 +/- 0.19] [-0x1.8p+3 +/- 0x1.8p-3]"),
        (ball("0x1.01", Radius::power_of_two(-3)), "[1 +/- 0.13] [0x1.01p+0 +/- 0x1p-3]"),
        (ball("1", Radius::power_of_two(-1000)), "[1 +/- 9.4e-302] [0x1p+0 +/- 0x1p-1000]"),
        (ball("1", Radius::power_of_two(1000)), "[0 +/- 1.1e301] [0x1p+0 +/- 0x1p+1000]"),
        (ball("0", Radius::INFINITE), "[0 +/- inf] [0x0p+0 +/- inf]"),
        (ball("-inf", Radius::ZERO), "[-inf +/- 0] [-inf +/- 0x0p+0]"),
        (ball("inf", Radius::power_of_two(9)), "[inf +/- 0] [inf +/- 0x0p+0]"),
        (ball("inf", Radius::INFINITE), "[NaN +/- inf] [NaN +/- inf]"),
        ("[-inf +/- inf]".parse().unwrap(), "[NaN +/- inf] [NaN +/- inf]"),
        (ball("NaN", Radius::ZERO), "[NaN +/- inf] [NaN +/- inf]"),
    ];
    for (ball, expected) in forms {
        assert_eq!(format!("{ball} {ball:x}"), expected);
    }
    let least = ball("0", Radius::power_of_two(i64::MIN));
    assert_eq!(format!("{least:x}"), "[0x0p+0 +/- 0x1p-2147483648]");
    assert_eq!(format!("{least}"), "[0 +/- 5.7e-646456994]");
}

#[test]
fn a_radius_is_rounded_up() {
    let [zero, infinite, small] = [Radius::ZERO, Radius::INFINITE, Radius::power_of_two(-12)];
    assert_eq!(format!("{zero} {infinite} {small:8}"), "0 inf  0.00025");
    assert_eq!(format!("{:9.0x}", Radius::from_scaled(5, -2)), " 0x1.4p+0");
    assert_eq!(Radius::power_of_two(-(1 << 40)).to_string(), "1.3e-330985980542");
}

#[test]
fn options_apply_to_the_midpoint_and_width_to_the_whole() {
    let x = ball("12.25", Radius::power_of_two(-20));
    assert_eq!(format!("{x:.3} {x:.0}"), "[12.250 +/- 9.6e-7] [12 +/- 0.26]");
    assert_eq!(format!("{x:+e} {x:.1E}"), "[+1.225e1 +/- 9.6e-7] [1.2E1 +/- 0.26]");
    assert_eq!(format!("{x:_<20?}"), "[12.25 +/- 9.6e-7]__");
    assert_eq!(format!("{x:+26.1x}"), "  [+0x1.88p+3 +/- 0x1p-20]");
}

#[test]
fn the_printed_ball_holds_the_ball_and_little_more() {
    const BITS: u32 = 5000;
    let mut random = Random::new(1);
    for _ in 0..2000 {
        let (bits, range) = (random.pick(&[2, 11, 64, 300]), random.pick(&[8, 900, 1 << 29]));
        let midpoint = random.number_between(bits, -range, range);
        let ulp = midpoint.get_exp().unwrap() - bits as i32;
        let (integer, scale) = (random.word() >> 32, ulp + random.between(-70, 320) as i32 - 32);
        let radius = Mpfr::with_val(32, integer) << scale;
        let ball = BigBall::new(to_big(&midpoint), Radius::from_scaled(integer, scale.into()));
        let places = random.between(0, 40) as usize;
        let mut texts = vec![format!("{ball}"), format!("{ball:e}"), format!("{ball:.places$e}")];
        texts.extend((range < 1000).then(|| format!("{ball:.places$}")));
        for (index, text) in texts.iter().enumerate() {
            let (shown, shown_radius) = read_ball(text, BITS);
            let needed = (shown - &midpoint).abs() + &radius;
            assert!(needed <= shown_radius, "{ball:x} as {text}");
            // Printing adds half an ulp or a twentieth of the radius; two digits add a tenth of all.
            let loose = (Mpfr::with_val(BITS, 0.6) << ulp) + radius.clone() * 1.2;
            assert!(index >= 2 || shown_radius <= loose, "{ball:x} as {text}");
        }
    }
}

#[test]
fn hex_reads_back_whole_also_below_the_range_of_numbers() {
    let mut random = Random::new(2);
    for _ in 0..2000 {
        let reach = random.pick(&[80, 1 << 31, 1 << 51]);
        let radius = Radius::from_scaled(random.words(1)[0], random.between(-reach, reach));
        assert_eq!(format!("{radius:x}").parse(), Ok(radius));
        let original = ball(random.pick(&["1.5", "-0x1p-1073741824", "0"]), radius);
        let copy: Ball<1> = format!("{original:x}").parse().unwrap();
        assert_eq!((copy.midpoint(), copy.radius()), (original.midpoint(), original.radius()));
    }
}

#[test]
fn a_radius_from_text_is_never_too_small() {
    let least_number = Radius::power_of_two(-(1 << 30));
    for (text, expected) in [
        ("-0", Radius::ZERO),
        ("0.1", Radius::from_scaled(0xcccc_cccd, -35)),
        ("0x1.00000000000000000001p−3", Radius::from_scaled(0x8000_0001, -34)),
        ("1e-400000000", least_number),
        ("1e-999999999999", least_number),
        ("0x1p-99999999999999999999", Radius::power_of_two(i64::MIN)),
        ("1e400000000", Radius::INFINITE),
        ("0x1p99999999999999999999", Radius::INFINITE),
    ] {
        assert_eq!(text.parse(), Ok(expected), "{text}");
    }
}

#[test]
fn the_brackets_and_a_midpoint_of_zero_may_be_left_out() {
    let read = |text: &str| format!("{:x}", text.parse::<Ball<2>>().unwrap());
    for (short, full) in [
        ("[+/- 1.18e-38]", "[0 +/- 1.18e-38]"),
        ("[+/- inf]", "[0 +/- inf]"),
        ("1.5 +/- 1e-9", "[1.5 +/- 1e-9]"),
        (" -1.5+/-2 ", "[-1.5 +/- 2]"),
        ("+/- 3", "[0 +/- 3]"),
    ] {
        assert_eq!(read(short), read(full));
    }
}

#[test]
fn errors_in_a_ball_count_positions_from_its_start() {
    const RADIUS: &str = "a radius cannot be negative or NaN";
    const FORM: &str = "a ball is written [MIDPOINT +/- RADIUS]";
    for (text, message) in [
        ("[1x +/- 2]", "unexpected character 'x' at position 3"),
        (" [ −1x +/- 2]", "unexpected character 'x' at position 6"),
        ("[−1 +/-  2y ]", "unexpected character 'y' at position 11"),
        ("[1 +/- -5]", RADIUS),
        ("[1 +/- nan]", RADIUS),
        ("[1 +/- -inf]", RADIUS),
        ("[1 +/- -1e-400000000]", RADIUS),
        ("[1 +/- -1e-999999999999]", RADIUS),
        ("[1 +/- 2", FORM),
        ("1 +/- 2]", FORM),
        ("[1, 2]", FORM),
        ("[+/-]", FORM),
        ("+/- 2y", "unexpected character 'y' at position 6"),
        ("[1 +/- ]", FORM),
    ] {
        assert_eq!(text.parse::<Ball<1>>().unwrap_err().to_string(), message, "{text}");
    }
}
