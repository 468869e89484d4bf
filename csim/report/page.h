/* The sections of the HTML page. Each adds nothing if it has nothing to show. */
#ifndef OSDSIM_REPORT_PAGE_H
#define OSDSIM_REPORT_PAGE_H

#include "report/markup.h"

void page_add_failures(struct buffer *page, const struct results *results);
void page_add_plan(struct buffer *page, const struct results *results);
void page_add_coverage(struct buffer *page, const struct results *results);

/* The CSS class that gives a verdict its colour. */
const char *page_class(enum verdict verdict);

void page_add_verdict(struct buffer *page, enum verdict verdict);

/* A bar with a stretch for each verdict. */
void page_add_bar(struct buffer *page, const struct tally *tally);

/* Opens a part that folds away, under a line with its name, a bar and a remark. With no remark, it
 * is the tally in words. The caller closes it with </details>. */
void page_open_fold(struct buffer *page, const char *name, const struct tally *tally,
                    const char *remark, bool unfolded);

/* A link to the test's failure if it has one, or else to its row among the tests. */
void page_add_test_link(struct buffer *page, const struct results *results, size_t test,
                        const char *text);

#endif
