/* Frame dumps on disk (docs/frames.md). Every format gives back exactly the frame that was
 * written, whatever the style. */
#ifndef OSDSIM_FORMATS_FRAME_FILE_H
#define OSDSIM_FORMATS_FRAME_FILE_H

#include "formats/frame_reel.h"
#include "formats/frame_view.h"

enum frame_format { FRAME_PNG, FRAME_PGM, FRAME_HEX, FRAME_GIF };

/* A format's name is also its files' extension. */
bool frame_format_from_name(const char *name, enum frame_format *format, struct error *error);

enum { FRAME_LARGEST_SCALE = 16 };

/* {0} is a PNG of the whole raster. */
struct frame_style {
    enum frame_format format;
    bool crop;              /* to the OSD and a margin */
    unsigned scale;         /* 0 is the same as 1 */
    const char *background; /* a PNG file, "bars", or NULL; for png and gif */
};

/* Refuses a style that could not be written, such as one with an unreadable background. */
bool frame_style_check(const struct frame_style *style, struct error *error);

/* Allocates `frame`. Tells the format by the content, and refuses a GIF of several frames. */
bool frame_read(const char *path, struct frame *frame, struct error *error);

/* Adds every frame of a file to `reel`. */
bool frame_read_all(const char *path, struct frame_reel *reel, struct error *error);

/* The same for a file's bytes; `path` is for messages. */
bool frame_decode(const char *path, const struct buffer *file, struct frame_reel *reel,
                  struct error *error);

/* One frame as a file's bytes, which replace those in `file`; or as a file at `path`. */
bool frame_encode(const struct frame *frame, const struct frame_style *style, struct buffer *file,
                  struct error *error);
bool frame_write(const char *path, const struct frame *frame, const struct frame_style *style,
                 struct error *error);

/* Whether a name is a plain file name, which cannot lead outside a folder. */
bool frame_name_is_safe(const char *name);

/* Writes FOLDER/NAME.EXT if `count` is 0; otherwise NAME-000.EXT and so on, or one NAME.gif. The
 * frames of a run share one crop, so nothing is written until the writer is closed. */
struct frame_writer *frame_writer_open(const char *folder, const char *name, unsigned count,
                                       double frame_seconds, const struct frame_style *style,
                                       struct error *error);

bool frame_writer_add(struct frame_writer *writer, const struct frame *frame, struct error *error);

/* Writes the frames that were added, and frees the writer whether or not that works. */
bool frame_writer_close(struct frame_writer *writer, struct error *error);

/* Frees the writer, which may be NULL, and writes nothing. */
void frame_writer_discard(struct frame_writer *writer);

#endif
