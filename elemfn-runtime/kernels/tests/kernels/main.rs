//! The tests of the kernels, in one program.
#![allow(unsafe_code)]

mod plans;
#[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
mod x86_64;

use elemfn_kernels::{BackEnd, Kernel, Shape};
use std::io::{Write, stderr};
use std::sync::Mutex;

/// Held by a test that changes the back end in use, or depends on it.
static SELECTION: Mutex<()> = Mutex::new(());

/// Says which back ends a test must skip. It goes round the harness, which would hide `eprintln!`.
fn report_skipped(what: &str) {
    for back_end in BackEnd::all().filter(|back_end| !back_end.is_supported()) {
        let line = format!("skipped: {what} `{back_end}`, which this processor lacks\n");
        stderr().write_all(line.as_bytes()).unwrap();
    }
}

#[test]
fn back_ends_are_found_by_name_and_only_supported_ones_are_selected() {
    let _turn = SELECTION.lock().unwrap();
    assert!(BackEnd::all().next().is_some_and(BackEnd::is_supported));
    assert_eq!(BackEnd::named("none"), None);
    assert_eq!(BackEnd::in_use(), BackEnd::best());
    for back_end in BackEnd::all() {
        assert_eq!(BackEnd::named(back_end.name()), Some(back_end));
        assert_eq!(back_end.select(), back_end.is_supported());
        assert_eq!(BackEnd::in_use() == back_end, back_end.is_supported());
    }
    assert_eq!(BackEnd::in_use(), BackEnd::best());
}

#[test]
fn the_safe_call_refuses_what_would_read_outside_a_table() {
    let refused = |shape: Shape, input: &[u64], words: usize| {
        std::panic::catch_unwind(|| Kernel::new(shape, 1).run(input, &mut vec![0; words])).is_err()
    };
    assert!(!refused(Shape::SinCos, &[!0, (147 << 56) - 1, 1], 6));
    assert!(refused(Shape::SinCos, &[0, 147 << 56, 1], 3));
    assert!(refused(Shape::Atan, &[0, 0, 0, 0, 0, 2], 3));
    assert!(refused(Shape::Exp, &[0, 0], 3));
    assert!(refused(Shape::Exp, &[0, 0, 0], 6));
}
