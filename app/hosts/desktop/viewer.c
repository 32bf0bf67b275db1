/* The event loop: SDL's events become the screen's input, and its scenes go to the display. */
#include "hosts/desktop/viewer.h"

#include <math.h>

#include "disk/disk.h"
#include "hosts/desktop/desktop_host.h"
#include "hosts/desktop/keyboard.h"
#include "screen/screen.h"

enum { HEAD_START_MICROSECONDS = 200000 };

static const double FRAME_SECONDS = 1.0 / 60;

static double seconds_now(void) {
    return (double)g_get_monotonic_time() / G_USEC_PER_SEC;
}

/* The text of a key waits just behind it. */
static input key_with_its_text(SDL_Keysym pressed) {
    SDL_Event next;
    const bool types = SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) == 1 &&
                       next.type == SDL_TEXTINPUT;
    return key_input(pressed, types ? next.text.text : "", SDL_GetKeyFromScancode);
}

static point mouse_at(const display *window, int x, int y) {
    return (point){x * window->mouse_scale, y * window->mouse_scale};
}

/* A touchpad seldom moves quite straight, so only the greater direction counts. */
static input wheel_input(const SDL_MouseWheelEvent *wheel, const display *window) {
    int x = 0;
    int y = 0;
    SDL_GetMouseState(&x, &y);
    const bool sideways = fabsf(wheel->preciseX) > fabsf(wheel->preciseY);
    return (input){.kind = sideways ? INPUT_SIDEWAYS : INPUT_WHEEL,
                   .at = mouse_at(window, x, y),
                   .amount = sideways ? wheel->preciseX : wheel->preciseY};
}

/* Returns false for an event that is no input. */
static bool translate(const SDL_Event *event, display *window, input *result) {
    switch (event->type) {
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        window->modifiers = event->key.keysym.mod;
        *result = key_with_its_text(event->key.keysym);
        return event->type == SDL_KEYDOWN;
    case SDL_TEXTINPUT:
        *result = (input){.kind = INPUT_TEXT, .text = event->text.text};
        return !is_shortcut(window->modifiers);
    case SDL_TEXTEDITING:
        *result = (input){.kind = INPUT_COMPOSE, .text = event->edit.text};
        return true;
#if SDL_VERSION_ATLEAST(2, 0, 22)
    case SDL_TEXTEDITING_EXT:
        *result = (input){.kind = INPUT_COMPOSE, .text = event->editExt.text};
        return true;
#endif
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        *result = (input){.kind = event->type == SDL_MOUSEBUTTONUP ? INPUT_RELEASE : INPUT_PRESS,
                          .at = mouse_at(window, event->button.x, event->button.y)};
        return event->button.button == SDL_BUTTON_LEFT;
    case SDL_MOUSEMOTION:
        *result =
            (input){.kind = INPUT_MOTION, .at = mouse_at(window, event->motion.x, event->motion.y)};
        return true;
    case SDL_MOUSEWHEEL: *result = wheel_input(&event->wheel, window); return true;
    case SDL_WINDOWEVENT:
        *result = (input){.kind = INPUT_MOTION, .at = {-1, -1}};
        return event->window.event == SDL_WINDOWEVENT_LEAVE && SDL_GetMouseState(NULL, NULL) == 0;
    case SDL_DROPFILE: *result = (input){.kind = INPUT_DROP, .text = event->drop.file}; return true;
    case SDL_USEREVENT: *result = (input){.kind = INPUT_FILE_CHANGED}; return true;
    default: return false;
    }
}

static void refresh(display *window, screen *shown, bool exposed) {
    display_show(window, screen_draw(shown), exposed);
    g_autofree char *title = screen_title(shown);
    if (!g_str_equal(title, SDL_GetWindowTitle(window->window)))
        SDL_SetWindowTitle(window->window, title);
    display_fill_screen(window, screen_wants_full_screen(shown));
    SDL_Cursor *cursor = screen_points_at_control(shown) ? window->hand : window->arrow;
    if (cursor != SDL_GetCursor())
        SDL_SetCursor(cursor);
}

/* Sleeps until there is an event or `seconds` have passed. */
static bool wait_for_event(SDL_Event *event, double seconds) {
    if (isinf(seconds))
        return SDL_WaitEvent(event);
    return SDL_WaitEventTimeout(event, (int)ceil(fmax(0, seconds) * 1000));
}

/* Hands the screen all events that come by then. Returns false if the window was closed. */
static bool take_events(display *window, screen *shown, double due, bool *exposed) {
    SDL_Event event;
    for (bool got = wait_for_event(&event, due - seconds_now()); got; got = SDL_PollEvent(&event)) {
        input translated;
        if (event.type == SDL_QUIT)
            return false;
        *exposed |= event.type == SDL_WINDOWEVENT;
        if (translate(&event, window, &translated)) {
            screen_set_time(shown, seconds_now());
            screen_input(shown, &translated);
        }
        if (event.type == SDL_DROPFILE || event.type == SDL_DROPTEXT)
            SDL_free(event.drop.file);
#if SDL_VERSION_ATLEAST(2, 0, 22)
        if (event.type == SDL_TEXTEDITING_EXT)
            SDL_free(event.editExt.text);
#endif
    }
    return !screen_wants_to_quit(shown);
}

static void run_loop(display *window, screen *shown) {
    bool exposed = true;
    double due = 0;
    do {
        const double began = seconds_now();
        display_measure(window, shown);
        due = began + fmax(screen_advance(shown, began), FRAME_SECONDS);
        refresh(window, shown, exposed);
        exposed = false;
    } while (take_events(window, shown, due, &exposed));
}

viewer_result viewer_run(const lesson_source *source, const lesson_options *options,
                         const char *versus, GError **error) {
    g_auto(display) window = {0};
    if (!display_start(error))
        return VIEWER_NO_DISPLAY;
    g_autoptr(player) lesson_player = player_new();
    g_autoptr(lesson_source) nothing = lesson_source_new(disk_files(), UNTITLED, "");
    player_open(lesson_player, nothing, NULL, NULL, NULL); /* it stays if the lesson is cancelled */
    player_work(lesson_player, G_MAXINT64, NULL);
    const gint64 deadline = g_get_monotonic_time() + HEAD_START_MICROSECONDS;
    if (!player_view(lesson_player, source ? source : nothing, options, versus, error) ||
        player_work(lesson_player, deadline, error) == WORK_FAILED)
        return VIEWER_BAD_LESSON;

    host *services = desktop_host_new(&window);
    screen *shown = screen_new(lesson_player, services);
    g_autofree char *title = screen_title(shown);
    const bool opened = display_open(&window, title, error);
    if (opened)
        run_loop(&window, shown);
    screen_free(shown);
    desktop_host_free(services);
    return opened ? VIEWER_CLOSED : VIEWER_NO_DISPLAY;
}
