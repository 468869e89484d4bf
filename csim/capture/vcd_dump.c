#include "capture/vcd_dump.h"

#include <inttypes.h>
#include <stddef.h>

#include "base/words.h"

enum { FIRST_CODE = '!', DOT_CLOCK_TICK_NANOSECONDS = 1, CRYSTAL_TICK_NANOSECONDS = 10 };

static const char WIRES[] = "HS VS SCL SDA HSIN VSIN";

/* Rounded down, so that a replay shows each edge in the cycle that it came from. */
static void write_time(struct vcd_dump *dump, bool first)
{
    uint64_t tick = (uint64_t)(dump->session->seconds * 1e9 / dump->tick_nanoseconds);
    if (first || tick > dump->tick)
        (void)fprintf(dump->stream, "#%" PRIu64 "\n", tick);
    dump->tick = tick;
}

/* SDA is the wire, with the chip's acknowledges and answers on it. */
static char level_of(const struct pin *pin, const struct stretch *stretch)
{
    bool high = pin->kind == PIN_BUS ? stretch->pins >> OSDSIM_OUT_SDA & 1
                                     : stretch->inputs >> pin->bit & 1;
    return high ? '1' : '0';
}

static bool see(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct vcd_dump *dump = CONTAINER_OF(probe, struct vcd_dump, probe);
    for (size_t i = 0; i < dump->wire_count; i++) {
        char level = level_of(dump->wire[i], stretch);
        if (level == dump->level[i])
            continue;
        write_time(dump, !dump->level[0]);
        (void)fprintf(dump->stream, "%c%c\n", level, (char)(FIRST_CODE + i));
        dump->level[i] = level;
    }
    return true;
}

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    struct vcd_dump *dump = (struct vcd_dump *)observer;
    const struct chip *chip = player->session->chip;
    dump->session = player->session;
    dump->tick_nanoseconds =
        chip->features & CHIP_OSD ? DOT_CLOCK_TICK_NANOSECONDS : CRYSTAL_TICK_NANOSECONDS;
    (void)fprintf(dump->stream,
                  "$version osdsim " OSDSIM_VERSION " $end\n$timescale %u ns $end\n"
                  "$scope module %s $end\n",
                  dump->tick_nanoseconds, chip->name);
    for (const struct pin *pin = chip->inputs; pin < chip->inputs + chip->input_count; pin++) {
        if (!word_in_list(pin->name, WIRES) || dump->wire_count == VCD_DUMP_WIRES)
            continue;
        (void)fprintf(dump->stream, "$var wire 1 %c %s $end\n",
                      (char)(FIRST_CODE + dump->wire_count), pin->name);
        dump->wire[dump->wire_count++] = pin;
    }
    (void)fputs("$upscope $end\n$enddefinitions $end\n", dump->stream);
    return session_add_probe(player->session, &dump->probe, error);
}

static bool end(struct observer *observer, struct player *player, struct error *error)
{
    struct vcd_dump *dump = (struct vcd_dump *)observer;
    write_time(dump, false);
    return session_remove_probe(player->session, &dump->probe, error);
}

struct vcd_dump vcd_dump_into(FILE *stream)
{
    return (struct vcd_dump){
        .observer = {.begin = begin, .end = end},
        .stream = stream,
        .probe = {.view = VIEW_MODEL, .see = see},
    };
}
