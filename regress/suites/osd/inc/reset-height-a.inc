# Family A, just after either reset, with negative syncs: CH is 16.
include no-defaults-a.inc
set SP=0 TRI=1 HSPO=0 VSPO=0
include blank.inc
cells 0..1 0 01 02 fg=white
wait 1 frames
frame
expect picture
    glyphs 0 0 01 02
    glyphs 0 18 01 02
end
