#include "run/overtime.h"

#include <stdlib.h>
#include <string.h>

#include "debug/explain.h"
#include "scenario/statement.h"

static bool play_overtime(struct player *player, const void *data, struct error *error)
{
    uint64_t end = *(const uint64_t *)data;
    struct session *session = player->session;
    return session->cycle >= end || session_wait_cycles(session, end - session->cycle, error);
}

bool explain_with_overtime(const struct run_request *request, const struct run_result *result,
                           const char *folder, struct buffer *text, struct error *error)
{
    static const struct statement_kind overtime = {"", .play = play_overtime};
    struct scenario longer = *request->scenario;
    struct statement *statements = calloc(longer.count + 1, sizeof *statements);
    if (!statements)
        return out_of_memory(error);
    if (longer.count > 0)
        memcpy(statements, longer.statements, longer.count * sizeof *statements);
    statements[longer.count++] =
        (struct statement){&overtime, IN_FILE(longer.path), &result->cycles};
    longer.statements = statements;

    struct run_request again = *request;
    again.scenario = request->timing ? &longer : request->scenario;
    bool ok = explain_failure(&again, result, folder, text, error);
    free(statements);
    return ok;
}
