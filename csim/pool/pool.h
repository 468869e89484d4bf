/* Runs numbered jobs in parallel, each in a forked process, so that one that crashes or hangs harms
 * no other. No job outlives the pool's process, however that ends. */
#ifndef OSDSIM_POOL_POOL_H
#define OSDSIM_POOL_POOL_H

#include "base/buffer.h"

/* What came back from a job. It lasts only as long as the call of `finish`. */
struct job_end {
    size_t job;
    double seconds;
    const struct buffer *answer; /* NULL if `work` failed, crashed or ran out of time */
    const struct error *error;   /* then why */
    const char *output;          /* the last of what the process printed */
};

/* The owner embeds it in a struct of its own, and sets the members above `stop`. */
struct pool {
    size_t count;     /* jobs start in the order of their numbers, so put the long ones first */
    unsigned workers; /* 0: one for each processor that we may use */

    /* In the job's process: nothing but the answer comes back from it. */
    bool (*work)(struct pool *pool, size_t job, struct buffer *answer, struct error *error);

    /* In the pool's process, as each job ends. False ends the run with that error. */
    bool (*finish)(struct pool *pool, const struct job_end *end, struct error *error);

    /* These may be NULL. */
    bool (*is_ready)(struct pool *pool, size_t job);     /* false while it waits for another */
    double (*time_limit)(struct pool *pool, size_t job); /* in seconds; 0 is none */
    void (*tick)(struct pool *pool);                     /* several times a second */

    bool stop;        /* set it to kill the running jobs and start no more */
    int interruption; /* the SIGINT, SIGTERM or SIGHUP that stopped the run, or 0 */
    unsigned running;
};

/* True also after a stop or an interruption; `finish` has then not seen every job. */
bool pool_run(struct pool *pool, struct error *error);

#endif
