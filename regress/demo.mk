# make demo, and the manual's pictures of the demos.

DEMO_OUT := $(BUILD)/demo
DEMO_LOOK := --crop --scale 2 --background bars

.PHONY: demo demo-pictures

demo:
	@$(SETUP) build simulate
	@$(SUBMAKE) -s all
	@$(RM) -r $(DEMO_OUT)
	$(BUILD)/osdsim run regress/demos/*.osd --out $(DEMO_OUT) --format png $(DEMO_LOOK)
	@$(BUILD)/osdsim render regress/demos/wt6803.osd --out $(DEMO_OUT)/animated --format gif \
	    $(DEMO_LOOK) >/dev/null
	@echo
	@echo "The pictures are in $(DEMO_OUT). Start with:"
	@printf '  %s\n' $(DEMO_OUT)/*/menu.png $(DEMO_OUT)/animated/fan.gif

pictures: demo-pictures

demo-pictures: $(BUILD)/osdsim
	$< render regress/demos/wt6805.osd --out $(BUILD)/pictures $(DEMO_LOOK)
	cp $(BUILD)/pictures/menu.png docs/images/demo.png
	sed 's/^text 4 22/text 4 21/' regress/demos/wt6804.osd >$(BUILD)/pictures/actual.osd
	$< render regress/demos/wt6804.osd $(BUILD)/pictures/actual.osd --out $(BUILD)/pictures
	$< diff $(BUILD)/pictures/wt6804/menu.png $(BUILD)/pictures/actual/menu.png \
	    --picture docs/images/difference.png; test $$? -eq 1
