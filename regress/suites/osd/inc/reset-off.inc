# Family B, just after either reset. After reset the OSD is off, R, G, B and FBKG are low, and POUT
# floats.
cells 0 0 01 fg=white bg=red
wait 1 frames
frame
expect picture
end

expect POUT=z
