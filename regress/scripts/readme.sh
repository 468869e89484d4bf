#!/bin/sh
# Runs the commands that the README shows, except `make test`, and checks the manual's links.
set -eu

broken=$(for page in README.md docs/*.md; do
    grep -oE '\]\([^):#]+|src="[^"]+' "$page" | sed -E 's/^(\]\(|src=")//' | while read -r link; do
        [ -e "$(dirname "$page")/$link" ] || echo "$page: the link to $link leads nowhere"
    done
done
for page in docs/*.md; do
    grep -qF "($page)" README.md || echo "README.md: there is no link to $page"
done)
[ -z "$broken" ] || { echo "$broken" >&2 && exit 1; }

commands=$(awk '/^```/ { inside = $0 == "```sh"; next } inside && !/^make test/' README.md)
[ -n "$commands" ] || { echo "README.md: there are no commands to run" >&2 && exit 1; }
sh -eux -c "$commands" >"$1" || { tail -n 20 "$1" >&2 && exit 1; }
echo "The README's commands passed; their output is in $1"
