/* The rules of a second index, which runs the same operations beside the first. */
#include "activity/changing.h"
#include "views/drawers/setup_form.h"

/* Two values of a rule that are worth seeing side by side. */
typedef struct {
    const char *title;
    ts_rule rule;
    int one, other;
} contrast;

static const contrast contrasts[] = {
    {"Split against compensate", TS_RULE_OVERFLOW, TS_OVERFLOW_SPLIT, TS_OVERFLOW_COMPENSATE},
    {"Split against B*", TS_RULE_OVERFLOW, TS_OVERFLOW_SPLIT, TS_OVERFLOW_TWO_THREE},
    {"Pool of 2 against 3", TS_RULE_POOL, 2, 3},
    {"Separators against a key for each child", TS_RULE_CHILD_KEYS, TS_CHILD_KEYS_NONE,
     TS_CHILD_KEYS_LARGEST},
    {"Median after against before", TS_RULE_MEDIAN, TS_MEDIAN_AFTER, TS_MEDIAN_BEFORE},
    {"Borrow first against merge first", TS_RULE_UNDERFLOW, TS_BORROW_FIRST, TS_MERGE_FIRST},
    {"Bottom-up against top-down", TS_RULE_DIRECTION, TS_BOTTOM_UP, TS_TOP_DOWN},
    {"Leaf interval 1 against 3", TS_RULE_LEAF_INTERVAL, 1, 3},
    {"Buckets against addresses", TS_RULE_DUPLICATES, TS_DUPLICATES_BUCKET, TS_DUPLICATES_ADDRESS},
    {"Heap against clustered", TS_RULE_RECORDS, TS_RECORDS_HEAP, TS_RECORDS_CLUSTERED},
    {"No buffer against 4 pages", TS_RULE_BUFFER, 0, 4},
};

/* Whether the index has one of the two values. */
static bool suits(const contrast *pair, const ts_rules *rules) {
    const int value = ts_rule_get(rules, pair->rule);
    return ts_rule_applies(rules, pair->rule) && (value == pair->one || value == pair->other);
}

static void contrast_rule(view *self, gint64 argument) {
    const ts_rules rules = setup_form_rules(self);
    const contrast *pair = &contrasts[argument];
    setup_form_set_rule(self, pair->rule,
                        ts_rule_get(&rules, pair->rule) == pair->one ? pair->other : pair->one);
}

static void contrast_kind(view *self, gint64 argument) {
    setup_form_set_kind(self, (ts_kind)argument);
}

static void fill_quick_choices(const view *self, column *into) {
    const ts_rules rules = setup_form_rules(self);
    const ts_kind left = rules.kind;
    column_heading(into, "Quick choices");
    for (ts_kind kind = 0; kind < TS_KIND_COUNT; kind++) {
        g_autofree char *title =
            g_strjoin(" against ", ts_kind_about(left)->title, ts_kind_about(kind)->title, NULL);
        if (kind != left)
            column_choice(into, title, NULL, contrast_kind, kind, BUTTON_PLAIN);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(contrasts); i++)
        if (suits(&contrasts[i], &rules))
            column_choice(into, contrasts[i].title, NULL, contrast_rule, (gint64)i, BUTTON_PLAIN);
}

static void stop_comparing(view *self, G_GNUC_UNUSED gint64 argument) {
    activity_stop_comparing(self->doing);
}

static void fill(drawer *self, column *into) {
    if (activity_last_side(self->base.doing) == TS_RIGHT) {
        column_choice(into, "Stop comparing", NULL, stop_comparing, 0, BUTTON_PRIMARY);
        column_text(into,
                    "These are the rules of the right side. Close this drawer for more room.");
    } else {
        column_text(into, "A second index runs the same operations beside this one. Pick what is "
                          "different in it.");
        fill_quick_choices(&self->base, into);
    }
    setup_form_fill(self, into);
}

static void start(drawer *self) {
    setup_form_start(self, TS_RIGHT);
}

const drawer_kind compare_drawer = {.title = "Compare",
                                    .button = "Compare",
                                    .fill = fill,
                                    .fill_fixed = setup_form_seek,
                                    .beside_tree = true,
                                    .size = sizeof(setup_form),
                                    .start = start,
                                    .clear = setup_form_clear,
                                    .hear = setup_form_hear};
