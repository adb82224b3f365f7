//! The least program that calls the library. On bare metal it links only if nothing needs an
//! allocator, as it has none.
#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;
use elemfn::{Exp, Float};

fn main() {
    let x = black_box(Float::<2>::ONE);
    if cfg!(feature = "exp") {
        black_box(Exp::<2>::eval(&x));
    }
}

#[cfg(target_os = "none")]
#[allow(unsafe_code)]
mod start {
    // SAFETY: nothing else in the program has this name, which is the linker's entry point.
    #[unsafe(no_mangle)]
    extern "C" fn _start() -> ! {
        loop {
            super::main();
        }
    }

    #[panic_handler]
    fn halt(_: &core::panic::PanicInfo) -> ! {
        loop {
            core::hint::spin_loop();
        }
    }
}
