#include "report/markup.h"

#include <stdarg.h>
#include <string.h>

#include "base/file.h"
#include "base/text.h"

void markup_add(struct buffer *document, const char *form, ...)
{
    va_list texts;
    va_start(texts, form);
    for (const char *gap; (gap = strchr(form, '$')) != NULL; form = gap + 1) {
        const char *text = va_arg(texts, const char *);
        buffer_add(document, form, (size_t)(gap - form));
        text_add_markup(document, text ? text : "");
    }
    va_end(texts);
    buffer_puts(document, form);
}

bool markup_write(struct buffer *document, const struct results *results, const char *path,
                  struct error *error)
{
    bool ok = results_check(results, error) && buffer_check(document, error) &&
              file_write(path, document->data, document->size, error);
    buffer_free(document);
    return ok;
}
