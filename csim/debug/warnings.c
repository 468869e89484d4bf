/* What the OSD datasheets forbid, and what cannot work. */
#include <math.h>
#include <string.h>

#include "base/words.h"
#include "debug/advisor.h"
#include "stimulus/video_source.h"

enum { LEAST_FAMILY_A_HEIGHT = 16, WT6804_LCD_TEST_BITS = 0x08, PLL_RANGES = 4 };

/* In MHz, by the value of the range bits. */
static const struct {
    double low, high;
} VCO_RANGES[][PLL_RANGES] = {
    [OSDSIM_WT6802] = {{25, 50}, {12.5, 25}, {50, 100}, {100, 160}},
    [OSDSIM_WT6803] = {{25, 55}, {12.5, 28}, {50, 110}, {105, 160}},
    [OSDSIM_WT6804] = {{104, INFINITY}, {13, 26}, {26, 52}, {52, 104}},
    [OSDSIM_WT6805] = {{12, 28}, {28, 56}, {56, 112}, {112, 150}},
};

static const struct register_map *map_of(const struct advisor *advisor)
{
    return advisor->history.session->chip->registers;
}

static const struct osdsim_osd *osd_of(const struct advisor *advisor)
{
    return session_osd(advisor->history.session);
}

static void judge_field(struct advisor *advisor, const struct field *field, unsigned value,
                        struct location where)
{
    bool horizontal = word_in_list(field->name, "HS HP");
    if (value == 0 && (horizontal || word_in_list(field->name, "VS VP")))
        advisor_warn(advisor, horizontal ? WARN_LEFT_ZERO : WARN_TOP_ZERO, where,
                     "%s=0 is not allowed: the least position is 1", field->name);
    if (strcmp(field->name, "CH") == 0 && osd_of(advisor)->settings.left_follows_sync &&
        value < LEAST_FAMILY_A_HEIGHT)
        advisor_warn(advisor, WARN_HEIGHT, where, "CH=%u is not allowed: the least is %d", value,
                     LEAST_FAMILY_A_HEIGHT);

    bool for_lcd = map_of(advisor)->part == OSDSIM_WT6804 && value == WT6804_LCD_TEST_BITS;
    if (field->kind == FIELD_TEST && value != 0 && !for_lcd)
        advisor_warn(advisor, WARN_TEST_BITS, where,
                     "%s=%u sets reserved or test bits of (%u,%u), which must stay 0", field->name,
                     value, field->address.row, field->address.column);
}

void advisor_judge_write(struct advisor *advisor, const struct osdsim_write *write,
                         struct location where)
{
    struct osdsim_address at = write->address;
    if (write->fate == OSDSIM_WRITE_NO_CLOCK)
        advisor_warn(advisor, WARN_NO_CLOCK, where,
                     "a write to RAM is lost: with ENPLL=0 and CLKS=0 there is no dot clock");
    if (write->fate == OSDSIM_WRITE_IN_RESET)
        advisor_warn(advisor, WARN_IN_RESET, where, "a write is lost, because SREST is 1");

    /* Format c has to pass over the gaps at a row's end with dummy bytes. */
    bool dummy = write->format_c && (at.row < OSDSIM_ROWS || write->value == 0);
    if (write->fate == OSDSIM_WRITE_UNMAPPED && !dummy)
        advisor_warn(advisor, WARN_UNMAPPED, where,
                     "(%u,%u) of page 1%d%d is reserved or unused, and %02Xh is written there",
                     at.row, at.column, at.page >> 1, at.page & 1, write->value);

    if (write->fate != OSDSIM_WRITE_TAKEN || at.row < OSDSIM_ROWS)
        return;
    for (const struct field *field = NULL; (field = field_next(map_of(advisor), field)) != NULL;)
        if (same_address(field->address, at))
            judge_field(advisor, field, field_value(field, write->value), where);
}

/* The line that last wrote any of the fields. If none has, the one that enabled the OSD. */
static struct location writer_of(const struct advisor *advisor, const char *names)
{
    struct origin latest = {.cycle = INT64_MIN};
    for (const struct field *field = NULL; (field = field_next(map_of(advisor), field)) != NULL;) {
        struct origin origin = history_now(&advisor->history, field->address);
        if (origin.cycle > latest.cycle && word_in_list(field->name, names))
            latest = origin;
    }
    if (!latest.where.file)
        history_field(&advisor->history, "ENOSD", false, &latest);
    return latest.where;
}

static void judge_clock(struct advisor *advisor)
{
    const struct session *session = advisor->history.session;
    struct origin external;
    if (history_field(&advisor->history, "CLKS", false, &external) && external.value)
        return;
    unsigned range = session->pins >> OSDSIM_OUT_PLL_RANGE & (PLL_RANGES - 1);
    double megahertz = 1e-6 / session->source->cycle_seconds;
    double low = VCO_RANGES[map_of(advisor)->part][range].low;
    double high = VCO_RANGES[map_of(advisor)->part][range].high;
    if (megahertz >= low && megahertz <= high)
        return;
    bool family_a = osd_of(advisor)->settings.left_follows_sync;
    advisor_warn(advisor, WARN_VCO_RANGE, writer_of(advisor, "VCO HF HR DOTN"),
                 "the dot clock is %.1f MHz, but the range %s=%u%u %s at %g MHz", megahertz,
                 family_a ? "HF,LF" : "VCO1,VCO0", range >> 1, range & 1,
                 megahertz < low ? "starts" : "ends", megahertz < low ? low : high);
}

static void judge_polarity(struct advisor *advisor, enum warning kind, const char *name,
                           bool expects_positive, bool positive)
{
    struct field_slice slice;
    if (expects_positive != positive && field_find(map_of(advisor), name, &slice))
        advisor_warn(advisor, kind, writer_of(advisor, slice.field->name),
                     "%s=%d asks for a %s sync, but the source's is %s", slice.field->name,
                     expects_positive, expects_positive ? "positive" : "negative",
                     positive ? "positive" : "negative");
}

static bool cell_shows(const struct osdsim_osd *osd, unsigned row, unsigned column)
{
    const struct osdsim_cells *cells = &osd->registers.row[row];
    if (cells->control & ROW_DOUBLE_WIDTH)
        column &= ~1U;
    unsigned code = cells->code[column];
    unsigned dots = cells->attribute[column] >> ATTRIBUTE_BACKGROUND_SHIFT;
    for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++)
        dots |= osd->font.glyph[code][line];
    return dots || (osd->settings.colour_glyphs && code >= osd->settings.first_colour_code) ||
           (osd->settings.user_glyphs && code - OSDSIM_FIRST_USER_CODE < OSDSIM_USER_GLYPHS);
}

static bool in_window(const struct osdsim_settings *settings, unsigned row, unsigned column)
{
    for (const struct osdsim_window *window = settings->window;
         window < settings->window + OSDSIM_WINDOWS; window++)
        if (window->enabled && row >= window->first_row && row <= window->last_row &&
            column >= window->first_column && column <= window->last_column)
            return true;
    return false;
}

/* Blank cells may lie off the raster, as they do on most real monitors. */
static void judge_extent(struct advisor *advisor)
{
    const struct osdsim_osd *osd = osd_of(advisor);
    const struct source *source = advisor->history.session->source;
    unsigned rows = 0, columns = 0;
    for (unsigned row = 0; row < OSDSIM_ROWS; row++) {
        for (unsigned column = 0; column < OSDSIM_COLUMNS; column++) {
            if (cell_shows(osd, row, column) || in_window(&osd->settings, row, column)) {
                rows = row + 1;
                columns = column < columns ? columns : column + 1;
            }
        }
    }
    unsigned right = osd->line.left + columns * OSDSIM_GLYPH_WIDTH;
    unsigned bottom = (unsigned)osd->layout.top + osd->layout.row_top[rows];
    if (rows > 0 && right > source->width)
        advisor_warn(advisor, WARN_TOO_WIDE, writer_of(advisor, "HS HP HR DOTN"),
                     "the OSD runs off the raster: column %u ends at dot %u of %u", columns - 1,
                     right, source->width);
    if (rows > 0 && bottom > source->height)
        advisor_warn(advisor, WARN_TOO_TALL, writer_of(advisor, "VS VP CH RSP SP"),
                     "the OSD runs off the raster: row %u ends at line %u of %u", rows - 1, bottom,
                     source->height);
}

void advisor_judge_settings(struct advisor *advisor)
{
    const struct osdsim_settings *settings = &osd_of(advisor)->settings;
    const struct video_mode *mode = video_source_mode(advisor->history.session->source);
    judge_clock(advisor);
    judge_polarity(advisor, WARN_H_POLARITY, "HPOL", settings->hs_positive, mode->h.positive);
    judge_polarity(advisor, WARN_V_POLARITY, "VPOL", settings->vs_positive, mode->v.positive);
    judge_extent(advisor);
}
