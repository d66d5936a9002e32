#!/usr/bin/env bash
# Usage: kattis.sh GOHU. Has problemtools verify a package of our suite, validator and submission.
set -euo pipefail
gohu=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

package=$work/lego
mkdir -p "$package"/{input_validators/gohu,submissions/accepted,problem_statement}
cd "$package"
printf 'name: Lego Building Competition\ntype: scoring\n' >problem.yaml
printf '%s\n' '\problemname{Lego Building Competition}' >problem_statement/problem.en.tex
"$gohu" generate --suite data
"$gohu" submission >submissions/accepted/solution.rs

cp "$gohu" input_validators/gohu/gohu
printf '#!/bin/sh\n' >input_validators/gohu/build
cat >input_validators/gohu/run <<'SCRIPT'
#!/bin/sh
exec "$(dirname "$0")/gohu" validate --kattis "$@"
SCRIPT
chmod +x input_validators/gohu/{build,run}

verifyproblem "$package" -p data validators submissions 2>&1 | tee "$work/log"
grep -q 'AC (100)' "$work/log"
grep -q ' 0 errors' "$work/log"
