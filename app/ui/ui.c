#include "ui/ui.h"

#include <math.h>

enum { DRAG_THRESHOLD = 4, TOUCH_THRESHOLD = 10, SCROLL_MARGIN = 60 };

static const point NOWHERE = {-1, -1};

typedef struct {
    guint number;
    bool used;
    double offset;
} pan;

struct ui {
    GArray *controls;
    GStringChunk *names; /* theirs */
    GPtrArray *pans;

    point mouse, pressed_at, dragged_from;
    control held; /* by the mouse; `name` is NULL if its button is up */
    bool dragging, touch;

    control focus; /* `run` is NULL if nothing has it */
    field *typing;
    char *composed;
    box caret;
};

ui *ui_new(void) {
    ui *self = g_new(ui, 1);
    *self = (ui){.controls = g_array_new(false, false, sizeof(control)),
                 .names = g_string_chunk_new(1024),
                 .pans = g_ptr_array_new_with_free_func(g_free),
                 .mouse = NOWHERE};
    return self;
}

void ui_free(ui *self) {
    g_array_unref(self->controls);
    g_string_chunk_free(self->names);
    g_ptr_array_unref(self->pans);
    g_free(self->composed);
    g_free(self);
}

/* ---- The list ---- */

void ui_forget_controls(ui *self) {
    g_array_set_size(self->controls, 0);
    g_string_chunk_clear(self->names);
    for (guint i = self->pans->len; i-- > 0;) {
        pan *it = self->pans->pdata[i];
        if (it->used || &it->offset == self->held.pan)
            it->used = false;
        else
            g_ptr_array_remove_index_fast(self->pans, i);
    }
}

double *ui_pan(ui *self, guint number) {
    pan *found = NULL;
    for (guint i = 0; !found && i < self->pans->len; i++)
        if (((pan *)self->pans->pdata[i])->number == number)
            found = self->pans->pdata[i];
    if (!found) {
        found = g_memdup2(&(pan){.number = number, .offset = NAN}, sizeof *found);
        g_ptr_array_add(self->pans, found);
    }
    found->used = true;
    return &found->offset;
}

void ui_add(ui *self, const control *added) {
    control kept = *added;
    kept.name = g_string_chunk_insert(self->names, added->name);
    kept.label = added->label ? g_string_chunk_insert(self->names, added->label) : NULL;
    g_array_append_val(self->controls, kept);
}

const GArray *ui_controls(const ui *self) {
    return self->controls;
}

static const control *control_number(const ui *self, guint index) {
    return &g_array_index(self->controls, control, index);
}

/* ---- The mouse ---- */

bool ui_slide_at_mouse(ui *self, double distance) {
    for (guint i = self->controls->len; i-- > 0;) {
        const control *it = control_number(self, i);
        if (it->pan && control_is_at(it, self->mouse)) {
            *it->pan += distance;
            return true;
        }
    }
    return false;
}

const control *ui_pointed_at(const ui *self) {
    for (guint i = self->controls->len; i-- > 0;)
        if (control_is_at(control_number(self, i), self->mouse))
            return control_number(self, i);
    return NULL;
}

static bool is_pressable(const control *it) {
    return it->kind == CONTROL_BUTTON || it->kind == CONTROL_AREA;
}

/* The nearest of the buttons over a surface that would be under the mouse if they were as large as
 * a finger. Otherwise that surface. */
static const control *within_reach(const ui *self, const control *surface) {
    const control *best = surface;
    double nearest = INFINITY;
    for (const control *it = surface; it < control_number(self, 0) + self->controls->len; it++) {
        control grown = *it;
        const point centre = box_centre(it->area);
        grown.area = box_union(it->area, box_around(centre, FINGER_SIZE, FINGER_SIZE));
        const double distance = hypot(centre.x - self->mouse.x, centre.y - self->mouse.y);
        if (is_pressable(it) && control_is_at(&grown, self->mouse) && distance < nearest) {
            best = it;
            nearest = distance;
        }
    }
    return best;
}

static void hold(ui *self, const control *found) {
    self->held = found ? *found : (control){0};
    self->held.name = "held";
}

/* A finger that moves off a button drags what the button lies on. */
static void hold_what_is_beneath(ui *self) {
    const control *found = NULL;
    for (guint i = 0; i < self->controls->len; i++)
        if (control_number(self, i)->kind == CONTROL_SURFACE &&
            control_is_at(control_number(self, i), self->pressed_at))
            found = control_number(self, i);
    hold(self, found);
}

static void run_held(const ui *self) {
    scroller *inside = self->held.inside;
    if (self->held.pan)
        *self->held.pan -= ui_dragged_by(self).x;
    if (self->held.kind == CONTROL_SCROLL_BAR) {
        const double share = (self->mouse.y - inside->body.y) / inside->body.height;
        scroll_by(inside, share * inside->height - inside->body.height / 2 - inside->offset);
    } else if (self->held.run) {
        self->held.run(self->held.owner, self->held.argument);
    } else if (inside && self->touch) {
        scroll_by(inside, -ui_dragged_by(self).y);
    }
}

void ui_press(ui *self, point at, bool touch) {
    self->mouse = self->pressed_at = self->dragged_from = at;
    self->touch = touch;
    self->dragging = false;
    const control *found = ui_pointed_at(self);
    hold(self,
         touch && found && found->kind == CONTROL_SURFACE ? within_reach(self, found) : found);
    ui_drop_focus(self);
    if (touch && is_pressable(&self->held)) {
        self->held.click = self->held.run;
        return;
    }
    self->typing = NULL;
    run_held(self);
}

void ui_point(ui *self, point at) {
    self->mouse = at;
}

void ui_move(ui *self, point at) {
    self->mouse = at;
    const double distance = hypot(at.x - self->pressed_at.x, at.y - self->pressed_at.y);
    const bool far = distance > (self->touch ? TOUCH_THRESHOLD : DRAG_THRESHOLD);
    if (far && self->touch && self->held.name && is_pressable(&self->held))
        hold_what_is_beneath(self);
    self->dragging |= far && !is_pressable(&self->held);
    if (!self->dragging)
        return;
    run_held(self);
    self->dragged_from = at;
}

void ui_release(ui *self, point at) {
    self->mouse = at;
    const control held = self->held;
    const bool clicked = held.click && !self->dragging;
    if (held.drop && self->dragging)
        held.drop(held.owner, held.argument);
    ui_let_go(self);
    if (clicked) {
        self->typing = NULL;
        held.click(held.owner, held.argument);
    }
    /* A lifted finger hovers over nothing, but a tap on a surface still points at that place. */
    if (self->touch && !(clicked && held.kind == CONTROL_SURFACE))
        self->mouse = NOWHERE;
}

void ui_let_go(ui *self) {
    self->held = (control){0};
    self->dragging = false;
}

void ui_forget_owner(ui *self, const view *owner) {
    for (guint i = self->controls->len; i-- > 0;)
        if (control_number(self, i)->owner == owner)
            g_array_remove_index(self->controls, i);
    if (self->held.owner == owner)
        self->held = (control){.name = self->held.name};
    if (self->focus.owner == owner)
        ui_drop_focus(self);
    if (self->typing && self->typing->owner == owner)
        self->typing = NULL;
}

bool ui_was_touched(const ui *self) {
    return self->touch;
}

scroller *ui_scroller_at_mouse(const ui *self) {
    const control *it = ui_pointed_at(self);
    return it ? it->inside : NULL;
}

point ui_mouse(const ui *self) {
    return self->mouse;
}

const control *ui_held(const ui *self) {
    return self->held.name ? &self->held : NULL;
}

bool ui_is_dragging(const ui *self) {
    return self->dragging;
}

point ui_dragged_by(const ui *self) {
    return (point){self->mouse.x - self->dragged_from.x, self->mouse.y - self->dragged_from.y};
}

/* ---- The keyboard ---- */

field *ui_typing(const ui *self) {
    return self->typing;
}

void ui_type_in(ui *self, field *text) {
    self->typing = text;
    if (text)
        ui_drop_focus(self);
}

void ui_compose(ui *self, const char *text) {
    g_free(self->composed);
    self->composed = g_utf8_make_valid(text, -1);
}

const char *ui_composed(const ui *self) {
    return self->composed ? self->composed : "";
}

void ui_place_caret(ui *self, box caret) {
    self->caret = caret;
}

const box *ui_typing_area(const ui *self) {
    return self->typing && ui_focused(self) >= 0 ? &self->caret : NULL;
}

bool ui_has_focus(const ui *self, const control *which) {
    const control *focus = &self->focus;
    return which->kind == CONTROL_BUTTON && which->run == focus->run &&
           which->argument == focus->argument && which->owner == focus->owner &&
           which->inside == focus->inside;
}

bool ui_has_any_focus(const ui *self) {
    return self->focus.run;
}

void ui_drop_focus(ui *self) {
    self->focus = (control){0};
}

void ui_refocus(ui *self, gint64 argument) {
    self->focus.argument = argument;
}

/* Its place in the list, or the list's length. */
static guint focused(const ui *self) {
    guint index = 0;
    while (index < self->controls->len && !ui_has_focus(self, control_number(self, index)))
        index++;
    return index;
}

void ui_give_focus(ui *self, const control *to) {
    self->focus = *to;
    self->typing = NULL;
    if (!to->inside)
        return;
    const box body = box_inset(to->inside->body, 0, SCROLL_MARGIN);
    scroll_by(to->inside,
              fmin(0, to->area.y - body.y) + fmax(0, box_bottom(to->area) - box_bottom(body)));
}

static bool has_scroller(const ui *self) {
    for (guint i = 0; i < self->controls->len; i++)
        if (control_number(self, i)->inside && control_number(self, i)->kind == CONTROL_BUTTON)
            return true;
    return false;
}

/* Where a scroller has buttons, the focus goes there first. */
static void focus_in_turn(ui *self, bool backwards) {
    const guint count = self->controls->len;
    const guint from = focused(self);
    const bool scroller_first = from == count && has_scroller(self);
    guint at = from == count && !backwards ? count - 1 : from;
    for (guint tried = 0; tried < count; tried++) {
        at = (at + (backwards ? count - 1 : 1)) % count;
        const control *it = control_number(self, at);
        if (it->kind == CONTROL_BUTTON && (it->inside || !scroller_first)) {
            ui_give_focus(self, it);
            return;
        }
    }
}

/* The nearest control in the next row up or down. */
static void focus_by_row(ui *self, const control *from, double way) {
    const control *best = NULL;
    double nearest = INFINITY;
    for (guint i = 0; i < self->controls->len; i++) {
        const control *it = control_number(self, i);
        const double ahead = way * (box_centre(it->area).y - box_centre(from->area).y);
        const double distance = 1000 * ahead + fabs(it->area.x - from->area.x);
        if (it->kind == CONTROL_BUTTON && it->inside == from->inside && ahead > 8 &&
            distance < nearest) {
            best = it;
            nearest = distance;
        }
    }
    if (best)
        ui_give_focus(self, best);
}

static bool focus_takes(ui *self, const input *event, bool down_enters) {
    const guint index = focused(self);
    const bool has_none = index == self->controls->len;
    if (event->key == KEY_TAB || (has_none && down_enters && event->key == KEY_DOWN)) {
        focus_in_turn(self, event->shift);
        return true;
    }
    if (has_none || event->ctrl)
        return false;
    const control it = *control_number(self, index);
    switch (event->key) {
    case KEY_LEFT:
    case KEY_RIGHT: focus_in_turn(self, event->key == KEY_LEFT); return true;
    case KEY_UP:
    case KEY_DOWN: focus_by_row(self, &it, event->key == KEY_UP ? -1 : 1); return true;
    case KEY_ENTER:
    case KEY_SPACE: it.run(it.owner, it.argument); return true;
    default: return false;
    }
}

int ui_focused(const ui *self) {
    for (guint i = 0; i < self->controls->len; i++) {
        const control *it = control_number(self, i);
        if (self->typing ? it->text == self->typing : ui_has_focus(self, it))
            return (int)i;
    }
    return -1;
}

void ui_take_from_element(ui *self, const input *event) {
    const bool exists = event->control >= 0 && (guint)event->control < self->controls->len;
    const control it = exists ? *control_number(self, (guint)event->control) : (control){0};
    if (it.text) {
        ui_type_in(self, it.text);
        if (event->kind == INPUT_EDIT) {
            field_set(it.text, "");
            field_insert(it.text, event->text);
        }
    } else if (event->kind == INPUT_FOCUS) {
        ui_give_focus(self, &it);
    } else if (event->kind == INPUT_ACTIVATE && it.run) {
        self->typing = NULL;
        it.run(it.owner, it.argument);
    }
}

bool ui_takes_key(ui *self, const input *event, bool down_enters) {
    return (self->typing && field_takes(self->typing, event)) ||
           focus_takes(self, event, down_enters);
}
