# Family A, just after either reset, with negative syncs: they are taken as such. One row, since SP
# is not known.
include no-defaults-a.inc
set CH=16
include blank.inc
cells 0 0 01 02 fg=white
wait 1 frames
frame
expect picture
    glyphs 0 0 01 02
end
