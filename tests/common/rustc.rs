//! Compiling a single-file program.

use std::path::Path;
use std::process::Command;

/// Compiles `source` to `binary` as Kattis does, with `more` flags. A warning is an error.
pub fn compile(source: &Path, binary: &Path, more: &[&str]) {
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args(["-C", "opt-level=3", "--crate-type", "bin"]).args(more);
    if !more.contains(&"--edition") {
        rustc.args(["--edition", "2021"]);
    }
    let output = rustc.arg(source).arg("-o").arg(binary).output().expect("rustc is on the PATH");
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && messages.is_empty(), "{messages}");
}
