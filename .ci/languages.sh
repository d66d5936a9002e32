#!/usr/bin/env bash
# Usage: languages.sh GOHU. Grades programs with real compilers and runtimes.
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

expect 'wrote the file out.txt*ONLINE_JUDGE' a.c '#include <stdio.h>
  int main() { freopen("out.txt", "w", stdout); puts("11"); }'
expect "error: *missing" a.cpp "$(printf 'int f%d() {\n}\n' {1..99}) int main() { missing; }"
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
expect 'an index is out of bounds, at a.cpp:2' a.cpp '#include <bits/stdc++.h>
  int main(int count, char **) { std::vector<long> v{1}; v.reserve(9); return v[count]; }'
ln -s "$(command -v g++)" ../mac/g++-14
expect 'compile error: g++-14 (' a.cpp 'int main() { return missing; }'

# Python on Windows would write in the local code page. A file of the user's is no module of Python's.
gohu=(env PYTHONIOENCODING=cp1252 "$1")
echo 'raise SystemExit(1)' >py_compile.py
expect "name 'höjd' is not defined" a.py 'print(höjd)'
expect 'compile error*print(höjd' a.py 'print(höjd'

finish
