//! What a constant may call, and the macro `float!`.

use elemfn::{Ball, Float, Parts, Precision, Radius, Round, float};

const fn on_floats<const N: usize>(x: Float<N>, words: &[u64]) {
    let _ = (x.to_parts(), Float::<N>::from_parts(Parts::Zero { negative: false }));
    let _ = Float::<N>::from_scaled(false, words, 0, Round::Nearest);
    let _ = (x.classify(), x.is_nan(), x.is_infinite(), x.is_zero(), x.is_finite(), x.is_normal());
    let _ = (x.is_sign_positive(), x.is_sign_negative(), x.exponent(), x.abs(), x.copysign(x));
}

#[cfg(feature = "alloc")]
const fn on_big_floats(x: &elemfn::BigFloat) {
    let _ = (x.classify(), x.is_nan(), x.is_infinite(), x.is_zero(), x.is_finite(), x.is_normal());
    let _ = (x.is_sign_positive(), x.is_sign_negative(), x.exponent());
}

const fn on_others<const N: usize>(ball: Ball<N>, radius: Radius, precision: Precision) {
    let _ = Ball::new(ball.midpoint(), ball.radius());
    let _ = (Radius::power_of_two(0), Radius::from_scaled(1, 0));
    let _ = (radius.to_scaled(), radius.is_zero(), radius.is_finite());
    let _ = Precision::bits(precision.get());
}

const fn literals_of_any_size<const N: usize>() -> [Float<N>; 2] {
    [float!(0.1), float!(0.1, words = N)]
}

#[test]
fn literals_have_their_values() {
    const LITERALS: [Float<2>; 7] = [
        float!(0.1),
        float!(-12),
        float!(6.626_070_15e-34),
        float!(0xff),
        float!("-0x1.8p+3"),
        float!("1.5D+3",),
        float!(1e400, words = 1 + 1,),
    ];
    let normal = |negative, exponent, bits: u128| {
        let significand = [bits as u64, (bits >> 64) as u64];
        Parts::Normal { negative, exponent, significand }
    };
    let expected = [
        normal(false, -3, 0xcccc_cccc_cccc_cccc_cccc_cccc_cccc_cccd),
        normal(true, 4, 12 << 124),
        normal(false, -110, 0xdc30_5ef0_1188_8997_ba54_184f_f50e_ae88),
        normal(false, 8, 255 << 120),
        normal(true, 4, 12 << 124),
        normal(false, 11, 1500 << 117),
        normal(false, 1329, 0xda76_3fc8_cb9f_f9e5_8e67_937d_e0bb_e1c7),
    ];
    assert_eq!(LITERALS.map(Float::to_parts), expected);
    assert_eq!(float!("-inf", words = 72).to_parts(), Parts::Infinite { negative: true });
}
