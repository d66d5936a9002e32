#!/usr/bin/env bash
# Usage: kattis.sh GOHU. Has problemtools verify a package of our suite and validator, and checks
# that it and `gohu grade` give the same scores to right, partly right and wrong programs.
set -euo pipefail
gohu=$1 checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

package=$work/lego
mkdir -p "$package"/{input_validators/gohu,problem_statement}
cd "$package"
printf 'name: Lego Building Competition\ntype: scoring\n' >problem.yaml
printf '%s\n' '\problemname{Lego Building Competition}' >problem_statement/problem.en.tex
"$gohu" generate --suite data

cp "$gohu" input_validators/gohu/gohu
printf '#!/bin/sh\n' >input_validators/gohu/build
cat >input_validators/gohu/run <<'SCRIPT'
#!/bin/sh
exec "$(dirname "$0")/gohu" validate --kattis "$@"
SCRIPT
chmod +x input_validators/gohu/{build,run}

# Usage: submit FOLDER/FILE SCORE < SOURCE. The folder is the verdict that the judge should give.
submit() {
  mkdir -p "submissions/${1%/*}"
  cat >"submissions/$1"
  echo "$1 $2" >>"$work/expected"
}
# Usage: faulty FOLDER FAULT SCORE. The tests' contestant, with that fault.
faulty() {
  sed "s/unwrap_or_default()/unwrap_or(\"$2\".into())/" "$checkout/tests/programs/contestant.rs" |
    submit "$1/${2//-/_}.rs" "$3"
}
# Usage: detour FOLDER/FILE SCORE CODE. The fast solution, which runs CODE first on sample 2.
detour() {
  local step="if bytes == include_bytes!(\"$package/data/sample/2.in\") { detour() }"
  { "$gohu" submission | sed "s|^    let Some(input) = |$step\n&|" && echo "$3"; } | submit "$1" "$2"
}

"$gohu" submission | submit accepted/fast.rs 100
"$gohu" submission --plain | submit accepted/plain.rs 100
detour accepted/sleeps.rs 100 '
  fn detour() { std::thread::sleep(std::time::Duration::from_millis(1300)) }'
detour accepted/recurses_deep.rs 100 '
  fn detour() { down(900_000) }
  fn down(depth: u32) { if depth > 0 { down(depth - 1) } std::hint::black_box(&[depth; 9]); }'
detour partially_accepted/two_threads.rs 23 '
  extern "C" { fn clock() -> i64; }
  fn detour() { std::thread::spawn(burn); burn() }
  fn burn() { while unsafe { clock() } < 1_500_000 {} }'
detour partially_accepted/fills_1300_mib.rs 23 '
  fn detour() { std::hint::black_box(vec![1u8; 1300 << 20]); }'
faulty partially_accepted group-1-only 23
faulty partially_accepted wrong-on-sample-3 23
faulty partially_accepted exhaustive 10
faulty partially_accepted crashes-past-100-masts 32
faulty wrong_answer drone-row-off-by-one 0
echo 'int puts(const char *); int main(void) { puts("0"); }' | submit wrong_answer/zero.c 0

verifyproblem "$package" -t 1 -p data validators submissions 2>&1 | tee "$work/log"
grep -q ' 0 errors' "$work/log"

passed=0 failed=0
while read -r file expected; do
  # In the closing table, a submission's points are the last column but one.
  theirs=$(awk -v name="${file#*/}" '$1 == name { print $(NF - 1) }' "$work/log")
  report=$("$gohu" grade --tests data --time-limit 1 --shrink-time 0.01 "submissions/$file") || true
  ours=$(sed -n 's|^Score: \([0-9]*\)/100$|\1|p' <<<"$report")
  echo "$file: verifyproblem gives $theirs and grade $ours, of an expected $expected"
  if [[ $theirs == "$expected" && $ours == "$expected" ]]; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
  fi
done <"$work/expected"
echo "$passed passed, $failed failed"
((failed == 0))
