//! Checks the cases on standard input. An argument sets the size of the stack, in KiB.

use elemfn_cross::{Case, SIZES, check};
use std::process::ExitCode;

fn replay(text: &str) -> Result<String, String> {
    let mut cases = text.lines().map(str::parse).collect::<Result<Vec<Case>, _>>()?;
    // Without an allocator there is only `Float<N>`.
    cases.retain(|case| cfg!(feature = "std") || SIZES.iter().any(|n| 64 * n == case.bits));
    let batches = cases.chunk_by(|a, b| (&a.operation, a.bits) == (&b.operation, b.bits));
    let differences: Vec<_> = batches.filter_map(|batch| check(batch).err()).collect();
    match differences.len() {
        0 if cases.is_empty() => Err("there are no cases".into()),
        0 => Ok(format!("{} cases agree with MPFR", cases.len())),
        count => Err(format!("{}\n{count} batches differ from MPFR", differences.join("\n"))),
    }
}

fn main() -> ExitCode {
    let verdict = system::run(replay);
    let (Ok(message) | Err(message)) = &verdict;
    system::say(message);
    if verdict.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

#[cfg(not(target_family = "wasm"))]
mod system {
    use std::{env, io, thread};

    /// What Rust gives a new thread.
    const STACK_KIB: usize = 2048;

    pub fn run(work: fn(&str) -> Result<String, String>) -> Result<String, String> {
        let kib = env::args().nth(1).map_or(Ok(STACK_KIB), |text| text.parse());
        let kib = kib.map_err(|error| format!("the size of the stack: {error}"))?;
        let text = io::read_to_string(io::stdin()).map_err(|error| error.to_string())?;
        let thread = thread::Builder::new().stack_size(kib << 10).spawn(move || work(&text));
        thread.map_err(|error| error.to_string())?.join().map_err(|_| "a case panicked")?
    }

    pub fn say(message: &str) {
        println!("{message}");
    }
}

/// WebAssembly has no system. `replay.mjs` supplies input and output, a byte at a time.
#[cfg(target_family = "wasm")]
#[allow(unsafe_code)]
mod system {
    #[link(wasm_import_module = "host")]
    // SAFETY: these take and give only integers, so no call of them can reach memory.
    unsafe extern "C" {
        /// The next byte, or -1 at the end.
        safe fn read_byte() -> i32;
        safe fn write_byte(byte: u32);
    }

    pub fn run(work: fn(&str) -> Result<String, String>) -> Result<String, String> {
        std::panic::set_hook(Box::new(|panic| say(&panic.to_string())));
        let bytes = std::iter::from_fn(|| u8::try_from(read_byte()).ok()).collect();
        work(&String::from_utf8(bytes).map_err(|error| error.to_string())?)
    }

    pub fn say(message: &str) {
        message.bytes().chain(*b"\n").for_each(|byte| write_byte(byte.into()));
    }
}
