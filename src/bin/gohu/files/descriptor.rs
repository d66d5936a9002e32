//! Paths that name an open file descriptor, as `/dev/stdout` and `/dev/fd/5` do.
//!
//! Opening such a path anew would empty the file behind it, or write at another place in it.

use std::fs::File;
use std::io;
use std::os::fd::{FromRawFd, RawFd};
use std::path::Path;

/// The open file that `path` names, if it is an entry in a folder of descriptors.
/// The links in its folder's name must be resolved already.
pub fn open(path: &Path) -> Option<io::Result<File>> {
    let parts: Vec<&str> = path.to_str()?.split('/').skip(1).collect();
    let (process, number) = match parts[..] {
        ["dev", "fd", number] => ("self", number),
        ["proc", process, "fd", number] | ["proc", process, "task", _, "fd", number] => {
            (process, number)
        }
        _ => return None,
    };
    let number = number.parse().ok()?;
    // In a container, `/proc` may know this process by another number than it does itself.
    let is_ours = |own: std::path::PathBuf| own.as_os_str() == process;
    Some(if process == "self" || Path::new("/proc/self").read_link().is_ok_and(is_ours) {
        duplicate(number)
    } else {
        // Another process's descriptor cannot be shared. Appending at least keeps what is there.
        File::options().append(true).open(path)
    })
}

#[allow(unsafe_code)] // `std` cannot check or copy a descriptor that is known only by its number.
fn duplicate(number: RawFd) -> io::Result<File> {
    // SAFETY: `fcntl` takes no pointers here, and fails cleanly on a number that is not open.
    let copy = unsafe { libc::fcntl(number, libc::F_DUPFD_CLOEXEC, 3) };
    if copy < 0 {
        return Err(io::Error::last_os_error());
    }
    // SAFETY: the copy is open, and nothing else owns it.
    Ok(unsafe { File::from_raw_fd(copy) })
}
