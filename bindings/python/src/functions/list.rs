//! The list of the module's functions.

use super::complex_function;
use super::operation::{Arithmetic, Operation};
use elemfn::BigFloat;
use elemfn::catalogue::Function;

/// How a function's arguments become those of its operation.
#[derive(Clone, Copy)]
pub(super) enum Shape {
    Numbers,
    /// `x, y, z` become the terms `x × y` and `z × 1`.
    MultiplyAdd,
    /// One iterable of terms, or two of their factors.
    Iterables,
}

/// A function of the module.
pub(super) struct Entry {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    pub parameters: &'static [&'static str],
    pub shape: Shape,
    pub operation: Operation,
    pub about: String,
}

pub(super) fn entries() -> impl Iterator<Item = Entry> {
    use Arithmetic::{Add, Div, Mul, Sub};
    use Operation::{Constant, Dot, Phase, Polar, Rect};
    use Shape::{Iterables, MultiplyAdd, Numbers};
    let entry = |name, parameters, shape, operation, about: &str| Entry {
        name,
        aliases: &[],
        parameters,
        shape,
        operation,
        about: about.into(),
    };
    let arithmetic =
        |name, it, about| entry(name, &["x", "y"][..], Numbers, Operation::Arithmetic(it), about);
    let constant = |name, value, about| entry(name, &[], Numbers, Constant(value), about);
    let others = [
        arithmetic("add", Add, "`x + y`."),
        arithmetic("sub", Sub, "`x - y`."),
        arithmetic("mul", Mul, "`x * y`."),
        arithmetic("div", Div, "`x / y`."),
        entry("fma", &["x", "y", "z"], MultiplyAdd, Dot, "`x * y + z`."),
        entry("sum", &["xs"], Iterables, Dot, "The sum of an iterable."),
        entry("dot", &["xs", "ys"], Iterables, Dot, "The sum of the products of two iterables."),
        entry("phase", &["z"], Numbers, Phase, "The angle of a complex number, in `[-π, π]`."),
        entry("polar", &["z"], Numbers, Polar, "The modulus and the angle of a complex number."),
        entry("rect", &["r", "phi"], Numbers, Rect, "The point with that modulus and angle."),
        constant("pi", BigFloat::pi, "π."),
        constant("tau", BigFloat::tau, "2π."),
        constant("e", BigFloat::e, "The base of the natural logarithm."),
        constant("ln2", BigFloat::ln_2, "The natural logarithm of 2."),
        constant("ln10", BigFloat::ln_10, "The natural logarithm of 10."),
    ];
    Function::all().iter().map(listed).chain(others)
}

fn listed(function: &'static Function) -> Entry {
    let kinds = match complex_function(function.name()) {
        Some(_) => "real and complex numbers",
        None => "real numbers",
    };
    Entry {
        name: function.name(),
        aliases: function.aliases(),
        parameters: match function.name() {
            "atan2" => &["y", "x"],
            _ => &["x", "y"][..function.arity()],
        },
        shape: Shape::Numbers,
        operation: Operation::Listed(function),
        about: format!("{}\n\nIt takes {kinds}, and balls.", function.summary()),
    }
}

impl Entry {
    /// The docstring, after a signature in the form that `inspect` reads.
    pub fn documentation(&self) -> String {
        let Self { name, parameters, about, .. } = self;
        let positional: String = parameters.iter().map(|it| format!("{it}, ")).collect();
        let default =
            if parameters.is_empty() { "" } else { ", or else to the widest argument's precision" };
        format!(
            "{name}($module, {positional}/, *, bits=None, digits=None, round='nearest')\n--\n\n{about}\n\n\
             The exact result is rounded once, to `bits` or `digits`{default}.\n\
             `round` is 'nearest', 'zero', 'down' or 'up'."
        )
    }
}
