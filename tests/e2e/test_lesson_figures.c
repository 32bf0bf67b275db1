/* A table in the course that follows "# Measured by: lab …" has the numbers that the lab prints. */
#include <stdio.h>
#include <string.h>

#include "lesson/catalogue.h"
#include "lesson/text/bundled.h"
#include "support/program.h"
#include "support/suite.h"
#include "table/table.h"

#define MARK "# Measured by: "
#define WORD_LIST "/usr/share/dict/words"

enum { WORDS_IN_DEBIAN_12 = 104334 };

static bool has_the_word_list(void) {
    g_autofree char *text = NULL;
    size_t lines = 0;
    for (const char *at = g_file_get_contents(WORD_LIST, &text, NULL, NULL) ? text : ""; *at; at++)
        lines += *at == '\n';
    return lines == WORDS_IN_DEBIAN_12;
}

static bool has_number(const char *text, double wanted) {
    g_auto(GStrv) words = g_strsplit_set(text, " \n", -1);
    double value;
    for (char **word = words; *word; word++)
        if (table_cell_value(*word, &value) && value == wanted)
            return true;
    return false;
}

static void assert_row_in(const char *row, const char *printed, const char *name) {
    g_auto(GStrv) cells = table_cells(row);
    double value;
    for (char **cell = cells; *cell; cell++)
        ck_assert_msg(!table_cell_value(*cell, &value) || has_number(printed, value),
                      "%s: the lab does not print %s", name, *cell);
}

/* Returns how many rows were held against the lab. `outputs` remembers each run. */
static int check_lesson(const char *name, GHashTable *outputs) {
    g_autofree char *text = bundled_text(BUNDLED_LESSONS, name);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    const char *printed = NULL;
    int rows = 0;
    for (char **line = lines; *line; line++) {
        if (g_str_has_prefix(*line, MARK "lab prefix") && !has_the_word_list()) {
            printf("%s: skipped, since the word list is another\n", name);
        } else if (g_str_has_prefix(*line, MARK)) {
            g_autofree char *command = g_strconcat("treestep ", *line + strlen(MARK), NULL);
            if (!g_hash_table_contains(outputs, command))
                g_hash_table_insert(outputs, g_strdup(command), program_output(command));
            printed = g_hash_table_lookup(outputs, command);
        } else if (printed && g_str_has_prefix(*line, "row ")) {
            assert_row_in(*line + strlen("row "), printed, name);
            rows++;
        } else if (g_str_has_prefix(*line, "say ")) {
            printed = NULL;
        }
    }
    return rows;
}

START_TEST(the_lessons_quote_the_lab) {
    g_autoptr(GPtrArray) lessons = catalogue_lessons();
    g_autoptr(GHashTable) outputs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    int rows = 0;
    for (guint i = 0; i < lessons->len; i++)
        rows += check_lesson(((const catalogue_entry *)lessons->pdata[i])->name, outputs);
    ck_assert_int_ge(rows, 20);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("figures");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_set_timeout(tests, 600);
    tcase_add_test(tests, the_lessons_quote_the_lab);
    Suite *suite = suite_create("lesson figures");
    suite_add_tcase(suite, tests);
    return suite;
}
