//! Runs every `console` block of the README and the docs, and compares what it prints.

use std::fs;
use std::path::Path;

use crate::harness::*;

/// A program's time and memory differ from run to run, and so does their room in a table.
fn without_measurements(text: &str) -> Vec<String> {
    let line = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [ref before @ .., _, "s", _, "MiB"] | [ref before @ .., _, "s", "-"] => before.join(" "),
        ref head @ [.., "slowest", "peak"] => head.join(" "),
        _ => line.to_owned(),
    };
    text.lines().map(line).collect()
}

/// Returns how many commands the page has.
fn check_page(page: &Path) -> usize {
    let mut folder = Folder::new();
    for (number, (input, _)) in (1..).zip(SAMPLES) {
        folder = folder.with(&format!("samples/sample-{number}.in"), input);
    }

    let text = fs::read_to_string(page).unwrap();
    let blocks = text.split("```console").skip(1).map(|rest| rest.split_once("\n```").unwrap().0);
    let examples: Vec<&str> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
    for example in &examples {
        let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
        let printed = folder.shell(&format!("exec 2>&1; {line}")).stdout;
        assert_eq!(
            without_measurements(printed.trim_end()),
            without_measurements(shown),
            "{}: {line}",
            page.display()
        );
    }
    examples.len()
}

#[test]
fn the_examples_print_what_the_docs_show() {
    assert!(check_page(&project_file("README.md")) > 0);
    let pages = fs::read_dir(project_file("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    assert!(pages.map(|page| check_page(&page)).sum::<usize>() > 0);
}
