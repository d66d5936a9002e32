//! How the process starts, which is much of a solve's time. The benchmarks' floor shares this file.

// Linking the unwinder in, as a static build does, saves loading libgcc_s at every start.
#[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
#[link(name = "gcc_eh", kind = "static", modifiers = "-bundle")]
extern "C" {}

/// Makes the entry point, which exits with the `u8` that `$run` returns. The crate must be
/// `no_main` under the condition that is written here.
///
/// Rust's own entry point reads `/proc/self/maps` and maps a second stack, only to name a stack
/// overflow. With glibc it can be left out, as `std` gets the arguments by another way.
macro_rules! entry_point {
    ($run:expr) => {
        #[cfg(all(target_os = "linux", target_env = "gnu", not(test)))]
        #[allow(unsafe_code)] // With `no_main`, nothing else has this name.
        #[no_mangle]
        extern "C" fn main() {
            $crate::startup::prepare();
            std::process::exit($run().into())
        }

        #[cfg(not(all(target_os = "linux", target_env = "gnu", not(test))))]
        fn main() -> std::process::ExitCode {
            $run().into()
        }
    };
}
pub(crate) use entry_point;

/// The two other things that Rust's own entry point does.
#[cfg(all(target_os = "linux", target_env = "gnu", not(test)))]
#[allow(unsafe_code)]
pub fn prepare() {
    use std::os::fd::AsRawFd;

    // A closed standard stream gets a stand-in, or the next file opened would take its place.
    let null = || std::fs::File::options().read(true).write(true).open("/dev/null").ok();
    while let Some(file) = null().filter(|file| file.as_raw_fd() <= 2) {
        std::mem::forget(file);
    }

    // A write to a pipe whose reader has gone is to fail, and not to end the process.
    const SIGPIPE: i32 = 13;
    const SIG_IGN: usize = 1;
    extern "C" {
        fn signal(number: i32, handler: usize) -> usize;
    }
    // SAFETY: this is glibc's signature, and ignoring a signal needs no handler.
    unsafe { signal(SIGPIPE, SIG_IGN) };
}
