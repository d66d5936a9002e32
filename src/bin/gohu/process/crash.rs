//! What an exit status tells of a crash.

use std::process::ExitStatus;

use super::run::{Cause, Crash};

/// The `NTSTATUS` codes with which Windows ends a program. A Unix exit code is never so large.
const WINDOWS_CODES: [(u32, &str, Cause); 11] = [
    (0x8000_0003, "a breakpoint", Cause::Trap),
    (0xc000_0005, "an access violation", Cause::Other),
    (0xc000_001d, "an illegal instruction", Cause::Trap),
    (0xc000_007b, "a DLL that it needs is damaged, or made for another CPU", Cause::Other),
    (0xc000_0094, "a division by zero", Cause::Other),
    (0xc000_0095, "an overflow in a division", Cause::Other),
    (0xc000_00fd, "a stack overflow", Cause::MaybeStack),
    (0xc000_0135, "a DLL that it needs is missing", Cause::Other),
    (0xc000_0139, "a DLL that it needs has the wrong version", Cause::Other),
    (0xc000_0374, "a corrupt heap", Cause::Other),
    (0xc000_0409, "an abort, or a write past an array on the stack", Cause::Abort),
];

pub fn of(status: ExitStatus, stderr: &str) -> Crash {
    named(status.to_string(), status.code(), stderr)
}

/// `status` is in the words of `std`, which name a Unix signal.
fn named(status: String, code: Option<i32>, stderr: &str) -> Crash {
    if let Some(&(_, name, cause)) = WINDOWS_CODES.iter().find(|row| code == Some(row.0 as i32)) {
        return Crash { status: format!("{status} ({name})"), cause };
    }
    let is_any = |signals: [&str; 2]| signals.iter().any(|signal| status.contains(signal));
    // A shell passes on its child's SIGSEGV as 139. Rust catches that signal, and aborts.
    let cause = if is_any(["SIGSEGV", "SIGBUS"])
        || code == Some(139)
        || stderr.contains("has overflowed its stack")
    {
        Cause::MaybeStack
    } else if is_any(["SIGILL", "SIGTRAP"]) {
        Cause::Trap
    } else if status.contains("SIGABRT") || cfg!(windows) && code == Some(3) {
        // MinGW's `abort` exits with 3.
        Cause::Abort
    } else {
        Cause::Other
    };
    Crash { status, cause }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_windows_code_is_named() {
        let crash = |code: u32| named(format!("exit code: {code:#x}"), Some(code as i32), "");
        assert_eq!(crash(0xc0000005).status, "exit code: 0xc0000005 (an access violation)");
        assert!(crash(0xc0000135).status.contains("DLL that it needs is missing"));
        let causes = [0xc00000fd, 0xc0000005, 0xc0000135, 0xc000001d].map(|it| crash(it).cause);
        assert_eq!(causes, [Cause::MaybeStack, Cause::Other, Cause::Other, Cause::Trap]);
    }

    #[test]
    fn the_stack_is_suspected_only_where_it_may_be_the_cause() {
        let crashes = [
            ("signal: 11 (SIGSEGV)", None, "", Cause::MaybeStack),
            ("signal: 6 (SIGABRT)", None, "'main' has overflowed its stack", Cause::MaybeStack),
            ("signal: 6 (SIGABRT)", None, "Assertion failed", Cause::Abort),
            ("signal: 4 (SIGILL)", None, "", Cause::Trap),
            ("exit status: 101", Some(101), "", Cause::Other),
        ];
        for (status, code, stderr, cause) in crashes {
            assert_eq!(named(status.into(), code, stderr), Crash { status: status.into(), cause });
        }
    }
}
