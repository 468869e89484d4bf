# make bench: osdsim against its rivals, side by side. It wants an idle machine with two cores.
# BENCH_ONLY=WORD keeps the rows whose names hold the word.

BENCH := $(BUILD)/bench
BENCH_SOURCES := $(wildcard regress/bench/*.c)
BENCH_TOP := regress/bench/bench_top.v
BENCH_RTL_osd = -Irtl/osd $(wildcard rtl/osd/*.v)
BENCH_RTL_sync = -DSYNC_PROCESSOR -Irtl/wt8045 $(wildcard rtl/wt8045/*.v)
BENCH_INPUTS := $(BENCH_TOP) $(wildcard rtl/osd/* rtl/wt8045/*)
BENCH_RIVALS := $(foreach chip,osd sync,$(addprefix $(BENCH)/$(chip)/,bare_loop pure.vvp top.vvp))
COCOTB := cocotb==1.9.2

.PHONY: bench bench-programs lint-bench

bench:
	@$(SETUP) build simulate bench
	+@$(SUBMAKE) bench-programs
	$(BENCH)/bench $(BUILD) $(BENCH_ONLY)

bench-programs: all $(BENCH)/bench $(BENCH_RIVALS) $(BENCH)/venv/installed

$(BENCH)/bench: $(call objects,$(BENCH_SOURCES)) $(ARCHIVES)
	@mkdir -p $(@D)
	$(call quietly,LD $@) $(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

# The options are those that Verilator's manual gives for the best speed. Its makefile refuses a
# folder with a space in its path, so the build takes place in a temporary one.
$(BENCH)/%/bare_loop: regress/bench/bare_loop.cpp $(BENCH_INPUTS)
	@mkdir -p $(@D)
	@echo "VERILATOR $@"
	@work=$$(mktemp -d) && trap 'rm -r "$$work"' EXIT && cp $< "$$work" && \
	    MAKEFLAGS= verilator --cc --exe --build -O3 --x-assign fast --x-initial fast --noassert \
	    -MAKEFLAGS 'OPT_FAST=-O2 OPT_GLOBAL=-O2' --Mdir "$$work" --top-module bench_top \
	    $(BENCH_TOP) $(BENCH_RTL_$*) "$$work/bare_loop.cpp" >/dev/null && cp "$$work/Vbench_top" $@

$(BENCH)/%/pure.vvp: regress/bench/pure_bench.v $(BENCH_INPUTS)
	@mkdir -p $(@D)
	$(call quietly,IVERILOG $@) iverilog -o $@ -s pure_bench $(BENCH_RTL_$*) $< $(BENCH_TOP)

$(BENCH)/%/top.vvp: $(BENCH_INPUTS)
	@mkdir -p $(@D)
	$(call quietly,IVERILOG $@) iverilog -o $@ -s bench_top $(BENCH_RTL_$*) $(BENCH_TOP)

$(BENCH)/venv/installed:
	python3 -m venv $(@D)
	$(@D)/bin/pip install --quiet $(COCOTB)
	@touch $@

lint-rtl: lint-bench
lint-bench:
	@$(foreach chip,osd sync,$(VERILATOR_LINT) --top-module bench_top $(BENCH_RTL_$(chip)) $(BENCH_TOP) &&) true
