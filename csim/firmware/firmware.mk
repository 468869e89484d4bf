# The library that firmware links. Only the osdsim_ names stay global, so that a driver is free to
# have an i2c_start of its own.

FIRMWARE_LIBRARY := $(BUILD)/libosdsim.a
OBJCOPY ?= objcopy

all: $(FIRMWARE_LIBRARY)

$(FIRMWARE_LIBRARY): $(BUILD)/obj/csim/firmware/osdsim.o $(ARCHIVES)
	$(call quietly,AR $@) $(LD) -r $^ -o $(BUILD)/obj/libosdsim.o
	@$(OBJCOPY) --wildcard --keep-global-symbol='osdsim_*' $(BUILD)/obj/libosdsim.o
	@$(RM) $@
	@$(AR) qcs $@ $(BUILD)/obj/libosdsim.o

# The example is built as a user would build it: from the public header and this library.
test-programs: $(BUILD)/menu_firmware

$(BUILD)/menu_firmware: $(wildcard regress/firmware/*.[ch]) $(FIRMWARE_LIBRARY)
	$(call quietly,LD $@) $(CC) $(WARNINGS) $(CFLAGS) -Icsim/firmware $(LDFLAGS) \
	    $(filter-out %.h,$^) $(LIBRARIES) -o $@
