// Compiled with each Verilated design, in one unit with its generated code.
// The harness defines CLOCK_RATIO, COVERAGE and WAVES.
#include "verilator_shim.h"

#include <cstring>

#include "Vdesign.h"
#include "Vdesign___024root.h"

#define WAVES_FST 2

#if WAVES == WAVES_FST
#include "verilated_fst_c.h"
using Waves = VerilatedFstC;
#elif WAVES
#include "verilated_vcd_c.h"
using Waves = VerilatedVcdC;
#endif

struct shim_model {
    shim_host *host;
    VerilatedContext context;
    std::unique_ptr<Vdesign> design;
    uint64_t cycles = 0;
#if WAVES
    Waves waves;
#endif
};

// Verilator's hooks take no context, so each entry point says whose turn it is.
static thread_local shim_host *host;

static void enter(shim_model *model)
{
    host = model->host;
    Verilated::threadContextp(&model->context);
}

FILE *osdsim_printing()
{
    return host->printing;
}

void vl_finish(const char *file, int line, const char *)
{
    host->report(host, SHIM_FINISH, file, line, "");
}

void vl_stop(const char *file, int line, const char *)
{
    host->report(host, SHIM_STOP, file, line, "");
}

void vl_fatal(const char *file, int line, const char *, const char *message)
{
    host->report(host, SHIM_FATAL, file, line, message);
}

void vl_warn(const char *file, int line, const char *, const char *message)
{
    host->report(host, SHIM_WARNING, file, line, message);
}

// The linker's --wrap sends $readmemh and $fopen here.
extern "C" FILE *__real_fopen(const char *path, const char *mode);
extern "C" FILE *__wrap_fopen(const char *path, const char *mode)
{
    return __real_fopen(std::strcmp(path, host->font_name) == 0 ? host->font_path : path, mode);
}

static shim_model *create(shim_host *new_host)
{
    shim_model *model = new shim_model{new_host};
    enter(model);
    model->context.threads(1);
    model->context.randReset(2);
    model->context.randSeed(new_host->seed);
    model->context.traceEverOn(WAVES);
    model->design = std::make_unique<Vdesign>(&model->context, "osdsim");
    model->design->clk = 0;
    model->design->apply = 0;
    model->design->next_inputs = 0;
    model->design->expected = 0;
#if WAVES
    model->design->trace(&model->waves, 0);
    model->waves.set_time_resolution("1ns"); // it was made before the design gave its own
    model->waves.open(new_host->wave_path);
#endif
    model->design->eval();
    return model;
}

static inline void settle(shim_model *model, Vdesign___024root &design, uint64_t time)
{
    model->context.time(time);
    // In this version eval() adds only the first call's work and threads' messages.
#if !WAVES && VERILATOR_VERSION_INTEGER == 5006000
    Vdesign___024root___eval(&design);
#else
    model->design->eval();
#endif
#if WAVES
    if (model->cycles >= model->host->wave_from && model->cycles < model->host->wave_to)
        model->waves.dump(time);
#endif
}

static void run(shim_model *model, const input_run *runs, size_t run_count,
                const uint64_t *expected, uint64_t *outputs)
{
    enter(model);
    Vdesign___024root &design = *model->design->rootp;
    uint64_t time = model->cycles * CLOCK_RATIO * CLOCK_PERIOD_NS;
    for (const input_run *run = runs; run < runs + run_count; run++) {
        const uint32_t inputs = run->inputs;
        for (const uint64_t *end = outputs + run->cycles; outputs < end; outputs++) {
            for (unsigned clock = 0; clock < CLOCK_RATIO; clock++, time += CLOCK_PERIOD_NS) {
                design.clk = 0;
                settle(model, design, time);
                if (VL_UNLIKELY(design.next_inputs != inputs)) {
                    design.next_inputs = inputs;
                    design.apply = 1;
                    settle(model, design, time + INPUTS_CHANGE_NS);
                    design.apply = 0;
                }
                if (WAVES && expected && clock == 0)
                    design.expected = *expected++;
                design.clk = 1;
                settle(model, design, time + CLOCK_RISES_NS);
            }
            *outputs = design.outputs;
            model->cycles++;
        }
    }
}

static uint64_t nanoseconds(const shim_model *model)
{
    return model->context.time();
}

static void finish(shim_model *model, const char *coverage_path)
{
    enter(model);
#if WAVES
    model->waves.close();
#endif
#if COVERAGE
    if (coverage_path)
        model->context.coveragep()->write(coverage_path);
#endif
}

static void destroy(shim_model *model)
{
    enter(model);
    delete model;
}

extern "C" __attribute__((visibility("default"))) const shim osdsim_shim = {
    create, run, nanoseconds, finish, destroy,
};
