//! Short steps, limb by limb.

use super::Printer;
use crate::schedule::{Limb, Part, divisor};
use elemfn_plan::plan::{Op, Term, Value};

impl Printer<'_> {
    /// A limb as an expression.
    fn get(&self, limb: Limb) -> String {
        match limb {
            Limb::Of(value, position)
                if self.schedule.window(value).positions().contains(&position) =>
            {
                let index = (position - self.schedule.window(value).low) as usize;
                match &self.places {
                    Some(places) => format!("f.get({})", places[value.0] + index),
                    None => format!("_v{}_{index}", value.0),
                }
            }
            Limb::Of(..) => "0".into(),
            Limb::Known(limb) => limb.to_string(),
        }
    }

    fn set(&mut self, Value(number): Value, position: i32, limb: &str) {
        let index = (position - self.schedule.window(Value(number)).low) as usize;
        match self.places.as_ref().map(|places| places[number] + index) {
            Some(cell) => put!(self.body, "f.set({cell}, {limb});"),
            None => put!(self.body, "let _v{number}_{index}: Limb = {limb};"),
        }
    }

    /// Writes a value to the words of `out`.
    pub(super) fn write_words(&mut self, value: Value) {
        let (words, per_word) = (self.schedule.words() as i32, 64 / self.schedule.radix());
        for word in 0..words {
            let first = (word + 1 - words) * per_word;
            let limbs = (first..first + per_word).map(|at| self.get(Limb::Of(value, at)));
            let limbs = Vec::from_iter(limbs).join(", ");
            put!(self.body, "out[{word}] = join(&[{limbs}]);");
        }
    }

    pub(super) fn unrolled(&mut self, value: Value) {
        let schedule = self.schedule;
        let (window, fraction) = (schedule.window(value), schedule.plan.recipe.input_fraction());
        match schedule.plan[value].op {
            Op::Input(number) => {
                let is_unit = schedule.plan.recipe.shape.has_unit_integer_part(number);
                for position in window.positions() {
                    let limb = match usize::try_from(schedule.bit(position, fraction)) {
                        Ok(_) if is_unit && position == 0 => "1".into(),
                        Ok(bit) => {
                            let (word, shift) = (bit / 64, bit % 64);
                            format!("(word(_input{number}, {word}) >> {shift}usize) as Limb")
                        }
                        Err(_) => "0".into(),
                    };
                    self.set(value, position, &limb);
                }
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, masks) = schedule.masks(value);
                for (position, mask) in masks {
                    let limb = self.get(Limb::Of(source, position));
                    self.set(value, position, &format!("{limb} & {mask:#x}"));
                }
            }
            Op::Lookup { table, digit } => {
                let parts = schedule.index_shifts(digit, table.depth).map(|(position, shift)| {
                    let (limb, by) = (self.get(Limb::Of(digit, position)), shift.abs());
                    format!("({limb} {} {by}u32) as usize", if shift < 0 { ">>" } else { "<<" })
                });
                let (name, bytes, row) =
                    (table.name(), 8 * table.row_words(), Vec::from_iter(parts).join(" | "));
                put!(
                    self.body,
                    "let bytes = &raw::tables::{name}.0.as_chunks::<{bytes}>().0[{row}];"
                );
                for position in window.positions() {
                    let byte = schedule.bit(position, table.words as usize) / 8;
                    self.set(value, position, &format!("read(bytes, {byte})"));
                }
            }
            Op::Sum { ref terms, bias, .. } => self.columns(value, terms, bias),
            Op::Divide { of, by } => {
                let (of, (shift, divisor, inverse)) =
                    (schedule.storage(of), divisor(by, schedule.radix()));
                put!(self.body, "let mut d = Division::new({shift}, {divisor}, {inverse});");
                for position in (window.low..schedule.window(of).high.max(window.high)).rev() {
                    let next = format!("d.next({})", self.get(Limb::Of(of, position)));
                    match position < window.high {
                        true => self.set(value, position, &next),
                        false => put!(self.body, "{next};"),
                    }
                }
            }
            _ => unreachable!("constants and renamings are not scheduled"),
        }
    }

    fn columns(&mut self, value: Value, terms: &[Term], bias: i128) {
        let window = self.schedule.window(value);
        let signed = bias < 0 || terms.iter().any(|term| term.negative);
        put!(self.body, "let c = Column::ZERO;");
        for (parts, position) in
            self.schedule.columns(window, terms, bias).into_iter().zip(window.low..)
        {
            let mut chain = String::from(if position == window.low { "c" } else { "c.next()" });
            let narrow =
                parts.iter().take_while(|(part, _)| !matches!(part, Part::Product(..))).count();
            for number in 0..=parts.len() {
                if signed && number == narrow {
                    chain += ".extend_sign()";
                }
                let Some(&(part, negative)) = parts.get(number) else { break };
                let verb = if negative { "sub" } else { "add" };
                chain += &match part {
                    Part::Addend(a) => format!(".{verb}_limb({})", self.get(a)),
                    Part::HighHalf(a, b) => {
                        format!(".{verb}_high({}, {})", self.get(a), self.get(b))
                    }
                    Part::Product(a, b) => {
                        format!(".{verb}_product({}, {})", self.get(a), self.get(b))
                    }
                };
            }
            if self.places.is_some() && parts.len() > 8 {
                chain = format!(
                    "{{
                        #[inline(never)]
                        fn column(f: Frame, c: Column) -> Column {{ {chain} }}
                        column(f, c)
                    }}"
                );
            }
            put!(self.body, "let c = {chain};");
            self.set(value, position, "c.limb()");
        }
    }
}
