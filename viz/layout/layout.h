/* Where the nodes and keys of a picture go, in units in which a key's text is 20 high.
 *
 * The tree is laid out row by row from the leaves up, each parent over the middle of its children.
 * A wide tree is packed tightly. One that is wider than the budget even so is folded: the nodes
 * near the action stay open, every other subtree becomes one small shape, and a long node shows
 * only the keys near the action. So the cost of a layout follows the budget, not the tree. */
#ifndef VIZ_LAYOUT_H
#define VIZ_LAYOUT_H

#include "draw/tone.h"
#include "draw/typesetter.h"
#include "timeline/picture.h"

enum {
    NODE_HEIGHT = 46,  /* of its row of keys */
    GAUGE_HEIGHT = 18, /* of the strip below that, in a node that is sized in bytes */
    FOLD_WIDTH = 108,
    KEY_SIZE = 20,
    TAG_SIZE = 14,
};

/* How a step marks a node, an edge or a key. */
typedef enum { EMPHASIS_NONE, EMPHASIS_LIGHT, EMPHASIS_STRONG } emphasis;

typedef struct {
    emphasis level;
    tone tone;
} mark;

typedef enum {
    CELL_KEY,
    CELL_FREE,   /* an empty slot */
    CELL_HIDDEN, /* stands for `count` keys */
    CELL_FIRST,  /* slot -1 of a CDL's head: the first leaf's key, which no search compares */
} cell_kind;

/* The small text after a key. */
typedef struct {
    char text[16]; /* empty: there is none */
    bool lowered;  /* an address is; the record count of a bucket is not */
} key_tag;

/* How full a node is, in bytes. */
typedef struct {
    int size, least;
    int most; /* 0: the node has no gauge */
} gauge;

typedef struct {
    cell_kind kind;
    int slot, count;
    ts_key_id id, source;
    ts_record address; /* it orders equal keys */
    const char *text;
    text_style style;
    size_t omitted; /* the bytes at the start of the text that the node does not store */
    key_tag tag;
    guint owner; /* its node, as an index into `nodes` */
    box area;
    mark mark;
    bool has_record; /* it carries its record, as in a clustered index */
    bool is_new;     /* the step has put it there */
    guint32 probes;  /* bit n: a bisection's probe number n + 1 was here */
} cell;

typedef enum {
    FORM_OPEN,
    FORM_FOLDED, /* one subtree, or several neighbouring ones, of which `page` is the first */
    FORM_ANCHOR, /* the key of a root that has split, with no node around it yet */
} node_form;

/* How a page number makes way for a step's marks. */
typedef struct {
    bool flipped; /* it is at the other end of its node */
    bool brief, hidden;
} number_place;

typedef struct {
    ts_page page;
    node_form form;
    bool is_head; /* of a CDL: no page. Over a single leaf, the anchor stands for it. */
    ts_child_keys child_keys;
    int level;
    int parent;     /* an index into `nodes`; -1 at the top */
    int slot, span; /* it stands for `span` children of the parent, from `slot` on */
    box area;
    double room;   /* the width that it claims in its row; an overfull node bulges beyond that */
    double excess; /* the width of the keys past its maximum */
    gauge gauge;
    point hook; /* where its edge leaves the parent */
    guint first_cell, cell_count;
    size_t key_count;       /* in the node, or in all of a fold */
    const char *low, *high; /* the smallest and the largest key of a fold; NULL if it has none */
    bool chained;           /* the leaf chain leads to the next node of the row */
    mark mark, edge_mark, chain_mark;
    bool is_new;
    number_place number;
    char note[48]; /* a few words on it, such as "full" */
} placed_node;

/* How closely a layout is packed. All are widths. */
typedef struct {
    double key_padding, narrowest_key, free_slot;
    double tag_size;      /* tags get the room of this text size */
    double gap;           /* between the nodes of a row */
    double narrowest_gap; /* beside a node that bulges */
    double widest_key;    /* a longer one is shortened; 0: none is */
} density;

typedef struct {
    density density;
    GArray *nodes;     /* placed_node, row by row from the top, each from the left */
    GArray *cells;     /* cell, node by node */
    GHashTable *pages; /* page -> index + 1 */
    GHashTable *keys;  /* key id -> index + 1 */
    int rows;
    double node_height, pitch;
    double width; /* x runs from -width / 2 to width / 2 */
    bool folded;
    double file_width; /* of a data file that takes one more row under the tree, or 0 */
    double room_below; /* for anything else under the leaves */
} layout;

/* A place that must stay in view. */
typedef struct {
    ts_page page;
    int slot;
} spot;

typedef struct {
    const picture *tree;
    const ts_rules *rules;
    typesetter *type;
    double roomy_width;  /* a tree up to this wide is not packed tightly */
    double whole_width;  /* a tree up to this wide is not folded */
    double folded_width; /* the budget for one that is */
    const spot *spots;   /* The first is in a leaf: the middle of the open part. Later ones win. */
    int spot_count;
    bool bare; /* no free slots are drawn */
} layout_request;

/* Places everything across. The texts belong to the picture. */
layout *layout_new(const layout_request *request);
void layout_free(layout *self);

/* Places everything down: the lowest row has its middle at y = 0, each other one `pitch` higher. */
void layout_space_rows(layout *self, double pitch);

static inline placed_node *layout_node(const layout *self, guint index) {
    return &g_array_index(self->nodes, placed_node, index);
}

static inline cell *layout_cell(const layout *self, guint index) {
    return &g_array_index(self->cells, cell, index);
}

/* NULL if it is not shown. */
placed_node *layout_find_page(const layout *self, ts_page page);
cell *layout_find_key(const layout *self, ts_key_id id);
cell *layout_find_slot(const layout *self, const placed_node *node, int slot);

/* The key at this slot, or NULL if it is not shown. */
cell *layout_key_at(const layout *self, const placed_node *node, int slot);

/* The x of the gap to the left of key `slot`. */
double layout_gap_x(const layout *self, const placed_node *node, int slot);

#endif
