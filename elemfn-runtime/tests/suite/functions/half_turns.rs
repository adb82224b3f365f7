//! `sin_pi`, `cos_pi` and `tan_pi` at and beside their exact values, zeros and poles.

use super::subjects::subject;
use crate::oracle::Random;
use rug::Float as Mpfr;

#[test]
fn multiples_of_an_eighth_turn_and_their_neighbours_agree_with_mpfr() {
    let mut random = Random::new(31);
    for name in ["sin_pi", "cos_pi", "tan_pi"] {
        for bits in [8, 64, 128, 200] {
            for quarters in -17..=17 {
                let turns = random.pick(&[0, 0, bits - 7, bits - 2, bits - 1, bits, 1 << 29]);
                let start = Mpfr::with_val(bits, u8::from(turns > 0)) << turns;
                let mut x = start + f64::from(quarters) / 4.0;
                x.next_down();
                for _ in 0..3 {
                    subject(name).check(std::slice::from_ref(&x), bits);
                    x.next_up();
                }
            }
        }
    }
}
