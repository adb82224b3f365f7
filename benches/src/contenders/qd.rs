//! QD, which has fixed precisions and promises no accuracy.
#![allow(unsafe_code)]

use rug::Float;

use crate::case::Case;
use crate::job::{self, Job};

/// Room for a number of either type.
#[derive(Default)]
#[repr(C, align(16))]
struct Slot([u8; 32]);

/// A number as a sum of doubles.
type Expansion = [f64; 4];

/// One number type. All bytes are a valid number, so every call is safe.
#[repr(C)]
struct Library {
    load: extern "C" fn(&Expansion, &mut Slot),
    store: extern "C" fn(&Slot, &mut Expansion),
    /// In the order of [`crate::workload::BASIC`].
    functions: [extern "C" fn(&Slot, &mut Slot); 5],
}

// SAFETY: qd.cpp defines these as constants, with the layout of `Library`.
unsafe extern "C" {
    safe static DOUBLE_DOUBLE: Library;
    safe static QUAD_DOUBLE: Library;
}

/// As in the paper, the 106 bits of a double-double also stand beside 113.
pub fn prepare(case: &Case) -> Option<Box<dyn Job>> {
    match case.bits {
        106 | 113 => calls(case, &DOUBLE_DOUBLE),
        212 => calls(case, &QUAD_DOUBLE),
        _ => None,
    }
}

fn calls(case: &Case, library: &'static Library) -> Option<Box<dyn Job>> {
    let function = case.function.among_basic(library.functions)?;
    let inputs = case.convert(|x| {
        let mut rest = x.clone();
        let expansion = std::array::from_fn(|_| {
            let part = rest.to_f64();
            rest -= part;
            part
        });
        let mut slot = Slot::default();
        (library.load)(&expansion, &mut slot);
        slot
    });
    let read = |(slot, library): &(Slot, &Library)| {
        let mut expansion = Expansion::default();
        (library.store)(slot, &mut expansion);
        expansion.iter().fold(Float::new(256), |sum, part| sum + part)
    };
    Some(job::calls(inputs, (Slot::default(), library), move |[x], y| function(x, &mut y.0), read))
}
