# make fpga       builds every chip for an iCE40 HX8K, runs its netlist in lock step, prints figures
# make fpga-ci    synthesizes every chip and runs two of the netlists
# One chip: make fpga FPGA_CHIPS=wt6805. See docs/fpga.md.

FPGA := $(BUILD)/fpga
FPGA_CHIPS ?= wt6802 wt6803 wt6804 wt6805 wt8045
FPGA_FONT ?= $(BUILD)/font.hex
FPGA_DEVICE ?= --hx8k --package ct256

# In MHz. A chip must meet its target: for an OSD, the dot clock of 1280x1024. Its goal is its
# datasheet's limit, where that is higher.
FPGA_TARGET = $(call osd_or,108,3.579545)
FPGA_GOAL = $(or $(FPGA_GOAL_$*),$(FPGA_TARGET))
FPGA_GOAL_wt6802 := 160
FPGA_GOAL_wt6803 := 160
FPGA_GOAL_wt6805 := 150

fpga_files = $(FPGA_CHIPS:%=$(FPGA)/%.$(1))
# In a rule whose stem is a chip: the first argument for an OSD, the second for the WT8045.
osd_or = $(if $(filter wt8045,$*),$(2),$(1))

.PHONY: fpga fpga-ci FPGA_ALWAYS
.SECONDARY: $(call fpga_files,json) $(call fpga_files,v) $(call fpga_files,asc)

fpga:
	@$(SETUP) build simulate fpga
	+@$(SUBMAKE) $(call fpga_files,bin) $(call fpga_files,lock-step)
	@printf '%-8s %-12s %-11s %-8s %-9s %-9s %s\n' \
	    chip 'logic cells' 'block RAMs' MHz target goal seed
	@cat $(call fpga_files,figures)

fpga-ci:
	@$(SETUP) build simulate fpga
	+@$(SUBMAKE) $(FPGA)/wt6805.lock-step $(FPGA)/wt8045.lock-step $(call fpga_files,json)

# Copies that change only with their contents, so that a new font or device is built and an old one
# is not.
$(FPGA)/font.hex: $(FPGA_FONT) $(BUILD)/osdsim FPGA_ALWAYS
	@mkdir -p $(@D)/new
	@$(BUILD)/osdsim font $< $(@D)/new/font.hex
	@cmp -s $(@D)/new/font.hex $@ || cp $(@D)/new/font.hex $@

$(FPGA)/device: FPGA_ALWAYS
	@mkdir -p $(@D)
	@echo '$(FPGA_DEVICE)' | cmp -s - $@ || echo '$(FPGA_DEVICE)' >$@

$(FPGA)/floorplan.ys: rtl/fpga/font_floorplan.awk
	@mkdir -p $(@D)
	@awk -f $< >$@

# -nodffe: the eight flip-flops of a tile share one slow enable, and a LUT does the job sooner.
$(FPGA)/%.json $(FPGA)/%.v: $(wildcard rtl/osd/* rtl/wt8045/*) $(FPGA)/font.hex \
        $(FPGA)/floorplan.ys rtl/fpga/fpga.mk rtl/fpga/tristate.v rtl/fpga/netlist_end.vh
	$(call quietly,YOSYS $*) yosys -q -l $(FPGA)/$*.yosys.log -w 'support for tri-state' \
	    -p 'read_verilog -defer $(sort $(wildcard rtl/$(call osd_or,osd,wt8045)/*.v))' \
	    $(call osd_or,-p 'chparam -set FONT_FILE "$(FPGA)/font.hex" $*') \
	    -p 'synth_ice40 -top $* -run :flatten' \
	    -p 'select -assert-none t:$$*latch*' \
	    -p 'synth_ice40 -top $* -run flatten: -nodffe' \
	    -p 'check -assert' \
	    $(call osd_or,-p 'script $(FPGA)/floorplan.ys') \
	    -p 'write_json $(FPGA)/$*.json' \
	    -p 'techmap -map rtl/fpga/tristate.v; rename -hide w:*_SB_* c:*' \
	    -p 'splitnets; opt_clean -purge' \
	    -p 'write_verilog -noattr $(FPGA)/$*.v'
	@sed -i '$$d' $(FPGA)/$*.v && cat rtl/fpga/netlist_end.vh >>$(FPGA)/$*.v

$(FPGA)/%.asc: $(FPGA)/%.json $(FPGA)/device rtl/fpga/place.sh
	$(call quietly,NEXTPNR $*) rtl/fpga/place.sh $(FPGA)/$* $(FPGA_TARGET) $(FPGA_GOAL) \
	    $(FPGA_DEVICE)

$(FPGA)/%.bin: $(FPGA)/%.asc
	$(call quietly,ICEPACK $*) icepack $< $@

# Yosys's models of the cells. Their flip-flops lose the initial 0, so that a missing reset shows.
$(FPGA)/ice40_cells.v: rtl/fpga/fpga.mk
	@mkdir -p $(@D)
	@yosys -q -p 'write_file $@.yosys +/ice40/cells_sim.v'
	@sed '/^`define SB_DFF_INIT /s/initial.*//' $@.yosys >$@
	@! cmp -s $@.yosys $@ || { echo "$@: this Yosys starts its flip-flops another way" >&2; false; }

$(FPGA)/%.lock-step: $(FPGA)/%.v $(FPGA)/ice40_cells.v $(BUILD)/osdsim $(wildcard rtl/fpga/*.osd)
	$(call quietly,LOCK STEP $*) $(BUILD)/osdsim run rtl/fpga/$(call osd_or,osd,wt8045).osd \
	    --chip $* --top $* $(call osd_or,--font $(FPGA)/font.hex) --latency exact --quiet \
	    -D NO_ICE40_DEFAULT_ASSIGNMENTS $< $(FPGA)/ice40_cells.v --out $(FPGA)/$*
	@touch $@
