#!/usr/bin/env bash
# Prints the path of the command's jar at an earlier commit, after building it from git if it is not there.
set -euo pipefail
unset CDPATH

root=$(cd "$(dirname "$0")/../.." && pwd)
jar=$root/benchmarks/target/releases/$1.jar
if [ ! -f "$jar" ]; then
  echo "compare: building $1" >&2
  sources=$(mktemp -d)
  trap 'rm -r "$sources"' EXIT
  git -C "$root" archive "$1" | tar -x -C "$sources"
  (cd "$sources" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --projects cli --also-make package) >&2
  mkdir -p "$(dirname "$jar")"
  mv "$sources/cli/target/surgecast.jar" "$jar"
fi
echo "$jar"
