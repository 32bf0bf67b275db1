#include "quiz/quiz.h"

#include "facts/handover.h"
#include "facts/phrases.h"
#include "narration/narration.h"

typedef struct {
    quiz *made;
    timeline *steps;
    operation op;
    ts_rules rules;
    const ts_kind_info *kind;
    const picture *tree; /* as it is before the operation, except while a step is looked at */
    phrases *words;
    const char *sought; /* the operation's key, ready to print */
} examiner;

const char *repair_name(repair_choice which) {
    static const char *const names[] = {"Nothing", "Split", "Compensation", "Merge"};
    return names[which];
}

/* ---- Reading the operation ---- */

static ts_event event_at(const examiner *e, size_t number) {
    return timeline_step(e->steps, number).event;
}

static void rewind_tree(const examiner *e) {
    timeline_seek(e->steps, starting_step(&e->op));
}

/* The first step whose event is of one of these types, given as bits, or 0. */
static size_t first_of(const examiner *e, unsigned types) {
    for (size_t number = e->op.first_step; number <= e->op.last_step; number++)
        if (types & 1U << event_at(e, number).type)
            return number;
    return 0;
}

static bool page_holds(const picture *tree, ts_page page, ts_key_id key) {
    return picture_has(tree, page) && key_in_page(tree, page, key).slot != WHOLE_NODE;
}

/* The page that holds a key before the operation, among those that it deals with, or TS_ANCHOR. */
static ts_page home_of(const examiner *e, ts_key_id key) {
    for (size_t number = e->op.first_step; number <= e->op.last_step; number++) {
        const ts_event event = event_at(e, number);
        const ts_page named[] = {event.page, event.other, event.parent, event.tried[0].page,
                                 event.tried[1].page};
        for (size_t i = 0; i < G_N_ELEMENTS(named); i++)
            if (page_holds(e->tree, named[i], key))
                return named[i];
        if (event.width <= 2 || !picture_has(e->tree, event.parent))
            continue;
        const picture_node parent = picture_get(e->tree, event.parent);
        for (int i = event.slot; i < MIN(event.slot + event.width, parent.child_count); i++)
            if (page_holds(e->tree, parent.children[i], key))
                return parent.children[i];
    }
    return TS_ANCHOR;
}

/* A copy that the operation makes cannot be pointed at beforehand, so its original stands in. */
static ts_key_id original_of(const examiner *e, ts_key_id key) {
    while (home_of(e, key) == TS_ANCHOR && picture_key_source(e->tree, key) != 0)
        key = picture_key_source(e->tree, key);
    return key;
}

/* ---- The questions ---- */

question *quiz_add(quiz *self, question added) {
    added.right = g_array_new(false, false, sizeof(uint32_t));
    self->questions = g_renew(question, self->questions, (gsize)self->count + 1);
    self->questions[self->count] = added;
    return &self->questions[self->count++];
}

void question_add_answer(question *self, uint32_t answer, const char *in_words) {
    g_array_append_val(self->right, answer);
    g_autofree char *earlier = self->solution;
    self->solution = earlier ? g_strjoin(" or ", earlier, in_words, NULL) : g_strdup(in_words);
}

void question_accept_copies(question *self, const timeline *steps, ts_page page, ts_key_id key) {
    const picture *tree = timeline_picture(steps);
    const picture_node node = picture_get(tree, page);
    const ts_key sought = ts_key_of(picture_key_text(tree, key));
    for (int slot = 0; slot < node.key_count; slot++)
        if (!question_accepts(self, node.keys[slot]) &&
            ts_key_compare(timeline_key_type(steps), sought,
                           ts_key_of(picture_key_text(tree, node.keys[slot]))) == 0)
            g_array_append_val(self->right, node.keys[slot]);
    for (int i = 0; i < node.child_count; i++)
        question_accept_copies(self, steps, node.children[i], key);
}

/* The key that moves depends on the partner and on the cut. */
static rule_set rules_of_moving_key(const examiner *e, const ts_event *event, bool leaves) {
    if (event->type == TS_EVENT_REPLACE)
        return RULE(REPLACE);
    if (event->type == TS_EVENT_SEPARATOR)
        return RULE(CHILD_KEYS);
    const bool alone = event->type == TS_EVENT_SPLIT && event->width == 1;
    const rule_set partner = alone ? 0 : rules_of_partner(&e->rules, event);
    const rule_set cut = rules_of_cut(&e->rules, leaves, e->op.kind != OP_REPAIR);
    if (event->type == TS_EVENT_COMPENSATION)
        return partner | RULE(SHARE) | (cut & ~ODD_KEY_RULES);
    if (event->type == TS_EVENT_MERGE)
        return partner | (rules_of_border(&e->rules) & RULE(CHILD_KEYS));
    return partner | cut |
           (rules_of_search(&e->rules) & (RULE(CHILD_KEYS) | (leaves ? RULE(EQUAL) : 0)));
}

/* The tree is at the step `told`. */
static rule_set rules_bearing_on(const examiner *e, topic about, size_t told) {
    const ts_event event = event_at(e, told);
    switch (about) {
    case TOPIC_SEARCH: return rules_of_search(&e->rules);
    case TOPIC_REPAIR: return rules_of_repair(&e->rules, e->op.kind);
    case TOPIC_KEY:
        return rules_of_moving_key(e, &event, picture_get(e->tree, event.page).level == 0);
    case TOPIC_SEPARATOR: return RULE(EQUAL);
    case TOPIC_REBUILD:
        return RULE(MAX_KEYS) | RULE(PAGE_SIZE) | (e->op.kind == OP_BULK ? RULE(FILL) : 0);
    default: return RULE(DUPLICATES) | RULE(RECORDS) | RULE(BUFFER);
    }
}

static void offer_answers(const examiner *e, question *to) {
    if (to->topic == TOPIC_SEARCH)
        to->picks = e->kind->keys_in_leaves ? PICK_LEAF : PICK_NODE;
    if (to->topic == TOPIC_KEY)
        to->picks = PICK_KEY;
    if (to->topic == TOPIC_KEY && e->made->new_key)
        to->options[to->option_count++] = (answer_option){"The new key", e->made->new_key};
    for (repair_choice which = 0; to->topic == TOPIC_REPAIR && which < REPAIR_COUNT; which++)
        to->options[to->option_count++] = (answer_option){repair_name(which), which};
}

/* Its reason is the narration of the step `told`. */
static question *add_question(const examiner *e, topic about, const char *prompt, size_t told) {
    timeline_seek(e->steps, told);
    g_auto(narration) story = narrate(e->steps);
    question added = {.topic = about,
                      .repair = e->made->repair,
                      .step = starting_step(&e->op),
                      .prompt = g_strdup(prompt),
                      .rules = rules_bearing_on(e, about, told),
                      .reason =
                          g_strjoin(" Why: ", story.what, story.why[0] ? story.why : NULL, NULL),
                      .tells_all = about != TOPIC_SEARCH};
    rewind_tree(e);
    offer_answers(e, &added);
    return quiz_add(e->made, added);
}

static void add_key_answer(const examiner *e, question *to, ts_key_id key) {
    const ts_key_id original = original_of(e, key);
    question_add_answer(to, original, key_named(e->words, original));
    if (e->rules.child_keys != TS_CHILD_KEYS_NONE)
        question_accept_copies(to, e->steps, TS_ANCHOR, original);
}

static question *ask_typed(const examiner *e, topic about, const char *prompt, size_t told,
                           const char *answer) {
    question *added = add_question(e, about, prompt, told);
    added->typed = g_strdup(answer);
    added->solution = g_strdup(whole_key(e->words, answer));
    return added;
}

typedef struct {
    ts_page page;
    size_t decided; /* the step that settles it */
} search_end;

/* The first way down. A leaf that a split makes on the way was part of the one that split. */
static search_end follow_search(const examiner *e) {
    search_end end = {TS_ANCHOR, e->op.first_step};
    ts_event split = {0};
    size_t last_choice = e->op.first_step;
    for (size_t number = e->op.first_step; number <= e->op.last_step; number++) {
        const ts_event event = event_at(e, number);
        if (event.type == TS_EVENT_SPLIT)
            split = event;
        if (event.type != TS_EVENT_VISIT || event.reason == TS_WHY_CHOOSE_HALF)
            continue;
        end = (search_end){event.page == split.other ? split.page : event.page, last_choice};
        timeline_seek(e->steps, number);
        const bool leaf = picture_get(e->tree, event.page).level == 0;
        if (!leaf && event.reason == TS_WHY_EQUAL)
            end.decided = number;
        if (leaf || event.reason == TS_WHY_EQUAL)
            break;
        last_choice = number;
    }
    rewind_tree(e);
    return end;
}

static void ask_search(const examiner *e) {
    search_end end = follow_search(e);
    const size_t removal = first_of(e, 1U << TS_EVENT_REMOVE | 1U << TS_EVENT_REPLACE);
    if (removal) { /* a merge on the way down may have moved the key */
        const ts_event event = event_at(e, removal);
        end.page = home_of(e, event.type == TS_EVENT_REMOVE ? event.key : event.old_key);
    }
    const char *prompt = e->op.key ? phrase(e->words, "In which %s does the search for %s end?",
                                            e->kind->keys_in_leaves ? "leaf" : "node", e->sought)
                                   : "In which leaf does the scan begin?";
    question_add_answer(add_question(e, TOPIC_SEARCH, prompt, end.decided), end.page,
                        phrase(e->words, "page %u %s", end.page, keys_of(e->words, end.page)));
}

static void ask_replacement(const examiner *e, size_t number) {
    question *added = add_question(
        e, TOPIC_KEY, phrase(e->words, "Which key takes the place of %s?", e->sought), number);
    added->tells_all = false;
    add_key_answer(e, added, event_at(e, number).key);
}

static void ask_child_key(const examiner *e, size_t number) {
    question *added =
        add_question(e, TOPIC_KEY,
                     phrase(e->words, "Which key takes the place of %s in the leaf's parent?",
                            key_named(e->words, event_at(e, number).old_key)),
                     number);
    added->tells_all = false;
    add_key_answer(e, added, event_at(e, number).key);
}

/* Of a chain of compensations, the question is about the first. */
static const char *about_first(const examiner *e, const ts_event *event, const char *prompt) {
    return is_relay(event)
               ? phrase(e->words, "A node further away helps first, and its neighbour after it. %s",
                        prompt)
               : prompt;
}

static void ask_crossing_key(const examiner *e, size_t number) {
    const ts_event event = event_at(e, number);
    timeline_seek(e->steps, number);
    const handover moved = handover_of(e->tree, &event);
    g_autoptr(GArray) keys = g_array_new(false, false, sizeof(ts_key_id));
    g_array_append_vals(keys, picture_get(e->tree, moved.taker).keys + moved.first,
                        (guint)moved.count);
    const char *node = picture_get(e->tree, moved.taker).level == 0 ? "leaf" : "node";
    const char *prompt =
        moved.count == 1
            ? phrase(e->words, "Which key moves across to the other %s?", node)
            : phrase(e->words, "Several keys move across to the other %s. Pick one.", node);
    question *added = add_question(e, TOPIC_KEY, about_first(e, &event, prompt), number);
    for (guint i = 0; i < keys->len; i++)
        add_key_answer(e, added, g_array_index(keys, ts_key_id, i));
}

static const char *pool_lead(const examiner *e, const ts_event *repair) {
    const int after = repair->width + (repair->type == TS_EVENT_SPLIT ? 1 : -1);
    return capitalised(e->words, nodes_become(e->words, repair->width, after));
}

/* Under `child-keys`, the question is about a node that the split or merge leaves. The key that the
 * parent loses would not do, as it may have changed on the way. The tree is at that step. */
static void ask_key_of_node(const examiner *e, const ts_event *repair, size_t number) {
    const bool largest = e->rules.child_keys == TS_CHILD_KEYS_LARGEST;
    const bool splits = repair->type == TS_EVENT_SPLIT;
    const bool pooled = repair->width > (splits ? 1 : 2);
    const int which = splits || pooled ? !largest : 0;
    const picture_node node =
        picture_get(e->tree, picture_get(e->tree, repair->parent).children[repair->slot + which]);
    const ts_key_id key = node.keys[largest ? node.key_count - 1 : 0];
    const char *prompt =
        pooled ? phrase(e->words, "%s. Which key will the parent hold for the %s of them?",
                        pool_lead(e, repair), largest ? "first" : "second")
               : phrase(e->words, "Which key will the parent hold for the %s?",
                        !splits   ? "merged node"
                        : largest ? "left half"
                                  : "right half");
    add_key_answer(e, add_question(e, TOPIC_KEY, prompt, number), key);
}

/* `chained`: the repair is among leaves whose parent holds only separators. */
static const char *moving_key_prompt(const examiner *e, const ts_event *repair, bool chained) {
    if (repair->type == TS_EVENT_COMPENSATION)
        return about_first(e, repair, "Which key goes up to the parent?");
    if (repair->type == TS_EVENT_MERGE && repair->width > 2)
        return phrase(e->words, "%s. Which key separates the first two as the merge begins?",
                      pool_lead(e, repair));
    if (repair->type == TS_EVENT_MERGE)
        return chained ? "Which separator does the parent lose?"
                       : "Which key comes down into the merged node?";
    const char *rises = !chained                    ? "Which key goes up"
                        : e->kind->short_separators ? "From which key is the separator cut"
                                                    : "Which key is copied up";
    return repair->width > 1
               ? phrase(e->words, "%s. %s, to separate the last two?", pool_lead(e, repair), rises)
               : phrase(e->words, "%s in the split?", rises);
}

static void ask_about_repair(const examiner *e, size_t number) {
    const ts_event event = event_at(e, number);
    timeline_seek(e->steps, number);
    const bool chained = sends_copies_up(e->kind, picture_get(e->tree, event.page));
    const bool across = chained && event.type == TS_EVENT_COMPENSATION;
    if (across)
        ask_crossing_key(e, number);
    else if (e->rules.child_keys != TS_CHILD_KEYS_NONE)
        ask_key_of_node(e, &event, number);
    else
        add_key_answer(e, add_question(e, TOPIC_KEY, moving_key_prompt(e, &event, chained), number),
                       event.type == TS_EVENT_MERGE ? event.old_key : event.key);
    if (!chained || !e->kind->short_separators || event.type == TS_EVENT_MERGE)
        return;
    const size_t cut = number + across; /* a compensation renews the separator in its next step */
    ask_typed(e, TOPIC_SEPARATOR, "What is the new separator, in full?", cut,
              picture_key_text(e->tree, event_at(e, cut).key));
}

static void ask_repair(const examiner *e) {
    const size_t first =
        first_of(e, 1U << TS_EVENT_SPLIT | 1U << TS_EVENT_COMPENSATION | 1U << TS_EVENT_MERGE);
    const size_t renewal = first_of(e, 1U << TS_EVENT_SEPARATOR);
    if (renewal && (!first || renewal < first) && event_at(e, renewal).reason == TS_WHY_CHILD_KEY)
        ask_child_key(e, renewal);
    size_t told = first;
    if (first) {
        const ts_event_type type = event_at(e, first).type;
        e->made->repair = type == TS_EVENT_SPLIT   ? REPAIR_SPLIT
                          : type == TS_EVENT_MERGE ? REPAIR_MERGE
                                                   : REPAIR_COMPENSATION;
    } else {
        told = MAX(first_of(e, 1U << TS_EVENT_INSERT | 1U << TS_EVENT_REMOVE | 1U << TS_EVENT_STOP),
                   first_of(e, 1U << TS_EVENT_UNDERFLOW));
        told = MAX(told, e->op.first_step);
    }
    question_add_answer(add_question(e, TOPIC_REPAIR,
                                     "Does the tree need a repair? If so, which comes first?",
                                     told),
                        e->made->repair, repair_name(e->made->repair));
    if (first)
        ask_about_repair(e, first);
}

static void ask_rebuild(const examiner *e) {
    const bool bulk = e->op.kind == OP_BULK;
    const size_t told = first_of(e, 1U << TS_EVENT_SORT | 1U << TS_EVENT_COMPACT);
    timeline_seek(e->steps, e->op.last_step);
    const picture_totals after = picture_count(e->tree, picture_root(e->tree));
    ask_typed(e, TOPIC_REBUILD,
              bulk ? phrase(e->words, "How many leaves will a bulk load of %s make?",
                            counted(e->words, e->op.count, "key", "keys"))
                   : "How many nodes will the compacted tree have?",
              told ? told : e->op.last_step,
              phrase(e->words, "%zu", after.leaves + (bulk ? 0 : after.inner_nodes)));
}

static char *why_so_many_reads(const examiner *e) {
    const char *search = e->kind->flat_head
                             ? "The head is in memory, so the search needs only its leaf."
                             : "The search needs one page on each level that it reaches.";
    const char *scan = e->op.kind != OP_FIND || e->rules.duplicates == TS_DUPLICATES_ADDRESS
                           ? " Each further node that it visits is one more page."
                           : "";
    const char *records = e->rules.records == TS_RECORDS_HEAP
                              ? " Fetching records adds the data pages that hold them."
                              : "";
    const char *hits = e->rules.buffer > 0
                           ? phrase(e->words, " A page in the buffer costs no read: here %s.",
                                    counted(e->words, e->op.outcome.hits, "hit", "hits"))
                           : "";
    return g_strconcat(search, scan, records, hits, NULL);
}

static void ask_reads(const examiner *e) {
    question *added = ask_typed(e, TOPIC_READS, "How many pages are read?", e->op.last_step,
                                phrase(e->words, "%zu", e->op.outcome.reads));
    g_free(added->reason);
    added->reason = why_so_many_reads(e);
}

static void ask_all(const examiner *e) {
    if (e->op.kind == OP_BULK || e->op.kind == OP_COMPACT) {
        ask_rebuild(e);
        return;
    }
    const size_t insertion = first_of(e, 1U << TS_EVENT_INSERT);
    if (insertion && event_at(e, insertion).reason == TS_WHY_ASKED)
        e->made->new_key = event_at(e, insertion).key;
    if (e->op.kind != OP_REPAIR && picture_count(e->tree, TS_ANCHOR).leaves > 1)
        ask_search(e);
    const size_t replacement = first_of(e, 1U << TS_EVENT_REPLACE);
    if (replacement)
        ask_replacement(e, replacement);
    if (is_made_of_moves(e->op.kind))
        ask_repair(e);
    else
        ask_reads(e);
}

quiz *quiz_new(timeline *steps, size_t index) {
    const size_t position = timeline_position(steps);
    examiner e = {.made = g_new0(quiz, 1), .steps = steps, .op = timeline_operation(steps, index)};
    rewind_tree(&e);
    e.rules = timeline_setting(steps, e.op.first_step).rules;
    e.kind = ts_kind_about(e.rules.kind);
    e.tree = timeline_picture(steps);
    g_auto(phrases) words = phrases_under(e.tree, &e.rules);
    e.words = &words;
    e.sought = e.op.key ? brief_key(&words, e.op.key) : NULL;
    ask_all(&e);
    timeline_seek(steps, position);
    return e.made;
}

void quiz_free(quiz *self) {
    if (!self)
        return;
    for (int i = 0; i < self->count; i++) {
        question *it = &self->questions[i];
        g_array_unref(it->right);
        g_free(it->prompt);
        g_free(it->typed);
        g_free(it->solution);
        g_free(it->reason);
        g_free(it->hint);
    }
    g_free(self->questions);
    g_clear_pointer(&self->moves, g_array_unref);
    g_free(self);
}

bool question_accepts(const question *self, uint32_t picked) {
    for (guint i = 0; i < self->right->len; i++)
        if (g_array_index(self->right, uint32_t, i) == picked)
            return true;
    return false;
}

bool question_accepts_text(const question *self, const char *typed) {
    g_autofree char *bare = g_strstrip(g_strdup(typed));
    return self->typed && (g_str_equal(typed, self->typed) || g_str_equal(bare, self->typed) ||
                           g_str_equal(bare, self->solution));
}
