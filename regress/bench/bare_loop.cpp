// The benchmark's rival on Verilator: plays runs.bin and checks nothing.
#include <cinttypes>
#include <cstdio>
#include <vector>

#include "Vbench_top.h"

int main()
{
    std::vector<uint64_t> runs;
    FILE *file = std::fopen("runs.bin", "rb");
    for (uint64_t run; file && std::fread(&run, sizeof run, 1, file) == 1;)
        runs.push_back(run);

    Vbench_top top;
    uint64_t cycles = 0;
    for (uint64_t run : runs) {
        top.inputs = static_cast<uint32_t>(run >> 32);
        for (uint32_t left = static_cast<uint32_t>(run); left > 0; left--, cycles++) {
            top.clk = 0;
            top.eval();
            top.clk = 1;
            top.eval();
        }
    }
    std::printf("played %" PRIu64 " cycles\n", cycles);
    return 0;
}
