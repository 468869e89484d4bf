# make coverage   functional, line and toggle coverage; fails on a line that nothing reaches

COVERAGE := $(BUILD)/coverage
COVERAGE_SEEDS := 32
COUNTED_GOLDEN := $(GOLDEN_SOURCES:golden/%.c=$(COVERAGE)/golden/%.o)
MODEL_TESTS := $(wildcard regress/unit/test_*_model.c)

.PHONY: coverage coverage-golden

# Counting toggles is slow, so the directed tests count only lines.
coverage:
	@$(SETUP) build simulate test
	+@$(SUBMAKE) all $(COVERAGE)/figures coverage-golden
	$(REGRESS) --line-coverage --out $(COVERAGE)/directed
	$(REGRESS) --coverage --seeds $(COVERAGE_SEEDS) --tag random --out $(COVERAGE)/random
	$(COVERAGE)/figures $(COVERAGE)/directed/results.json $(COVERAGE)/random/results.json \
	    $(COVERAGE)/golden.gcov

# The directed scenarios and the models' own unit tests, on a golden model that counts its lines.
coverage-golden: $(COVERAGE)/osdsim $(COVERAGE)/unit
	@$(RM) $(COVERAGE)/golden/*.gcda
	OSDSIM_HOME=. $(COVERAGE)/osdsim render --quiet regress/suites/*/*.osd \
	    --format png --out $(COVERAGE)/frames >$(COVERAGE)/render.log
	OSDSIM_HOME=. $(COVERAGE)/unit >$(COVERAGE)/unit.log
	gcov --stdout $(COUNTED_GOLDEN) >$(COVERAGE)/golden.gcov

$(COVERAGE)/golden/%.o: golden/%.c $(wildcard golden/*.h)
	@mkdir -p $(@D)
	$(call quietly,CC $< for gcov) $(CC) $(PROJECT_FLAGS) -Og --coverage -c $< -o $@

$(COVERAGE)/osdsim: $(call objects,$(CLI_SOURCES))
$(COVERAGE)/unit: $(call objects,$(filter-out regress/unit/test_%,$(UNIT_SOURCES)) $(MODEL_TESTS))
$(COVERAGE)/osdsim $(COVERAGE)/unit: $(COUNTED_GOLDEN) $(BUILD)/libosdsim_harness.a
	$(call quietly,LD $@) $(CC) --coverage $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) \
	    $(LIBRARIES) -lcunit -o $@

$(COVERAGE)/figures: $(call objects,regress/coverage/figures.c) $(ARCHIVES)
	@mkdir -p $(@D)
	$(call quietly,LD $@) $(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

test-programs: $(COVERAGE)/figures
