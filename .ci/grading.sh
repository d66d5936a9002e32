# shellcheck shell=bash
# What the scripts share that grade small programs. They set the array `gohu` and then source this,
# which moves to an empty folder. The right answer to the one test is 11.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp samples/sample-3.in "$work/test.in"
mkdir "$work/home"
cd "$work/home" || exit

passed=0 failed=0
count() {
  if "$@"; then passed=$((passed + 1)); else failed=$((failed + 1)); fi
}
# Usage: shows PATTERN WORD... Whether what `gohu grade WORD...` prints, joined into one line, holds
# the shell pattern.
flags=(--time-limit 60)
shows() {
  local report
  report=$("${gohu[@]:?}" grade --tests ../test.in --shrink-time 0.01 "${flags[@]}" "${@:2}" 2>&1) || true
  # shellcheck disable=SC2053
  [[ $(tr -s ' \n' ' ' <<<"$report") == *$1* ]] ||
    { printf '%s: no "%s" in:\n%s\n' "${*:2}" "$1" "$report" >&2 && false; }
}
# Usage: expect PATTERN FILE SOURCE.
expect() {
  echo "$3" >"$2"
  count shows "$1" "$2"
  rm "$2"
}
finish() {
  echo "$passed passed, $failed failed"
  ((failed == 0))
}
