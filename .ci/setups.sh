#!/usr/bin/env bash
# Usage: setups.sh GOHU. Grades sources with real tools, in surroundings that the judge lacks.
set -euo pipefail
binary=$1 gohu=("$1")
# shellcheck source=.ci/grading.sh
source .ci/grading.sh

right='Score: 100/100'
# No warning comes before the table, though a note on the tools may.
lacks_a_warning() {
  local report
  report=$("${gohu[@]}" grade --tests ../test.in "$1" 2>&1) && [[ $report != *warning* ]] ||
    { printf '%s:\n%s\n' "$1" "$report" >&2 && false; }
}

java='class Main { public static void main(String[] words) { System.out.printf("%d", 11); } }'
options='-Xmx512m -Duser.language=fa'
gohu=(env LC_ALL=C _JAVA_OPTIONS="$options" JAVA_TOOL_OPTIONS="$options" JDK_JAVA_OPTIONS=-bad "$binary")
mkdir Övningar
expect "$right" Övningar/Main.java "$java"
expect 'Got: en_US' Main.java "${java/\"%d\", 11/\"%s\", java.util.Locale.getDefault()}"
flags=(--memory-limit 1)
expect 'Java cannot start with a heap of 1 MiB*--memory-limit' Main.java "$java"
flags=(--time-limit 60)

mkdir ../library ../library/bits
echo 'print(0)' | tee ../library/sitecustomize.py >../library/heapq.py
echo 'answer = 11' >../library/far.py
gohu=(env PYTHONOPTIMIZE=1 PYTHONINSPECT=1 PYTHONHOME=/nowhere PYTHONPATH=../library "$binary")
echo 'print(0)' | tee test.py >code.py
echo 'import heapq, os, collections.abc; print(11 if __debug__ else 0)' >a.py
count lacks_a_warning a.py
rm ../library/sitecustomize.py
expect "uses */library/far.py; the judge needs*$right" a.py 'import far; print(far.answer)'
gohu=("$binary")
echo 'raise SystemExit' >random.py
expect 'uses */random.py; the judge needs' a.py 'import statistics; print(11)'
expect 'bisect.py has the name of a module' bisect.py 'from bisect import bisect_left'
mkdir parts
echo 'answer = 11' >parts/late.py
expect "uses */parts/late.py; the judge needs*$right" a.py 'input()
from parts.late import answer; print(answer)'

echo '#define ANSWER "11"' >../library/answer.h
echo '#include <cstdio>' >../library/bits/stdc++.h
for variable in CPLUS_INCLUDE_PATH CPATH; do
  gohu=(env "$variable=$work/library:/usr/include/x86_64-linux-gnu" "$binary")
  expect "uses */answer.h; the judge needs*$right" a.cpp '#include <answer.h>
    #include <cstdio>
    int main() { puts(ANSWER); }'
  printf '#include <bits/stdc++.h>\nint main() { puts("11"); }' >a.cpp
  count lacks_a_warning a.cpp
done

echo '#include <missing>' >../library/bits/stdc++.h
expect "has no bits/stdc++.h that works*$right" a.cpp '#include <bits/stdc++.h>
  int main() { std::cout << 11; }'
# The library fails with new standards, as that of MinGW-w64 8.1 does.
rm ../library/bits/stdc++.h
echo '#error no match' >../library/filesystem
expect "-std=gnu++14 and not*$right" a.cpp '#include <bits/stdc++.h>
  int main() { std::cout << 11; }'
expect '-std=gnu++14 and not*compile error*missing' a.cpp '#include <bits/stdc++.h>
  int main() { missing; }'

gohu=(env RUST_MIN_STACK=1 LOCAL=1 "$binary")
expect "$right" a.rs 'fn main() { std::thread::spawn(|| {
  let frame = std::hint::black_box([11u8; 1 << 20]);
  if option_env!("LOCAL").is_none() { print!("{}", frame[7]) } }).join().unwrap() }'

# The line of a bug, where the compiler gets other names than the user's.
gohu=("$binary")
mkdir Övningar/lib
ln -s Övningar länk
echo 'int at(int *a, int i) { return a[i]; }' >Övningar/lib/at.h
for file in Övningar/a.c länk/försök.c; do
  expect 'at.h; the judge needs*out of bounds, at lib/at.h:1' $file '#include "lib/at.h"
    int main(int count, char **words) { int a[1] = {0}; return at(a, count) * 0; }'
  expect "overflows its type, at ${file#*/}:2" $file 'int main(int count, char **words) {
    volatile int most = 2147483647; most = most + count; }'
done

# These folders are mounted for one command alone, which not every container allows.
mkdir ../small
if unshare --mount mount -t tmpfs none ../small 2>/dev/null; then
  on_mount() {
    # shellcheck disable=SC2016
    gohu=(env TMPDIR="$work/small" unshare --mount
      sh -c 'mount -t tmpfs -o "$0" none "$TMPDIR" && exec "$@"' "$1" "$binary")
  }
  for options in size=300k size=8k ro noexec; do
    on_mount $options
    expect 'temporary folder */small: *; set TMPDIR' a.c 'int main() {}'
    expect 'temporary folder */small: *; set TMPDIR' a.rs 'fn main() {}'
  done
  expect "$right" b.py 'print(11)'
  expect 'SyntaxError' b.py 'print(11'
else
  echo 'skipped the full and noexec folders: they need unshare --mount'
fi

finish
