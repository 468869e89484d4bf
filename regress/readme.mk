.PHONY: test-readme
test-readme: all
	+regress/scripts/readme.sh $(BUILD)/readme.log
