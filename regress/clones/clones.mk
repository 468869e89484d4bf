# make check-samples   the sample clones must pass, and each of their planted bugs must FAIL

.PHONY: check-samples lint-samples

check-samples:
	@$(SETUP) build simulate test
	+@$(SUBMAKE) all
	regress/clones/check-samples.sh $(BUILD)/osdsim $(BUILD)/samples $(JOBS)

lint-all: lint-samples

lint-samples:
	for reading in 0 1 2; do \
	    $(VERILATOR_LINT) -GREADING=$$reading --top-module crt_osd regress/clones/crt_osd/*.v || exit; \
	done
