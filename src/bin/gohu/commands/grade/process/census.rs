//! Finding a program's living processes and what they use, in Linux's `/proc`.

use std::collections::HashSet;
use std::fmt::Display;
use std::fs;
use std::path::PathBuf;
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
    members: Vec<Stat>,
    /// The processes that the last search found to be someone else's.
    strangers: HashSet<i32>,
    last_search: Instant,
    adopts_orphans: bool,
    own_bytes: u64,
    /// `None` until a measurement has worked.
    peak_bytes: Option<u64>,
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
            peak_bytes: None,
        }
    }

    /// Call it just after the program has started as the process `leader`.
    pub fn follow(&mut self, leader: i32) {
        self.leader = leader;
        if Census::is_possible() {
            self.members.extend(stat_of(leader));
        }
        // Its peak, since another thread may have freed memory since the start.
        self.own_bytes = Memory::of("self").map_or(0, |gohu| gohu.peak);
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
        self.strangers.clear();
        self.search();
        self.members.iter().map(|member| member.pid).collect()
    }

    /// The CPU time of the processes not yet collected, and the peak of their memory together.
    pub fn measure(&mut self) -> Usage {
        if self.last_search.elapsed() >= SEARCH_INTERVAL {
            self.search();
        }
        let stats = self.members.iter().filter_map(refreshed);
        let ticks: u64 =
            stats.map(|stat| stat.utime + stat.stime + (stat.cutime + stat.cstime) as u64).sum();

        let pids = self.members.iter().map(|member| member.pid);
        let memories: Vec<Memory> = pids.clone().filter_map(Memory::of).collect();
        self.peak_bytes = self.peak_bytes.max(memories.iter().map(|memory| memory.peak).max());
        // The plain sum counts shared pages many times. The true one is slow, so it comes second.
        let plain_sum = memories.iter().map(|memory| memory.now).reduce(u64::saturating_add);
        if plain_sum > self.peak_bytes {
            self.peak_bytes = self.peak_bytes.max(Some(pids.filter_map(share_of).sum()));
        }
        let time = Duration::from_millis(ticks * 1_000 / procfs::ticks_per_second());
        Usage { time, peak_bytes: self.peak_bytes }
    }

    fn search(&mut self) {
        self.last_search = Instant::now();
        self.members.retain(|member| refreshed(member).is_some());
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
            known.insert(new[index].pid);
            self.members.push(new.remove(index));
        }
        self.strangers.extend(new.iter().map(|stat| stat.pid));
    }
}

/// No file is kept open, as a program may have more processes than gohu may have files.
fn stat_of(pid: i32) -> Option<Stat> {
    Process::new(pid).and_then(|process| process.stat()).ok()
}

/// `None` once `member` is gone, even if another process has got its number.
fn refreshed(member: &Stat) -> Option<Stat> {
    stat_of(member.pid).filter(|stat| stat.starttime == member.starttime)
}

/// A process's resident bytes.
struct Memory {
    now: u64,
    peak: u64,
}

impl Memory {
    /// `None` if it has ended.
    fn of(process: impl Display) -> Option<Memory> {
        let [now, peak] = bytes_in(process, "status", ["VmRSS:", "VmHWM:"])?;
        Some(Memory { now, peak })
    }
}

/// A process's resident bytes, with each shared page divided among those that share it. Where
/// Linux does not tell that, they count whole.
fn share_of(pid: i32) -> Option<u64> {
    bytes_in(pid, "smaps_rollup", ["Pss:"])
        .map(|[share]| share)
        .or_else(|| Some(Memory::of(pid)?.now))
}

/// The sizes after `keys` in a `file` about `process`.
///
/// `procfs` refuses a file in which Linux has cut the program's name inside a letter. It also asks
/// only the first thread, which has no figures if it ends before the others.
fn bytes_in<const N: usize>(
    process: impl Display,
    file: &str,
    keys: [&str; N],
) -> Option<[u64; N]> {
    let in_folder = |folder: PathBuf| {
        let content = fs::read(folder.join(file)).ok()?;
        let content = String::from_utf8_lossy(&content);
        let size = |key| {
            let rest = content.lines().find_map(|line| line.strip_prefix(key))?;
            rest.split_whitespace().next()?.parse::<u64>().ok().map(|kib| kib << 10)
        };
        keys.map(size).into_iter().collect::<Option<Vec<_>>>()?.try_into().ok()
    };
    let folder = PathBuf::from(format!("/proc/{process}"));
    let threads =
        || fs::read_dir(folder.join("task")).ok()?.flatten().find_map(|it| in_folder(it.path()));
    in_folder(folder.clone()).or_else(threads)
}
