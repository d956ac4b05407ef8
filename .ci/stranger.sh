# Sourced after common.sh. It moves to an empty folder, where "maven" knows no Logdye until one is installed.
project=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# A repository of our own, so that no earlier Logdye can stand in for this one, and none is left behind. It links to
# all else that Maven has already downloaded.
repository=$work/repository
installed=$repository/io/github/logdye
mkdir -p "$repository/io/github"
for level in . io io/github; do
  for entry in ~/.m2/repository/"$level"/*; do
    link=$repository/$level/${entry##*/}
    [[ ! -e $entry || -e $link || ${entry##*/} == logdye ]] || ln -s "$entry" "$link"
  done
done

maven() {
  mvn -B -ntp -q -Dmaven.repo.local="$repository" -Dlogdye.version="$version" "$@"
}

# clone FOLDER: the project as it is committed.
clone() {
  git clone -q -c advice.detachedHead=false "file://$project" "$1"
}
