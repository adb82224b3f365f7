//! Proves that a combination of nodes vanishes, by putting each node's definition in its place,
//! from the youngest to the oldest.
//!
//! A carry that the code passes on appears twice, with opposite signs, and cancels. So does each
//! product, against that of the plan. A carry that the code drops is left over, and must be zero.

use super::{Graph, Kind, Node};
use num_bigint::BigInt;
use num_traits::Zero;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A sum of terms `count × 2^exponent × node`.
#[derive(Default)]
pub struct Combination(BinaryHeap<(Node, Reverse<i32>, i64)>);

impl Combination {
    pub fn add(&mut self, count: i64, exponent: i32, node: Node) {
        if node != Node::ZERO {
            self.0.push((node, Reverse(exponent), count));
        }
    }

    /// Takes out the lowest term of the youngest node whose terms do not cancel. Its count is odd.
    fn take(&mut self) -> Option<(i64, i32, Node)> {
        loop {
            let (node, place @ Reverse(exponent), mut count) = self.0.pop()?;
            while self.0.peek().is_some_and(|next| (next.0, next.1) == (node, place)) {
                count += self.0.pop()?.2;
            }
            match count.trailing_zeros() {
                0 => return Some((count, exponent, node)),
                64 => {}
                zeros => self.add(count >> zeros, exponent + zeros as i32, node),
            }
        }
    }
}

/// What guides the search for a bound. No choice that it makes can give a wrong one.
#[derive(Default)]
pub(super) struct Search {
    /// For each node, the number of the last search that met it, or [`FINISHED`].
    met: Vec<u32>,
    number: u32,
}

/// Marks the limbs of earlier steps, whose ranges say all that a bound needs.
const FINISHED: u32 = u32::MAX;

impl Graph {
    /// The terms that a node stands for, if it is linear: each with a sign and an exponent.
    pub(super) fn definition(&self, node: Node) -> Option<[(i64, i32, Node); 2]> {
        match self.kind(node) {
            Kind::Sum { left, right, negative, shift } => {
                Some([(1, 0, left), (if negative { -1 } else { 1 }, shift as i32, right)])
            }
            Kind::Low { of, above, bits } => Some([(1, 0, of), (-1, bits as i32, above)]),
            _ => None,
        }
    }

    /// Proves that a combination with no negative exponent is a multiple of `2^bits`. Else returns a
    /// node that is left over, which is `ONE` for a constant.
    pub fn prove_multiple(&mut self, mut terms: Combination, bits: i32) -> Result<(), Node> {
        let mut constant = BigInt::ZERO;
        self.search.met.resize(self.entries.len(), 0);
        while let Some((count, exponent, node)) = terms.take() {
            match (self.kind(node), self.definition(node)) {
                _ if exponent >= bits => {}
                (Kind::Constant(value), _) => constant += (BigInt::from(value) * count) << exponent,
                (_, Some(parts)) => {
                    for (sign, shift, part) in parts {
                        terms.add(sign * count, exponent + shift, part);
                    }
                }
                (Kind::Floor(..), _) if self.range(node).0 >= 0 && self.is_below_one(node) => {}
                _ => return Err(node),
            }
        }
        let is_multiple = constant.is_zero() || constant.trailing_zeros() >= Some(bits as u64);
        if is_multiple { Ok(()) } else { Err(Node::ONE) }
    }

    /// Notes that a node is a limb of a step that is proved.
    pub fn finish(&mut self, node: Node) {
        self.search.met.resize(self.entries.len(), 0);
        self.search.met[node.0 as usize] = FINISHED;
    }

    /// Whether a carry is below 1, by `floor(x) <= x` and by the ranges of what that leads to.
    ///
    /// This finds the usual argument for a row of products: its top limb is at most the whole sum over
    /// that limb's weight. A word is opened only if its carry has been met, so that the two cancel.
    fn is_below_one(&mut self, carry: Node) -> bool {
        self.search.number += 1;
        let (mut terms, mut bounds, number) =
            (Combination::default(), Vec::new(), self.search.number);
        terms.add(1, 0, carry);
        while let Some((count, exponent, node)) = terms.take() {
            let met = |node: Node| self.search.met[node.0 as usize];
            let parts = match self.kind(node) {
                _ if met(node) == FINISHED => None,
                Kind::Floor(of, bits) if count > 0 => {
                    Some([(1, -(bits as i32), of), (0, 0, Node::ZERO)])
                }
                Kind::Low { above, .. } if met(above) != number => None,
                _ => self.definition(node),
            };
            let Some(parts) = parts else {
                let (low, high) = match self.kind(node) {
                    Kind::Product(a, b) => {
                        let (low, high) = self.product_range(a, b);
                        (BigInt::from(low), BigInt::from(high))
                    }
                    _ => (self.range(node).0.into(), self.range(node).1.into()),
                };
                bounds.push((if count > 0 { high } else { low } * count, exponent));
                continue;
            };
            for (sign, shift, part) in parts {
                let met = &mut self.search.met[part.0 as usize];
                *met = number.max(*met);
                terms.add(sign * count, exponent + shift, part);
            }
        }
        let least = bounds.iter().map(|&(_, exponent)| exponent).fold(0, i32::min);
        let total: BigInt = bounds.into_iter().map(|(bound, at)| bound << (at - least)).sum();
        total < BigInt::from(1) << -least
    }
}
