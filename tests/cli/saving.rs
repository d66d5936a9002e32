//! Saving an output, on any system.

use std::fs::{self, File};

use crate::harness::*;

#[test]
fn a_file_gets_the_bytes_that_would_be_printed() {
    let folder = Folder::new().with("out", "old");
    for command in ["submission", "submission --plain", "generate --size 3"] {
        assert_eq!(folder.gohu(&format!("{command} -o out")).ok(), "");
        assert!(folder.read("out") == folder.gohu(command).ok(), "{command}");
        assert!(folder.read("out") == folder.gohu(&format!("{command} --output -")).ok());
        folder.gohu(&format!("{command} -o absent/out")).refused(&["cannot write"]);
    }
}

#[test]
fn a_failed_command_leaves_the_file_as_it_was() {
    let folder = Folder::new().with("out", "old");
    folder.gohu("generate --group 2 --size 9 -o out").refused(&["impossible"]);
    folder.gohu("generate --suite data -o out").refused(&["--suite", "--output"]);
    assert_eq!(folder.read("out"), "old");
}

#[test]
fn the_input_is_not_written_over_by_any_name_or_stream() {
    let folder = Folder::new().with("a.in", SAMPLE_2);
    fs::hard_link(folder.path("a.in"), folder.path("hard")).unwrap();
    for args in ["draw a.in -o ./a.in", "draw a.in -o hard"] {
        folder.gohu(args).refused(&["this is the input"]);
    }
    let appending = File::options().append(true).open(folder.path("a.in")).unwrap();
    run(folder.command("draw a.in").stdout(appending), "").refused(&["this is the input"]);
    let reading = File::open(folder.path("a.in")).unwrap();
    run(folder.command("draw -o a.in").stdin(reading), "").refused(&["this is the input"]);
    assert_eq!(folder.read("a.in"), SAMPLE_2);
}
