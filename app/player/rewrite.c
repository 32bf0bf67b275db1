#include "player/rewrite.h"

#include "lesson/random_keys.h"
#include "lesson/text/text_file.h"
#include "player/lines.h"
#include "text/key_text.h"

static const size_t EVERY_SCENE = SIZE_MAX;

static lesson *parse_in_place(const lesson_source *origin, const char *text,
                              const lesson_options *options, GError **error) {
    g_autoptr(lesson_source) source = lesson_source_with_text(origin, text);
    return lesson_parse(source, options, error);
}

/* ---- Set-up lines ---- */

bool is_setup_line(const char *line) {
    static const char *const words[] = {"index", "book", "order", "keys", "set", "versus"};
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        if (word_is(line, 0, words[i]))
            return true;
    return false;
}

static bool says_the_same(const char *old, const char *line) {
    if (word_is(old, 0, "versus") && word_is(line, 0, "versus"))
        return says_the_same(after_words(old, 1), after_words(line, 1));
    g_autofree char *word = word_of(line, 0);
    g_autofree char *rule = word_of(line, 1);
    return word_is(old, 0, word) && (!word_is(line, 0, "set") || word_is(old, 1, rule));
}

/* Node sizes belong to the example rather than to the book, so a new book leaves them. */
static bool overrules(const char *old, const char *line) {
    if (!word_is(old, 0, "set") || word_is(old, 1, "leaf-keys"))
        return false;
    return word_is(line, 0, word_is(old, 1, "max-keys") ? "order" : "book");
}

/* A new line goes after the scene's last set-up line; `index` goes before the first. */
static guint place_for(const lines *all, line_span span, const char *line) {
    guint after = span.first;
    while (after < span.end && all->at[after] && all->at[after][0] == '#')
        after++;
    for (guint i = after; i < span.end && !word_is(line, 0, "index"); i++)
        if (all->loose[i] && all->at[i] && is_setup_line(all->at[i]))
            after = i + 1;
    return after;
}

/* Replaces a line, but for its comment. Returns whether `line` went in. */
static bool replace_keeping_comment(lines *all, guint index, const char *line) {
    const char *comment = comment_of(all->at[index]);
    lines_replace(all, index,
                  line || comment[0] ? g_strconcat(line ? line : "", comment, NULL) : NULL);
    return line != NULL;
}

/* Lines that have nothing to take the place of are collected in `before`, by the line that they
 * will stand before, so that the lines keep their numbers meanwhile. */
static void put_setup_line(lines *all, line_span span, const char *line, bool must_win,
                           GPtrArray *before) {
    bool placed = false;
    for (guint i = span.end; i-- > span.first;) {
        if (!all->loose[i] || !all->at[i])
            continue;
        if (says_the_same(all->at[i], line))
            placed |= replace_keeping_comment(all, i, placed ? NULL : line);
        else if (must_win && overrules(all->at[i], line))
            replace_keeping_comment(all, i, NULL);
    }
    if (placed)
        return;
    gpointer *waiting = &before->pdata[place_for(all, span, line)];
    g_autofree char *earlier = *waiting;
    *waiting = g_strconcat(earlier ? earlier : "", line, "\n", NULL);
}

/* With no `setup`, a scene gets what its `versus` lines say. */
static char *put_setup(lines *all, size_t scene, const char *setup, bool must_win) {
    g_autoptr(GPtrArray) before = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_set_size(before, (gint)all->count + 1);
    line_span span;
    for (size_t each = scene == EVERY_SCENE ? 0 : scene;
         each <= scene && setup_span(all, each, &span); each++) {
        const char *own = setup ? setup : scene_rules(all->script, each)->versus;
        g_auto(GStrv) wanted = g_strsplit(own ? own : "", "\n", -1);
        for (char **line = wanted; *line; line++)
            put_setup_line(all, span, *line, must_win, before);
    }

    GString *text = g_string_new(NULL);
    for (guint i = 0; i <= all->count; i++) {
        g_autofree char *line = lines_join(all, i, MIN(i + 1, all->count));
        g_string_append_printf(text, "%s%s", before->pdata[i] ? (char *)before->pdata[i] : "",
                               line);
    }
    return g_string_free(text, false);
}

/* Keys that are all such cannot be taken for the words or the punctuation of a task. */
static bool is_plain_word(const char *key) {
    return g_unichar_isalpha(g_utf8_get_char(key)) && *g_utf8_next_char(key) &&
           g_unichar_isalnum(g_utf8_get_char(g_utf8_prev_char(key + strlen(key))));
}

static void append_range_end(GString *line, const char *end) {
    g_string_append_c(line, ' ');
    if (end)
        append_quoted_key(line, ts_key_of(end));
    else
        g_string_append_c(line, '*');
}

/* The operations from step `first` to step `last`, which one command made, as one line. */
static char *operations_line(const timeline *steps, size_t first, size_t last) {
    const size_t start = timeline_operations_begun(steps, first) - 1;
    const operation like = timeline_operation(steps, start);
    GString *line = g_string_new(ask_prefix(like.asked));
    g_string_append(line, operation_name(like.kind));
    if (like.kind == OP_RANGE) {
        append_range_end(line, like.key);
        append_range_end(line, like.high);
        return g_string_free(line, false);
    }
    const size_t end = timeline_operations_begun(steps, last);
    const ts_key_type type = timeline_setting(steps, first).rules.key_type;
    bool all_words = true;
    for (size_t i = start; i < end; i++)
        all_words &= is_plain_word(timeline_operation(steps, i).key);
    for (size_t i = start; i < end; i++) {
        const ts_key key = ts_key_of(timeline_operation(steps, i).key);
        const bool bare =
            all_words || type == TS_COMPOSITE || ts_key_is_number(key) || key.length == 1;
        g_string_append_c(line, ' ');
        if (bare)
            append_key_of(line, key, type);
        else
            append_quoted_key(line, key);
    }
    return g_string_free(line, false);
}

static char *drawn_bulk_line(const command *bulk, ts_key_type type) {
    g_autoptr(GPtrArray) keys = random_keys_list(bulk->random.seed, bulk->random.count, type);
    g_ptr_array_add(keys, NULL);
    g_autofree char *list = g_strjoinv(" ", (GStrv)keys->pdata);
    return g_strconcat(ask_prefix(bulk->asked), bulk->given ? "given " : "", "bulk ", list, NULL);
}

/* The timeline has no operations for a `given random`, so its keys come from a run of their own. */
static char *given_random_line(const lesson *script, guint index) {
    GString *line = g_string_new("given insert");
    g_autoptr(runner) again = runner_new(script);
    runner_stop_at_given(again);
    for (guint i = 0; i <= index; i++) {
        for (unsigned done = 0; done < command_at(script, i)->operations; done++) {
            while (runner_advance(again, NULL) == RUNNER_MISMATCH)
                continue;
            if (i == index)
                append_key(g_string_append_c(line, ' '), ts_key_of(runner_operation(again)->key));
        }
    }
    return g_string_free(line, false);
}

static char *spelt_out(const performance *played, guint index, ts_key_type type) {
    const command *drawn = command_at(played->script, index);
    if (is_bulk(drawn))
        return drawn_bulk_line(drawn, type);
    if (drawn->given)
        return given_random_line(played->script, index);
    return operations_line(played->steps, runner_steps_before(played->run, index),
                           runner_steps_before(played->run, index + 1) - 1);
}

/* What `random` draws depends on the type of its scene's keys. */
static void spell_out_random_keys(lines *all, const performance *played, const lesson *changed) {
    size_t scene = 0;
    for (guint i = 1; i < played->script->commands->len; i++) {
        const command *each = command_at(played->script, i);
        scene += each->type == COMMAND_SCENE;
        if (each->type != COMMAND_RANDOM || each->random.count == 0)
            continue;
        const ts_key_type type = scene_key_type(played->script, scene);
        if (scene_key_type(changed, scene) == type)
            continue;
        g_autofree char *line = spelt_out(played, i, type);
        replace_keeping_comment(all, each->where.line - 1, line);
    }
}

char *with_setup(const performance *played, size_t scene, const char *setup, GError **error) {
    g_auto(lines) trial = lines_of(played->source->text, played->script);
    g_autofree char *text = put_setup(&trial, scene, setup, true);
    g_autoptr(lesson) changed = parse_in_place(played->source, text, NULL, error);
    if (!changed)
        return NULL;
    g_auto(lines) all = lines_of(played->source->text, played->script);
    spell_out_random_keys(&all, played, changed);
    return put_setup(&all, scene, setup, true);
}

performance *rival_of(const performance *played, const char *setup, GError **error) {
    g_autofree char *text = with_setup(played, EVERY_SCENE, setup, error);
    performance *rival = text ? performance_new(played->source, text, error) : NULL;
    if (rival)
        runner_be_second(rival->run, played->script, setup == NULL);
    return rival;
}

bool check_versus(const char *setup, GError **error) {
    g_auto(GStrv) given = g_strsplit(setup, "\n", -1);
    for (guint i = 0; given[i]; i++)
        if (!is_setup_line(given[i]) || word_is(given[i], 0, "versus"))
            return fail_at(error, (place){"--versus", i + 1, 1},
                           "expected a line of index, book, order or set, such as \"set overflow "
                           "compensate\"");

    return true;
}

char *merge_setup(const char *setup, const char *more) {
    g_auto(GStrv) old = g_strsplit(setup ? setup : "", "\n", -1);
    g_auto(GStrv) added = g_strsplit(more, "\n", -1);
    GString *merged = g_string_new(NULL);
    for (char **line = old; *line; line++) {
        bool stays = true;
        for (char **other = added; *other; other++)
            stays &= !says_the_same(*line, *other) && !overrules(*line, *other);
        if (stays)
            g_string_append_printf(merged, "%s\n", *line);
    }
    return g_string_free(g_string_append(merged, more), false);
}

char *setup_value(const performance *played, size_t scene, const char *word) {
    g_auto(lines) all = lines_of(played->source->text, played->script);
    line_span span;
    setup_span(&all, scene, &span);
    for (guint i = span.end; i-- > span.first;)
        if (all.loose[i] && word_is(all.at[i], 0, word))
            return word_of(all.at[i], 1);
    return NULL;
}

/* ---- The command line's options ---- */

static void append_option(GString *setup, file_system *files, const char *word, const char *value) {
    if (!value)
        return;
    g_autofree char *folded = g_ascii_strdown(value, -1);
    g_autofree char *path = absolute_path(files, value);
    g_string_append_printf(setup, "%s%s ", setup->len > 0 ? "\n" : "", word);
    append_key_of(setup, ts_key_of(g_str_has_suffix(folded, ".book") ? path : value), TS_TEXT);
}

char *with_options(const lesson_source *source, const lesson_options *options, GError **error) {
    GString *joined = g_string_new(source->text);
    if (joined->len > 0 && joined->str[joined->len - 1] != '\n')
        g_string_append_c(joined, '\n');
    for (const char *const *line = options->lines; line && *line; line++)
        g_string_append_printf(joined, "%s\n", *line);
    g_autofree char *text = decode_text(joined, source->name, error);

    g_autoptr(GString) setup = g_string_new(NULL);
    append_option(setup, source->files, "index", options->index);
    append_option(setup, source->files, "book", options->book);
    append_option(setup, source->files, "order", options->order);
    if (!text || setup->len == 0)
        return g_steal_pointer(&text);
    lesson_options overrides = *options;
    overrides.lines = NULL;
    g_autoptr(lesson) script = parse_in_place(source, text, &overrides, error);
    if (!script)
        return NULL;
    g_auto(lines) all = lines_of(text, script);
    return put_setup(&all, EVERY_SCENE, setup->str, false);
}

/* ---- Cutting ---- */

/* The first command that makes a step after `last`, or one past the last command. */
static guint first_cut_command(const performance *played, size_t last) {
    guint index = 0;
    while (index < played->script->commands->len &&
           runner_steps_before(played->run, index + 1) <= last + 1)
        index++;
    while (index > 0 && belongs_to_paragraph(command_at(played->script, index - 1)))
        index--;
    return index;
}

/* The key that made a scene's keys text or composite may be in the part that is cut off. `keys
 * text` would turn into keys what was left out of the other part, which always has a notice. */
static char *with_same_key_type(const char *kept, const performance *played, size_t scene) {
    const ts_key_type type = scene_key_type(played->script, scene);
    g_autoptr(lesson) script =
        type != TS_NUMBERS ? parse_in_place(played->source, kept, NULL, NULL) : NULL;
    if (!script || scene_key_type(script, scene) == type)
        return g_strdup(kept);
    const char *for_text = lesson_notices(script)[0] ? "keys code-point" : "keys text";
    g_auto(lines) all = lines_of(kept, script);
    return put_setup(&all, scene, type == TS_COMPOSITE ? "keys composite" : for_text, false);
}

static void spell_out_scene(lines *all, const performance *played, size_t scene, guint end) {
    size_t present = 0;
    for (guint i = 1; i < end; i++) {
        const command *each = command_at(played->script, i);
        present += each->type == COMMAND_SCENE;
        if (present != scene || each->type != COMMAND_RANDOM || each->random.count == 0)
            continue;
        g_autofree char *line = spelt_out(played, i, scene_key_type(played->script, scene));
        replace_keeping_comment(all, each->where.line - 1, line);
    }
}

/* What the commands on the line of the cut one have done up to step `last`, a line for each. */
static void append_done_part(GString *kept, const performance *played, guint cut, size_t last) {
    guint index = cut;
    while (index > 0 && command_at(played->script, index - 1)->operations > 0 &&
           command_at(played->script, index - 1)->where.line ==
               command_at(played->script, cut)->where.line)
        index--;
    for (; index <= cut; index++) {
        const size_t first = runner_steps_before(played->run, index);
        const size_t end = MIN(last + 1, runner_steps_before(played->run, index + 1));
        if (first >= end || command_at(played->script, index)->operations == 0)
            continue;
        g_autofree char *done = operations_line(played->steps, first, end - 1);
        g_string_append_printf(kept, "%s\n", done);
    }
}

char *cut_lesson(const performance *played, size_t step_number, bool for_text, char **rest) {
    operation op;
    const size_t last =
        timeline_operation_at(played->steps, step_number, &op) ? op.last_step : step_number;
    const size_t scene = timeline_setting(played->steps, last).scene;
    const guint index = first_cut_command(played, last);
    g_auto(lines) all = lines_of(played->source->text, played->script);
    if (for_text)
        spell_out_scene(&all, played, scene, index);
    if (index == played->script->commands->len) {
        *rest = g_strdup("");
        return lines_join(&all, 0, all.count);
    }
    const guint cut = command_at(played->script, index)->where.line - 1;
    g_autofree char *head = lines_join(&all, 0, cut);
    g_autoptr(GString) kept = g_string_new(head);
    *rest = lines_join(&all, cut, all.count);

    /* Set-up lines count wherever they stand before the first operation. */
    line_span setup;
    setup_span(&all, scene, &setup);
    for (guint i = cut; i < setup.end; i++)
        if (all.loose[i] && is_setup_line(all.at[i]))
            g_string_append_printf(kept, "%s\n", all.at[i]);
    append_done_part(kept, played, index, last);
    return with_same_key_type(kept->str, played, scene);
}
