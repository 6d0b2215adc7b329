#!/bin/sh
# The two usual ways to run a JUnit suite on a class, with every core busy and no sandbox: offline
# Maven, or javac and JUnit's console launcher. Prints "STUDENT PASSED" for each student.
#
#   junit-script.sh mvn|CONSOLE_JAR PROJECT CLASS WORK
set -eu

if [ $# -eq 4 ]; then
  ls "$3" | xargs -P "$(nproc)" -n 1 sh "$0" "$@"
  exit
fi

tool=$1 project=$2 class=$3 work=$4/$5 student=$5
mkdir -p "$work/src/main"
cp -r "$project/pom.xml" "$work"
cp -r "$project/src/test" "$work/src"
cp -r "$class/$student" "$work/src/main/java"
cd "$work"
if [ "$tool" = mvn ]; then
  mvn -B -o test >log 2>&1 || true
  passed=$(awk -F'[:,]' '/Tests run:/ { passed = $2 - $4 - $6 - $8 } END { print passed + 0 }' log)
else
  "$JAVA_HOME/bin/javac" -cp "$tool" -d classes src/main/java/*.java src/test/java/*.java
  "$JAVA_HOME/bin/java" -ea -jar "$tool" execute -cp classes --scan-classpath >log 2>&1 || true
  passed=$(awk '/tests successful/ { print $2 }' log)
fi
echo "$student $passed"
