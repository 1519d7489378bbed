#!/usr/bin/env bash
# Usage: record.sh JAR, where JAR is cli/target/surgecast.jar as built from release 0.1.0 (commit dc6d674).
# Remakes inputs/, registry-1-gaps.json and expected/, which VersionOneFilesTest compares with. All data are simulated.
set -euo pipefail
jar=$(realpath "${1:?name the jar of release 0.1.0}")
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
surgecast() { java -jar "$jar" "$@" >/dev/null; }
mkdir -p inputs/world expected

# A few series, scaled so that they reach the coefficients of every size.
surgecast demo --out "$scratch/demo"
awk -F, -v OFS=, 'BEGIN { scale["Ashford"] = 200; scale["Brookvale"] = 5; scale["Highfield"] = 0.3 }
  NR == 1 { print }
  $1 in scale && $2 ~ /^(Aravia|Belmora|Corland|Morvath)$/ { $4 = int($4 * scale[$1]); print }' \
  "$scratch/demo/arrivals.csv" >inputs/arrivals.csv

# Six countries and one pathway, up to 2030.
surgecast corridors demo --out "$scratch/world"
for table in flows countries pairs stocks futures; do
  awk -F, 'NR == 1 || !/X[G-X]X/ && (FILENAME !~ /futures.csv$/ || $2 == "high" && $3 <= 2030)' \
    "$scratch/world/$table.csv" >"inputs/world/$table.csv"
done

# A registry with unknown years, and with no setting of its rule at the default.
awk 'NR % 17' inputs/arrivals.csv >"$scratch/gaps.csv"
surgecast waves "$scratch/gaps.csv" --absent-as-unknown --year-basis fiscal --threshold 0.4 --min-run 3 \
  --gap-tolerance 1 --min-peak 20 --trailing-baseline 4 --save-registry registry-1-gaps.json

java -cp "$jar" ../../java/org/surgecast/io/StoredResults.java . \
  model-1.{estimates,central-forecast,seeded-forecast} model-1-plain.{estimates,seeded-forecast} \
  registry-1{,-gaps}.waves corridor-model-1.{predictions,projection,seeded-totals}
