#include "hosts/web/web_input.h"

#include <glib.h>

bool input_kind_named(const char *name, input_kind *kind) {
    static const char *const names[] = {
        [INPUT_KEY] = "key",           [INPUT_TEXT] = "text",     [INPUT_PRESS] = "press",
        [INPUT_RELEASE] = "release",   [INPUT_MOTION] = "motion", [INPUT_WHEEL] = "wheel",
        [INPUT_LINK] = "link",         [INPUT_PINCH] = "pinch",   [INPUT_FOCUS] = "focus",
        [INPUT_ACTIVATE] = "activate", [INPUT_EDIT] = "edit",     [INPUT_CANCEL] = "cancel",
        [INPUT_SIDEWAYS] = "sideways",
    };
    for (*kind = 0; *kind < G_N_ELEMENTS(names); (*kind)++)
        if (g_strcmp0(name, names[*kind]) == 0)
            return true;
    return false;
}

key_code key_named_by_browser(const char *name) {
    static const struct {
        const char *name;
        key_code key;
    } named[] = {
        {"ArrowLeft", KEY_LEFT}, {"ArrowRight", KEY_RIGHT},
        {"ArrowUp", KEY_UP},     {"ArrowDown", KEY_DOWN},
        {"PageUp", KEY_PAGE_UP}, {"PageDown", KEY_PAGE_DOWN},
        {"Home", KEY_HOME},      {"End", KEY_END},
        {"Enter", KEY_ENTER},    {"Escape", KEY_ESCAPE},
        {"Tab", KEY_TAB},        {"Backspace", KEY_BACKSPACE},
        {"Delete", KEY_DELETE},  {"F1", KEY_F1},
        {"F11", KEY_F11},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(named); i++)
        if (g_str_equal(name, named[i].name))
            return named[i].key;
    return (key_code)g_utf8_get_char(name);
}
