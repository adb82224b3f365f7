//! The forms on `Binary128`, slices included.

use super::{MODES, Verdict};
use crate::Case;
use elemfn::Round;
use elemfn::ieee::{self, Binary128};
use std::cmp::Ordering;

const FORM: &str = "Binary128";

type Single = fn(&[Binary128], Round) -> (Binary128, Ordering);
type Slices = fn(&[Vec<Binary128>], &mut [Binary128], Round);

pub(super) fn check(operation: &str, batch: &[Case]) -> Verdict {
    let parse = |text: &str, mode| Binary128::parse_with_side(text, mode).expect("valid text");
    if operation == "parse" {
        let check = |case: &Case| case.compare_modes(FORM, |mode| parse(&case.arguments[0], mode));
        return batch.iter().try_for_each(check);
    }
    let arguments = |case: &Case| case.arguments.iter().map(|x| parse(x, Round::Zero).0).collect();
    let rows: Vec<Vec<_>> = batch.iter().map(arguments).collect();
    let (single, slices) = calls(operation).ok_or(format!("unknown operation {operation:?}"))?;
    for (case, x) in batch.iter().zip(&rows) {
        case.compare_modes(FORM, |mode| single(x, mode))?;
        if let Some(half) = ["sin", "cos"].iter().position(|name| *name == operation) {
            case.compare_modes("sin_cos", |mode| <[_; 2]>::from(x[0].sin_cos_round(mode))[half])?;
        }
    }

    let Some(slices) = slices else { return Ok(()) };
    let column = |index: usize| rows.iter().map(|x| x[index]).collect();
    let columns: Vec<_> = (0..rows[0].len()).map(column).collect();
    for (index, mode) in MODES.into_iter().enumerate() {
        let mut values = vec![Binary128::NAN; batch.len()];
        slices(&columns, &mut values, mode);
        batch
            .iter()
            .zip(values)
            .try_for_each(|(case, y)| case.compare_value("round_slice", index, y))?;
    }
    Ok(())
}

fn calls(operation: &str) -> Option<(Single, Option<Slices>)> {
    macro_rules! by_operation {
        ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($i:literal)?] $rest:tt;)*) => {
            match operation {
                $(stringify!($method) => return Some((
                    |x, mode| x[0].$round($(x[$i],)? mode),
                    Some(|x, y, mode| ieee::$type::round_slice(&x[0], $(&x[$i],)? y, mode)),
                )),)*
                _ => {}
            }
        };
    }
    with_functions!(by_operation);
    let single: Single = match operation {
        "powi" => |x, mode| x[0].powi_round(x[1].try_into().expect("an exponent"), mode),
        "add" => |x, mode| x[0].add_round(x[1], mode),
        "sub" => |x, mode| x[0].sub_round(x[1], mode),
        "mul" => |x, mode| x[0].mul_round(x[1], mode),
        "div" => |x, mode| x[0].div_round(x[1], mode),
        "rem" => |x, _| (x[0] % x[1], Ordering::Equal),
        "sqrt" => |x, mode| x[0].sqrt_round(mode),
        "mul_add" => |x, mode| x[0].mul_add_round(x[1], x[2], mode),
        "to_f64" => |x, mode| {
            let (value, side) = x[0].to_f64_round(mode);
            (value.into(), side)
        },
        _ => return None,
    };
    Some((single, None))
}
