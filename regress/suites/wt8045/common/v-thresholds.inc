# 64 Hz and 78 Hz, 0.4 Hz away on either side. No pin shows V's band, so H is chosen to give a
# standard mode in each. On the way up...
sync hpol=- vpol=+
sync h=35.2k v=63.6
include settle.inc
expect steady mode=M800X600_35K for 20ms

sync h=31.5k v=64.4
include settle.inc
expect steady mode=M640X400 for 20ms

sync h=31.5k v=77.6
include settle.inc
expect steady mode=M640X400 for 20ms

sync h=35.5k v=78.4
include settle.inc
expect steady mode=M1024X768_I for 20ms

# ...and down.
sync h=31.5k v=77.6
include settle.inc
expect steady mode=M640X400 for 20ms

sync h=35.2k v=63.6
include settle.inc
expect steady mode=M800X600_35K for 20ms
