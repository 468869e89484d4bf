# make lint, and make format to mend what the format check finds.
# One file: make build/lint/csim/base/file.c.ok

sources_like = $(sort $(shell find golden csim vpi regress rtl -name '$(1)' 2>/dev/null))
LINT_C := $(call sources_like,*.c)
LINT_FORMATTED := $(LINT_C) $(call sources_like,*.h) $(call sources_like,*.cpp)
LINT_FLAGS = $(PROJECT_FLAGS) $(WARNINGS) -Icsim/firmware -isystem /usr/include/iverilog

OSD_TOPS := wt6802 wt6803 wt6804 wt6805
VERILATOR_LINT := verilator --lint-only -Wall

.PHONY: lint lint-all lint-format lint-shell lint-rtl format

lint:
	@$(SETUP) build simulate test lint
	+@$(SUBMAKE) lint-all

lint-all: lint-format lint-shell lint-rtl $(LINT_C:%=$(BUILD)/lint/%.ok)

lint-format:
	@clang-format --dry-run --Werror $(LINT_FORMATTED)

lint-shell:
	shellcheck $(call sources_like,*.sh) $(wildcard .ci/run)

lint-rtl:
	for top in $(OSD_TOPS); do \
	    $(VERILATOR_LINT) -Irtl/osd --top-module $$top rtl/osd/*.v || exit; done
	$(VERILATOR_LINT) -Irtl/wt8045 --top-module wt8045 rtl/wt8045/*.v

$(BUILD)/lint/%.ok: % .clang-tidy $(filter %.h,$(LINT_FORMATTED)) | all
	@mkdir -p $(@D)
	@echo "lint $<"
	@$(CC) $(LINT_FLAGS) -Werror -fsyntax-only $<
	@clang-tidy --quiet $< -- $(LINT_FLAGS) >$@.log 2>&1 || { cat $@.log; exit 1; }
	@touch $@

format:
	clang-format -i $(LINT_FORMATTED)
