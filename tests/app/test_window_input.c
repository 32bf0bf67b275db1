/* What the window makes of keys, scales, scrolls, compositions and other windows. */
#include <SDL2/SDL_keyboard.h>
#include <sys/wait.h>

#include "support/desk.h"
#include "support/program.h"
#include "support/suite.h"

/* The host's files are no library, and SDL's folder is not on this program's path. */
#define APP_KEYBOARD_H
typedef SDL_Keycode key_layout(SDL_Scancode place);
static bool is_shortcut(Uint16 modifiers);
static input key_input(SDL_Keysym pressed, const char *typed, key_layout *layout);
#include "hosts/desktop/keyboard.c" /* NOLINT(bugprone-suspicious-include) */
#include "hosts/desktop/presence.c" /* NOLINT(bugprone-suspicious-include) */
#include "hosts/desktop/scale.c"    /* NOLINT(bugprone-suspicious-include) */

/* In the order of SDL's scancodes: the places of A to Z, the digits, five keys with names, and the
 * signs. */
#define LAYOUT(letters, signs) letters "1234567890     " signs
#define US LAYOUT("abcdefghijklmnopqrstuvwxyz", "-=[]\\\\;'`,./")
#define DVORAK LAYOUT("axje.uidchtnmbrl'poygk,qf;", "[]/=\\\\s-`wvz")
#define FRENCH LAYOUT("qbcdefghijkl,noparstuvzxyw", ")=^$**mù²;:!")
#define SWISS LAYOUT("abcdefghijklmnopqrstuvwxzy", "'^ü¨$$öä§,.-")
#define CZECH LAYOUT("abcdefghijklmnopqrstuvwxzy", "=´ú)¨¨ů§;,.-")
#define HUNGARIAN LAYOUT("abcdefghijklmnopqrstuvwxzy", "üóőúűűéá0,.-")
#define RUSSIAN LAYOUT("фисвуапршолдьтщзйкыегмцчня", "-=хъ\\\\жэёбю.")
#define GREEK LAYOUT("αβψδεφγηιξκλμνοπ;ρστθωςχυζ", "-=[]\\\\´'`,./")
#define HEBREW LAYOUT("שנבגקכעיןחלךצמםפ/רדאוה'סטז", "-=][\\\\ף,;תץ.")

static const struct {
    const char *layout, *typed;
    SDL_Scancode place;
    Uint16 held;
    key_code key;
    bool shift;
} presses[] = {
    {RUSSIAN, "", SDL_SCANCODE_Z, KMOD_LCTRL, 'z', false},
    {RUSSIAN, "Я", SDL_SCANCODE_Z, KMOD_LCTRL | KMOD_LSHIFT, 'z', true},
    {RUSSIAN, "", SDL_SCANCODE_COMMA, KMOD_LCTRL, ',', false},
    {GREEK, ";", SDL_SCANCODE_Q, KMOD_LCTRL, 'q', false},
    {HEBREW, "", SDL_SCANCODE_Q, KMOD_LGUI, 'q', false},
    {DVORAK, "", SDL_SCANCODE_Q, KMOD_LCTRL, '\'', false},
    {FRENCH, "", SDL_SCANCODE_Q, KMOD_LCTRL, 'a', false},
    {FRENCH, "-", SDL_SCANCODE_6, KMOD_LCTRL, '-', false},
    {FRENCH, "", SDL_SCANCODE_6, KMOD_LCTRL, '-', false},
    {SWISS, "+", SDL_SCANCODE_1, KMOD_LCTRL | KMOD_LSHIFT, '+', false},
    {SWISS, "", SDL_SCANCODE_1, KMOD_LCTRL | KMOD_LSHIFT, '+', false},
    {CZECH, "", SDL_SCANCODE_1, KMOD_LCTRL, '+', false},
    {HUNGARIAN, "", SDL_SCANCODE_3, KMOD_LCTRL | KMOD_LSHIFT, '+', false},
    {US, "", SDL_SCANCODE_3, KMOD_LCTRL, '3', false},
    {US, "", SDL_SCANCODE_6, KMOD_LCTRL, '6', false},
    {US, "", SDL_SCANCODE_KP_6, 0, KEY_RIGHT, false},
    {US, "", SDL_SCANCODE_KP_1, KMOD_NUM | KMOD_LSHIFT, KEY_END, true},
    {US, "6", SDL_SCANCODE_KP_6, KMOD_NUM, 0, false},
    {US, "6", SDL_SCANCODE_KP_6, 0, 0, false}, /* a Mac has no NumLock */
};

static const char *layout_in_use;

static SDL_Keycode symbol_at(SDL_Scancode place) {
    if (place > SDL_SCANCODE_SLASH)
        return SDL_SCANCODE_TO_KEYCODE((int)place);
    return (SDL_Keycode)g_utf8_get_char(
        g_utf8_offset_to_pointer(layout_in_use, place - SDL_SCANCODE_A));
}

START_TEST(a_key_means_the_same_on_every_layout) {
    layout_in_use = presses[_i].layout;
    const SDL_Keysym pressed = {.scancode = presses[_i].place,
                                .sym = symbol_at(presses[_i].place),
                                .mod = presses[_i].held};
    const input meant = key_input(pressed, presses[_i].typed, symbol_at);
    ck_assert_int_eq(meant.key, presses[_i].key);
    ck_assert_int_eq(meant.shift, presses[_i].shift);
    ck_assert_int_eq(meant.ctrl, is_shortcut(pressed.mod));
}
END_TEST

START_TEST(the_users_choice_of_scale_comes_before_the_monitors) {
    const char *chosen = "Xcursor.size:\t24\nXft.dpi:\t144\n";
    ck_assert_double_eq(scale_from((scale_clues){"3", "2", chosen, 200}), 3);
    ck_assert_double_eq(scale_from((scale_clues){"big", "2", chosen, 96}), 2);
    ck_assert_double_eq(scale_from((scale_clues){NULL, NULL, chosen, 200}), 1.5);
    ck_assert_double_eq(scale_from((scale_clues){NULL, NULL, "Xft.dpi:\tnan", 200}), 2);
    ck_assert_double_eq(scale_from((scale_clues){0}), 1);
}
END_TEST

static bool another_process_sees(const char *name) {
    if (fork() == 0) {
        const presence other = presence_begin("state");
        _exit(presence_of(&other, name));
    }
    int status = 0;
    wait(&status);
    return WEXITSTATUS(status);
}

START_TEST(a_window_is_open_until_it_ends) {
    presence first = presence_begin("state");
    g_autofree char *name = g_strdup(first.name);
    ck_assert(another_process_sees(name));
    presence_end(&first);
    ck_assert(!another_process_sees(name));
}
END_TEST

START_TEST(a_composition_shows_at_the_caret_and_is_not_yet_text) {
    g_autoptr(desk) d = desk_new("keys text\n");
    desk_input(d, (input){.kind = INPUT_COMPOSE, .text = "nihao"});
    desk_assert_shows(d, "nihao");
    const box first = d->host->typing_at;
    ck_assert(box_contains(desk_control(d, "Command line"), box_centre(first)));
    desk_text(d, "kept");
    desk_assert_hides(d, "nihao");
    desk_input(d, (input){.kind = INPUT_COMPOSE, .text = "ma"});
    desk_assert_shows(d, "keptma");
    ck_assert_double_gt(d->host->typing_at.x, first.x);
    desk_input(d, (input){.kind = INPUT_COMPOSE, .text = ""});
    desk_assert_hides(d, "keptma");
    desk_assert_shows(d, "kept");
}
END_TEST

START_TEST(small_scrolls_add_up) {
    scroller list = {.height = 1000, .body.height = 100};
    for (int i = 0; i < 100; i++)
        scroll_by(&list, 0.2);
    ck_assert_double_eq(list.offset, 20);
}
END_TEST

START_TEST(a_sideways_scroll_moves_the_operations_and_the_tree) {
    g_autoptr(desk) d = desk_new("insert 101..160\n");
    const point strip = box_centre(desk_find_text(d, "+103")->area);
    for (int i = 0; i < 50; i++)
        desk_input(d, (input){.kind = INPUT_SIDEWAYS, .at = strip, .amount = 0.1});
    desk_assert_hides(d, "+105");
    desk_assert_shows(d, "+106");

    g_autoptr(desk) one = desk_new("tree [7771 7772]\n");
    desk_key(one, KEY_END);
    desk_settle(one);
    const point key = box_centre(desk_find_text(one, "7772")->area);
    desk_input(one, (input){.kind = INPUT_SIDEWAYS, .at = key, .amount = 1});
    desk_settle(one);
    ck_assert_double_lt(box_centre(desk_find_text(one, "7772")->area).x, key.x - 30);
}
END_TEST

Suite *test_suite(void) {
    TCase *tests = tcase_create("window input");
    tcase_add_checked_fixture(tests, scratch_enter, scratch_leave);
    tcase_add_loop_test(tests, a_key_means_the_same_on_every_layout, 0, G_N_ELEMENTS(presses));
    tcase_add_test(tests, the_users_choice_of_scale_comes_before_the_monitors);
    tcase_add_test(tests, a_composition_shows_at_the_caret_and_is_not_yet_text);
    tcase_add_test(tests, a_window_is_open_until_it_ends);
    tcase_add_test(tests, small_scrolls_add_up);
    tcase_add_test(tests, a_sideways_scroll_moves_the_operations_and_the_tree);
    Suite *suite = suite_create("window input");
    suite_add_tcase(suite, tests);
    return suite;
}
