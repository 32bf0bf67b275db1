/* Throws seeded random input at the screen. TREESTEP_SEEDS asks for more runs than the usual few.
 */
#include <math.h>

#include "screen/bindings.h"
#include "support/desk.h"
#include "support/suite.h"

enum { USUAL_SEEDS = 8, MOVES = 250 };

static const char *const lessons[] = {"tour-btree", "tour-bplus", "tour-prefix", NULL};

static const char *const texts[] = {
    "insert 1..12",
    "delete 3 4 5 6",
    "ask insert 7",
    "ask delete 2",
    "ask find 4",
    "range * *",
    "next 2",
    "random 30",
    "bulk 1..40",
    "compact",
    "index bplus",
    "index cdl",
    "index prefix-full",
    "book clrs",
    "order 3",
    "set buffer 3",
    "set records heap",
    "set duplicates bucket",
    "set overflow two-three",
    "set page-size 32",
    "tree [[1] 2 [3]]",
    "expect [9]",
    "say <b>&",
    "title Łódź",
    "insert 木 \"a b\" \033c",
    "snapshot s",
    "load nothing",
    "[[1 2] 3",
    "a\nb",
    "5",
    "1",
    "",
    " ",
    "?",
    "+",
    "-",
    "0",
    "<",
    ">",
    "a.svg",
    "../b/c",
};

typedef struct {
    desk *at;
    GRand *random;
    point size;
} monkey;

static int below(const monkey *self, size_t count) {
    return g_rand_int_range(self->random, 0, (int)count);
}

static void send(const monkey *self, input event) {
    desk_input(self->at, event);
}

static void press(const monkey *self, key_code key) {
    send(self, (input){.kind = INPUT_KEY, .key = key});
}

/* Mostly on a control, else anywhere in the window or just outside it. */
static point some_point(const monkey *self) {
    const GArray *controls = screen_controls(self->at->screen);
    if (controls->len > 0 && below(self, 4) > 0)
        return box_centre(g_array_index(controls, control, below(self, controls->len)).area);
    return (point){g_rand_double_range(self->random, -20, self->size.x + 20),
                   g_rand_double_range(self->random, -20, self->size.y + 20)};
}

static void press_any_key(monkey *self) {
    send(self, (input){.kind = INPUT_KEY,
                       .key = (key_code)(KEY_LEFT + below(self, KEY_F11 - KEY_LEFT + 1)),
                       .ctrl = below(self, 8) == 0,
                       .shift = below(self, 8) == 0});
}

static void press_bound_key(monkey *self) {
    size_t count = 0;
    while (bindings[count].key)
        count++;
    const binding *chosen = &bindings[below(self, count)];
    send(self, (input){.kind = INPUT_KEY,
                       .key = chosen->key,
                       .ctrl = chosen->with == HELD_CTRL || chosen->with == HELD_BOTH,
                       .shift = chosen->with == HELD_SHIFT || chosen->with == HELD_BOTH});
}

static void type_text(monkey *self) {
    send(self, (input){.kind = INPUT_TEXT, .text = texts[below(self, G_N_ELEMENTS(texts))]});
}

static void type_command(monkey *self) {
    press(self, KEY_ESCAPE);
    press(self, KEY_ENTER);
    send(self, (input){.kind = INPUT_KEY, .key = 'a', .ctrl = true});
    type_text(self);
    press(self, KEY_ENTER);
    press(self, KEY_ESCAPE);
}

static void click(monkey *self) {
    const point at = some_point(self);
    send(self, (input){.kind = INPUT_PRESS, .at = at});
    send(self, (input){.kind = INPUT_RELEASE, .at = at});
}

/* The button stays down, so other moves fall into the drag. */
static void start_drag(monkey *self) {
    send(self, (input){.kind = INPUT_PRESS, .at = some_point(self)});
    send(self, (input){.kind = INPUT_MOTION, .at = some_point(self)});
}

static void use_mouse(monkey *self) {
    static const input_kind kinds[] = {INPUT_MOTION, INPUT_RELEASE, INPUT_WHEEL, INPUT_SIDEWAYS};
    send(self, (input){.kind = kinds[below(self, G_N_ELEMENTS(kinds))],
                       .at = some_point(self),
                       .amount = g_rand_double_range(self->random, -12, 12)});
}

static void touch(monkey *self) {
    static const input_kind kinds[] = {INPUT_PRESS, INPUT_MOTION, INPUT_PINCH, INPUT_RELEASE};
    input event = {
        .at = some_point(self), .amount = g_rand_double_range(self->random, 0.5, 2), .touch = true};
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        event.kind = kinds[i];
        event.at = event.kind == INPUT_MOTION && below(self, 3) == 0 ? some_point(self) : event.at;
        if (below(self, 8) < (event.kind == INPUT_PINCH ? 1 : 7))
            send(self, event);
    }
}

static void use_element(monkey *self) {
    send(self, (input){.kind = (input_kind)(INPUT_FOCUS + below(self, 3)),
                       .control = below(self, screen_controls(self->at->screen)->len + 2) - 1,
                       .text = texts[below(self, G_N_ELEMENTS(texts))]});
}

/* A smaller window is drawn to scale, so the screen never has less room than this. */
static void resize(monkey *self) {
    self->size =
        (point){LEAST_SCREEN_WIDTH + below(self, 600), LEAST_SCREEN_HEIGHT + below(self, 600)};
    if (below(self, 2))
        self->size = (point){860 + below(self, 1700), 520 + below(self, 1000)};
    desk_resize(self->at, self->size.x, self->size.y);
}

static void let_time_pass(monkey *self) {
    desk_wait(self->at, g_rand_double_range(self->random, 0, 2));
}

static void (*const moves[])(monkey *) = {
    press_any_key, press_bound_key, press_bound_key, type_text,   type_command, click,
    click,         click,           start_drag,      use_mouse,   use_mouse,    resize,
    let_time_pass, touch,           touch,           use_element,
};

static void assert_sound(const monkey *self) {
    const player *shown = activity_player(self->at->screen->doing);
    const GArray *controls = screen_controls(self->at->screen);
    ck_assert_uint_le(player_position(shown), player_length(shown));
    ck_assert_uint_gt(self->at->drawn->shapes->len, 0);
    for (guint i = 0; i < controls->len; i++) {
        const point middle = box_centre(g_array_index(controls, control, i).area);
        ck_assert(isfinite(middle.x) && isfinite(middle.y));
    }
}

START_TEST(no_input_breaks_the_screen) {
    g_autoptr(memory_host) services = memory_host_new();
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    g_autoptr(desk) at = desk_start_on(services, lessons[(size_t)_i % G_N_ELEMENTS(lessons)]);
    monkey self = {at, random, {1440, 820}};
    for (int i = 0; i < MOVES; i++) {
        moves[below(&self, G_N_ELEMENTS(moves))](&self);
        assert_sound(&self);
    }
}
END_TEST

Suite *test_suite(void) {
    const char *asked = g_getenv("TREESTEP_SEEDS");
    TCase *tests = tcase_create("random input");
    tcase_add_loop_test(tests, no_input_breaks_the_screen, 0,
                        asked ? (int)g_ascii_strtoll(asked, NULL, 10) : USUAL_SEEDS);
    Suite *suite = suite_create("screen under random input");
    suite_add_tcase(suite, tests);
    return suite;
}
