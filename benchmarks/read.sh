#!/usr/bin/env bash
# Times `surgecast read` beside pandas on a panel and on ten copies of it, and finds the heap that each needs.
# Usage: benchmarks/read.sh PANEL.csv, with the columns destination,origin,year,arrivals. Needs hyperfine and pandas.
set -euo pipefail

surgecast=$(dirname "$0")/../bin/surgecast
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
peer='import sys, pandas
keys = ["destination", "origin", "year"]
pandas.read_csv(sys.argv[1], keep_default_na=False).groupby(keys).sum().to_csv(sys.stdout)'
echo "$peer" >"$work/peer.py"

for copies in 1 10; do
  file=$work/x$copies.csv
  awk -v copies=$copies 'NR == 1 { print; next } { for (i = 0; i < copies; i++) print "D" i $0 }' "$1" >"$file"
  echo "$(($(wc -l <"$file") - 1)) rows"
  hyperfine --style basic --warmup 1 --runs 5 \
    -n surgecast "$surgecast read $file" -n pandas "${PYTHON:-python3} $work/peer.py $file"
  for heap in 8 16 32 64 128 256 512; do
    if JAVA_OPTS="-Xmx${heap}m" "$surgecast" read "$file" >/dev/null 2>&1; then
      echo "It runs with -Xmx${heap}m"
      break
    fi
  done
done
