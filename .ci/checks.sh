#!/usr/bin/env bash
# Usage: checks.sh GOHU. Has the run-time checks find the line of a bug, with real sanitizers.
set -euo pipefail
gohu=("$1") checkout=$PWD
# shellcheck source=.ci/grading.sh
source .ci/grading.sh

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

# A finding comes from a checker, and names the first thing that went wrong.
expect 'found nothing' a.c '#include <stdio.h>
  int main() { fputs("Error: the queue is empty\n", stderr); return 1; }'
expect "$index a.cpp:5: return v?count?;" a.cpp '#line 1 "lib/util.hpp"
  #include <vector>
  #line 2 "a.cpp"
  int main(int count, char **) { std::vector<int> v{1}; v.reserve(9);
    return v[count]; }'
expect "$index a.c:4: return v?count?;" a.c 'int v[1];
  #line 70 "../src/main.c"
  int main(int count, char **words) {
    return v[count]; }'
expect "$index a.cpp:2" a.cpp '#include <vector>
  int main(int count, char **) { return std::vector<int>{1}.at(count); }'
# These two link only when optimised.
expect "$index a.cpp:4" a.cpp '#include <vector>
  #include <algorithm>
  struct Limits { static const int most = 5; };
  int main(int count, char **) { std::vector<int> v(3); v[std::max(count, Limits::most)] = 1; }'
expect "$index a.c:2" a.c 'int v[2]; inline int twice(int x) { return 2 * x; }
  int main(int count, char **words) { return v[twice(count)]; }'
pragmas='#pragma GCC optimize("O3,unroll-loops")
  #pragma GCC target("sse4.2,popcnt")'
expect "$index a.cpp:4" a.cpp "$pragmas"'
  int main(int count, char **) { int *p = new int[count];
    __builtin_printf("%d", p[count]); }'
expect 'overflows its type, at a.cpp:3' a.cpp "$pragmas"'
  int main(int count, char **) { __builtin_printf("%d", (count << 30) * 4); }'
# The optimiser would merge these checks. Asking for __OPTIMIZE__ keeps the build from -O0.
expect "$index a.cpp:6" a.cpp "$pragmas"'
  #include <vector>
  int main(int count, char **) { std::vector<long> a(count + 5), b(count); volatile int n = count; long sum = __OPTIMIZE__;
    for (int i = 0; i < n + 3; i++) sum += a[i];
    for (int i = 0; i < n + 3; i++) sum += b[i];
    for (int i = 0; i < n + 4; i++) sum += a[i];
    __builtin_printf("x%ld", sum); }'

# What works on the judge is not called a bug, and hides no real one.
headers='#include <cstdio>
  #include <vector>
  #include <algorithm>
  #include <sys/resource.h>'
pool='static char pool[1 << 28]; static std::size_t used;
  void *operator new(std::size_t size) { return pool + (used += (size + 15) / 16 * 16) - (size + 15) / 16 * 16; }'
habits=(
  "$pool"' void operator delete(void *) noexcept {} void habit(int n) { std::vector<int> v(n); }'
  'void habit(int n) { int *volatile p = new int[n]; delete p; }'
  '#include <ext/pb_ds/assoc_container.hpp>
  using namespace __gnu_pbds;
  void habit(int n) {
    tree<int, null_type, std::less_equal<int>, rb_tree_tag, tree_order_statistics_node_update> all;
    all.insert(n); all.insert(n); }'
  'char text[9]; void habit(int n) { volatile int two = *(short *)(text + n) + *(short *)text; }'
  'int down(int n) { volatile int a[2] = {}, b[2] = {}, c[2] = {}; return n ? down(n - 1) + a[n & 1] + b[n & 1] + c[n & 1] : 0; }
  void habit(int n) { rlimit stack{16 << 20, 16 << 20}; setrlimit(RLIMIT_STACK, &stack); down(150000 * n); }'
  'void habit(int n) { volatile int hash = 7; for (int i = 0; i < 99; i++) hash = hash * 31 + n; }'
  'void habit(int n) { std::vector<int> v(n); std::sort(&v[0], &v[n]); }'
  'void habit(int) { freopen("log.txt", "w", stderr); }'
  'void habit(int) {
  #ifdef _GLIBCXX_DEBUG
    __builtin_exit(fopen("input.txt", "r") ? 0 : 1);
  #endif
  }'
)
for habit in "${habits[@]}"; do
  expect "check found that $index a.cpp:*: printf" a.cpp "$headers"$'\n'"$habit"'
    int main(int count, char **) { habit(count); std::vector<long> v(1);
      printf("x%ld", v[count]); }'
done
expect 'check found that an index is out of bounds' a.cpp "$headers"$'\n'"$pool"'
  void operator delete(void *, std::size_t) noexcept {}
  int main(int count, char **) { std::vector<long> v(1); v.push_back(2); printf("x%ld", v[count + 1]); }'
flags=(--stress 0.1)
right=$(sed 's/int n = mine + gohus;/& habit(1);/' "$checkout/benches/programs/right.cpp")
expect 'Score: 100/100*found nothing' a.cpp "$headers"$'\n'"${habits[2]}"$'\n'"$right"
expect 'none failed. On *overflows its type*may be harmless' a.cpp "$headers"$'\n'"${habits[5]}"$'\n'"$right"

# A passed test tells a hash from a real overflow, and the overflow from what follows it.
flags=(--stress 9)
expect 'check found that a number overflows its type, at a.c:6' a.c '#include <stdio.h>
  int table[9];
  int main() { int a, b, m, hash = 7; scanf("%d %d %d", &a, &b, &m);
    for (int i = 0; i < 99; i++) hash = hash * 31 + m;
    if (a == 1 && b == 2 && m == 3) return puts(hash ? "11" : "0") < 0;
    int index = 2147483647 + a;
    printf("x%d", table[index < 0 ? 9 : 0]); }'

# "Found nothing" means that the checks ran, and that the program did what it did before.
flags=()
expect 'it prints another answer*unset variables' a.c '#include <stdio.h>
  #include <unistd.h>
  int main() { printf("x%d", getpid()); }'

finish
