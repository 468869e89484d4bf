#!/bin/sh
# Prints the manual page, which is made of what --help says.
# Usage: manual.sh OSDSIM
set -eu
osdsim=$1

escaped() {
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/'/\\\\(aq/g" -e 's/^\./\\\&./'
}

# An option's name and its argument are parted from its help by the first lower-case word.
command_section() {
    escaped | awk '
        sub(/^Usage: /, "") { print ".SS " $0; getline; print toupper(substr($0, 1, 1)) substr($0, 2); next }
        /^Example:/ { getline; sub(/^ */, ""); print ".PP\nExample:\n.RS\n.EX\n" $0 "\n.EE\n.RE"; next }
        /^  \\-/ {
            argument = match($0, /^  [^ ]+ [^ ]*[A-Z0-9][^ ]* /) ? $2 : ""
            print ".TP\n\\fB" $1 "\\fR \\fI" argument "\\fR"
            sub(argument == "" ? "^ *[^ ]+ +" : "^ *[^ ]+ [^ ]+ +", "")
            print
        }'
}

overview=$("$osdsim" --help)
cat <<END
.TH OSDSIM 1 "" "$("$osdsim" --version)" "User Commands"
.ad l
.nh
.SH NAME
osdsim \\- co-simulate Weltrend's monitor chips against RTL
.SH SYNOPSIS
.B osdsim
.IR COMMAND " [" ARGUMENT ...]
.SH DESCRIPTION
$(echo "$overview" | sed -n 2p | escaped)
.SH COMMANDS
END
for command in $(echo "$overview" | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p'); do
    help=$("$osdsim" "$command" --help)
    printf '%s\n' "$help" | command_section
done
cat <<END
.SH EXIT STATUS
$(echo "$overview" | sed -n '/^Exit status: /,$p' | sed 's/^Exit status: //' | escaped)
.SH ENVIRONMENT
END
# The rows of the manual's table.
# shellcheck disable=SC2016
sed -n '/^## Environment/,/^## /s/^| `\([A-Z_]*\)` | \(.*\) |$/\1\n\2/p' docs/install.md | tr -d '`' |
    escaped | sed '1~2s/^/.TP\n.B /'
cat <<'END'
.SH SEE ALSO
The manual, in
.I share/doc/osdsim
under the prefix of the installation.
END
