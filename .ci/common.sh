# Sourced by the scripts of this folder. It moves to the checkout's root and makes $scratch, which goes on exit.
set -euo pipefail
unset CDPATH
cd "$(dirname "${BASH_SOURCE[0]}")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The JDK that Maven uses.
[ -z "${JAVA_HOME:-}" ] || PATH=$JAVA_HOME/bin:$PATH

mvn() { command mvn --batch-mode --no-transfer-progress "$@"; }

say() { echo "$(basename "$0"): $*"; }

fail() {
  say "$@" >&2
  exit 1
}

# The artifacts that the BOM lists. Each has a folder of its name.
published() { sed -n '/<dependencies>/,/<\/dependencies>/s|.*<artifactId>\(.*\)</artifactId>|\1|p' bom/pom.xml; }

version() { sed -n 's|^  <version>\(.*\)</version>|\1|p' bom/pom.xml; }
