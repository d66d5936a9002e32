//! The environment variables that commands, tools and built programs get.
//!
//! The judge has none of the user's variables, and many change what a compiler or a runtime does.
//! So for a source file only those are kept that lead to a tool or a library.

use std::env;
use std::ffi::OsStr;
use std::path::Path;

use crate::process::Environment;

/// What a program needs to find its libraries, and the sanitizers their helper.
const FOR_PROGRAMS: [&str; 12] = [
    "PATH",
    "LD_LIBRARY_PATH",
    "DYLD_LIBRARY_PATH",
    "DYLD_FALLBACK_LIBRARY_PATH",
    "ASAN_SYMBOLIZER_PATH",
    "SYSTEMROOT",
    "HOME",
    "APPDATA",
    "PYTHONUSERBASE",
    "TMPDIR",
    "TMP",
    "TEMP",
];

/// The starts and ends of the names that choose a tool, such as `RUSTUP_TOOLCHAIN` and `CPATH`.
const TOOL_STARTS: [&str; 5] = ["NIX_", "VSCMD_", "PY_PYTHON", "PATHEXT", "SYSTEMDRIVE"];
const TOOL_ENDS: [&str; 5] = ["PATH", "HOME", "VERSION", "TOOLCHAIN", "TOOLCHAINS"];
/// Parts of the names that look like those, or hold a path, but change how a tool behaves.
const NOT_FOR_TOOLS: [&str; 3] = ["PRELOAD", "INSERT_LIBRARIES", "DEPENDENCIES"];

/// gohu reads UTF-8. On Windows, Python would write to a pipe in the local code page.
const PYTHON_IN_UTF_8: (&str, &str) = ("PYTHONIOENCODING", "utf-8");

/// All of the user's variables.
pub fn for_commands() -> Environment {
    let (name, value) = PYTHON_IN_UTF_8;
    [(name.into(), value.into())].into_iter().chain(env::vars_os()).collect()
}

pub fn for_programs() -> Environment {
    only(|name, _| FOR_PROGRAMS.contains(&name))
}

/// Version managers and wrappers have variables of their own, so any that holds a path is kept.
pub fn for_tools() -> Environment {
    only(|name, value| {
        let leads_to_a_tool = TOOL_STARTS.iter().any(|start| name.starts_with(start))
            || TOOL_ENDS.iter().any(|end| name.ends_with(end))
            || Path::new(value).is_absolute();
        let is_harmful =
            name.starts_with("PYTHON") || NOT_FOR_TOOLS.iter().any(|it| name.contains(it));
        leads_to_a_tool && !is_harmful
    })
}

/// The variables that `is_kept` accepts, and those for English messages in UTF-8.
fn only(is_kept: impl Fn(&str, &OsStr) -> bool) -> Environment {
    let locale = if cfg!(target_os = "macos") { "en_US.UTF-8" } else { "C.UTF-8" };
    let fixed = [("LANG", locale), ("LANGUAGE", "en"), PYTHON_IN_UTF_8];
    // Windows writes some names in mixed case.
    let kept =
        env::vars_os().filter(|(name, it)| is_kept(&name.to_string_lossy().to_uppercase(), it));
    kept.chain(fixed.map(|(name, value)| (name.into(), value.into()))).collect()
}
