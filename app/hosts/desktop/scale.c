#include "hosts/desktop/scale.h"

#include <glib.h>

enum { PLAIN_DOTS_AN_INCH = 96, DENSE_DOTS_AN_INCH = 170, MOST_SCALE = 4 };

static double chosen_dots(const char *resources) {
    static const char NAME[] = "Xft.dpi:";
    g_auto(GStrv) lines = g_strsplit(resources ? resources : "", "\n", -1);
    for (char **line = lines; *line; line++)
        if (g_str_has_prefix(*line, NAME))
            return g_ascii_strtod(*line + sizeof NAME - 1, NULL);
    return 0;
}

double scale_from(scale_clues clues) {
    const char *stated[] = {clues.own, clues.gdk};
    for (size_t i = 0; i < G_N_ELEMENTS(stated); i++) {
        const double scale = stated[i] ? g_ascii_strtod(stated[i], NULL) : 0;
        if (scale >= 0.5 && scale <= MOST_SCALE)
            return scale;
    }
    const double chosen = chosen_dots(clues.resources) / PLAIN_DOTS_AN_INCH;
    if (chosen > 0)
        return CLAMP(chosen, 1, MOST_SCALE);
    return clues.dots_an_inch >= DENSE_DOTS_AN_INCH ? 2 : 1;
}
