#include <string.h>

#include "narration/narration.h"
#include "support/broken_trees.h"
#include "support/recording.h"
#include "support/suite.h"
#include "text/key_text.h"

/* The last event of that type in the lesson, and its words. */
static const struct {
    const char *lesson;
    ts_event_type type;
    const char *what, *why, *rules;
} worked[] = {
    {"index bplus\norder 4", TS_EVENT_LOAD, "This is an empty B+-tree.",
     "order 4 counts the most children here, so an inner node holds up to 3 keys, and at least 1. "
     "A leaf holds up to 3 keys, and at least 2. Only the root may hold fewer.",
     NULL},
    {"book clrs\norder 2\ntree [[1] 2 [3]]", TS_EVENT_LOAD,
     "This is a B-tree with 3 keys on 2 levels.",
     "order 2 counts the fewest children here, so a node holds up to 3 keys, and at least 1. Only "
     "the root may hold fewer.",
     NULL},
    {"index bplus\ntree [[2 3] 19 [19 23 29]]\ninsert 31", TS_EVENT_SPLIT,
     "Page 3 splits into [19 23] and [29 31]. A copy of 29 goes up to the parent.",
     "a leaf holds at most 3 keys, and adding 31 made 4. Every key stays in a leaf, so the right "
     "half's first key is copied, not moved.",
     "Rule: equal right"},
    {"index bplus\nset equal left\ntree [[1 2] 2 [3 4]]\nfind 4", TS_EVENT_MATCH,
     "4 is found in page 3.",
     "a search reads one page on each level that it reaches: here 2 pages.", NULL},
    {"order 3\ntree [[[1] 2 [3]] 4 [[5] 6 [7 8]]]\ndelete 5", TS_EVENT_COMPENSATION,
     "Page 6 borrows a key from page 7: 6 comes down from the parent, and 7 goes up.",
     "the node on the left has another parent, but the right sibling had a key to spare, so no "
     "merge is needed. Going through the parent keeps the keys in order.",
     NULL},
    {"book bayer\norder 3\ntree [[1..6] 7 [8 9 10]]\ndelete 10", TS_EVENT_COMPENSATION,
     "Page 3 borrows 2 keys from page 2: 7 comes down from the parent, 6 moves across, and 5 goes "
     "up.",
     "a merge is tried first, but would put 9 keys in a node of 6. The two now have the same "
     "number of keys. Going through "
     "the parent keeps the keys in order.",
     "Rules: underflow merge-first · share even-left"},
    {"book bayer\norder 4\ntree [[1..4] 5 [6..13]]\ndelete 1", TS_EVENT_COMPENSATION,
     "Page 2 borrows 3 keys from page 3: 5 comes down from the parent, 6 7 move across, and 8 goes "
     "up.",
     "a merge is tried first, but would put 12 keys in a node of 8. The two share evenly, with the "
     "extra key on the left. Going through the parent keeps the keys in order.",
     "Rules: underflow merge-first · share even-left"},
    {"tree [1 3 7]\nrange 5 2", TS_EVENT_STOP, "The scan stops: no key can be in this range.",
     "its lower end, 5, sorts after its upper end, 2.", NULL},
    {"keys text\ntree [1]\nrange 2 10", TS_EVENT_STOP,
     "The scan stops: no key can be in this range.",
     "its lower end, 2, sorts after its upper end, 10, as text.", NULL},
    {"insert 1..4", TS_EVENT_SPLIT, "Page 1 splits into [1] and [3 4]. 2 moves up.",
     "a node holds at most 3 keys, and adding 4 made 4. One of the two middle keys moves up to "
     "stand between the halves. The right half gets the extra key.",
     "Rule: extra right"},
    {"index prefix\ninsert hare heron horse wolf", TS_EVENT_SPLIT,
     "Page 1 splits into [hare heron] and [horse wolf]. The separator ho goes up.",
     "a leaf holds at most 3 keys, and adding wolf made 4. ho is the shortest prefix of horse that "
     "sorts after heron; h does not.",
     NULL},
    {"order 20\ninsert 1..20", TS_EVENT_OVERFLOW, "Page 1 [1 2 … 19 20] overflows.",
     "it has 20 keys, and a node holds at most 19. It has to split.", NULL},
    {"order 5\ntree [[1 2 3] 4 [5 6] 7 [8 9 10]]\ndelete 5", TS_EVENT_COMPENSATION,
     "Page 3 borrows a key from page 2: 4 comes down from the parent, and 3 goes up.",
     "both siblings had a key to spare, so no merge is needed. The left one is asked first. Going "
     "through the parent keeps the keys in order.",
     "Rule: sibling left"},
    {"book goczyla\nindex bplus\norder 2\ntree [[1 2 3 4] 4 [6 7]]\ninsert 0",
     TS_EVENT_COMPENSATION, "Page 2 passes 4 to its right sibling, page 3.",
     "there is no left sibling, but the right sibling had room, so no split is needed. The two "
     "share evenly, with the extra key on the left.",
     "Rule: share even-left"},
    {"order 3\ntree [[1] 2 [3] 4 [5]]\ndelete 3", TS_EVENT_MERGE,
     "Page 3 merges into page 2, making [1 2]. 2 comes down from the parent.",
     "nothing could be borrowed: both siblings had only their minimum of 1 key. The left sibling "
     "is the partner. With one child fewer, the parent must lose a key.",
     "Rule: merge-with left"},
    {"index bplus\nset underflow merge-first\ntree [[1 2] 3 [3 4]]\ndelete 4", TS_EVENT_MERGE,
     "Page 3 merges into page 2, making [1 2 3]. The parent drops the separator 3.",
     "the two fit in one node, and these rules try merging before borrowing. The separator only "
     "marked a border "
     "that is gone.",
     "Rule: underflow merge-first"},
    {"index bplus\ntree [[1 2] 3 [3 4 5]]\ndelete 3", TS_EVENT_REMOVE,
     "3 is removed from page 3, which is now [4 5].",
     "a delete takes the key out of its leaf. The leaf still has 2 keys, just its minimum. The "
     "separator 3 can stay, as it still guides the search correctly.",
     "Rule: separators keep"},
    {"index bplus\ntree [[1 2] 3 [3 4]]\ndelete 3", TS_EVENT_REMOVE,
     "3 is removed from page 3, which is now [4].",
     "a delete takes the key out of its leaf. But now the leaf has too few keys.", NULL},
    {"tree [1 2 3]\nrange 2 3", TS_EVENT_MATCH, "Page 1 adds [2 3] to the answer.",
     "the range asks for every key from 2 to 3, both included.", NULL},
    {"book clrs\norder 2\ntree [[1] 2 [3 4]]\ndelete 2", TS_EVENT_REPLACE,
     "3, the successor from page 3, replaces 2 in page 1.",
     "no key lies between 2 and 3, so 3 separates the same two children. The left child was "
     "tried first but had no key to spare.",
     "Rule: replace predecessor"},
    {"index bplus\ntree [[1 2] 3 [3 7]]\nrange 2 5", TS_EVENT_STOP, "The scan stops before 7.",
     "7 is past the upper end, 5, and so is every later key.", NULL},
    {"index prefix\nset max-keys 5\nset leaf-interval 5\ninsert Data Deque Derivation Derivative "
     "Double Doubt",
     TS_EVENT_GAPS,
     "Page 1 can split at 5 gaps. Of the separators [De Der Derivativ Do Doubt], the choice is Do.",
     "2 are the shortest, at 2 bytes each, and this one is nearest the middle. The middle gap "
     "gives "
     "Derivativ. The cut need not be there, as short separators let a parent hold more "
     "children.",
     "Rule: leaf-interval 5"},
    {"index prefix\nset leaf-interval 3\ninsert a ba bb c", TS_EVENT_SPLIT,
     "Page 1 splits into [a] and [ba bb c]. The separator b goes up.",
     "a leaf holds at most 3 keys, and adding c made 4. The first character of ba already sorts "
     "after a, so the rest is cut. Page 1 is now less than half full, in order to get a short "
     "separator.",
     NULL},
    {"set page-size 20\ninsert 100 200 300 400", TS_EVENT_OVERFLOW,
     "Page 1 [100 200 300 400] overflows.",
     "it has 21 bytes (1 + 4 keys × 2 + 12 of text), and a node holds at most 20. It has to split.",
     NULL},
    {"keys text\nset page-size 19\ntree [[a bbbb bbbc] c [dddd eeee] ffff [gggg hhhh] iii [jjjj "
     "kkkk] l [mmmm nnnn]]\ndelete c",
     TS_EVENT_OVERFLOW, "Page 1 [bbbc ffff iii l] overflows.",
     "it has 21 bytes (1 + 4 keys × 2 + 12 of text), and a node holds at most 19. bbbc is 3 bytes "
     "longer than c, whose place it took: so even a delete can overflow a node. It has to split.",
     NULL},
    {"keys text\nset page-size 19\ntree [[aaaa bbbb] cccc [d eeee]]\ndelete d", TS_EVENT_UNDERFLOW,
     "Page 3 [eeee] stays underfull, with 7 bytes.",
     "no borrowing makes both nodes half full, and a merge with page 2 would put 25 bytes in a "
     "node of "
     "19. The node is legal while it has a key.",
     NULL},
    {"index prefix-full\nset leaf-keys 2\ntree [[[a] aa [aa]] ab [[aba] abc [abc] abe [abe] abg "
     "[abg abh]] b [[b] c [c]]]\ninsert abi",
     TS_EVENT_SPLIT,
     "Page 3 splits into [(ab)c] and [(a)bg (a)bh]. abe moves up to the parent. Of its children, "
     "the left half keeps pages 7 and 8; the right half takes pages 9, 10 and 13.",
     "an inner node holds at most 3 keys, and adding abh made 4. The separator is moved, "
     "not copied: neither half needs it. The right half gets the extra key. The narrower bounds of "
     "page 3 imply the prefix ab, so its stored separators shrink.",
     "Rule: extra right"},
    {"set overflow two-three\ntree [[1 2 3] 4 [5 6 7]]\ninsert 8", TS_EVENT_SPLIT,
     "Pages 2 and 3 split into three: [1 2], [4 5] and [7 8]. The parent has 3 and 6 between them. "
     "Page 4 is new.",
     "the left sibling was full, and there is no right sibling. So two nodes become three. Each "
     "has room for 3 keys, and they get 2, 2 and 2. A plain split would make two nodes about half "
     "full.",
     "Rule: overflow two-three"},
    {"set overflow two-three\ntree [[1 2] 3 [4 5] 6 [7 8]]\ndelete 4", TS_EVENT_MERGE,
     "Pages 2, 3 and 4 merge into two: [1 2 3] and [6 7 8]. The parent has 5 between them. Page 3 "
     "is freed.",
     "nothing could be borrowed: both siblings had only their minimum of 2 keys. So three nodes "
     "become two. Each has room for 3 keys, and they get 3 and 3.",
     "Rule: overflow two-three"},
    {"index cdl\ntree [[1 2] 3 [3 4]]\ndelete 3 4 2", TS_EVENT_ROOT_SHRINK,
     "The head is empty: page 2 [1] is the only leaf.",
     "the merge took its last separator, and one leaf needs none.", NULL},
    {"index prefix\nset leaf-keys 5\nset leaf-interval 3\ninsert Data Deque Derivation Derivative "
     "Double Doubt",
     TS_EVENT_SPLIT,
     "Page 1 splits into [Data Deque Derivation Derivative] and [Double Doubt]. The separator Do "
     "goes up.",
     "a leaf holds at most 5 keys, and adding Doubt made 6. Do is the shortest prefix of Double "
     "that sorts after Derivative; D does not. Page 2 is now less than half full, in order to get "
     "a short separator.",
     NULL},
    {"set records heap\ninsert 1..4\nfind 3", TS_EVENT_MATCH, "3 is found in page 2.",
     "a search reads one page on each level that it reaches: here 2 pages. Each record must still "
     "be fetched from the data file.",
     "Rule: records heap"},
    {"set duplicates bucket\ninsert 3 3 3\ndelete 3", TS_EVENT_REMOVE,
     "Record 1 is removed from the bucket of 3, in page 1.",
     "a delete takes one record, the oldest. The entry stays, as it still has 2 records.",
     "Rule: duplicates bucket"},
    {"set duplicates address\ninsert 3 3", TS_EVENT_INSERT,
     "3₂ goes into page 1, which becomes [3₁ 3₂].",
     "the leaf has room: it now holds 2 of at most 3 keys. Its address, 2, places it after the "
     "equal "
     "keys.",
     "Rule: duplicates address"},
    {"set records heap\nset page-records 2\ninsert 3 1 2\nrange * *", TS_EVENT_RECORD,
     "Record 1, with the key 3, is fetched from data page 1.",
     "the entry only points to its record, and records lie in order of arrival. This operation has "
     "read that page already.",
     "Rule: records heap"},
    {"set records heap\nset buffer 1\ninsert 3\nfind 3", TS_EVENT_VISIT,
     "The search meets 3 in page 1 [3].",
     "one of the leaf's keys compares equal, so the search goes no further. Buffer: page 1 is a "
     "miss and evicts data page 1, which is dirty and so is written back.",
     NULL},
    {"index bplus\nbulk 4 3 2 1", TS_EVENT_NEW_LEAF,
     "A new leaf, page 2, takes [4]. The separator 4 goes up.",
     "no keys remain, and this last leaf is underfull: it has 1 key, and needs 2.", NULL},
    {"tree [[1] 2 [3]]\ncompact", TS_EVENT_COMPACT,
     "The index is rebuilt in 1 page, where it had 3.",
     "the same keys go into the fewest nodes that the rules allow. Full pages make reading cheap, "
     "but the next inserts can soon split them.",
     NULL},
    {"index bplus\nset page-size 16\ntree [[aaa bbb] c [c d e] f [f]]\ndelete e",
     TS_EVENT_UNDERFLOW, "Page 3 [c d] stays underfull, with 7 bytes.",
     "no borrowing makes both nodes half full, and a merge with page 2 would put 17 bytes in a "
     "node of "
     "16. Only that partner is tried, though a merge with page 4 would fit. The node is legal "
     "while it has a key.",
     "Rule: merge-with left"},
    {"index prefix\nset direction top-down\nset leaf-keys 6\nset leaf-interval 3\ntree [[a b c d] "
     "e [e f]]\ndelete f",
     TS_EVENT_MINIMAL, "Page 3 [e f] has no key to spare, so it must grow first.",
     "it has only 2 keys, below its minimum of 3. A delete enters only nodes that can lose one, so "
     "that no repair has to go back up.",
     "Rule: direction top-down"},
    {"index cdl\ntree [[1 2] 3 [3 4]]\nrange 2 3", TS_EVENT_NEXT_LEAF,
     "The scan follows the head to page 3 [3 4].",
     "page 2 has no more keys. The head lists the leaves in order, and is in memory, so looking "
     "there costs no read.",
     NULL},
    {"set overflow two-three\nset pool 3\ntree [[1 2] 3 [4 5] 6 [7 8] 9 [10 11]]\ndelete 1",
     TS_EVENT_MERGE,
     "Pages 2, 3, 4 and 5 merge into three: [2 3], [5 6 7] and [9 10 11]. The parent has 4 and 8 "
     "between them. Page 3 is freed.",
     "nothing could be borrowed: there is no left sibling, and the right sibling had only its "
     "minimum of 2 keys. No other node of the pool could help. So four nodes become three. Each "
     "has room for 3 keys, and they get 2, 3 and 3. Extra keys go to the right.",
     "Rules: pool 3 · extra right"},
    {"set median before\ninsert 3 34 50 20", TS_EVENT_SPLIT,
     "Page 1 splits into [3 20] and [50]. 34 moves up.",
     "a node holds at most 3 keys, and adding 20 made 4. 34 was the middle of the 3 keys that were "
     "there before, so it moves up, and 20 joins the left half.",
     "Rule: median before"},
    {"set other-sibling skip\ntree [[1] 2 [3] 4 [5 6]]\ndelete 3", TS_EVENT_MERGE,
     "Page 3 merges into page 2, making [1 2]. 2 comes down from the parent.",
     "nothing could be borrowed: the left sibling had only its minimum of 1 key. The right sibling "
     "is not asked. With one child fewer, the parent must lose a key.",
     "Rule: other-sibling skip"},
    {"set overflow two-three\nset star-root split\ninsert 1..4", TS_EVENT_OVERFLOW,
     "Page 1 [1 2 3 4] overflows.",
     "it has 4 keys, and a node holds at most 3. The root has no sibling to share with, so it has "
     "to split.",
     "Rule: star-root split"},
    {"index bplus\nset child-keys smallest\ntree [2 [2 3] 4 [4 5]]\ninsert 1", TS_EVENT_SEPARATOR,
     "In page 1, the key for page 2 changes from 2 to 1.",
     "an inner node has the smallest key of each child, and the smallest in page 2 is now 1.",
     "Rule: child-keys smallest"},
    {"repair [[] 1 [2]]", TS_EVENT_LOAD,
     "This B-tree needs a repair: page 2 [] has one key too few.",
     "order 4 counts the most children here, so a node holds up to 3 keys, and at least 1. Only "
     "the root may hold fewer.",
     NULL},
};

static const struct {
    const char *lesson, *name, *outcome;
} finished[] = {
    {"insert 7", "insert 7", "7 is inserted. 1 page read, 1 written."},
    {"delete \"a b\"", "delete \"a b\"", "\"a b\" is not there. 1 page read, none written."},
    {"tree [[1] 2 [3]]\nrange 3 *", "range 3 *",
     "The range holds 1 key. 2 pages read, none written."},
    {"insert 7 9\nnext 7", "next 7", "The key after 7 is 9. 1 page read, none written."},
    {"set buffer 2\nset duplicates bucket\ninsert 7 7\nfind 7", "find 7",
     "7 is there, with 2 records. No pages read, none written, 1 buffer hit."},
    {"bulk 1..3", "bulk (3 keys)", "The index is built from 3 keys. No pages read, 1 written."},
    {"tree [[1] 2 [3]]\ncompact", "compact", "The index is compacted. 3 pages read, 1 written."},
    {"repair [1 2]", "repair", "The tree needs no repair. No pages read, none written."},
    {"insert 7\nnext 7", "next 7", "No key follows 7. 1 page read, none written."},
};

START_TEST(worked_examples_are_told_exactly) {
    g_autoptr(timeline) steps = record_lesson(worked[_i].lesson);
    size_t number = timeline_length(steps);
    while (number > 0 && timeline_step(steps, number).event.type != worked[_i].type)
        number--;
    timeline_seek(steps, number);
    g_auto(narration) told = narrate(steps);
    ck_assert_str_eq(told.what, worked[_i].what);
    ck_assert_str_eq(told.why, worked[_i].why);
    g_autofree char *rules = rule_tags_line(&told.rules);
    ck_assert_pstr_eq(rules, worked[_i].rules);
}
END_TEST

START_TEST(operations_are_named_and_summed_up) {
    g_autoptr(timeline) steps = record_lesson(finished[_i].lesson);
    const operation op = timeline_operation(steps, timeline_operation_count(steps) - 1);
    g_autofree char *name = narrate_operation(&op);
    g_autofree char *outcome = narrate_outcome(steps, &op);
    ck_assert_str_eq(name, finished[_i].name);
    ck_assert_str_eq(outcome, finished[_i].outcome);
}
END_TEST

START_TEST(a_bisection_names_its_comparisons) {
    g_autoptr(timeline) steps = record_lesson("index cdl\ntree [[1] 2 [2] 4 [4] 6 [6]]\nfind 2");
    timeline_seek(steps, 1);
    g_auto(narration) told = narrate(steps);
    ck_assert_str_eq(told.what,
                     "A binary search in the head [2 4 6] finds 2 < 4, 2 = 2, so page 3 is next.");
}
END_TEST

START_TEST(a_note_is_its_paragraph) {
    g_autoptr(timeline) steps = record_lesson("insert 1\nsay Watch\t<b>this</b>.");
    g_auto(narration) told = narrate(steps);
    ck_assert_str_eq(told.what, "Watch <b>this</b>.");
    ck_assert_str_eq(told.why, "");
}
END_TEST

static bool is_sentence(const char *text) {
    g_autofree char *shown = printable(text);
    return g_str_equal(shown, text) && g_str_has_suffix(text, ".") && !strstr(text, "(null)") &&
           !strstr(text, "  ") && !strstr(text, " 1 keys") && !strstr(text, " 1 bytes");
}

/* The head of a CDL is neither a root nor a page. */
static bool misnames_the_head(const timeline *steps, const narration *told) {
    const picture *tree = timeline_picture(steps);
    if (timeline_setting(steps, timeline_position(steps)).rules.kind != TS_CDL)
        return false;
    g_autofree char *both = g_strconcat(told->badge, " ", told->what, " ", told->why, NULL);
    g_autofree char *text = g_ascii_strdown(both, -1);
    g_autofree char *as_page = g_strdup_printf("page %u [", picture_root(tree));
    const bool has_head = picture_get(tree, picture_root(tree)).level > 0;
    return strstr(text, "root") || (has_head && strstr(text, as_page));
}

static void assert_clean_sentences(timeline *steps) {
    for (size_t number = 0; number <= timeline_length(steps); number++) {
        timeline_seek(steps, number);
        g_auto(narration) told = narrate(steps);
        if (!told.badge || !is_sentence(told.what) || !is_sentence(told.why) ||
            misnames_the_head(steps, &told) || g_utf8_strlen(told.why, -1) > 300)
            ck_abort_msg("step %zu: %s Why: %s", number, told.what, told.why);
    }
}

START_TEST(every_step_has_two_clean_sentences) {
    g_autoptr(timeline) steps = record_workload((guint32)_i);
    assert_clean_sentences(steps);
    g_autoptr(timeline) repairs = record_repairs((guint32)_i);
    assert_clean_sentences(repairs);
}
END_TEST

START_TEST(awkward_keys_are_shortened_and_made_safe) {
    g_autoptr(timeline) steps =
        record_lesson("index prefix\ninsert %s%n 東京 東北 a\x1b[2J 東海\nset sibling "
                      "right\ndelete 東京 東北 東海\ninsert éééééééééééééééééééééééééééééz");
    assert_clean_sentences(steps);
    g_auto(narration) told = narrate(steps);
    ck_assert(g_str_has_prefix(told.what, "éééééééééééééé…ééééééééz goes into page "));
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("narration");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, worked_examples_are_told_exactly, 0, G_N_ELEMENTS(worked));
    tcase_add_loop_test(tests, operations_are_named_and_summed_up, 0, G_N_ELEMENTS(finished));
    tcase_add_test(tests, awkward_keys_are_shortened_and_made_safe);
    tcase_add_test(tests, a_bisection_names_its_comparisons);
    tcase_add_test(tests, a_note_is_its_paragraph);
    tcase_add_loop_test(tests, every_step_has_two_clean_sentences, 0, SEED_COUNT(80));
    Suite *suite = suite_create("narration");
    suite_add_tcase(suite, tests);
    return suite;
}
