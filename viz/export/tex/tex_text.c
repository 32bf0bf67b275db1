#include "export/tex/tex_text.h"

#include "draw/type_engine.h"
#include "text/key_order.h"

static const struct {
    gunichar sign;
    const char *source;
} spellings[] = {
    {'#', "\\#"},
    {'$', "\\$"},
    {'%', "\\%"},
    {'&', "\\&"},
    {'_', "\\_"},
    {'{', "\\{"},
    {'}', "\\}"},
    {'\\', "\\textbackslash{}"},
    {'~', "\\textasciitilde{}"},
    {'^', "\\textasciicircum{}"},
    {'"', "\\textquotedbl{}"},
    {'\'', "\\textquotesingle{}"},
    {'`', "\\textasciigrave{}"},
    {'<', "\\textless{}"},
    {'>', "\\textgreater{}"},
    {'|', "\\textbar{}"},
    {LEFT_TO_RIGHT_MARK, ""},
    {U'…', "\\dots{}"},
    {U'≤', "$\\leq$"},
    {U'≥', "$\\geq$"},
    {U'≠', "$\\neq$"},
    {U'−', "$-$"},
    {U'∞', "$\\infty$"},
    {U'→', "$\\rightarrow$"},
    {U'←', "$\\leftarrow$"},
};

static const char *spelling_of(gunichar sign) {
    for (size_t i = 0; i < G_N_ELEMENTS(spellings); i++)
        if (spellings[i].sign == sign)
            return spellings[i].source;
    return NULL;
}

static bool is_among(gunichar sign, const char *signs) {
    return sign != 0 && g_utf8_strchr(signs, -1, sign);
}

static bool is_subscript(gunichar sign) {
    return sign >= U'₀' && sign <= U'₉';
}

/* Whether the sign is beyond the T1 and TS1 encodings, and our own spellings. */
static bool is_foreign(gunichar sign) {
    if (sign <= U'ž')
        return is_among(sign, "ĦħĸĿŀŉŦŧ");
    return !spelling_of(sign) && !is_subscript(sign) && !is_among(sign, "ȘșȚț–—‘’‚“”„‹›†‡•‰€™");
}

/* TeX would join the two into a dash, a quotation mark or one space. */
static bool would_join(gunichar first, gunichar second) {
    if (is_among(first, "-–"))
        return second == '-';
    if (is_among(first, "!?"))
        return is_among(second, "‘`");
    return first == second && is_among(first, " ,<>‘’");
}

/* Each of the next three appends some signs from `at`, and returns the first that it left. */

static const gunichar *append_subscript(GString *out, const gunichar *at) {
    g_string_append(out, "\\textsubscript{");
    for (; is_subscript(*at); at++)
        g_string_append_unichar(out, '0' + *at - U'₀');
    g_string_append_c(out, '}');
    return at;
}

static const gunichar *append_sign(GString *out, const gunichar *at) {
    const char *source = spelling_of(*at);
    if (source)
        g_string_append(out, source);
    else
        g_string_append_unichar(out, *at);
    if (would_join(at[0], at[1]))
        g_string_append(out, "\\kern0pt{}");
    return at + 1;
}

static const gunichar *append_foreign(GString *out, const gunichar *at, const glyphs *fonts) {
    g_autofree char *family = glyphs_family(fonts, *at);
    g_string_append_printf(out, "\\treestepfont{%s}{", family);
    for (; is_foreign(*at); at++) {
        g_autofree char *own = glyphs_family(fonts, *at);
        if (!g_str_equal(own, family))
            break;
        g_string_append_unichar(out, *at);
    }
    g_string_append_c(out, '}');
    return at;
}

bool tex_append_text(GString *out, const char *words, size_t length, const set_text *whole) {
    g_autofree char *composed = g_utf8_normalize(words, (gssize)length, G_NORMALIZE_NFC);
    g_autofree gunichar *signs = g_utf8_to_ucs4_fast(composed, -1, NULL);
    bool foreign = false;
    for (const gunichar *at = signs; *at;) {
        foreign = foreign || is_foreign(*at);
        if (is_foreign(*at))
            at = append_foreign(out, at, whole->glyphs);
        else
            at = is_subscript(*at) ? append_subscript(out, at) : append_sign(out, at);
    }
    return foreign;
}
