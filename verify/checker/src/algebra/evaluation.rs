//! The values of expressions at one input, for testing the model.

use super::{Graph, Kind, Node};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

impl Graph {
    /// The low word of every node, given the values of the leaves. Fails if one leaves its range.
    pub fn evaluate(
        &self,
        leaves: &FxHashMap<Node, i128>,
    ) -> Result<impl Fn(Node) -> u64 + use<>, String> {
        let mut values: Vec<BigInt> = Vec::new();
        let word = |value: &BigInt| (value & BigInt::from(u64::MAX)).to_u64().expect("a word");
        for (entry, number) in self.entries.iter().zip(0..) {
            let at = |node: Node| &values[node.0 as usize];
            let value = match entry.kind {
                Kind::Constant(value) => value.into(),
                Kind::Leaf(_) => leaves.get(&Node(number)).copied().unwrap_or(entry.range.0).into(),
                Kind::Sum { left, right, negative: false, shift } => {
                    at(left) + (at(right) << shift)
                }
                Kind::Sum { left, right, negative: true, shift } => at(left) - (at(right) << shift),
                Kind::Product(a, b) => at(a) * at(b),
                Kind::Floor(of, bits) => at(of) >> bits,
                Kind::Low { of, above, bits } => at(of) - (at(above) << bits),
                Kind::Union(a, b) => (word(at(a)) | word(at(b))).into(),
                Kind::Exclusive(a, b) => (word(at(a)) ^ word(at(b))).into(),
                Kind::Division { rest, limb, bits, by, remainder } => {
                    let total = (at(rest) << bits) + at(limb);
                    if remainder { total % by } else { total / by }
                }
            };
            let (low, high) = entry.range;
            if value < low.into() || high < i128::MAX && value > high.into() {
                return Err(format!("{:?} is {value}, outside {low}..={high}", entry.kind));
            }
            values.push(value);
        }
        Ok(move |node: Node| word(&values[node.0 as usize]))
    }
}
