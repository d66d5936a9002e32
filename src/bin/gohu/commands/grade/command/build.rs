//! A contestant's source file, built as on the judge or with run-time checks.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use super::languages::{CheckSet, Language, CHECKED_ENVIRONMENT};
use super::messages::prerequisites;
use super::toolchain::{Compiled, Toolchain, MAKEFILE};
use super::trial::outcome;
use super::{header, java};
use crate::commands::grade::process::{Launch, Supervisor};
use crate::failure::Failure;
use crate::streams::remark;
use crate::text::shown;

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

        let folder = launch.folder.as_ref().expect("a build has a folder").path();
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

    /// A build with the checks of `set`. `None` if they do not work here, or on this source.
    pub fn with_checks(
        &self,
        set: &CheckSet,
        supervisor: &Supervisor,
    ) -> Result<Option<Compiled>, Failure> {
        let flags = format!("{} {}", self.language().compile_checked, set.flags);
        // A sanitizer may be missing, or may be there and fail to start.
        let compiled = (self.toolchain.probe(&flags, &CHECKED_ENVIRONMENT, supervisor))
            .and_then(|()| self.toolchain.compile(&self.files[0], &flags, supervisor));
        Ok(outcome(compiled)?.ok().map(|mut compiled| {
            compiled.launch.words.extend_from_slice(&self.arguments);
            Compiled { launch: compiled.launch.with(CHECKED_ENVIRONMENT), ..compiled }
        }))
    }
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
