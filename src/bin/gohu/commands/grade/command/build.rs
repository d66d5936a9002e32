//! Compiling a source file once, in a folder of its own.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::Duration;
use std::{fs, io};

use super::languages::Language;
use super::locate::locate;
use crate::commands::grade::process::{Launch, Supervisor};
use crate::commands::grade::program::{Allowance, Ending, Run};
use crate::commands::grade::stderr::GAP;
use crate::failure::Failure;
use crate::streams::remark;
use crate::text::escaped_line;

/// Well above the judge's 60 s and 1,024 MiB. It only stops a runaway.
const COMPILING: Allowance = Allowance { time: Duration::from_secs(120), memory_mib: 4_096 };
/// The first errors matter most, as later ones often follow from them.
const COMPILER_LINES: usize = 60;

pub struct Build<'a> {
    language: &'static Language,
    compiler: &'static str,
    /// As the user wrote it.
    source: &'a Path,
    /// For the compiled program.
    arguments: &'a [OsString],
}

impl<'a> Build<'a> {
    pub fn new(
        language: &'static Language,
        source: &'a Path,
        arguments: &'a [OsString],
    ) -> Result<Build<'a>, Failure> {
        let (compilers, name) = (language.compilers, language.name);
        let Some(&compiler) = compilers.iter().find(|tool| locate(tool.as_ref()).is_some()) else {
            let tools = compilers.join(" or ");
            return Err(Failure::about(
                source,
                format!("{name} needs {tools}, which is not installed or not on the PATH"),
            ));
        };
        if compiler != compilers[0] {
            let judges = compilers[0];
            remark(
                "note",
                format!("using {compiler}; the judge has {judges}, whose speed differs"),
            );
        }
        Ok(Build { language, compiler, source, arguments })
    }

    pub fn compile(&self, supervisor: &mut Supervisor, memory_mib: u64) -> Result<Launch, Failure> {
        let fail =
            |error: io::Error| Failure::about(self.source, format!("cannot compile: {error}"));
        let folder = Rc::new(tempfile::tempdir().map_err(fail)?);
        let source = std::path::absolute(self.source).map_err(fail)?;
        let binary = folder.path().join(format!("solution{}", std::env::consts::EXE_SUFFIX));
        let launch = |template: &str| {
            let word = |word| match word {
                "{compiler}" => self.compiler.into(),
                "{source}" => source.clone().into(),
                "{binary}" => binary.clone().into(),
                "{class}" => main_class(folder.path(), &source).into(),
                _ => word.replace("{memory}", &memory_mib.to_string()).into(),
            };
            let words: Vec<OsString> = template.split_whitespace().map(word).collect();
            let program = locate(&words[0]).ok_or_else(|| {
                Failure::about(
                    words[0].as_ref(),
                    "cannot start it: it is missing, or may not be run",
                )
            })?;
            // The `PATH` may name a folder relative to the current one.
            let program = std::path::absolute(program).map_err(fail)?;
            Ok(Launch { program, words, folder: Some(Rc::clone(&folder)) })
        };
        let mut compile = |link: &str| {
            let command = launch(&format!("{{compiler}} {} {link}", self.language.compile))?;
            supervisor.run(&command, b"", COMPILING)
        };

        let link = if cfg!(target_os = "linux") { self.language.link_statically } else { "" };
        let mut run = compile(link)?;
        if !link.is_empty() && run.stderr.text().contains("cannot find -l") {
            remark("note", "the static libraries are missing, so it is not linked as on the judge");
            run = compile("")?;
        }
        if run.ending != Ending::Finished {
            return Err(self.compile_error(&run));
        }
        let mut launch = launch(self.language.run)?;
        launch.words.extend_from_slice(self.arguments);
        Ok(launch)
    }

    fn compile_error(&self, run: &Run) -> Failure {
        let cause = match run.ending {
            Ending::Crashed(_) => "cannot compile it",
            _ => "took too much time or memory to compile it",
        };
        let words = run.stderr.text() + &String::from_utf8_lossy(&run.stdout);
        let mut lines: Vec<String> = words.lines().take(COMPILER_LINES).map(escaped_line).collect();
        lines.extend(words.lines().nth(COMPILER_LINES).map(|_| GAP.to_owned()));
        let message = format!("compile error: {} {cause}\n{}", self.compiler, lines.join("\n"));
        Failure::about(self.source, message.trim_end())
    }
}

/// The Java class to start: that with the file's name, or else one with a `main`.
fn main_class(folder: &Path, source: &Path) -> String {
    let stem = source.file_stem().unwrap_or_default().to_string_lossy();
    let name = |file: &PathBuf| {
        let path = file.strip_prefix(folder).unwrap_or(file).with_extension("");
        path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, ".")
    };
    let mut classes: Vec<String> = classes_with_main(folder).iter().map(name).collect();
    classes.sort();
    match classes.first().filter(|_| !classes.iter().any(|class| *class == stem)) {
        Some(class) => {
            let advice = "the judge looks for a class with the file's name";
            remark("warning", format!("starting the class {}; {advice}", escaped_line(class)));
            class.clone()
        }
        None => stem.into_owned(),
    }
}

fn classes_with_main(path: &Path) -> Vec<PathBuf> {
    if let Ok(entries) = fs::read_dir(path) {
        return entries.flatten().flat_map(|entry| classes_with_main(&entry.path())).collect();
    }
    // A class file holds each method's name after its length in two bytes.
    let has_main = |bytes: Vec<u8>| bytes.windows(6).any(|window| window == b"\0\x04main");
    Vec::from_iter(fs::read(path).is_ok_and(has_main).then(|| path.to_owned()))
}
