#include "hosts/desktop/keyboard.h"

#include <glib.h>
#include <string.h>

static const char SHORTCUT_SIGNS[] = "+-=,";

/* Windows tells AltGr as Ctrl and Alt. */
bool is_shortcut(Uint16 modifiers) {
    return (modifiers & KMOD_GUI) || ((modifiers & KMOD_CTRL) && !(modifiers & KMOD_ALT));
}

/* A key of the keypad moves where it types no digit. Shift undoes NumLock. */
static key_code named_key(SDL_Keysym pressed, const char *typed) {
    static const struct {
        SDL_Keycode symbol, on_keypad;
        key_code key;
    } named[] = {
        {SDLK_LEFT, SDLK_KP_4, KEY_LEFT},
        {SDLK_RIGHT, SDLK_KP_6, KEY_RIGHT},
        {SDLK_UP, SDLK_KP_8, KEY_UP},
        {SDLK_DOWN, SDLK_KP_2, KEY_DOWN},
        {SDLK_PAGEUP, SDLK_KP_9, KEY_PAGE_UP},
        {SDLK_PAGEDOWN, SDLK_KP_3, KEY_PAGE_DOWN},
        {SDLK_HOME, SDLK_KP_7, KEY_HOME},
        {SDLK_END, SDLK_KP_1, KEY_END},
        {SDLK_RETURN, 0, KEY_ENTER},
        {SDLK_KP_ENTER, 0, KEY_ENTER},
        {SDLK_ESCAPE, 0, KEY_ESCAPE},
        {SDLK_TAB, 0, KEY_TAB},
        {SDLK_DELETE, SDLK_KP_PERIOD, KEY_DELETE},
        {SDLK_BACKSPACE, 0, KEY_BACKSPACE},
        {SDLK_F1, 0, KEY_F1},
        {SDLK_F11, 0, KEY_F11},
        {SDLK_KP_PLUS, 0, '+'},
        {SDLK_KP_MINUS, 0, '-'},
    };
    const bool moves = !typed[0] && (!(pressed.mod & KMOD_NUM) || (pressed.mod & KMOD_SHIFT));
    for (size_t i = 0; pressed.sym && i < G_N_ELEMENTS(named); i++)
        if (named[i].symbol == pressed.sym || (moves && named[i].on_keypad == pressed.sym))
            return named[i].key;
    return 0;
}

static bool has_key(key_layout *layout, SDL_Keycode symbol) {
    for (SDL_Scancode place = SDL_SCANCODE_A; place <= SDL_SCANCODE_SLASH; place++)
        if (layout(place) == symbol)
            return true;
    return false;
}

/* What a US keyboard has in this place, of the characters that shortcuts use. */
static SDL_Keycode us_character(SDL_Scancode place) {
    if (place >= SDL_SCANCODE_A && place <= SDL_SCANCODE_Z)
        return 'a' + (SDL_Keycode)(place - SDL_SCANCODE_A);
    return place == SDL_SCANCODE_COMMA ? ',' : 0;
}

/* SDL names the keys of the top row by their digits, whatever they type, and on Wayland it sends no
 * text with Ctrl. A layout that has its minus or plus nowhere else has it on one of these. */
static SDL_Keycode sign_among_digits(SDL_Scancode place, key_layout *layout) {
    if (place == SDL_SCANCODE_6) /* French */
        return has_key(layout, '-') ? 0 : '-';
    const bool may_be_plus = place == SDL_SCANCODE_1 || /* Czech, Slovak, Swiss */
                             place == SDL_SCANCODE_3 || /* Hungarian */
                             place == SDL_SCANCODE_4;   /* Turkish */
    return may_be_plus && !has_key(layout, '+') && layout(SDL_SCANCODE_EQUALS) != '=' ? '+' : 0;
}

static SDL_Keycode shortcut_sign(SDL_Keysym pressed, const char *typed, key_layout *layout) {
    if (typed[0])
        return strchr(SHORTCUT_SIGNS, typed[0]) ? typed[0] : 0;
    return pressed.sym == '+' ? '+' : sign_among_digits(pressed.scancode, layout);
}

input key_input(SDL_Keysym pressed, const char *typed, key_layout *layout) {
    input result = {.kind = INPUT_KEY,
                    .key = named_key(pressed, typed),
                    .ctrl = is_shortcut(pressed.mod),
                    .shift = pressed.mod & KMOD_SHIFT};
    if (result.key) {
        result.ctrl |= (pressed.mod & KMOD_CTRL) != 0; /* it types nothing, even with AltGr */
        return result;
    }
    result.key = (key_code)(pressed.sym & SDLK_SCANCODE_MASK ? 0 : pressed.sym);
    if (!result.ctrl)
        return result;
    const SDL_Keycode sign = shortcut_sign(pressed, typed, layout);
    const SDL_Keycode by_place = us_character(pressed.scancode);
    if (sign) {
        result.key = (key_code)sign;
        result.shift = false; /* it may have been needed to reach the sign */
    } else if (by_place && !has_key(layout, by_place)) {
        result.key = (key_code)by_place;
    }
    return result;
}
