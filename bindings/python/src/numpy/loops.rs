//! An operation, run over the strided operands of one call from NumPy.

use super::callback::{Raised, poll_signals};
use super::memory::{CHUNK, Item, Strided, chunks};
use super::operations::{self, Body, Contraction, Operation, Reduction};
use elemfn::borrowed::Place;
use elemfn::packed::{Array, SliceMut};

/// What NumPy passes to a loop.
pub struct Call<'a> {
    /// The inputs, and then those outputs that are numbers.
    pub operands: &'a [Strided],
    /// The first output's address and stride.
    pub booleans: (*mut u8, isize),
    /// The count of items, and then the lengths of any core axes.
    pub lengths: *const isize,
    /// The strides along the core axes of each operand.
    pub core_strides: *const isize,
}

/// # Safety
///
/// The call is one that NumPy made to a loop of this operation.
pub unsafe fn run(operation: &Operation, call: Call) -> Result<(), Raised> {
    let (inputs, outputs) = call.operands.split_at(operation.inputs);
    // SAFETY: each operand has that many items, with their core axes, and the outputs may be written.
    // Inputs are borrowed only while no output that may overlap them is written.
    unsafe {
        let count = *call.lengths as usize;
        match &operation.body {
            _ if count == 0 => {}
            Body::Map(_) if is_running_sum(operation, inputs, outputs) => {
                let [total, terms] = [inputs[0], inputs[1]];
                let item =
                    |index: usize| if index == count { total.item(0) } else { terms.item(index) };
                write(outputs[0], 0, |place, part| {
                    operations::sum(place, part, count + 1, item, operation.mode)
                });
            }
            Body::Map(fill) => {
                // In a reduction or an accumulation, each result is an argument of the next.
                let is_chained = outputs
                    .iter()
                    .any(|output| inputs.iter().any(|&input| output.feeds(input, count)));
                let length = if is_chained { 1 } else { CHUNK.min(count) };
                // A lone output that is packed and apart from the inputs needs no copy.
                let is_direct = matches!(outputs, [output] if output.is_packed(count)
                    && !inputs.iter().any(|&input| output.meets(input, count)));
                let copied = if is_direct { &[] } else { outputs };
                let mut rooms: Vec<_> =
                    copied.iter().map(|output| output.format.zeros(length)).collect();
                let (mut loaded, mut since_poll) = (Vec::with_capacity(inputs.len()), CHUNK);
                for range in chunks(count, length) {
                    if since_poll >= CHUNK {
                        poll_signals()?;
                        since_poll = 0;
                    }
                    since_poll += length;
                    loaded.extend(inputs.iter().map(|input| input.load(range.clone())));
                    let arguments: Vec<_> = loaded.iter().map(Array::as_slice).collect();
                    let entries = range.len() * outputs[0].format.kind.parts();
                    let mut results: Vec<SliceMut> =
                        rooms.iter_mut().map(|room| room.slice_mut(0..entries)).collect();
                    results.extend(is_direct.then(|| outputs[0].borrow_mut(range.clone())));
                    fill(&arguments, &mut results);
                    loaded.clear();
                    copied.iter().zip(results).for_each(|(output, results)| {
                        output.store(range.start, results.as_slice())
                    });
                }
            }
            Body::Test(test) => {
                let (start, stride) = call.booleans;
                for index in 0..count {
                    let holds = test(inputs[0].item(index), inputs[inputs.len() - 1].item(index));
                    start.offset(index as isize * stride).write(holds.into());
                }
            }
            Body::Contraction(Contraction::Sum) => {
                for index in 0..count {
                    let (terms, length) =
                        (inputs[0].turn(index, *call.core_strides), *call.lengths.add(1) as usize);
                    let item = |term: usize| terms.item(term);
                    write(outputs[0], index, |place, part| {
                        operations::sum(place, part, length, item, operation.mode)
                    });
                }
            }
            &Body::Contraction(Contraction::Product { rows, columns, conjugates }) => {
                // The axes are (rows, terms), (terms, columns) -> (rows, columns), less those that are absent.
                let take = |next: &mut *const isize, is_present: bool, otherwise: isize| {
                    if is_present { *std::mem::replace(next, next.add(1)) } else { otherwise }
                };
                let (mut lengths, mut strides) = (call.lengths.add(1), call.core_strides);
                let [height, terms, width] =
                    [rows, true, columns].map(|has| take(&mut lengths, has, 1) as usize);
                let [a_row, a_term, b_term, b_column, c_row, c_column] =
                    [rows, true, true, columns, rows, columns]
                        .map(|has| take(&mut strides, has, 0));
                for (index, row) in
                    (0..count).flat_map(|index| (0..height).map(move |row| (index, row)))
                {
                    let a = inputs[0].turn(index, a_row).turn(row, a_term);
                    let c = outputs[0].turn(index, c_row).turn(row, c_column);
                    for column in 0..width {
                        poll_signals()?;
                        let b = inputs[1].turn(index, b_column).turn(column, b_term);
                        let pair = |term: usize| -> [Item; 2] {
                            let [re, im] = a.item(term);
                            [[re, if conjugates { -im } else { im }], b.item(term)]
                        };
                        write(c, column, |place, part| {
                            operations::dot(
                                place,
                                (c.format.kind, part),
                                terms,
                                pair,
                                operation.mode,
                            );
                        });
                    }
                }
            }
        }
    }
    Ok(())
}

/// Whether the call adds all of its second input to one item.
fn is_running_sum(operation: &Operation, inputs: &[Strided], outputs: &[Strided]) -> bool {
    operation.reduction == Some(Reduction::Sum)
        && inputs[0].is_fixed()
        && outputs[0].is_fixed()
        && inputs[0].address(0) == outputs[0].address(0)
}

/// Writes one item, once `assign` has given each of its parts.
///
/// # Safety
///
/// As for [`Strided::store`].
unsafe fn write(output: Strided, index: usize, assign: impl Fn(&mut Place, usize)) {
    let mut entries = output.format.zeros(1);
    (0..entries.len()).for_each(|part| entries.write(part, |place| assign(place, part)));
    // SAFETY: the caller's conditions are the same.
    unsafe { output.store(index, entries.as_slice()) }
}
