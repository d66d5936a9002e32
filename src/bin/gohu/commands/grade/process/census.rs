//! Finding a program's living processes and what they use, in Linux's `/proc`.

use std::collections::HashSet;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use procfs::process::{all_processes, Process, Stat};
use rustix::io::Errno;
use rustix::process::{getpid, set_child_subreaper, waitid, WaitId, WaitIdOptions};

use crate::commands::grade::program::Usage;

/// Looking for new processes means listing all, so it is done less often than measuring.
const SEARCH_INTERVAL: Duration = Duration::from_millis(10);

pub struct Census {
    leader: i32,
    /// Parents before their children, so that none counts both alone and in its parent's time.
    members: Vec<Process>,
    /// The processes that the last search found to be someone else's.
    strangers: HashSet<i32>,
    last_search: Instant,
    adopts_orphans: bool,
    own_bytes: u64,
    peak_bytes: u64,
}

impl Census {
    /// Not so if `/proc` is missing, or numbers the processes as another container does.
    pub fn is_possible() -> bool {
        static ANSWER: LazyLock<bool> =
            LazyLock::new(|| Process::myself().is_ok_and(|gohu| gohu.pid == getpid().as_raw_pid()));
        *ANSWER
    }

    /// Call it before the program starts.
    pub fn new() -> Census {
        // Orphans are told from others by being gohu's children. So it must have no children of
        // its own, as it has after `gohu grade > >(tee log)`.
        let any = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        let is_childless = waitid(WaitId::All, any).is_err_and(|error| error == Errno::CHILD);
        let wanted = is_childless && Census::is_possible();
        Census {
            leader: 0,
            members: Vec::new(),
            strangers: HashSet::new(),
            last_search: Instant::now(),
            adopts_orphans: set_child_subreaper(wanted.then(getpid)).is_ok() && wanted,
            own_bytes: 0,
            peak_bytes: 0,
        }
    }

    /// Call it just after the program has started as the process `leader`.
    pub fn follow(&mut self, leader: i32) {
        self.leader = leader;
        if Census::is_possible() {
            self.members.extend(Process::new(leader));
        }
        self.own_bytes = Process::myself().map_or(0, |gohu| Memory::of(&gohu).now);
    }

    /// Whether a process of the program whose parent ends becomes gohu's child.
    pub fn adopts_orphans(&self) -> bool {
        self.adopts_orphans
    }

    /// gohu's resident memory when the program started.
    pub fn own_bytes(&self) -> u64 {
        self.own_bytes
    }

    /// All the program's processes, as of now.
    pub fn members(&mut self) -> Vec<i32> {
        self.strangers.clear();
        self.search();
        self.members.iter().map(|member| member.pid).collect()
    }

    /// The CPU time of the processes not yet collected, and the peak of their memory together.
    pub fn measure(&mut self) -> Usage {
        if self.last_search.elapsed() >= SEARCH_INTERVAL {
            self.search();
        }
        let stats = self.members.iter().filter_map(|member| member.stat().ok());
        let ticks: u64 =
            stats.map(|stat| stat.utime + stat.stime + (stat.cutime + stat.cstime) as u64).sum();

        let memories: Vec<Memory> = self.members.iter().map(Memory::of).collect();
        self.peak_bytes = memories.iter().map(|memory| memory.peak).fold(self.peak_bytes, u64::max);
        // The plain sum counts shared pages many times. The true one is slow, so it comes second.
        if memories.iter().map(|memory| memory.now).sum::<u64>() > self.peak_bytes {
            self.peak_bytes = self.peak_bytes.max(self.members.iter().filter_map(share_of).sum());
        }
        let time = Duration::from_millis(ticks * 1_000 / procfs::ticks_per_second());
        Usage { time, peak_bytes: Some(self.peak_bytes) }
    }

    fn search(&mut self) {
        self.last_search = Instant::now();
        self.members.retain(|member| member.stat().is_ok());
        let mut known: HashSet<i32> = self.members.iter().map(|member| member.pid).collect();
        let all =
            Census::is_possible().then(all_processes).into_iter().flatten().flatten().flatten();
        let new = all.filter(|process| {
            !known.contains(&process.pid) && !self.strangers.contains(&process.pid)
        });
        let mut new: Vec<Stat> = new.filter_map(|process| process.stat().ok()).collect();

        let adopter = self.adopts_orphans.then(|| getpid().as_raw_pid());
        while let Some(index) = (new.iter())
            .position(|stat| known.contains(&stat.ppid) || Some(stat.ppid) == adopter)
            .or_else(|| new.iter().position(|stat| stat.pgrp == self.leader))
        {
            let pid = new.remove(index).pid;
            known.insert(pid);
            self.members.extend(Process::new(pid));
        }
        self.strangers.extend(new.iter().map(|stat| stat.pid));
    }
}

/// A process's resident bytes. One that has ended has none.
struct Memory {
    now: u64,
    peak: u64,
}

impl Memory {
    fn of(process: &Process) -> Memory {
        let kib = process.status().map_or([None; 2], |status| [status.vmrss, status.vmhwm]);
        let [now, peak] = kib.map(|kib| kib.unwrap_or(0) << 10);
        Memory { now, peak }
    }
}

/// A process's resident bytes, with each shared page divided among those that share it.
fn share_of(process: &Process) -> Option<u64> {
    let rollup = process.smaps_rollup().ok()?.memory_map_rollup;
    rollup.iter().next()?.extension.map.get("Pss").copied()
}
