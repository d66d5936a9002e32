//! `gohu submission`: the library's own files, joined into one program.

macro_rules! library_files {
    ($($path:literal),* $(,)?) => { &[$(($path, include_str!(concat!("../../", $path)))),*] };
}

/// What a submission is made of, by path below `src/`.
const FILES: &[(&str, &str)] = library_files![
    "input/plain.rs",
    "limits.rs",
    "model/instance.rs",
    "model/mod.rs",
    "model/objects.rs",
    "model/skyline.rs",
    "solve/avx2.rs",
    "solve/columns.rs",
    "solve/cpu.rs",
    "solve/lane.rs",
    "solve/mod.rs",
    "solve/pairs.rs",
    "solve/ranks.rs",
    "solve/run.rs",
    "solve/states.rs",
    "solve/sweep.rs",
    "sort.rs",
];

const HEAD: &str = concat!(
    r#"// A solution to "Lego Building Competition" (Kattis: legobyggartavlingen), a problem by
// Mattias Akke. Assembled from the source of gohu "#,
    env!("CARGO_PKG_VERSION"),
    r#" (MIT licence). Start reading at `mod sweep`.

#![allow(dead_code, unused_imports)] // The library does more than a judge asks for.

fn main() {
    let mut bytes = Vec::with_capacity(100 << 10);
    std::io::Read::read_to_end(&mut std::io::stdin(), &mut bytes).expect("cannot read the input");
    let Some(input) = plain::read(&bytes) else {
        eprintln!("the input is not in the contest's format; `gohu validate` tells why");
        std::process::exit(2);
    };
    println!("{}", input.instance.best_profit());
}
"#
);

pub fn source() -> String {
    let mut source = HEAD.to_owned();
    for (name, folder) in
        [("solve", ""), ("model", ""), ("limits", ""), ("sort", ""), ("plain", "input/")]
    {
        source.push('\n');
        append_module(&mut source, name, folder);
    }
    source
}

/// Appends the module `name` of `folder`, with its own modules in place and without its tests
/// and documentation examples.
fn append_module(source: &mut String, name: &str, folder: &str) {
    let paths = [format!("{folder}{name}.rs"), format!("{folder}{name}/mod.rs")];
    let file = FILES.iter().find(|(path, _)| paths.iter().any(|candidate| candidate == path));
    let (_, text) = file.expect("every module of the solver is listed in FILES");

    *source += &format!("mod {name} {{\n");
    let mut lines = text.lines();
    while let Some(line) = lines.next() {
        if line == "#[cfg(test)]" {
            lines.next();
        } else if line.trim_start() == "/// ```" {
            lines.find(|line| line.trim_start() == "/// ```");
        } else if let Some(child) =
            line.strip_prefix("mod ").and_then(|rest| rest.strip_suffix(';'))
        {
            append_module(source, child, &format!("{folder}{name}/"));
        } else if line.trim_start() != "///" {
            source.extend([line, "\n"]);
        }
    }
    *source += &format!("}} // mod {name}\n\n");
}
