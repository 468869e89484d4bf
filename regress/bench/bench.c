/* bench BUILD [WORD]: measures osdsim and its rivals in turn, and prints the medians as a table.
 * The status is 1 if a target is missed. */
#include <inttypes.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench.h"

enum {
    ROUNDS = 11,
    SLOW_ROUNDS = 5,
    COCOTB_ROUNDS = 3,
    FRAMES_OF_TRAFFIC = 60,
    LONGER = 10,
    MOST_MEBIBYTES = 64
};
static const double MEGA = 1e6;

static const char *build, *sources, *osdsim, *only;
static unsigned missed;

/* ---- The table ---- */

struct series {
    double value[ROUNDS];
    size_t count;
};

static void add(struct series *series, double value)
{
    series->value[series->count++] = value;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(struct series series)
{
    qsort(series.value, series.count, sizeof *series.value, ascending);
    return series.value[series.count / 2];
}

static struct series fixed(double value)
{
    struct series series = {0};
    while (series.count < ROUNDS)
        add(&series, value);
    return series;
}

/* Of the two results in each round, since a shared machine's speed drifts from round to round. */
static double median_ratio(struct series ours, struct series theirs)
{
    struct series ratios = {0};
    for (size_t round = 0; round < ours.count && round < theirs.count; round++)
        add(&ratios, ours.value[round] / theirs.value[round]);
    return median(ratios);
}

enum bound { AT_LEAST, AT_MOST, UNBOUND };

static void print_row(const char *name, const char *against, const char *unit, struct series ours,
                      struct series theirs, enum bound bound, double target)
{
    double ratio = median_ratio(ours, theirs);
    bool met = bound == UNBOUND || (bound == AT_LEAST ? ratio >= target : ratio <= target);
    missed += !met;
    printf("| %s | %.4g %s | %s | %.4g | %.*f | ", name, median(ours), unit, against,
           median(theirs), ratio < 10 ? 2 : 0, ratio);
    if (bound != UNBOUND)
        printf("%s %g%s ", bound == AT_LEAST ? "at least" : "at most", target,
               met ? "" : ", MISSED");
    puts("|");
}

static bool wanted(const char *words)
{
    return !only || strstr(words, only);
}

/* ---- Rates, in millions of cycles a second ---- */

static struct cost lock_step(const struct workload *workload, const char *simulator)
{
    return TIME(workload->folder, text_of(" %" PRIu64 " cycles compared", workload->cycles), osdsim,
                "run", "scenario.osd", "--sim", simulator);
}

static double rate_of(const struct workload *workload, struct cost cost)
{
    return (double)workload->cycles / cost.seconds / MEGA;
}

static const char *proof_of(const struct workload *workload)
{
    return text_of("played %" PRIu64 " cycles", workload->cycles + CHIP_RESET_CYCLES);
}

static double cocotb_rate(const struct workload *workload)
{
    static const char RATE[] = "rate ";
    struct cost cost = TIME(workload->folder, "PASS=1", text_of("%s/cocotb.sh", sources),
                            text_of("%s/bench/venv", build));
    const char *rate = strstr(cost.output, RATE);
    if (!rate)
        give_up("cocotb gave no rate");
    return strtod(rate + strlen(RATE), NULL) / MEGA;
}

static void race_on_verilator(const struct workload *workload)
{
    const char *chip = workload->scenario.chip->name;
    bool draws = workload->scenario.font != NULL;
    struct series ours = {0}, bare = {0}, python = {0}, golden = {0}, fill = {0};
    lock_step(workload, "verilator");
    for (int round = 0; round < ROUNDS; round++) {
        add(&ours, rate_of(workload, lock_step(workload, "verilator")));
        add(&bare, rate_of(workload, TIME(workload->folder, proof_of(workload), "../bare_loop")));
        if (round < COCOTB_ROUNDS && wanted("cocotb"))
            add(&python, cocotb_rate(workload));
        if (draws) {
            add(&golden, golden_rate(workload) / MEGA);
            add(&fill, memset_rate() / MEGA);
        }
    }
    const char *name = text_of("%s on Verilator", chip);
    print_row(name, "a bare loop", "M/s", ours, bare, AT_LEAST, 0.9);
    if (python.count)
        print_row(name, "cocotb", "M/s", ours, python, AT_LEAST, 500);
    print_row(name, "real time", "M/s", ours,
              fixed((double)workload->cycles / workload->chip_seconds / MEGA), AT_LEAST, 1);
    if (draws) {
        print_row("golden frames", "the bare loop", "M/s", golden, bare, AT_LEAST, 100);
        print_row("golden frames", "memset", "M/s", golden, fill, UNBOUND, 0);
    }
}

static void race_on_icarus(const struct workload *workload, const struct workload *warm_up)
{
    struct series ours = {0}, pure = {0};
    lock_step(warm_up, "icarus");
    for (int round = 0; round < SLOW_ROUNDS; round++) {
        add(&ours, rate_of(workload, lock_step(workload, "icarus")));
        add(&pure, rate_of(workload,
                           TIME(workload->folder, proof_of(workload), "vvp", "-n", "../pure.vvp")));
    }
    print_row(text_of("%s on Icarus", workload->scenario.chip->name), "a Verilog bench", "M/s",
              ours, pure, AT_LEAST, 0.9);
}

/* ---- The rest ---- */

static double regress_seconds(const char *jobs)
{
    return TIME(text_of("%s/bench", build), " 0 failed", osdsim, "regress", "--chip", "wt6805",
                "-j", jobs, "--out", "regress")
        .seconds;
}

static void race_jobs(void)
{
    struct series one = {0}, two = {0};
    regress_seconds("2");
    for (int round = 0; round < SLOW_ROUNDS; round++) {
        add(&one, regress_seconds("1"));
        add(&two, regress_seconds("2"));
    }
    print_row("`regress -j 1`", "`-j 2`", "s", one, two, AT_LEAST, 1.8);
}

/* So that rivals meet the same core, and osdsim gets no help from a second. */
static void keep_to_one_processor(void)
{
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET((size_t)sched_getcpu(), &one);
    if (sched_setaffinity(0, sizeof one, &one) != 0)
        give_up("cannot keep to one processor");
}

static void compare_memory(const struct workload *brief, const struct workload *lengthy)
{
    struct series small = {0}, large = {0};
    lock_step(brief, "verilator");
    for (int round = 0; round < SLOW_ROUNDS; round++) {
        add(&small, lock_step(brief, "verilator").mebibytes);
        add(&large, lock_step(lengthy, "verilator").mebibytes);
    }
    const char *name = "peak memory of a run ten times as long";
    print_row(name, "the short run", "MiB", large, small, AT_MOST, 1.1);
    print_row(name, "the limit", "MiB", large, fixed(MOST_MEBIBYTES), AT_MOST, 1);
}

static void time_start(const struct workload *instant)
{
    struct series seconds = {0};
    lock_step(instant, "verilator");
    for (int round = 0; round < ROUNDS; round++)
        add(&seconds, lock_step(instant, "verilator").seconds);
    print_row("a second run of one cycle", "the limit", "s", seconds, fixed(0.1), AT_MOST, 1);
}

/* ---- The workloads ---- */

static struct workload workload(const char *name, const char *scenario)
{
    return workload_make(text_of("%s/bench/%s", build, name), scenario);
}

static struct workload screen(const char *name, int rounds)
{
    return workload(name, text_of("include \"%s/screen.inc\"\nrepeat %d\n"
                                  "include \"%s/traffic.inc\"\nend\n",
                                  sources, rounds, sources));
}

int main(int count, char **arguments)
{
    build = count > 1 ? realpath(arguments[1], NULL) : NULL;
    sources = realpath("regress/bench", NULL);
    if (!build || !sources)
        give_up("start it with 'make bench'");
    only = arguments[2];
    osdsim = text_of("%s/osdsim", build);

    const char *dpms = text_of("include \"%s/dpms.inc\"\n", sources);
    struct workload osd = screen("osd/long", FRAMES_OF_TRAFFIC);
    struct workload osd_brief = screen("osd/brief", 1);
    struct workload osd_instant = workload("osd/instant", "chip wt6805\nwait 1 cycle\n");
    struct workload sync = workload("sync/long", dpms);
    struct workload sync_brief =
        workload("sync/brief", "chip wt8045\nwait 100ms\nsync h=off\nwait 100ms\n");
    struct workload sync_instant = workload("sync/instant", "chip wt8045\nwait 1 cycle\n");

    puts("| Measure | Result | Against | Its result | Ratio | Target |\n|---|---|---|---|---|---|");
    if (wanted("regress"))
        race_jobs();
    keep_to_one_processor();
    if (wanted("wt6805 verilator cocotb golden"))
        race_on_verilator(&osd);
    if (wanted("wt8045 verilator cocotb"))
        race_on_verilator(&sync);
    if (wanted("icarus")) {
        race_on_icarus(&osd_brief, &osd_instant);
        race_on_icarus(&sync_brief, &sync_instant);
    }
    if (wanted("memory")) {
        struct workload tenth = screen("osd/tenth", FRAMES_OF_TRAFFIC / LONGER);
        compare_memory(&tenth, &osd);
    }
    if (wanted("start"))
        time_start(&osd_instant);
    return missed ? STATUS_FAILED : STATUS_PASSED;
}
