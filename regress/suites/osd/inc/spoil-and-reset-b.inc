# Family B: gives the registers other values than their defaults, then resets the chip.
write 100 15 0 0E 05 EF 0E 05 EF 0E 05 EF 0E 05 EF FB F0 7F
if wt6804
    write 100 15 16 1F F9 03 77 01 FF FF FC FF
else
    write 100 15 16 1F F9 03 07 87 FF FF
    write 100 16 0 77 77 02 FE 88
end
row 0..14 wide tall
wait 1 frames
set RESET=0
wait 1 frames
set HR=40
