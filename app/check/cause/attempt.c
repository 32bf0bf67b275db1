#include "check/cause/attempt.h"

/* Work is counted in keys that are copied, and a node counts as some keys. */
enum { WORK_OF_A_NODE = 32, MOST_WORK = 30 * 1000 * 1000 };

typedef struct {
    int taken, ways;
} fork_taken;

static void start_afresh(attempt *self) {
    g_ptr_array_set_size(self->pool, 0);
    g_array_set_size(self->deeds, 0);
    self->forks_passed = 0;
    self->root = draft_copy(self->pool, self->before);
    self->work += WORK_OF_A_NODE + self->root->keys->len;
    self->chosen = self->given;
    self->asked = 0;
    self->made = NO_MISTAKE;
    self->again = AGAIN_UNDECIDED;
    self->oddness = 0;
}

void attempt_begin(attempt *self) {
    self->forks = g_array_new(false, false, sizeof(fork_taken));
    self->deeds = g_array_new(false, false, sizeof(deed));
    self->pool = draft_pool_new();
    start_afresh(self);
}

bool attempts_gave_up(const attempt *self) {
    return self->work > MOST_WORK;
}

bool attempt_next(attempt *self) {
    while (self->forks->len > 0 && !attempts_gave_up(self)) {
        fork_taken *last = &g_array_index(self->forks, fork_taken, self->forks->len - 1);
        if (++last->taken < last->ways) {
            start_afresh(self);
            return true;
        }
        g_array_set_size(self->forks, self->forks->len - 1);
    }
    return false;
}

void attempt_clear(attempt *self) {
    g_clear_pointer(&self->forks, g_array_unref);
    g_clear_pointer(&self->deeds, g_array_unref);
    g_clear_pointer(&self->pool, g_ptr_array_unref);
}

/* ---- Forks ---- */

int pick(attempt *self, int ways) {
    if (self->forks_passed == self->forks->len)
        g_array_append_vals(self->forks, &(fork_taken){0, ways}, 1);
    return g_array_index(self->forks, fork_taken, self->forks_passed++).taken;
}

int pick_offset(attempt *self) {
    return 2 * pick(self, 2) - 1;
}

static int values_of(const attempt *self, ts_rule rule) {
    switch (rule) {
    case TS_RULE_SHARE: return 3;
    case TS_RULE_EQUAL: return 1 + self->either_equal;
    case TS_RULE_OVERFLOW: return 1 + (self->given.overflow == TS_OVERFLOW_COMPENSATE);
    case TS_RULE_LEAF_MIN: return 1 + (self->given.leaf_min == TS_ROUND_DOWN);
    default: return 2;
    }
}

/* What it takes to believe that a program departs from the given rule. Sides cost nothing. */
static const int oddness_of_other[TS_RULE_COUNT] = {
    [TS_RULE_DIRECTION] = 1, [TS_RULE_MEDIAN] = 1, [TS_RULE_SHARE] = 1, [TS_RULE_EQUAL] = 2};

int choice(attempt *self, ts_rule rule) {
    if (!(self->asked >> rule & 1U)) {
        self->asked |= 1U << rule;
        const int values = values_of(self, rule), turn = pick(self, values);
        if (turn > 0) {
            ts_rule_set(&self->chosen, rule, (ts_rule_get(&self->given, rule) + turn) % values);
            self->oddness += oddness_of_other[rule];
        }
    }
    return ts_rule_get(&self->chosen, rule);
}

/* A mistake may be in the code for one level only, or in code that all levels share. */
bool errs(attempt *self, mistake it) {
    if (self->made == it) {
        if (self->again == AGAIN_UNDECIDED)
            self->again = pick(self, 2) ? AGAIN_ALWAYS : AGAIN_NEVER;
        return self->again == AGAIN_ALWAYS;
    }
    if (!self->may_err || self->made != NO_MISTAKE || !pick(self, 2))
        return false;
    self->made = it;
    if (self->deeds->len > 0)
        self->made_in = g_array_index(self->deeds, deed, self->deeds->len - 1);
    self->oddness += mistake_rarity(it);
    return true;
}

/* ---- Nodes ---- */

draft *open_child(attempt *self, draft *parent, int slot) {
    draft *child = child_of(parent, slot);
    if (!child)
        return draft_new(self->pool, true);
    if (child->shared) {
        self->work += WORK_OF_A_NODE + child->keys->len;
        child = draft_copy(self->pool, child);
        parent->children->pdata[slot] = child;
    }
    return child;
}

bool sends_copies(const attempt *self, const draft *node) {
    return self->given.kind == TS_BPLUS && node->leaf;
}

deed *note_deed(attempt *self, deed_type type, bool leaf) {
    g_array_append_vals(self->deeds, &(deed){.type = type, .leaf = leaf}, 1);
    return &g_array_index(self->deeds, deed, self->deeds->len - 1);
}
