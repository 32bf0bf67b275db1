#include "ui/field.h"

#include <math.h>

enum { PADDING = 14, MOST_CHARACTERS_DRAWN = 300 };

field field_new(view *owner, action *submit) {
    return (field){.owner = owner,
                   .submit = submit,
                   .text = g_string_new(NULL),
                   .history = g_ptr_array_new_with_free_func(g_free)};
}

void field_clear(field *self) {
    g_string_free(self->text, true);
    g_ptr_array_unref(self->history);
    g_free(self->draft);
}

void field_set(field *self, const char *text) {
    g_string_assign(self->text, text);
    self->caret = self->text->len;
    self->selected = false;
}

static void tell_change(field *self) {
    if (self->changed)
        self->changed(self->owner, 0);
}

void field_insert(field *self, const char *text) {
    if (self->selected)
        field_set(self, "");
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_insert(self->text, (gssize)self->caret, valid);
    self->caret += strlen(valid);
    tell_change(self);
}

static size_t one_back(const field *self, size_t at) {
    return at > 0 ? (size_t)(g_utf8_prev_char(self->text->str + at) - self->text->str) : 0;
}

static size_t one_on(const field *self, size_t at) {
    return at < self->text->len ? (size_t)(g_utf8_next_char(self->text->str + at) - self->text->str)
                                : at;
}

static size_t to_the_left(const field *self, bool by_word) {
    size_t at = one_back(self, self->caret);
    while (by_word && at > 0 && (self->text->str[at] == ' ' || self->text->str[at - 1] != ' '))
        at = one_back(self, at);
    return at;
}

static size_t to_the_right(const field *self, bool by_word) {
    size_t at = one_on(self, self->caret);
    while (by_word && at < self->text->len && self->text->str[at] != ' ')
        at = one_on(self, at);
    return at;
}

static void erase(field *self, size_t first, size_t end) {
    if (self->selected) {
        field_set(self, "");
    } else {
        g_string_erase(self->text, (gssize)first, (gssize)(end - first));
        self->caret = first;
    }
    tell_change(self);
}

static void recall(field *self, guint wanted) {
    if (wanted > self->history->len)
        return;
    if (self->recalled == self->history->len) {
        g_free(self->draft);
        self->draft = g_strdup(self->text->str);
    }
    self->recalled = wanted;
    field_set(self, wanted < self->history->len ? self->history->pdata[wanted] : self->draft);
}

static bool edit(field *self, const input *event) {
    if (event->ctrl && event->key == 'a') {
        self->selected = self->text->len > 0;
        return true;
    }
    switch (event->key) {
    case KEY_LEFT: self->caret = to_the_left(self, event->ctrl); break;
    case KEY_RIGHT: self->caret = to_the_right(self, event->ctrl); break;
    case KEY_HOME: self->caret = 0; break;
    case KEY_END: self->caret = self->text->len; break;
    case KEY_BACKSPACE: erase(self, to_the_left(self, event->ctrl), self->caret); break;
    case KEY_DELETE: erase(self, self->caret, to_the_right(self, event->ctrl)); break;
    case KEY_UP: recall(self, self->recalled > 0 ? self->recalled - 1 : 0); break;
    case KEY_DOWN: recall(self, self->recalled + 1); break;
    default: return false;
    }
    self->selected = false;
    return true;
}

bool field_takes(field *self, const input *event) {
    const bool vertical = event->key == KEY_UP || event->key == KEY_DOWN;
    if (event->key == KEY_ENTER)
        self->submit(self->owner, 0);
    else if (event->key != KEY_SPACE)
        return (vertical ? self->recalls : self->text->len > 0) && edit(self, event);
    return true;
}

void field_accept(field *self) {
    const guint count = self->history->len;
    if (count == 0 || !g_str_equal(self->history->pdata[count - 1], self->text->str))
        g_ptr_array_add(self->history, g_strdup(self->text->str));
    self->recalled = self->history->len;
    field_set(self, "");
}

/* A pasted list may be megabytes long, so only the text near the caret is set. */
static char *text_beside_caret(const field *self, bool before) {
    size_t at = self->caret;
    for (int i = 0; i < MOST_CHARACTERS_DRAWN; i++)
        at = before ? one_back(self, at) : one_on(self, at);
    const size_t first = MIN(at, self->caret);
    return g_strdelimit(g_strndup(self->text->str + first, MAX(at, self->caret) - first), "\t",
                        ' ');
}

box field_draw(const field *self, scene *out, box area, const char *hint, const char *composed) {
    const theme *colours = &out->colours;
    const box inside = box_inset(area, fmin(PADDING, area.width / 8), 2);
    const double middle = box_centre(area).y;
    text_style style = {.size = self->is_key ? 18 : 15};
    g_autofree char *settled = text_beside_caret(self, true);
    g_autofree char *left = g_strconcat(settled, composed, NULL);
    g_autofree char *right = text_beside_caret(self, false);
    g_autofree char *whole = g_strconcat(left, right, NULL);
    const double before = typeset(out->type, left, style)->width;
    const double spare =
        self->is_key ? fmax(0, inside.width - typeset(out->type, whole, style)->width) : 0;
    const double start = inside.x + spare / 2 - fmax(0, before - inside.width + 2);
    const double unsettled =
        composed && composed[0] ? before - typeset(out->type, settled, style)->width : 0;
    const double from = fmax(inside.x, start + before - unsettled);

    scene_clip(out, box_inset(inside, -2, 0));
    if (self->selected)
        scene_box(out, (box){start, middle - 11, typeset(out->type, whole, style)->width, 22}, 2,
                  (pen){.fill = colour_fade(colours->tones[TONE_SEARCH], 0.25)});
    if (whole[0])
        scene_text(out, whole, style, (point){start, middle}, AT_LEFT, colours->ink);
    style.width = inside.width - 4;
    style.lines = 1;
    if (!whole[0])
        scene_text(out, hint, style, (point){start + 4, middle}, AT_LEFT, colours->muted);
    if (unsettled > 0)
        scene_box(out, (box){from, middle + 10, start + before - from, 1.5}, 0,
                  (pen){.fill = colours->ink});
    if (composed)
        scene_box(out, (box){round(start + before), middle - 10, 1.5, 20}, 0,
                  (pen){.fill = colours->ink});
    scene_unclip(out);
    return (box){from, area.y, start + before - from + 2, area.height};
}
