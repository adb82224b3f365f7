//! Bounds on linear forms in nodes, under assumptions.
//!
//! A quotient rounded down is the exact one less a remainder. With that, a form is linear in leaves
//! and remainders, each of which has a range. What cancels in the mathematics cancels here.

use super::{Graph, Kind, Node};
use elemfn_verify::plan::{Dyadic, Span};
use std::collections::btree_map::{BTreeMap, Entry};

/// A sum of nodes with exact coefficients.
#[derive(Clone, Default)]
pub struct Linear(BTreeMap<Node, Dyadic>);

impl Linear {
    pub fn of(node: Node) -> Self {
        Self([(node, Dyadic::power(0))].into())
    }

    pub fn constant(value: Dyadic) -> Self {
        Self([(Node::ONE, value)].into())
    }

    pub fn add(&mut self, coefficient: Dyadic, node: Node) {
        match self.0.entry(node) {
            Entry::Vacant(place) => drop(place.insert(coefficient)),
            Entry::Occupied(mut own) => *own.get_mut() = own.get() + &coefficient,
        }
    }

    /// `self + factor × other`.
    pub fn plus(mut self, factor: &Dyadic, other: &Self) -> Self {
        other.0.iter().for_each(|(&node, coefficient)| self.add(factor * coefficient, node));
        self
    }

    pub fn minus(self, other: &Self) -> Self {
        self.plus(&Dyadic::new(-1, 0), other)
    }

    pub fn times(&self, factor: &Dyadic) -> Self {
        Self::default().plus(factor, self)
    }
}

fn span_of((low, high): (i128, i128)) -> Span {
    Span { low: Dyadic::new(low, 0), high: Dyadic::new(high, 0) }
}

impl Graph {
    /// From here on, only those inputs count for which a node lies in a range. Some of its own must.
    pub fn assume(&mut self, node: Node, range: (i128, i128)) {
        self.assumed.push(node);
        self.narrow(node, range);
    }

    /// The same, for a range that follows from what is assumed.
    pub fn narrow(&mut self, node: Node, (low, high): (i128, i128)) {
        let range = &mut self.entries[node.0 as usize].range;
        *range = (range.0.max(low), range.1.min(high));
        if let Kind::Sum { left, right, negative, shift: 0 } = self.kind(node)
            && let Some(offset) =
                self.value(right).map(|value| if negative { value } else { -value })
        {
            self.narrow(left, (low + offset, high + offset));
        }
    }

    /// The same form in the unknowns. There, a quotient stands for its remainder.
    fn flatten(&self, mut pending: Linear) -> Linear {
        let mut flat = Linear::default();
        while let Some((node, coefficient)) = pending.0.pop_last() {
            let times = |factor: i128, exponent: i32| &coefficient * &Dyadic::new(factor, exponent);
            match (self.kind(node), self.value(node)) {
                _ if coefficient == Dyadic::default() => {}
                (Kind::Constant(value), _) => flat.add(times(value, 0), Node::ONE),
                (Kind::Low { of, above, bits }, _) if let Some(value) = self.value(above) => {
                    pending.add(times(1, 0), of);
                    flat.add(times(-value, bits as i32), Node::ONE);
                }
                (Kind::Floor(of, bits), _) => {
                    pending.add(times(1, -(bits as i32)), of);
                    flat.add(times(-1, -(bits as i32)), node);
                }
                (Kind::Product(a, b), _) => match (self.value(a), self.value(b)) {
                    (Some(factor), _) => pending.add(times(factor, 0), b),
                    (_, factor) => pending.add(times(factor.expect("a factor is constant"), 0), a),
                },
                _ => match self.definition(node) {
                    Some(parts) => parts.into_iter().for_each(|(sign, shift, part)| {
                        pending.add(times(sign.into(), shift), part)
                    }),
                    None => flat.add(coefficient, node),
                },
            }
        }
        flat
    }

    /// What each unknown of a flat form may contribute.
    fn shares<'a>(&'a self, flat: &'a Linear) -> impl Iterator<Item = (Node, Span)> + 'a {
        flat.0.iter().map(|(&node, coefficient)| {
            let span = match self.kind(node) {
                Kind::Floor(of, bits) => match self.nodes.get(&Kind::Low { of, above: node, bits })
                {
                    Some(&remainder) => span_of(self.range(remainder)),
                    None => Span::up_to(&Dyadic::power(bits as i32) + &Dyadic::new(-1, 0)),
                },
                _ => span_of(self.range(node)),
            };
            let [low, high] = [span.low, span.high].map(|end| coefficient * &end);
            (
                node,
                if coefficient.is_negative() {
                    Span { low: high, high: low }
                } else {
                    Span { low, high }
                },
            )
        })
    }

    fn total(&self, flat: &Linear) -> Span {
        self.shares(flat).fold(Span::default(), |sum, share| &sum + &share.1)
    }

    /// Bounds on a form.
    pub fn span(&self, form: Linear) -> Span {
        self.total(&self.flatten(form))
    }

    /// Bounds that take the assumptions into account. They cross if those contradict each other.
    ///
    /// Any multiple of an assumed node may be taken out, and bounded by its range. The multiple that
    /// is tried cancels that node's largest unknown.
    pub fn tight_span(&self, form: Linear) -> Span {
        let flat = self.flatten(form);
        self.assumed.iter().fold(self.total(&flat), |best, &node| {
            let known = self.flatten(Linear::of(node));
            let widths =
                self.shares(&known).map(|(unknown, span)| (&span.high + &-&span.low, unknown));
            let largest = widths.max().and_then(|(_, it)| Some((flat.0.get(&it)?, &known.0[&it])));
            let Some((own, other)) = largest else { return best };
            let sign = if other.is_negative() { -1 } else { 1 };
            let multiple = own * &Dyadic::new(sign, 1 - other.top());
            let rest = self.total(&flat.clone().plus(&-&multiple, &known));
            best.meet(&rest + &(&Span::point(multiple) * &span_of(self.range(node))))
        })
    }

    /// A range of a node that takes the assumptions into account. There is none if they fail.
    pub fn tight_range(&self, node: Node) -> Option<(i128, i128)> {
        let Span { low, high } =
            self.tight_span(Linear::of(node)).on_grid(0).meet(span_of(self.range(node)));
        let integer = |end: &Dyadic| i128::try_from(end.units(0)).expect("it is within the range");
        (low <= high).then(|| (integer(&low), integer(&high)))
    }

    /// Whether the assumptions are seen to hold for no input.
    pub fn is_contradictory(&self) -> bool {
        self.assumed.iter().any(|&node| self.tight_range(node).is_none())
    }
}
