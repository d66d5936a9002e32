//! The languages that `grade` compiles, with the flags of Kattis's `problemtools`.

use std::path::Path;

pub struct Language {
    pub name: &'static str,
    pub endings: &'static [&'static str],
    /// The judge's compiler, then those that stand in where it is missing.
    pub compilers: &'static [&'static str],
    /// The compiler's arguments. It runs in an empty folder, as the program then does.
    pub compile: &'static str,
    /// More of them. They are left out where the system has no static libraries.
    pub link_statically: &'static str,
    pub run: &'static str,
    pub checks: Option<CheckedFlags>,
}

/// How to build with run-time checks, and with the warnings that predict bugs.
pub struct CheckedFlags {
    pub compile: &'static str,
    /// The name and the further flags of each set of checks, the strongest first.
    pub choices: &'static [(&'static str, &'static str)],
    /// One more set, tried first on small inputs. It is too slow for large ones.
    pub for_small_inputs: Option<(&'static str, &'static str)>,
    /// Shows quickly whether a set works.
    pub empty_program: &'static str,
}

/// Each check stops the program at its first finding and prints the stack, which leads from a
/// system header to the user's line.
pub const CHECKED_ENVIRONMENT: [(&str, &str); 4] = [
    ("ASAN_OPTIONS", "detect_leaks=0:handle_abort=1:color=never"),
    ("UBSAN_OPTIONS", "halt_on_error=1:print_stacktrace=1:color=never"),
    // Keeps a message on one line.
    ("GLIBCXX_DEBUG_MESSAGE_LENGTH", "0"),
    ("RUST_BACKTRACE", "1"),
];

const SANITIZERS: [(&str, &str); 5] = [
    ("AddressSanitizer, UBSan and assertions", "-fsanitize=address,undefined,float-cast-overflow"),
    ("UBSan and assertions", "-fsanitize=undefined,float-cast-overflow"),
    ("AddressSanitizer and assertions", "-fsanitize=address"),
    // This needs no library, but tells neither what nor where.
    ("UBSan's traps and assertions", "-fsanitize=undefined -fsanitize-undefined-trap-on-error"),
    ("assertions alone, as no sanitizer works here", ""),
];

/// Some flags are not the judge's, and none of those changes the program. `files.d` lists the
/// user's files. Rust gets a crate name, so that any file name will do. Java gets no `-source 21`,
/// which an older JDK refuses. Python keeps its caches away from the source.
pub const LANGUAGES: [Language; 5] = [
    Language {
        name: "C",
        endings: &["c"],
        compilers: &["gcc"],
        compile: "-g -O2 -std=gnu17 -MMD -MF files.d -o {binary} {source} -lm",
        link_statically: "-static",
        run: "{binary}",
        checks: Some(CheckedFlags {
            compile: "-g -O1 -std=gnu17 -Wall -Wextra -o {binary} {source} -lm",
            choices: &SANITIZERS,
            for_small_inputs: None,
            empty_program: "int main(void) {}",
        }),
    },
    Language {
        name: "C++",
        endings: &["cpp", "cc", "cxx", "c++", "C"],
        compilers: &["g++"],
        compile: "-g -O2 -std=gnu++23 -MMD -MF files.d -o {binary} {source}",
        link_statically: "-static -lrt -Wl,--whole-archive -lpthread -Wl,--no-whole-archive",
        run: "{binary}",
        checks: Some(CheckedFlags {
            compile: "-g -O1 -std=gnu++23 -Wall -Wextra -D_GLIBCXX_ASSERTIONS -pthread \
                      -o {binary} {source}",
            choices: &SANITIZERS,
            for_small_inputs: Some((
                "AddressSanitizer, UBSan and the C++ debug mode",
                "-fsanitize=address,undefined,float-cast-overflow -D_GLIBCXX_DEBUG",
            )),
            empty_program: "int main() {}",
        }),
    },
    Language {
        name: "Rust",
        endings: &["rs"],
        compilers: &["rustc"],
        compile: "-C opt-level=3 -C target-cpu=native --crate-type bin --edition 2021 \
                  --crate-name solution --emit link,dep-info=files.d {source} -o {binary}",
        link_statically: "",
        run: "{binary}",
        checks: Some(CheckedFlags {
            compile: "-g -C opt-level=1 -C target-cpu=native --crate-type bin --edition 2021 \
                      --crate-name solution {source} -o {binary} --error-format short -A warnings \
                      --force-warn unconditional_recursion --force-warn unused_comparisons \
                      --force-warn unreachable_patterns --force-warn path_statements",
            choices: &[("Rust's overflow checks", "-C overflow-checks=on -C debug-assertions=on")],
            for_small_inputs: None,
            empty_program: "fn main() {}",
        }),
    },
    Language {
        name: "Java",
        endings: &["java"],
        compilers: &["javac"],
        compile: "-encoding UTF-8 -sourcepath {sourcepath} -d . {source}",
        link_statically: "",
        run: "java -Dfile.encoding=UTF-8 -XX:+UseSerialGC -Xss64m -Xms{memory}m -Xmx{memory}m \
              -cp . {class}",
        checks: None,
    },
    Language {
        name: "Python",
        endings: &["py", "py3"],
        compilers: &["pypy3", "python3", "python"],
        compile: "-X pycache_prefix=cache -m py_compile {source}",
        link_statically: "",
        run: "{compiler} -B {source}",
        checks: None,
    },
];

impl Language {
    pub fn of(file: &Path) -> Option<&'static Language> {
        let ending = file.extension()?.to_str()?;
        LANGUAGES.iter().find(|language| language.endings.contains(&ending))
    }

    /// Whether its runtime is told the memory limit, and keeps its heap within that.
    pub fn limits_its_heap(&self) -> bool {
        self.run.contains("{memory}")
    }
}
