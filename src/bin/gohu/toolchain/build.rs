//! A contestant's source file, built as on the judge or with run-time checks.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::check_set::{environment, Check, CheckSet};
use super::choice::choose;
use super::compile::{Compiled, Toolchain};
use super::languages::Language;
use super::trial::outcome;
use super::{dependencies, header, java, python};
use crate::error::Error;
use crate::process::{temporary, Ending, Launch, RunLimits, Supervisor};
use crate::streams::remark;

/// The limits for an empty program with checks. On some Macs, AddressSanitizer spins before `main`.
const EMPTY_LIMITS: RunLimits =
    RunLimits { time: Duration::from_secs(2), memory_mib: 4_096, limits_only_the_heap: false };

/// Why a set of checks gives no build.
pub enum Refusal {
    /// The compiler lacks one of the checks.
    Missing,
    /// Not even an empty program runs with the checks.
    DoesNotStart,
    /// The user's source does not compile with the checks.
    Source,
}

pub struct Build {
    toolchain: Toolchain,
    /// The arguments for the compiled program.
    arguments: Vec<OsString>,
    /// The whole paths of the source, and of the user's other files that it needs.
    pub files: Vec<PathBuf>,
    /// What the compiler said of the judge's build.
    pub messages: String,
}

impl Build {
    /// Makes the build that the judge would make. `words` are the file's name and its arguments.
    pub fn new(
        language: &'static Language,
        words: &[OsString],
        memory_mib: u64,
        sample: &str,
        supervisor: &Supervisor,
    ) -> Result<(Launch, Build), Error> {
        let (name, arguments) = (Path::new(&words[0]), words[1..].to_vec());
        let fail = |cause: String| Error::about(name, cause);
        let source =
            std::path::absolute(name).map_err(|error| fail(format!("cannot compile: {error}")))?;
        temporary::prefer_ascii();
        let (toolchain, compiled) =
            outcome(choose(language, &source, memory_mib, supervisor))?.map_err(fail)?;
        let compiler = toolchain.compiler.description();
        if toolchain.compiler.is_unlike_the_judges() {
            let judges = language.judges_compiler;
            remark(
                "note",
                format!("using {compiler}; the judge has {judges}, whose speed differs"),
            );
        }
        toolchain.variant.notes.iter().for_each(|note| remark("note", note));
        if toolchain.variant.supplies_header && compiled.is_err() {
            remark("note", header::NOTE);
        }
        let Compiled { mut launch, messages, read_files } = compiled
            .map_err(|said| fail(format!("compile error: {compiler} cannot compile it\n{said}")))?;
        launch.words.extend_from_slice(&arguments);

        if read_files.iter().any(|file| *file == folder_of(&launch).join(header::NAME)) {
            remark("note", header::NOTE);
        }
        let others = match language.name {
            "Java" => java::other_sources(folder_of(&launch), &source),
            "Python" => python::imports(&mut launch, sample, supervisor)?,
            _ => dependencies::of_the_user(read_files),
        };
        dependencies::warn_of(&others, &source, name);
        let files = [source].into_iter().chain(others).collect();
        Ok((launch, Build { toolchain, arguments, files, messages }))
    }

    /// Whether a `long` has 32 bits in this build, as on Windows, and not the judge's 64.
    pub fn has_narrow_long(&self) -> bool {
        self.toolchain.has_narrow_long
    }

    pub fn language(&self) -> &'static Language {
        self.toolchain.language
    }

    /// A build with the checks of `set`, or why there is none.
    pub fn with_checks(
        &self,
        set: &CheckSet,
        supervisor: &Supervisor,
    ) -> Result<Result<Launch, Refusal>, Error> {
        let flags = set.flags(self.toolchain.compiler.is_clang());
        let flags = format!("{} {flags}", self.language().compile_checked);
        let checked = |Compiled { launch, .. }| {
            let variables = environment(folder_of(&launch));
            Launch { needs_fixed_layout: set.has(Check::Address), ..launch.with(variables) }
        };
        let empty = self.language().empty_program;
        let Ok(empty) = outcome(self.toolchain.compile_text(empty, &flags, supervisor))? else {
            return Ok(Err(Refusal::Missing));
        };
        let trial = outcome(supervisor.run(&checked(empty), b"", EMPTY_LIMITS))?;
        if !trial.is_ok_and(|run| run.ending == Ending::Finished) {
            return Ok(Err(Refusal::DoesNotStart));
        }
        let compiled = outcome(self.toolchain.compile(&self.files[0], &flags, supervisor))?;
        Ok(compiled.or(Err(Refusal::Source)).map(checked).map(|mut launch| {
            launch.words.extend_from_slice(&self.arguments);
            launch
        }))
    }
}

fn folder_of(launch: &Launch) -> &Path {
    launch.folder.as_ref().expect("a build has a folder").path()
}
