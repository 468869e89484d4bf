#include "link.h"

#include <errno.h>
#include <stdio.h>
#include <sys/socket.h>
#include <time.h>

#include "sim/cycle.h"

/* A slow simulation sends what it has this often, which shows that it has not hung. */
enum { REPORT_NANOSECONDS = 1 << 25 };

static struct {
    struct block_request request;
    struct input_run runs[BLOCK_CYCLES];
    uint64_t expected[BLOCK_CYCLES];
    uint64_t outputs[BLOCK_CYCLES];

    bool in_cycle;
    bool closed;
    uint32_t run;  /* the one being played */
    uint32_t done; /* cycles of the block */
    uint32_t sent;
    long interval; /* of the clock, when they were sent */
} block;

static bool transfer(bool sending, void *data, size_t size)
{
    for (char *at = data; size > 0 && !block.closed;) {
        ssize_t moved = sending ? send(LINK_DESCRIPTOR, at, size, MSG_NOSIGNAL)
                                : recv(LINK_DESCRIPTOR, at, size, 0);
        block.closed = moved == 0 || (moved < 0 && errno != EINTR);
        if (moved > 0) {
            at += moved;
            size -= (size_t)moved;
        }
    }
    return !block.closed;
}

void link_flush(void)
{
    (void)fflush(NULL); /* what the design has printed must arrive first */
    transfer(true, block.outputs + block.sent, (block.done - block.sent) * sizeof *block.outputs);
    block.sent = block.done;
}

static bool receive_block(void)
{
    struct block_request *request = &block.request;
    block.run = block.done = block.sent = 0;
    return transfer(false, request, sizeof *request) && request->run_count > 0 &&
           request->run_count <= BLOCK_CYCLES && request->expected_count <= BLOCK_CYCLES &&
           transfer(false, block.runs, request->run_count * sizeof *block.runs) &&
           transfer(false, block.expected, request->expected_count * sizeof *block.expected);
}

static bool is_time_to_report(void)
{
    struct timespec now = {0};
    long last = block.interval;
    (void)clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    block.interval = now.tv_sec + now.tv_nsec / REPORT_NANOSECONDS;
    return block.interval != last;
}

bool link_exchange(uint64_t outputs, struct link_cycle *next)
{
    if (block.in_cycle) {
        block.outputs[block.done++] = outputs;
        block.run += --block.runs[block.run].cycles == 0;
    }
    bool block_ended = block.run == block.request.run_count;
    if (block_ended || is_time_to_report())
        link_flush();
    block.in_cycle = !block.closed && (!block_ended || receive_block());
    block.closed = !block.in_cycle;

    next->inputs = block.runs[block.run % BLOCK_CYCLES].inputs;
    if (block.done < block.request.expected_count)
        next->expected = block.expected[block.done];
    return block.in_cycle;
}
