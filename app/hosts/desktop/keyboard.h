/* What a key means, on any layout. */
#ifndef APP_KEYBOARD_H
#define APP_KEYBOARD_H

#include <SDL.h>

#include "ui/input.h"

/* What each key gives without Shift, as SDL_GetKeyFromScancode() tells it. */
typedef SDL_Keycode key_layout(SDL_Scancode place);

/* Whether a key with these modifiers is a shortcut, and so types nothing. */
bool is_shortcut(Uint16 modifiers);

/* `typed` is the text that came with the key, or "". */
input key_input(SDL_Keysym pressed, const char *typed, key_layout *layout);

#endif
