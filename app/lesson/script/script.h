/* The inside of a parsed lesson: what the parser builds and the runner follows.
 * Set-up lines leave no commands; they end up in their scene's rules. */
#ifndef APP_SCRIPT_H
#define APP_SCRIPT_H

#include "lesson/rules/rule_choice.h"
#include "lesson/script/keys.h"
#include "lesson/text/place.h"
#include "timeline/timeline.h"

typedef enum {
    COMMAND_SCENE,  /* rules: start an empty index. Every lesson begins with one. */
    COMMAND_RULES,  /* rules: one or more `set` lines in a row, in mid-scene */
    COMMAND_KEYS,   /* keys: one operation for each; `load` too */
    COMMAND_WHOLE,  /* keys: one operation on the whole index: bulk with them all, or compact */
    COMMAND_RANGE,  /* range */
    COMMAND_RANDOM, /* random: one insert for each key, or one bulk with them all */
    COMMAND_TREE,   /* tree */
    COMMAND_EXPECT, /* tree */
    COMMAND_EXPECT_RIGHT, /* tree: of the second index */
    COMMAND_POINT,        /* point: for the `say` that follows */
    COMMAND_TITLE,        /* text, as for the next two */
    COMMAND_SAY,
    COMMAND_SNAPSHOT,
    COMMAND_REPAIR, /* tree: one operation, which loads it and repairs its broken node */
    COMMAND_LABEL,  /* text */
    COMMAND_TABLE,  /* table: one row, for the `say` that follows; the first has the headings */
} command_type;

typedef struct {
    ts_rules rules; /* the key type is right only in a COMMAND_SCENE */
    const char *label;
    const char *text;   /* of a COMMAND_RULES: its lines */
    const char *versus; /* of a COMMAND_SCENE: the set-up lines of its second index, or NULL */
    const char
        *first_word; /* of a COMMAND_SCENE: its first key that is no number, in quotes, or NULL */
    key_reading reading;     /* of a COMMAND_SCENE */
    bool dictionary_differs; /* of a COMMAND_SCENE: it has no `keys` line, and `keys dictionary`
                                would sort its text anew */
    rule_outline outline;    /* only under `outline_only` */
} rule_setting;

typedef enum { POINT_KEYS, POINT_NODES, POINT_ROOT } point_kind;

typedef struct {
    command_type type;
    unsigned operations; /* how many it stands for */
    place where;         /* of its first word; line 0 for a scene with no `index` line */
    unsigned last_line;
    ask_form asked;
    bool given; /* its operations get no steps, and are not in the lesson's count */
    union {
        rule_setting *rules;
        struct {
            operation_kind kind;
            size_t offset; /* into the lesson's key store */
            size_t count;
            bool loaded; /* the first command from the file that its line names */
        } keys;
        struct {
            const char *low, *high; /* NULL: open */
        } range;
        struct {
            operation_kind kind;
            guint64 seed;
            size_t count;
        } random;
        struct {
            point_kind kind;
            size_t offset, count; /* as for `keys` */
        } point;
        struct {
            ts_shape *tree;
            const char *tree_file;     /* the path after `from`, or NULL */
            const char *tree_brackets; /* if that file is DOT: the tree for a link; else NULL */
        };
        const char *text;
        table_source table;
    };
} command;

typedef struct lesson {
    GArray *commands;      /* of command, in the order of running */
    GString *keys;         /* a key store, to be read with a key_cursor */
    GStringChunk *strings; /* all other text that the commands point to */
    GPtrArray *notices;    /* ended by NULL */
    size_t operation_count;
    guint64 tree_digest; /* of the files after `from`, to tell that one has changed */
} lesson;

static inline bool is_bulk(const command *it) {
    return (it->type == COMMAND_WHOLE && it->keys.kind == OP_BULK) ||
           (it->type == COMMAND_RANDOM && it->random.kind == OP_BULK);
}

/* A measure of its work: its operations, or the keys that it loads in bulk. */
static inline size_t size_of_command(const command *it) {
    if (!is_bulk(it))
        return it->operations;
    return it->type == COMMAND_RANDOM ? it->random.count : it->keys.count;
}

static inline bool has_tree(const command *it) {
    return it->type == COMMAND_TREE || it->type == COMMAND_REPAIR || it->type == COMMAND_EXPECT ||
           it->type == COMMAND_EXPECT_RIGHT;
}

/* A lesson can go on after such a command has failed. */
static inline bool is_a_check(const command *it) {
    return it->type == COMMAND_EXPECT || it->type == COMMAND_EXPECT_RIGHT ||
           it->type == COMMAND_POINT;
}

/* Such commands stand right before a `say`, and go with it. */
static inline bool belongs_to_paragraph(const command *it) {
    return it->type == COMMAND_POINT || it->type == COMMAND_TABLE;
}

/* Adds a copy of the notice, unless it is NULL or repeats the last one. */
void lesson_add_notice(lesson *self, const char *notice);

/* Adds the notice "FILE:LINE:COLUMN: note: text". */
void lesson_note(lesson *self, place where, const char *format, ...) G_GNUC_PRINTF(3, 4);

#endif
