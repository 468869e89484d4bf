#!/bin/bash
# plant.sh SAMPLE BUG FOLDER: copies a sample clone into FOLDER with one bug of its bugs.txt, and
# prints the requirement that the copy must FAIL under.
set -euo pipefail

if (($# != 3)); then
    echo "usage: $0 SAMPLE BUG FOLDER" >&2
    exit 2
fi
sample=$1 bug=$2 folder=$3

{ read -r _ _ requirement && read -r _ old && read -r _ new; } \
    < <(grep -A 2 -e "^bug $bug " -- "$sample/bugs.txt") ||
    { echo "$sample/bugs.txt: there is no bug '$bug'" >&2 && exit 2; }

mkdir -p -- "$folder"
places=0
for source in "$sample"/*; do
    [[ $source != */bugs.txt ]] || continue
    text=$(<"$source")
    rest=${text//"$old"/}
    places=$((places + (${#text} - ${#rest}) / ${#old}))
    printf '%s\n' "${text/"$old"/"$new"}" >"$folder/${source##*/}"
done
if ((places != 1)); then
    echo "$sample/bugs.txt: the text of '$bug' is in $places places, not in one" >&2
    exit 2
fi
echo "$requirement"
