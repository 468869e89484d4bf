# The VPI modules for Icarus and GHDL. vpi_user.h is a standard, so either simulator's copy serves
# both; on a machine with neither, osdsim is built without them.

VPI_INCLUDE ?= $(or $(patsubst -I%,%,$(filter -I%,$(shell iverilog-vpi --cflags 2>/dev/null))),\
                    $(shell ghdl --vpi-include-dir 2>/dev/null))
VPI_INCLUDE := $(firstword $(VPI_INCLUDE))
VPI_MODULES := $(if $(wildcard $(VPI_INCLUDE)/vpi_user.h),\
                    $(BUILD)/osdsim_icarus.vpi $(BUILD)/osdsim_ghdl.vpi)

# The modules are loaded by programs that have no sanitizer's runtime.
VPI_CFLAGS ?= -O2 -g

all: $(VPI_MODULES)

$(BUILD)/osdsim_icarus.vpi: vpi/icarus.c
$(BUILD)/osdsim_ghdl.vpi: vpi/ghdl.c vpi/ghdl_waves.c vpi/ghdl_waves.h
$(BUILD)/osdsim_icarus.vpi $(BUILD)/osdsim_ghdl.vpi: vpi/link.c vpi/link.h vpi/watch.h csim/sim/cycle.h
	@mkdir -p $(@D)
	$(call quietly,LD $@) $(CC) $(PROJECT_FLAGS) $(WARNINGS) -isystem $(VPI_INCLUDE) $(VPI_CFLAGS) \
	    -fPIC -shared $(filter %.c,$^) -o $@
