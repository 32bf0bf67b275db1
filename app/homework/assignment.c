#include "homework/assignment.h"

#include <string.h>

#include "exercise/shapes.h"
#include "homework/task_text.h"
#include "text/key_text.h"

enum { STRING_BLOCK_BYTES = 1024 };

G_GNUC_PRINTF(3, 4)
static bool refuse(assignment *self, homework_part part, const char *format, ...) {
    va_list values;
    va_start(values, format);
    g_autofree char *text = g_strdup_vprintf(format, values);
    va_end(values);
    if (!self->problems[part])
        self->problems[part] = printable(text);
    return false;
}

static void add_note(assignment *self, const char *text) {
    g_ptr_array_add(self->notes, g_strdup(text));
}

/* Valid UTF-8 with \n line ends, and no space around it. */
static char *tidy(const char *typed) {
    g_autofree char *valid = g_utf8_make_valid(typed ? typed : "", -1);
    g_autoptr(GString) text = g_string_new(valid);
    g_string_replace(text, "\r\n", "\n", 0);
    g_strdelimit(text->str, "\r", '\n');
    return trimmed(text->str, text->len);
}

/* ---- Trees ---- */

void append_shape(GString *out, const ts_shape *node, ts_key_type type) {
    const node_view view = view_of_shape(node);
    const size_t start = g_string_append_c(out, '[')->len;
    for (size_t i = 0; i <= node->count; i++) {
        const size_t child = i - keys_come_first(&view);
        if (child < view.child_count)
            append_shape(g_string_append(out, out->len > start ? " " : ""), &node->children[child],
                         type);
        if (i < node->count)
            append_key_of(g_string_append(out, out->len > start ? " " : ""), node->keys[i], type);
    }
    g_string_append_c(out, ']');
}

static const ts_shape *read_part(assignment *self, homework_part part, const char *text) {
    if (!text || !*text)
        return NULL;
    g_autoptr(GError) error = NULL;
    g_auto(scanner) in = scanner_start("tree", text);
    /* The reader counts runs out, so it starts close to its limit. */
    key_census census = {.reading = self->scene ? self->scene->first->rules->reading : READ_FREELY,
                         .total = MAX_LESSON_KEYS - 4 * MOST_HOMEWORK_KEYS};
    ts_shape *tree = read_tree(&in, self->strings, &census, &error);
    if (!tree) {
        g_autofree char *why = message_as_sentence(error->message, strchr(text, '\n'));
        refuse(self, part, "%s",
               strstr(why, "keys in one lesson") ? "This tree is too large to check." : why);
        return NULL;
    }
    g_ptr_array_add(self->shapes, tree);
    if (scan_more_lines(&in, AMONG_KEYS))
        refuse(self, part, "The tree has ended before %s. Check its brackets.",
               quote(in.next).text);
    g_autoptr(GArray) keys = shape_keys(tree, true);
    for (guint i = 0; i < keys->len; i++)
        if (g_str_equal(g_array_index(keys, ts_key, i).text, "_"))
            refuse(self, part, "A slot is still empty. Type its key, or remove it.");
    return self->problems[part] ? NULL : tree;
}

static void check_key_type(assignment *self, homework_part part) {
    g_autoptr(GArray) keys = shape_keys(self->trees[part], true);
    for (guint i = 0; i < keys->len; i++) {
        const ts_key key = g_array_index(keys, ts_key, i);
        if (ts_key_is_valid(self->rules.key_type, key))
            continue;
        refuse(self, part, "%s is not %s, as the keys of the task are.", quote(key.text).text,
               self->rules.key_type == TS_NUMBERS ? "a number" : "in parentheses");
        self->trees[part] = NULL;
    }
}

/* ---- The lesson ---- */

static bool is_small(assignment *self, const lesson *script) {
    size_t keys = 0;
    for (guint i = 0; i < script->commands->len; i++) {
        const command *each = &g_array_index(script->commands, command, i);
        if (each->type == COMMAND_TREE || each->type == COMMAND_REPAIR ||
            each->type == COMMAND_EXPECT) {
            g_autoptr(GArray) held = shape_keys(each->tree, false);
            keys += held->len / 4;
        }
        keys += each->type == COMMAND_WHOLE    ? each->keys.count + 1
                : each->type == COMMAND_RANDOM ? each->random.count
                                               : each->operations;
    }
    return keys <= MOST_HOMEWORK_KEYS ||
           refuse(self, PART_TASK, "This task is too long to check: it has more than %d keys.",
                  MOST_HOMEWORK_KEYS);
}

static const move *last_expect(const example *scene) {
    for (guint i = move_count(scene); i-- > 0;)
        if (move_at(scene, TS_DUPLICATES_ADDRESS, i)->type == MOVE_EXPECT)
            return move_at(scene, TS_DUPLICATES_ADDRESS, i);
    return NULL;
}

/* The scene is the last that expects a tree, or else the last of all; or NULL. */
static void parse(assignment *self, const lesson_source *source, const homework *given,
                  bool as_typed) {
    g_autoptr(GError) error = NULL;
    const lesson_options options = {
        .index = given->kind, .book = given->book, .outline_only = true};
    self->scene = NULL;
    g_clear_pointer(&self->scenes, g_ptr_array_unref);
    lesson_free(self->script);
    self->script = lesson_parse(source, &options, &error);
    if (!self->script) {
        g_autofree char *why = message_as_sentence(error->message, as_typed);
        refuse(self, PART_TASK, "%s", why);
        return;
    }
    if (!is_small(self, self->script))
        return;
    self->scenes = examples_of(self->script, source, &options);
    for (guint i = 0; i < self->scenes->len; i++)
        if (!self->scene || !last_expect(self->scene) || last_expect(self->scenes->pdata[i]))
            self->scene = self->scenes->pdata[i];
}

/* The start tree goes just before the first operation, after any that the lesson has itself. */
static void parse_with_start(assignment *self, const task_text *text, const homework *given,
                             const char *start) {
    const command *first = self->scene->first;
    while (first < self->scene->end && first->operations == 0)
        first++;
    if (first == self->scene->end)
        return;
    const unsigned line = text->as_typed || g_str_equal(first->where.file, text->source->name)
                              ? first->where.line
                              : 0;
    g_autoptr(GString) lines = g_string_new(text->source->text);
    const char *at = line > 0 ? lines->str : g_strrstr(lines->str, "replay");
    for (unsigned i = 1; i < line && strchr(at, '\n'); i++)
        at = strchr(at, '\n') + 1;
    g_autofree char *added = g_strdup_printf("tree %s\n", start);
    g_string_insert(lines, at ? at - lines->str : 0, added);
    g_autoptr(lesson_source) source = lesson_source_with_text(text->source, lines->str);
    parse(self, source, given, false);
}

/* The scene leaves out a delete of a key that is not there. The task keeps it, with a note. */
static void add_deletes(assignment *self, const move *next) {
    key_cursor cursor = {.next = self->script->keys->str + next->from->keys.offset};
    for (guint i = 0, present = 0; i < next->from->operations; i++) {
        const char *key = g_string_chunk_insert(self->strings, key_cursor_next(&cursor));
        g_array_append_vals(self->chores, &(chore){MOVE_DELETE, ts_key_of(key), next}, 1);
        if (present < next->keys->len &&
            g_str_equal(key, g_array_index(next->keys, ts_key, present).text))
            present++;
        else if (i == present)
            g_ptr_array_add(self->notes,
                            g_strdup_printf("%s is not in the tree when it is to be deleted. Is a "
                                            "key or the start tree missing?",
                                            key));
    }
}

static void add_chores(assignment *self, const move *next) {
    if (next->type == MOVE_TREE && self->chores->len == 0)
        self->trees[PART_START] = next->tree->shape;
    else if (next->type == MOVE_DELETE)
        add_deletes(self, next);
    else if (next->type == MOVE_EXPECT)
        g_array_append_vals(self->waypoints, &(waypoint){self->chores->len, next->tree->shape}, 1);
    else if (next->type != MOVE_INSERT)
        g_array_append_vals(self->chores, &(chore){.type = next->type, .from = next}, 1);
    for (guint i = 0; next->type == MOVE_INSERT && i < next->keys->len; i++)
        g_array_append_vals(self->chores,
                            &(chore){MOVE_INSERT, g_array_index(next->keys, ts_key, i), next}, 1);
}

/* With `takes_answer`, the last `expect` is the key's tree, and the task ends there. */
static void list_chores(assignment *self, bool takes_answer) {
    const move *answer = takes_answer ? last_expect(self->scene) : NULL;
    bool ended = false;
    for (guint i = 0; i < move_count(self->scene); i++) {
        const move *next = move_at(self->scene, TS_DUPLICATES_ADDRESS, i);
        if (ended) {
            add_note(self, "What follows the last expected tree is ignored.");
            break;
        }
        ended = next == answer;
        if (!ended)
            add_chores(self, next);
    }
    if (answer)
        self->trees[PART_KEY] = answer->tree->shape;
    if (self->waypoints->len > 0)
        add_note(self, "The task's other expected trees only help to choose between rules.");
    if (self->scenes->len > 1)
        add_note(self, "The lesson has several scenes. Only one is checked: the last that expects "
                       "a tree, or else the last of all.");
}

/* ---- The rules ---- */

static const known_book *book_of_scene(const assignment *self, const homework *given) {
    if (given->book || !self->scene->start.from_a_book)
        return book_named(self->books, given->book);
    g_autofree char *text = g_strconcat(self->scene->head, self->scene->body, NULL);
    const known_book *book = NULL;
    for (g_auto(scanner) in = scanner_start("", text); scan_more_lines(&in, AMONG_WORDS);) {
        if (scan_keyword(&in, "book") && scan_argument(&in, "", NULL))
            book = book_named(self->books, in.word->str);
        while (*in.next && *in.next != '\n')
            scan_character(&in);
    }
    return book;
}

static int widest_node(const ts_shape *tree) {
    int widest = (int)tree->count;
    for (size_t i = 0; i < ts_shape_child_count(tree); i++) {
        const int below = widest_node(&tree->children[i]);
        widest = MAX(widest, below);
    }
    return widest;
}

static bool is_in_order(const GArray *keys, ts_key_type type, int least_step) {
    for (guint i = 1; i < keys->len; i++)
        if (ts_key_compare(type, g_array_index(keys, ts_key, i),
                           g_array_index(keys, ts_key, i - 1)) < least_step)
            return false;
    return true;
}

/* A key that stands twice is a B+-tree's copy. */
static bool has_copies(const ts_shape *tree) {
    g_autoptr(GArray) keys = shape_keys(tree, true);
    for (guint i = 1; i < keys->len; i++)
        if (g_str_equal(g_array_index(keys, ts_key, i).text,
                        g_array_index(keys, ts_key, i - 1).text))
            return true;
    return false;
}

/* Some books call a B+-tree a B-tree, and a raised plus is easily lost in pasting. */
static void heed_course_tree(assignment *self, const ts_shape *tree) {
    if (!tree || !self->kind_in_prose || self->rules.kind != TS_BTREE || self->scene->keys_repeat ||
        !has_copies(tree))
        return;
    self->rules.kind = TS_BPLUS;
    add_note(self, "The task says B-tree, but the key's tree has copies of keys in the inner "
                   "nodes. It is taken as a B+-tree.");
}

/* Words may be in a dictionary's order. */
static void guess_from_tree(assignment *self, const ts_shape *tree) {
    g_autoptr(GArray) keys = shape_keys(tree, true);
    if (!self->kind_known && has_copies(tree))
        self->rules.kind = TS_BPLUS;
    if (self->scene && self->scene->first->rules->dictionary_differs &&
        !is_in_order(keys, TS_TEXT, 0) && is_in_order(keys, TS_DICTIONARY, 0))
        self->rules.key_type = TS_DICTIONARY;
    if (!self->sized && !ts_kind_about(self->rules.kind)->flat_head)
        self->rules.max_keys = CLAMP(widest_node(tree), self->rules.max_keys, TS_MAX_NODE_KEYS);
}

static void read_rules(assignment *self, const homework *given, bool meaning_is_open) {
    const rule_outline *outline = &self->scene->start;
    self->rules = candidate_rules(&(candidate){0}, self->scene, outline);
    self->book = book_of_scene(self, given);
    self->stated = outline->own | (self->book ? CONVENTIONS : 0);
    self->kind_known = given->kind || self->scene->where.line > 0;
    self->sized = outline->sized || self->rules.page_size > 0;
    if (meaning_is_open || !(outline->own & RULE(ORDER_MEANS)))
        self->order = outline->order;
}

/* The first tree with an inner node, where the student's own counts last; or NULL. */
static const ts_shape *model_tree(const assignment *self) {
    for (guint i = 0; self->scene && i < move_count(self->scene); i++) {
        const given_tree *tree = move_at(self->scene, TS_DUPLICATES_ADDRESS, i)->tree;
        if (tree && tree->shape->children)
            return tree->shape;
    }
    const ts_shape *key = self->trees[PART_KEY], *mine = self->trees[PART_MINE];
    return key && key->children ? key : mine && mine->children ? mine : NULL;
}

/* A tree with a key for each child is a B+-tree, though its course may call it a B-tree. */
static void heed_child_keys(assignment *self, const homework *given) {
    const ts_shape *tree = model_tree(self);
    const ts_rules *by_book = self->book ? &self->book->rules[TS_BPLUS] : NULL;
    if (!tree || tree->child_keys == TS_CHILD_KEYS_NONE || self->stated & RULE(CHILD_KEYS) ||
        (by_book && by_book->child_keys != tree->child_keys))
        return;
    if (self->rules.kind != TS_BPLUS) {
        const bool is_the_courses =
            tree != self->trees[PART_MINE] || (self->book && !book_teaches(self->book, TS_BTREE));
        if (self->rules.kind != TS_BTREE || given->kind || (self->kind_known && !is_the_courses))
            return;
        if (self->kind_known)
            add_note(self, "The task says B-tree, but a tree has a key for each child. It is taken "
                           "as a B+-tree.");
        self->rules.kind = TS_BPLUS;
    }
    self->rules.child_keys = tree->child_keys;
}

/* Where each child has a key, an order that counts the children counts the keys too. */
static ts_order_meaning meaning_of_order(const assignment *self) {
    if (self->stated & RULE(ORDER_MEANS) ||
        ts_rules_in_force(&self->rules).child_keys == TS_CHILD_KEYS_NONE)
        return self->rules.order_means;
    return self->book ? self->book->rules[TS_BPLUS].order_means : TS_ORDER_KEYS;
}

static void apply_order(assignment *self, const homework *given) {
    if (given->order > 0) {
        self->order = given->order;
        self->sized = true;
        self->rules.order_means =
            self->book ? self->book->rules[self->rules.kind].order_means : self->rules.order_means;
        self->rules.page_size = 0;
    }
    if (self->order == 0)
        return;
    self->rules.order_means = meaning_of_order(self);
    if (ts_order_to_max_keys(self->rules.order_means, self->order) < TS_MIN_NODE_KEYS)
        self->rules.order_means = TS_ORDER_MIN_KEYS;
    self->rules.max_keys =
        (int)MIN(ts_order_to_max_keys(self->rules.order_means, self->order), G_MAXINT);
}

/* Rules that cannot hold together give way to the defaults. */
static void make_usable(assignment *self) {
    const ts_rules usual = ts_rules_default(self->rules.kind);
    if (!self->sized && self->rules.direction == TS_TOP_DOWN)
        self->rules.max_keys = MIN(self->rules.max_keys | 1, TS_MAX_NODE_KEYS - 1);
    for (ts_conflict conflict; !ts_rules_check(&self->rules, &conflict);) {
        const ts_rule rule = conflict.first;
        if (rule == conflict.second && has_rule(SIZE_RULES, rule))
            refuse(self, PART_TASK, "A node must have room for %d to %d keys. Check the order.",
                   TS_MIN_NODE_KEYS, TS_MAX_NODE_KEYS);
        else
            g_ptr_array_add(self->notes, g_strdup_printf("One of the task's rules is ignored: %s.",
                                                         conflict.why));
        copy_rules(&self->rules, &usual, 1U << rule);
        self->stated &= ~(1U << rule);
    }
}

/* ---- All of it ---- */

static void pass_on_notices(assignment *self, bool as_typed) {
    for (const char *const *each = lesson_notices(self->script); *each; each++)
        if (as_typed ? !strstr(*each, "write \"") : strstr(*each, "thousand") != NULL)
            g_ptr_array_add(self->notes, message_as_sentence(*each, false));
}

/* `tree` is the one among the task's sentences, or NULL. */
static void keep_own_start(assignment *self, const ts_shape *tree) {
    for (const command *each = self->scene->first; each < self->scene->end && !each->operations;
         each++)
        tree = each->type == COMMAND_TREE ? each->tree : tree;
    if (!tree)
        return;
    GString *text = g_string_new(NULL);
    append_shape(text, tree, self->scene->start.rules.key_type);
    self->own_start = g_string_free(text, false);
}

static void read_task(assignment *self, const homework *given, char *const texts[PART_COUNT]) {
    g_auto(task_text) text = task_text_of(texts[PART_TASK], self->notes);
    if (text.found.problem)
        refuse(self, PART_TASK, "%s", text.found.problem);

    parse(self, text.source, given, text.as_typed);
    if (!self->scene)
        return;
    pass_on_notices(self, text.as_typed);
    const bool from_task = !*texts[PART_START];
    const char *start = from_task ? text.found.start : texts[PART_START];
    keep_own_start(self, read_part(self, PART_TASK, text.found.start));
    self->trees[PART_START] = read_part(self, from_task ? PART_TASK : PART_START, start);
    if (self->trees[PART_START])
        parse_with_start(self, &text, given, start);
    if (!self->scene)
        return;
    read_rules(self, given, text.found.meaning_is_open);
    self->kind_in_prose = self->kind_known && !given->kind && !text.as_typed;
    if (!text.as_typed && self->scene->first->rules->dictionary_differs)
        self->rules.key_type = TS_DICTIONARY;
    if (!*texts[PART_KEY])
        self->trees[PART_KEY] = read_part(self, PART_TASK, text.found.answer);
    list_chores(self, !*texts[PART_KEY]);
    if (text.found.wants_start && !self->trees[PART_START])
        add_note(self,
                 "The task seems to start from a tree in a figure. Give that as the start tree.");
    if (self->trees[PART_KEY])
        add_note(self, "The tree at the end of the task is taken as the answer key's.");
    if (self->chores->len == 0)
        refuse(self, PART_TASK, "%s",
               *texts[PART_TASK] ? "No keys to insert or delete were found. Add them, as in "
                                   "\"Insert 10, 20 and 5. Then delete 20.\""
                                 : "Paste the task first, or type its keys.");
}

assignment *assignment_new(const homework *given) {
    assignment *self = g_new(assignment, 1);
    *self = (assignment){.rules = ts_rules_default(TS_BTREE),
                         .books = known_books(),
                         .chores = g_array_new(false, false, sizeof(chore)),
                         .waypoints = g_array_new(false, false, sizeof(waypoint)),
                         .notes = g_ptr_array_new_with_free_func(g_free),
                         .shapes = shape_array_new(),
                         .strings = g_string_chunk_new(STRING_BLOCK_BYTES)};
    char *texts[PART_COUNT];
    for (homework_part part = 0; part < PART_COUNT; part++)
        texts[part] = tidy(given->text[part]);
    read_task(self, given, texts);
    for (homework_part part = PART_START; part < PART_COUNT; part++) {
        if (!self->trees[part] && !self->problems[part])
            self->trees[part] = read_part(self, part, texts[part]);
        if (self->trees[part] && self->chores->len > 0)
            check_key_type(self, part);
    }
    heed_child_keys(self, given);
    apply_order(self, given);
    for (homework_part part = PART_START; part < PART_COUNT; part++)
        if (self->trees[part])
            guess_from_tree(self, self->trees[part]);
    heed_course_tree(self, self->trees[PART_KEY]);
    make_usable(self);
    for (homework_part part = 0; part < PART_COUNT; part++)
        g_free(texts[part]);
    return self;
}

void assignment_free(assignment *self) {
    if (!self)
        return;
    for (homework_part part = 0; part < PART_COUNT; part++)
        g_free(self->problems[part]);
    g_clear_pointer(&self->scenes, g_ptr_array_unref);
    lesson_free(self->script);
    g_ptr_array_unref(self->books);
    g_array_unref(self->chores);
    g_array_unref(self->waypoints);
    g_ptr_array_unref(self->notes);
    g_ptr_array_unref(self->shapes);
    g_string_chunk_free(self->strings);
    g_free(self->own_start);
    g_free(self);
}
