/* Puts anybody's bytes into a report or a command so that they stay text. */
#ifndef OSDSIM_BASE_TEXT_H
#define OSDSIM_BASE_TEXT_H

#include "base/buffer.h"

/* As UTF-8 that is fit for a terminal, XML and JSON. Tabs and newlines stay; other control
 * characters, and bytes that are no UTF-8, are spelt out as \xNN. */
void text_add_clean(struct buffer *buffer, const char *text);

/* The same, for the content or a quoted attribute of XML or HTML. */
void text_add_markup(struct buffer *buffer, const char *text);

/* As one word of a POSIX shell's command, after a space unless the buffer is empty. */
void text_add_shell_word(struct buffer *buffer, const char *word);

void text_add_base64(struct buffer *buffer, const void *data, size_t size);

#endif
