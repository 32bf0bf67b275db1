#include "lesson/printed/rookiedb_text.h"

#include <string.h>

#define SPACES " \t\n"
#define DIGITS "-0123456789"

const stated_rules ROOKIEDB = {.printer = BY_ROOKIEDB, .states_kind = true, .kind = TS_BPLUS};

typedef struct {
    listing *into;
    const char *text, *next;
} expression_reader;

static const char *after_spaces(const char *text) {
    return text + strspn(text, SPACES);
}

const char *after_record_id(const char *text) {
    if (*text++ != '(')
        return NULL;
    for (int i = 0; i < 2; i++) {
        text = after_spaces(text);
        if (strspn(text, DIGITS) == 0)
            return NULL;
        text += strspn(text, DIGITS);
    }
    text = after_spaces(text);
    return *text == ')' ? text + 1 : NULL;
}

void add_rookiedb_key(listed_node *node, const char *text, size_t length) {
    g_autofree char *key = g_strstrip(g_strndup(text, length));
    const bool quoted = strlen(key) > 2 && *key == '\'' && g_str_has_suffix(key, "'");
    g_ptr_array_add(node->keys, quoted ? g_strndup(key + 1, strlen(key) - 2) : g_strdup(key));
}

/* The parenthesis after the key that starts here. */
static const char *after_key(const char *text) {
    const char *closing = *text == '\'' ? strchr(text + 1, '\'') : NULL;
    const char *rest = closing ? closing : text;
    return rest + strcspn(rest, "()");
}

/* Where the entry that starts here ends, or NULL if none does. */
static const char *after_entry(const char *text) {
    if (*text != '(')
        return NULL;
    const char *key = after_spaces(text + 1);
    const char *end = after_key(key) > key ? after_record_id(after_key(key)) : NULL;
    return end && *after_spaces(end) == ')' ? after_spaces(end) + 1 : NULL;
}

bool is_rookiedb_expression(const char *text) {
    if (*after_spaces(text) != '(')
        return false;
    for (const char *next = strchr(text, '('); next; next = strchr(next + 1, '('))
        if (after_entry(after_spaces(next + 1)))
            return true;
    return false;
}

static bool fail_here(const expression_reader *self, const char *wanted, GError **error) {
    place where = {self->into->file.file, 1, 1};
    for (const char *at = self->text; at < self->next; at = g_utf8_next_char(at)) {
        where.line += *at == '\n';
        where.column = *at == '\n' ? 1 : where.column + 1;
    }
    return fail_at(error, where, "expected %s in this s-expression, as in %s", wanted,
                   "(((1 (0 0))) 2 ((2 (0 1)) (3 (0 2))))");
}

static bool take_sign(expression_reader *self, char sign) {
    const bool found = *self->next == sign;
    self->next = after_spaces(self->next + found);
    return found;
}

static bool read_entries(expression_reader *self, listed_node *leaf, GError **error) {
    for (const char *end; (end = after_entry(self->next)); self->next = after_spaces(end)) {
        const char *key = after_spaces(self->next + 1);
        add_rookiedb_key(leaf, key, (size_t)(after_key(key) - key));
    }
    return take_sign(self, ')') || fail_here(self, "an entry or \")\"", error);
}

static bool read_node(expression_reader *self, listed_node *node, int depth, GError **error) {
    if (depth > TS_MAX_HEIGHT)
        return fail_here(self, "fewer levels", error);
    if (!take_sign(self, '('))
        return fail_here(self, "a node", error);
    if (*self->next != '(' || after_entry(self->next))
        return read_entries(self, node, error);
    for (;;) {
        listed_node *child = listing_add(self->into, NULL, 0);
        g_ptr_array_add(node->children, child);
        if (!read_node(self, child, depth + 1, error))
            return false;
        if (take_sign(self, ')'))
            return true;
        const char *end = after_key(self->next);
        if (end == self->next)
            return fail_here(self, "a key or \")\"", error);
        add_rookiedb_key(node, self->next, (size_t)(end - self->next));
        self->next = end;
    }
}

bool list_rookiedb_expression(listing *into, const char *text, GError **error) {
    expression_reader reader = {into, text, after_spaces(text)};
    into->root = listing_add(into, NULL, 0);
    into->stated = ROOKIEDB;
    return read_node(&reader, into->root, 1, error) &&
           (!*reader.next || fail_here(&reader, "nothing more", error));
}
