//! CPU time under Wine, where the Windows build is tested. Wine keeps no accounts for a job or for
//! another process. It does tell the time of a living thread.
#![allow(unsafe_code)] // `windows-sys` has only the bare calls.

use std::collections::HashMap;
use std::os::windows::io::AsRawHandle;
use std::time::Duration;

use windows_sys::Win32::Foundation::FILETIME;
use windows_sys::Win32::System::Diagnostics::ToolHelp::*;
use windows_sys::Win32::System::Threading::{GetThreadTimes, OpenThread, THREAD_QUERY_INFORMATION};

use super::system::{duration, owned};

/// The most time that each thread has been seen with.
#[derive(Default)]
pub struct Threads(HashMap<u32, Duration>);

impl Threads {
    /// The CPU time of all threads seen so far. `pids` are the processes that are living now.
    pub fn time(&mut self, pids: &[u32]) -> Duration {
        for thread in all_threads().iter().filter(|it| pids.contains(&it.th32OwnerProcessID)) {
            let most = self.0.entry(thread.th32ThreadID).or_default();
            *most = time_of(thread.th32ThreadID).unwrap_or_default().max(*most);
        }
        self.0.values().sum()
    }
}

fn all_threads() -> Vec<THREADENTRY32> {
    // SAFETY: the call takes no pointers, and the handle is new.
    let snapshot = unsafe { owned(CreateToolhelp32Snapshot(TH32CS_SNAPTHREAD, 0)) };
    let Some(snapshot) = snapshot else { return Vec::new() };
    let mut threads = Vec::new();
    let mut entry =
        THREADENTRY32 { dwSize: size_of::<THREADENTRY32>() as u32, ..Default::default() };
    // SAFETY: the handle is open, and `entry` tells its own size.
    unsafe {
        let mut found = Thread32First(snapshot.as_raw_handle(), &mut entry);
        while found != 0 {
            threads.push(entry);
            found = Thread32Next(snapshot.as_raw_handle(), &mut entry);
        }
    }
    threads
}

fn time_of(id: u32) -> Option<Duration> {
    let [mut start, mut end, mut kernel, mut user] = [FILETIME::default(); 4];
    // SAFETY: the handle is new, and the four pointers outlive the call.
    unsafe {
        let thread = owned(OpenThread(THREAD_QUERY_INFORMATION, 0, id))?;
        GetThreadTimes(thread.as_raw_handle(), &mut start, &mut end, &mut kernel, &mut user);
    }
    let ticks =
        |time: FILETIME| u64::from(time.dwHighDateTime) << 32 | u64::from(time.dwLowDateTime);
    // Wine's figures for a thread that has ended are not that thread's.
    (ticks(end) == 0).then(|| duration(ticks(kernel) + ticks(user)))
}
