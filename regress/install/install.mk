# make install, make uninstall   under DESTDIR and PREFIX
# make dist, make deb            a source archive of HEAD, and a Debian package
# make test-install              tries all of those from a fresh clone, after `make CLONE_STEPS` there

PREFIX ?= /usr/local
CLONE_STEPS ?= test demo
export PREFIX DESTDIR

.PHONY: install install-files uninstall dist deb test-install FORCE

install:
	@$(SETUP) build simulate
	+@$(SUBMAKE) install-files

install-files: all $(BUILD)/osdsim.1 $(BUILD)/installed_osdsim $(BUILD)/installed_libosdsim.a
	@regress/install/install.sh install $(BUILD) $(VERSION) '$(LIBRARIES)'

uninstall:
	@regress/install/install.sh uninstall

# What is installed differs from what is built only in where it looks for its data.
$(BUILD)/installed_paths.o: csim/base/paths.c FORCE
	$(call quietly,CC $<) $(CC) $(PROJECT_FLAGS) $(call built_for,$(PREFIX)) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

$(BUILD)/installed_osdsim: $(BUILD)/installed_paths.o $(call objects,$(CLI_SOURCES)) $(ARCHIVES)
	$(call quietly,LD $@) $(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

$(BUILD)/installed_libosdsim.a: $(BUILD)/installed_paths.o $(FIRMWARE_PARTS)
	$(link_firmware_library)

test-programs: $(BUILD)/osdsim.1

$(BUILD)/osdsim.1: $(BUILD)/osdsim regress/install/manual.sh docs/install.md
	$(call quietly,MAN $@) regress/install/manual.sh $< >$@

dist:
	@mkdir -p $(BUILD)
	git archive --prefix=osdsim-$(VERSION)/ -o $(BUILD)/osdsim-$(VERSION).tar.gz HEAD

deb:
	@$(SETUP) build simulate package
	@$(RM) -r $(BUILD)/package
	+@$(SUBMAKE) install-files PREFIX=/usr DESTDIR=$(BUILD)/package/debian/osdsim
	@regress/install/deb.sh $(BUILD) $(VERSION)

test-install:
	@$(SETUP) build simulate test package
	@regress/install/test-install.sh $(CLONE_STEPS)
