//! Shifts, masks and permutations. A word that is made of the bits of others has one normal form,
//! however it was put together.

use super::{Graph, Kind, Node};

/// Some bits of a node in two's complement, and where they go in a word.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    node: Node,
    from: u32,
    length: u32,
    to: u32,
}

impl Piece {
    /// So many bits of a node, from bit `from` up, placed from bit `to` up.
    pub fn new(node: Node, from: u32, length: u32, to: u32) -> Self {
        assert!(to + length <= 64, "a piece lies within a word");
        Self { node, from, length, to }
    }

    fn mask(&self) -> u64 {
        (((1u128 << self.length) - 1) << self.to) as u64
    }
}

impl Graph {
    /// Traces a piece back to the nodes that arithmetic made, and leaves out bits that are zero.
    fn trace(&self, piece @ Piece { node, from, length, to }: Piece, pieces: &mut Vec<Piece>) {
        let below = |end: u32| length.min(end.saturating_sub(from));
        match (self.kind(node), self.range(node)) {
            _ if length == 0 => {}
            (Kind::Constant(value), _) => {
                let ones = (0..length).filter(|bit| value >> (from + bit).min(127) & 1 == 1);
                pieces.extend(ones.map(|bit| Piece::new(Node::ONE, 0, 1, to + bit)));
            }
            (Kind::Low { of, bits, .. }, _) => {
                self.trace(Piece { node: of, length: below(bits), ..piece }, pieces)
            }
            (Kind::Floor(of, bits), _) => {
                self.trace(Piece { node: of, from: from + bits, ..piece }, pieces)
            }
            (Kind::Sum { .. }, _) if let Some(parts) = self.assembled.get(&node) => {
                for part in parts {
                    let (start, end) =
                        (from.max(part.to), (from + length).min(part.to + part.length));
                    if start < end {
                        let (own, place) = (part.from + start - part.to, to + start - from);
                        pieces.push(Piece::new(part.node, own, end - start, place));
                    }
                }
            }
            (_, (0.., high)) if high < i128::MAX => {
                let length = below(128 - high.leading_zeros());
                pieces.extend((length > 0).then_some(Piece { length, ..piece }));
            }
            _ => pieces.push(piece),
        }
    }

    /// The word made of pieces that do not overlap.
    pub fn assemble(&mut self, given: impl IntoIterator<Item = Piece>) -> Node {
        let mut pieces = Vec::new();
        given.into_iter().for_each(|piece| self.trace(piece, &mut pieces));
        pieces.sort_by_key(|piece| piece.to);
        pieces.dedup_by(|next, last| {
            assert!(last.to + last.length <= next.to, "pieces overlap");
            let goes_on = (last.node, last.from + last.length, last.to + last.length);
            let joins = goes_on == (next.node, next.from, next.to);
            last.length += if joins { next.length } else { 0 };
            joins
        });
        let mut word = Node::ZERO;
        for piece in &pieces {
            let lowered = self.floor(piece.node, piece.from);
            let part = self.remainder(lowered, piece.length);
            word = self.sum(word, false, part, piece.to);
        }
        if pieces.iter().any(|piece| piece.to > 0) {
            self.assembled.entry(word).or_insert(pieces);
        }
        word
    }

    /// `node mod 2^bits`.
    pub fn low(&mut self, node: Node, bits: u32) -> Node {
        match self.kind(node) {
            _ if self.fits(node, bits) => node,
            Kind::Constant(_) | Kind::Product(..) => self.remainder(node, bits),
            _ => self.assemble([Piece::new(node, 0, bits, 0)]),
        }
    }

    /// The low word of a node, shifted left by a count of either sign.
    pub fn shift(&mut self, node: Node, count: i32) -> Node {
        let (length, by) = (64 - count.unsigned_abs().min(64), count.unsigned_abs().min(64));
        let (from, to) = if count < 0 { (by, 0) } else { (0, by) };
        self.assemble([Piece::new(node, from, length, to)])
    }

    /// The bitwise and of two words, if one is known.
    pub fn and(&mut self, a: Node, b: Node) -> Option<Node> {
        let (node, mask) =
            self.value(b).map(|mask| (a, mask)).or(self.value(a).map(|it| (b, it)))?;
        let (mut mask, mut pieces) = (mask as u64, Vec::new());
        while mask != 0 {
            let start = mask.trailing_zeros();
            let piece = Piece::new(node, start, (mask >> start).trailing_ones(), start);
            mask &= !piece.mask();
            pieces.push(piece);
        }
        Some(self.assemble(pieces))
    }

    /// The bitwise or of two words.
    pub fn or(&mut self, a: Node, b: Node) -> Node {
        match (self.value(a), self.value(b)) {
            (Some(a), Some(b)) => return self.constant((a as u64 | b as u64).into()),
            (Some(0), _) => return b,
            (_, Some(0)) => return a,
            _ => {}
        }
        let mut pieces = Vec::new();
        [a, b].into_iter().for_each(|node| self.trace(Piece::new(node, 0, 64, 0), &mut pieces));
        let apart =
            |taken: u64, piece: &Piece| (taken & piece.mask() == 0).then(|| taken | piece.mask());
        match pieces.iter().try_fold(0, apart) {
            Some(_) => self.assemble(pieces),
            None => self.intern(Kind::Union(a, b), (0, u64::MAX.into())),
        }
    }

    /// The exclusive or of two nodes that fit a word.
    pub fn xor(&mut self, word: Node, other: Node) -> Node {
        match (self.value(other), self.kind(other)) {
            (Some(0), _) => word,
            (Some(0xffff_ffff_ffff_ffff), _) => self.minus(other, word),
            (_, Kind::Exclusive(a, b)) if word == a => b,
            (_, Kind::Exclusive(a, b)) if word == b => a,
            _ => self.intern(Kind::Exclusive(word, other), (0, u64::MAX.into())),
        }
    }

    /// Words whose bitwise or is this one.
    pub fn united(&self, node: Node) -> Vec<Node> {
        match self.kind(node) {
            Kind::Union(a, b) => [self.united(a), self.united(b)].concat(),
            _ => vec![node],
        }
    }
}
