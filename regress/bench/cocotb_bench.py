"""The benchmark's rival in Python: drives and samples the RTL in each cycle, and checks nothing."""

import time

import cocotb
from cocotb.handle import HierarchyObject
from cocotb.triggers import Timer

MOST_CYCLES: int = 50_000


@cocotb.test()
async def play(top: HierarchyObject) -> None:
    half_period = Timer(1, "step")
    cycles = 0
    start = time.perf_counter()
    with open("runs.hex", encoding="ascii") as runs:
        for line in runs:
            inputs, count = (int(word, 16) for word in line.split())
            for _ in range(min(count, MOST_CYCLES - cycles)):
                top.inputs.value = inputs
                top.clk.value = 0
                await half_period
                top.clk.value = 1
                await half_period
                _ = top.outputs.value
                cycles += 1
    print(f"rate {cycles / (time.perf_counter() - start):.0f} cycles/s", flush=True)
