/* Links, written, read and damaged. */
#include "link/folding.h"
#include "link/packing.h"
#include "support/lesson_text.h"
#include "support/memory_host.h"
#include "support/suite.h"

static void assert_refused(const char *fragment, const char *words) {
    g_autoptr(GError) error = NULL;
    g_autoptr(lesson_link) read = link_read(fragment, &error);
    ck_assert_msg(!read, "%.80s opens", fragment);
    ck_assert_msg(strstr(error->message, words), "%s", error->message);
}

static const struct {
    const char *fragment, *words;
} DAMAGED[] = {
    {"lesson=say 100% sure", "\"% s\" in it is no escape"},
    {"lesson=say 100%&step=1", "no escape"},
    {"lesson=a%", "missing"},
    {"lesson=a%E6%9D", "missing"},
    {"lesson=%C5sa", "%C5 in it is not UTF-8"},
    {"lesson=%ED%A0%80", "not UTF-8"},
    {"lesson=a%00b", "NUL"},
    {"name=splitting", "Did you mean \"03-splitting\"?"},
    {"name=/etc/passwd", "no built-in lesson"},
    {"name=%1B[2J", "\"␛[2J\""},
    {"name=03-splitting&step=-1", "whole number or \"end\", not \"-1\""},
    {"name=03-splitting&step=", "whole number"},
    {"name=03-splitting&lesson=", "both"},
    {"step=3", "holds no lesson"},
    {"lesson=&versus=insert 1", "\"versus\" takes"},
    {"lesson=&file=keys.t", "missing"},
    {"lesson=&file=../keys.txt:1", "such as \"keys.txt\""},
    {"lesson=&file=.profile:1", "such as \"_profile.txt\""},
    {"lesson=&file=run.bat:1", "plain name"},
    {"packed=", "missing"},
    {"packed=a!b", "changed"},
};

START_TEST(a_damaged_link_says_what_is_wrong) {
    assert_refused(DAMAGED[_i].fragment, DAMAGED[_i].words);
}
END_TEST

static char *random_text(GRand *random, int most) {
    static const char *const pieces[] = {"&step=1", "%41", "&amp;", "東京", "😀", "é", "insert "};
    GString *text = g_string_new(NULL);
    for (int left = g_rand_int_range(random, 0, most); left > 0; left--) {
        if (g_rand_boolean(random))
            g_string_append(text, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
        else
            g_string_append_c(text, (char)g_rand_int_range(random, 1, 128));
    }
    return g_string_free(text, false);
}

static lesson_link *random_link(GRand *random, int most) {
    static const char *const comparisons[] = {NULL, "", "index bplus\nset extra left"};
    lesson_link *made = link_new();
    made->text = random_text(random, most);
    made->versus = g_strdup(comparisons[g_rand_int_range(random, 0, 3)]);
    made->step = g_rand_boolean(random) ? LINK_LAST_STEP : (size_t)g_rand_int_range(random, 0, 3);
    for (int left = g_rand_int_range(random, 0, 3); left > 0; left--) {
        g_autofree char *path = random_text(random, 60);
        g_autofree char *name = link_plain_name(path);
        g_autofree char *text = random_text(random, most);
        ck_assert(file_system_write(memory_files_system(made->files), name, text, NULL));
    }
    return made;
}

static void assert_same(const lesson_link *read, const lesson_link *made) {
    ck_assert(g_str_equal(read->text, made->text));
    ck_assert_pstr_eq(read->versus, made->versus);
    g_auto(GStrv) paths = memory_files_paths(made->files);
    g_auto(GStrv) found = memory_files_paths(read->files);
    ck_assert(g_strv_equal((const char *const *)paths, (const char *const *)found));
    for (char **path = paths; *path; path++)
        ck_assert(g_bytes_equal(memory_files_get(read->files, *path),
                                memory_files_get(made->files, *path)));
}

START_TEST(any_link_comes_back_as_it_was_and_suits_a_chat) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int packed = 0;
    for (int i = 0; i < 600; i++) {
        g_autoptr(lesson_link) made = random_link(random, i % 2 ? 20 : 900);
        g_autofree char *work = link_write(made);
        g_autofree char *fragment = link_at_step(work, made->step);
        g_autoptr(lesson_link) read = link_read(fragment, NULL);
        ck_assert_msg(read, "%.300s", fragment);
        assert_same(read, made);
        ck_assert_uint_eq(read->step, made->step);
        ck_assert(g_regex_match_simple("^[-.,:%&=A-Za-z0-9]*[=A-Za-z0-9]$", fragment, 0, 0));
        packed += g_str_has_prefix(fragment, "packed=");
    }
    ck_assert(packed > 200 && packed <= 300);
}
END_TEST

/* Base64 has spare bits, so a change may leave the link as it was. */
START_TEST(a_packed_link_never_opens_as_another) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_autoptr(lesson_link) made = random_link(random, 2000);
    g_autofree char *whole = link_write(made);
    ck_assert(g_str_has_prefix(whole, "packed="));
    for (size_t i = strlen("packed="); whole[i]; i++) {
        g_autofree char *cut = g_strndup(whole, i);
        assert_refused(cut, "missing");
        g_autofree char *altered = g_strdup(whole);
        altered[i] = altered[i] == 'A' ? 'B' : 'A';
        g_autoptr(lesson_link) read = link_read(altered, NULL);
        if (read)
            assert_same(read, made);
    }
}
END_TEST

START_TEST(a_packed_link_has_a_limit) {
    g_autofree char *spaces = g_strnfill(LINK_MOST_BYTES, ' ');
    g_autoptr(GString) bytes = g_string_append(g_string_new("lesson="), spaces);
    g_autofree char *word = pack_bytes(bytes);
    g_autofree char *fragment = g_strconcat("packed=", word, NULL);
    assert_refused(fragment, "limit of 16 MiB");
}
END_TEST

START_TEST(files_of_one_name_are_kept_apart) {
    g_autoptr(memory_host) disk = memory_host_new();
    memory_host_put(disk, "/a/Keys.txt", "1");
    memory_host_put(disk, "/b/keys.txt", "\xE9");
    memory_host_put(disk, "/b/my own.book", "order 5");
    g_autoptr(lesson_source) source = lesson_source_new(
        disk->base.files, "t",
        "given load a/Keys.txt # first\nload /b/keys.txt\nload b/../a/Keys.txt\n");
    g_autoptr(player) played = player_new();
    ck_assert(player_open(played, source, NULL, "book \"/b/my own.book\"", NULL));
    ck_assert_int_eq(player_work(played, G_MAXINT64, NULL), WORK_DONE);
    g_autoptr(lesson_link) made = link_of(played, LINK_MOST_BYTES, NULL);
    ck_assert_str_eq(made->text, "given load Keys.txt # first\nload keys-2.txt\nload Keys.txt\n");
    ck_assert_str_eq(made->versus, "book \"my own.book\"");
    g_autoptr(lesson_source) moved = link_source(made, "t");
    g_clear_pointer(&made, link_free);
    g_autofree char *tree = source_outcome(moved, NULL);
    ck_assert_str_eq(tree, "[1 é]");

    g_autoptr(GError) error = NULL;
    memory_files_remove(disk->files, "/b/keys.txt");
    ck_assert_ptr_null(link_of(played, LINK_MOST_BYTES, &error));
    ck_assert_str_eq(error->message, "/b/keys.txt: No such file or directory");
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("link");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, a_damaged_link_says_what_is_wrong, 0, G_N_ELEMENTS(DAMAGED));
    tcase_add_test(tests, any_link_comes_back_as_it_was_and_suits_a_chat);
    tcase_add_test(tests, a_packed_link_never_opens_as_another);
    tcase_add_test(tests, a_packed_link_has_a_limit);
    tcase_add_test(tests, files_of_one_name_are_kept_apart);
    Suite *suite = suite_create("link");
    suite_add_tcase(suite, tests);
    return suite;
}
