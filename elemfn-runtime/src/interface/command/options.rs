//! The command line.

use super::job::{Job, Width};
use crate::catalogue::Function;
use crate::enclosure::reduce::KernelSet;
use crate::evaluator::{Evaluator, definitions};
use crate::interface::command::stream::Source;
use crate::interface::functions::unlisted::constant;
use crate::{Precision, Round};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{CommandFactory, Parser, ValueEnum, error::ErrorKind, value_parser};
use std::ffi::OsString;

const DEFAULT_DIGITS: u32 = 30;
/// The default under `--hex`.
const DEFAULT_BITS: u32 = 128;

/// What the command has beside the library's functions.
static CONVERT: Function = Function::new(
    &["convert"],
    "The number itself: only rounds.",
    1,
    Evaluator { results: &[definitions::IDENTITY], together: None, kernels: &KernelSet::EMPTY },
);

macro_rules! constants {
    ($($definition:ident [$($name:literal),+] $about:literal;)*) => {
        [$(Function::new(&[$($name),+], $about, 0, constant(&[definitions::constants::$definition]))),*]
    };
}

/// The library's constants, as functions of no argument.
static CONSTANTS: [Function; 8] = constants! {
    PI ["pi", "π"] "The constant π.";
    TAU ["tau"] "The constant 2π.";
    FRAC_1_PI ["frac_1_pi"] "The constant 1/π.";
    E ["e"] "The constant e.";
    LN_2 ["ln_2", "ln2"] "The constant log 2.";
    LN_10 ["ln_10", "ln10"] "The constant log 10.";
    LOG2_E ["log2_e", "log2e"] "The constant 1 / log 2.";
    LOG10_E ["log10_e", "log10e"] "The constant 1 / log 10.";
};

const EXAMPLES: &str = "\
Examples:
  elemfn sin 0.1 --digits 50              50 correct digits of sin(1/10)
  elemfn exp -1 --bits 53 --round up --hex
  elemfn log 2 --digits 40 --ball         an interval that holds log 2
  elemfn sqrt -4+0i                       complex, because the argument is
  elemfn pi --digits 1000
  elemfn atan --digits 100 < in > out     one result for each line

A line that fails is named on standard error and gives NaN. The other lines are still computed,
and the exit status is 1.";

/// Correctly rounded elementary functions, to as many as 315,652 digits.
#[derive(Parser)]
#[command(name = "elemfn", version, arg_required_else_help = true, after_help = EXAMPLES)]
pub struct Options {
    /// What to compute
    #[arg(value_parser = function_parser(), ignore_case = true)]
    function: &'static Function,

    /// Numbers such as 0.1, 0x1.8p3, 1/3 or 3+4i, each taken at its exact value, or balls such as
    /// '[1 +/- 1e-9]'. With none, each line of standard input is a case
    #[arg(value_name = "ARG")]
    arguments: Vec<OsString>,

    /// Round to D significant decimal digits [default: 30]
    #[arg(short, long, value_name = "D", conflicts_with = "bits")]
    #[arg(value_parser = value_parser!(u32).range(1..=i64::from(Width::MAX_DIGITS)))]
    #[arg(allow_negative_numbers = true)]
    digits: Option<u32>,

    /// Round to P bits, and write the shortest decimal that reads back [default with --hex: 128]
    #[arg(short, long, value_name = "P", value_parser = parse_precision)]
    #[arg(allow_negative_numbers = true)]
    bits: Option<Precision>,

    /// The direction of rounding
    #[arg(short, long, value_name = "MODE", default_value = "nearest", ignore_case = true)]
    round: Mode,

    /// Write the binary result exactly, as -0x1.8p+3
    #[arg(short = 'x', long)]
    hex: bool,

    /// Write an interval that holds the true value, as [MID +/- RADIUS]
    #[arg(long)]
    ball: bool,

    /// What stands between two arguments on a line, beside spaces and semicolons; such as a comma
    #[arg(long, value_name = "CHAR", value_parser = parse_separator)]
    separator: Option<char>,

    /// Skip the first line of standard input
    #[arg(long)]
    header: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mode {
    /// To the nearer neighbour; a tie goes to the even one
    Nearest,
    /// Towards zero
    Zero,
    /// Towards minus infinity
    Down,
    /// Towards plus infinity
    Up,
}

impl Options {
    /// Exits with a message if the command line is wrong, or asks for help.
    pub fn from_environment() -> Self {
        let mut after_counting_option = false;
        Self::parse_from(std::env::args_os().map(|word| {
            let counts = ["-d", "--digits", "-b", "--bits"].iter().any(|option| word == *option);
            if std::mem::replace(&mut after_counting_option, counts) { word } else { shield(word) }
        }))
    }

    /// What to do, and to which cases. Exits with a message if the arguments do not make cases.
    pub fn into_work(self) -> (Job, Source) {
        let Self { function, arguments, digits, bits, round, hex, ball, separator, header } = self;
        let width = match (bits, hex) {
            (Some(precision), _) => Width::Bits(precision),
            (None, false) => Width::Digits(digits.unwrap_or(DEFAULT_DIGITS)),
            (None, true) => {
                // One more bit keeps any two numbers of that many digits apart.
                let bits = digits.map_or(DEFAULT_BITS, |digits| Width::Digits(digits).bits() + 1);
                Width::Bits(Precision::bits(bits).expect("the most digits fit the most bits"))
            }
        };
        let mode = match round {
            Mode::Nearest => Round::Nearest,
            Mode::Zero => Round::Zero,
            Mode::Down => Round::Down,
            Mode::Up => Round::Up,
        };
        let (name, arity) = (function.name(), function.arity());
        if !arguments.len().is_multiple_of(arity) {
            let message = match arity {
                0 => format!("{name} is a constant, and takes no argument"),
                _ => format!("{name} takes {arity} numbers for each result"),
            };
            Self::command().error(ErrorKind::WrongNumberOfValues, message).exit();
        }
        let join = |case: &[OsString]| case.join(" ".as_ref()).into_encoded_bytes();
        let source = match arguments.len() {
            _ if arity == 0 => Source::Arguments(vec![Vec::new()]),
            0 => Source::StandardInput,
            _ => Source::Arguments(arguments.chunks(arity).map(join).collect()),
        };
        (Job { function, width, mode, hex, ball, separator, has_header: header }, source)
    }
}

/// Puts a space before a negative number, which clap would take for options in forms such as
/// `-inf` and `-0x1p3`. Spaces around a number are dropped later.
fn shield(word: OsString) -> OsString {
    match word.as_encoded_bytes() {
        [
            b'-',
            b'0'..=b'9' | b'.' | b',' | b'i' | b'I' | b'j' | b'J' | b'[' | b'n' | b'N' | 0x80..,
            ..,
        ] => [OsString::new(), word].join(" ".as_ref()),
        _ => word,
    }
}

fn function_parser() -> impl TypedValueParser<Value = &'static Function> {
    let all = || Function::all().iter().chain([&CONVERT]).chain(&CONSTANTS);
    let value = |f: &Function| {
        PossibleValue::new(f.name()).aliases(f.aliases()).help(f.summary().replace('`', ""))
    };
    PossibleValuesParser::new(all().map(value)).map(move |name| {
        all().find(|f| value(f).matches(&name, true)).expect("clap checked the name")
    })
}

fn parse_separator(text: &str) -> Result<char, String> {
    let is_free = |it: &char| !it.is_alphanumeric() && !"+-−._/\"()[]".contains(*it);
    let separator = if text == "\\t" { Some('\t') } else { text.parse().ok().filter(is_free) };
    separator
        .ok_or_else(|| "the separator must be one character that is no part of a number".into())
}

fn parse_precision(text: &str) -> Result<Precision, String> {
    let precision = text.parse().ok().and_then(|bits| Precision::bits(bits).ok());
    let (min, max) = (Precision::MIN.get(), Precision::MAX.get());
    precision.ok_or_else(|| format!("the precision must be a whole number from {min} to {max}"))
}
