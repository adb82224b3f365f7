//! The `elemfn` command. It lives in the library, whose exact arithmetic it needs.

fn main() -> std::process::ExitCode {
    elemfn::run_command()
}
