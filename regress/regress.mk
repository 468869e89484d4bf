# make regress    the shipped suites; ARGS go to `osdsim regress`, as in ARGS='--sim icarus'

.PHONY: regress

regress:
	@$(SETUP) build simulate
	+@$(SUBMAKE) all
	$(BUILD)/osdsim regress -j $(JOBS) $(ARGS)
