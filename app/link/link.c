#include "link/link.h"

#include <string.h>

#include "lesson/text/bundled.h"
#include "lesson/text/place.h"
#include "link/packing.h"
#include "player/rewrite.h"
#include "text/key_text.h"

enum { LONGEST_UNPACKED_FRAGMENT = 1500, LONGEST_FILE_NAME = 120 };

#define ODD_IN_NAMES "\\:*?\"<>|"
#define CUT_SHORT "its end is missing. Ask for the whole link."

static const char AMPERSAND[] = "&amp;"; /* as a web page may pass it on */

lesson_link *link_new(void) {
    lesson_link *self = g_new(lesson_link, 1);
    *self = (lesson_link){.files = memory_files_new()};
    return self;
}

void link_free(lesson_link *self) {
    if (!self)
        return;
    link_free(self->left);
    g_free(self->name);
    g_free(self->text);
    g_free(self->versus);
    memory_files_free(self->files);
    g_free(self);
}

static bool has_plain_ending(const char *name) {
    static const char *const endings[] = {".book", ".csv", ".tsv", ".txt", NULL};
    g_autofree char *folded = g_ascii_strdown(name, -1);
    return strrchr(folded, '.') && g_strv_contains(endings, strrchr(folded, '.'));
}

char *link_plain_name(const char *path) {
    g_autofree char *last =
        g_utf8_make_valid(strrchr(path, '/') ? strrchr(path, '/') + 1 : path, -1);
    g_autofree char *ended = g_strconcat(last, has_plain_ending(last) ? "" : ".txt", NULL);
    const char *start = ended, *end = ended + strlen(ended);
    while (end - start > LONGEST_FILE_NAME)
        start = g_utf8_next_char(start);
    GString *name = g_string_new(NULL);
    for (const char *at = start; *at; at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        const bool odd =
            g_unichar_iscntrl(c) || strchr(at == start ? "." ODD_IN_NAMES : ODD_IN_NAMES, *at);
        g_string_append_unichar(name, odd ? '_' : c);
    }
    if (!has_plain_ending(name->str)) /* the ending was all of it */
        g_string_append(name, strrchr(ended, '.'));
    return g_string_free(name, false);
}

/* ---- The parameters ---- */

G_GNUC_PRINTF(2, 3)
static bool refuse(GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *why = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *shown = printable(why);
    g_set_error(error, LESSON_ERROR, LESSON_ERROR_INPUT, "This link cannot be opened: %s", shown);
    return false;
}

static bool take_string(char **field, const char *value) {
    g_free(*field);
    *field = g_strdup(value);
    return true;
}

static bool take_name(lesson_link *self, const char *value, GError **error) {
    g_autoptr(GPtrArray) names = bundled_names(BUNDLED_LESSONS);
    for (guint i = 0; i < names->len; i++)
        if (g_ascii_strcasecmp(names->pdata[i], value) == 0)
            return take_string(&self->name, names->pdata[i]);
    const char *nearest = nearest_word(value, names);
    return refuse(error, "there is no built-in lesson %s.%s%s%s", quote(value).text,
                  nearest ? " Did you mean \"" : "", nearest ? nearest : "", nearest ? "\"?" : "");
}

static bool take_text(lesson_link *self, const char *value, G_GNUC_UNUSED GError **error) {
    return take_string(&self->text, value);
}

static bool take_versus(lesson_link *self, const char *value, GError **error) {
    return check_versus(value, NULL)
               ? take_string(&self->versus, value)
               : refuse(error, "\"versus\" takes lines of index, book, order or set, not %s.",
                        quote(value).text);
}

static bool take_file(lesson_link *self, const char *value, GError **error) {
    const char *colon = strchr(value, ':');
    if (!colon)
        return refuse(
            error, "the file %s has no \":\" and no text, so the end of the link may be missing.",
            quote(value).text);
    g_autofree char *name = g_strndup(value, (gsize)(colon - value));
    g_autofree char *plain = link_plain_name(name);
    if (!g_str_equal(name, plain))
        return refuse(error, "a file in it needs a plain name, such as \"%s\", not %s.", plain,
                      quote(name).text);
    g_autoptr(GBytes) text = g_bytes_new(colon + 1, strlen(colon + 1));
    memory_files_put(self->files, name, text);
    return true;
}

bool link_read_step(const char *word, size_t *position) {
    const bool is_end = g_ascii_strcasecmp(word, "end") == 0;
    if (!is_end && (*word == '\0' || word[strspn(word, "0123456789")] != '\0'))
        return false;
    const guint64 number = is_end ? G_MAXUINT64 : g_ascii_strtoull(word, NULL, 10); /* saturates */
    *position = (size_t)MIN(number, LINK_LAST_STEP);
    return true;
}

static bool take_step(lesson_link *self, const char *value, GError **error) {
    return link_read_step(value, &self->step) ||
           refuse(error, "its step must be a whole number or \"end\", not %s.", quote(value).text);
}

static bool take_packed(lesson_link *self, const char *value, GError **error);
static bool take_left(lesson_link *self, const char *value, GError **error);

typedef struct {
    const char *start;
    bool (*take)(lesson_link *self, const char *value, GError **error);
} parameter;

/* NULL for an unknown one. */
static const parameter *parameter_at(const char *text) {
    static const parameter all[] = {
        {"name=", take_name}, {"lesson=", take_text}, {"versus=", take_versus},
        {"file=", take_file}, {"step=", take_step},   {"packed=", take_packed},
        {"left=", take_left},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(all); i++)
        if (g_ascii_strncasecmp(text, all[i].start, strlen(all[i].start)) == 0)
            return &all[i];
    return NULL;
}

static bool take_value(lesson_link *self, const parameter *which, const char *value,
                       GError **error) {
    const char *fault;
    if (g_utf8_validate(value, -1, &fault))
        return which->take(self, value, error);
    if (g_utf8_get_char_validated(fault, (gssize)strlen(fault)) == (gunichar)-2)
        return refuse(error, CUT_SHORT);
    return refuse(error, "%%%02X in it is not UTF-8 text.", (guchar)*fault);
}

/* Inside it, parameters have no escapes, and each ends with a NUL. */
static bool take_packed(lesson_link *self, const char *value, GError **error) {
    g_autoptr(GString) bytes = g_string_new(NULL);
    switch (unpack_bytes(value, LINK_MOST_BYTES, bytes)) {
    case PACK_CUT_SHORT: return refuse(error, CUT_SHORT);
    case PACK_ALTERED: return refuse(error, "it was changed on its way. Ask for it again.");
    case PACK_TOO_LARGE:
        return refuse(error, "it unpacks to more than the limit of %d MiB.", LINK_MOST_BYTES >> 20);
    case UNPACKED: break;
    }
    for (const char *at = bytes->str; at < bytes->str + bytes->len; at += strlen(at) + 1) {
        const parameter *which = parameter_at(at);
        if (which && which->take != take_packed &&
            !take_value(self, which, at + strlen(which->start), error))
            return false;
    }
    return true;
}

/* The value is one parameter of the lesson that a detour has left, with ":" for its "=". */
static bool take_left(lesson_link *self, const char *value, GError **error) {
    g_autofree char *inner = g_strdup(value);
    if (strchr(inner, ':'))
        *strchr(inner, ':') = '=';
    const parameter *which = parameter_at(inner);
    if (!which || which->take == take_packed || which->take == take_left ||
        which->take == take_file)
        return true;
    if (!self->left)
        self->left = link_new();
    return which->take(self->left, inner + strlen(which->start), error);
}

/* ---- Reading ---- */

/* In a hand-made lesson, an "&" that starts no parameter is text. */
static const char *end_of_value(const char *value, bool is_lesson) {
    const char *end = value + strcspn(value, "&");
    while (is_lesson && *end != '\0') {
        const char *after = end + 1;
        while (g_ascii_isalnum(*after) || *after == '_' || *after == '-')
            after++;
        if (strchr("=&", *after) || strncmp(end, AMPERSAND, strlen(AMPERSAND)) == 0)
            break;
        end = after + strcspn(after, "&");
    }
    return end;
}

/* The escapes are checked here because GLib does not say which one it refuses. */
static char *unescape(const char *start, const char *end, GError **error) {
    for (const char *at = start; at < end; at++) {
        if (*at != '%' ||
            (g_ascii_isxdigit(at[1]) && g_ascii_isxdigit(at[2]) && (at[1] != '0' || at[2] != '0')))
            continue;
        g_autofree char *escape = g_strndup(at, strlen("%00"));
        if (at[1] == '\0' || (g_ascii_isxdigit(at[1]) && at[2] == '\0'))
            refuse(error, CUT_SHORT);
        else if (g_str_equal(escape, "%00"))
            refuse(error, "%%00 in it stands for a NUL, which no text has.");
        else
            refuse(error, "%s in it is no escape. Write a per cent sign as %%25.",
                   quote(escape).text);
        return NULL;
    }
    return start == end ? g_strdup("") : g_uri_unescape_segment(start, end, NULL);
}

static bool take_parameters(lesson_link *self, const char *fragment, GError **error) {
    for (const char *at = fragment; *at != '\0';) {
        const parameter *which = parameter_at(at);
        const char *end = end_of_value(at, which && which->take == take_text);
        g_autofree char *value = which ? unescape(at + strlen(which->start), end, error) : NULL;
        if (which && !(value && take_value(self, which, value, error)))
            return false;
        at = end +
             (strncmp(end, AMPERSAND, strlen(AMPERSAND)) == 0 ? strlen(AMPERSAND) : *end == '&');
    }
    if (self->left && !self->left->name && !self->left->text)
        g_clear_pointer(&self->left, link_free);
    if (self->name && self->text)
        return refuse(error, "it has both a \"name\" and a \"lesson\".");
    return self->name || self->text ||
           refuse(error, "it holds no lesson. After the \"#\" comes \"name=\" or \"lesson=\".");
}

lesson_link *link_read(const char *fragment, GError **error) {
    lesson_link *self = link_new();
    if (take_parameters(self, fragment, error))
        return self;
    link_free(self);
    return NULL;
}

static lesson_source *source_with(memory_files *files, const lesson_link *it, const char *name) {
    g_autofree char *built_in = it->name ? bundled_text(BUNDLED_LESSONS, it->name) : NULL;
    return lesson_source_attached(files, built_in ? it->name : name,
                                  built_in ? built_in : it->text);
}

lesson_source *link_source(const lesson_link *self, const char *name) {
    return source_with(self->files, self, name);
}

lesson_source *link_left_source(const lesson_link *self, const char *name) {
    return source_with(self->files, self->left, name);
}

/* ---- Writing ---- */

/* Chat programs and Markdown end a link at a bracket or a quote, take "_", "*" and "~" for
 * emphasis, and leave out punctuation at its end. */
static void append_escaped(GString *out, const char *text) {
    static const char digits[] = "0123456789ABCDEF";
    for (const guchar *at = (const guchar *)text; *at; at++) {
        if (g_ascii_isalnum(*at) || (at[1] != '\0' && strchr("-.,:", *at)))
            g_string_append_c(out, (char)*at);
        else
            g_string_append_len(out, (char[]){'%', digits[*at >> 4], digits[*at & 15]}, 3);
    }
}

static void add_parameter(GString *all, const char *start, const char *value) {
    if (value)
        g_string_append_c(g_string_append(g_string_append(all, start), value), '\0');
}

/* As they are packed. */
static GString *parameters_of(const lesson_link *self) {
    GString *all = g_string_new(NULL);
    add_parameter(all, "name=", self->name);
    add_parameter(all, "lesson=", self->text);
    g_auto(GStrv) paths = memory_files_paths(self->files);
    for (char **path = paths; *path; path++) {
        gsize size;
        const char *text = g_bytes_get_data(memory_files_get(self->files, *path), &size);
        g_string_append_printf(all, "file=%s:", *path + 1);
        g_string_append_c(g_string_append_len(all, text, (gssize)size), '\0');
    }
    add_parameter(all, "versus=", self->versus);
    if (self->left) {
        g_autofree char *number = g_strdup_printf("%zu", self->left->step);
        add_parameter(all, "left=name:", self->left->name);
        add_parameter(all, "left=lesson:", self->left->text);
        add_parameter(all, "left=versus:", self->left->versus);
        add_parameter(all, "left=step:", number);
    }
    return all;
}

char *link_write(const lesson_link *self) {
    g_autoptr(GString) all = parameters_of(self);
    g_autoptr(GString) plain = g_string_new(NULL);
    for (const char *at = all->str; at < all->str + all->len; at += strlen(at) + 1) {
        const char *value = strchr(at, '=') + 1;
        g_string_append_len(g_string_append(plain, at == all->str ? "" : "&"), at, value - at);
        append_escaped(plain, value);
    }
    if (plain->len <= LONGEST_UNPACKED_FRAGMENT || all->len > LINK_MOST_BYTES)
        return g_string_free(g_steal_pointer(&plain), false);
    g_autofree char *word = pack_bytes(all);
    g_autoptr(GString) packed = g_string_new("packed=");
    append_escaped(packed, word);
    return g_strdup(packed->len < plain->len ? packed->str : plain->str);
}

char *link_at_step(const char *fragment, size_t position) {
    if (position == LINK_LAST_STEP)
        return g_strconcat(fragment, "&step=end", NULL);
    return position == 0 ? g_strdup(fragment) : g_strdup_printf("%s&step=%zu", fragment, position);
}

char *link_address(const char *base, const char *fragment) {
    GString *out = g_string_new(NULL);
    for (const char *at = base; *at != '\0' && *at != '#'; at++) {
        if (g_ascii_iscntrl(*at) || strchr(" ()<>\"'", *at))
            g_string_append_printf(out, "%%%02X", (guchar)*at);
        else
            g_string_append_c(out, *at);
    }
    if (*fragment != '\0')
        g_string_append(g_string_append_c(out, '#'), fragment);
    return g_string_free(out, false);
}
