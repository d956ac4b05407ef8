# Sourced by the other scripts. It moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
version=$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' pom.xml)

step() {
  echo "== $*"
}

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# apt_install PACKAGE...
apt_install() {
  local sudo=
  ((EUID == 0)) || sudo=sudo
  $sudo apt-get -qq update >&2 &&
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends install "$@" >&2
}

# conda_install FOLDER ARGUMENT...: installs packages of conda-forge into a new folder.
conda_install() {
  command -v micromamba >/dev/null || fail "install micromamba"
  micromamba create -q -y -p "$PWD/$1" -c conda-forge "${@:2}" >&2
}

# has FILE TEXT...: fails unless the file holds every text.
has() {
  local text
  for text in "${@:2}"; do
    grep -qF -- "$text" "$1" || { cat -v "$1" >&2; fail "$1 lacks ${text@Q}"; }
  done
}

# lacks FILE TEXT...: fails if the file is empty, or holds any of the texts.
lacks() {
  local text
  [[ -s $1 ]] || fail "$1 is missing or empty"
  for text in "${@:2}"; do
    ! grep -qF -- "$text" "$1" || { cat -v "$1" >&2; fail "$1 holds ${text@Q}"; }
  done
}

# capture FILE COMMAND...: saves what the command prints, and fails if it fails or writes to stderr.
capture() {
  local errors
  errors=$(env -u JAVA_TOOL_OPTIONS -u JDK_JAVA_OPTIONS "${@:2}" 2>&1 >"$1") || fail "${*:2}: $(<"$1") $errors"
  [[ -z $errors ]] || fail "${*:2} wrote to stderr: $errors"
}

unset NO_COLOR FORCE_COLOR CLICOLOR CLICOLOR_FORCE LOGDYE_COLOR LOGDYE_THEME LOGDYE_SCREEN COLUMNS
