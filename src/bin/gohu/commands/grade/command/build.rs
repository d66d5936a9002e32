//! Compiling a source file, each time in a folder of its own.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::Duration;
use std::{fs, io};

use tempfile::TempDir;

use super::java;
use super::languages::{Language, CHECKED_ENVIRONMENT};
use super::locate::locate;
use super::messages::{around_the_first_error, prerequisites};
use crate::commands::grade::process::{Launch, Supervisor};
use crate::commands::grade::program::{Allowance, Ending, Run};
use crate::failure::Failure;
use crate::streams::remark;
use crate::text::shown;

/// Well above the judge's 60 s and 1,024 MiB. It only stops a runaway.
const COMPILING: Allowance =
    Allowance { time: Duration::from_secs(120), memory_mib: 4_096, limits_only_the_heap: false };

pub struct Build<'a> {
    pub language: &'static Language,
    compiler: &'static str,
    /// As the user wrote it.
    name: &'a Path,
    /// For the compiled program.
    arguments: &'a [OsString],
    /// The whole paths of the source and, once it is compiled, of the user's files that it needs.
    pub files: Vec<PathBuf>,
    /// What the compiler said of the judge's build.
    pub messages: String,
}

/// A build with run-time checks.
pub struct Checked {
    pub launch: Launch,
    pub tools: &'static str,
    /// What the compiler said of it.
    pub messages: String,
}

impl<'a> Build<'a> {
    pub fn new(
        language: &'static Language,
        name: &'a Path,
        arguments: &'a [OsString],
    ) -> Result<Build<'a>, Failure> {
        let compilers = language.compilers;
        let Some(&compiler) = compilers.iter().find(|tool| locate(tool.as_ref()).is_some()) else {
            let (language, tools) = (language.name, compilers.join(" or "));
            return Err(Failure::about(
                name,
                format!("{language} needs {tools}, which is not installed or not on the PATH"),
            ));
        };
        if compiler != compilers[0] {
            let judges = compilers[0];
            remark(
                "note",
                format!("using {compiler}; the judge has {judges}, whose speed differs"),
            );
        }
        let source = std::path::absolute(name).map_err(|error| cannot_compile(name, error))?;
        let (files, messages) = (vec![source], String::new());
        Ok(Build { language, compiler, name, arguments, files, messages })
    }

    /// Makes the build that the judge would make.
    pub fn compile(
        &mut self,
        supervisor: &mut Supervisor,
        memory_mib: u64,
    ) -> Result<Launch, Failure> {
        let (folder, source) = (self.new_folder()?, &self.files[0]);
        let mut compile = |link: &str| {
            self.run_compiler(
                supervisor,
                &folder,
                source,
                &format!("{} {link}", self.language.compile),
            )
        };
        let link = if cfg!(target_os = "linux") { self.language.link_statically } else { "" };
        let mut run = compile(link)?;
        if !link.is_empty() && run.stderr.text().contains("cannot find -l") {
            remark("note", "the static libraries are missing, so it is not linked as on the judge");
            run = compile("")?;
        }
        self.messages = run.stderr.text() + &String::from_utf8_lossy(&run.stdout);
        if run.ending != Ending::Finished {
            return Err(self.compile_error(&run.ending));
        }

        let template = self.language.run.replace("{memory}", &memory_mib.to_string());
        let mut launch = self.launch(&template, &folder, source)?;
        launch.words.extend_from_slice(self.arguments);
        let others = self.other_files(folder.path());
        for file in &others {
            let (name, file) = (shown(self.name), shown(file));
            remark("warning", format!("{name} uses {file}; the judge needs that file too"));
        }
        self.files.extend(others);
        Ok(launch)
    }

    /// A build with the strongest checks that work here. `None` if the language has none.
    pub fn with_checks(
        &self,
        supervisor: &mut Supervisor,
        inputs_are_small: bool,
    ) -> Result<Option<Checked>, Failure> {
        let Some(checks) = &self.language.checks else { return Ok(None) };
        let folder = self.new_folder()?;
        let empty = folder.path().join("empty").with_extension(self.language.endings[0]);
        fs::write(&empty, checks.empty_program)
            .map_err(|error| cannot_compile(self.name, error))?;
        let mut launch = self.launch("{binary}", &folder, &empty)?;
        launch.environment = &CHECKED_ENVIRONMENT;
        launch.words.extend_from_slice(self.arguments);

        let thorough = checks.for_small_inputs.iter().filter(|_| inputs_are_small);
        for &(tools, flags) in thorough.chain(checks.choices) {
            let flags = format!("{} {flags}", checks.compile);
            // A sanitizer may be missing, or may be there and fail to start.
            let works = self.run_compiler(supervisor, &folder, &empty, &flags)?.ending
                == Ending::Finished
                && supervisor
                    .run(&launch, b"", COMPILING)
                    .is_ok_and(|run| run.ending == Ending::Finished);
            if works {
                let run = self.run_compiler(supervisor, &folder, &self.files[0], &flags)?;
                if run.ending == Ending::Finished {
                    return Ok(Some(Checked { launch, tools, messages: run.stderr.text() }));
                }
            }
        }
        Ok(None)
    }

    fn new_folder(&self) -> Result<Rc<TempDir>, Failure> {
        tempfile::tempdir().map(Rc::new).map_err(|error| cannot_compile(self.name, error))
    }

    fn run_compiler(
        &self,
        supervisor: &mut Supervisor,
        folder: &Rc<TempDir>,
        source: &Path,
        flags: &str,
    ) -> Result<Run, Failure> {
        let mut launch = self.launch(&format!("{{compiler}} {flags}"), folder, source)?;
        // gohu reads the messages, so they must not be translated.
        launch.environment = &[("LANGUAGE", "en")];
        supervisor.run(&launch, b"", COMPILING)
    }

    fn launch(
        &self,
        template: &str,
        folder: &Rc<TempDir>,
        source: &Path,
    ) -> Result<Launch, Failure> {
        let binary = folder.path().join(format!("solution{}", std::env::consts::EXE_SUFFIX));
        let word = |word| match word {
            "{compiler}" => self.compiler.into(),
            "{source}" => source.into(),
            "{binary}" => binary.clone().into(),
            "{sourcepath}" => java::source_path(source),
            "{class}" => java::main_class(folder.path(), source).into(),
            _ => OsString::from(word),
        };
        let words: Vec<OsString> = template.split_whitespace().map(word).collect();
        let program = if words[0] == binary { Some(binary) } else { locate(&words[0]) };
        let program = program.ok_or_else(|| {
            Failure::about(words[0].as_ref(), "cannot start it: it is missing, or may not be run")
        })?;
        // The `PATH` may name a folder relative to the current one.
        let program =
            std::path::absolute(program).map_err(|error| cannot_compile(self.name, error))?;
        Ok(Launch { folder: Some(Rc::clone(folder)), ..Launch::new(program, words) })
    }

    /// The user's files that went into the build in `folder`, other than the source.
    fn other_files(&self, folder: &Path) -> Vec<PathBuf> {
        match fs::read(folder.join("files.d")) {
            // The source comes first.
            Ok(makefile) => {
                prerequisites(&String::from_utf8_lossy(&makefile)).into_iter().skip(1).collect()
            }
            Err(_) => java::other_sources(folder, &self.files[0]),
        }
    }

    fn compile_error(&self, ending: &Ending) -> Failure {
        let cause = match ending {
            Ending::Crashed(_) => "cannot compile it",
            _ => "took too much time or memory to compile it",
        };
        let lines = around_the_first_error(&self.messages);
        let message = format!("compile error: {} {cause}\n{lines}", self.compiler);
        Failure::about(self.name, message.trim_end())
    }
}

fn cannot_compile(source: &Path, error: io::Error) -> Failure {
    Failure::about(source, format!("cannot compile: {error}"))
}
