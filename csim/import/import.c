#include "import/import.h"

#include <limits.h>
#include <string.h>

#include "base/file.h"
#include "import/script.h"

static void write_comment(const struct buffer *lines, const char *lead, FILE *scenario)
{
    for (const char *line = buffer_text(lines); *line;) {
        int size = (int)strcspn(line, "\n");
        (void)fprintf(scenario, "# %s%.*s\n", lead, size, line);
        line += size + (line[size] != '\0');
    }
}

static bool compose(struct script *script, struct error *error)
{
    const struct import_request *request = script->request;
    if (!capture_open(&script->capture, request->path, request->sample_hertz, error))
        return false;
    char name[NAME_MAX + 1];
    printable_copy(name, sizeof name, path_name(request->path));
    buffer_printf(&script->origin, "Imported from '%s', %s.\n", name, script->capture.format_name);

    script->body = file_temporary(error);
    return script->body &&
           (request->chip->features & CHIP_OSD ? script_bus : script_syncs)(script, error) &&
           buffer_check(&script->origin, error) && buffer_check(&script->notes, error) &&
           file_temporary_rewind(script->body, error);
}

bool import_capture(const struct import_request *request, FILE *scenario, struct buffer *notes,
                    struct error *error)
{
    struct script script = {.request = request};
    bool ok = compose(&script, error);
    if (ok) {
        write_comment(&script.origin, "", scenario);
        write_comment(&script.notes, "Note: ", scenario);
        (void)fprintf(scenario, "chip %s\n", request->chip->name);
        buffer_puts(notes, buffer_text(&script.notes));
        ok = file_copy(script.body, NULL, scenario, error) && buffer_check(notes, error);
    }
    if (script.body)
        (void)fclose(script.body);
    capture_close(&script.capture);
    buffer_free(&script.origin);
    buffer_free(&script.notes);
    return ok;
}
