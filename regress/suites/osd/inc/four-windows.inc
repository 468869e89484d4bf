# Four windows apart from each other: red, green, blue and yellow.
window 1 rows=0..1 columns=1..3 colour=red
window 2 rows=1..2 columns=6..8 colour=green
window 3 rows=0..2 columns=11..13 colour=blue
window 4 rows=2..3 columns=16..18 colour=yellow
