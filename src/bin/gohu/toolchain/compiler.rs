//! Finding the compilers or interpreters of a language, and asking each what it is.
//!
//! They run in the user's own folder, where pyenv, rustup and their like choose a version.

use std::ffi::OsString;
use std::path::PathBuf;

use super::languages::{Language, Runtime};
use super::locate::{locate, on_the_path};
use super::trial::try_out;
use super::{environment, messages};
use crate::error::Error;
use crate::process::{Launch, Supervisor};
use crate::text::{cut, escaped_line};

/// The numbers that `{n}` stands for, as in Homebrew's `g++-14`.
const VERSIONS: std::ops::RangeInclusive<u32> = 9..=25;
const LONGEST_VERSION: usize = 100;

/// A file on the `PATH` that has a compiler's name.
pub struct Candidate {
    /// The command as one would type it, such as `py -3`.
    pub name: String,
    pub path: PathBuf,
}

/// The candidates for `language`, the best first. One that does not work may hide another of its
/// name.
pub fn candidates(language: &Language) -> impl Iterator<Item = Candidate> + '_ {
    let names = language.compilers.iter().flat_map(|name| {
        let mut names: Vec<_> =
            VERSIONS.rev().map(|number| name.replace("{n}", &number.to_string())).collect();
        names.dedup();
        names
    });
    names.flat_map(|name| {
        let paths = on_the_path(name.split(' ').next().unwrap_or_default().as_ref());
        let paths = paths.filter_map(|path| std::path::absolute(path).ok());
        paths.map(move |path| Candidate { name: name.clone(), path })
    })
}

impl Candidate {
    /// A call of the candidate with `arguments`.
    pub fn launch(&self, arguments: impl IntoIterator<Item = OsString>) -> Launch {
        let own = self.name.split(' ').skip(1).map(OsString::from);
        let words = [self.path.clone().into()].into_iter().chain(own).chain(arguments);
        Launch::new(self.path.clone(), words.collect(), environment::for_tools())
    }
}

/// A candidate that has started, and told its version.
pub struct Compiler {
    pub candidate: Candidate,
    /// The first line of the compiler's version, safe to print.
    pub version: String,
    /// The file that runs the compiler's programs, from any folder.
    pub runtime: Option<PathBuf>,
}

impl Compiler {
    pub fn identify(
        candidate: Candidate,
        language: &Language,
        supervisor: &Supervisor,
    ) -> Result<Compiler, Error> {
        let launch = candidate.launch(language.identify.iter().map(OsString::from));
        let run = try_out(supervisor, &launch)?;
        let (stdout, all) = (String::from_utf8_lossy(&run.stdout), messages::of(&run));
        // An old javac writes its version to standard error, after its settings.
        let version = stdout.lines().next().or(all.lines().last()).unwrap_or("no version");
        let version = cut(escaped_line(version.trim()).chars(), LONGEST_VERSION);
        let runtime = language.runtime.as_ref().and_then(|&Runtime { key, below }| {
            let home = all.lines().find_map(|line| line.trim().strip_prefix(key))?;
            locate(format!("{home}{below}").as_ref())
        });
        Ok(Compiler { candidate, version, runtime })
    }

    /// On a Mac, even `gcc` and `g++` are clang.
    pub fn is_clang(&self) -> bool {
        self.version.contains("clang")
    }

    /// The judge has GCC and PyPy.
    pub fn is_unlike_the_judges(&self) -> bool {
        self.is_clang() || self.version.starts_with("cpython")
    }

    pub fn description(&self) -> String {
        format!("{} ({})", self.candidate.name, self.version)
    }
}
