#!/bin/bash
# Usage: bridge.sh LOG NAME WORD... The Linux half of bridge.c: runs the cross compiler for NAME.
exec >"$1.out" 2>"$1.err"
tools=${0%/*}
words=("${@:3}")
words=("${words[@]//\\//}")
if [[ " $* " == *' -iquote . '* ]]; then
  # The compiler must stay in its folder, so it gets Linux's paths.
  words=("${words[@]//[CZ]:\//"$tools"/drives/&}")
else
  # There, C: and Z: are links, so that a Windows path works as it is, and messages repeat it.
  cd "$tools/drives" || exit
fi
export PATH=/usr/bin:/bin TMPDIR=/tmp
case $2 in
  *rustc*) exec "$tools/rustc" --target x86_64-pc-windows-gnu "${words[@]}" ;;
  *g++*) exec x86_64-w64-mingw32-g++ "${words[@]}" ;;
  *) exec x86_64-w64-mingw32-gcc "${words[@]}" ;;
esac
