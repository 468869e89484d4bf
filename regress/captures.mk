# make test-captures CAPTURES=DIR compares import with sigrok-cli on every capture in a folder.

.PHONY: test-captures

test-captures:
	@$(SETUP) build simulate test
	+@$(SUBMAKE) all
	@regress/scripts/judge-captures.sh $(BUILD)/osdsim "$$CAPTURES"
