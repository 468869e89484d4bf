# The style sheet of the results page is compiled into the program.

$(BUILD)/page_style.inc: csim/report/page.css
	$(embed)

$(BUILD)/obj/csim/report/page.o: $(BUILD)/page_style.inc
