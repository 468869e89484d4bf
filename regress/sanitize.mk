# make sanitize   the unit tests and the smoke tests under AddressSanitizer and UBSan

SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
SANITIZE_BUILD := $(BUILD)/sanitize

.PHONY: sanitize

sanitize:
	@$(SETUP) build simulate test
	+@$(SUBMAKE) BUILD=$(SANITIZE_BUILD) CFLAGS='-O1 -g $(SANITIZERS)' \
	    LDFLAGS='-static-libasan -static-libubsan' test-programs
	regress/scripts/sanitize.sh $(SANITIZE_BUILD) $(JOBS)
