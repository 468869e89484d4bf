#include "check/fixed_font.h"

#include <stdlib.h>
#include <string.h>

#include "font/font.h"
#include "run/run.h"
#include "scenario/statement.h"

enum { SMALL_ROM_GLYPHS = 256, DOT_VALUES = UINT8_MAX + 1, ALL_COLUMNS = 0xFFF };

static bool do_nothing(struct player *player, const void *data, struct error *error)
{
    (void)player;
    (void)data;
    (void)error;
    return true;
}

static void drop_dot_expectations(struct scenario *scenario)
{
    static const struct statement_kind dropped = {"", .play = do_nothing};
    static const char *const keywords[] = {"expect dot", "expect area", "expect frame"};
    for (size_t i = 0; i < scenario->count; i++)
        for (size_t k = 0; k < COUNT_OF(keywords); k++)
            if (strcmp(scenario->statements[i].kind->keyword, keywords[k]) == 0)
                scenario->statements[i].kind = &dropped;
}

/* The kinds of dot in a run's frames, and in how many frames each is. */
struct palette {
    struct observer observer;
    unsigned frames[DOT_VALUES];
};

static bool count_dots(struct observer *observer, const struct shot *shot, struct error *error)
{
    (void)error;
    bool seen[DOT_VALUES] = {0};
    for (size_t i = 0; i < (size_t)shot->frame->width * shot->frame->height; i++)
        seen[shot->frame->dots[i]] = true;
    for (size_t dot = 0; dot < DOT_VALUES; dot++)
        ((struct palette *)observer)->frames[dot] += seen[dot];
    return true;
}

static bool render(const struct scenario *scenario, struct palette *palette, struct error *error)
{
    struct run_result result;
    *palette = (struct palette){.observer.see_frame = count_dots};
    return run_scenario(&(struct run_request){scenario, .observers = &palette->observer}, &result,
                        error);
}

static bool judge_fit(const struct scenario *test, const struct scenario *adapted,
                      enum font_fit *fit, struct error *error)
{
    struct palette own, fixed;
    *fit = FONT_UNFIT;
    if (!render(test, &own, error))
        return false;
    if (!render(adapted, &fixed, error))
        return error->status == STATUS_FAILED;
    *fit = FONT_FITS;
    for (size_t dot = 0; dot < DOT_VALUES; dot++)
        if (own.frames[dot] > 0 && fixed.frames[dot] == 0)
            *fit = FONT_TOO_POOR;
    return true;
}

bool fixed_font_adapt(const struct scenario *test, const char *path, struct scenario *adapted,
                      enum font_fit *fit, struct error *error)
{
    if (!scenario_read(test->path, &(struct scenario_request){test->chip, .font_path = path},
                       adapted, error))
        return false;
    if (!labels_include(adapted->tags, "own-frames"))
        drop_dot_expectations(adapted);
    if (judge_fit(test, adapted, fit, error))
        return true;
    scenario_free(adapted);
    return false;
}

/* ---- What a font hides ---- */

static unsigned count_copies(const struct osdsim_font *font, unsigned glyphs)
{
    unsigned copies = 0;
    for (unsigned glyph = 1; glyph < glyphs; glyph++) {
        unsigned twin = 0;
        while (memcmp(font->glyph[twin], font->glyph[glyph], sizeof font->glyph[0]) != 0)
            twin++;
        copies += twin < glyph;
    }
    return copies;
}

static unsigned count_blank_colour_glyphs(const struct osdsim_font *font)
{
    unsigned blank = 0;
    for (unsigned glyph = OSDSIM_MONO_GLYPHS; glyph < OSDSIM_FONT_GLYPHS;
         glyph += OSDSIM_COLOUR_PLANES)
        blank += glyphs_are_blank(font, glyph, OSDSIM_COLOUR_PLANES);
    return blank;
}

static bool fills_the_cell(const struct osdsim_font *font, unsigned glyphs)
{
    unsigned columns = 0, lines = 0;
    for (unsigned glyph = 0; glyph < glyphs; glyph++) {
        for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++) {
            columns |= font->glyph[glyph][line];
            lines |= (unsigned)(font->glyph[glyph][line] != 0) << line;
        }
    }
    return columns == ALL_COLUMNS && lines + 1 == 1U << OSDSIM_GLYPH_LINES;
}

bool fixed_font_describe(const char *path, const struct chip *chip, struct buffer *text,
                         struct error *error)
{
    struct osdsim_font *font = malloc(sizeof *font);
    bool ok = font ? font_read(path, font, error) : out_of_memory(error);
    if (ok) {
        bool small = chip->variant == OSDSIM_WT6803 || chip->variant == OSDSIM_WT6804;
        unsigned glyphs = small ? SMALL_ROM_GLYPHS : OSDSIM_MONO_GLYPHS;
        unsigned copies = count_copies(font, glyphs);
        unsigned blank = count_blank_colour_glyphs(font);
        buffer_printf(text, "fixed, %s; a fault shows only where its glyphs let it", path);
        if (copies)
            buffer_printf(text,
                          "; %u of %u codes look like a lower one, so mixing them up is unseen",
                          copies, glyphs);
        if (blank)
            buffer_printf(text, "; %u of %d colour glyphs are blank", blank, OSDSIM_COLOUR_GLYPHS);
        if (!fills_the_cell(font, glyphs))
            buffer_puts(text, "; some line or column of the cell is clear in every glyph");
    }
    free(font);
    return ok;
}
