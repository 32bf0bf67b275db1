#include "lesson/parse/parse_lines.h"

#include "lesson/parse/command_word.h"
#include "lesson/parse/no_command.h"
#include "lesson/parse/parse_operation.h"
#include "lesson/parse/parse_scene.h"
#include "lesson/parse/parse_table.h"
#include "lesson/printed/tree_file.h"
#include "lesson/script/tree_reader.h"
#include "lesson/tables/data_file.h"
#include "lesson/text/text_file.h"

enum { MAX_SNAPSHOT_NAME_BYTES = 100 };

static bool add_tree_from_file(parser *self, command_type type, GError **error) {
    lesson *script = self->script;
    const data_request request = {.in = self->in, .reach = &self->reach, .script = script};
    g_autofree char *path = NULL;
    g_autofree char *text = read_named_tree_file(&request, &path, error);
    const ts_side side = type == COMMAND_EXPECT_RIGHT ? TS_RIGHT : TS_LEFT;
    const tree_file file = {self->reach.files, path, text, side, script->strings, &self->census};
    filed_tree found;
    if (!text || !read_tree_file(&file, &found, error))
        return false;
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_MD5, text, -1);
    script->tree_digest =
        3 * script->tree_digest + g_ascii_strtoull(sum + strlen(sum) / 2, NULL, 16);
    add_command(self, (command){.type = type,
                                .operations = type == COMMAND_REPAIR,
                                .tree = found.tree,
                                .tree_file = g_string_chunk_insert(script->strings, path),
                                .tree_brackets = found.brackets});
    return true;
}

static bool add_tree(parser *self, command_type type, GError **error) {
    heed_later_keys_line(self);
    if (scan_keyword(self->in, "from"))
        return add_tree_from_file(self, type, error);
    const rule_outline so_far = outline_rules(self->scene.kind, self->scene.sheet, self->overrides);
    self->census.expects_child_keys =
        type == COMMAND_EXPECT || /* it may be any program's tree, and its failure says why */
        ts_rules_in_force(&so_far.rules).child_keys != TS_CHILD_KEYS_NONE;
    ts_shape *tree = read_tree(self->in, self->script->strings, &self->census, error);
    if (!tree)
        return false;
    add_command(self, (command){.type = type, .operations = type == COMMAND_REPAIR, .tree = tree});
    return true;
}

static bool parse_tree(parser *self, GError **error) {
    self->scene.begun = true;
    return add_tree(self, COMMAND_TREE, error);
}

static bool parse_repair(parser *self, GError **error) {
    return add_tree(self, COMMAND_REPAIR, error);
}

static bool parse_expect(parser *self, GError **error) {
    if (!scan_keyword(self->in, "right"))
        return add_tree(self, COMMAND_EXPECT, error);
    if (self->scene.right_place.line == 0)
        self->scene.right_place = self->line_start;
    return add_tree(self, COMMAND_EXPECT_RIGHT, error);
}

/* Its keys have no say in whether the scene's keys are numbers. */
static bool parse_point(parser *self, GError **error) {
    command added = {.type = COMMAND_POINT, .point = {POINT_KEYS, self->script->keys->len, 0}};
    if (scan_keyword(self->in, "root"))
        added.point.kind = POINT_ROOT;
    else if (scan_keyword(self->in, "node"))
        added.point.kind = POINT_NODES;
    key_census counted = {.reading = self->census.reading};
    while (added.point.kind != POINT_ROOT && scan_more(self->in, AMONG_KEYS))
        if (!read_key(self->in, AMONG_KEYS, self->script->keys, &counted, error))
            return false;
    if (added.point.kind != POINT_ROOT && counted.total == 0)
        return fail_at(error, self->in->here,
                       "expected keys, as in \"point 7 9\" or \"point node 7\", or \"point root\"");
    added.point.count = counted.total;
    add_command(self, added);
    return true;
}

/* `next` is what comes now, or NULL at the end. */
static bool lacks_no_paragraph(const parser *self, bool (*next)(parser *, GError **),
                               GError **error) {
    const GArray *all = self->script->commands;
    const command *last = &g_array_index(all, command, all->len - 1);
    const bool is_point = last->type == COMMAND_POINT;
    const bool goes_on = is_point ? next == parse_point
                                  : next == parse_row || next == parse_table || next == parse_chart;
    return !belongs_to_paragraph(last) || goes_on ||
           fail_at(error, last->where,
                   "%s belongs to a paragraph: put a \"say\" line right after it",
                   is_point ? "point" : "a table");
}

static bool add_text(parser *self, command_type type) {
    const char *text = g_string_chunk_insert(self->script->strings, self->in->word->str);
    add_command(self, (command){.type = type, .text = text});
    return true;
}

static bool parse_title(parser *self, GError **error) {
    return scan_text(self->in, error) && add_text(self, COMMAND_TITLE);
}

static bool parse_say(parser *self, GError **error) {
    return has_no_empty_table(self, error) && scan_text(self->in, error) &&
           add_text(self, COMMAND_SAY);
}

static bool parse_label(parser *self, GError **error) {
    if (!scan_more(self->in, AMONG_WORDS))
        return fail_at(error, self->in->here,
                       "expected a name for the tree, as in \"label Binary search tree\"");
    return scan_text(self->in, error) && add_text(self, COMMAND_LABEL);
}

static bool is_safe_name(const GString *name) {
    if (name->len > MAX_SNAPSHOT_NAME_BYTES || !g_unichar_isalnum(g_utf8_get_char(name->str)))
        return false;
    for (const char *next = name->str; *next; next = g_utf8_next_char(next)) {
        const gunichar c = g_utf8_get_char(next);
        if (!g_unichar_isalnum(c) && !g_unichar_ismark(c) && c != '-' && c != '_' && c != '.')
            return false;
    }
    return true;
}

static bool parse_snapshot(parser *self, GError **error) {
    scanner *in = self->in;
    if (!scan_argument(in, "a name for the snapshot, as in \"snapshot split\"", error))
        return false;
    if (!is_safe_name(in->word))
        return fail_at(error, in->word_place,
                       "a snapshot's name goes into a file name: start with a letter or digit, "
                       "then use those, \"-\", \"_\" and \".\", up to %d bytes",
                       MAX_SNAPSHOT_NAME_BYTES);
    g_autofree char *composed = g_utf8_normalize(in->word->str, -1, G_NORMALIZE_NFC);
    if (!g_hash_table_add(self->snapshots, g_utf8_casefold(composed, -1)))
        return fail_at(
            error, in->word_place,
            "there is already a snapshot named %s; write another name, as in \"snapshot %s-2\"",
            quote(composed).text, composed);
    g_string_assign(in->word, composed);
    return add_text(self, COMMAND_SNAPSHOT);
}

static bool parse_ask(parser *self, GError **error);
static bool parse_given(parser *self, GError **error);

typedef enum {
    ANYWHERE,
    SET_UP,    /* only before the scene's first operation */
    RULE,      /* set-up before it, a change of rules after it */
    OPERATION, /* ends the set-up; may follow `ask` or `given` */
} command_role;

typedef struct {
    const char *name;
    command_role role;
    bool (*parse)(parser *self, GError **error);
} command_syntax;

static const command_syntax commands[] = {
    {"index", ANYWHERE, parse_index},       {"book", SET_UP, parse_book},
    {"order", SET_UP, parse_order},         {"set", RULE, parse_set},
    {"keys", SET_UP, parse_keys},           {"versus", SET_UP, parse_versus},
    {"tree", ANYWHERE, parse_tree},         {"insert", OPERATION, parse_insert},
    {"delete", OPERATION, parse_delete},    {"find", OPERATION, parse_find},
    {"next", OPERATION, parse_next},        {"range", OPERATION, parse_range},
    {"random", OPERATION, parse_random},    {"load", OPERATION, parse_load},
    {"replay", OPERATION, parse_replay},    {"bulk", OPERATION, parse_bulk},
    {"compact", OPERATION, parse_compact},  {"repair", OPERATION, parse_repair},
    {"expect", ANYWHERE, parse_expect},     {"ask", ANYWHERE, parse_ask},
    {"given", ANYWHERE, parse_given},       {"point", ANYWHERE, parse_point},
    {"title", ANYWHERE, parse_title},       {"say", ANYWHERE, parse_say},
    {"snapshot", ANYWHERE, parse_snapshot}, {"label", ANYWHERE, parse_label},
    {"table", ANYWHERE, parse_table},       {"chart", ANYWHERE, parse_chart},
    {"row", ANYWHERE, parse_row},           {NULL, ANYWHERE, NULL},
};

static const char *command_name(G_GNUC_UNUSED const void *context, int index) {
    return commands[index].name;
}

GPtrArray *command_names(void) {
    GPtrArray *names = g_ptr_array_new();
    for (const command_syntax *each = commands; each->name; each++)
        g_ptr_array_add(names, (gpointer)each->name);
    return names;
}

static bool prepare_for(parser *self, const command_syntax *syntax, GError **error) {
    const place where = self->in->word_place;
    if ((self->asked || self->given) && syntax->role != OPERATION)
        return fail_at(error, where,
                       "%s takes an operation, such as insert or delete, not %s; put that on a "
                       "line of its own",
                       self->asked ? "ask" : "given", syntax->name);
    if (syntax->parse != parse_say && !lacks_no_paragraph(self, syntax->parse, error))
        return false;
    if (syntax->role != RULE && !settle_changes(self, error))
        return false;
    if (syntax->role == SET_UP && self->scene.settled)
        return fail_at(error, where,
                       "%s must come before the scene's first operation: move it up, start a new "
                       "scene with \"index %s\", or change one rule with \"set\"",
                       syntax->name, ts_kind_about(self->scene.kind)->name);
    return syntax->role != OPERATION || settle_scene(self, error);
}

static bool parse_command(parser *self, GError **error) {
    scanner *in = self->in;
    if (scan_lead_in(in))
        census_note_once(&self->census, NOTE_WORDS, self->line_start,
                         "left out what stands before the command");
    if (!scan_command_word(in, error))
        return false;
    if (in->word->len == 0)
        return fail_at(error, in->word_place, "expected a command, such as insert, tree or expect");
    int index;
    if (!scanned_one_of(in, "command", command_name, NULL, &index, NULL)) {
        g_autoptr(GPtrArray) names = command_names();
        return fail_no_command(in, names, error);
    }
    return prepare_for(self, &commands[index], error) && commands[index].parse(self, error);
}

static bool parse_operation_after(parser *self, const char *words, GError **error) {
    if (!scan_more(self->in, AMONG_WORDS))
        return fail_at(error, self->in->here, "expected an operation, as in \"%sinsert 7\"", words);
    return parse_command(self, error);
}

static bool parse_ask(parser *self, GError **error) {
    self->asked = scan_keyword(self->in, "tree") ? ASK_TREE : ASK_QUESTIONS;
    const bool parsed = parse_operation_after(self, ask_prefix(self->asked), error);
    self->asked = ASK_NOTHING;
    return parsed;
}

static bool parse_given(parser *self, GError **error) {
    self->given = true;
    const bool parsed = parse_operation_after(self, "given ", error);
    self->given = false;
    return parsed;
}

bool parse_lines(parser *self, const char *name, GString *bytes, GError **error) {
    g_autofree char *text = decode_text(bytes, name, error);
    if (!text)
        return false;
    g_auto(scanner) in = scanner_start(name, text);
    self->in = &in;
    bool parsed = true;
    while (parsed && scan_more_lines(&in, AMONG_WORDS)) {
        self->line_start = in.here;
        parsed = parse_command(self, error) && scan_line_end(&in, error) &&
                 check_key_lengths(self, error);
    }
    self->in = NULL;
    return parsed;
}

bool end_lines(parser *self, GError **error) {
    return lacks_no_paragraph(self, NULL, error) && end_scene(self, error);
}
