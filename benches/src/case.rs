//! What the contenders are given: a function, a precision and inputs.

use std::array;

use rug::integer::Order;
use rug::{Float, Integer};

use crate::arguments::Arguments;
use crate::workload::Workload;

/// The number of inputs to cycle through. One repeated input would hide branch and cache misses.
pub const INPUTS: usize = 1024;

/// The terms of a dot product.
pub const TERMS: usize = 1000;

/// The rows and the columns of each matrix. Its entries are the inputs, row by row.
pub const MATRIX_SIDE: usize = 128;

/// One function at one precision.
pub struct Case {
    /// The function.
    pub function: &'static Workload,
    /// The precision of results, and of all but wide arguments.
    pub bits: u32,
    /// The number of values in one call on slices.
    pub slice_length: usize,
    /// The number of threads that share such a call.
    pub threads: usize,
    /// The arguments of each call.
    inputs: Vec<Vec<Float>>,
}

impl Case {
    /// Seeded random inputs that use every bit, spread evenly over the function's binades.
    pub fn random(function: &'static Workload, bits: u32) -> Self {
        Self::with_arguments(function, bits, Arguments::Ordinary)
    }

    /// Seeded random inputs of a kind.
    pub fn with_arguments(function: &'static Workload, precision: u32, kind: Arguments) -> Self {
        let bits = kind.width(precision);
        let (mut random, binades) = (fastrand::Rng::with_seed(bits.into()), function.binades());
        let mut argument = |_| {
            let words: Vec<u64> = (0..bits.div_ceil(64)).map(|_| random.u64(..)).collect();
            let mut significand = Integer::from_digits(&words, Order::Lsf).keep_bits(bits);
            significand.set_bit(bits - 1, true);
            let size =
                (Float::with_val(bits, significand) >> (bits - 1)) << random.i32(binades.clone());
            if function.is_signed() && random.bool() { -size } else { size }
        };
        let count = if function.name == "matmul" { MATRIX_SIDE.pow(2) } else { INPUTS };
        let inputs = (0..count).map(|_| (0..function.arity).map(&mut argument).collect());
        let mut inputs: Vec<Vec<Float>> = inputs.collect();
        inputs.iter_mut().for_each(|it| kind.apply(&mut it[0], function.name, &mut random));
        Self { function, bits: precision, slice_length: INPUTS, threads: 1, inputs }
    }

    /// The paper's one input, `sqrt(2) + 1`.
    pub fn of_the_paper(function: &'static Workload, bits: u32) -> Self {
        let x = Float::with_val(bits, Float::with_val(2 * bits, 2).sqrt() + 1u32);
        let inputs = vec![vec![x; function.arity]];
        Self { function, bits, slice_length: INPUTS, threads: 1, inputs }
    }

    /// The number of different calls.
    pub(crate) fn len(&self) -> usize {
        self.inputs.len()
    }

    /// Whether the arguments have more bits than the results.
    pub(crate) fn is_wide(&self) -> bool {
        self.inputs[0][0].prec() > self.bits
    }

    /// Whether the function grows exponentially, and its first argument is too large for that.
    pub(crate) fn is_out_of_range(&self) -> bool {
        let name = self.function.name;
        let grows = name.starts_with("exp") || ["sinh", "cosh"].contains(&name);
        grows && self.inputs[0][0].get_exp() > Some(28)
    }

    /// One argument of every call.
    pub(crate) fn column(&self, index: usize) -> impl ExactSizeIterator<Item = &Float> {
        self.inputs.iter().map(move |arguments| &arguments[index])
    }

    /// The decimal digits that tell apart all numbers of this precision.
    pub(crate) fn digits(&self) -> usize {
        (f64::from(self.bits) * std::f64::consts::LOG10_2).ceil() as usize + 1
    }

    /// The inputs as text of that many digits.
    pub(crate) fn texts(&self) -> Vec<[String; 1]> {
        self.convert(|x| x.to_string_radix(10, Some(self.digits())))
    }

    /// The inputs in a contender's own type.
    pub(crate) fn convert<T, const ARITY: usize>(
        &self,
        convert: impl Fn(&Float) -> T,
    ) -> Vec<[T; ARITY]> {
        self.inputs.iter().map(|arguments| array::from_fn(|i| convert(&arguments[i]))).collect()
    }
}

/// The size of a number as `integer * 2^scale`, low word first.
pub(crate) fn to_scaled(x: &Float) -> (Vec<u64>, i32) {
    let (integer, scale) = x.to_integer_exp().expect("inputs are finite");
    (integer.to_digits(Order::Lsf), scale)
}

/// Exactly `±0.significand * 2^exponent`, low word first.
pub(crate) fn from_fraction(negative: bool, significand: &[u64], exponent: i32) -> Float {
    let bits = 64 * significand.len().max(1) as u32;
    let integer = Integer::from_digits(significand, Order::Lsf);
    let size = (Float::with_val(bits, integer) >> bits) << exponent;
    if negative { -size } else { size }
}
