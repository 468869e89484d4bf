# After a software reset: sets a blinking character up while no frame starts, and lets 30 start.
wait until y=4
vsync off
include registers.inc
cells 0 0 01 fg=white blink
set ENOSD=1
wait until y=20
vsync on
repeat 30
    frame
end
expect picture
    glyphs 0 0 01
end
