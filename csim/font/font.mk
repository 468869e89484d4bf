# The built-in font: compiled into the program, and exported for the RTL's FPGA flow.

FONT_ART := $(sort $(wildcard csim/font/art/*.txt))

$(BUILD)/font_art.inc: $(FONT_ART)
	$(embed)

$(BUILD)/obj/csim/font/font_builtin.o: $(BUILD)/font_art.inc

all: $(BUILD)/font.hex

$(BUILD)/font.hex: $(BUILD)/osdsim
	$< font builtin $@

# `make pictures` redraws the manual's pictures.
.PHONY: pictures font-picture
pictures: font-picture

font-picture: $(BUILD)/osdsim
	$< font builtin docs/images/font.png --chart
