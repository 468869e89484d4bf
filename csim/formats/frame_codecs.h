/* The frame formats, each between memory and a file's bytes. Others use frame_file.h. */
#ifndef OSDSIM_FORMATS_FRAME_CODECS_H
#define OSDSIM_FORMATS_FRAME_CODECS_H

#include "formats/frame_picture.h"
#include "formats/frame_reel.h"

bool is_netpbm(const struct buffer *file);
bool is_gif(const struct buffer *file);

/* `path` is for messages. */
bool pgm_decode(const char *path, const struct buffer *file, struct frame *frame,
                struct error *error);
bool hex_decode(const char *path, const struct buffer *file, struct frame *frame,
                struct error *error);
bool gif_decode(const char *path, const struct buffer *file, struct frame_reel *reel,
                struct error *error);

/* `shown` is the frame with the view applied. */
void pgm_encode(const struct frame *shown, const struct frame_view *view, struct buffer *file);
void hex_encode(const struct frame *shown, const struct frame_view *view, struct buffer *file);

/* Replaces `file`. Coarsens the background as far as a GIF's 256 colours need. */
bool gif_encode(const struct frame_reel *reel, const struct framing *framing, double frame_seconds,
                struct buffer *file, struct error *error);

#endif
