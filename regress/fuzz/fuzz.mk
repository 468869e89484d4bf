# make fuzz   runs each libFuzzer target for FUZZ_SECONDS; FUZZ='font frame' picks some

FUZZ ?= $(patsubst regress/fuzz/fuzz_%.c,%,$(wildcard regress/fuzz/fuzz_*.c))
FUZZ_SECONDS ?= 300
FUZZ_BUILD := $(BUILD)/fuzz

.PHONY: fuzz

fuzz:
	@$(SETUP) build simulate test fuzz
	+@$(SUBMAKE) all
	+@$(SUBMAKE) BUILD=$(FUZZ_BUILD) CC=clang CFLAGS='-O1 -g -fsanitize=fuzzer-no-link $(SANITIZERS)' \
	    $(FUZZ:%=$(FUZZ_BUILD)/fuzz_%)
	regress/fuzz/fuzz.sh $(BUILD)/osdsim $(FUZZ_BUILD) $(FUZZ_SECONDS) $(FUZZ)

.PRECIOUS: $(BUILD)/obj/%.o

$(BUILD)/fuzz_%: $(call objects,regress/fuzz/fuzz_%.c regress/fuzz/fuzz.c \
                        $(addprefix csim/cli/,options.c design_options.c command.c)) $(ARCHIVES)
	$(call quietly,LD $@) $(CC) $(CFLAGS) -fsanitize=fuzzer -Wl,--wrap=fopen $(LDFLAGS) $^ \
	    $(LIBRARIES) -lz -o $@
