# Prints the Yosys commands that fix the font's 30 block RAMs on an HX8K.
#
# Each two bits of a word come from one of five RAMs. Left alone, the placer scatters the five, and
# the way to their multiplexer becomes the longest path. Here they are neighbours.
BEGIN {
    for (ram = 0; ram < 30; ram++) {
        slice = ram % 6
        x = slice < 3 ? 8 : 25
        place = 5 * (slice % 3) + int(ram / 6)
        if (place >= 10)
            place++ # leaves one in each column for the display RAM
        printf "setattr -set BEL \"X%d/Y%d/ram\" c:*.u_font.memory.0.%d\n", x, 2 * place + 1, ram
    }
}
