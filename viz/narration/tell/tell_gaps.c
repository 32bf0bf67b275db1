/* The step in which a split interval picks the place to cut. */
#include "facts/gaps.h"
#include "narration/tell/teller.h"

enum { LISTED_GAPS = 9 };

static gap_candidate candidate(const teller *t, int gap) {
    return gap_candidate_at(t->tree, t->rules, &t->event, gap - t->event.gaps.first);
}

static const char *separator_at(const teller *t, int gap) {
    const gap_candidate offer = candidate(t, gap);
    return with_address(t->words, brief_prefix(t->words, offer.separator), offer.address);
}

static size_t length_at(const teller *t, int gap) {
    return candidate(t, gap).separator.length;
}

/* "ab c cde". A long list keeps only its ends, the middle and the winner. */
static const char *offers(const teller *t) {
    const ts_gaps *gaps = &t->event.gaps;
    const bool whole = gap_candidate_count(&t->event) <= LISTED_GAPS;
    const char *list = "";
    int listed = gaps->first - 1;
    for (int gap = gaps->first; gap <= gaps->last; gap++) {
        if (!whole && gap != gaps->first && gap != gaps->last && gap != gaps->middle &&
            gap != gaps->chosen)
            continue;
        list = phrase(t->words, "%s%s%s%s", list, gap > gaps->first ? " " : "",
                      gap > listed + 1 ? "… " : "", separator_at(t, gap));
        listed = gap;
    }
    return list;
}

static const char *why_it_wins(const teller *t) {
    phrases *w = t->words;
    const ts_gaps *gaps = &t->event.gaps;
    const size_t best = length_at(t, gaps->chosen);
    const char *bytes = counted(w, best, "byte", "bytes");
    int ties = 0;
    for (int gap = gaps->first; gap <= gaps->last; gap++)
        ties += length_at(t, gap) == best;
    if (ties == 1)
        return phrase(w, "it is the shortest, at %s", bytes);
    const int mirror = 2 * gaps->middle - gaps->chosen;
    const char *place = gaps->chosen == gaps->middle ? "is the middle" : "is nearest the middle";
    if (mirror > gaps->chosen && mirror <= gaps->last && length_at(t, mirror) == best)
        place = phrase(w, "is as near the middle as %s, and further left", separator_at(t, mirror));
    return phrase(w, "%d are the shortest, at %s each, and this one %s", ties, bytes, place);
}

sentences tell_gaps(const teller *t) {
    phrases *w = t->words;
    const ts_event *e = &t->event;
    const char *who = e->width == 1 ? phrase(w, "Page %u can split", e->page)
                                    : phrase(w, "Pages %u and %u can share their keys", e->page,
                                             picture_get(t->tree, e->parent).children[e->slot + 1]);
    return (sentences){
        phrase(w, "%s at %d gaps. Of the separators [%s], the choice is %s.", who,
               gap_candidate_count(e), offers(t), separator_at(t, e->gaps.chosen)),
        phrase(w,
               "%s. The middle gap gives %s. The cut %s %s, as short separators let a parent hold "
               "more children.",
               why_it_wins(t), separator_at(t, e->gaps.middle),
               reworded(t, "need not be there", "may move"),
               rule_tag(t, in_leaf(t) ? TS_RULE_LEAF_INTERVAL : TS_RULE_BRANCH_INTERVAL))};
}
