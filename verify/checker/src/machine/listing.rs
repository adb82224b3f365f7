//! Assembly as a list of lines, with its repetitions written out as the assembler does.

use super::Outcome;

/// A line that a processor has parsed.
#[derive(Clone)]
pub struct Line<Operand> {
    pub text: String,
    pub statement: Statement<Operand>,
}

#[derive(Clone)]
pub enum Statement<Operand> {
    Label(u8),
    /// A comment such as `/* v3: PLACE */`, which claims that the limbs of step 3 lie from there on,
    /// or `/* v3.1: PLACE */` for limb 1 alone.
    Claim {
        step: usize,
        limb: Option<usize>,
        place: Operand,
    },
    /// A mnemonic, and its operands.
    Instruction(String, Vec<Operand>),
}

/// The syntax of a processor's operands.
pub trait Syntax: Sized + Clone + Send + Sync {
    /// What ends a line.
    const SEPARATOR: char;

    fn parse(text: &str) -> Option<Self>;
}

impl<Operand: Syntax> Line<Operand> {
    pub fn parse(text: String) -> Outcome<Self> {
        match Statement::parse(&text) {
            Some(statement) => Ok(Self { text, statement }),
            None => Err(format!("the checker cannot read `{text}`")),
        }
    }
}

impl<Operand: Syntax> Statement<Operand> {
    fn parse(text: &str) -> Option<Self> {
        if let Some(comment) = text.strip_prefix("/* v") {
            let (name, place) = comment.strip_suffix(" */")?.split_once(": ")?;
            let (step, limb) = match name.split_once('.') {
                Some((step, limb)) => (step, Some(limb.parse().ok()?)),
                None => (name, None),
            };
            return Some(Self::Claim {
                step: step.parse().ok()?,
                limb,
                place: Operand::parse(place)?,
            });
        }
        if let Some(label) = text.strip_suffix(':') {
            return Some(Self::Label(label.parse().ok()?));
        }
        // A prefix counts as part of the mnemonic.
        let start = if text.starts_with("notrack ") { "notrack ".len() } else { 0 };
        let Some(end) = text[start..].find(' ') else {
            return Some(Self::Instruction(text.into(), Vec::new()));
        };
        let (name, operands) = text.split_at(start + end);
        let mut is_inside = false;
        let separates = |letter: char| {
            is_inside = letter == '[' || is_inside && letter != ']';
            letter == ',' && !is_inside
        };
        let operands = operands.split(separates).map(|operand| Operand::parse(operand.trim()));
        Some(Self::Instruction(name.into(), operands.collect::<Option<_>>()?))
    }
}

/// Parses a kernel or a routine.
pub fn parse<Operand: Syntax>(text: &str) -> Outcome<Vec<Line<Operand>>> {
    let (mut given, mut lines) = (text.split_terminator(Operand::SEPARATOR), Vec::new());
    while let Some(line) = given.next() {
        let (name, arguments) = if let Some(count) = line.strip_prefix(".rept ") {
            ("+", (0..count.parse().map_err(|_| line)?).map(|it: u16| it.to_string()).collect())
        } else if let Some((name, list)) =
            line.strip_prefix(".irp ").and_then(|it| it.split_once(','))
        {
            (name, Vec::from_iter(list.split(',').map(|argument| argument.trim().to_string())))
        } else {
            lines.push(Line::parse(line.into())?);
            continue;
        };
        let body = Vec::from_iter(given.by_ref().take_while(|&line| line != ".endr"));
        for (copy, argument) in arguments.iter().enumerate() {
            for line in &body {
                let line = line.replace(&format!(r"\{name}"), argument);
                lines.push(Line::parse(line.replace(r"\+", &copy.to_string()))?);
            }
        }
    }
    Ok(lines)
}

/// A decimal or hexadecimal number of either sign. To an assembler, a leading zero would mean octal.
pub fn integer(text: &str) -> Option<i128> {
    match text.as_bytes() {
        [b'-', ..] => integer(&text[1..]).map(|size| -size),
        [b'0', b'x', ..] => u64::from_str_radix(&text[2..], 16).ok().map(Into::into),
        [b'0'] | [b'1'..=b'9', ..] => text.parse::<u64>().ok().map(Into::into),
        _ => None,
    }
}

/// The number of the routine that an operand such as `{3}` names.
pub fn routine(text: &str) -> Option<usize> {
    text.strip_prefix('{')?.strip_suffix('}')?.parse().ok()
}

/// A reference to a local label, such as `2b`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Label {
    pub number: u8,
    pub is_ahead: bool,
}

impl Label {
    pub fn parse(text: &str) -> Option<Self> {
        let &[digit @ b'2'..=b'9', direction @ (b'f' | b'b')] = text.as_bytes() else {
            return None;
        };
        Some(Self { number: digit - b'0', is_ahead: direction == b'f' })
    }
}
