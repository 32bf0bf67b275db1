#include "quiz/carrying_out.h"

#include "facts/handover.h"
#include "narration/narration.h"

typedef struct {
    timeline *steps;
    operation op;
    ts_rules rules;
    const ts_kind_info *kind;
    const picture *tree; /* the one that the move is made on */
    phrases *words;
    const char *sought; /* the operation's key, ready to print */
    const hand_move *now;
    ts_event event; /* that carries it out */
    question *asked;
} tutor;

/* ---- Pieces ---- */

static const char *node_named(const tutor *t, ts_page page) {
    return phrase(t->words, "page %u %s", page, keys_of(t->words, page));
}

static const char *told(const tutor *t, rule_set which) {
    return rule_sentences(t->words, &t->rules, which, " ");
}

/* Two texts, of which either may be empty. */
static const char *both(const tutor *t, const char *first, const char *second) {
    return phrase(t->words, "%s%s%s", first, first[0] && second[0] ? " " : "", second);
}

static const char *story_of(const tutor *t, size_t number) {
    timeline_seek(t->steps, number);
    g_auto(narration) story = narrate(t->steps);
    timeline_seek(t->steps, t->now->before);
    return phrase(t->words, "%s%s%s", story.what, story.why[0] ? " Why: " : "", story.why);
}

static ts_event symptom(const tutor *t) {
    return timeline_step(t->steps, t->now->symptom).event;
}

static bool among_leaves(const tutor *t) {
    return picture_get(t->tree, t->event.page).level == 0;
}

static bool has_child_keys(const tutor *t) {
    return t->rules.child_keys != TS_CHILD_KEYS_NONE;
}

static const char *edge_name(const tutor *t) {
    return t->rules.child_keys == TS_CHILD_KEYS_LARGEST ? "largest" : "smallest";
}

static void explain(const tutor *t, const char *hint, const char *reason) {
    t->asked->hint = g_strdup(hint);
    t->asked->reason = g_strdup(reason);
}

/* ---- What is done next ---- */

static const char *deed_name(const tutor *t, deed which) {
    static const char *const names[] = {"Split",    "Compensation", "Merge", "Separator",
                                        "New root", "Drop root",    "Done"};
    if (which == DEED_SEPARATOR && has_child_keys(t))
        return "Update key";
    return which == DEED_DONE && t->now->key_due ? "No change" : names[which];
}

/* This follows from the rules and the kind of operation alone, so it gives nothing away. In bytes,
 * a delete can make a node grow and an insert can make one shrink. */
static bool is_offered(const tutor *t, deed which) {
    const bool grows = t->op.kind != OP_DELETE || t->rules.page_size > 0;
    const bool shrinks = t->op.kind != OP_INSERT || t->rules.page_size > 0;
    const bool has_root = !t->kind->flat_head;
    const bool begun = !t->now->key_due || t->rules.direction == TS_TOP_DOWN;
    switch (which) {
    case DEED_SPLIT: return grows;
    case DEED_COMPENSATION: return shrinks || !t->now->key_due;
    case DEED_MERGE: return shrinks;
    case DEED_SEPARATOR: return begun && t->kind->keys_in_leaves;
    case DEED_NEW_ROOT: return begun && grows && has_root;
    case DEED_DROP_ROOT: return begun && shrinks && has_root;
    default: return true;
    }
}

static void pose_turn(const tutor *t) {
    question *asked = t->asked;
    for (deed which = 0; which < DEED_COUNT; which++)
        if (is_offered(t, which))
            asked->options[asked->option_count++] =
                (answer_option){deed_name(t, which), FIRST_DEED_ANSWER + which};
    asked->rules = rules_of_repair(&t->rules, t->op.kind);
    if (!t->now->key_due) {
        asked->prompt = g_strdup("What is your next move, or is the tree done?");
        asked->rules |= t->op.kind == OP_DELETE ? RULE(SEPARATORS) : 0;
        asked->rules |= has_child_keys(t) ? RULE(CHILD_KEYS) : 0;
        return;
    }
    const bool inserts = t->op.kind == OP_INSERT;
    asked->picks = inserts ? PICK_NODE : PICK_KEY;
    asked->prompt = g_strdup_printf("Pick %s %s%s, unless another move comes first.",
                                    inserts ? "the node that takes" : "the key", t->sought,
                                    inserts ? "" : " to remove it");
    if (!(asked->rules & RULE(DIRECTION)))
        asked->rules = t->kind->flat_head ? 0 : RULE(DIRECTION);
    asked->rules |= rules_of_search(&t->rules);
}

static const char *search_hint(const tutor *t) {
    return phrase(
        t->words, "Follow the search for %s from the top, and see where it ends.%s", t->sought,
        t->kind->keys_in_leaves ? " The keys above the leaves only guide the search." : "");
}

/* "between 3 and 9" */
static const char *span_of(const tutor *t, ts_page page) {
    const picture_node parent = picture_get(t->tree, picture_get(t->tree, page).parent);
    if (parent.child_keys != TS_CHILD_KEYS_NONE)
        return phrase(t->words, "below the key %s",
                      key_named(t->words, parent.keys[picture_child_slot(t->tree, page)]));
    const ts_key_id low = picture_bound(t->tree, page, TS_LEFT);
    const ts_key_id high = picture_bound(t->tree, page, TS_RIGHT);
    if (low && high)
        return phrase(t->words, "between %s and %s", key_named(t->words, low),
                      key_named(t->words, high));
    return phrase(t->words, "to the %s of %s", low ? "right" : "left",
                  key_named(t->words, low ? low : high));
}

/* The step's own story would tell whether a repair follows. */
static void explain_key_move(const tutor *t) {
    const ts_page page = t->now->page;
    const char *reason = page == picture_root(t->tree)
                             ? phrase(t->words, "The search for %s ends in the root.", t->sought)
                             : phrase(t->words, "The search for %s ends in page %u, which lies %s.",
                                      t->sought, page, span_of(t, page));
    explain(t, search_hint(t), both(t, reason, told(t, t->asked->rules & ~RULE(MAX_KEYS))));
    t->asked->topic = TOPIC_SEARCH;
}

static const char *why_for_overflow(const ts_event *repair, bool asks_one) {
    if (repair->reason == TS_WHY_MAKE_ROOM)
        return "A node further away has room, so keys can move towards it, from node to node.";
    if (repair->type == TS_EVENT_COMPENSATION)
        return "A sibling has room.";
    if (!repair->tried[0].verdict)
        return "";
    return repair->width > 2 ? "No node of its pool has room."
           : asks_one        ? "The one sibling that is asked has no room."
                             : "No sibling has room.";
}

static const char *why_this_repair(const tutor *t) {
    const ts_event *event = &t->event;
    if (event->reason == TS_WHY_FULL)
        return "";
    const bool asks_one = t->rules.other_sibling == TS_OTHER_SIBLING_SKIP;
    if (event->reason == TS_WHY_MAKE_ROOM || event->reason == TS_WHY_TOO_MANY)
        return why_for_overflow(event, asks_one);
    if (event->reason == TS_WHY_EMPTY)
        return "No merge fits, and a node may not stay empty.";
    if (event->reason == TS_WHY_PASS_ON)
        return "A node further away can spare a key, so keys can move from node to node.";
    if (t->rules.underflow == TS_MERGE_FIRST)
        return event->type == TS_EVENT_MERGE ? "These rules merge whenever the keys fit."
                                             : "The keys do not fit in one node fewer.";
    return event->type != TS_EVENT_MERGE ? "A sibling can spare a key."
           : asks_one                    ? "The one sibling that is asked cannot spare a key."
           : event->width > 3            ? "No node of its pool can spare a key."
                                         : "No sibling can spare a key.";
}

static void explain_repair(const tutor *t) {
    if (!t->now->symptom) { /* no node has been found wanting in this turn */
        if (t->event.reason == TS_WHY_AROUND_KEY)
            explain(t, phrase(t->words, "Can either child beside %s spare a key?", t->sought),
                    phrase(t->words, "Neither child beside %s can spare a key to replace it.",
                           t->sought));
        else if (t->event.type != TS_EVENT_COMPENSATION)
            explain(t, "Does the node that needed a repair still need one?",
                    "Keys have moved, but that node still needs a repair.");
        else if (node_gives(&t->event))
            explain(t, "Is the overfull node still too full?",
                    "The sibling has passed keys to its neighbour, so now it has room.");
        else
            explain(t, "Does the node that needed a key have one yet?",
                    "The sibling has borrowed a key so that it can lend one.");
        return;
    }
    const ts_event found = symptom(t);
    const bool grows = found.type == TS_EVENT_OVERFLOW || found.type == TS_EVENT_FULL;
    const rule_set deciding = found.type == TS_EVENT_FULL ? RULE(DIRECTION)
                              : grows                     ? RULE(OVERFLOW)
                                                          : RULE(UNDERFLOW);
    const char *look =
        phrase(t->words, "Count the %s in page %u%s.", t->rules.page_size > 0 ? "bytes" : "keys",
               found.page, grows && !t->event.tried[0].verdict ? "" : " and in its siblings");
    explain(t, both(t, look, told(t, found.type == TS_EVENT_MINIMAL ? RULE(DIRECTION) : deciding)),
            both(t, story_of(t, t->now->symptom), why_this_repair(t)));
}

static void explain_end(const tutor *t) {
    if (t->now->key_due) {
        t->asked->topic = TOPIC_SEARCH;
        explain(t, phrase(t->words, "%s Is it there?", search_hint(t)), story_of(t, t->now->step));
        return;
    }
    explain(t, both(t, "Does any node need a repair?", told(t, RULE(MAX_KEYS))),
            t->now->symptom ? story_of(t, t->now->symptom)
                            : both(t, "No node needs a repair.", told(t, RULE(MAX_KEYS))));
}

static void explain_deed(const tutor *t) {
    switch ((deed)t->now->number) {
    case DEED_SEPARATOR:
        t->asked->topic = TOPIC_SEPARATOR;
        if (has_child_keys(t))
            explain(
                t,
                phrase(t->words,
                       "Is every inner key still the %s key of its child? That is corrected first.",
                       edge_name(t)),
                phrase(t->words, "The key %s in page %u is no longer the %s key of its child.",
                       key_named(t->words, t->event.old_key), t->event.page, edge_name(t)));
        else if (t->event.reason == TS_WHY_STALE)
            explain(t, phrase(t->words, "Is %s still anywhere in the tree?", t->sought),
                    told(t, RULE(SEPARATORS)));
        else
            explain(t, "Would a search still find the keys that have just moved?",
                    "The border between two leaves has moved, so their separator would mislead a "
                    "search.");
        break;
    case DEED_NEW_ROOT:
        explain(t, "Look at the top of the tree. Which node holds the key that went up?",
                "The old root has split, and had no parent to take the key that went up.");
        break;
    case DEED_DROP_ROOT:
        explain(t, "Look at the top of the tree. Does the root still have anything to decide?",
                has_child_keys(t) ? "The root now has only one child, which takes its place."
                                  : "The root now has no key, so its only child takes its place.");
        break;
    case DEED_DONE: explain_end(t); break;
    default: explain_repair(t); break;
    }
}

/* ---- How it is done ---- */

static void pose_detail(const tutor *t, topic about, const char *prompt, rule_set rules,
                        const char *hint) {
    t->asked->topic = about;
    t->asked->prompt = g_strdup(prompt);
    t->asked->rules = rules;
    t->asked->tells_all = true;
    explain(t, both(t, hint, told(t, rules & ~(RULE(MAX_KEYS) | RULE(PAGE_SIZE)))),
            story_of(t, t->now->step));
}

static void pose_sibling(const tutor *t) {
    const ts_event *event = &t->event;
    const ts_page *pair = picture_get(t->tree, event->parent).children + event->slot;
    const ts_page needy = pair[pair[0] == t->now->page];
    const char *form = event->type == TS_EVENT_SPLIT   ? "Which sibling splits with page"
                       : event->type == TS_EVENT_MERGE ? "Which sibling merges with page"
                       : node_gives(event)             ? "Which sibling takes keys from page"
                                                       : "Which sibling lends to page";
    const char *prompt = phrase(t->words, "%s %u?", form, needy);
    const char *hint = "A sibling is a neighbour with the same parent.";
    if (event->type == TS_EVENT_COMPENSATION)
        hint = both(t, hint, node_gives(event) ? "It needs room." : "It needs a key to spare.");
    if (event->reason == TS_WHY_PASS_ON)
        prompt =
            phrase(t->words, "Page %u must borrow before it can lend. From which node?", needy);
    if (event->reason == TS_WHY_MAKE_ROOM)
        prompt = phrase(
            t->words,
            "Page %u must make room before it can take keys. Which node takes some of its own?",
            needy);
    if (event->reason == TS_WHY_AROUND_KEY) {
        prompt = "Pick one of the two nodes that merge.";
        hint = phrase(t->words, "The merge must bring %s down.", t->sought);
        question_add_answer(t->asked, needy, node_named(t, needy));
    }
    pose_detail(t, TOPIC_REPAIR, prompt, rules_of_partner(&t->rules, event), hint);
}

/* Of those that the event works on. */
static int nodes_left(const tutor *t) {
    return t->event.type == TS_EVENT_SPLIT   ? t->event.width + 1
           : t->event.type == TS_EVENT_MERGE ? t->event.width - 1
                                             : 2;
}

static const char *ordinal(int index) {
    static const char *const names[TS_MAX_POOL + 1] = {
        "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"};
    return names[index];
}

/* The two nodes on either side of the present cut, where there are several cuts. */
static const char *pair_named(const tutor *t) {
    const int cut = t->now->number;
    return cut == 0 ? "the first two"
           : cut == nodes_left(t) - 2
               ? "the last two"
               : phrase(t->words, "the %s and %s", ordinal(cut), ordinal(cut + 1));
}

/* The node that begins at the present cut. */
static const char *right_part_named(const tutor *t) {
    const int nodes = nodes_left(t);
    return nodes == 2                    ? "right"
           : t->now->number == nodes - 2 ? "last"
           : nodes == 3                  ? "middle"
                                         : ordinal(t->now->number + 1);
}

/* Which nodes a wide pool has cannot be seen in the tree, and no move has picked them. */
static const char *cut_lead(const tutor *t) {
    const int width = t->event.width;
    if (width == 1)
        return "Where does it split?";
    const char *change = nodes_become(t->words, width, nodes_left(t));
    if (t->rules.pool <= 2 || width == 2)
        return phrase(t->words, "%s.", capitalised(t->words, change));
    const ts_page *pool = picture_get(t->tree, t->event.parent).children + t->event.slot;
    return phrase(t->words, "From page %u to page %u, %s.", pool[0], pool[width - 1], change);
}

static void pose_cut(const tutor *t) {
    const bool copied = sends_copies_up(t->kind, picture_get(t->tree, t->event.page));
    const int nodes = nodes_left(t);
    const char *pick = copied ? phrase(t->words, "Pick the first key of the %s %s.",
                                       right_part_named(t), among_leaves(t) ? "leaf" : "node")
                       : t->event.width == 1
                           ? "Pick the key that goes up."
                           : phrase(t->words, "Pick the key that will separate %s.",
                                    nodes > 2 ? pair_named(t) : "them");
    const char *keys = t->event.width == 1 ? phrase(t->words, "the keys of page %u", t->event.page)
                                           : phrase(t->words, "their keys%s",
                                                    copied ? "" : ", with those between them,");
    const bool as_given = t->op.kind == OP_REPAIR && t->now->before == starting_step(&t->op);
    rule_set rules = rules_of_cut(&t->rules, among_leaves(t), !as_given);
    if (t->event.width > 1)
        rules &= ~(RULE(LEAF_INTERVAL) | RULE(BRANCH_INTERVAL));
    pose_detail(t, TOPIC_KEY, both(t, cut_lead(t), pick), rules,
                phrase(t->words, "Cut %s into %s parts of about the same %s.", keys,
                       number_in_words(nodes),
                       t->rules.page_size > 0 ? "number of bytes" : "size"));
}

static void pose_amount(const tutor *t) {
    const ts_page taker = node_gives(&t->event) ? t->event.other : t->event.page;
    pose_detail(t, TOPIC_REPAIR, phrase(t->words, "How many keys does page %u gain?", taker),
                RULE(SHARE) | (rules_of_cut(&t->rules, among_leaves(t), false) & ~ODD_KEY_RULES),
                "Count what the two nodes hold before and after.");
    t->asked->typed = g_strdup_printf("%d", t->now->number);
    t->asked->solution = g_strdup(t->asked->typed);
}

static void pose_prefix(const tutor *t) {
    pose_detail(t, TOPIC_SEPARATOR,
                phrase(t->words, "What is the new separator%s, in full?",
                       nodes_left(t) > 2 ? phrase(t->words, " of %s leaves", pair_named(t)) : ""),
                RULE(EQUAL), "");
    t->asked->typed = g_strdup(picture_key_text(t->tree, t->now->key));
    t->asked->solution = g_strdup(whole_key(t->words, t->asked->typed));
}

static void pose_replacement(const tutor *t) {
    const bool top_down = t->rules.direction == TS_TOP_DOWN;
    pose_detail(t, TOPIC_KEY, phrase(t->words, "Which key takes the place of %s?", t->sought),
                RULE(REPLACE) | (top_down ? RULE(DIRECTION) : 0),
                t->event.side == t->rules.replace
                    ? "It comes from a leaf."
                    : "It comes from the other side if the usual child has no key to spare.");
}

static void pose_copy(const tutor *t) {
    const char *old = key_named(t->words, t->event.old_key);
    if (has_child_keys(t))
        pose_detail(t, TOPIC_SEPARATOR,
                    phrase(t->words, "Which key is copied up, in place of %s in page %u?", old,
                           t->event.page),
                    RULE(CHILD_KEYS), phrase(t->words, "Look at page %u.", t->event.other));
    else
        pose_detail(t, TOPIC_SEPARATOR,
                    phrase(t->words, "Which key is copied up, in place of the separator %s?", old),
                    RULE(EQUAL), "It is in a leaf, next to the border.");
}

/* ---- The quiz ---- */

static void pose_move(const tutor *t) {
    switch (t->now->kind) {
    case MOVE_PLACE:
    case MOVE_REMOVE:
        pose_turn(t);
        explain_key_move(t);
        break;
    case MOVE_DEED:
        pose_turn(t);
        explain_deed(t);
        question_add_answer(t->asked, (uint32_t)(FIRST_DEED_ANSWER + t->now->number),
                            deed_name(t, (deed)t->now->number));
        break;
    case MOVE_REPLACEMENT: pose_replacement(t); break;
    case MOVE_SIBLING: pose_sibling(t); break;
    case MOVE_AMOUNT: pose_amount(t); break;
    case MOVE_CUT: pose_cut(t); break;
    case MOVE_PREFIX: pose_prefix(t); break;
    case MOVE_COPY: pose_copy(t); break;
    }
    const hand_move *now = t->now;
    if (now->page == TS_ANCHOR)
        return;
    t->asked->picks = now->key ? PICK_KEY : PICK_NODE;
    question_add_answer(
        t->asked, now->key ? now->key : now->page,
        now->key ? phrase(t->words, "%s in page %u", key_named(t->words, now->key), now->page)
                 : node_named(t, now->page));
    const bool by_value = now->kind == MOVE_COPY ||
                          (now->kind == MOVE_CUT && t->rules.duplicates != TS_DUPLICATES_ADDRESS);
    if (by_value && has_child_keys(t))
        question_accept_copies(t->asked, t->steps, now->page, now->key);
}

static repair_choice repair_of(const tutor *t) {
    switch (t->now->kind == MOVE_DEED && t->now->number == DEED_DONE ? TS_EVENT_STOP
                                                                     : t->event.type) {
    case TS_EVENT_SPLIT:
    case TS_EVENT_ROOT_GROWTH: return REPAIR_SPLIT;
    case TS_EVENT_COMPENSATION: return REPAIR_COMPENSATION;
    case TS_EVENT_MERGE:
    case TS_EVENT_ROOT_SHRINK: return REPAIR_MERGE;
    default: return REPAIR_NOTHING;
    }
}

/* Where a compensation always moves one key, there is nothing to ask. */
static bool is_worth_asking(const tutor *t) {
    return t->now->kind != MOVE_AMOUNT || t->rules.share != TS_SHARE_ONE ||
           t->rules.page_size > 0 ||
           (t->rules.direction == TS_BOTTOM_UP &&
            (among_leaves(t) ? t->rules.leaf_interval : t->rules.branch_interval) > 1);
}

static ts_page changed_last(const tutor *t) {
    return t->now->before == starting_step(&t->op)
               ? TS_ANCHOR
               : timeline_step(t->steps, t->now->before).event.page;
}

quiz *quiz_of_moves(timeline *steps, size_t index) {
    tutor t = {.steps = steps, .op = timeline_operation(steps, index)};
    if (!is_made_of_moves(t.op.kind))
        return quiz_new(steps, index);
    const size_t position = timeline_position(steps);
    timeline_seek(steps, starting_step(&t.op));
    t.rules = timeline_setting(steps, t.op.first_step).rules;
    t.kind = ts_kind_about(t.rules.kind);
    t.tree = timeline_picture(steps);
    g_auto(phrases) words = phrases_under(t.tree, &t.rules);
    t.words = &words;
    t.sought = t.op.key ? brief_key(&words, t.op.key) : NULL;
    quiz *made = g_new0(quiz, 1);
    made->moves = moves_of(steps, index);
    for (guint i = 0; i < made->moves->len; i++) {
        t.now = &g_array_index(made->moves, hand_move, i);
        t.event = timeline_step(steps, t.now->step).event;
        timeline_seek(steps, t.now->before);
        if (!is_worth_asking(&t))
            continue;
        t.asked = quiz_add(made, (question){.topic = TOPIC_REPAIR,
                                            .repair = repair_of(&t),
                                            .step = t.now->before,
                                            .move_index = i,
                                            .focus = changed_last(&t)});
        pose_move(&t);
    }
    timeline_seek(steps, position);
    return made;
}
