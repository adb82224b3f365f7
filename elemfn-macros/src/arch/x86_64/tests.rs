//! What must hold of all the assembly that ships.

use super::assembly::touches_the_stack;
use elemfn_plan::recipe::{Backend, catalogue};

#[test]
fn only_the_calls_of_kernels_touch_the_stack_and_operands_have_sizes() {
    let mut recipes = catalogue(elemfn_generated::kernels::RECIPES).unwrap();
    recipes.retain(|recipe| recipe.backend == Backend::Adx || recipe.backend.is_vector());
    let (mut kernels, mut routines) = (0, 0);
    let check = |source: &str| {
        // Each block of assembly is one raw string, alone on its line.
        let blocks = source.lines().filter_map(|line| line.trim_start().strip_prefix("r\""));
        for block in blocks {
            let is_routine = block.ends_with("ret;\",");
            *if is_routine { &mut routines } else { &mut kernels } += 1;
            let block = if is_routine { block.into() } else { block.replace(";call ", ";") };
            assert!(!touches_the_stack(&block), "{block}");
            assert_eq!(block.matches('[').count(), block.matches("ptr [").count(), "{block}");
        }
    };
    crate::catalogue::print(&recipes, check).unwrap();
    assert!(kernels > 800 && routines > 1000, "{kernels} kernels, {routines} routines");
}

#[test]
fn what_touches_the_stack_is_recognised() {
    for text in ["push r10", "pop r10", "sub rsp, 8", "mov rbp, rax", "xor ebx, ebx", "call 2f"] {
        assert!(touches_the_stack(text), "{text}");
    }
    assert!(!touches_the_stack("vporq zmm0, zmm1, zmmword ptr [rsi+8]"));
}
