# Family A: writes the registers that have no stated reset value, but for (15,6).
set SREST=0
if wt6802
    set DIV0=0 DIV1=0 FB2=1 FB1=1
else
    set RESERVED=0
end
set DOTN=120 HP=4 VP=2
set OSDEN=0 BSEN=0 SHDW=0 DIV=0 FAN=0 BLANKC=0
set DR=0 CMODEEN=1 CFONT=0 BS=black
include no-windows.inc
write 100 15 12 00 00 00 00   # window shadows
origin 56 9   # 32 + 4 x 6, 2 x 4 + 1
