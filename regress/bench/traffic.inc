# About a frame of writes, with the bus never idle.
text 2 0 "Brightness  50%  Contrast  75%" fg=yellow
text 7 0 "Pack my box with 60 liquor jug" fg=cyan
text 12 0 "H 31.5 kHz, V 60 Hz: 640 x 480" fg=white
