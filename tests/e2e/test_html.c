#include <stdio.h>

#include "support/browser.h"
#include "support/program.h"
#include "support/suite.h"

#define TEXT_OF(selector) "document.querySelector('" selector "').textContent"
#define KEYS_DRAWN "[...document.querySelectorAll('.tree text')]"
#define CLICK(selector) "document.querySelector('" selector "').click()"

/* Steps 1 to 6 put in three keys, and 7 to 11 the fourth: step 10 is the split. */
static const char SPLIT[] = "-e 'index bplus' -e 'insert 10 20 30 40' -e 'find 20'";

static void run_script(const char *expression) {
    g_free(browser_value(expression));
}

static void export_page(const char *arguments) {
    g_autofree char *line = g_strdup_printf("treestep export -o page.html %s", arguments);
    g_auto(program_result) result = program_run(line);
    ck_assert_msg(result.status == 0, "%s", result.err);
}

static void emulate(int width, int height, const char *scheme, const char *motion) {
    g_autofree char *screen =
        g_strdup_printf("{\"width\":%d,\"height\":%d,\"deviceScaleFactor\":1,\"mobile\":%s}", width,
                        height, width < height ? "true" : "false");
    g_autofree char *media =
        g_strdup_printf("{\"features\":[{\"name\":\"prefers-color-scheme\",\"value\":\"%s\"},"
                        "{\"name\":\"prefers-reduced-motion\",\"value\":\"%s\"}]}",
                        scheme, motion);
    browser_command("Emulation.setDeviceMetricsOverride", screen);
    browser_command("Emulation.setEmulatedMedia", media);
}

static void use_still_desktop(void) {
    emulate(1280, 800, "light", "reduce");
}

/* The camera catches up with a change of layout in the frame after it. */
static void await_rest(void) {
    browser_await("document.getElementById('panes').ariaBusy", "false");
    for (int frame = 0; frame < 3; frame++)
        g_free(browser_value("new Promise(requestAnimationFrame)"));
}

static void open_page(const char *name) {
    browser_open(name);
    await_rest();
}

static void press_for(const char *key, const char *fragment) {
    browser_press(key);
    browser_await("location.hash", fragment);
}

START_TEST(keys_buttons_and_links_step) {
    export_page(SPLIT);
    open_page("page.html");
    press_for("ArrowRight", "#step-1");
    press_for("ArrowDown", "#step-2");
    press_for("ArrowDown", "#step-4");
    press_for("PageDown", "#step-5");
    press_for("ArrowUp", "#step-4");
    press_for("ArrowLeft", "#step-3");
    press_for("PageUp", "#step-2");
    press_for("Home", "#step-0");
    run_script(CLICK("#strip button:nth-child(4)"));
    browser_await("location.hash", "#step-7");
    run_script(CLICK("#next-operation"));
    browser_await("location.hash", "#step-11");
    browser_await(TEXT_OF("#strip [aria-current]"), "+40");
    browser_await(
        "[...document.querySelectorAll('#facts li')].map(i => i.ariaLevel + i.textContent)",
        "1p3 [30],2p1 [10 20] → p2,2p2 [30 40]");
    run_script("location.hash = '#10'");
    browser_await(TEXT_OF(".badge"), "Split");
    browser_await(TEXT_OF("[aria-live]") ".includes(" TEXT_OF(".what") ")", "true");
    ck_assert_int_eq(browser_incidents(), 0);

    open_page("page.html#step-9");
    browser_await(TEXT_OF("#count"), "step 9 of 14");
    open_page("page.html#999");
    browser_await(TEXT_OF("#count"), "step 14 of 14");
}
END_TEST

START_TEST(playing_stops_at_the_end) {
    export_page(SPLIT);
    open_page("page.html#12");
    browser_press(">");
    browser_press(">");
    browser_await("document.getElementById('speed').value", "4");
    press_for(" ", "#step-14");
    browser_await("document.getElementById('play').ariaLabel", "Play");
}
END_TEST

/* Sets the page's clock, and returns the height of the upper 30 once that moment is drawn. */
static double separator_y(int milliseconds) {
    g_autofree char *code =
        g_strdup_printf("(performance.now = () => %d, await new Promise(requestAnimationFrame),"
                        " await new Promise(requestAnimationFrame), Math.min(..." KEYS_DRAWN
                        ".filter(t => t.textContent == '30').map(t => t.getAttribute('y'))))",
                        milliseconds);
    g_autofree char *value = browser_value(code);
    return g_ascii_strtod(value, NULL);
}

START_TEST(a_key_flies_between_the_stored_frames) {
    export_page(SPLIT);
    emulate(1280, 800, "light", "no-preference");
    open_page("page.html#9");
    const double start = separator_y(0);
    browser_press("ArrowRight");
    browser_await("document.getElementById('panes').ariaBusy", "true");
    double latest = start;
    int rises = 0; /* in a row; seven of them span more than two stored frames */
    for (int milliseconds = 20; milliseconds <= 3000 && rises < 7; milliseconds += 20) {
        const double y = separator_y(milliseconds);
        rises = y < latest ? rises + 1 : 0;
        latest = y;
    }
    ck_assert_int_eq(rises, 7);
    ck_assert_double_lt(separator_y(9000), start - 40);
    await_rest();

    /* With reduced motion the step is over though the clock stands still. */
    use_still_desktop();
    press_for("ArrowLeft", "#step-9");
}
END_TEST

START_TEST(text_stays_text) {
    ck_assert(g_file_set_contents("text.lesson",
                                  "title </title></script><img src=x> {{script}} &amp;\n"
                                  "order 7\n"
                                  "insert \"</script>\" \"<!--\" \"100% & $x_1$\" \"\\\\N\" Łódź\n"
                                  "say <!--<script> 100% & $x_1$ \\N Łódź</script>\n",
                                  -1, NULL));
    export_page("text.lesson");
    open_page("page.html#999");
    browser_await(TEXT_OF("h1"), "</title></script><img src=x> {{script}} &amp;");
    browser_await(TEXT_OF(".what"), "<!--<script> 100% & $x_1$ \\N Łódź</script>");
    browser_await(KEYS_DRAWN ".map(t => t.textContent).filter(t => !t.startsWith('page'))",
                  "100% & $x_1$,<!--,</script>,\\N,Łódź");
    browser_await("[document.scripts.length, document.images.length]", "2,0");
    ck_assert_int_eq(browser_incidents(), 0);
}
END_TEST

/* The left end of a text's first letter in the caption, as the browser has set it. */
#define LEFT_OF(text)                                                                              \
    "(node => { const range = new Range(), at = node.data.indexOf('" text "');"                    \
    "range.setStart(node, at); range.setEnd(node, at + 1);"                                        \
    "return range.getBoundingClientRect().left; })(document.querySelector('.what').firstChild)"

START_TEST(a_caption_keeps_spaces_and_the_order_of_keys) {
    export_page("-e 'insert 1' -e 'say See [אב גד] and \"a   b\".'");
    open_page("page.html#999");
    browser_await("document.querySelector('.what').innerText.includes('a   b')", "true");
    browser_await(LEFT_OF("אב") " < " LEFT_OF("גד"), "true");
}
END_TEST

START_TEST(an_svg_keeps_a_run_of_spaces) {
    g_free(program_output("treestep export -e 'insert \"a    b\"' --no-caption -o spaces.svg"));
    browser_open("spaces.svg");
    browser_await(
        "[...document.querySelectorAll('text')].filter(t => t.textContent.includes('a  '))"
        ".map(t => t.textContent.length - t.getNumberOfChars())",
        "0");
}
END_TEST

START_TEST(a_phone_follows_the_action_in_a_wide_tree) {
    export_page("-e 'index bplus' -e 'bulk 101..130' -e 'find 130'");
    emulate(360, 640, "light", "reduce");
    open_page("page.html#999");
    browser_await("document.documentElement.scrollWidth", "360");
    browser_await(KEYS_DRAWN ".filter(t => t.textContent == '130')"
                             ".map(t => t.getBoundingClientRect())"
                             ".every(r => r.left > 0 && r.right < 360 && r.height > 12)",
                  "true");
    static const char all_in_view[] =
        KEYS_DRAWN ".map(t => t.getBoundingClientRect()).every(r => r.left > 0 && r.right < 360)";
    browser_await(all_in_view, "false");
    run_script(CLICK(".fit"));
    browser_await(all_in_view, "true");

    /* A finger drags the tree off the edge. */
    browser_command("Input.dispatchTouchEvent",
                    "{\"type\":\"touchStart\",\"touchPoints\":[{\"x\":100,\"y\":200}]}");
    browser_command("Input.dispatchTouchEvent",
                    "{\"type\":\"touchMove\",\"touchPoints\":[{\"x\":220,\"y\":200}]}");
    browser_command("Input.dispatchTouchEvent", "{\"type\":\"touchEnd\",\"touchPoints\":[]}");
    browser_await(all_in_view, "false");
}
END_TEST

START_TEST(the_reader_chooses_the_theme_unless_the_author_did) {
    static const char colours[] =
        "[getComputedStyle(document.body).color, getComputedStyle(" KEYS_DRAWN
        ".find(t => t.textContent == '10')).fill].join(' ')";
    export_page(SPLIT);
    open_page("page.html#999");
    browser_await(colours, "rgb(28, 35, 48) rgb(28, 35, 48)");
    emulate(1280, 800, "dark", "reduce");
    browser_await(colours, "rgb(237, 240, 245) rgb(237, 240, 245)");
    export_page("-e 'insert 10 20' --theme light");
    open_page("page.html#999");
    browser_await(colours, "rgb(28, 35, 48) rgb(28, 35, 48)");
}
END_TEST

static const struct {
    const char *arguments, *counts; /* of the trees and the buffers that are drawn */
} kinds[] = {
    {"--index btree", "1,0"},
    {"--index prefix", "1,0"},
    {"--index prefix-full", "1,0"},
    {"--index cdl --each op", "1,0"},
    {"-e 'set records heap' -e 'set buffer 3'", "1,1"},
    {"--index btree --versus 'index bplus'", "2,0"},
};

START_TEST(every_kind_is_drawn) {
    g_autofree char *arguments = g_strconcat(kinds[_i].arguments, " -e 'insert A..E'", NULL);
    export_page(arguments);
    open_page("page.html#999");
    browser_await(
        "['.tree', '.buffer'].map(s => document.querySelectorAll(s + ':has(text)').length)",
        kinds[_i].counts);
    browser_await(KEYS_DRAWN ".some(t => t.textContent == 'E')", "true");
    ck_assert_int_eq(browser_incidents(), 0);
}
END_TEST

/* ---- Questions ---- */

#define ASKING "!document.getElementById('quiz').hidden"
#define MARKS "[...document.querySelectorAll('#strip i')].filter(i => i.offsetWidth).length"

/* The question comes after step 6, and its operation ends with step 11. */
static const char ASKED[] =
    "-e 'index bplus' -e 'tree [[10 20] 70 [70 80]]' -e 'insert 30' -e 'find 70' "
    "-e 'ask insert 40' -e 'insert 50 60'";

static void open_question(const char *arguments, const char *name) {
    export_page(arguments);
    open_page(name);
    browser_press("ArrowRight");
    browser_await(ASKING, "true");
    await_rest();
}

/* Clicks whatever is on top at the middle of the first element that the script finds. */
static void click_at(const char *finder) {
    g_autofree char *code = g_strdup_printf(
        "(r => document.elementFromPoint(r.x + r.width / 2, r.y + r.height / 2).click())"
        "(%s.getBoundingClientRect())",
        finder);
    run_script(code);
}

static void press_enter(void) {
    browser_command("Input.dispatchKeyEvent",
                    "{\"type\":\"keyDown\",\"key\":\"Enter\",\"text\":\"\\r\","
                    "\"windowsVirtualKeyCode\":13}");
}

START_TEST(right_answers_score_and_then_the_operation_plays) {
    if (_i)
        emulate(360, 640, "light", "reduce");
    open_question(ASKED, "page.html#6");
    browser_await(MARKS, "0");
    browser_await(KEYS_DRAWN ".some(t => t.textContent.includes('40'))", "false");
    click_at(KEYS_DRAWN ".find(t => t.textContent == '20')");
    browser_await(TEXT_OF("#verdict"), "Right: page 2 [10 20 30].");
    click_at("document.querySelector('#choices :nth-child(2)')");
    browser_await(TEXT_OF("#choices"), "The new key, 40");
    click_at(KEYS_DRAWN ".find(t => t.textContent == '30')");
    browser_await(TEXT_OF("#score"), "3 of 3 right");
    run_script("document.getElementById('speed').add(new Option('', 1000, true, true))");
    click_at("document.getElementById('watch')");
    browser_await("location.hash + document.getElementById('play').ariaLabel", "#step-11Play");
    browser_await(MARKS " > 0", "true");
    ck_assert_int_eq(browser_incidents(), 0);
}
END_TEST

START_TEST(a_wrong_answer_by_keyboard_gets_the_reason) {
    open_question(ASKED, "page.html#6");
    browser_press("ArrowRight");
    browser_await("document.activeElement.ariaLabel", "page 2 [10 20 30]");
    press_enter();
    browser_press("ArrowLeft");
    browser_await("document.activeElement.textContent", "Merge");
    press_enter();
    browser_await(TEXT_OF("#verdict"), "Not quite. The answer is Split.");
    browser_await(TEXT_OF("#reason") ".includes('30')", "true");
    browser_await(TEXT_OF("#score"), "1 of 2 right");
    browser_await(TEXT_OF("#count") ".startsWith('step 6 ')", "true");
    press_enter();
    browser_await("location.hash", "#step-7");
}
END_TEST

START_TEST(playing_stops_to_ask_but_jumps_and_skips_pass) {
    export_page(ASKED);
    open_page("page.html#5");
    run_script("document.getElementById('speed').value = 4");
    browser_press(" ");
    browser_await(ASKING, "true");
    browser_press("ArrowDown");
    browser_await("location.hash", "#step-6");
    browser_press("End");
    browser_await(ASKING, "false");
    browser_await(MARKS " > 0", "true");
    press_for("Home", "#step-0");
    browser_await(MARKS, "0");
    run_script(CLICK("#strip button:nth-child(3)"));
    browser_await(ASKING, "true");
    press_for("Escape", "#step-7");
    browser_await("document.getElementById('score').hidden", "true");
    open_page("page.html#9");
    press_for("ArrowRight", "#step-10");
}
END_TEST

START_TEST(a_separator_is_typed_and_stays_text) {
    open_question("-e 'index prefix' -e 'order 4' -e 'insert \"<a\" \"<b>a\" \"<b>xy\"' "
                  "-e 'ask insert \"<c\"'",
                  "page.html#6");
    run_script(CLICK("#choices :nth-child(2)"));
    run_script(CLICK(".targets :nth-child(3)"));
    browser_await("document.activeElement.id", "typed");
    browser_press("Home");
    browser_command("Input.insertText", "{\"text\":\" <b>x \"}");
    press_enter();
    browser_await(TEXT_OF("#score"), "3 of 3 right");
    browser_await(TEXT_OF("#verdict") ".includes('<b>x')", "true");
    ck_assert_int_eq(browser_incidents(), 0);
}
END_TEST

START_TEST(a_repair_asks_about_its_own_tree) {
    open_question("-e 'order 4' -e 'insert 1' -e 'ask repair [[2 5 7] 9 [10] 14 []]'",
                  "page.html#2");
    browser_await(KEYS_DRAWN ".some(t => t.textContent == '14')", "true");
    ck_assert_int_eq(browser_incidents(), 0);
}
END_TEST

static int choice_middle(char axis) {
    g_autofree char *code =
        g_strdup_printf("(r => ({x: r.x + r.width / 2, y: r.y + r.height / 2}))"
                        "(document.querySelector('.targets button').getBoundingClientRect()).%c",
                        axis);
    g_autofree char *value = browser_value(code);
    return (int)g_ascii_strtod(value, NULL);
}

static void touch_choice(const char *type, int to_the_right) {
    g_autofree char *touch =
        g_strdup_printf("{\"type\":\"%s\",\"touchPoints\":[{\"x\":%d,\"y\":%d}]}", type,
                        choice_middle('x') + to_the_right, choice_middle('y'));
    browser_command("Input.dispatchTouchEvent", touch);
}

static void lift_finger(void) {
    browser_command("Input.dispatchTouchEvent", "{\"type\":\"touchEnd\",\"touchPoints\":[]}");
    run_script("new Promise(requestAnimationFrame)");
}

/* The browser drops a tap that follows a fling, or that a busy machine draws out into a long press.
 */
static void tap_until_answered(void) {
    for (int tries = 0; tries < 20; tries++) {
        touch_choice("touchStart", 0);
        lift_finger();
        g_usleep(300 * G_TIME_SPAN_MILLISECOND);
        g_autofree char *unanswered = browser_value("document.getElementById('score').hidden");
        if (g_strcmp0(unanswered, "true") != 0)
            return;
    }
}

START_TEST(a_drag_from_a_choice_pans_and_a_tap_answers) {
    emulate(360, 640, "light", "reduce");
    open_question(ASKED, "page.html#6");
    const int start = choice_middle('x');
    touch_choice("touchStart", 0);
    touch_choice("touchMove", 30);
    touch_choice("touchMove", 60);
    lift_finger();
    ck_assert_int_gt(choice_middle('x'), start);
    browser_await("document.getElementById('score').hidden", "true");
    tap_until_answered();
    browser_await(TEXT_OF("#score"), "1 of 1 right");
}
END_TEST

static const char *const asking_pages[] = {
    "-e 'bulk 1..9' -e 'ask find 9' --each op",
    "-e 'bulk 1..9' -e 'ask find 9' --each op --versus 'index btree'",
    "-e 'bulk 1..200' -e 'ask find 9' --each op",
    "-e 'tree [[1 2] 7 [7 8]]' -e 'insert 9' -e 'ask find 9' --steps 3..4",
};

START_TEST(every_sort_of_page_asks) {
    g_autofree char *arguments = g_strconcat("--index bplus ", asking_pages[_i], NULL);
    open_question(arguments, "page.html");
    run_script("[...document.querySelectorAll('.targets button')]"
               ".find(b => /[[ ]9[\\] ]/.test(b.ariaLabel)).focus({focusVisible: true})");
    click_at("document.activeElement");
    browser_await(TEXT_OF("#score"), "1 of 1 right");
    browser_await(TEXT_OF("#prompt"), "How many pages are read?");
    ck_assert_int_eq(browser_incidents(), 0);
}
END_TEST

START_TEST(a_page_is_small_and_always_the_same) {
    static const char lesson[] = "-e 'index bplus' -e 'insert 1..12' -e 'delete 1..3'";
    export_page(lesson);
    g_autofree char *first = scratch_read("page.html");
    export_page(lesson);
    g_autofree char *second = scratch_read("page.html");
    ck_assert(g_str_equal(first, second));
    ck_assert_uint_lt(strlen(first), 600000);
    ck_assert_ptr_nonnull(strstr(first, "default-src 'none'"));
}
END_TEST

START_TEST(a_second_tree_shows_only_in_its_scene) {
    g_free(program_output("treestep export -e 'given insert 1' -e 'index btree' -e 'versus order "
                          "3' -e 'given insert 1..3' -o scenes.html"));
    const char *panes = "document.querySelectorAll('.pane:not([hidden])').length";
    browser_open("scenes.html");
    browser_await(panes, "1");
    browser_press("ArrowRight");
    browser_await(panes, "2");
    browser_press("ArrowLeft");
    browser_await(panes, "1");
    ck_assert_int_eq(browser_incidents(), 0);
}
END_TEST

START_TEST(pages_rules_and_tables_are_shown_and_spoken) {
    export_page("-e 'index bplus' -e 'tree [[1 2] 3 [3 4]]' -e 'find 3' -e 'table Keys | Reads' "
                "-e 'row 100 | 2' -e 'say Count the pages read.'");
    open_page("page.html#1");
    browser_await(TEXT_OF(".pages"), "This find: 1 page read, 0 written");
    browser_await(TEXT_OF(".rules"), "rule: equal right");
    press_for("ArrowRight", "#step-2");
    browser_await(TEXT_OF("[aria-live]") ".endsWith('2 pages read, 0 written')", "true");
    press_for("End", "#step-4");
    browser_await(KEYS_DRAWN ".map(t => t.textContent).sort()", "100,2,Keys,Reads");
    browser_await(TEXT_OF(".table"), "Keys: 100; Reads: 2");
    browser_await(TEXT_OF("[aria-live]") ".includes('Keys: 100; Reads: 2')", "true");
    ck_assert_int_eq(browser_incidents(), 0);
}
END_TEST

#define IS_STACKED                                                                                 \
    "new Set([...document.querySelectorAll('.stage')].map(s => s.offsetTop)).size == 2"

START_TEST(wide_trees_are_stacked_and_their_parting_is_not_foretold) {
    export_page(
        "-e 'index bplus' -e 'order 8' -e 'versus index prefix' -e 'insert Brandt Califieri "
        "Crick Einstein Gold Katz Kim Mozart Singh Srinivasan Adams Lamport Gray'");
    emulate(1280, 1000, "light", "reduce");
    open_page("page.html");
    browser_await(IS_STACKED, "true");
    browser_await(TEXT_OF("#notice"), "The trees are the same at the start");
    browser_await("document.querySelectorAll('#strip :not(.veiled) > i').length", "0");
    browser_press("End");
    browser_await(TEXT_OF("#notice"), "The trees first differ after operation 8: insert Mozart");
    browser_await(IS_STACKED, "true");
    emulate(2600, 700, "light", "reduce");
    browser_await(IS_STACKED, "false");
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("html");
    TCase *file = tcase_create("file");
    tcase_add_checked_fixture(file, scratch_enter, scratch_leave);
    tcase_add_test(file, a_page_is_small_and_always_the_same);
    suite_add_tcase(suite, file);
    if (!browser_is_installed()) {
        puts("skipped: the web player's tests need chromium");
        return suite;
    }
    TCase *player = tcase_create("player");
    tcase_add_unchecked_fixture(player, browser_setup, browser_teardown);
    tcase_add_checked_fixture(player, use_still_desktop, NULL);
    tcase_add_test(player, keys_buttons_and_links_step);
    tcase_add_test(player, playing_stops_at_the_end);
    tcase_add_test(player, a_key_flies_between_the_stored_frames);
    tcase_add_test(player, text_stays_text);
    tcase_add_test(player, a_caption_keeps_spaces_and_the_order_of_keys);
    tcase_add_test(player, an_svg_keeps_a_run_of_spaces);
    tcase_add_test(player, a_phone_follows_the_action_in_a_wide_tree);
    tcase_add_test(player, the_reader_chooses_the_theme_unless_the_author_did);
    tcase_add_loop_test(player, every_kind_is_drawn, 0, G_N_ELEMENTS(kinds));
    tcase_add_loop_test(player, right_answers_score_and_then_the_operation_plays, 0, 2);
    tcase_add_test(player, a_wrong_answer_by_keyboard_gets_the_reason);
    tcase_add_test(player, playing_stops_to_ask_but_jumps_and_skips_pass);
    tcase_add_test(player, a_separator_is_typed_and_stays_text);
    tcase_add_test(player, a_repair_asks_about_its_own_tree);
    tcase_add_test(player, a_drag_from_a_choice_pans_and_a_tap_answers);
    tcase_add_loop_test(player, every_sort_of_page_asks, 0, G_N_ELEMENTS(asking_pages));
    tcase_add_test(player, a_second_tree_shows_only_in_its_scene);
    tcase_add_test(player, pages_rules_and_tables_are_shown_and_spoken);
    tcase_add_test(player, wide_trees_are_stacked_and_their_parting_is_not_foretold);
    suite_add_tcase(suite, player);
    return suite;
}
