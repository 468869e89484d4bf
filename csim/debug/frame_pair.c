#include "debug/frame_pair.h"

#include <string.h>

#include "clone/lens.h"
#include "debug/traits.h"
#include "debug/why.h"
#include "formats/dot.h"

enum { DOT_VALUES = UINT8_MAX + 1 };

/* The dot clock may change inside a frame, so a frame grows to its longest line. */
static bool widen(struct frame *frame, const struct source *source, struct error *error)
{
    struct frame wider = {0};
    if (source->width <= frame->width)
        return true;
    if (!frame_alloc(&wider, source->width, source->height, error))
        return false;
    for (unsigned y = 0; y < frame->height; y++)
        memcpy(frame_row(&wider, y), frame_row(frame, y), frame->width);
    frame_free(frame);
    *frame = wider;
    return true;
}

static void keep_layers(struct frame_pair *pair, const struct stretch *stretch)
{
    const struct osdsim_osd *osd = session_osd(pair->session);
    uint8_t layers[OSDSIM_PICTURE_WIDTH];
    osdsim_osd_layers(osd, layers);
    uint8_t *row = frame_row(&pair->layers, stretch->at.y) + stretch->at.x;
    uint8_t *traits = frame_row(&pair->traits, stretch->at.y) + stretch->at.x;
    uint32_t across = osd->x - stretch->cycles - osd->line.left;
    for (uint32_t i = 0; i < stretch->cycles; i++, across++) {
        row[i] = across < OSDSIM_PICTURE_WIDTH ? layers[across] : OSDSIM_LAYER_NONE;
        traits[i] = traits_of_column(&osd->line, across / OSDSIM_GLYPH_WIDTH);
    }
}

static bool keep_expected(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    struct frame_pair *pair = CONTAINER_OF(probe, struct frame_pair, model_probe);
    const struct source *source = pair->session->source;
    if (stretch->at.frame != pair->number)
        return true;
    if (!widen(&pair->expected, source, error) || !widen(&pair->actual, source, error) ||
        !widen(&pair->layers, source, error) || !widen(&pair->traits, source, error))
        return false;
    memcpy(frame_row(&pair->expected, stretch->at.y) + stretch->at.x, stretch->dots,
           stretch->cycles);
    keep_layers(pair, stretch);
    if (pair->session->lens)
        pair->shift = offset_cycles(&pair->session->lens->offset, pair->session);
    return true;
}

static bool keep_actual(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    struct frame_pair *pair = CONTAINER_OF(probe, struct frame_pair, design_probe);
    if (stretch->at.frame == pair->number)
        memcpy(frame_row(&pair->actual, stretch->at.y) + stretch->at.x, stretch->dots,
               stretch->cycles);
    pair->complete = stretch->at.frame > pair->number;
    return !pair->complete || fail(error, STATUS_BROKEN, NOWHERE, "the replay was stopped");
}

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    struct frame_pair *pair = (struct frame_pair *)observer;
    pair->session = player->session;
    return session_add_probe(player->session, &pair->design_probe, error) &&
           session_add_probe(player->session, &pair->model_probe, error);
}

static bool take_offset_out(struct frame_pair *pair, struct session *session, struct error *error)
{
    struct lens lens = {.shown = pair->actual, .expected = pair->expected, .shift = pair->shift};
    struct frame aligned = {0};
    if (!frame_alloc(&aligned, pair->actual.width, pair->actual.height, error))
        return false;
    lens_develop(&lens, session, &aligned);
    frame_free(&pair->actual);
    pair->actual = aligned;
    return true;
}

/* This ends by the design probe's refusal to go on. */
static bool play_out(struct observer *observer, struct player *player, struct error *error)
{
    struct frame_pair *pair = (struct frame_pair *)observer;
    while (!pair->complete && session_wait(player->session, 1, UNIT_FRAMES, error))
        continue;
    if (pair->complete && pair->shift)
        pair->complete = take_offset_out(pair, player->session, error);
    return pair->complete;
}

struct frame_pair frame_pair_for(uint64_t number)
{
    return (struct frame_pair){
        .observer = {.begin = begin, .end = play_out},
        .model_probe = {VIEW_MODEL, .wants_dots = true, .see = keep_expected},
        .design_probe = {VIEW_DESIGN, .wants_dots = true, .see = keep_actual},
        .number = number,
    };
}

void frame_pair_free(struct frame_pair *pair)
{
    frame_free(&pair->expected);
    frame_free(&pair->actual);
    frame_free(&pair->layers);
    frame_free(&pair->traits);
}

void frame_pair_describe_layers(const struct frame_pair *pair, struct buffer *text)
{
    struct {
        size_t dots, wrong;
        size_t shown[DOT_VALUES];
    } tally[OSDSIM_LAYERS] = {0};
    trait_set shared = EVERY_TRAIT;
    for (size_t i = 0; i < (size_t)pair->layers.width * pair->layers.height; i++) {
        bool wrong = pair->expected.dots[i] != pair->actual.dots[i];
        tally[pair->layers.dots[i]].dots++;
        tally[pair->layers.dots[i]].wrong += wrong;
        tally[pair->layers.dots[i]].shown[pair->actual.dots[i]] += wrong;
        if (wrong)
            shared &= pair->traits.dots[i];
    }
    for (unsigned layer = 0; layer < OSDSIM_LAYERS; layer++) {
        if (tally[layer].wrong == 0)
            continue;
        unsigned commonest = 0;
        for (unsigned dot = 0; dot < DOT_VALUES; dot++)
            if (tally[layer].shown[dot] > tally[layer].shown[commonest])
                commonest = dot;
        buffer_printf(text, "  where the model has %s: ", layer_name(layer));
        if (tally[layer].wrong == tally[layer].dots)
            buffer_puts(text, "all");
        else
            buffer_printf(text, "%zu of", tally[layer].wrong);
        buffer_printf(text, " %zu dots are wrong, %s %s\n", tally[layer].dots,
                      tally[layer].shown[commonest] == tally[layer].wrong ? "all" : "most often",
                      dot_to_text((uint8_t)commonest).text);
    }
    if (shared != EVERY_TRAIT)
        traits_describe(shared, "  every wrong dot is ", text);
}
