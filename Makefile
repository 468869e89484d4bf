# make          builds build/osdsim
# make demo     installs what is missing, co-simulates the demos and draws their pictures
# make test     installs what is missing and runs the tests
# make lint     the format check, clang-tidy, the strict compile, Verilator's lint and shellcheck
# The *.mk files beside the sources add the other targets.

VERSION := 1.0.0
BUILD ?= build
JOBS ?= $(shell nproc 2>/dev/null || echo 1)

# The golden models are where -O3 pays.
CFLAGS ?= $(if $(filter golden/%,$<),-O3,-O2) -g
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes
PROJECT_FLAGS := -std=c11 -D_GNU_SOURCE -DOSDSIM_VERSION='"$(VERSION)"' -Igolden -Icsim -I$(BUILD)
LIBRARIES := -lpng -lgif -lzip -ljansson -lxxhash -ldl -lm

SETUP := regress/scripts/setup.sh
SUBMAKE = $(MAKE) --no-print-directory $(if $(findstring -j,$(MAKEFLAGS)),,-j$(JOBS))

GOLDEN_SOURCES := $(wildcard golden/*.c)
CLI_SOURCES := $(wildcard csim/cli/*.c)
HARNESS_SOURCES := $(filter-out $(CLI_SOURCES),$(wildcard csim/*/*.c))
UNIT_SOURCES := $(wildcard regress/unit/*.c)

# V=1 shows the whole commands.
quietly = $(if $(V),,@echo '$(1)';)
# A recipe that turns its prerequisites into the bytes of a C array.
embed = @mkdir -p $(@D); od -An -v -tu1 $^ | sed 's/[0-9][0-9]*/&,/g' >$@
objects = $(1:%.c=$(BUILD)/obj/%.o)
ARCHIVES := $(BUILD)/libosdsim_harness.a $(BUILD)/libosdsim_golden.a

.DELETE_ON_ERROR:
.PHONY: all test test-programs test-unit clean

all: $(BUILD)/osdsim

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(call quietly,CC $<) $(CC) $(PROJECT_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/libosdsim_golden.a: $(call objects,$(GOLDEN_SOURCES))
$(BUILD)/libosdsim_harness.a: $(call objects,$(HARNESS_SOURCES))
$(ARCHIVES):
	@$(RM) $@
	$(call quietly,AR $@) $(AR) qcs $@ $^

$(BUILD)/osdsim: $(call objects,$(CLI_SOURCES)) $(ARCHIVES)
	$(call quietly,LD $@) $(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

$(BUILD)/unit: $(call objects,$(UNIT_SOURCES)) $(ARCHIVES)
	$(call quietly,LD $@) $(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(ARCHIVES) $(LIBRARIES) \
	    -lcunit -o $@

# A fragment adds what the tests need to test-programs, and a step of `make test` to TEST_STEPS.
TEST_STEPS := test-unit
-include $(wildcard csim/*/*.mk vpi/*.mk rtl/*/*.mk regress/*.mk regress/*/*.mk)

test:
	@$(SETUP) build simulate test
	+@$(SUBMAKE) test-programs
	@for step in $(TEST_STEPS); do $(MAKE) --no-print-directory $$step || exit; done

test-programs: all $(BUILD)/unit

test-unit: test-programs
	$(BUILD)/unit

clean:
	$(RM) -r $(BUILD)

-include $(wildcard $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d)
