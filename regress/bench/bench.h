/* What the benchmark's files share. Any failure ends the program with a message. */
#ifndef OSDSIM_BENCH_H
#define OSDSIM_BENCH_H

#include "base/arena.h"
#include "scenario/scenario.h"

_Noreturn void give_up(const char *why);

/* It lasts until the program ends. */
const char *text_of(const char *format, ...) PRINTF_LIKE(1);

struct cost {
    double seconds; /* on the wall clock, from start to exit */
    double mebibytes;
    const char *output;
};

/* Runs a program in a folder. It must end with status 0 and print `proof`. */
#define TIME(folder, proof, ...)                                                                   \
    time_program(folder, proof, (const char *const[]){__VA_ARGS__, NULL})
struct cost time_program(const char *folder, const char *proof, const char *const *arguments);

/* A folder with scenario.osd, font.hex, and the same stimulus as runs.hex and runs.bin. */
struct workload {
    const char *folder;
    struct scenario scenario;
    uint64_t cycles;
    double chip_seconds;
};

struct workload workload_make(const char *folder, const char *scenario);

/* Cycles a second of the golden model with every dot drawn into a frame, and of memset on one. */
double golden_rate(const struct workload *workload);
double memset_rate(void);

#endif
