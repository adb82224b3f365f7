//! The short kernels, which are printed as straight Rust over a few operations on limbs.

use super::{Code, Machine, Outcome, Pointer, Region, Word, divisor};
use crate::algebra::Site;
use crate::source::pattern::{expect, gaps, integer, parse};
use elemfn_plan::Plan;
use quote::ToTokens;
use rustc_hash::FxHashMap;
use syn::{BinOp, Expr, Stmt};

/// The body of a kernel.
pub struct Statements(pub Vec<Stmt>);

/// What a variable holds.
#[derive(Clone, Copy)]
enum Variable {
    /// An integer, and the bits of its type. The compiler gives a literal the type that it meets.
    Integer(Word, u32),
    Column([Word; 3]),
    /// The divisor, and the remainder.
    Division(u64, Word),
    /// Its start, and its length in bytes.
    Slice(Pointer, usize),
}

struct Scope<'a> {
    machine: &'a mut Machine,
    /// The bits in a limb.
    radix: u32,
    variables: FxHashMap<String, Variable>,
}

const UNKNOWN: &str = "the checker does not know it";

impl Code for Statements {
    fn run(&self, plan: &Plan, machine: &mut Machine) -> Outcome<()> {
        let radix = plan.recipe.backend.radix();
        let whole =
            |region| Variable::Slice(Pointer::to(region), 8 * machine.memory.words(region).len());
        let variables = [
            ("first", whole(Region::First)),
            ("second", whole(Region::Second)),
            ("output", whole(Region::Output)),
            ("Column :: ZERO", Variable::Column([Word::ZERO; 3])),
        ];
        let variables = variables.into_iter().map(|(name, value)| (name.into(), value)).collect();
        let mut scope = Scope { machine, radix, variables };
        let [] = expect(self.0.first(), &format!("use raw::portable::limbs{radix}::*;"))?;
        for (statement, number) in self.0.iter().zip(0..).skip(1) {
            scope.machine.visit((0, number));
            match statement {
                Stmt::Expr(Expr::If(_), _) => {
                    let [words] = expect(statement, "if output.len() == ? { return; }")?;
                    let bytes = 8 * integer(words)?;
                    if matches!(scope.variables["output"], Variable::Slice(_, own) if own == bytes)
                    {
                        break;
                    }
                }
                _ => scope.run(statement)?,
            }
        }
        Ok(())
    }

    fn lengths(&self) -> Vec<usize> {
        vec![self.0.len()]
    }

    fn line(&self, (_, line): Site) -> (&str, String) {
        ("the kernel", self.0[line as usize].to_token_stream().to_string())
    }

    fn set_line(&mut self, (_, line): Site, text: &str) -> Outcome<()> {
        self.0[line as usize] = syn::parse_str(text).map_err(|cause| cause.to_string())?;
        Ok(())
    }

    fn constants(&mut self) -> &mut [u64] {
        &mut []
    }
}

impl Scope<'_> {
    fn run(&mut self, statement: &Stmt) -> Outcome<()> {
        if let Some([name, limb]) = gaps(statement, "let ?: Limb = ~") {
            let (name, limb) = (name.to_string(), self.limb(&before_semicolon(limb)?)?);
            let place = name.strip_prefix("_v").and_then(|place| place.split_once('_'));
            if let Some((Ok(step), Ok(index))) = place.map(|(a, b)| (a.parse(), b.parse())) {
                self.machine.claim(step, index, limb);
            }
            self.variables.insert(name, Variable::Integer(limb, self.radix));
        } else if let Some([name, value]) =
            gaps(statement, "let ? = ~").or(gaps(statement, "let mut ? = ~"))
        {
            let values = match before_semicolon(value)? {
                Expr::Tuple(tuple) => Vec::from_iter(tuple.elems),
                value => vec![value],
            };
            let names = gaps::<2>(&name, "(?, ?)").map_or(vec![name], Vec::from);
            if names.len() != values.len()
                || names.iter().any(|name| parse::<syn::Ident>(name.clone()).is_err())
            {
                return Err(UNKNOWN.into());
            }
            let values: Outcome<Vec<_>> = values.iter().map(|value| self.evaluate(value)).collect();
            self.variables.extend(names.iter().map(ToString::to_string).zip(values?));
        } else if let Some([slice, index, word]) = gaps(statement, "?[?] = ~") {
            let at = self.element(&parse(slice)?, 8 * integer(index)?, 8)?;
            let (word, _) = self.integer(&before_semicolon(word)?)?;
            self.machine.store(at, word)?;
        } else {
            self.evaluate(&before_semicolon(statement.to_token_stream())?)?;
        }
        Ok(())
    }

    fn integer(&mut self, expression: &Expr) -> Outcome<(Word, u32)> {
        match self.evaluate(expression)? {
            Variable::Integer(word, bits) => Ok((word, bits)),
            _ => Err("it needs an integer".into()),
        }
    }

    fn limb(&mut self, expression: &Expr) -> Outcome<Word> {
        let (word, _) = self.integer(expression)?;
        self.machine.low(word, self.radix)
    }

    fn known(&mut self, expression: &Expr) -> Outcome<u64> {
        let (word, _) = self.integer(expression)?;
        self.machine.known(word)
    }

    /// Where some bytes of a slice are. Outside it, the kernel would panic.
    fn element(&mut self, slice: &Expr, offset: usize, bytes: usize) -> Outcome<Pointer> {
        match self.evaluate(slice)? {
            Variable::Slice(start, length) if offset + bytes <= length => {
                Ok(start.plus(offset as i32))
            }
            _ => Err("it is outside its slice".into()),
        }
    }

    fn evaluate(&mut self, expression: &Expr) -> Outcome<Variable> {
        Ok(match expression {
            Expr::Paren(inner) => self.evaluate(&inner.expr)?,
            Expr::Lit(_) => {
                let value = integer(expression.to_token_stream())?;
                Variable::Integer(self.machine.constant(value as i128), 64)
            }
            Expr::Path(path) => {
                let name = path.to_token_stream().to_string();
                *self.variables.get(&name).ok_or_else(|| format!("{name} is not defined"))?
            }
            Expr::Cast(cast) if gaps::<0>(&cast.ty, "Limb").is_some() => {
                Variable::Integer(self.limb(&cast.expr)?, self.radix)
            }
            Expr::Binary(binary) => {
                let ((a, own), (b, other)) =
                    (self.integer(&binary.left)?, self.integer(&binary.right)?);
                let is_shifted = !matches!(*binary.left, Expr::Lit(_));
                let count = self
                    .machine
                    .known_if_constant(b)
                    .filter(|&count| is_shifted && count < own.into());
                let (word, bits) = match (&binary.op, count) {
                    (BinOp::BitAnd(_), _) => (self.machine.and(a, b)?, own.min(other)),
                    (BinOp::Shl(_), Some(count)) => (self.machine.shift(a, count as i32)?, own),
                    (BinOp::Shr(_), Some(count)) => (self.machine.shift(a, -(count as i32))?, own),
                    _ => return Err(UNKNOWN.into()),
                };
                Variable::Integer(self.machine.low(word, bits)?, bits)
            }
            Expr::Reference(reference) => self.slice(&reference.expr)?,
            Expr::Call(call) => {
                self.call(&call.func.to_token_stream().to_string(), &Vec::from_iter(&call.args))?
            }
            Expr::MethodCall(call) => {
                let limbs: Outcome<Vec<_>> = call.args.iter().map(|limb| self.limb(limb)).collect();
                match (
                    self.evaluate(&call.receiver)?,
                    call.method.to_string().as_str(),
                    &limbs?[..],
                ) {
                    (Variable::Column([low, ..]), "limb", []) => {
                        Variable::Integer(self.machine.low(low, self.radix)?, self.radix)
                    }
                    (Variable::Column(limbs), name, operands) => {
                        Variable::Column(self.machine.column(self.radix, limbs, name, operands)?)
                    }
                    (Variable::Division(by, mut rest), "next", &[limb])
                        if matches!(*call.receiver, Expr::Path(_)) =>
                    {
                        let limb = self.machine.divide_limb(&mut rest, limb, self.radix, by)?;
                        let name = call.receiver.to_token_stream().to_string();
                        self.variables.insert(name, Variable::Division(by, rest));
                        Variable::Integer(limb, self.radix)
                    }
                    _ => return Err(UNKNOWN.into()),
                }
            }
            _ => return Err(UNKNOWN.into()),
        })
    }

    /// The number of a row. It must be below the number of rows, so the width of `usize` changes nothing.
    fn index(&mut self, expression: &Expr) -> Outcome<Word> {
        match expression {
            Expr::Binary(binary) if matches!(binary.op, BinOp::BitOr(_)) => {
                let (a, b) = (self.index(&binary.left)?, self.index(&binary.right)?);
                self.machine.or(a, b)
            }
            Expr::Cast(cast) if gaps::<0>(&cast.ty, "usize").is_some() => {
                Ok(self.integer(&cast.expr)?.0)
            }
            _ => Err(UNKNOWN.into()),
        }
    }

    /// Some words of an argument, or the bytes of a row.
    fn slice(&mut self, place: &Expr) -> Outcome<Variable> {
        if let Some([name, bytes, row]) = gaps(place, "raw::tables::?.0.as_chunks::<?>().0[~]") {
            let (start, bytes) = (self.machine.table(&name.to_string())?, integer(bytes)?);
            let (row, length) = (self.index(&parse(row)?)?, self.machine.constant(bytes as i128));
            let [offset, _] = self.machine.multiply(row, length, 64)?;
            return Ok(Variable::Slice(self.machine.moved(start, false, offset)?, bytes));
        }
        let (slice, start, end) = match gaps(place, "?[..?]") {
            Some([slice, end]) => (slice, 0, end),
            None => expect(place, "?[?..?]")
                .and_then(|[it, start, end]| Ok((it, integer(start)?, end)))?,
        };
        let bytes = 8 * integer(end)?.checked_sub(start).ok_or("a range is reversed")?;
        Ok(Variable::Slice(self.element(&parse(slice)?, 8 * start, bytes)?, bytes))
    }

    fn call(&mut self, function: &str, arguments: &[&Expr]) -> Outcome<Variable> {
        Ok(match (function, arguments) {
            ("word" | "read", [slice, index]) => {
                let (unit, bits) = if function == "word" { (8, 64) } else { (1, self.radix) };
                let offset = unit * self.known(index)? as usize;
                let at = self.element(slice, offset, bits as usize / 8)?;
                Variable::Integer(self.machine.load_bytes(at, u8::MAX >> (8 - bits / 8))?, bits)
            }
            ("join", [limbs]) => {
                let [limbs] = expect(limbs, "& ?")?;
                let (limbs, mut word) = (parse::<syn::ExprArray>(limbs)?.elems, Word::ZERO);
                if limbs.len() != (64 / self.radix) as usize {
                    return Err("the limbs do not make a word".into());
                }
                for (limb, place) in limbs.iter().zip([0, 32]) {
                    let limb = self.limb(limb)?;
                    let placed = self.machine.shift(limb, place)?;
                    word = self.machine.or(word, placed)?;
                }
                Variable::Integer(word, 64)
            }
            ("Division :: new", [shift, shifted, inverse]) => {
                let arguments = [self.known(shift)?, self.known(shifted)?, self.known(inverse)?];
                Variable::Division(divisor(arguments, self.radix)?, Word::ZERO)
            }
            _ => return Err(UNKNOWN.into()),
        })
    }
}

fn before_semicolon(code: proc_macro2::TokenStream) -> Outcome<Expr> {
    match parse(code)? {
        Stmt::Expr(expression, Some(_)) => Ok(expression),
        _ => Err(UNKNOWN.into()),
    }
}

impl Machine {
    /// What a method of `Column` makes of its three limbs.
    pub fn column(
        &mut self,
        radix: u32,
        limbs: [Word; 3],
        name: &str,
        operands: &[Word],
    ) -> Outcome<[Word; 3]> {
        let [low, middle, top] = limbs;
        let addends = match (name, operands) {
            ("next", []) => return Ok([middle, top, Word::ZERO]),
            ("extend_sign", []) => {
                return Ok([low, middle, self.shift_signed(middle, radix, radix - 1)?]);
            }
            ("add_limb" | "sub_limb", &[limb]) => vec![limb, Word::ZERO],
            ("add_high" | "sub_high", &[a, b]) => vec![self.multiply(a, b, radix)?[1], Word::ZERO],
            ("add_product" | "sub_product", &[a, b]) => {
                [&self.multiply(a, b, radix)?[..], &[Word::ZERO]].concat()
            }
            _ => return Err(UNKNOWN.into()),
        };
        let (mut limbs, mut carry) = (limbs, Word::ZERO);
        for (limb, addend) in limbs.iter_mut().zip(addends) {
            [*limb, carry] =
                self.carrying(radix, name.starts_with("sub"), [*limb, addend, carry])?;
        }
        Ok(limbs)
    }
}
