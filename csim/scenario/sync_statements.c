/* What the WT8045 is wired to: its syncs, its crystal, the monostables' R and C, and SELPIN. */
#include "scenario/quantity.h"
#include "scenario/statement.h"
#include "stimulus/sync_source.h"

enum { BOTH_AXES = 1 << OSDSIM_H | 1 << OSDSIM_V };

static const double FASTEST_SYNC_HERTZ = 1e6;
static const double SLOWEST_CRYSTAL_HERTZ = 1e6;
static const double FASTEST_CRYSTAL_HERTZ = 10e6;

static struct sync_setup setup_of(const struct player *player)
{
    return *sync_source_setup(player->session->source);
}

static bool change_source(struct player *player, const struct sync_setup *setup, unsigned restart,
                          struct error *error)
{
    struct session *session = player->session;
    return sync_source_change(session->source, setup, restart, session->where, error);
}

/* The same, for a statement that takes the syncs back from a recording. */
static bool change_syncs(struct player *player, const struct sync_setup *setup, unsigned restart,
                         struct error *error)
{
    if (!change_source(player, setup, restart, error))
        return false;
    if (sync_source_replaying(player->session->source))
        sync_source_replay(player->session->source, NULL);
    return true;
}

/* ---- sync ---- */

enum sync_field { RATE, POLARITY, WIDTH, PHASE, JITTER, SYNC_FIELDS };

/* Each list has an axis's own key, then any that sets both axes. */
static const char *const SYNC_KEYS[SYNC_FIELDS][OSDSIM_AXES] = {
    [RATE] = {"h", "v"},
    [POLARITY] = {"hpol", "vpol"},
    [WIDTH] = {"hwidth", "vwidth"},
    [PHASE] = {"hphase phase", "vphase phase"},
    [JITTER] = {"hjitter jitter", "vjitter jitter"},
};

struct sync_change {
    bool named[SYNC_FIELDS][OSDSIM_AXES];
    struct quantity value[SYNC_FIELDS][OSDSIM_AXES]; /* a positive polarity is 1 */
    bool seeded;
    unsigned seed;
};

static bool parse_rate(struct parser *parser, const char *key, const char *word,
                       struct quantity *rate)
{
    *rate = (struct quantity){0};
    return same_word(word, "off") ||
           (word_to_hertz(word, &rate->value) && rate->value <= FASTEST_SYNC_HERTZ) ||
           parser_fail(parser,
                       "%s must be off or a frequency up to %g MHz, such as 70 or 31.5k, "
                       "not '%s'",
                       key, FASTEST_SYNC_HERTZ / 1e6, word);
}

static bool parse_sync_value(struct parser *parser, enum sync_field field, const char *key,
                             const char *word, struct quantity *value)
{
    if (field == RATE)
        return parse_rate(parser, key, word, value);
    if (field == POLARITY) {
        value->value = word_in_list(word, "+ pos positive");
        return value->value > 0 || word_in_list(word, "- neg negative") ||
               parser_fail(parser, "%s must be + or -, not '%s'", key, word);
    }
    return parse_quantity(parser, word, key, DIMENSION_TIME, value) &&
           (field != WIDTH || value->value > 0 || value->cycles > 0 ||
            parser_fail(parser, "%s must be more than 0", key));
}

static bool parse_sync_setting(struct parser *parser, struct sync_change *change)
{
    const char *word = parser_accept_setting(parser, "seed");
    if (word) {
        change->seeded = true;
        return parser_number(parser, word, "seed", (struct range){0, UINT32_MAX}, &change->seed);
    }
    const char *key;
    if (!parser_setting(parser, "KEY=VALUE", &key, &word))
        return false;
    bool known = false;
    for (unsigned field = 0; field < SYNC_FIELDS; field++) {
        for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
            if (!word_in_list(key, SYNC_KEYS[field][axis]))
                continue;
            known = change->named[field][axis] = true;
            if (!parse_sync_value(parser, field, key, word, &change->value[field][axis]))
                return false;
        }
    }
    parser->next -= !known;
    return known || parser_unexpected(parser, "h v hpol vpol hwidth vwidth phase hphase vphase "
                                              "jitter hjitter vjitter seed");
}

static bool parse_sync(struct parser *parser)
{
    struct sync_change *change = parser_emit(parser, sizeof *change);
    do {
        if (!change || !parse_sync_setting(parser, change))
            return false;
    } while (parser_words_left(parser));

    double *paces[] = {&parser->pace.line_seconds, &parser->pace.frame_seconds};
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++)
        if (change->value[RATE][axis].value > 0)
            *paces[axis] = 1 / change->value[RATE][axis].value;
    return true;
}

static bool play_sync(struct player *player, const void *data, struct error *error)
{
    const struct sync_change *change = data;
    struct sync_setup setup = setup_of(player);
    unsigned restart = 0;
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
        struct pulse_shape *shape = &setup.sync[axis];
        double positive = shape->positive;
        double *fields[SYNC_FIELDS] = {&shape->hertz, &positive, &shape->width, &shape->phase,
                                       &shape->jitter};
        for (unsigned field = 0; field < SYNC_FIELDS; field++)
            if (change->named[field][axis])
                *fields[field] =
                    quantity_value(change->value[field][axis], 1 / setup.crystal_hertz);
        shape->positive = positive > 0;
        if (change->seeded)
            shape->seed = (uint64_t)change->seed * OSDSIM_AXES + axis;
        restart |= (unsigned)change->named[PHASE][axis] << axis;
    }
    return change_syncs(player, &setup, restart, error);
}

/* ---- video and modeline ---- */

static bool play_video(struct player *player, const void *data, struct error *error)
{
    struct sync_setup setup = setup_of(player);
    sync_setup_take_mode(&setup, data);
    return change_syncs(player, &setup, BOTH_AXES, error);
}

static bool parse_video(struct parser *parser)
{
    struct video_mode *mode = parser_emit(parser, sizeof *mode);
    return mode && (same_word(parser->kind->keyword, "video") ? parse_video_name(parser, mode)
                                                              : parse_modeline(parser, mode));
}

/* ---- crystal ---- */

static bool parse_crystal(struct parser *parser)
{
    double *hertz = parser_emit(parser, sizeof *hertz);
    const char *word = hertz ? parser_word(parser, "a frequency") : NULL;
    if (!word)
        return false;
    if (!word_to_hertz(word, hertz) || *hertz < SLOWEST_CRYSTAL_HERTZ ||
        *hertz > FASTEST_CRYSTAL_HERTZ)
        return parser_fail(parser, "the crystal must be from %gMHz to %gMHz, not '%s'",
                           SLOWEST_CRYSTAL_HERTZ / 1e6, FASTEST_CRYSTAL_HERTZ / 1e6, word);
    parser->pace.cycle_seconds = 1 / *hertz;
    return true;
}

static bool play_crystal(struct player *player, const void *data, struct error *error)
{
    struct sync_setup setup = setup_of(player);
    setup.crystal_hertz = *(const double *)data;
    return change_source(player, &setup, 0, error);
}

/* ---- monostable ---- */

struct unit {
    const char *names;
    double size;
};

enum component { RESISTOR, CAPACITOR, COMPONENTS };

static const struct {
    const char *keys[OSDSIM_AXES];
    const char *examples;
    struct unit units[4]; /* up to one without names */
} COMPONENT[COMPONENTS] = {
    [RESISTOR] = {{"rh", "rv"},
                  "a resistance such as 47k or 1M",
                  {{"r ohm", 1}, {"k kohm", 1e3}, {"m mohm", 1e6}}},
    [CAPACITOR] = {{"ch", "cv"},
                   "a capacitance such as 100p or 4.7nF",
                   {{"p pf", 1e-12}, {"n nf", 1e-9}, {"u uf µ µf", 1e-6}}},
};

struct rc_change {
    bool named[COMPONENTS][OSDSIM_AXES];
    double value[COMPONENTS][OSDSIM_AXES];
};

static bool word_to_component(const char *word, enum component component, double *value)
{
    const char *suffix;
    if (!word_to_real(word, value, &suffix))
        return false;
    for (const struct unit *unit = COMPONENT[component].units; unit->names; unit++) {
        if (word_in_list(suffix, unit->names)) {
            *value *= unit->size;
            return true;
        }
    }
    return !*suffix && component == RESISTOR;
}

static bool parse_component(struct parser *parser, struct rc_change *change)
{
    static const char *const outputs[OSDSIM_AXES] = {"QH", "QV"};
    for (unsigned component = 0; component < COMPONENTS; component++) {
        for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
            const char *key = COMPONENT[component].keys[axis];
            const char *word = parser_accept_setting(parser, key);
            if (!word)
                continue;
            struct pin_slice output;
            change->named[component][axis] = true;
            return chip_find_output(parser->scenario->chip, outputs[axis], &output, parser->where,
                                    parser->error) &&
                   (word_to_component(word, component, &change->value[component][axis]) ||
                    parser_fail(parser, "%s must be %s, not '%s'", key,
                                COMPONENT[component].examples, word));
        }
    }
    return parser_unexpected(parser, "rh ch rv cv");
}

static bool parse_monostable(struct parser *parser)
{
    struct rc_change *change = parser_emit(parser, sizeof *change);
    do {
        if (!change || !parse_component(parser, change))
            return false;
    } while (parser_words_left(parser));
    return true;
}

static bool play_monostable(struct player *player, const void *data, struct error *error)
{
    const struct rc_change *change = data;
    struct sync_setup setup = setup_of(player);
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
        if (change->named[RESISTOR][axis])
            setup.monostable[axis].ohms = change->value[RESISTOR][axis];
        if (change->named[CAPACITOR][axis])
            setup.monostable[axis].farads = change->value[CAPACITOR][axis];
    }
    return change_source(player, &setup, 0, error);
}

/* ---- selpin ---- */

static bool parse_selpin(struct parser *parser)
{
    const struct chip *chip = parser->scenario->chip;
    struct pin_slice selpin;
    if (!pins_find(chip->inputs, chip->input_count, "SELPIN", &selpin) ||
        selpin.pin->kind != PIN_INPUT)
        return parser_fail(parser, "the %s has no SELPIN, only HSIN and VSIN; the wt8045n32 has it",
                           chip->name);
    bool *high = parser_emit(parser, sizeof *high);
    if (!high)
        return false;
    *high = parser_accept(parser, "open high 1");
    return *high || parser_accept(parser, "low 0") || parser_unexpected(parser, "open low");
}

static bool play_selpin(struct player *player, const void *data, struct error *error)
{
    (void)error;
    uint32_t selpin = 1U << OSDSIM_IN_SELPIN;
    uint32_t *inputs = &player->session->inputs;
    *inputs = *(const bool *)data ? *inputs | selpin : *inputs & ~selpin;
    return true;
}

const struct statement_kind SYNC_STATEMENTS[] = {
    {"sync",
     "[h=|v=HERTZ|off] [hpol=|vpol=+|-] [hwidth=|vwidth=TIME] [[h|v]phase=TIME] [[h|v]jitter=TIME] "
     "[seed=N]",
     CHIP_SYNC, parse_sync, .play = play_sync},
    {"video", "WIDTHxHEIGHT@RATE", CHIP_SYNC, parse_video, .play = play_video},
    {"modeline", "[\"NAME\"] MHZ H H H H V V V V [+hsync|-hsync] [+vsync|-vsync] [interlace]",
     CHIP_SYNC, parse_video, .play = play_video},
    {"crystal", "HERTZ, such as 3.58MHz", CHIP_SYNC, parse_crystal, .play = play_crystal},
    {"monostable", "[rh=OHMS] [ch=FARADS] [rv=OHMS] [cv=FARADS]", CHIP_SYNC, parse_monostable,
     .play = play_monostable},
    {"selpin", "open|low", CHIP_SYNC, parse_selpin, .play = play_selpin},
    {0},
};
