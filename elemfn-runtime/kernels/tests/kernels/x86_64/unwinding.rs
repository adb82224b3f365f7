//! Stops after every instruction of some kernels, as a profiler might, and unwinds the stack.

use elemfn_kernels::raw::{self, Printed};
use elemfn_kernels::{Shape, TunedRows};
use std::arch::{asm, naked_asm};
use std::cell::Cell;
use std::ffi::{c_int, c_void};

const SIGTRAP: c_int = 5;
/// The flag that raises that signal after each instruction of its thread.
const TRAP_FLAG: u32 = 1 << 8;

type Visitor = extern "C" fn(frame: *mut c_void, found: &mut bool) -> c_int;

unsafe extern "C" {
    fn signal(number: c_int, handler: extern "C" fn(c_int)) -> usize;
    fn _Unwind_Backtrace(visitor: Visitor, found: &mut bool) -> c_int;
    fn _Unwind_GetRegionStart(frame: *mut c_void) -> usize;
}

#[derive(Clone, Copy, Debug, Default)]
struct Stacks {
    whole: usize,
    broken: usize,
}

thread_local! {
    /// The stacks so far, while they are being counted.
    static STACKS: Cell<Option<Stacks>> = const { Cell::new(None) };
}

extern "C" fn visit(frame: *mut c_void, found: &mut bool) -> c_int {
    // SAFETY: the unwinder has passed this frame.
    *found = unsafe { _Unwind_GetRegionStart(frame) } == step_through as *const () as usize;
    c_int::from(*found)
}

extern "C" fn on_trap(_: c_int) {
    let Some(Stacks { whole, broken }) = STACKS.get() else { return };
    let mut found = false;
    // SAFETY: the code that was stopped holds no lock, and `visit` takes this flag.
    unsafe { _Unwind_Backtrace(visit, &mut found) };
    STACKS.set(Some(Stacks {
        whole: whole + usize::from(found),
        broken: broken + usize::from(!found),
    }));
}

/// Counts the stacks within `work`. A whole one leads back to this function.
#[inline(never)]
fn step_through(work: &mut dyn FnMut()) -> Stacks {
    // SAFETY: the handler touches only this thread's counts. The blocks restore the stack, and
    // change only the trap flag.
    unsafe {
        signal(SIGTRAP, on_trap);
        asm!("pushfq", "or qword ptr [rsp], {}", "popfq", const TRAP_FLAG);
        STACKS.set(Some(Stacks::default()));
        std::hint::black_box(work)();
        let stacks = STACKS.take();
        asm!("pushfq", "and qword ptr [rsp], ~{}", "popfq", const TRAP_FLAG);
        stacks.unwrap()
    }
}

#[test]
fn a_routine_without_unwind_information_is_noticed() {
    #[unsafe(naked)]
    extern "sysv64" fn bare() {
        naked_asm!("nop", "nop", "ret")
    }
    assert_eq!(step_through(&mut || bare()).broken, 3);
}

#[test]
fn kernels_unwind_at_every_instruction() {
    crate::report_skipped("unwinding the kernels of");
    // Between them, these are compiled, unrolled in assembly, and made of calls on each back end.
    let chosen = |kernel: &Printed| {
        kernel.back_end != raw::PORTABLE
            && kernel.back_end.is_supported()
            && matches!(
                (kernel.shape, kernel.size),
                (_, 1) | (Shape::Atan, 11) | (Shape::Log | Shape::Root, 16)
            )
    };
    for kernel in raw::shipped().filter(chosen) {
        let words = (kernel.size + 2) * kernel.lanes;
        let length = kernel.shape.input_words(kernel.size) * kernel.lanes;
        let word = if length < words { u64::MAX } else { u64::from(kernel.shape == Shape::Atan) };
        let input = vec![word; length * kernel.shape.inputs()];
        let mut output = vec![0; words * kernel.shape.outputs()];
        // SAFETY: the processor runs it, the lengths are its own, and the input is in the domain.
        let stacks = step_through(&mut || unsafe { kernel.call(&input, &mut output) });
        assert!(stacks.broken == 0 && stacks.whole > 30, "{}: {stacks:?}", kernel.recipe);
    }
}

#[test]
fn rows_unwind_at_every_instruction() {
    let _turn = crate::SELECTION.lock().unwrap();
    let Some(rows) = TunedRows::detect() else {
        return crate::report_skipped("unwinding the rows of");
    };
    let (mut sum, run) = ([1; 15], [2; 15]);
    let stacks = step_through(&mut || {
        std::hint::black_box([rows.add_mul(&mut sum, &run, 3), rows.sub_mul(&mut sum, &run, 4)]);
    });
    assert!(stacks.broken == 0 && stacks.whole > 50, "{stacks:?}");
}
