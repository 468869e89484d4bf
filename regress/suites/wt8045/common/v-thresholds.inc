# 64 Hz and 78 Hz, 0.4 Hz away on either side. No pin shows V's band, so H is chosen to give a
# standard mode in each. Only V tells the first two apart, whatever a design makes of other sources.
# On the way up...
sync h=37.5k v=63.6 hpol=- vpol=-
include settle.inc
expect steady mode=M800X600_37K for 20ms

sync v=64.4
include settle.inc
expect steady M800X600_37K=1 for 20ms

sync h=31.5k vpol=+
include settle.inc
expect steady mode=M640X400 for 20ms

sync v=77.6
include settle.inc
expect steady mode=M640X400 for 20ms

sync h=35.5k v=78.4
include settle.inc
expect steady mode=M1024X768_I for 20ms

# ...and down.
sync h=31.5k v=77.6
include settle.inc
expect steady mode=M640X400 for 20ms

sync h=37.5k v=63.6 vpol=-
include settle.inc
expect steady mode=M800X600_37K for 20ms
