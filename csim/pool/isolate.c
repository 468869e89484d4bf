#include "pool/isolate.h"

#include <signal.h>
#include <string.h>

#include "pool/pool.h"

struct isolation {
    struct pool pool;
    bool (*call)(void *data, struct error *error);
    void *data;
    size_t size;
    double seconds;
};

static bool work(struct pool *pool, size_t job, struct buffer *answer, struct error *error)
{
    (void)job;
    const struct isolation *isolation = (struct isolation *)pool;
    bool ok = isolation->call(isolation->data, error);
    buffer_add(answer, isolation->data, isolation->size);
    return ok;
}

static bool finish(struct pool *pool, const struct job_end *end, struct error *error)
{
    const struct isolation *isolation = (struct isolation *)pool;
    if (end->answer)
        memcpy(isolation->data, end->answer->data, isolation->size);
    else
        *error = *end->error;
    return end->answer != NULL;
}

static double time_limit(struct pool *pool, size_t job)
{
    (void)job;
    return ((struct isolation *)pool)->seconds;
}

bool isolate(bool (*call)(void *data, struct error *error), void *data, size_t size, double seconds,
             struct error *error)
{
    struct isolation isolation = {
        {.count = 1, .work = work, .finish = finish, .time_limit = time_limit},
        call,
        data,
        size,
        seconds};
    if (!pool_run(&isolation.pool, error))
        return false;
    if (!isolation.pool.interruption)
        return true;
    /* The pool has taken a signal that was meant for our caller. */
    (void)raise(isolation.pool.interruption);
    return fail(error, STATUS_BROKEN, NOWHERE, "interrupted");
}
