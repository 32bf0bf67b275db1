/* What the user does, in the same terms on every host. */
#ifndef APP_INPUT_H
#define APP_INPUT_H

#include "draw/geometry.h"

/* A key that types a character is named by that character, in lower case. */
typedef enum {
    KEY_SPACE = ' ',
    KEY_LEFT = 0x110000,
    KEY_RIGHT,
    KEY_UP,
    KEY_DOWN,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_ENTER,
    KEY_ESCAPE,
    KEY_TAB,
    KEY_BACKSPACE,
    KEY_DELETE,
    KEY_F1,
    KEY_F11,
} key_code;

typedef enum {
    INPUT_KEY,          /* key, ctrl, shift */
    INPUT_TEXT,         /* text: what a key or an input method typed */
    INPUT_COMPOSE,      /* text: what an input method has so far; empty when it is done */
    INPUT_PRESS,        /* at */
    INPUT_RELEASE,      /* at */
    INPUT_MOTION,       /* at */
    INPUT_WHEEL,        /* at; amount: notches, away from the user */
    INPUT_SIDEWAYS,     /* at; amount: notches of a scroll to the right */
    INPUT_DROP,         /* text: a file's path */
    INPUT_FILE_CHANGED, /* the file that the host was asked to watch */
    INPUT_LINK,         /* text: what follows the "#" of a link */
    INPUT_PINCH,        /* at: between two fingers; amount: how many times further apart they are */
    INPUT_CANCEL,       /* a press or a pinch is over, and clicks nothing */

    /* For a host that has an element of its own for each control. `control` is its number in the
     * list that was last drawn. */
    INPUT_FOCUS,    /* it has been given the keyboard; -1: none has */
    INPUT_ACTIVATE, /* it has been pressed, by no mouse */
    INPUT_EDIT,     /* text: all that its field now holds */
} input_kind;

typedef struct {
    input_kind kind;
    key_code key;
    bool ctrl, shift;
    const char *text;
    point at;
    double amount;
    bool touch; /* a press, a motion or a release is by a finger */
    int control;
} input;

#endif
