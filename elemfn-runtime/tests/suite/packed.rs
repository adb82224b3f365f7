//! Calls on packed arrays give what `BigFloat` does, whatever their words.

use crate::back_ends::on_each_back_end;
use crate::oracle::inputs::argument;
use crate::oracle::{MODES, Random, precision, scaled, to_big};
use elemfn::borrowed::Number;
use elemfn::catalogue::Function;
use elemfn::packed::matrix::{self, Matrix, MatrixMut};
use elemfn::packed::{Array, entry_words, vector};
use elemfn::{BigFloat, Precision, Round};

const LENGTH: usize = 43;

/// With each count of spare bits that matters, and on both sides of each limit of the lanes.
const BITS: [u32; 16] =
    [2, 24, 53, 63, 64, 65, 113, 128, 191, 256, 300, 512, 513, 1000, 4607, 4609];

fn big(x: Number, p: Precision) -> BigFloat {
    BigFloat::from_parts(x.to_parts(), p).unwrap()
}

fn bigs(xs: &Array) -> Vec<BigFloat> {
    xs.iter().map(|x| big(x, xs.precision())).collect()
}

/// Mostly ordinary numbers, with some odd ones, and some in which one bit is spoilt.
fn sample(random: &mut Random, bits: u32) -> Array {
    let values = (0..LENGTH).map(|index| match index % 5 {
        0 => to_big(&argument(random, bits, bits)),
        _ => to_big(&random.number_between(bits, -3, 3)),
    });
    let p = precision(bits);
    let mut words = Array::from_round(values, p, Round::Nearest).into_words();
    let last = entry_words(p) - 1;
    for entry in words.chunks_mut(last + 1).step_by(7) {
        let (word, bit) =
            random.pick(&[(0, 0), (last - 1, 63), (last, 31), (last, 32), (last, 50)]);
        entry[word] ^= 1 << bit;
    }
    Array::from_words(words, p)
}

/// Words that no result has.
fn room(length: usize, p: Precision) -> Array {
    Array::from_words(vec![0x5555_5555_5555_5555; length * entry_words(p)], p)
}

/// Compares words, so that nothing stale passes as NaN.
#[track_caller]
fn assert_holds(found: Array, expected: impl IntoIterator<Item = BigFloat>, name: &str) {
    let p = found.precision();
    let expected = Array::from_round(expected, p, Round::Nearest);
    let message = format!("{name} at {p}: {found:?}, not {expected:?}");
    assert!(found.into_words() == expected.into_words(), "{message}");
}

/// Each precision of the results, with that of the arguments: mostly the same.
fn cases(seed: u64, check: impl Fn(&mut Random, Precision, u32, Round)) {
    let random = &mut Random::new(seed);
    for bits in BITS.into_iter().cycle().take(scaled(BITS.len())) {
        for width in [bits, bits, bits.next_multiple_of(64), random.pick(&BITS[..12])] {
            let (mode, _) = random.pick(&MODES);
            check(random, precision(bits), width, mode);
        }
    }
}

#[test]
fn functions_equal_single_calls() {
    on_each_back_end(|_| {
        cases(1, |random, p, width, mode| {
            let count = if p.get() > 1000 { 2 } else { usize::MAX };
            for function in Function::all().iter().take(count) {
                let xs: Vec<_> = (0..function.arity()).map(|_| sample(random, width)).collect();
                let mut ys = vec![room(LENGTH, p); function.result_count()];
                let arguments: Vec<_> = xs.iter().map(Array::as_slice).collect();
                let mut results: Vec<_> = ys.iter_mut().map(Array::as_mut_slice).collect();
                function.round_packed(&arguments, &mut results, mode).unwrap();
                let xs: Vec<_> = xs.iter().map(bigs).collect();
                for (number, ys) in ys.into_iter().enumerate() {
                    let single = |index| {
                        let xs: Vec<&BigFloat> = xs.iter().map(|xs| &xs[index]).collect();
                        function.round(&xs, p, mode).unwrap().swap_remove(number).0
                    };
                    assert_holds(ys, (0..LENGTH).map(single), function.name());
                }
            }
        });
    });
}

#[test]
fn arithmetic_equals_single_calls() {
    on_each_back_end(|_| {
        cases(2, |random, p, width, mode| {
            let arrays = [width, width, p.get()].map(|bits| sample(random, bits));
            let ([xs, ys, zs], [a, b, c]) =
                (arrays.each_ref().map(Array::as_slice), arrays.each_ref().map(bigs));
            macro_rules! check {
                ($($name:ident($($xs:ident),+) = $first:ident $(, $others:ident)*;)*) => {$(
                    let mut results = room(LENGTH, p);
                    vector::$name($($xs,)+ results.as_mut_slice(), mode);
                    let single = |i: usize| $first[i].$name($(&$others[i],)* p, mode).0;
                    assert_holds(results, (0..LENGTH).map(single), stringify!($name));
                )*};
            }
            check! {
                add(xs, ys) = a, b;
                sub(xs, zs) = a, c;
                mul(xs, ys) = a, b;
                div(xs, ys) = a, b;
                sqrt(xs) = a;
                mul_add(xs, ys, zs) = a, b, c;
            }
            let mut results = arrays[2].clone();
            vector::axpy(xs.number(1), ys, results.as_mut_slice(), mode);
            assert_holds(
                results,
                (0..LENGTH).map(|i| a[1].mul_add(&b[i], &c[i], p, mode).0),
                "axpy",
            );
        });
    });
}

#[test]
fn sums_and_products_round_once() {
    cases(3, |random, p, width, mode| {
        let mut finite = |bits| {
            let values = (0..12).map(|_| to_big(&random.number_between(bits, -90, 90)));
            Array::from_round(values, precision(bits), mode)
        };
        let (xs, ys) = (finite(width), finite(p.get()));
        let (a, b) = (bigs(&xs), bigs(&ys));
        let sum = elemfn::vector::big_sum(&a, p, mode);
        assert_eq!(vector::sum(xs.as_slice(), p, mode), sum);
        let mut total = room(1, p);
        assert_eq!(total.write(0, |place| place.assign_sum(12, |i| xs.number(i), mode)), sum.1);
        assert_holds(total, [sum.0], "sum");
        let dot = |a: &[_], b: &[_]| elemfn::vector::big_dot(a, b, p, mode);
        assert_eq!(vector::dot(xs.as_slice(), ys.as_slice(), p, mode), dot(&a, &b));

        let mut c = room(9, p);
        let (left, right) =
            (Matrix::row_major(xs.as_slice(), 3, 4), Matrix::column_major(ys.as_slice(), 4, 3));
        matrix::mul(left, right, MatrixMut::row_major(c.as_mut_slice(), 3, 3), mode);
        let entry = |i: usize| dot(&a[i / 3 * 4..][..4], &b[i % 3 * 4..][..4]).0;
        assert_holds(c, (0..9).map(entry), "matrix");
    });
}

#[test]
fn the_layout_is_the_documented_one() {
    let (p, top) = (precision(70), 1 << 63);
    let values = [-0.375, 0.0, -0.0, f64::NEG_INFINITY, f64::NAN];
    let words = [
        [0, 3 << 62, top | 0xffff_ffff],
        [0, 0, 0],
        [0, 0, top],
        [0, 0, top | 2 << 32],
        [0, 0, 3 << 32],
    ];
    assert_eq!(Array::from_round(values, p, Round::Nearest).into_words(), words.as_flattened());
    let read = |words: &[u64]| big(Array::from_words(words, p).number(0), p).to_f64();
    assert_eq!(format!("{:?}", words.map(|words| read(&words))), format!("{values:?}"));
    assert_eq!(read(&[1 << 58, top, (1 << 30) - 1]), f64::INFINITY);
    for other in [
        [1 << 57, top, 0],
        [0, 1, 0],
        [0, top, 1 << 30],
        [0, top, 3 << 30],
        [0, 0, 1],
        [1, 0, 2 << 32],
    ] {
        assert!(read(&other).is_nan(), "{other:x?}");
    }
}

#[test]
#[should_panic = "entries of 65 bits take 3 words each, not 4 in all"]
fn words_must_make_whole_entries() {
    Array::from_words([0; 4], precision(65));
}

#[test]
#[should_panic = "the slices of one call differ in length: 2 and 3"]
fn lengths_must_agree() {
    let [xs, mut ys] = [2, 3].map(|length| Array::zeros(length, precision(53)));
    vector::sqrt(xs.as_slice(), ys.as_mut_slice(), Round::Nearest);
}
