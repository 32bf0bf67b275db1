/* A line of text being edited, with a caret and a history. */
#ifndef APP_FIELD_H
#define APP_FIELD_H

#include "draw/scene.h"
#include "ui/control.h"
#include "ui/input.h"

struct field {
    view *owner;
    action *submit;  /* runs on Enter */
    action *changed; /* runs when the user has changed the text; may be NULL */
    bool recalls;    /* Up and Down go through the history */
    bool is_key;     /* it looks like a key in a node: larger, and centred */
    GString *text;
    size_t caret;  /* in bytes */
    bool selected; /* all of it: typing replaces it */
    GPtrArray *history;
    guint recalled; /* the history's length while the text is a new one */
    char *draft;    /* the new text, while an old one is recalled */
};

field field_new(view *owner, action *submit);
void field_clear(field *self);

void field_set(field *self, const char *text);
void field_insert(field *self, const char *text);

/* Returns whether the key was for the field. An empty one leaves the keys that would move its caret
 * to others. */
bool field_takes(field *self, const input *event);

/* Adds the text to the history and empties the field. */
void field_accept(field *self);

/* Draws the text, scrolled to keep the caret in view, or `hint` if there is none. `composed` is
 * what an input method has so far, or NULL if the field has not the keyboard. Returns the part of
 * the area that it and the caret take. */
box field_draw(const field *self, scene *out, box area, const char *hint, const char *composed);

#endif
