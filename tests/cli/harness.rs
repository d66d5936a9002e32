//! Running the command in a folder of its own.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const GOHU: &str = env!("CARGO_BIN_EXE_gohu");

pub const SAMPLE_1: &str = include_str!("../../samples/sample-1.in");
pub const SAMPLE_2: &str = include_str!("../../samples/sample-2.in");
pub const SAMPLE_3: &str = include_str!("../../samples/sample-3.in");
pub const SAMPLES: [(&str, &str); 3] = [(SAMPLE_1, "1\n"), (SAMPLE_2, "220\n"), (SAMPLE_3, "11\n")];

#[derive(Debug)]
pub struct Ran {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    /// What a quiet success printed.
    #[track_caller]
    pub fn ok(self) -> String {
        assert!(self.code == Some(0) && self.stderr.is_empty(), "{self:?}");
        self.stdout
    }

    /// Checks for exit code 2, no result, and a message with all of `parts`.
    #[track_caller]
    pub fn refused(self, parts: &[&str]) {
        assert!(self.code == Some(2) && self.stdout.is_empty(), "{self:?}");
        assert_has(&self.stderr, parts);
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|_| panic!("{self:?}"))
    }

    /// One key of each group in the report of `grade --json`.
    #[track_caller]
    pub fn groups(&self, key: &str) -> Vec<serde_json::Value> {
        self.json()["groups"].as_array().unwrap().iter().map(|group| group[key].clone()).collect()
    }
}

#[track_caller]
pub fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
}

pub fn command(program: impl AsRef<std::ffi::OsStr>) -> Command {
    let mut command = Command::new(program);
    command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR").env_remove("RUST_BACKTRACE");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn run(command: &mut Command, stdin: impl AsRef<[u8]>) -> Ran {
    let mut child = command.spawn().unwrap();
    // A command that refuses its arguments does not read.
    let _ = child.stdin.take().map(|mut pipe| pipe.write_all(stdin.as_ref()));
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// Runs `gohu` with the words of `args`.
pub fn gohu(args: &str, stdin: impl AsRef<[u8]>) -> Ran {
    run(command(GOHU).args(args.split_whitespace()), stdin)
}

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Folder {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    #[cfg(unix)]
    pub fn with_program(self, name: &str, content: impl AsRef<[u8]>) -> Folder {
        // A file that this process had open for writing could be "busy" for another test's child.
        let folder = self.with(name, "");
        run(folder.shell_command(r#"cat > "$0"; chmod +x "$0""#).arg(name), content).ok();
        folder
    }

    #[cfg(windows)]
    pub fn with_program(self, name: &str, content: impl AsRef<[u8]>) -> Folder {
        self.with(name, content)
    }

    /// A shell that runs `line` here, with `gohu` on its path.
    #[cfg(unix)]
    pub fn shell_command(&self, line: &str) -> Command {
        let ours = Path::new(GOHU).parent().unwrap().display();
        let mut shell = command("sh");
        shell.env("PATH", format!("{ours}:{}", std::env::var("PATH").unwrap()));
        shell.current_dir(&self.0).arg("-c").arg(line);
        shell
    }

    #[cfg(unix)]
    pub fn shell(&self, line: &str) -> Ran {
        run(&mut self.shell_command(line), "")
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, args: &str) -> Command {
        let mut command = command(GOHU);
        command.current_dir(&self.0).args(args.split_whitespace());
        command
    }

    pub fn gohu(&self, args: &str) -> Ran {
        run(&mut self.command(args), "")
    }
}

pub fn project_file(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}
