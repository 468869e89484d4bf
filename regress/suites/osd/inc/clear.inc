# Clears the display RAM. A clone may take a frame over it, and may hold the bit until it is written
# as 0.
if wt6802 wt6803
    set CLR=1
    wait 1 frames
    set CLR=0
else
    set RAMCLR=1
    wait 1 frames
    set RAMCLR=0
end
wait 1 frames
