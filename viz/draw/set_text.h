/* Text that has been broken into lines and measured. It never changes, so two pointers that are
 * equal show the same picture. */
#ifndef VIZ_SET_TEXT_H
#define VIZ_SET_TEXT_H

#include <glib.h>
#include <stdbool.h>

typedef enum { WEIGHT_REGULAR, WEIGHT_MEDIUM, WEIGHT_BOLD } text_weight;

typedef struct {
    double size; /* in pixels */
    text_weight weight;
    double width; /* 0: one line of any length */
    int lines;    /* with a width: at most so many lines and then "…"; 0: as many as it takes */
    bool centred; /* the lines, on each other */
} text_style;

static inline int css_weight(text_weight weight) {
    return weight == WEIGHT_BOLD ? 600 : weight == WEIGHT_MEDIUM ? 500 : 400;
}

typedef struct {
    char *shown;     /* with "…" at its end, if the line is cut short */
    size_t length;   /* the bytes before that ellipsis */
    double x;        /* its left end, from that of the style's width */
    double baseline; /* from the top of the text */
    double width;
} set_line;

/* What a type engine keeps for its painter. */
typedef struct glyphs glyphs;

typedef struct {
    char *string; /* the whole text, made printable and with its keys left to right */
    set_line *lines;
    size_t line_count;    /* at least 1 */
    double width, height; /* of the box around the lines */
    double indent;        /* that box's left side: the least `x` of a line */
    bool cut;             /* it did not fit, and has an ellipsis */
    glyphs *glyphs;
} set_text;

/* Both pass over NULL. */
const set_text *set_text_ref(const set_text *self);
void set_text_unref(const set_text *self);

#endif
