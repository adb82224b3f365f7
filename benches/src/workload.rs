//! What can be timed: real and complex functions, the basic operations, text, and sums of products.

use std::ops::Range;

use rug::Float;
use rug::ops::Pow;

/// A function or an operation. Each contender knows it by its name.
pub struct Workload {
    /// Its name in C.
    pub name: &'static str,
    /// Which family it belongs to.
    pub kind: Kind,
    pub(crate) arity: usize,
    /// Whether it has a value where every argument is this number.
    is_defined_at: fn(&Float) -> bool,
}

/// The families of workloads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// An elementary function.
    Function,
    /// A basic operation, or a conversion from or to decimal text.
    Arithmetic,
    /// A dot product or a matrix product. Its time is that of one term.
    Sum,
    /// A complex function, whose arguments are the parts of one number.
    Complex,
}

/// The names of the paper's five functions, in the order of its tables.
pub const BASIC: [&str; 5] = ["exp", "sin", "cos", "log", "atan"];

impl Workload {
    /// This workload's item in a list that follows [`BASIC`], if it is one of those.
    pub fn among_basic<T>(&self, items: [T; 5]) -> Option<T> {
        BASIC.into_iter().zip(items).find_map(|(name, item)| (name == self.name).then_some(item))
    }

    /// Each argument lies in `[2^start, 2^end)`: the part of `[1/8, 8)` that is in the domain.
    pub(crate) fn binades(&self) -> Range<i32> {
        let reach =
            |x: f64, end| if (self.is_defined_at)(&Float::with_val(2, x)) { end } else { 0 };
        reach(0.5, -3)..reach(2.0, 3)
    }

    /// Whether the arguments have both signs.
    pub(crate) fn is_signed(&self) -> bool {
        self.kind != Kind::Function && self.name != "sqrt"
    }

    const fn other(name: &'static str, arity: usize, kind: Kind) -> Self {
        Self { name, kind, arity, is_defined_at: |_| true }
    }
}

macro_rules! workloads {
    ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($i:literal)?] ($name:literal, $inverse:expr);)*) => {
        /// Everything that can be timed.
        pub static WORKLOADS: &[Workload] = &[
            $(Workload {
                name: $name,
                kind: Kind::Function,
                arity: 1 $(+ $i)?,
                is_defined_at: |x| !Float::with_val(2, x.$mpfr($([x; 2][$i])?)).is_nan(),
            },)*
            Workload::other("add", 2, Kind::Arithmetic),
            Workload::other("mul", 2, Kind::Arithmetic),
            Workload::other("div", 2, Kind::Arithmetic),
            Workload::other("sqrt", 1, Kind::Arithmetic),
            Workload::other("parse", 1, Kind::Arithmetic),
            Workload::other("print", 1, Kind::Arithmetic),
            Workload::other("shortest", 1, Kind::Arithmetic),
            Workload::other("dot", 2, Kind::Sum),
            Workload::other("matmul", 2, Kind::Sum),
            Workload::other("cexp", 2, Kind::Complex),
            Workload::other("clog", 2, Kind::Complex),
            Workload::other("csin", 2, Kind::Complex),
            Workload::other("ctanh", 2, Kind::Complex),
            Workload::other("catan", 2, Kind::Complex),
            Workload::other("casin", 2, Kind::Complex),
            Workload::other("csqrt", 2, Kind::Complex),
        ];
    };
}
with_functions!(workloads);
