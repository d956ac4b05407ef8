# Sourced by the other scripts. Each lists its parts, which are functions, and ends by calling run_parts.
set -euo pipefail
shopt -s inherit_errexit
script=$(basename "$0")
cd "$(dirname "${BASH_SOURCE[0]}")/.."
project=$PWD
version=$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' pom.xml)

# The parts of one run share this folder, so that Logdye is built once.
if [[ -z ${CI_FOLDER-} ]]; then
  CI_FOLDER=$(mktemp -d)
  export CI_FOLDER
  trap 'rm -rf "$CI_FOLDER"' EXIT
fi
built=$CI_FOLDER/logdye
jar=$built/target/logdye-$version.jar
cli_jar=$built/target/logdye-$version-cli.jar
repository=$CI_FOLDER/repository

# The checks stand for a person at a terminal, and say so where they want anything else.
unset NO_COLOR FORCE_COLOR CLICOLOR CLICOLOR_FORCE COLUMNS CI TF_BUILD TEAMCITY_VERSION "${!LOGDYE_@}"
export LC_ALL=C.UTF-8 SHELL=/bin/bash
no_locale=(env -u LANG -u LANGUAGE -u LC_ALL -u LC_CTYPE)

# Short runs gain nothing from the best compiler. Two Mavens that resume one download would spoil it.
quick_jvm=(-XX:TieredStopAtLevel=1 -XX:+UseSerialGC)
export MAVEN_OPTS="${quick_jvm[*]} -Daether.connector.resumeDownloads=false"

step() {
  echo "== $*"
}

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# run_parts [--list | NAME...]: runs all of $parts, or those named, each in an empty folder. The part "logback=1.6.8" is
# the function part_logback with that argument, and "logback" names all such parts.
run_parts() {
  local name part
  if [[ ${1-} == --list ]]; then
    printf '%s\n' "${parts[@]}"
    return
  fi
  for name in "$@"; do
    [[ " ${parts[*]} " == *" $name"[\ =]* ]] || fail "no part '$name'. Choose from: ${parts[*]}"
  done
  need mvn maven
  need git git
  # Without it, the tests on a pseudo-terminal would be skipped.
  need script bsdutils
  [[ $(script --version) == *util-linux* ]] || fail "the tests need util-linux's script"
  JAVA_HOME=$(jdk 17)
  export JAVA_HOME PATH=$JAVA_HOME/bin:$PATH
  for part in "${parts[@]}"; do
    if (($# == 0)) || [[ " $* " == *" $part "* || " $* " == *" ${part%=*} "* ]]; then
      step ".ci/$script $part"
      work=$CI_FOLDER/$script-${part/=/-}
      mkdir "$work"
      (cd "$work"; "part_${part%=*}" "${part#*=}")
      rm -rf "$work"
    fi
  done
}

# need COMMAND PACKAGE...
need() {
  command -v "$1" >/dev/null || apt_install "${@:2}" || fail "install ${*:2}"
}

# apt_install PACKAGE...
apt_install() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  flock "$CI_FOLDER/apt.lock" "${apt[@]}" update >&2 && flock "$CI_FOLDER/apt.lock" "${apt[@]}" install "$@" >&2
}

# conda_install FOLDER ARGUMENT...: installs packages of conda-forge into a new folder.
conda_install() {
  command -v micromamba >/dev/null || fail "install micromamba"
  flock "$CI_FOLDER/conda.lock" micromamba create -q -y -p "$PWD/$1" -c conda-forge "${@:2}" >&2
}

# jdk VERSION: prints the home of a JDK, which it installs if need be. JAVA_HOME_17 and JAVA_HOME_25 choose one.
jdk() {
  find_jdk "$1" || { apt_install "openjdk-$1-jdk-headless" && find_jdk "$1"; } ||
    fail "no JDK $1: install one under /usr/lib/jvm, or set JAVA_HOME_$1"
}

find_jdk() {
  local home chosen=JAVA_HOME_$1
  for home in "${!chosen-}" "${JAVA_HOME-}" /usr/lib/jvm/*; do
    if [[ -x $home/bin/javac ]] && grep -qs "^JAVA_VERSION=\"$1[.\"]" "$home/release"; then
      echo "$home"
      return
    fi
  done
  return 1
}

# copy_project FOLDER: the working tree, without what git ignores.
copy_project() {
  mkdir -p "$1"
  git -C "$project" ls-files -z --cached --others --exclude-standard |
    tar -C "$project" -c --null --ignore-failed-read -T - | tar -C "$1" -x --no-same-permissions
}

# new_repository FOLDER: one with no Logdye, so that no earlier build can stand in for this one and none is left behind.
# It links to all else that Maven has downloaded.
new_repository() {
  local level entry link
  mkdir -p "$1/io/github"
  for level in . io io/github; do
    for entry in ~/.m2/repository/"$level"/*; do
      link=$1/$level/${entry##*/}
      [[ ! -e $entry || -e $link || ${entry##*/} == logdye ]] || ln -s "$entry" "$link"
    done
  done
}

maven() {
  mvn -B -ntp -q -Dmaven.repo.local="$repository" -Dlogdye.version="$version" "$@"
}

# Builds the project in $built and installs it in $repository, once in a run. It is the README's command, with no locale.
install_logdye() {
  (
    flock 9
    [[ ! -e $built || -e $built.done ]] || fail "Logdye did not build in an earlier part"
    if [[ ! -e $built ]]; then
      step "Installing Logdye"
      copy_project "$built"
      new_repository "$repository"
      "${no_locale[@]}" mvn -B -ntp -q -Dmaven.repo.local="$repository" -f "$built" install -DskipTests 9>&-
      touch "$built.done"
    fi
  ) 9>"$built.lock"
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

# capture FILE [VARIABLE=VALUE...] COMMAND...: saves what the command prints, and fails if it fails or writes to stderr.
capture() {
  local errors
  errors=$(env -u JAVA_TOOL_OPTIONS -u JDK_JAVA_OPTIONS "${@:2}" 2>&1 >"$1") || fail "${*:2}: $(<"$1") $errors"
  [[ -z $errors ]] || fail "${*:2} wrote to stderr: $errors"
}

# on_terminal FILE COMMAND...: as capture, on a terminal of 120 columns. FILE.text gets the same without styles.
on_terminal() {
  capture "$1" TERM=xterm timeout 600 script -qec "stty cols 120 rows 40; $(printf '%q ' "${@:2}")" /dev/null </dev/null
  unstyled "$1" >"$1.text"
}

unstyled() {
  sed -E $'s/\e\\[[0-9;]*m//g' "$1"
}
