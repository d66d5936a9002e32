//! The languages that `grade` compiles, with the flags of Kattis's `problemtools`.

use std::path::Path;

pub struct Language {
    pub name: &'static str,
    endings: &'static [&'static str],
    /// The judge's compiler, then those that stand in where it is missing.
    pub compilers: &'static [&'static str],
    /// The compiler's arguments. It runs in an empty folder, as the program then does.
    pub compile: &'static str,
    /// More of them. They are left out where the system has no static libraries.
    pub link_statically: &'static str,
    pub run: &'static str,
}

/// Three flags are not the judge's. Rust gets a crate name, so that any file name will do. Java
/// gets no `-source 21`, which an older JDK refuses. Python keeps its caches away from the source.
pub const LANGUAGES: [Language; 5] = [
    Language {
        name: "C",
        endings: &["c"],
        compilers: &["gcc"],
        compile: "-g -O2 -std=gnu17 -o {binary} {source} -lm",
        link_statically: "-static",
        run: "{binary}",
    },
    Language {
        name: "C++",
        endings: &["cpp", "cc", "cxx", "c++", "C"],
        compilers: &["g++"],
        compile: "-g -O2 -std=gnu++23 -o {binary} {source}",
        link_statically: "-static -lrt -Wl,--whole-archive -lpthread -Wl,--no-whole-archive",
        run: "{binary}",
    },
    Language {
        name: "Rust",
        endings: &["rs"],
        compilers: &["rustc"],
        compile: "-C opt-level=3 -C target-cpu=native --crate-type bin --edition 2021 \
                  --crate-name solution {source} -o {binary}",
        link_statically: "",
        run: "{binary}",
    },
    Language {
        name: "Java",
        endings: &["java"],
        compilers: &["javac"],
        compile: "-encoding UTF-8 -sourcepath . -d . {source}",
        link_statically: "",
        run: "java -Dfile.encoding=UTF-8 -XX:+UseSerialGC -Xss64m -Xms{memory}m -Xmx{memory}m \
              -cp . {class}",
    },
    Language {
        name: "Python",
        endings: &["py", "py3"],
        compilers: &["pypy3", "python3", "python"],
        compile: "-X pycache_prefix=cache -m py_compile {source}",
        link_statically: "",
        run: "{compiler} -B {source}",
    },
];

impl Language {
    pub fn of(file: &Path) -> Option<&'static Language> {
        let ending = file.extension()?.to_str()?;
        LANGUAGES.iter().find(|language| language.endings.contains(&ending))
    }
}
