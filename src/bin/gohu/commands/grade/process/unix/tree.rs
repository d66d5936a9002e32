//! Following a program's living processes, and adding up what they use.

use std::collections::HashSet;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use rustix::io::Errno;
use rustix::process::{getpid, waitid, WaitId, WaitIdOptions};

use super::meter;
use super::status::Status;
use crate::commands::grade::process::memory::peak_together;
use crate::commands::grade::program::Usage;

/// Looking for new processes means listing all, so it is done less often than measuring.
const SEARCH_INTERVAL: Duration = Duration::from_millis(10);

pub struct ProcessTree {
    leader: i32,
    /// Parents before their children, so that none counts both alone and in its parent's time.
    members: Vec<Status>,
    /// The processes that the last search found to be someone else's.
    unrelated: HashSet<i32>,
    last_search: Instant,
    adopts_orphans: bool,
    own_bytes: u64,
    /// `None` until a measurement has worked.
    peak_bytes: Option<u64>,
}

impl ProcessTree {
    /// Whether this system tells of living processes.
    pub fn is_visible() -> bool {
        static ANSWER: LazyLock<bool> = LazyLock::new(meter::works);
        *ANSWER
    }

    /// Call it before the program starts.
    pub fn new() -> ProcessTree {
        // Orphans are told from others by being gohu's children. So it must have no children of
        // its own, as it has after `gohu grade > >(tee log)`.
        let any = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        let is_childless = waitid(WaitId::All, any).is_err_and(|error| error == Errno::CHILD);
        ProcessTree {
            leader: 0,
            members: Vec::new(),
            unrelated: HashSet::new(),
            last_search: Instant::now(),
            adopts_orphans: adopt_orphans(is_childless && ProcessTree::is_visible()),
            own_bytes: 0,
            peak_bytes: None,
        }
    }

    /// Call it just after the program has started as the process `leader`.
    pub fn follow(&mut self, leader: i32) {
        self.leader = leader;
        if ProcessTree::is_visible() {
            self.members.extend(meter::status(leader));
            // Its peak, since another thread may have freed memory since the start.
            self.own_bytes = meter::memory(getpid().as_raw_pid()).map_or(0, |gohu| gohu.peak);
        }
    }

    /// Whether a process of the program whose parent ends becomes gohu's child.
    pub fn adopts_orphans(&self) -> bool {
        self.adopts_orphans
    }

    /// At least gohu's resident memory when the program started.
    pub fn own_bytes(&self) -> u64 {
        self.own_bytes
    }

    /// All the program's processes, as of now.
    pub fn members(&mut self) -> Vec<i32> {
        self.unrelated.clear();
        self.search();
        self.members.iter().map(|member| member.pid).collect()
    }

    /// The CPU time of the processes not yet collected, and the peak of their memory together.
    pub fn measure(&mut self) -> Usage {
        if self.last_search.elapsed() >= SEARCH_INTERVAL {
            self.search();
        }
        let time = self.members.iter().filter_map(refreshed).map(|status| status.time).sum();
        let with_memory = |member: &Status| Some((member.pid, meter::memory(member.pid)?));
        let memories = Vec::from_iter(self.members.iter().filter_map(with_memory));
        self.peak_bytes = peak_together(self.peak_bytes, &memories, |&pid| meter::share(pid));
        Usage { time, peak_bytes: self.peak_bytes }
    }

    fn search(&mut self) {
        self.last_search = Instant::now();
        self.members.retain(|member| refreshed(member).is_some());
        let mut known: HashSet<i32> = self.members.iter().map(|member| member.pid).collect();
        let all = ProcessTree::is_visible().then(meter::all_pids).into_iter().flatten();
        let new = all.filter(|pid| !known.contains(pid) && !self.unrelated.contains(pid));
        let mut new = Vec::from_iter(new.filter_map(meter::status));

        let adopter = self.adopts_orphans.then(|| getpid().as_raw_pid());
        while let Some(index) = (new.iter())
            .position(|status| known.contains(&status.parent) || Some(status.parent) == adopter)
            .or_else(|| new.iter().position(|status| status.group == self.leader))
        {
            known.insert(new[index].pid);
            self.members.push(new.remove(index));
        }
        self.unrelated.extend(new.iter().map(|status| status.pid));
    }
}

/// `None` once `member` is gone, even if another process has got its number.
fn refreshed(member: &Status) -> Option<Status> {
    meter::status(member.pid).filter(|status| status.start == member.start)
}

/// Turns adoption on or off, and returns whether it is on. Only Linux has it.
fn adopt_orphans(wanted: bool) -> bool {
    #[cfg(target_os = "linux")]
    let is_set = rustix::process::set_child_subreaper(wanted.then(getpid)).is_ok();
    #[cfg(not(target_os = "linux"))]
    let is_set = false;
    wanted && is_set
}
