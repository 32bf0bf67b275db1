/* The mouse and the keyboard among the controls. Views draw themselves anew for each frame, and
 * list their controls as they go; input then finds them in that list. Nothing here knows a B-tree.
 */
#ifndef APP_UI_H
#define APP_UI_H

#include "ui/field.h"

typedef struct ui ui;

ui *ui_new(void);
void ui_free(ui *self);

/* ---- The list ---- */

/* Empties it: for a new frame, or for something that covers all that was drawn so far. */
void ui_forget_controls(ui *self);

/* For a view that is going away: nothing points to it afterwards. */
void ui_forget_owner(ui *self, const view *owner);

/* Copies it, with its name. */
void ui_add(ui *self, const control *added);

/* Of control, as last drawn. Later ones lie on top. */
const GArray *ui_controls(const ui *self);

/* How far the surface with this number has been slid to the left. It is NAN at first, and is
 * forgotten when a frame does not ask for it. */
double *ui_pan(ui *self, guint number);

/* Slides the surface under the mouse. Returns false if there is none that slides. */
bool ui_slide_at_mouse(ui *self, double distance);

/* ---- The mouse ---- */

/* A mouse runs a button as it presses it. A finger does so as it is lifted, since it may have come
 * to scroll; and it need only come near a small one. */
void ui_press(ui *self, point at, bool touch);
void ui_release(ui *self, point at);
void ui_move(ui *self, point at);
void ui_point(ui *self, point at); /* the same, but it drags nothing */

/* Forgets what the mouse holds, which may be gone. */
void ui_let_go(ui *self);

bool ui_was_touched(const ui *self); /* by the last press */
point ui_mouse(const ui *self);
const control *ui_pointed_at(const ui *self); /* may be NULL */

/* NULL unless the button is down. Over nothing, it is a control with no action. */
const control *ui_held(const ui *self);
bool ui_is_dragging(const ui *self);

/* In a drag, how far the mouse has come since the held control last ran. */
point ui_dragged_by(const ui *self);

/* The scroller under the mouse, or NULL. */
scroller *ui_scroller_at_mouse(const ui *self);

/* ---- The keyboard. It is with a field, or with a focused button, or with neither. ---- */

field *ui_typing(const ui *self);
void ui_type_in(ui *self, field *text); /* NULL: in none */

/* Where that field's caret was drawn, or NULL. */
const box *ui_typing_area(const ui *self);
void ui_place_caret(ui *self, box caret);

/* What an input method has so far. It shows at the caret, and is no part of the field's text. */
void ui_compose(ui *self, const char *text);
const char *ui_composed(const ui *self);

bool ui_has_focus(const ui *self, const control *which);
bool ui_has_any_focus(const ui *self);
void ui_drop_focus(ui *self);

/* The number of the button or the field that has the keyboard, or -1. */
int ui_focused(const ui *self);

/* For INPUT_FOCUS, INPUT_ACTIVATE and INPUT_EDIT. */
void ui_take_from_element(ui *self, const input *event);

/* Gives it to a button that is in the list, or is about to be. */
void ui_give_focus(ui *self, const control *to);

/* Gives the focus to the control of the same kind that has this argument. */
void ui_refocus(ui *self, gint64 argument);

/* Tab and the arrows move the focus, and Enter and Space press. With `down_enters`, Down starts as
 * Tab does. Returns whether the key was one for the field or for the focus. */
bool ui_takes_key(ui *self, const input *event, bool down_enters);

#endif
