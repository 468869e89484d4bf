# One frame each with no outline, a border and a shadow, on a raster of 130 lines.
wait until y=126
set BSEN=0
wait until y=126
set BSEN=1 SHADW=0
wait until y=126
set SHADW=1
wait until y=125
