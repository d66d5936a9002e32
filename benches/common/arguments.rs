//! The arguments of a benchmark that has its own `main`.

/// Those that the user gave to `cargo bench`. Ends the process if `cargo test --benches` started
/// it instead, with a build whose figures would mean nothing.
pub fn or_exit() -> Vec<String> {
    let (marks, args): (Vec<_>, _) = std::env::args().skip(1).partition(|arg| arg == "--bench");
    if marks.is_empty() {
        std::process::exit(0);
    }
    args
}
