//! A contestant's source file, built as on the judge or with run-time checks.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::check_set::{environment, Check, CheckSet};
use super::languages::Language;
use super::messages::prerequisites;
use super::toolchain::{Compiled, Toolchain, MAKEFILE};
use super::trial::outcome;
use super::{header, java};
use crate::commands::grade::process::{Launch, Supervisor};
use crate::commands::grade::program::{Ending, RunLimits};
use crate::failure::Failure;
use crate::streams::remark;
use crate::text::shown;

/// For an empty program with checks. On some Macs, AddressSanitizer spins before `main`.
const EMPTY_LIMITS: RunLimits =
    RunLimits { time: Duration::from_secs(2), memory_mib: 4_096, limits_only_the_heap: false };

/// Why a set of checks gives no build.
pub enum Refusal {
    /// The compiler lacks one of them.
    Missing,
    /// Not even an empty program runs with them.
    DoesNotStart,
    /// The user's source does not compile with them.
    Source,
}

pub struct Build {
    toolchain: Toolchain,
    /// For the compiled program.
    arguments: Vec<OsString>,
    /// The whole paths of the source, and of the user's other files that it needs.
    pub files: Vec<PathBuf>,
    /// What the compiler said of the judge's build.
    pub messages: String,
}

impl Build {
    /// Makes the build that the judge would make of the file `name`.
    pub fn new(
        language: &'static Language,
        name: &Path,
        arguments: &[OsString],
        memory_mib: u64,
        supervisor: &Supervisor,
    ) -> Result<(Launch, Build), Failure> {
        let fail = |cause: String| Failure::about(name, cause);
        let source =
            std::path::absolute(name).map_err(|error| fail(format!("cannot compile: {error}")))?;
        let toolchain =
            outcome(Toolchain::find(language, memory_mib, supervisor))?.map_err(fail)?;
        let compiler = toolchain.compiler.description();
        if toolchain.compiler.is_unlike_the_judges() {
            let judges = language.judges_compiler;
            remark(
                "note",
                format!("using {compiler}; the judge has {judges}, whose speed differs"),
            );
        }
        toolchain.variant.notes.iter().for_each(|note| remark("note", note));

        let compiled = outcome(toolchain.compile(&source, &toolchain.judges_flags(), supervisor))?;
        let Compiled { mut launch, messages } = compiled
            .map_err(|said| fail(format!("compile error: {compiler} cannot compile it\n{said}")))?;
        launch.words.extend_from_slice(arguments);

        let folder = folder_of(&launch);
        let mut files = vec![source];
        for file in other_files(folder, &files[0]) {
            if file.starts_with(folder) {
                remark("note", header::NOTE);
                continue;
            }
            let (name, other) = (shown(name), shown(&file));
            remark("warning", format!("{name} uses {other}; the judge needs that file too"));
            files.push(file);
        }
        Ok((launch, Build { toolchain, arguments: arguments.to_vec(), files, messages }))
    }

    pub fn language(&self) -> &'static Language {
        self.toolchain.language
    }

    /// A build with the checks of `set`, or why there is none.
    pub fn with_checks(
        &self,
        set: &CheckSet,
        supervisor: &Supervisor,
    ) -> Result<Result<Launch, Refusal>, Failure> {
        let flags = set.flags(self.toolchain.compiler.is_clang());
        let flags = format!("{} {flags}", self.language().compile_checked);
        let checked = |Compiled { launch, .. }| {
            let variables = environment(folder_of(&launch));
            Launch { needs_fixed_layout: set.has(Check::Address), ..launch.with(variables) }
        };
        let Ok(empty) = outcome(self.toolchain.compile_empty(&flags, supervisor))? else {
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

/// The files that went into the build in `folder`, other than `source` and the system's.
fn other_files(folder: &Path, source: &Path) -> Vec<PathBuf> {
    match fs::read(folder.join(MAKEFILE)) {
        // The source comes first.
        Ok(makefile) => {
            prerequisites(&String::from_utf8_lossy(&makefile)).into_iter().skip(1).collect()
        }
        Err(_) => java::other_sources(folder, source),
    }
}
