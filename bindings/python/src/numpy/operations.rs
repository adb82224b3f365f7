//! What each ufunc computes.

use super::memory::{Format, Item, Kind, big, zero};
use crate::{complex_function, floor_div, modulo};
use elemfn::borrowed::{Number, Place};
use elemfn::catalogue::Function;
use elemfn::complex::Complex;
use elemfn::packed::{Slice, SliceMut, vector};
use elemfn::{BigFloat, Parts, Precision, Round};
use std::cmp::Ordering;

/// Fills the entries of each output from those of the inputs.
type Fill = Box<dyn Fn(&[Slice], &mut [SliceMut]) + Send + Sync>;

pub enum Body {
    /// Gives numbers, item by item.
    Map(Fill),
    /// Gives a boolean from the first and the last input.
    Test(fn(Item, Item) -> bool),
    /// Sums over core axes.
    Contraction(Contraction),
}

/// A ufunc with core axes.
#[derive(Clone, Copy)]
pub enum Contraction {
    Sum,
    /// A matrix product, in which the first factor may lack rows, and the second columns.
    Product {
        rows: bool,
        columns: bool,
        conjugates: bool,
    },
}

/// How a reduction starts, where it may take its items in any order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reduction {
    /// From 0, and exactly.
    Sum,
    /// From 1.
    Product,
    /// From the first item.
    Extreme,
}

/// A ufunc's work on inputs of one kind.
pub struct Operation {
    pub inputs: usize,
    pub outputs: usize,
    /// The kind of the outputs, or none for booleans.
    pub gives: Option<Kind>,
    pub body: Body,
    pub reduction: Option<Reduction>,
    pub mode: Round,
}

/// NumPy's ufuncs that have the name of their operation, beside the listed functions.
pub const SAME_NAMES: &str = "negative positive absolute conjugate square reciprocal sign floor ceil \
    trunc rint floor_divide remainder fmod divmod copysign nextafter maximum minimum fmax fmin clip \
    equal not_equal less less_equal greater greater_equal isnan isinf isfinite signbit logical_not \
    matmul vecdot matvec vecmat add";

/// NumPy's name for each of the others, and ours.
pub const OTHER_NAMES: &[(&str, &str)] = &[
    ("subtract", "sub"),
    ("multiply", "mul"),
    ("divide", "div"),
    ("power", "pow"),
    ("float_power", "pow"),
    ("fabs", "absolute"),
];

pub fn is_nan(item: Item) -> bool {
    item.iter().any(|x| matches!(x.to_parts(), Parts::Nan { .. }))
}

fn is_infinite(item: Item) -> bool {
    item.iter().any(|x| matches!(x.to_parts(), Parts::Infinite { .. }))
}

fn is_negative(x: Number) -> bool {
    let (Parts::Normal { negative, .. }
    | Parts::Zero { negative }
    | Parts::Infinite { negative }
    | Parts::Nan { negative }) = x.to_parts();
    negative
}

fn with_sign(x: Number, negative: bool) -> Number {
    if is_negative(x) == negative { x } else { -x }
}

/// By the real parts and then the imaginary ones, as in NumPy.
fn order(a: Item, b: Item) -> Option<Ordering> {
    a.partial_cmp(&b).filter(|_| !is_nan(a) && !is_nan(b))
}

/// The one that lies to a `side` of the other. A NaN wins or loses, and -0 is below +0.
fn extreme<'a>(a: Item<'a>, b: Item<'a>, side: Ordering, nan_wins: bool) -> Item<'a> {
    match order(b, a).map(|order| order.then(is_negative(a[0]).cmp(&is_negative(b[0])))) {
        Some(order) if order == side => b,
        None if is_nan(a) != nan_wins => b,
        _ => a,
    }
}

impl Operation {
    pub fn named(name: &str, kind: Kind, mode: Round) -> Option<Self> {
        let shape = match kind {
            Kind::Real => real(name, mode),
            Kind::Complex => complex(name, mode),
        };
        let (inputs, outputs, body) = shape.or_else(|| either(name, kind, mode))?;
        let gives = match body {
            Body::Test(_) => None,
            _ if name == "absolute" => Some(Kind::Real),
            _ => Some(kind),
        };
        let reduction = match name {
            "add" => Some(Reduction::Sum),
            "mul" => Some(Reduction::Product),
            "maximum" | "minimum" | "fmax" | "fmin" => Some(Reduction::Extreme),
            _ => None,
        };
        Some(Self { inputs, outputs, gives, body, reduction, mode })
    }
}

/// The counts of inputs and of outputs, and the work.
type Shape = (usize, usize, Body);

fn map(inputs: usize, fill: impl Fn(&[Slice], SliceMut) + Send + Sync + 'static) -> Shape {
    (inputs, 1, Body::Map(Box::new(move |xs, ys| fill(xs, ys[0].as_mut_slice()))))
}

/// An operation whose result is made of its arguments' parts.
fn select<const K: usize>(kind: Kind, pick: for<'a> fn([Item<'a>; K]) -> Item<'a>) -> Shape {
    map(K, move |xs, mut ys| {
        let (format, parts) = (Format { kind, precision: ys.precision() }, kind.parts());
        for index in 0..ys.len() / parts {
            let item = pick(std::array::from_fn(|k| format.item(xs[k], index)));
            (0..parts)
                .for_each(|part| _ = ys.set(index * parts + part, item[part], Round::Nearest));
        }
    })
}

/// An operation of `BigFloat`, which gets the precision of each result.
fn owned<const K: usize, const M: usize>(
    apply: fn([BigFloat; K], [Precision; M]) -> [BigFloat; M],
) -> Shape {
    let fill = move |xs: &[Slice], ys: &mut [SliceMut]| {
        for index in 0..xs[0].len() {
            let arguments = std::array::from_fn(|k| big(xs[k].number(index), xs[k].precision()));
            let results = apply(arguments, std::array::from_fn(|m| ys[m].precision()));
            ys.iter_mut().zip(results).for_each(|(ys, y)| _ = ys.set(index, y, Round::Nearest));
        }
    };
    (K, M, Body::Map(Box::new(fill)))
}

/// The operations that are the same on both kinds.
fn either(name: &str, kind: Kind, mode: Round) -> Option<Shape> {
    use Ordering::{Greater, Less};
    let product = |rows, columns, conjugates| {
        (2, 1, Body::Contraction(Contraction::Product { rows, columns, conjugates }))
    };
    let test = |inputs, test| (inputs, 1, Body::Test(test));
    Some(match name {
        "add" => map(2, move |xs, ys| vector::add(xs[0], xs[1], ys, mode)),
        "sub" => map(2, move |xs, ys| vector::sub(xs[0], xs[1], ys, mode)),
        "positive" => select(kind, |[z]| z),
        "negative" => select(kind, |[[re, im]]| [-re, -im]),
        "conjugate" => select(kind, |[[re, im]]| [re, -im]),
        "maximum" => select(kind, |[a, b]| extreme(a, b, Greater, true)),
        "minimum" => select(kind, |[a, b]| extreme(a, b, Less, true)),
        "fmax" => select(kind, |[a, b]| extreme(a, b, Greater, false)),
        "fmin" => select(kind, |[a, b]| extreme(a, b, Less, false)),
        "clip" => {
            select(kind, |[z, low, high]| extreme(extreme(z, low, Greater, true), high, Less, true))
        }
        "equal" => test(2, |a, b| a == b),
        "not_equal" => test(2, |a, b| a != b),
        "less" => test(2, |a, b| order(a, b).is_some_and(Ordering::is_lt)),
        "less_equal" => test(2, |a, b| order(a, b).is_some_and(Ordering::is_le)),
        "greater" => test(2, |a, b| order(a, b).is_some_and(Ordering::is_gt)),
        "greater_equal" => test(2, |a, b| order(a, b).is_some_and(Ordering::is_ge)),
        "logical_not" => test(1, |z, _| z == [zero(); 2]),
        "isnan" => test(1, |z, _| is_nan(z)),
        "isinf" => test(1, |z, _| is_infinite(z)),
        "isfinite" => test(1, |z, _| !is_nan(z) && !is_infinite(z)),
        "sum" => (1, 1, Body::Contraction(Contraction::Sum)),
        "dot" => product(false, false, false),
        "vecdot" => product(false, false, true),
        "matvec" => product(true, false, false),
        "vecmat" => product(false, true, true),
        "matmul" => product(true, true, false),
        _ => return None,
    })
}

fn real(name: &str, mode: Round) -> Option<Shape> {
    const NEAREST: Round = Round::Nearest;
    if let Some(function) = Function::named(name) {
        let fill = move |xs: &[Slice], ys: &mut [SliceMut]| {
            function.round_packed(xs, ys, mode).expect("the ufunc has the function's arity");
        };
        return Some((function.arity(), function.result_count(), Body::Map(Box::new(fill))));
    }
    Some(match name {
        "mul" => map(2, move |xs, ys| vector::mul(xs[0], xs[1], ys, mode)),
        "div" => map(2, move |xs, ys| vector::div(xs[0], xs[1], ys, mode)),
        "fma" => map(3, move |xs, ys| vector::mul_add(xs[0], xs[1], xs[2], ys, mode)),
        "square" => map(1, move |xs, ys| vector::mul(xs[0], xs[0], ys, mode)),
        "absolute" => select(Kind::Real, |[[x, _]]| [with_sign(x, false), zero()]),
        "copysign" => select(Kind::Real, |[[x, _], [y, _]]| [with_sign(x, is_negative(y)), zero()]),
        "signbit" => (1, 1, Body::Test(|[x, _], _| is_negative(x))),
        "reciprocal" => owned(|[x], [p]| [x.recip(p, NEAREST).0]),
        "sign" => owned(|[x], _| [if x.is_zero() { x.abs() } else { x.signum() }]),
        "floor" => owned(|[x], _| [x.floor()]),
        "ceil" => owned(|[x], _| [x.ceil()]),
        "trunc" => owned(|[x], _| [x.trunc()]),
        "rint" => owned(|[x], _| [x.round_ties_even()]),
        "floor_divide" => owned(|[x, y], [p]| [floor_div(&x, &y, p)]),
        "remainder" => owned(|[x, y], [p]| [modulo(&x, &y, p)]),
        "divmod" => owned(|[x, y], [p, q]| [floor_div(&x, &y, p), modulo(&x, &y, q)]),
        "fmod" => owned(|[x, y], [p]| [x.rem(&y, p, NEAREST).0]),
        "nextafter" => owned(|[x, y], [p]| {
            let from = BigFloat::from_round(&x, p, NEAREST).0;
            [match from.partial_cmp(&y) {
                Some(Ordering::Less) => from.next_up(),
                Some(Ordering::Greater) => from.next_down(),
                Some(Ordering::Equal) => y,
                None => f64::NAN.into(),
            }]
        }),
        _ => return None,
    })
}

fn complex(name: &str, mode: Round) -> Option<Shape> {
    type Z = Complex<BigFloat>;
    fn item(xs: Slice, index: usize) -> Z {
        Format { kind: Kind::Complex, precision: xs.precision() }.owned(xs, index)
    }
    fn each<const K: usize>(
        apply: impl Fn([Z; K], Precision) -> Z + Send + Sync + 'static,
    ) -> Shape {
        map(K, move |xs, mut ys| {
            for index in 0..ys.len() / 2 {
                let z = apply(std::array::from_fn(|k| item(xs[k], index)), ys.precision());
                ys.set(2 * index, z.re, Round::Nearest);
                ys.set(2 * index + 1, z.im, Round::Nearest);
            }
        })
    }
    Some(match name {
        "add" | "sub" => return None,
        "absolute" => map(1, move |xs, mut ys| {
            let precision = ys.precision();
            (0..ys.len()).for_each(|index| {
                _ = ys.set(index, item(xs[0], index).abs(precision, mode).0, mode)
            });
        }),
        "square" => each(move |[z], p| z.mul(&z, p, mode).0),
        "reciprocal" => each(move |[z], p| Z::from(BigFloat::from(1)).div(&z, p, mode).0),
        "mul" | "div" | "pow" => {
            let function = complex_function(name)?;
            each(move |[z, w], p| function(&[&z, &w], p, mode))
        }
        _ => {
            let function = complex_function(name)?;
            each(move |[z], p| function(&[&z], p, mode))
        }
    })
}

/// One part of the sum of some items.
pub fn sum<'a>(
    place: &mut Place,
    part: usize,
    count: usize,
    item: impl Fn(usize) -> Item<'a> + Sync,
    mode: Round,
) {
    place.assign_sum(count, |index| item(index)[part], mode);
}

/// One part of the sum of some products.
pub fn dot<'a>(
    place: &mut Place,
    (kind, part): (Kind, usize),
    count: usize,
    pair: impl Fn(usize) -> [Item<'a>; 2] + Sync,
    mode: Round,
) {
    let parts = kind.parts();
    let term = |index: usize| {
        let [[a, b], [c, d]] = pair(index / parts);
        // (a + bi)(c + di) = (ac - bd) + (ad + bc)i
        [[[a, c], [-b, d]], [[a, d], [b, c]]][part][index % parts]
    };
    place.assign_dot(count * parts, term, mode);
}
