# The library that firmware links. Only the osdsim_ names stay global, so that a driver is free to
# have an i2c_start of its own.

FIRMWARE_LIBRARY := $(BUILD)/libosdsim.a
OBJCOPY ?= objcopy

all: $(FIRMWARE_LIBRARY)

FIRMWARE_PARTS := $(BUILD)/obj/csim/firmware/osdsim.o $(ARCHIVES)

define link_firmware_library
$(call quietly,AR $@) $(LD) -r $^ -o $(@:.a=.o)
@$(OBJCOPY) --wildcard --keep-global-symbol='osdsim_*' $(@:.a=.o)
@$(RM) $@
@$(AR) qcs $@ $(@:.a=.o)
@$(RM) $(@:.a=.o)
endef

$(FIRMWARE_LIBRARY): $(FIRMWARE_PARTS)
	$(link_firmware_library)

# The example is built as a user would build it: from the public header and this library.
test-programs: $(BUILD)/menu_firmware

$(BUILD)/menu_firmware: $(wildcard regress/firmware/*.[ch]) $(FIRMWARE_LIBRARY)
	$(call quietly,LD $@) $(CC) $(WARNINGS) $(CFLAGS) -Icsim/firmware $(LDFLAGS) \
	    $(filter-out %.h,$^) $(LIBRARIES) -o $@
