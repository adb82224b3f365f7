//! What can be timed: the functions, and the basic operations.

use std::ops::Range;

use rug::Float;
use rug::ops::Pow;

/// A function or an operation. Each contender knows it by its name.
pub struct Workload {
    /// Its name in C.
    pub name: &'static str,
    /// Whether it is one of the basic operations, which have no calls on slices.
    pub is_arithmetic: bool,
    pub(crate) arity: usize,
    /// Whether it has a value where every argument is this number.
    is_defined_at: fn(&Float) -> bool,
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

    const fn operation(name: &'static str, arity: usize) -> Self {
        Self { name, is_arithmetic: true, arity, is_defined_at: |_| true }
    }
}

macro_rules! workloads {
    ($($kind:ident $type:ident $method:ident $ball:ident $mpfr:ident [$($i:literal)?] ($name:literal, $inverse:expr);)*) => {
        /// Everything that can be timed.
        pub static WORKLOADS: &[Workload] = &[
            $(Workload {
                name: $name,
                is_arithmetic: false,
                arity: 1 $(+ $i)?,
                is_defined_at: |x| !Float::with_val(2, x.$mpfr($([x; 2][$i])?)).is_nan(),
            },)*
            Workload::operation("add", 2),
            Workload::operation("mul", 2),
            Workload::operation("div", 2),
            Workload::operation("sqrt", 1),
        ];
    };
}
with_functions!(workloads);
