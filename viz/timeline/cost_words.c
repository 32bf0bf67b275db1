#include "timeline/cost_words.h"

#include <glib.h>

static const char *const STORES[] = {"page", "pages", "disk", "block", "blocks", "buffer", NULL};
static const char *const USES[] = {"read",    "reads",    "reading", "write", "writes",
                                   "written", "wrote",    "writing", "cost",  "costs",
                                   "access",  "accesses", "fetched", NULL};
static const char *const COUNTED[] = {"read", "reads", "write", "writes", NULL};
static const char *const AMOUNTS[] = {"no",   "one",   "two",   "three", "four", "five",
                                      "six",  "seven", "eight", "nine",  "ten",  "many",
                                      "more", "fewer", "extra", "the",   NULL};

static bool sentence_speaks_of_cost(const char *sentence) {
    g_auto(GStrv) words = g_strsplit_set(sentence, " \t\n,;:()\"'-", -1);
    bool store = false, use = false, after_amount = false;
    for (char **each = words; *each; each++) {
        const char *word = *each;
        if (g_str_has_prefix(word, "i/o") || (after_amount && g_strv_contains(COUNTED, word)))
            return true;
        after_amount = g_ascii_isdigit(*word) || g_strv_contains(AMOUNTS, word);
        store |= g_strv_contains(STORES, word);
        use |= g_strv_contains(USES, word);
    }
    return store && use;
}

bool speaks_of_cost(const char *paragraph) {
    g_autofree char *lower = g_ascii_strdown(paragraph, -1);
    g_auto(GStrv) sentences = g_strsplit_set(lower, ".?!", -1);
    for (char **each = sentences; *each; each++)
        if (sentence_speaks_of_cost(*each))
            return true;
    return false;
}
