//! The shortest decimal that reads back.

use super::decimal::Decimal;
use crate::base::number::{Precision, View};
use crate::base::text::exact::Exact;
use core::cmp::Ordering;
use num_bigint::BigUint;
use num_integer::Integer;

impl Decimal {
    /// Among the decimals that round to nearest as `|x|`, one with the fewest digits; among those
    /// the closest, and of two equally close the larger, as for `f64`. `x` is finite.
    pub(crate) fn shortest(x: View, precision: Precision) -> Self {
        if !x.header.is_normal() {
            return Self::ZERO;
        }
        let bits = u64::from(precision.get());
        let words = Exact::from_view(x).significand;
        let significand = &words >> (words.bits() - bits);
        let even = significand.is_even();
        // Count in quarters of an ulp. The gap below a power of two is half of the one above.
        let gap_below: u8 = if significand.trailing_zeros() == Some(bits - 1) { 1 } else { 2 };
        let quarters = significand << 2_u8;
        let twos = i64::from(x.header.exponent()) - bits as i64 - 2;
        let exact = |quarters| Exact::new(false, quarters, twos, 0);

        // A quarter is more than ten units of this place, so at least one digit will go.
        let mut place = exact(BigUint::from(1_u8)).rough_decimal_exponent() - 1;
        let floor = |quarters, lean| exact(quarters).floor(-place, -place, lean).integer;
        // The candidates are the integers in (below, top]. A tie reads back as the even neighbour.
        let leaning_down_if = |down| if down { Ordering::Less } else { Ordering::Equal };
        let mut below = floor(&quarters - gap_below, leaning_down_if(even));
        let mut top = floor(&quarters + 2_u8, leaning_down_if(!even));
        let mut middle = floor(quarters, Ordering::Equal);

        // Drop digits while some candidate ends in zero. A lone candidate needs no more choosing.
        let (ten, mut rounds_up) = (BigUint::from(10_u8), false);
        while middle >= ten && &below + 1_u8 < top {
            let (next_below, next_top) = (&below / &ten, &top / &ten);
            if next_below == next_top {
                break;
            }
            let (quotient, digit) = middle.div_rem(&ten);
            (below, middle, top, place) = (next_below, quotient, next_top, place + 1);
            rounds_up = digit >= BigUint::from(5_u8);
        }
        Self::new(&(middle + u8::from(rounds_up)).clamp(below + 1_u8, top), place)
    }
}
