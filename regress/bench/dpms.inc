# A monitor that is on, loses H, goes to stand-by after the real delay, and comes back.
chip wt8045
sync h=31.5k v=70
wait 500ms
sync h=off
wait 6s
sync h=31.5k
wait 500ms
