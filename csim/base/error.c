#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* A message that outgrows the buffer is cut: it is still the best that can be said. */
static void append(struct error *error, const char *format, va_list arguments)
{
    size_t used = strlen(error->text);
    (void)vsnprintf(error->text + used, sizeof error->text - used, format, arguments);
}

void error_append(struct error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    append(error, format, arguments);
    va_end(arguments);
}

void error_set(struct error *error, enum status status, struct location where, const char *format,
               ...)
{
    error->status = status;
    error->located = where.file != NULL;
    error->text[0] = '\0';
    if (where.file && where.line)
        error_append(error, "%s:%u: ", where.file, where.line);
    else if (where.file)
        error_append(error, "%s: ", where.file);

    va_list arguments;
    va_start(arguments, format);
    append(error, format, arguments);
    va_end(arguments);
}

void error_locate(struct error *error, struct location where)
{
    struct error inner = *error;
    error_set(error, inner.status, where, "%s", inner.text);
    error->located |= inner.located;
}
