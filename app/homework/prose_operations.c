/* Finds the lists of keys in a task's sentences, and what is to be done with each. */
#include <string.h>

#include "homework/prose.h"

enum { LONGEST_RUN = 1000, MOST_NAMED = 6, FARTHEST_VERB = 150 };

#define INSERTS "insert~ add adds added adding addition put enter~ ins"
#define BUILDS "construct~ build~ built creat~ form load~"
#define DELETES "delet~ remov~ eras~ del less minus"
#define QUERIES "find~ search searching look~ locat~ retriev~ quer~ range"
#define VERBS INSERTS " " BUILDS " " DELETES " " QUERIES " bulk~"
#define NOUNS                                                                                      \
    "key keys value values entry entries record records item items element elements number "       \
    "numbers letter letters integer integers sequence set list data name names word words string " \
    "strings"
#define LEAD_IN NOUNS " the a an of with for following these search new also now : = ( { [ * ' -"
#define PLAIN_WORDS                                                                                \
    VERBS " " NOUNS " the an of with for following these this that those them it its all each "    \
          "and or then in into onto to from by on at as is are be was were order tree trees node " \
          "nodes leaf root empty initially show draw give assume after before next finally first " \
          "last now again also one given result~ step~ if you your we our what which when where "  \
          "how not no use using start~ please respectively sequentially below above"

typedef enum { DO_NOTHING, DO_INSERT, DO_DELETE, DO_BULK, DO_QUERY } action;

typedef struct {
    tokens *words;
    prose *into;
    token_kind form;     /* of the keys */
    action last;         /* of the list before */
    int last_end;        /* its last token */
    GHashTable *done;    /* for each key, the last action on it */
    GPtrArray *left_out; /* texts */
    bool has_queries;
    size_t last_line; /* where the last list begins in the lines */
} reader;

/* ---- Lists ---- */

static bool is_key(const tokens *words, int at, token_kind form) {
    const token *it = token_at(words, at);
    if (it->taken || it->kind == TOKEN_NONE)
        return false;
    if (form == TOKEN_WORD)
        return it->kind == TOKEN_QUOTED || it->kind == TOKEN_LETTER
                   ? !token_is(words, at, "a")
                   : it->kind == TOKEN_WORD && !token_is(words, at, PLAIN_WORDS);
    if (it->kind != form || form != TOKEN_LETTER)
        return it->kind == form;
    const bool before_word = token_at(words, at + 1)->kind == TOKEN_WORD ||
                             (token_at(words, at + 1)->taken && token_is(words, at + 1, "b 2"));
    const bool is_word = token_is(words, at, "a i") && before_word &&
                         !token_at(words, at + 1)->starts_line &&
                         !token_is(words, at + 1, "and then into from in to is are");
    const bool shortened = (token_is(words, at + 1, ".") && token_at(words, at + 2)->joined &&
                            token_at(words, at + 2)->kind == TOKEN_LETTER) ||
                           (token_is(words, at - 1, ".") && it->joined);
    return !is_word && !shortened;
}

/* The key after the one at `at` in the same list, or -1. */
static int next_key(const tokens *words, int at, token_kind form) {
    const int next =
        skip_tokens(words, at + 1, 1, ", ; * ' and & then finally -> - ... to through");
    if (!is_key(words, next, form))
        return -1;
    /* After "Jan, Feb", a word such as "showing" goes on with the sentence. */
    const bool unlike = g_unichar_isupper(g_utf8_get_char(token_at(words, at)->text)) !=
                        g_unichar_isupper(g_utf8_get_char(token_at(words, next)->text));
    const bool in_sentence = token_at(words, next + 1)->kind == TOKEN_WORD &&
                             token_is(words, next + 1, PLAIN_WORDS) &&
                             !token_is(words, next + 1, "and into in to from");
    return form == TOKEN_WORD && unlike && in_sentence ? -1 : next;
}

static int end_of_list(const tokens *words, int first, token_kind form, int *count) {
    int last = first;
    *count = 1;
    for (int next; (next = next_key(words, last, form)) >= 0; ++*count)
        last = next;
    return last;
}

static bool follows_verb(const tokens *words, int first) {
    return token_is(words, skip_tokens(words, first - 1, -1, LEAD_IN), VERBS);
}

/* Any words might be keys, so they need a verb or a colon before them, or commas between them. */
static bool is_list_of_words(const tokens *words, int first, int last, int count) {
    const bool announced = follows_verb(words, first) || token_is(words, first - 1, ": ( {");
    return announced ||
           (count > 2 && token_is(words, first + 1, ",") && token_is(words, last - 1, ", and")) ||
           count == token_count(words);
}

/* Keys are all of one form: that which has most of them in lists or after verbs. */
static token_kind form_of_keys(const tokens *words) {
    token_kind best = TOKEN_NUMBER;
    int most = 0;
    for (token_kind form = TOKEN_NUMBER; form <= TOKEN_TUPLE; form++) {
        int keys = 0;
        for (int at = 0, count; at < token_count(words); at++) {
            if (!is_key(words, at, form))
                continue;
            const int first = at;
            at = end_of_list(words, first, form, &count);
            if (form == TOKEN_WORD ? is_list_of_words(words, first, at, count)
                                   : count > 1 || follows_verb(words, first))
                keys += count;
        }
        if (keys > (form == TOKEN_WORD ? 4 * most : most)) {
            best = form;
            most = keys;
        }
    }
    return best;
}

/* ---- What is done with a list ---- */

static action action_of(const tokens *words, int verb) {
    if (token_is(words, verb, DELETES))
        return DO_DELETE;
    if (token_is(words, verb, QUERIES))
        return DO_QUERY;
    const bool in_bulk =
        token_is(words, verb, "bulk~") || find_token(words, verb, -1, "bulk~") >= 0;
    return in_bulk ? DO_BULK : DO_INSERT;
}

/* The nearest verb before a list, also in an earlier sentence. "Search key" has none. */
static int verb_before(const tokens *words, int first, int limit) {
    for (int at = first - 1; at > MAX(limit, first - FARTHEST_VERB); at--)
        if (token_is(words, at, VERBS) &&
            !(token_is(words, at, "search") && token_is(words, at + 1, "- key~ tree~ value~")) &&
            !(token_is(words, at, "less") && token_is(words, at + 1, "than")) &&
            !(token_is(words, at - 1, "each every") && at + 2 < first &&
              find_token(words, at, -1, VERBS) > limit))
            return at;
    return -1;
}

/* "Do not insert", "don't insert", "without deleting". */
static bool is_negated(const tokens *words, int verb) {
    return token_is(words, verb - 1, "not never without don't dont") ||
           (token_is(words, verb - 1, "t") && token_is(words, verb - 2, "'"));
}

/* As in "Insert: a) 5 b) 7". The choices of a question stand after labels too, but not so. */
static bool is_an_item(const reader *self, int first) {
    const tokens *words = self->words;
    if (!token_at(words, first - 1)->taken || !token_is(words, first - 1, ") ."))
        return false;
    const int before = skip_tokens(words, first - 3, -1, "( . , ; and");
    return token_is(words, before, ":") || (before >= 0 && before == self->last_end);
}

static action action_on(const reader *self, int first, int last, int count) {
    const tokens *words = self->words;
    const int direct = skip_tokens(words, first - 1, -1, LEAD_IN);
    const int search = skip_tokens(words, first - 1, -1, "for the " NOUNS);
    if (token_is(words, search, "search") &&
        (search + 1 == first || token_is(words, search + 1, "for the")))
        return DO_QUERY;
    if (token_is(words, direct, VERBS))
        return is_negated(words, direct) ? DO_NOTHING : action_of(words, direct);
    const int behind = skip_tokens(words, last + 1, 1,
                                   ") } ] , * is are was were has have been be to will must now "
                                   "then gets get successively sequentially");
    if (token_is(words, behind, "inserted added deleted removed") &&
        token_at(words, behind)->sentence == token_at(words, last)->sentence)
        return action_of(words, behind);
    const bool announced = token_is(words, first - 1, NOUNS " : ( {") ||
                           (token_at(words, first)->starts_line && self->form != TOKEN_WORD);

    const bool labelled = is_an_item(self, first);
    const int verb = verb_before(words, first, self->last_end);
    const bool goes_on = verb < 0 && token_is(words, first - 1, "by then also");
    if (count == 1 && !labelled && !goes_on && token_count(words) > 1 &&
        !(announced && verb >= 0 &&
          (token_is(words, first - 1, ":") ||
           token_at(words, verb)->sentence == token_at(words, first)->sentence)))
        return DO_NOTHING;
    if (verb >= 0)
        return action_of(words, verb);
    if (self->last == DO_NOTHING)
        return DO_INSERT;
    return announced || labelled || goes_on ? self->last : DO_NOTHING;
}

/* ---- Writing a list down ---- */

/* Adds the keys that "1 to 9" and "2, 4, …, 20" leave out before the one at `at`. */
static void fill_run(const reader *self, GPtrArray *keys, int at) {
    const int sign = skip_tokens(self->words, at - 1, -1, ", and");
    if (keys->len == 0 || !token_is(self->words, sign, "... to through"))
        return;
    const char *before = keys->pdata[keys->len - 1], *end = token_at(self->words, at)->text;
    gint64 from = (guchar)*before, to = (guchar)*end, earlier = 0;
    const bool letters = self->form == TOKEN_LETTER && !before[1] && !end[1];
    const bool whole =
        letters || (g_ascii_string_to_signed(before, 10, G_MININT, G_MAXINT, &from, NULL) &&
                    g_ascii_string_to_signed(end, 10, G_MININT, G_MAXINT, &to, NULL));
    const bool has_stride = keys->len > 1 && token_is(self->words, sign, "...") &&
                            token_is(self->words, sign - 1, ",") &&
                            g_ascii_string_to_signed(keys->pdata[keys->len - 2], 10, G_MININT,
                                                     G_MAXINT, &earlier, NULL);
    const gint64 stride = has_stride ? from - earlier : to > from ? 1 : -1;
    if (!whole || stride == 0 || (to - from) % stride != 0 || (to - from) / stride < 1 ||
        (to - from) / stride > LONGEST_RUN) {
        g_free(self->into->problem);
        self->into->problem = g_strdup_printf("List all the keys between %s and %s.", before, end);
        return;
    }
    for (gint64 key = from + stride; key != to; key += stride)
        g_ptr_array_add(keys, letters ? g_strdup_printf("%c", (char)key)
                                      : g_strdup_printf("%" G_GINT64_FORMAT, key));
}

/* Numbers with only a comma between them stay together: the reader of keys knows "65,000". */
static void append_keys(GString *out, const reader *self, const GPtrArray *keys, int first,
                        int last) {
    bool as_typed = self->form == TOKEN_NUMBER, has_space = false;
    for (int at = first + 1; at <= last; at++) {
        as_typed &= token_is(self->words, at, ", ; and") || is_key(self->words, at, self->form);
        has_space |= !token_at(self->words, at)->joined;
    }
    int at = first;
    for (guint i = 0; i < keys->len; i++) {
        as_typed &= g_str_equal(keys->pdata[i], token_at(self->words, at)->text);
        const bool grouped = as_typed && i > 0 && token_at(self->words, at)->joined &&
                             g_str_equal(token_at(self->words, at - 1)->text, ",") &&
                             token_at(self->words, at - 1)->joined && (has_space || keys->len == 2);
        g_string_append_printf(out, "%c%s", grouped ? ',' : ' ', (char *)keys->pdata[i]);
        at = as_typed ? next_key(self->words, at, self->form) : at;
    }
    g_string_append_c(out, '\n');
}

static int compare_keys(gconstpointer a, gconstpointer b, gpointer context) {
    const char *one = *(const char *const *)a, *other = *(const char *const *)b;
    const double x = g_ascii_strtod(one, NULL), y = g_ascii_strtod(other, NULL);
    return *(const int *)context * (x != y ? (x > y) - (x < y) : g_ascii_strcasecmp(one, other));
}

/* "The values are added in ascending order" holds for the first list. */
static void sort_if_asked(const reader *self, GPtrArray *keys) {
    for (int at = 0; at < token_count(self->words); at++) {
        if (!token_is(self->words, at, "ascending increasing sorted descending decreasing") ||
            !token_is(self->words, at - 1, "in") || !token_is(self->words, at + 1, "order") ||
            !token_is(self->words, find_token(self->words, at, -1, VERBS " kept stored"), INSERTS))
            continue;
        int way = token_is(self->words, at, "descending decreasing") ? -1 : 1;
        bool sorted = true;
        for (guint i = 1; i < keys->len; i++)
            sorted &= compare_keys(&keys->pdata[i - 1], &keys->pdata[i], &way) <= 0;
        if (sorted)
            return;
        g_ptr_array_sort_with_data(keys, compare_keys, &way);
        g_ptr_array_add(self->into->notes,
                        g_strdup_printf("The keys are put into %s order first, as the task says.",
                                        token_at(self->words, at)->folded));
        return;
    }
}

/* "Show the tree after inserting 10" only points back, if 10 has been inserted. */
static bool points_back(const reader *self, const GPtrArray *keys, int first, action wanted) {
    bool repeats = find_token(self->words, first, -1, "after when once before") >= 0 ||
                   (keys->len > 1 && !follows_verb(self->words, first));
    for (guint i = 0; i < keys->len; i++)
        repeats &= GPOINTER_TO_INT(g_hash_table_lookup(self->done, keys->pdata[i])) == (int)wanted;
    return repeats;
}

/* "Delete 5 from the tree that results from inserting …" names the earlier operations last. */
static void add_line(reader *self, action wanted, const GPtrArray *keys, int first, int last) {
    static const char *const verbs[] = {
        [DO_INSERT] = "insert", [DO_DELETE] = "delete", [DO_BULK] = "bulk"};
    g_autoptr(GString) line = g_string_new(verbs[wanted]);
    append_keys(line, self, keys, first, last);
    const int cue =
        find_token(self->words, first, -1,
                   "obtained result~ built constructed created formed produced containing holding");
    const bool comes_first =
        self->last_end >= 0 && cue > self->last_end && wanted != DO_DELETE &&
        token_at(self->words, self->last_end)->sentence == token_at(self->words, first)->sentence &&
        token_is(self->words, skip_tokens(self->words, self->last_end + 1, 1, ") }"),
                 "from into in");
    if (!comes_first)
        self->last_line = self->into->lines->len;
    g_string_insert(self->into->lines, (gssize)self->last_line, line->str);
    self->last = wanted;
    self->last_end = last;
}

/* Where commas part the keys, "El Said" is one. */
static GPtrArray *keys_of_list(const reader *self, int first, int last, bool with_runs) {
    GPtrArray *keys = g_ptr_array_new_with_free_func(g_free);
    int commas = 0;
    for (int at = first; at < last; at++)
        commas += token_is(self->words, at, ", ;");
    for (int at = first; at >= 0; at = next_key(self->words, at, self->form)) {
        if (with_runs)
            fill_run(self, keys, at);
        g_autoptr(GString) key = g_string_new(token_at(self->words, at)->text);
        const int start = at;
        while (self->form == TOKEN_WORD && commas > 1 &&
               token_at(self->words, start)->kind != TOKEN_QUOTED &&
               next_key(self->words, at, self->form) == at + 1 &&
               !token_at(self->words, at + 1)->starts_line)
            g_string_append_printf(key, " %s", token_at(self->words, ++at)->text);
        g_ptr_array_add(keys,
                        at > start ? g_strdup_printf("\"%s\"", key->str) : g_strdup(key->str));
    }
    return keys;
}

static void read_list(reader *self, int first, int last, int count) {
    action wanted = action_on(self, first, last, count);
    self->has_queries |= wanted == DO_QUERY;
    g_autoptr(GPtrArray) keys =
        keys_of_list(self, first, last, wanted != DO_NOTHING && wanted != DO_QUERY);
    if (wanted != DO_NOTHING && points_back(self, keys, first, wanted))
        wanted = DO_NOTHING;
    if (wanted == DO_NOTHING && (self->form == TOKEN_NUMBER || count > 1))
        g_ptr_array_extend_and_steal(self->left_out, g_steal_pointer(&keys));
    if (wanted == DO_NOTHING || wanted == DO_QUERY)
        return;
    if (token_is(self->words, skip_tokens(self->words, last + 1, 1, ","), "... etc"))
        g_ptr_array_add(self->into->notes,
                        g_strdup_printf("The list seems to continue after %s. List the rest.",
                                        token_at(self->words, last)->text));
    if (self->last == DO_NOTHING && wanted == DO_INSERT)
        sort_if_asked(self, keys);
    for (guint i = 0; i < keys->len; i++)
        g_hash_table_insert(self->done, g_strdup(keys->pdata[i]), GINT_TO_POINTER(wanted));
    add_line(self, wanted, keys, first, last);
}

/* ---- The rest ---- */

/* A lone node is a tree only where it is called so: "the tree [10 20]". */
static void read_lone_node(tokens *words, int at, prose *into) {
    if (!token_is(words, at, "[") || into->start ||
        !token_is(words, skip_tokens(words, at - 1, -1, ": is ="), "tree root leaf node") ||
        find_token(words, at, -1, "empty " BUILDS) >= 0)
        return;
    const int end = find_token(words, at, 1, "]");
    if (end < 0 || token_at(words, at)->taken)
        return;
    GString *tree = g_string_new(NULL);
    for (int i = at; i <= end; i++)
        g_string_append_printf(tree, "%s%s", token_at(words, i)->joined || i == at ? "" : " ",
                               token_at(words, i)->text);
    into->start = g_string_free(tree, false);
    take_tokens(words, at, end);
}

static void read_trees(tokens *words, prose *into) {
    for (int at = 0; at < token_count(words); at++) {
        read_lone_node(words, at, into);
        into->wants_start |=
            (token_is(words, at, "figure fig") && token_at(words, at)->taken) ||
            (token_is(words, at, "tree") &&
             token_is(words, skip_tokens(words, at + 1, 1, "given"), "below above shown"));
        if (token_at(words, at)->kind != TOKEN_TREE)
            continue;
        const int cue = find_token(words, at, -1, "answer~ solution expect~ shows gives " VERBS);
        const bool is_answer = token_is(words, cue, "answer~ solution expect~") ||
                               (token_is(words, cue, "shows gives") &&
                                token_is(words, cue - 1, "key solution answer"));
        char **tree = is_answer ? &into->answer : &into->start;
        if (*tree)
            g_ptr_array_add(into->notes, g_strdup("A further tree in the task is ignored."));
        else
            *tree = g_strdup(token_at(words, at)->text);
    }
}

static void add_notes(const reader *self) {
    GPtrArray *notes = self->into->notes;
    if (self->left_out->len > 0) {
        GString *note = g_string_new("Not read as keys:");
        for (guint i = 0; i < MIN(self->left_out->len, MOST_NAMED); i++)
            g_string_append_printf(note, "%s %s", i > 0 ? "," : "",
                                   (char *)self->left_out->pdata[i]);
        g_string_append(note, self->left_out->len > MOST_NAMED ? " and more." : ".");
        g_ptr_array_add(notes, g_string_free(note, false));
    }
    if (self->has_queries)
        g_ptr_array_add(notes, g_strdup("Searches change nothing, and are ignored."));
    for (int at = 0; at < token_count(self->words); at++)
        if (token_is(self->words, at, "original independent~ separately")) {
            g_ptr_array_add(
                notes, g_strdup("Each operation continues from the one before. If each part starts "
                                "again from the first tree, paste one part at a time."));
            return;
        }
}

void read_prose_operations(tokens *words, prose *into) {
    read_trees(words, into);
    g_autoptr(GHashTable) done = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) left_out = g_ptr_array_new_with_free_func(g_free);
    reader self = {words, into, form_of_keys(words), DO_NOTHING, -1, done, left_out, false, 0};
    for (int at = 0, count; at < token_count(words); at++) {
        if (!is_key(words, at, self.form))
            continue;
        const int first = at;
        at = end_of_list(words, first, self.form, &count);
        if (self.form != TOKEN_WORD || is_list_of_words(words, first, at, count))
            read_list(&self, first, at, count);
    }
    add_notes(&self);
}
