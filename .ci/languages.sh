#!/usr/bin/env bash
# Usage: languages.sh GOHU. Grades programs with real compilers, runtimes and sanitizers.
set -euo pipefail
gohu=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp samples/sample-3.in "$work/test.in"
mkdir "$work/home"
cd "$work/home"

passed=0 failed=0
count() {
  if "$@"; then passed=$((passed + 1)); else failed=$((failed + 1)); fi
}
# Usage: shows TEXT WORD... Whether `gohu grade WORD...` prints TEXT. The right answer is 11.
shows() {
  local report
  report=$("$gohu" grade --tests ../test.in --time-limit 60 --shrink-time 0.01 "${@:2}" 2>&1) || true
  [[ $report == *"$1"* ]] || { printf '%s: no "%s" in:\n%s\n' "${*:2}" "$1" "$report" >&2 && false; }
}
# Usage: expect TEXT FILE SOURCE.
expect() {
  echo "$3" >"$2"
  count shows "$1" "$2"
  rm "$2"
}

right='Score: 100/100'
expect "$right" a.c '#include <math.h>
  #include <stdio.h>
  int main(int count, char **words) { printf("%.0f\n", sqrt(120 + count)); }'
expect "$right" 'my try.cpp' '#include <bits/stdc++.h>
  int main() { std::thread([] { std::cout << 11uz; }).join(); }'
java='{ public static void main(String[] words) { System.out.println(11); } }'
expect "$right" Lego.java "public class Lego $java"
expect "$right" other.java "package mine; class Main $java"
expect "$right" a.py 'print(11)'

expect 'undeclared' a.c 'int main() { return missing; }'
expect 'was not declared' a.cpp 'int main() { return missing; }'
expect 'should be declared in a file' a.java "public class Lego $java"
expect 'SyntaxError' a.py 'print(11'

expect 'memory limit' a.c 'int main() { volatile char frame[4096]; return main() + frame[0]; }'
expect 'StackOverflowError' Deep.java 'class Deep { public static void main(String[] w) { main(w); } }'
expect 'ZeroDivisionError' a.py 'print(1 // 0)'
RUST_BACKTRACE=full expect 'the real cause' a.rs 'fn main() { panic!("the real cause") }'
count test -z "$(ls -A)"

# These reserve far more address space than the memory limit.
echo 'console.log(11)' >right.js
echo '(function down() { down(); })()' >deep.js
count shows "$right" node right.js
count shows 'RangeError' node deep.js
sanitized() { g++ -g -fsanitize=address,undefined -x c++ - -o "$1" <<<"#include <cstdio>"$'\n'"$2"; }
sanitized right 'int main() { puts("11"); }'
sanitized freed 'int main() { int *numbers = new int[2]; delete[] numbers; return numbers[1]; }'
sanitized overflows 'int main(int count, char **) { printf("%d", 2147483647 + count); }'
count shows "$right" ./right
count shows 'heap-use-after-free' ./freed
count shows 'signed integer overflow' ./overflows

echo "$passed passed, $failed failed"
((failed == 0))
