/* A run of frames as an animation. Every frame is a whole picture with its own palette, after a
 * comment that holds its view. */
#include <gif_lib.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/limits.h"
#include "formats/frame_codecs.h"

enum {
    TICKS_A_SECOND = 100,
    LEAST_TICKS = 2, /* browsers play anything shorter very slowly */
    COLOUR_RESOLUTION = 8,
    CHANNEL_FULL = 0xFF,
};

bool is_gif(const struct buffer *file)
{
    return strncmp(buffer_text(file), "GIF8", strlen("GIF8")) == 0;
}

static const char *cause_of(int code)
{
    const char *text = GifErrorString(code);
    return text ? text : "unknown error";
}

/* ---- Writing --------------------------------------------------------------------------------- */

struct animation {
    const struct frame_reel *reel;
    const struct framing *framing;
    double frame_seconds;
    GifFileType *gif;
    bool too_many_colours;
};

static int give_bytes(GifFileType *gif, const GifByteType *data, int size)
{
    buffer_add(gif->UserData, data, (size_t)size);
    return size;
}

static bool writing_failed(int code, struct error *error)
{
    return fail(error, STATUS_BROKEN, NOWHERE, "cannot make a GIF: %s", cause_of(code));
}

static bool put_start(const struct animation *animation)
{
    static const char LOOP_NAME[] = "NETSCAPE2.0";
    static const GifByteType LOOP_FOREVER[] = {1, 0, 0};
    GifFileType *gif = animation->gif;
    struct frame_view largest = {
        .box = box_with_margin(animation->framing->content, animation->reel->width,
                               animation->reel->height),
        .scale = animation->framing->scale,
    };
    EGifSetGifVersion(gif, true);
    return EGifPutScreenDesc(gif, (int)view_width(&largest), (int)view_height(&largest),
                             COLOUR_RESOLUTION, 0, NULL) &&
           EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(gif, sizeof LOOP_NAME - 1, LOOP_NAME) &&
           EGifPutExtensionBlock(gif, sizeof LOOP_FOREVER, LOOP_FOREVER) &&
           EGifPutExtensionTrailer(gif);
}

/* Rounds the frame's two ends, not its length, so that the errors do not add up. */
static bool put_delay(const struct animation *animation, unsigned index)
{
    double ticks = animation->frame_seconds * TICKS_A_SECOND;
    double delay = round((index + 1) * ticks) - round(index * ticks);
    GraphicsControlBlock control = {
        .DisposalMode = DISPOSE_DO_NOT,
        .DelayTime = (int)fmin(fmax(delay, LEAST_TICKS), UINT16_MAX),
        .TransparentColor = NO_TRANSPARENT_COLOR,
    };
    GifByteType bytes[4];
    size_t size = EGifGCBToExtension(&control, bytes);
    return EGifPutExtension(animation->gif, GRAPHICS_EXT_FUNC_CODE, (int)size, bytes);
}

static bool put_pixels(GifFileType *gif, const struct image *image, const struct palette *palette,
                       uint8_t *indices)
{
    GifColorType colours[PALETTE_SIZE] = {{0}};
    for (unsigned i = 0; i < palette->count; i++)
        colours[i] = (GifColorType){(GifByteType)(palette->colours[i] >> 16),
                                    (GifByteType)(palette->colours[i] >> 8),
                                    (GifByteType)palette->colours[i]};
    int bits = GifBitSize((int)palette->count);
    ColorMapObject map = {.ColorCount = 1 << bits, .BitsPerPixel = bits, .Colors = colours};
    return EGifPutImageDesc(gif, 0, 0, (int)image->width, (int)image->height, false, &map) &&
           EGifPutLine(gif, indices, (int)(image->width * image->height));
}

static bool put_image(struct animation *animation, unsigned index, const struct image *image,
                      struct error *error)
{
    uint8_t *indices = calloc(image->height, image->width);
    if (!indices)
        return out_of_memory(error);
    struct palette palette;
    animation->too_many_colours = !image_to_palette(image, &palette, indices);
    bool ok = !animation->too_many_colours && EGifPutComment(animation->gif, image->note) &&
              put_delay(animation, index) && put_pixels(animation->gif, image, &palette, indices);
    free(indices);
    return ok || writing_failed(animation->gif->Error, error);
}

static bool put_animation(struct animation *animation, struct buffer *file, struct error *error)
{
    int code = 0;
    animation->gif = EGifOpen(file, give_bytes, &code);
    if (!animation->gif)
        return writing_failed(code, error);
    bool ok = put_start(animation) || writing_failed(animation->gif->Error, error);
    for (unsigned i = 0; ok && i < animation->reel->count; i++) {
        struct frame frame;
        struct image image = {0};
        ok = reel_get(animation->reel, i, &frame, error) &&
             frame_to_image(&frame, animation->framing, &image, error) &&
             put_image(animation, i, &image, error);
        image_free(&image);
        frame_free(&frame);
    }
    if (!EGifCloseFile(animation->gif, &code) && ok)
        return writing_failed(code, error);
    return ok && buffer_check(file, error);
}

/* Rounds each channel to one of `steps` + 1 levels; no steps at all leaves black. */
static void coarsen(const struct image *from, unsigned steps, struct image *to)
{
    for (size_t i = 0; i < (size_t)from->width * from->height; i++) {
        to->pixels[i] = from->pixels[i] >> IMAGE_CLEAR_SHIFT << IMAGE_CLEAR_SHIFT;
        for (unsigned shift = 0; steps && shift < IMAGE_CLEAR_SHIFT; shift += 8) {
            uint32_t level = from->pixels[i] >> shift & CHANNEL_FULL;
            uint32_t step = (level * steps + CHANNEL_FULL / 2) / CHANNEL_FULL;
            to->pixels[i] |= step * CHANNEL_FULL / steps << shift;
        }
    }
}

bool gif_encode(const struct frame_reel *reel, const struct framing *framing, double frame_seconds,
                struct buffer *file, struct error *error)
{
    static const unsigned STEPS[] = {CHANNEL_FULL, 15, 11, 8, 6, 5, 4, 3, 2, 1, 0};
    const struct image *background = &framing->background;
    struct framing coarse = *framing;
    if (background->pixels &&
        !image_alloc(&coarse.background, background->width, background->height, NOWHERE, error))
        return false;

    bool ok = false;
    for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
        struct animation animation = {reel, &coarse, .frame_seconds = frame_seconds};
        if (background->pixels)
            coarsen(background, STEPS[i], &coarse.background);
        buffer_clear(file);
        ok = put_animation(&animation, file, error);
        if (!animation.too_many_colours)
            break;
    }
    image_free(&coarse.background);
    return ok;
}

/* ---- Reading --------------------------------------------------------------------------------- */

struct source {
    const struct buffer *file;
    size_t at;
    bool truncated;
    char note[IMAGE_NOTE_SIZE]; /* for the next picture */
    struct location where;
    struct error *error;
};

static int take_bytes(GifFileType *gif, GifByteType *data, int wanted)
{
    struct source *source = gif->UserData;
    size_t size = MIN((size_t)wanted, source->file->size - source->at);
    memcpy(data, source->file->data + source->at, size);
    source->at += size;
    source->truncated |= size < (size_t)wanted;
    return (int)size;
}

static bool damaged(const struct source *source, int code)
{
    return bad_input(source->error, source->where, "the GIF is damaged: %s",
                     source->truncated ? "the file is truncated" : cause_of(code));
}

static bool take_extension(GifFileType *gif, struct source *source)
{
    int code;
    GifByteType *block = NULL;
    bool ok = DGifGetExtension(gif, &code, &block);
    if (ok && block && code == COMMENT_EXT_FUNC_CODE)
        (void)snprintf(source->note, sizeof source->note, "%.*s", block[0], (char *)block + 1);
    while (ok && block)
        ok = DGifGetExtensionNext(gif, &block);
    return ok || damaged(source, gif->Error);
}

static bool take_pixels(GifFileType *gif, const struct source *source, struct image *image)
{
    const ColorMapObject *map = gif->Image.ColorMap;
    for (unsigned y = 0; y < image->height; y++) {
        GifPixelType indices[LIMIT_RASTER_DOTS];
        if (!DGifGetLine(gif, indices, (int)image->width))
            return damaged(source, gif->Error);
        for (unsigned x = 0; x < image->width; x++) {
            if (indices[x] >= map->ColorCount)
                return damaged(source, D_GIF_ERR_IMAGE_DEFECT);
            GifColorType colour = map->Colors[indices[x]];
            image_row(image, y)[x] = (uint32_t)(colour.Red << 16 | colour.Green << 8 | colour.Blue);
        }
    }
    return true;
}

static bool take_image(GifFileType *gif, struct source *source, struct frame_reel *reel)
{
    const GifImageDesc *place = &gif->Image;
    if (!DGifGetImageDesc(gif))
        return damaged(source, gif->Error);
    if (!is_view_note(source->note) || !place->ColorMap || place->Left || place->Top ||
        place->Interlace)
        return bad_input(source->error, source->where,
                         "this GIF is not from osdsim, or another program has saved it since");
    if (reel->count == LIMIT_FRAMES_IN_A_ROW)
        return bad_input(source->error, source->where,
                         "the GIF has more frames than the limit of %d", LIMIT_FRAMES_IN_A_ROW);
    if (reel->runs.size > LIMIT_FILE_BYTES)
        return bad_input(source->error, source->where,
                         "the GIF unpacks to more than the limit of %d MiB",
                         LIMIT_FILE_BYTES >> 20);

    struct image image;
    struct frame frame = {0};
    if (!image_alloc(&image, (unsigned)place->Width, (unsigned)place->Height, source->where,
                     source->error))
        return false;
    memcpy(image.note, source->note, sizeof image.note);
    source->note[0] = '\0';
    bool ok = take_pixels(gif, source, &image) &&
              frame_from_image(&image, &frame, source->where, source->error) &&
              reel_add(reel, &frame, source->error);
    frame_free(&frame);
    image_free(&image);
    return ok;
}

bool gif_decode(const char *path, const struct buffer *file, struct frame_reel *reel,
                struct error *error)
{
    struct source source = {file, .where = IN_FILE(path), .error = error};
    int code = 0;
    GifFileType *gif = DGifOpen(&source, take_bytes, &code);
    if (!gif)
        return damaged(&source, code);
    bool ok = true;
    for (GifRecordType type = UNDEFINED_RECORD_TYPE; ok && type != TERMINATE_RECORD_TYPE;) {
        if (!DGifGetRecordType(gif, &type))
            ok = damaged(&source, gif->Error);
        else if (type == EXTENSION_RECORD_TYPE)
            ok = take_extension(gif, &source);
        else if (type == IMAGE_DESC_RECORD_TYPE)
            ok = take_image(gif, &source, reel);
    }
    (void)DGifCloseFile(gif, &code);
    return ok && (reel->count || bad_input(error, source.where, "the GIF holds no picture"));
}
