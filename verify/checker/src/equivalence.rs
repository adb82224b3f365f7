//! Shows that the expressions which a kernel has computed are those of its plan.
//!
//! This file defines the steps of a plan afresh, and shares nothing with the printers. Bits that are
//! only moved must be the very same expressions. The limbs of a sum must satisfy its equation.

use crate::algebra::{Combination, Graph, Node, Piece};
use crate::machine::{Machine, Outcome};
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Term, Value, Window, field};
use elemfn_plan::table::Table;
use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

/// A number as digits of equal width, lowest first. Each fits that width.
#[derive(Clone)]
pub struct Digits {
    pub nodes: Rc<[Node]>,
    pub width: i32,
    /// The lowest bit has the weight `2^lowest`.
    pub lowest: i32,
}

impl Digits {
    /// The bits with some weights, placed so that the weight `2^origin` comes to bit 0.
    pub fn bits(&self, graph: &mut Graph, weights: Range<i32>, origin: i32) -> Node {
        let pieces = self.nodes.iter().zip(0..).filter_map(|(&node, index)| {
            let own = self.lowest + self.width * index;
            let (start, end) = (weights.start.max(own), weights.end.min(own + self.width));
            let piece = || {
                Piece::new(
                    node,
                    (start - own) as u32,
                    (end - start) as u32,
                    (start - origin) as u32,
                )
            };
            (start < end).then(piece)
        });
        graph.assemble(pieces)
    }
}

pub struct Comparison<'a> {
    plan: &'a Plan,
    pub machine: &'a mut Machine,
    radix: i32,
    inputs: &'a [Digits],
    values: Vec<Option<Digits>>,
    /// The rows that the plan reads. Its prover has shown that those exist.
    allowed_rows: BTreeSet<(Table, Node)>,
}

impl<'a> Comparison<'a> {
    pub fn new(plan: &'a Plan, machine: &'a mut Machine, inputs: &'a [Digits]) -> Self {
        let (radix, values) = (plan.recipe.backend.radix() as i32, vec![None; plan.steps.len()]);
        machine.graph.site = None;
        Self { plan, machine, radix, inputs, values, allowed_rows: BTreeSet::new() }
    }

    /// Checks that the code has read no row but those of the values so far.
    pub fn check_rows(&mut self) -> Outcome<()> {
        match self.machine.rows.iter().find(|(row, _)| !self.allowed_rows.contains(row)) {
            Some((&(table, _), &site)) => {
                self.machine.graph.site = site;
                Err(format!("it reads a row of {} that the plan does not select", table.name()))
            }
            None => Ok(()),
        }
    }

    /// The limbs of a step. This proves it, and all that it depends on.
    pub fn value(&mut self, value: Value) -> Outcome<Digits> {
        if let Some(known) = &self.values[value.0] {
            return Ok(known.clone());
        }
        let (plan, radix) = (self.plan, self.radix);
        let window = plan[value].window.ok_or("the plan uses a ghost")?;
        let nodes = match plan[value].op {
            Op::Input(number) => self.select(&self.inputs[number], window, i32::MIN..i32::MAX),
            Op::Constant { ref ulps, .. } => {
                let limb = |index| ulps.bits_from(index * radix as u32) & u64::MAX >> (64 - radix);
                (0..window.limbs() as u32)
                    .map(|it| self.machine.graph.constant(limb(it).into()))
                    .collect()
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, weights) = field(&plan.steps, value);
                let source = self.value(source)?;
                self.select(&source, window, weights)
            }
            Op::Lookup { table, digit } => {
                let row = self.row(table, digit)?;
                self.select(&row, window, i32::MIN..i32::MAX)
            }
            Op::Sum { ref terms, bias, .. } => self.sum(value, window, terms, bias)?,
            Op::Divide { of, by } => self.quotient(window, of, by)?,
            Op::Name(of) | Op::Freeze(of) | Op::Solve { of, .. } | Op::Drift(of) => {
                let of = self.value(of)?;
                self.select(&of, window, i32::MIN..i32::MAX)
            }
        };
        nodes.iter().for_each(|&node| self.machine.graph.finish(node));
        let digits = Digits { nodes: nodes.into(), width: radix, lowest: radix * window.low };
        Ok(self.values[value.0].insert(digits).clone())
    }

    /// The limbs in a window of the bits of a number that have some weights.
    fn select(&mut self, from: &Digits, window: Window, weights: Range<i32>) -> Vec<Node> {
        let limb = |position: i32| {
            let (start, end) = (self.radix * position, self.radix * (position + 1));
            from.bits(
                &mut self.machine.graph,
                weights.start.max(start)..weights.end.min(end),
                start,
            )
        };
        window.positions().map(limb).collect()
    }

    /// The words of the row that a digit selects. The digit is less than the number of rows, so the
    /// code may leave out any bits above the length of that.
    fn row(&mut self, table: Table, digit: Value) -> Outcome<Digits> {
        let (digit, origin) = (self.value(digit)?, -(table.depth as i32));
        let Machine { graph, rows, .. } = &mut *self.machine;
        let lengths = (32 - (table.rows - 1).leading_zeros()) as i32..=64;
        let mut indices = lengths.map(|length| digit.bits(graph, origin..origin + length, origin));
        let Some(index) = indices.find(|&index| rows.contains_key(&(table, index))) else {
            let is_wrong = |row: &(Table, Node)| row.0 == table && !self.allowed_rows.contains(row);
            graph.site = rows.iter().find(|(row, _)| is_wrong(row)).and_then(|(_, &site)| site);
            return Err(format!("the row of {} that the plan selects is not read", table.name()));
        };
        self.allowed_rows.insert((table, index));
        let nodes =
            (0..table.row_words() as u32).map(|word| graph.row(table, index, word)).collect();
        Ok(Digits { nodes, width: 64, lowest: -64 * table.words as i32 })
    }

    /// Long division, from the top limb of the dividend down to the lowest of the window.
    fn quotient(&mut self, window: Window, of: Value, by: u64) -> Outcome<Vec<Node>> {
        let (dividend, mut rest) = (self.limbs(of, 0)?, Node::ZERO);
        let top =
            dividend.last().map_or(window.high, |&(position, _)| window.high.max(position + 1));
        let mut limbs = Vec::new();
        for position in (window.low..top).rev() {
            let limb =
                dividend.iter().find(|limb| limb.0 == position).map_or(Node::ZERO, |it| it.1);
            let quotient;
            [quotient, rest] = self.machine.graph.divide(rest, limb, self.radix as u32, by);
            limbs.extend((position < window.high).then_some(quotient));
        }
        limbs.reverse();
        Ok(limbs)
    }

    /// The limbs of a value but for the lowest few, each with its position.
    fn limbs(&mut self, value: Value, skipped: i32) -> Outcome<Vec<(i32, Node)>> {
        let Digits { nodes, lowest, .. } = self.value(value)?;
        Ok((lowest / self.radix..).zip(nodes.iter().copied()).skip(skipped as usize).collect())
    }

    /// What each column of a sum adds, with a sign. The column below the window gives high halves.
    fn columns(
        &mut self,
        window: Window,
        terms: &[Term],
        bias: i128,
    ) -> Outcome<Vec<Vec<(i64, Node)>>> {
        let (radix, mut columns) = (self.radix as u32, vec![Vec::new(); window.limbs()]);
        let mut put = |position: i32, sign: i64, node: Node| {
            if window.positions().contains(&position) && node != Node::ZERO {
                columns[(position - window.low) as usize].push((sign, node));
            }
        };
        for (position, bit) in window.positions().zip((0..128).step_by(radix as usize)) {
            let limb = (bias.unsigned_abs() >> bit) % (1 << radix);
            put(position, bias.signum() as i64, self.machine.graph.constant(limb as i128));
        }
        for &Term { negative, left, right, skipped } in terms {
            let (sign, left) = (if negative { -1 } else { 1 }, self.limbs(left, skipped[0])?);
            let Some(right) = right else {
                left.into_iter().for_each(|(position, limb)| put(position, sign, limb));
                continue;
            };
            let (right, graph) = (self.limbs(right, skipped[1])?, &mut self.machine.graph);
            for (i, a) in left {
                for &(j, b) in
                    right.iter().filter(|(j, _)| (window.low - 1..window.high).contains(&(i + j)))
                {
                    let product = graph.product(a, b, radix);
                    match i + j < window.low {
                        true => put(window.low, sign, graph.floor(product, radix)),
                        false => put(i + j, sign, product),
                    }
                }
            }
        }
        Ok(columns)
    }

    /// The limbs that the code claims for a sum. They are its limbs if each fits the radix, and if
    /// they differ from its terms by a multiple of the top of the window.
    fn sum(
        &mut self,
        Value(step): Value,
        window: Window,
        terms: &[Term],
        bias: i128,
    ) -> Outcome<Vec<Node>> {
        let (columns, radix) = (self.columns(window, terms, bias)?, self.radix);
        let Machine { graph, claims, .. } = &mut *self.machine;
        let (mut limbs, mut difference) = (Vec::new(), Combination::default());
        for (index, column) in columns.into_iter().enumerate() {
            // A limb that no instruction computes is that of an addend, or zero.
            let unclaimed = column.first().map_or(Node::ZERO, |&(_, addend)| addend);
            let limb = graph.low(claims.get(&(step, index)).map_or(unclaimed, |claim| claim.0), 64);
            if !graph.fits(limb, radix as u32) {
                graph.site = graph.site_of(limb);
                return Err(format!("limb {index} of step v{step} may exceed its radix"));
            }
            let exponent = radix * index as i32;
            difference.add(-1, exponent, limb);
            column.into_iter().for_each(|(sign, node)| difference.add(sign, exponent, node));
            limbs.push(limb);
        }
        graph.prove_multiple(difference, radix * limbs.len() as i32).map_err(|left_over| {
            let claimed = (0..limbs.len()).rev().find_map(|index| claims.get(&(step, index))?.1);
            graph.site = graph.site_of(left_over).or(claimed);
            format!("its result is left over in the equation of step v{step}")
        })?;
        Ok(limbs)
    }
}
