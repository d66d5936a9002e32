//! Choosing a compiler and its flags by whether they work, and compiling with them.

use std::ffi::OsString;
use std::fs;
use std::path::Path;

use tempfile::TempDir;

use super::compiler::{candidates, Compiler};
use super::languages::Language;
use super::locate::locate;
use super::trial::{outcome, try_out};
use super::variants::{variants, Variant};
use super::{header, java, messages};
use crate::commands::grade::process::{no_folder, Launch, Supervisor};
use crate::failure::Failure;
use crate::text::shown;

pub struct Toolchain {
    pub language: &'static Language,
    pub compiler: Compiler,
    pub variant: Variant,
    memory_mib: u64,
}

/// A program in a folder of its own.
pub struct Compiled {
    pub launch: Launch,
    /// What the compiler said of it.
    pub messages: String,
}

impl Toolchain {
    /// The first that makes an empty program which runs. The error says why there is none.
    pub fn find(
        language: &'static Language,
        memory_mib: u64,
        supervisor: &Supervisor,
    ) -> Result<Toolchain, Failure> {
        let (mut clangs, mut reasons) = (Vec::new(), String::new());
        for candidate in candidates(language) {
            let path = shown(&candidate.path);
            let found = match Compiler::identify(candidate, language, supervisor) {
                // The judge has GCC, so clang waits until no GCC is left to try.
                Ok(compiler) if compiler.is_clang() => {
                    clangs.push((path, compiler));
                    continue;
                }
                other => other.and_then(|it| Toolchain::of(it, language, memory_mib, supervisor)),
            };
            match outcome(found)? {
                Ok(toolchain) => return Ok(toolchain),
                Err(reason) => reasons += &format!("\n{path}:\n{reason}"),
            }
        }
        for (path, clang) in clangs {
            match outcome(Toolchain::of(clang, language, memory_mib, supervisor))? {
                Ok(toolchain) => return Ok(toolchain),
                Err(reason) => reasons += &format!("\n{path}:\n{reason}"),
            }
        }
        let names = language.compilers.iter().copied().filter(|name| !name.contains("{n}"));
        let needs = format!("{} needs {}", language.name, Vec::from_iter(names).join(" or "));
        Err(Failure::new(match reasons.is_empty() {
            true => format!("{needs}, which is not installed or not on the PATH"),
            false => format!("{needs}, and none on the PATH works{reasons}"),
        }))
    }

    /// `compiler` with the first variant that works. The error is that of the last one.
    fn of(
        compiler: Compiler,
        language: &'static Language,
        memory_mib: u64,
        supervisor: &Supervisor,
    ) -> Result<Toolchain, Failure> {
        let mut toolchain =
            Toolchain { language, compiler, variant: Variant::default(), memory_mib };
        let mut reason = String::new();
        for variant in variants(language, std::env::consts::OS, memory_mib) {
            toolchain.variant = variant;
            let empty = toolchain.compile_empty(&toolchain.judges_flags(), supervisor);
            match outcome(empty.and_then(|empty| try_out(supervisor, &empty.launch)))? {
                Ok(_) => return Ok(toolchain),
                Err(last) => reason = last,
            }
        }
        Err(Failure::new(reason))
    }

    pub fn judges_flags(&self) -> String {
        format!("{} {}", self.language.compile, self.variant.unchecked_flags)
    }

    /// Compiles an empty program, which shows quickly whether `flags` work.
    pub fn compile_empty(&self, flags: &str, supervisor: &Supervisor) -> Result<Compiled, Failure> {
        let folder = tempfile::tempdir().map_err(no_folder)?;
        let empty = folder.path().join("Empty").with_extension(self.language.extensions[0]);
        fs::write(&empty, self.language.empty_program).map_err(no_folder)?;
        self.compile_in(folder, &empty, flags, supervisor)
    }

    /// Compiles `source` with `flags` and those of the variant. The error is what the compiler said.
    pub fn compile(
        &self,
        source: &Path,
        flags: &str,
        supervisor: &Supervisor,
    ) -> Result<Compiled, Failure> {
        self.compile_in(tempfile::tempdir().map_err(no_folder)?, source, flags, supervisor)
    }

    fn compile_in(
        &self,
        folder: TempDir,
        source: &Path,
        flags: &str,
        supervisor: &Supervisor,
    ) -> Result<Compiled, Failure> {
        let mut flags = format!("{flags} {}", self.variant.flags);
        if self.variant.supplies_header {
            header::write(folder.path()).map_err(no_folder)?;
            flags += " -I{folder}";
        }
        let call = self.compiler.candidate.launch(self.words(&flags, folder.path(), source));
        // A compiler that is stopped cannot remove its own temporary files.
        let scratch = tempfile::tempdir().map_err(no_folder)?;
        let call = call.with(["TMPDIR", "TMP", "TEMP"].map(|name| (name, scratch.path())));
        // gohu reads the messages, so they must not be translated.
        let run = try_out(supervisor, &call.with([("LANGUAGE", "en")]))?;

        let mut words = self.words(self.language.run, folder.path(), source);
        let program = self.compiler.runtime.clone().or_else(|| locate(&words[0]));
        let program = program.and_then(|path| std::path::absolute(path).ok()).ok_or_else(|| {
            Failure::about(words[0].as_ref(), "cannot start it: it is missing, or may not be run")
        })?;
        words[0] = program.clone().into();
        let (stack_mib, messages) = (self.variant.stack_mib, messages::of(&run));
        let launch = Launch { folder: Some(folder), stack_mib, ..Launch::new(program, words) };
        Ok(Compiled { launch, messages })
    }

    /// The words of `template`, with each `{name}` filled in.
    fn words(&self, template: &str, folder: &Path, source: &Path) -> Vec<OsString> {
        let value = |name: &str| match name {
            "compiler" => self.compiler.candidate.path.clone().into(),
            "source" => source.into(),
            "folder" => folder.into(),
            "binary" => folder.join(format!("solution{}", std::env::consts::EXE_SUFFIX)).into(),
            "makefile" => folder.join(MAKEFILE).into(),
            "sourcepath" => java::source_path(source),
            "class" => java::main_class(folder, source).into(),
            "memory" => OsString::from(self.memory_mib.to_string()),
            _ => unreachable!("no template has {name}"),
        };
        let word = |word: &str| {
            let parts = word.split(['{', '}']).enumerate();
            parts
                .map(|(index, part)| if index % 2 == 1 { value(part) } else { part.into() })
                .collect()
        };
        template.split_whitespace().map(word).collect()
    }
}

/// The file in which a compiler lists the sources that it has read. rustc chooses this name itself.
pub const MAKEFILE: &str = "solution.d";
