/* Finds the places in a Verilog file where a fault can be made. It knows only as much of the
 * language as rtl/ uses: one module to a file, and named generate blocks. */
#ifndef OSDSIM_MUTATE_SITES_H
#define OSDSIM_MUTATE_SITES_H

#include "base/arena.h"

struct token {
    const char *start, *end; /* in the file's text */
};

/* From `first` up to, but without, `end`. */
struct span {
    const struct token *first, *end;
};

enum site_kind {
    SITE_CONDITION,  /* of an `if` */
    SITE_ASSIGNMENT, /* in an always block or a function */
    SITE_NET,        /* a continuous assignment, or the connection of an input port */
    SITE_CONSTANT,   /* a parameter or a macro */
};

struct site {
    enum site_kind kind;
    struct span whole;            /* as a report shows it */
    struct span value;            /* the expression in it */
    const struct token *function; /* the name of the one that holds it, or NULL */
    bool elaborated;              /* it takes effect before the simulation starts */
    struct site *next;            /* in the order of the text */
};

struct verilog {
    const char *name; /* below rtl/, such as "osd/osd_blink.v" */
    const char *text;
    const char *body; /* just after the module's header; NULL if there is no module */
    struct site *sites;
    struct verilog *next;
};

/* Sets `body` and `sites` from `text`. */
bool sites_find(struct verilog *file, struct arena *arena, struct error *error);

/* Whether a token is one of the space-separated words. */
bool token_is(const struct token *token, const char *words);

/* The first of the words from `token` on, outside any bracket that opens there; or else the
 * bracket that closes one opened before, or the empty token that ends the file. */
const struct token *token_find(const struct token *token, const char *words);

#endif
