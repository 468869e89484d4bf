# Disables the windows, and moves them off the grid: on the WT6802 they would hide characters.
write 100 15 0 FF F8 F8 FF F8 F8 FF F8 F8 FF F8 F8
