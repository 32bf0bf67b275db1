/* The nodes of a tree as a program has printed them, before they are known to form a tree. */
#ifndef APP_LISTING_H
#define APP_LISTING_H

#include "lesson/text/place.h"
#include "treestep.h"

typedef enum { BY_ANYONE, BY_BUSTUB, BY_ROOKIEDB, BY_TREESTEP } tree_printer;

/* What a file says about its tree's rules. */
typedef struct {
    tree_printer printer;
    bool states_kind;
    ts_kind kind;
    int most_keys, most_leaf_keys, page_size; /* 0: it does not say */
    bool has_addresses;                       /* equal keys are told apart by them */
} stated_rules;

typedef struct listed_node listed_node;
struct listed_node {
    char *name; /* for messages; may be NULL */
    place where;
    GPtrArray *keys;     /* of strings, which it owns */
    GPtrArray *children; /* of listed_node */
    const listed_node *next_leaf;
    bool is_written;
};

typedef struct {
    place file;
    GPtrArray *nodes;
    listed_node *root;
    stated_rules stated;
    bool has_chain; /* `next_leaf` is filled in */
    GString *notes; /* sentences on what the tree in brackets leaves out */
} listing;

listing listing_start(const char *file);
void listing_clear(listing *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(listing, listing_clear)

/* `name` may be NULL, and `line` 0. */
listed_node *listing_add(listing *self, const char *name, unsigned line);

void listing_note(listing *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Adds the keys of a text in which any of `separators` stands between them. */
void add_listed_keys(listed_node *node, const char *text, const char *separators);

/* The tree under the root, in brackets. Fails if it is no tree, or brackets cannot hold it. With
 * `as_text`, no key is taken to be composite. */
char *listing_in_brackets(listing *self, bool as_text, GError **error);

#endif
