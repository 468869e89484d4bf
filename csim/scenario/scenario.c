/* Reads a scenario's files a line at a time, and hands each line to its kind of statement. */
#include "scenario/scenario.h"

#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "font/font.h"
#include "scenario/statement.h"

/* 640x480@60 and a 100 kHz bus. */
static const struct pace DEFAULT_PACE = {1 / 25.175e6, 1 / 31469.0, 1 / 59.94, 1 / 100e3};

bool parser_next_line(struct parser *parser)
{
    parser->next = parser->line.count = 0;
    while (parser->line.count == 0) {
        if (!lines_next(parser->file, parser->error))
            return !parser->file->failed;
        parser->where = parser->file->where;
        parser->bytes_read += strlen(parser->file->text) + 1;
        if (parser->bytes_read > LIMIT_FILE_BYTES)
            return parser_fail(parser, "the scenario passes the limit of %d MiB",
                               LIMIT_FILE_BYTES >> 20);
        if (!tokens_split(&parser->line, parser->file->text, parser->where, parser->error))
            return false;
    }
    return ++parser->lines_read <= LIMIT_STATEMENTS ||
           parser_fail(parser, "the scenario passes the limit of %d statements", LIMIT_STATEMENTS);
}

bool parser_statements(struct parser *parser)
{
    while (parser_next_line(parser)) {
        if (parser->line.count == 0 || word_in_list(parser_peek(parser), "end else"))
            return true;
        parser->kind = statement_kind_take(parser);
        if (!parser->kind || !parser->kind->parse(parser) || !parser_line_done(parser))
            break;
    }
    return false;
}

bool parser_file(struct parser *parser, struct line_reader *file)
{
    struct line_reader *outer = parser->file;
    parser->file = file;
    bool ok = parser_statements(parser) &&
              (parser->line.count == 0 ||
               parser_fail(parser, "'%s' with no block to close", parser_peek(parser)));
    lines_close(file);
    parser->file = outer;
    return ok;
}

static bool settle_font(struct parser *parser)
{
    struct scenario *scenario = parser->scenario;
    const char *path = parser->request->font_path;
    if (!(scenario->chip->features & CHIP_OSD))
        return !scenario->font || bad_input(parser->error, parser->font_named_at,
                                            "the %s has no use for 'font'", scenario->chip->name);
    if (scenario->font && !path)
        return true;
    struct osdsim_font *font = parser_alloc(parser, sizeof *font);
    scenario->font = font;
    return font &&
           (path ? font_read(path, font, parser->error) : font_builtin(font, parser->error));
}

static bool parse_whole(struct parser *parser, const char *path)
{
    const struct scenario_request *request = parser->request;
    struct scenario *scenario = parser->scenario;
    struct line_reader file;
    scenario->path = path = parser_keep(parser, path);
    if (!path ||
        !(request->text ? lines_open_text(&file, path, request->text, request->size, parser->error)
                        : lines_open(&file, path, parser->error)) ||
        !parser_file(parser, &file))
        return false;
    if (!scenario->chip)
        return bad_input(parser->error, ((struct location){path, 1}),
                         "there is no 'chip' statement, such as 'chip wt6805'");
    if (scenario->chip_count == 0) {
        scenario->chips = parser_alloc(parser, sizeof(const struct chip *));
        if (!scenario->chips)
            return false;
        scenario->chips[scenario->chip_count++] = scenario->chip;
    }
    return settle_font(parser);
}

static void keep_name(void *name)
{
    (void)name;
}

bool scenario_read(const char *path, const struct scenario_request *request,
                   struct scenario *scenario, struct error *error)
{
    *scenario = (struct scenario){.chip = request->chip};
    struct parser parser = {scenario,     request,
                            error,        .pace = DEFAULT_PACE,
                            .repeats = 1, .has_frame = request->has_frame};
    if (request->follows) {
        scenario->font = request->follows->font;
        parser.font_named_at = (struct location){request->follows->path, 1};
    }
    bool ok = parse_whole(&parser, path);
    tokens_free(&parser.line);
    tdestroy(parser.frame_names, keep_name);
    if (!ok)
        scenario_free(scenario);
    return ok;
}

void scenario_free(struct scenario *scenario)
{
    free(scenario->statements);
    arena_free(&scenario->arena);
    *scenario = (struct scenario){0};
}

bool labels_include(const struct label *labels, const char *text)
{
    while (labels && !same_word(labels->text, text))
        labels = labels->next;
    return labels != NULL;
}
