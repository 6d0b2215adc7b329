#!/usr/bin/env bash
# Made stored.tar.gz, given a checkout of the release: its problems and example class, and what it
# wrote for each row of commands.txt and for Client.java. Never run it on a later commit.
set -euo pipefail
release=$(realpath "$1")
here=$(dirname "$(realpath "$0")")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export XDG_CACHE_HOME=$work/cache LC_ALL=C.UTF-8

mkdir -p "$work/stored/setter"
git -C "$release" archive HEAD problems testcases solutions examples | tar -xC "$work/stored"
git -C "$release" archive HEAD {problems,testcases,solutions}/cuts | tar -xC "$work/stored/setter"
cp -r "$work/stored" "$work/run"
cp -r "$here/inputs/." "$work/run"
cd "$work/run"

grep -v '^#' "$here/commands.txt" | while IFS='| ' read -r name expected arguments; do
  mkdir -p "released/$name"
  status=0
  "$release/bin/judge" ${arguments//OUT/released/$name} </dev/null >/dev/null 2>&1 || status=$?
  [[ $status == "$expected" ]] || { echo "$name: the release exits with $status" >&2; exit 1; }
done
jar=$release/judge/target/judge.jar
javac --release 17 -cp "$jar" -d released/client Client.java
java -cp "$jar:released/client" Client >released/client/printed.txt

mv released "$work/stored"
tar --sort=name --owner=0 --group=0 --numeric-owner -C "$work/stored" -c . | gzip -9n >"$here/stored.tar.gz"
