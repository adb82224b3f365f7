//! Prints a plan as safe Rust, over `elemfn_kernels::raw::portable`.
//!
//! A short kernel that is unrolled throughout keeps each limb in a variable. Any other keeps them in a
//! frame, which ends with its constants.

use crate::schedule::{Action, Limb, Part, Schedule, divisor};
use elemfn_plan::Plan;
use elemfn_plan::plan::{Op, Operand, Term, Value, Window};
use elemfn_plan::table::Table;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

/// The compiler's time grows faster than the length of a function, so a kernel with more products
/// than this has a frame, and there each unrolled column is a function of its own.
const MOST_PRODUCTS: usize = 800;

struct Printer<'a> {
    schedule: &'a Schedule<'a>,
    /// The first cell of each value, if there is a frame.
    places: Option<Vec<usize>>,
    /// The cells that the frame's values take; the constants follow.
    cells: usize,
    constants: Vec<u8>,
}

/// Whether a kernel is unrolled throughout and has at most so many products.
pub fn is_short(plan: &Plan, products: usize) -> bool {
    let (schedule, needed) = (Schedule::new(plan), plan.needed_for(&plan.outputs));
    let called =
        |action: &Action| matches!(*action, Action::Compute(value) if !schedule.is_unrolled(value));
    plan.counts(&needed).multiplications <= products && !schedule.actions.iter().any(called)
}

pub fn print(plan: &Plan, name: &Ident) -> TokenStream {
    let schedule = &Schedule::new(plan);
    let (places, cells) = schedule.allocate(0, |value| schedule.window(value).limbs());
    let places = (!is_short(plan, MOST_PRODUCTS)).then_some(places);
    let mut printer = Printer { schedule, places, cells, constants: Vec::new() };
    let mut body = TokenStream::new();
    body.extend(schedule.actions.iter().map(|&action| printer.action(action)));

    let frame = printer.places.is_some().then(|| {
        let total = cells + 8 * printer.constants.len() / schedule.radix() as usize;
        let constants = Literal::byte_string(&printer.constants);
        quote! {
            let mut cells = [0; #total];
            let f = Frame::<L>::new(&mut cells, #constants);
        }
    });
    let limb = format_ident!("u{}", schedule.radix() as u32);
    let length = plan.recipe.function.inputs() * schedule.words();
    quote! {
        pub fn #name(input: &[u64], output: &mut [u64]) {
            use raw::portable::*;
            type L = #limb;
            let input = &input[..#length];
            #frame
            #body
        }
    }
}

fn literal(limb: u64) -> Literal {
    Literal::u64_unsuffixed(limb)
}

impl Printer<'_> {
    fn get(&self, limb: Limb) -> TokenStream {
        match limb {
            Limb::Of(value, position)
                if self.schedule.window(value).positions().contains(&position) =>
            {
                let index = (position - self.schedule.window(value).low) as usize;
                match &self.places {
                    Some(places) => {
                        let cell = places[value.0] + index;
                        quote!(f.get(#cell))
                    }
                    None => {
                        let variable = format_ident!("_v{}_{index}", value.0);
                        quote!(#variable)
                    }
                }
            }
            Limb::Of(..) => quote!(0),
            Limb::Known(limb) => {
                let limb = literal(limb);
                quote!(#limb)
            }
        }
    }

    fn set(&self, value: Value, position: i32, limb: TokenStream) -> TokenStream {
        let index = (position - self.schedule.window(value).low) as usize;
        match &self.places {
            Some(places) => {
                let cell = places[value.0] + index;
                quote!(f.set(#cell, #limb);)
            }
            None => {
                let variable = format_ident!("_v{}_{index}", value.0);
                quote!(let #variable: L = #limb;)
            }
        }
    }

    /// A run of cells as `raw::portable::Slot` packs it.
    fn pack(place: usize, window: Window) -> Literal {
        literal(
            place as u64 | u64::from(window.low as u16) << 16 | u64::from(window.high as u16) << 32,
        )
    }

    fn constant_slot(&mut self, limbs: &[u64], low: i32) -> Literal {
        let bytes = self.schedule.radix() as usize / 8;
        let place = self.cells + self.constants.len() / bytes;
        limbs.iter().for_each(|limb| self.constants.extend(&limb.to_le_bytes()[..bytes]));
        Self::pack(place, Window { low, high: low + limbs.len() as i32 })
    }

    fn operand(&mut self, operand: Operand) -> Literal {
        let Operand { value, window } = operand;
        let skipped = (window.low - self.schedule.window(value).low) as usize;
        match self.schedule.known(operand) {
            Some(limbs) => self.constant_slot(&limbs, window.low),
            None => Self::pack(
                self.places.as_ref().map_or(0, |places| places[value.0]) + skipped,
                window,
            ),
        }
    }

    fn slot(&mut self, value: Value) -> Literal {
        self.operand(Operand { value, window: self.schedule.window(value) })
    }

    fn action(&mut self, action: Action) -> TokenStream {
        let words = self.schedule.words();
        match action {
            Action::Compute(value) if self.schedule.is_unrolled(value) => self.unrolled(value),
            Action::Compute(value) => self.called(value),
            Action::StopIfSingle => quote!(if output.len() == #words { return; }),
            Action::Write(value, number) => {
                let start = number * words;
                let mut tokens = quote!(let out = &mut output[#start..#start + #words];);
                if self.places.is_some() {
                    let slot = self.slot(value);
                    return quote!(#tokens f.write(#slot, out););
                }
                let per_word = 64 / self.schedule.radix();
                for word in 0..words {
                    let first = (word as i32 + 1 - words as i32) * per_word;
                    let limbs = (first..first + per_word).map(|at| self.get(Limb::Of(value, at)));
                    tokens.extend(quote!(out[#word] = L::join(&[#(#limbs),*]);));
                }
                tokens
            }
        }
    }

    /// The bytes of the row that a digit selects.
    fn row(&self, table: Table, index: TokenStream) -> TokenStream {
        let (name, bytes) = (format_ident!("{}", table.name()), 8 * table.row_words());
        quote!(&raw::tables::#name.0.as_chunks::<#bytes>().0[#index])
    }

    fn unrolled(&self, value: Value) -> TokenStream {
        let schedule = self.schedule;
        let (window, words) = (schedule.window(value), schedule.words());
        let each = |limb: &dyn Fn(i32) -> TokenStream| -> TokenStream {
            window.positions().map(|position| self.set(value, position, limb(position))).collect()
        };
        match schedule.plan[value].op {
            Op::Input(number) => {
                let is_unit = schedule.plan.recipe.function.has_unit_integer_part(number);
                each(&|position| match usize::try_from(schedule.bit(position, words - 1)) {
                    Ok(_) if is_unit && position == 0 => quote!(1),
                    Ok(bit) => {
                        let (word, shift) = (number * words + bit / 64, bit % 64);
                        quote!((word(input, #word) >> #shift) as L)
                    }
                    Err(_) => quote!(0),
                })
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, masks) = schedule.masks(value);
                each(&|position| {
                    let mask = literal(masks[(position - window.low) as usize].1);
                    let limb = self.get(Limb::Of(source, position));
                    quote!(#limb & #mask)
                })
            }
            Op::Lookup { table, digit } => {
                let parts = schedule.index_shifts(digit, table.depth).map(|(position, shift)| {
                    let (limb, by) = (self.get(Limb::Of(digit, position)), shift.unsigned_abs());
                    if shift < 0 {
                        quote!((#limb >> #by) as usize)
                    } else {
                        quote!((#limb << #by) as usize)
                    }
                });
                let row = self.row(table, quote!(#(#parts)|*));
                let limbs = each(&|position| {
                    let byte = schedule.bit(position, table.words as usize) as usize / 8;
                    quote!(L::read(bytes, #byte))
                });
                quote!(let bytes = #row; #limbs)
            }
            Op::Sum { ref terms, bias, .. } => self.columns(value, terms, bias),
            Op::Divide { of, by } => {
                let (of, (shift, divisor, inverse)) =
                    (schedule.storage(of), divisor(by, schedule.radix()));
                let (divisor, inverse) = (literal(divisor), literal(inverse));
                let mut tokens =
                    quote!(let mut d = Division::<L>::new(#shift, #divisor, #inverse););
                for position in (window.low..schedule.window(of).high.max(window.high)).rev() {
                    let limb = self.get(Limb::Of(of, position));
                    let next = quote!(d.next(#limb));
                    tokens.extend(if position < window.high {
                        self.set(value, position, next)
                    } else {
                        quote!(#next;)
                    });
                }
                tokens
            }
            _ => unreachable!("constants and renamings are not scheduled"),
        }
    }

    fn columns(&self, value: Value, terms: &[Term], bias: i128) -> TokenStream {
        let window = self.schedule.window(value);
        let signed = bias < 0 || terms.iter().any(|term| term.negative);
        let mut tokens = quote!(let c = Column::<L>::ZERO;);
        for (parts, position) in
            self.schedule.columns(window, terms, bias).into_iter().zip(window.low..)
        {
            let mut chain = if position == window.low { quote!(c) } else { quote!(c.next()) };
            let narrow =
                parts.iter().take_while(|(part, _)| !matches!(part, Part::Product(..))).count();
            for number in 0..=parts.len() {
                if signed && number == narrow {
                    chain.extend(quote!(.extend_sign()));
                }
                let Some(&(part, negative)) = parts.get(number) else { break };
                let (kind, limbs) = match part {
                    Part::Addend(a) => ("limb", vec![a]),
                    Part::HighHalf(a, b) => ("high", vec![a, b]),
                    Part::Product(a, b) => ("product", vec![a, b]),
                };
                let method = format_ident!("{}_{kind}", if negative { "sub" } else { "add" });
                let limbs = limbs.into_iter().map(|limb| self.get(limb));
                chain.extend(quote!(.#method(#(#limbs),*)));
            }
            if self.places.is_some() && parts.len() > 8 {
                chain = quote!({
                    #[inline(never)]
                    fn column(f: Frame<L>, c: Column<L>) -> Column<L> { #chain }
                    column(f, c)
                });
            }
            tokens.extend([quote!(let c = #chain;), self.set(value, position, quote!(c.limb()))]);
        }
        tokens
    }

    fn called(&mut self, value: Value) -> TokenStream {
        let schedule = self.schedule;
        let (to, words) = (self.slot(value), schedule.words());
        match schedule.plan[value].op {
            Op::Input(number) => {
                let start = number * words;
                quote!(f.read(#to, &input[#start..#start + #words]);)
            }
            Op::Digit { .. } | Op::Remainder(_) => {
                let (source, bits) = elemfn_plan::plan::field(&schedule.plan.steps, value);
                let (source, start, end) =
                    (self.slot(schedule.storage(source)), bits.start, bits.end);
                quote!(f.mask(#to, #source, #start, #end);)
            }
            Op::Lookup { table, digit } => {
                let (name, digit) = (format_ident!("{}", table.name()), self.slot(digit));
                let (depth, fraction, words) = (table.depth, table.words, table.row_words());
                quote!(f.look_up(#to, #digit, #depth, &raw::tables::#name.0, #fraction, #words);)
            }
            Op::Sum { ref terms, bias, .. } => self.called_sum(value, terms, bias),
            Op::Divide { of, by } => {
                let (of, (shift, divisor, inverse)) =
                    (self.slot(schedule.storage(of)), divisor(by, schedule.radix()));
                let (divisor, inverse) = (literal(divisor), literal(inverse));
                quote!(f.divide(#to, #of, #shift, #divisor, #inverse);)
            }
            _ => unreachable!("constants and renamings are not scheduled"),
        }
    }

    /// Totals the subtracted terms, negates, and adds the others.
    fn called_sum(&mut self, value: Value, terms: &[Term], bias: i128) -> TokenStream {
        let (schedule, to) = (self.schedule, self.slot(value));
        let window = schedule.window(value);
        let (mut tokens, mut first) = (TokenStream::new(), true);
        for (terms, negative) in schedule.terms(terms).into_iter().zip([true, false]) {
            let mut operands: Vec<Vec<Literal>> = Vec::new();
            operands.extend(
                schedule
                    .bias(bias, negative, window)
                    .map(|limbs| vec![self.constant_slot(&limbs, window.low)]),
            );
            for (left, right) in terms {
                operands.push(
                    [Some(left), right]
                        .into_iter()
                        .flatten()
                        .map(|operand| self.operand(operand))
                        .collect(),
                );
            }
            for slots in &operands {
                tokens.extend(match (std::mem::take(&mut first), slots.len()) {
                    (true, 1) => quote!(f.start(#to, #(#slots),*);),
                    (true, _) => quote!(f.start_product(#to, #(#slots),*);),
                    (false, 1) => quote!(f.add(#to, #(#slots),*);),
                    (false, _) => quote!(f.add_product(#to, #(#slots),*);),
                });
            }
            if negative && !operands.is_empty() {
                tokens.extend(quote!(f.negate(#to);));
            }
        }
        tokens
    }
}
