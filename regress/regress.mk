# make regress      the shipped suites; ARGS go to `osdsim regress`, as in ARGS='--sim icarus'
# make test-slurm   a sharded regression on a real one-node Slurm, which it starts and stops

.PHONY: regress test-suites test-slurm

REGRESS = $(BUILD)/osdsim regress -j $(JOBS)

regress:
	@$(SETUP) build simulate
	+@$(SUBMAKE) all
	$(REGRESS) $(ARGS)

TEST_STEPS += test-suites

test-suites: all
	$(REGRESS) --sim icarus --tag smoke --out $(BUILD)/regress/icarus
	$(REGRESS) --out $(BUILD)/regress/verilator

test-slurm:
	@$(SETUP) build simulate slurm
	+@$(SUBMAKE) all
	regress/scripts/slurm-proof.sh $(BUILD)/osdsim
