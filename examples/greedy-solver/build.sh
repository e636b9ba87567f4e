#!/bin/sh
# Builds the plug-in against an installed PhasorPlan: build.sh INSTALLATION [DROPINS-FOLDER]
set -eu
home=${1:?usage: build.sh INSTALLATION [DROPINS-FOLDER]}
dropins=${2:-$home/dropins}
source=$(dirname "$0")
tools=${JAVA_HOME:+$JAVA_HOME/bin/}
classes=$(mktemp -d)
trap 'rm -r "$classes"' EXIT

for core in "$home"/plugins/org.phasorplan.core_*.jar; do :; done
"${tools}javac" --release 17 -cp "$core" -d "$classes" "$source"/src/org/example/greedy/*.java
mkdir -p "$dropins"
"${tools}jar" --create --file "$dropins/greedy.jar" --manifest "$source/META-INF/MANIFEST.MF" \
  -C "$source" plugin.xml -C "$classes" .
