//! Integer expressions in the inputs of a kernel, each with a range that holds for all inputs.
//!
//! Expressions are exact: nothing wraps. A carry is a quotient rounded down, and a word is what that
//! leaves. Equal expressions are one node, and a node is younger than its operands.

mod bits;
mod bounds;
mod evaluation;
mod proof;

pub use bits::Piece;
pub use bounds::Linear;
pub use proof::Combination;

use elemfn_plan::table::Table;
use rustc_hash::FxHashMap;

/// An expression of a [`Graph`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Node(u32);

impl Node {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);
}

/// An unknown word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Leaf {
    /// A word of an input: the number of the input, and of the word.
    Input(usize, usize),
    /// A word of a table, counted from the start of the row with this index.
    Row(Table, Node, u32),
    /// One that is related to no other.
    Fresh(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Kind {
    Constant(i128),
    Leaf(Leaf),
    /// `left ± right × 2^shift`.
    Sum {
        left: Node,
        right: Node,
        negative: bool,
        shift: u32,
    },
    /// Of two words.
    Product(Node, Node),
    /// `floor(.0 / 2^.1)`.
    Floor(Node, u32),
    /// `of - above × 2^bits`, where `above` is `floor(of / 2^bits)`.
    Low {
        of: Node,
        above: Node,
        bits: u32,
    },
    /// The bitwise or of two words.
    Union(Node, Node),
    /// Their exclusive or.
    Exclusive(Node, Node),
    /// The quotient, or the remainder, of `rest × 2^bits + limb` by a constant above `rest`.
    Division {
        rest: Node,
        limb: Node,
        bits: u32,
        by: u64,
        remainder: bool,
    },
}

/// The instruction that made a node: its listing, and its place there.
pub type Site = (u32, u32);

struct Entry {
    kind: Kind,
    /// Only the product of two words may exceed this type. Its range then ends at `i128::MAX`.
    range: (i128, i128),
    site: Option<Site>,
}

pub struct Graph {
    entries: Vec<Entry>,
    nodes: FxHashMap<Kind, Node>,
    /// The pieces of the words that [`Self::assemble`] made of several.
    assembled: FxHashMap<Node, Vec<Piece>>,
    /// The instruction that is running.
    pub site: Option<Site>,
    search: proof::Search,
    /// The nodes whose ranges are assumed.
    assumed: Vec<Node>,
}

impl Graph {
    pub fn new() -> Self {
        let (entries, nodes, assembled, search) = Default::default();
        let mut graph = Self { entries, nodes, assembled, site: None, search, assumed: Vec::new() };
        assert_eq!([graph.constant(0), graph.constant(1)], [Node::ZERO, Node::ONE]);
        graph
    }

    fn kind(&self, node: Node) -> Kind {
        self.entries[node.0 as usize].kind
    }

    pub fn range(&self, node: Node) -> (i128, i128) {
        self.entries[node.0 as usize].range
    }

    pub fn site_of(&self, node: Node) -> Option<Site> {
        self.entries[node.0 as usize].site
    }

    /// The value of a node that has only one.
    pub fn value(&self, node: Node) -> Option<i128> {
        let (low, high) = self.range(node);
        (low == high && high < i128::MAX).then_some(low)
    }

    /// Whether a node is below `2^bits`, and not negative.
    pub fn fits(&self, node: Node, bits: u32) -> bool {
        let (low, high) = self.range(node);
        low >= 0 && high >> bits == 0
    }

    fn intern(&mut self, kind: Kind, range @ (low, high): (i128, i128)) -> Node {
        let kind = if low == high && high < i128::MAX { Kind::Constant(low) } else { kind };
        *self.nodes.entry(kind).or_insert_with(|| {
            self.entries.push(Entry { kind, range, site: self.site });
            Node(self.entries.len() as u32 - 1)
        })
    }

    pub fn constant(&mut self, value: i128) -> Node {
        self.intern(Kind::Constant(value), (value, value))
    }

    pub fn leaf(&mut self, leaf: Leaf) -> Node {
        self.intern(Kind::Leaf(leaf), (0, u64::MAX.into()))
    }

    pub fn row(&mut self, table: Table, index: Node, word: u32) -> Node {
        self.leaf(Leaf::Row(table, index, word))
    }

    /// A new unknown in a range.
    pub fn fresh(&mut self, range: (i128, i128)) -> Node {
        self.intern(Kind::Leaf(Leaf::Fresh(self.entries.len() as u32)), range)
    }

    fn sum(&mut self, left: Node, negative: bool, right: Node, shift: u32) -> Node {
        match (left, negative, right, shift) {
            (_, _, Node::ZERO, _) => return left,
            (Node::ZERO, false, _, 0) => return right,
            _ => {}
        }
        let ((low, high), (least, most), scale) = (self.range(left), self.range(right), 1 << shift);
        let range = match negative {
            false => (low + least * scale, high + most * scale),
            true => (low - most * scale, high - least * scale),
        };
        self.intern(Kind::Sum { left, right, negative, shift }, range)
    }

    /// `left + right`, or if `negative` their difference.
    pub fn signed_sum(&mut self, left: Node, negative: bool, right: Node) -> Node {
        self.sum(left, negative, right, 0)
    }

    pub fn plus(&mut self, left: Node, right: Node) -> Node {
        self.sum(left, false, right, 0)
    }

    pub fn minus(&mut self, left: Node, right: Node) -> Node {
        self.sum(left, true, right, 0)
    }

    fn product_range(&self, a: Node, b: Node) -> (u128, u128) {
        let (a, b) = (self.range(a), self.range(b));
        (a.0 as u128 * b.0 as u128, a.1 as u128 * b.1 as u128)
    }

    /// The product of the low `bits` bits of two nodes.
    pub fn product(&mut self, a: Node, b: Node, bits: u32) -> Node {
        let (a, b) = (self.low(a, bits), self.low(b, bits));
        match (a.min(b), a.max(b)) {
            (Node::ZERO, _) => Node::ZERO,
            (Node::ONE, other) => other,
            (a, b) => {
                let (low, high) = self.product_range(a, b);
                let cut = |end: u128| i128::try_from(end).unwrap_or(i128::MAX);
                self.intern(Kind::Product(a, b), (cut(low), cut(high)))
            }
        }
    }

    /// The node that a constant multiplies to give the low word of this one.
    pub fn cofactor(&self, node: Node, factor: i128) -> Option<Node> {
        match self.kind(node) {
            Kind::Low { of, bits: 64, .. } => self.cofactor(of, factor),
            Kind::Product(a, b) if self.value(a) == Some(factor) => Some(b),
            Kind::Product(a, b) if self.value(b) == Some(factor) => Some(a),
            _ => None,
        }
    }

    /// `floor(node / 2^bits)`.
    pub fn floor(&mut self, node: Node, bits: u32) -> Node {
        let (low, high) = self.range(node);
        match self.kind(node) {
            _ if bits == 0 => return node,
            Kind::Floor(of, earlier) => return self.floor(of, earlier + bits),
            Kind::Product(a, b) => {
                let (low, high) = self.product_range(a, b);
                let shifted = |end: u128| end.checked_shr(bits).unwrap_or(0) as i128;
                return self.intern(Kind::Floor(node, bits), (shifted(low), shifted(high)));
            }
            _ => {}
        }
        // Past the length of a number, every such quotient is its sign.
        let bits = bits.min(128 - (low ^ (low >> 127) | high ^ (high >> 127)).leading_zeros());
        if high - low == 1 && low >> bits != high >> bits {
            // On two neighbouring integers, the quotient is linear.
            let offset = self.constant(low - (low >> bits));
            return self.minus(node, offset);
        }
        self.intern(Kind::Floor(node, bits), (low >> bits, high >> bits))
    }

    /// `node mod 2^bits`, without a look at how the node was made.
    fn remainder(&mut self, node: Node, bits: u32) -> Node {
        let (above, (low, high), mask) =
            (self.floor(node, bits), self.range(node), (1 << bits) - 1);
        let range = match (self.value(above), self.kind(node)) {
            (Some(0), _) => return node,
            (Some(_), Kind::Product(a, b)) => {
                let (low, high) = self.product_range(a, b);
                (low as i128 & mask, high as i128 & mask)
            }
            (Some(_), _) => (low & mask, high & mask),
            (None, _) => (0, mask),
        };
        self.intern(Kind::Low { of: node, above, bits }, range)
    }

    /// The low `bits` bits, read in two's complement.
    pub fn signed(&mut self, node: Node, bits: u32) -> Node {
        let (low, high) = self.range(node);
        if low >= -1 << (bits - 1) && high < 1 << (bits - 1) {
            return node;
        }
        let word = self.low(node, bits);
        let sign = self.floor(word, bits - 1);
        self.sum(word, true, sign, bits)
    }

    /// A node with the same low `bits` bits. A small one keeps its sign, so that a count of carries
    /// and borrows stays linear in them.
    fn settle(&mut self, node: Node, bits: u32) -> Node {
        let (low, high) = self.range(node);
        if low >= -1 << (bits - 2) && high < 1 << (bits - 2) { node } else { self.low(node, bits) }
    }

    /// Adds or subtracts words of so many bits, with a carry or borrow in and out.
    pub fn carrying(&mut self, bits: u32, subtracts: bool, [a, b, carry]: [Node; 3]) -> [Node; 2] {
        let (a, b) = (self.settle(a, bits), self.settle(b, bits));
        let partial = self.signed_sum(a, subtracts, b);
        let total = self.signed_sum(partial, subtracts, carry);
        let result = self.settle(total, bits);
        // A word is its node less `2^bits` times this. So the sum of the words leaves the difference.
        let [a, b, total] = [a, b, total].map(|node| self.floor(node, bits));
        let wrapped = self.signed_sum(a, subtracts, b);
        let flag = if subtracts { self.minus(wrapped, total) } else { self.minus(total, wrapped) };
        let range = &mut self.entries[flag.0 as usize].range;
        *range = (range.0.max(0), range.1.min(1));
        [result, flag]
    }

    /// One step of a long division of limbs of so many bits: the quotient and the remainder.
    pub fn divide(&mut self, rest: Node, limb: Node, bits: u32, by: u64) -> [Node; 2] {
        let limb = self.low(limb, bits);
        if let (Some(rest), Some(limb)) = (self.value(rest), self.value(limb)) {
            let (total, by) = ((rest as u128) << bits | limb as u128, u128::from(by));
            return [total / by, total % by].map(|part| self.constant(part as i128));
        }
        [(false, 1 << bits), (true, i128::from(by))].map(|(remainder, end)| {
            self.intern(Kind::Division { rest, limb, bits, by, remainder }, (0, end - 1))
        })
    }
}
