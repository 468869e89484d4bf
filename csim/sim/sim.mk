# What the back ends need beside their objects.

EMBEDDED := $(addprefix csim/sim/,cycle.h verilator_prelude.h verilator_shim.cpp verilator_shim.h) \
            $(wildcard vpi/osdsim_shell.*)

$(BUILD)/embedded/%.inc: %
	@mkdir -p $(@D)
	@{ od -An -v -tu1 $<; echo 0; } | sed 's/[0-9][0-9]*/&,/g' >$@

$(BUILD)/obj/csim/sim/embedded.o: $(EMBEDDED:%=$(BUILD)/embedded/%.inc)

# Where a program that is neither in the checkout nor installed beside its data looks for that.
built_for = -DOSDSIM_BUILT_FOR='"$(subst ','\'',$(subst ",\",$(subst \,\\,$(1))))"'
$(BUILD)/obj/csim/base/paths.o: PROJECT_FLAGS += $(call built_for,$(CURDIR))
