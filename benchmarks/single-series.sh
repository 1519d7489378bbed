#!/usr/bin/env bash
# Scores forecasts of single series from a year on (2009), with a built-in model that has seen no later year.
set -euo pipefail
unset CDPATH
cd "$(dirname "$0")/.."

year=${1:-2009}
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
mvn --batch-mode --quiet -Dquick -DskipTests --projects acceptance --also-make package \
  dependency:build-classpath -Dmdep.outputFile=target/test.classpath >&2
path=acceptance/target/test-classes:$(cat acceptance/target/test.classpath)
run() { java -Dsurgecast.data="${DATA:-../shared/data}" -cp "$work:$path" "org.surgecast.acceptance.$1" "$year"; }

run PooledPanel >"$work/earlier.json"
# It now comes first on the class path, in place of the model that ships.
mkdir -p "$work/org/surgecast/model"
mv "$work/earlier.json" "$work/org/surgecast/model/pooled-model.json"
run SingleSeriesScores
