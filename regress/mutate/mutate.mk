# make mutate   single faults in the RTL against the suites; ARGS go to build/mutate

MUTATE_SEEDS := 8
MUTATE_OBJECTS := $(call objects,$(wildcard regress/mutate/*.c))

.PHONY: mutate

mutate:
	@$(SETUP) build simulate
	+@$(SUBMAKE) all $(BUILD)/mutate
	$(BUILD)/mutate -j $(JOBS) -s $(MUTATE_SEEDS) $(BUILD)/mutation $(ARGS)

$(BUILD)/mutate: $(MUTATE_OBJECTS) $(ARCHIVES)
	$(call quietly,LD $@) $(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

test-programs: $(BUILD)/mutate
$(BUILD)/unit: $(call objects,$(addprefix regress/mutate/,sites.c mutants.c equivalents.c))
