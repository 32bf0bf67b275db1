/* The numbers, keys, pages and sides in the narration, held against the picture. */
#include "narration/narration.h"
#include "support/broken_trees.h"
#include "support/claims.h"
#include "support/recording.h"
#include "support/suite.h"

enum { SEEDS = 100 };

#define ON(type) (1U << TS_EVENT_##type)
#define REPAIRS (ON(SPLIT) | ON(MERGE) | ON(COMPENSATION))
#define LIMITS (ON(OVERFLOW) | ON(UNDERFLOW) | ON(FULL) | ON(MINIMAL))
#define UNIT " (?:keys?|bytes?)"
#define SHARE "(?:half|[a-z]+ [a-z]+s)"

/* clang-format off */
static const struct {
    unsigned events;
    const char *pattern;
} claims[] = {
    {~0U, "(?:Rules?:|·) <rule>"},
    {~0U, "[Pp]age <page> <keys>"},
    {ON(LOAD), "page <page><over> <keys> has (?:one key too many|too many bytes)"},
    {ON(LOAD), "page <page><short> <keys> has one key too few"},
    {ON(LOAD), "^This is a [^.]* with <root><total> keys? (?:on|in)"},
    {ON(LOAD), "keys? in <root><leaves> lea"},
    {ON(LOAD) | ON(ROOT_GROWTH) | ON(ROOT_SHRINK), "(?:keys? on|now has) <root><height> level"},

    {ON(VISIT), "(?:sorts|is) between <below> and <above>"},
    {ON(VISIT), "(?:sorts|place for [^ ]+ is) before (?!all its)<first>"},
    {ON(VISIT), "(?:sorts|place for [^ ]+ is) after (?!all its)<last>"},
    {ON(VISIT), "(?:sorts|place for [^ ]+ is) before (?!all its)<above>"},
    {ON(VISIT), "(?:sorts|place for [^ ]+ is) after (?!all its)<below>"},
    {ON(VISIT), "so page <child><on the way> is next"},
    {ON(VISIT), "so page <child> is next\\. [a-z ,]*the <ordinal> child leads"},
    {ON(VISIT), "leads to the keys between <below> and <above>"},
    {ON(VISIT), "leads to the keys before <first>"},
    {ON(VISIT), "leads to the keys after <last>"},
    {ON(VISIT), ", or equal to <key>"},
    {ON(VISIT), "is done, and <key> comes next"},
    {ON(VISIT) | ON(UNDERFLOW), "^Page <it> is (?:an )?empty<empty>"},
    {ON(VISIT), "sorts before .*, so page <first child> is next"},
    {ON(VISIT), "sorts after [^ ]+, so page <last child> is next"},
    {ON(VISIT), "takes the first child, page <first child>"},
    {ON(VISIT), "takes the last child, page <last child>"},
    {ON(VISIT), "whose first key is <first>"},
    {ON(VISIT), "whose last key is <last>"},
    {ON(VISIT), "and <above> is the first that is not below"},
    {ON(VISIT), "and <below> is the last that is not above"},
    {ON(VISIT), " <key> is the key for page <child>"},
    {ON(NEXT_LEAF), "page <leaf before> has no more keys"},
    {ON(MATCH), "^<key> is found in page <it>"},
    {ON(MATCH), "^Page <it> adds <key> to the answer"},
    {ON(MATCH), "^Page <it> adds <run> to the answer"},
    {ON(MATCH), "^The first key after [^ ]+ is <key>, in page <it>"},
    {ON(STOP), "The scan stops (?:before|at) (?!the end)<key>"},
    {ON(STOP), "could only be in page <it>, between <below> and <above>"},
    {ON(STOP), "could only be in page <it>, before <first>"},
    {ON(STOP), "could only be in page <it>, after <last>"},

    {ON(INSERT), "^<key> goes into page <it>, which becomes <keys>"},
    {ON(INSERT), "now (?:holds|uses) <size> of (?:at most )?<most>"},
    {ON(INSERT), "With <size> keys it is now full<full>"},
    {ON(INSERT), "even in a full leaf<over>"},
    {ON(REMOVE), "^<was key> is removed from page <it>, which is now <keys>"},
    {ON(REMOVE), "still has <size>" UNIT},
    {ON(REMOVE), "still has <least>" UNIT ", just its minimum"},
    {ON(REMOVE), "which is enough<spare>"},
    {ON(REMOVE), "has too few<short>"},
    {ON(REPLACE), "^<key>, the [a-z]+ from page \\d+, replaces <was key> in page <it>"},
    {ON(SEPARATOR), "the separator <was key> becomes <key>"},
    {ON(SEPARATOR), "In page <it>, the key for page \\d+ changes from <was key> to <key>"},
    {ON(SEPARATOR), "the largest in page <child> is now <last>"},
    {ON(SEPARATOR), "the smallest in page <child> is now <first>"},
    {ON(SEPARATOR), "now <last>\\. It is the largest in page <it> too"},
    {ON(SEPARATOR), "now <first>\\. It is the smallest in page <it> too"},
    {ON(SEPARATOR), "becomes <key>\\. .*copies the first key on its right, in page <page><on its right>"},
    {ON(SEPARATOR), "becomes <key>\\. .*copies the last key on its left, in page <page><on its left>"},
    {ON(NEW_LEAF), "page <page>, takes <keys>"},

    {LIMITS, "it has (?!no )<size>" UNIT "(?:,| \\()"},
    {LIMITS, "it has <count> keys?,"},
    {LIMITS, "\\(1 \\+ <count> keys? "},
    {ON(OVERFLOW), "holds at most <most><over>"},
    {ON(UNDERFLOW), "needs at least <least><short>"},
    {ON(UNDERFLOW), "its parent has only <parent><children> children"},
    {ON(UNDERFLOW), "stays underfull, with <size><short>"},
    {ON(UNDERFLOW), "a merge with page <partner> would put <merged size>"},
    {ON(FULL), "its maximum of <most><full>"},
    {ON(FULL), "it has <size> of <most> bytes"},
    {ON(MINIMAL), "only its minimum of <size>"},
    {ON(MINIMAL), "only <size> keys?, below its minimum of <least><short>"},

    {REPAIRS, "there is no <was no sibling> sibling"},
    {REPAIRS, "the node on the <was cousin> has another parent"},
    {REPAIRS, "the <was sibling> sibling was full<was full>"},
    {REPAIRS, "both siblings were full<was previous><was full><was node><was next><was full>"},
    {REPAIRS, "the <was sibling> sibling had only its minimum of <was size><was no spare>"},
    {REPAIRS, "the <was sibling> sibling had no key to spare<was no spare>"},
    {REPAIRS, "the <was sibling> sibling (?:had too little room|could not lend)"},
    {REPAIRS, "both siblings had only their minimum of <was previous><was least><was no spare><was node><was next><was no spare>"},
    {REPAIRS, "The <was sibling> sibling is (?:not asked|the partner)"},
    {REPAIRS, "Page <page><small> is now less than " SHARE " full"},
    {REPAIRS, "Both are now less than " SHARE " full<pool start><small><next><small>"},

    {ON(COMPENSATION), "the <was sibling> sibling had room<was room>"},
    {ON(COMPENSATION), "the <was sibling> sibling had (?:a key|keys) to spare<was spare>"},
    {ON(COMPENSATION), "both siblings had room<was previous><was room><was node><was next><was room>"},
    {ON(COMPENSATION), "both siblings had [a-z ]+ to spare<was previous><was spare><was node><was next><was spare>"},
    {ON(COMPENSATION), "The <sibling> one is asked first"},
    {ON(COMPENSATION), "^Page <it> (?:borrows|passes) <moved> (?:from|to) its <sibling> sibling, page <it>"},
    {ON(COMPENSATION), "^Page <it> (?:borrows|passes) <gain> keys? (?:from|to) page <partner>: <parent><was key> comes down"},
    {ON(COMPENSATION), "and <parent><key> goes up"},
    {ON(COMPENSATION), "Page <page> now has <size> bytes, and page <partner> has <size>"},
    {ON(COMPENSATION), "with the extra key on the <larger>"},
    {ON(COMPENSATION), "would put <helper><was merged size>"},
    {ON(COMPENSATION), "the parent, <moved> moves? across"},
    {ON(COMPENSATION), "page <page><over> is too full"},
    {ON(COMPENSATION), "page <page><short> is underfull"},

    {ON(SPLIT), "^Page <page> splits into <keys> and <next><keys>"},
    {ON(SPLIT), "\\. (?:A copy of |The separator )?<parent><key> (?:moves|goes) up"},
    {ON(SPLIT), "at most <was most>" UNIT ", and adding <was key> made <was size>"},
    {ON(SPLIT), "at most <was most>" UNIT ", and this one had <was size>"},
    {ON(SPLIT), "full, with <was size>" UNIT},
    {ON(SPLIT), "the halves have <pool sizes> bytes"},
    {ON(SPLIT), "[Tt]he <larger> half gets the extra key"},
    {ON(SPLIT), "the <copied> half's (?:first|last|largest|smallest) key is copied"},
    {ON(SPLIT), "the <half> half (?:keeps|takes) pages? <child pages>"},
    {ON(SPLIT), "the <half> half (?:keeps|takes) <children> children, from page <first child> to page <last child>"},
    {ON(SPLIT), " <was old middle> was the middle of"},
    {ON(SPLIT), "joins the <larger> half"},
    {ON(SPLIT), "Children before <parent><key> stay on the left, and those after it go right"},
    {ON(SPLIT), "Page <was missing> is new"},
    {ON(MERGE), "^Page <missing> merges into page <page>, making <keys>"},
    {ON(MERGE), "\\. <pool start><parent><was key> comes down from the parent"},
    {ON(MERGE), "drops (?:the separator|its copy of) <pool start><parent><was key>"},
    {ON(MERGE), "Together they take <pool start><size> of"},
    {ON(MERGE), "Page <missing> is freed"},
    {ON(SPLIT) | ON(MERGE), "^Pages <was pool pages> (?:split|merge) into <pool count>"},
    {ON(SPLIT) | ON(MERGE), "into [a-z]+: <pool keys>"},
    {ON(SPLIT) | ON(MERGE), "into [a-z]+, from <pool start><keys> to <pool end><keys>"},
    {ON(SPLIT) | ON(MERGE), "From the left, they take <pool children> of the children"},
    {ON(SPLIT) | ON(MERGE), "The parent has <keys above> (?:for|between) them"},
    {ON(SPLIT) | ON(MERGE), "So <was pool count> nodes[^.]* become <pool count>"},
    {ON(SPLIT) | ON(MERGE), "So <was parent><was children> nodes, all that the parent has"},
    {ON(SPLIT) | ON(MERGE), "Each has room for <pool start><most>" UNIT ", and they get <pool sizes>"},
    {ON(SPLIT) | ON(MERGE), "Extra keys go to the <larger>"},
    {ON(ROOT_GROWTH), "no parent to take <key>\\."},
    {ON(ROOT_SHRINK), "the old root, page <missing>"},
};
/* clang-format on */

enum { CLAIMS = G_N_ELEMENTS(claims) };

typedef struct {
    claim *compiled[CLAIMS];
    int made[CLAIMS];
} court;

/* A repair that names a side in words that no claim knows would go untested. */
static void check_step(court *self, step_pair steps) {
    const unsigned event =
        1U << timeline_step(steps.after, timeline_position(steps.after)).event.type;
    g_auto(narration) told = narrate(steps.after);
    g_autofree char *rules = rule_tags_line(&told.rules);
    g_autofree char *text = g_strjoin(" ", told.what, told.why, rules, NULL);
    g_autofree char *unchecked = g_strdup(text);
    for (int i = 0; i < CLAIMS; i++)
        if (claims[i].events & event)
            self->made[i] += claim_check(self->compiled[i], steps, text, unchecked);
    if ((event & REPAIRS) && (strstr(unchecked, "he left") || strstr(unchecked, " right")))
        ck_abort_msg("a side is not checked in: %s", unchecked);
}

static void check_recording(court *self, timeline *(*record)(guint32 seed), guint32 seed) {
    g_autoptr(timeline) before = record(seed);
    g_autoptr(timeline) after = record(seed);
    for (size_t number = 1; number <= timeline_length(after); number++) {
        timeline_seek(before, number - 1);
        timeline_seek(after, number);
        check_step(self, (step_pair){before, after});
    }
}

START_TEST(what_is_told_is_what_the_picture_shows) {
    court self = {0};
    for (int i = 0; i < CLAIMS; i++)
        self.compiled[i] = claim_new(claims[i].pattern);
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        check_recording(&self, record_workload, seed);
        check_recording(&self, record_repairs, seed);
    }
    for (int i = 0; i < CLAIMS; i++) {
        ck_assert_msg(self.made[i] > 0, "no step said: %s", claims[i].pattern);
        claim_free(self.compiled[i]);
    }
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("claims");
    tcase_set_timeout(tests, 300);
    tcase_add_test(tests, what_is_told_is_what_the_picture_shows);
    Suite *suite = suite_create("claims");
    suite_add_tcase(suite, tests);
    return suite;
}
