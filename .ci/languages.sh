#!/usr/bin/env bash
# Usage: languages.sh GOHU. Grades programs with real compilers, runtimes and sanitizers.
set -euo pipefail
gohu=("$1") checkout=$PWD
# shellcheck source=.ci/grading.sh
source .ci/grading.sh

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

# A second build, with run-time checks, finds the line.
flags=(--time-limit 1)
index='an index is out of bounds, at'
expect "$index a.cpp:4: return v?count + 1?;" a.cpp '#include <vector>
  int main(int count, char **) {
    std::vector<int> v{1, 2}; v.reserve(9);
    return v[count + 1]; }'
expect "$index a.cpp:2" a.cpp '#include <vector>
  int main(int count, char **) { std::vector<bool> v(3); v[count + 2] = true; }'
expect 'less than itself, at a.cpp:2' a.cpp '#include <algorithm>
  int main() { int v[] = {1, 1}; std::sort(v, v + 2, [](int a, int b) { return a <= b; }); }'
for file in a.c 'my try.cpp'; do
  expect "$index $file:3" "$file" 'int rows[3][4];
    int main(int count, char **words) {
      return rows[0][count + 3]; }'
  expect "overflows its type, at $file:2" "$file" 'int main(int count, char **words) {
    volatile int most = 2147483647; most = most + count; }'
done
expect 'overflows its type, at a.cpp:3' a.cpp '#include <numeric>
  int main(int count, char **) { int both[] = {2147483647, count};
    volatile int sum = std::accumulate(both, both + 2, 0); }'
expect 'without a return, at a.cpp:1*warns: a.cpp:1: no return' a.cpp 'int f(){} int main(){f();}'
expect 'warns: a.c:2: control reaches end' a.c 'int f(int x) { if (x > 5) return 1;
  } int main(int count, char **words) { f(count); }'
expect "warns: a.cpp:2: *best*uninitialized" a.cpp '#include <cstdio>
  int main() { long best; printf("x%ld", best); }'
expect 'time limit*warns: a.cpp:1: no return' a.cpp 'int f() { } int main() { for (volatile int i = 0;; i = 0); }'
echo 'int get(int *p) { return p[4]; }' >lib.h
expect "uses */lib.h; the judge needs*$index lib.h:1" a.c '#include <stdlib.h>
  #include "lib.h"
  int main() { volatile int x = get(malloc(16)); }'
rm lib.h
expect 'wrote the file out.txt*ONLINE_JUDGE' a.c '#include <stdio.h>
  int main() { freopen("out.txt", "w", stdout); puts("11"); }'
expect "error: *missing" a.cpp "$(printf 'int f%d() {\n}\n' {1..99}) int main() { missing; }"

# Where a sanitizer is missing, the other checks still run.
mkdir ../bin
for missing in =address sanitize; do
  printf '#!/bin/sh\ncase "$*" in *%s*) exit 1;; esac\nexec %s "$@"\n' "$missing" "$(command -v g++)" >../bin/g++
  chmod +x ../bin/g++
  PATH=$work/bin:$PATH expect 'an index is out of bounds' a.cpp '#include <vector>
    int main(int count, char **) { std::vector<int> v{1}; v.reserve(9); return v[count]; }'
done
sed -i 's/\*sanitize\*) exit 1/*trap*) ;; &/' ../bin/g++
PATH=$work/bin:$PATH expect 'behaviour is undefined' a.cpp 'int main(int count, char **) {
  volatile int most = 2147483647; most = most + count; }'

flags=(--stress 0.1)
expect "Score: 100/100*Warning:*gohu generate*$index a.cpp" a.cpp "int seen[2000], spare[9];
  $(sed 's/int n = mine + gohus;/& spare[0] = *(volatile int *)(seen + masts);/' "$checkout/benches/programs/right.cpp")"
# The README's example.
flags=()
expect "$(grep -A1 'A run-time check' "$checkout/README.md" | tr -s ' \n' ' ' | tr '[]' '??')" \
  solution.cpp "$(sed 's/long>(n + 1)/long>(n)/' "$checkout/benches/programs/right.cpp")"
count gcc -Wall -Wextra -Werror -fsyntax-only "$checkout/benches/programs/right.c"
count g++ -std=gnu++23 -Wall -Wextra -Werror -fsyntax-only "$checkout/benches/programs/right.cpp"
count javac -Xlint:all -Werror -d "$work" "$checkout/benches/programs/Right.java"

flags=(--memory-limit 256 --time-limit 60)
main='public class Main { public static void main(String[] words) throws Exception {'
expect "$right" Main.java "$main"' byte[][] live = new byte[100][];
  for (int i = 0; i < 3000; i++) live[i % 100] = new byte[1 << 20];
  System.out.println(11); } }'
expect 'memory limit, 256 MiB for the heap' Main.java "$main"'
  var all = new java.util.ArrayList<byte[]>(); while (true) all.add(new byte[1 << 20]); } }'
expect 'memory limit, 256 MiB for the heap' Main.java "$main"'
  var field = sun.misc.Unsafe.class.getDeclaredField("theUnsafe"); field.setAccessible(true);
  var raw = (sun.misc.Unsafe) field.get(null);
  for (int i = 0; i < 2000; i++) raw.setMemory(raw.allocateMemory(1 << 20), 1 << 20, (byte) 1);
  System.out.println(11); } }'
mkdir mine
for folder in . mine; do
  package=$([[ $folder == . ]] || echo 'package mine;')
  echo "$package class Helper { static int answer = 11; public static void main(String[] w) {} }" >$folder/Helper.java
  echo 'This is no Java, and is not used.' >$folder/Other.java
  expect "uses */Helper.java; the judge needs*$right" $folder/Main.java "$package
    $main System.out.println(Helper.answer); } }"
done

# A Mac's g++ is clang, with a library that lacks bits/stdc++.h.
mkdir ../mac
ln -s "$(command -v ld)" "$(command -v as)" ../mac
printf '#!/bin/sh\nexec %s -stdlib=libc++ "$@"\n' "$(command -v clang++-16)" >../mac/g++
chmod +x ../mac/g++
gohu=(env PATH="$work/mac" "$1")
contest='#include <bits/stdc++.h>
  int main() { std::cout << std::vector{11uz}[0]; }'
expect "using g++ (*clang*has no bits/stdc++.h*$right" a.cpp "$contest"
expect 'compile error: g++ (*clang version 16*undeclared' a.cpp 'int main() { return missing; }'
expect "$index a.cpp:2" a.cpp '#include <bits/stdc++.h>
  int main(int count, char **) { std::vector<long> v{1}; v.reserve(9); return v[count]; }'
ln -s "$(command -v g++)" ../mac/g++-14
expect 'compile error: g++-14 (' a.cpp 'int main() { return missing; }'

# Python on Windows would write in the local code page. A file of the user's is no module of Python's.
gohu=(env PYTHONIOENCODING=cp1252 "$1")
echo 'raise SystemExit(1)' >py_compile.py
expect "name 'höjd' is not defined" a.py 'print(höjd)'
expect 'compile error*print(höjd' a.py 'print(höjd'

finish
