# The sheet does not say how soon the pins follow a new source. A test of a fact allows this long:
# fifteen frames, and two and a half times the assumed [settling].
wait 250ms
