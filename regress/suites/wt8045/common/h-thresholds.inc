# Table 5, with each threshold 0.1 kHz away on either side: on the way up...
sync h=32.9k
include settle.inc
expect steady F33K=1 F36K2=1 ?F43K5=1 ?F52K=1 ?F60K=1 for 20ms

sync h=33.1k
include settle.inc
expect steady F33K=0 F36K2=1 ?F43K5=1 ?F52K=1 ?F60K=1 for 20ms

sync h=36.1k
include settle.inc
expect steady F33K=0 F36K2=1 ?F43K5=1 ?F52K=1 ?F60K=1 for 20ms

sync h=36.3k
include settle.inc
expect steady F33K=0 F36K2=0 ?F43K5=1 ?F52K=1 ?F60K=1 for 20ms

sync h=43.4k
include settle.inc
expect steady F33K=0 F36K2=0 ?F43K5=1 ?F52K=1 ?F60K=1 for 20ms

sync h=43.6k
include settle.inc
expect steady F33K=0 F36K2=0 ?F43K5=0 ?F52K=1 ?F60K=1 for 20ms

sync h=51.9k
include settle.inc
expect steady F33K=0 F36K2=0 ?F43K5=0 ?F52K=1 ?F60K=1 for 20ms

sync h=52.1k
include settle.inc
expect steady F33K=0 F36K2=0 ?F43K5=0 ?F52K=0 ?F60K=1 for 20ms

sync h=59.9k
include settle.inc
expect steady F33K=0 F36K2=0 ?F43K5=0 ?F52K=0 ?F60K=1 for 20ms

sync h=60.1k
include settle.inc
expect steady F33K=0 F36K2=0 ?F43K5=0 ?F52K=0 ?F60K=0 for 20ms

# ...and down.
sync h=59.9k
include settle.inc
expect steady F33K=0 F36K2=0 ?F43K5=0 ?F52K=0 ?F60K=1 for 20ms

sync h=51.9k
include settle.inc
expect steady F33K=0 F36K2=0 ?F43K5=0 ?F52K=1 ?F60K=1 for 20ms

sync h=43.4k
include settle.inc
expect steady F33K=0 F36K2=0 ?F43K5=1 ?F52K=1 ?F60K=1 for 20ms

sync h=36.1k
include settle.inc
expect steady F33K=0 F36K2=1 ?F43K5=1 ?F52K=1 ?F60K=1 for 20ms

sync h=32.9k
include settle.inc
expect steady F33K=1 F36K2=1 ?F43K5=1 ?F52K=1 ?F60K=1 for 20ms
