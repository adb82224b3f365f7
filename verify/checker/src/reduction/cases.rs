//! Runs ordinary Rust on all inputs at once. Where it asks for something that depends on them, the run
//! assumes one answer, and is repeated for each of the others.

use crate::algebra::{Graph, Node};
use crate::machine::Outcome;
use rustc_hash::FxHashMap;
use std::cell::RefCell;

/// One run.
pub struct Case {
    pub graph: Graph,
    /// For each question so far, the answer that is taken and how many there are.
    answers: Vec<(i128, i128)>,
    asked: usize,
    /// Whether no input gives these answers.
    is_void: bool,
    failure: Option<String>,
    /// What some words are modulo 4.
    pub residues: FxHashMap<Node, u64>,
    pub last_product: Option<SubtractedProduct>,
}

/// A call of `Word::sub_product`.
#[derive(Clone, Copy)]
pub struct SubtractedProduct {
    pub multiplier: Node,
    /// The difference before it wraps.
    pub exact: Node,
    pub borrow: Node,
}

thread_local! {
    /// The operations on words have no argument through which it could come.
    static CASE: RefCell<Case> = RefCell::new(Case::new(Vec::new()));
}

pub fn with<T>(work: impl FnOnce(&mut Case) -> T) -> T {
    CASE.with_borrow_mut(work)
}

/// A number below a count. Each is a case.
pub fn pick(count: u64) -> u64 {
    with(|case| case.answer(count.into())) as u64
}

/// Runs a proof in every case. Returns what those gave that reached a conclusion.
pub fn each<T>(prove: impl Fn() -> Outcome<Option<T>>) -> Outcome<Vec<T>> {
    let (mut answers, mut conclusions) = (Vec::new(), Vec::new());
    loop {
        CASE.set(Case::new(answers));
        let outcome = prove();
        answers = with(|case| {
            match case.failure.take().map_or(outcome, Err) {
                _ if case.is_void => {}
                Err(_) if case.graph.is_contradictory() => {}
                outcome => conclusions.extend(outcome?),
            }
            Ok::<_, String>(std::mem::take(&mut case.answers))
        })?;
        while answers.pop_if(|(answer, count)| *answer + 1 == *count).is_some() {}
        match answers.last_mut() {
            Some((answer, _)) => *answer += 1,
            None => return Ok(conclusions),
        }
    }
}

impl Case {
    fn new(answers: Vec<(i128, i128)>) -> Self {
        let (asked, is_void, failure, residues, last_product) = Default::default();
        Self { graph: Graph::new(), answers, asked, is_void, failure, residues, last_product }
    }

    fn answer(&mut self, count: i128) -> i128 {
        if self.asked == self.answers.len() {
            self.answers.push((0, count));
        }
        self.asked += 1;
        self.answers[self.asked - 1].0
    }

    /// Fails the proof unless a condition holds. The run goes on, to no effect.
    pub fn require(&mut self, condition: bool, otherwise: &str) {
        if !condition {
            self.failure.get_or_insert_with(|| otherwise.into());
        }
    }

    /// `floor(node / 2^bits)`. Each value that it may have is a case.
    pub fn quotient(&mut self, node: Node, bits: u32) -> i128 {
        let (low, high) = self.graph.range(node);
        if low >> bits == high >> bits || self.is_void || self.failure.is_some() {
            return low >> bits;
        }
        let Some((low, high)) = self.graph.tight_range(node) else {
            self.is_void = true;
            return low >> bits;
        };
        let count = (high >> bits) - (low >> bits) + 1;
        assert!(count <= 4, "a question has few answers");
        let (quotient, floor) = ((low >> bits) + self.answer(count), self.graph.floor(node, bits));
        let range = (low.max(quotient << bits), high.min(((quotient + 1) << bits) - 1));
        if count > 1 {
            self.graph.assume(node, range)
        } else {
            self.graph.narrow(node, range)
        }
        self.graph.narrow(floor, (quotient, quotient));
        quotient
    }

    /// `node mod 2^bits`. Each number of times that it may wrap is a case.
    pub fn wrap(&mut self, node: Node, bits: u32) -> Node {
        let excess = self.quotient(node, bits) << bits;
        let excess = self.graph.constant(excess);
        self.graph.minus(node, excess)
    }

    /// The bits in a word. Each number of them is a case.
    pub fn length(&mut self, node: Node) -> u32 {
        let (low, high) = self.graph.range(node);
        let [least, most] = [low, high].map(|end| 128 - end.leading_zeros());
        let length = least + self.answer((most - least + 1).into()) as u32;
        self.graph.assume(node, (1 << length >> 1, (1 << length) - 1));
        length
    }

    /// `node mod 4`. Each value is a case.
    pub fn residue(&mut self, node: Node) -> u64 {
        if let Some(&residue) = self.residues.get(&node) {
            return residue;
        }
        // A small node must not become a constant, which would hide how it depends on the inputs.
        let four = self.graph.constant(if self.graph.fits(node, 2) { 4 } else { 0 });
        let alias = self.graph.plus(node, four);
        let low = self.graph.low(alias, 2);
        let residue = self.quotient(low, 0) as u64;
        self.residues.insert(node, residue);
        residue
    }
}
