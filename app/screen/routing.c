#include "screen/routing.h"

#include "activity/changing.h"
#include "activity/practising.h"
#include "screen/bindings.h"
#include "views/actions.h"
#include "views/bars/strip.h"
#include "views/questions/question_card.h"
#include "views/tree/tree_view.h"

enum { WHEEL_DISTANCE = 60 };

static void dismiss_passing_things(screen *self) {
    notice_clear(activity_notice(self->doing));
    tree_view_close_menu(self->views[VIEW_TREE]);
}

/* ---- The keyboard ---- */

static bool works_anywhere(const binding *it) {
    return it->run == paste_text || it->run == toggle_help || it->run == quit ||
           it->run == toggle_drawer || it->run == start_afresh ||
           (it->with != TYPED &&
            (it->run == next_choice || it->run == raise_setting || it->run == lower_setting));
}

static bool run_binding(screen *self, key_code key, modifier with) {
    for (const binding *it = bindings; it->run; it++) {
        if (it->key == key && it->with == with && (!hides_lesson(self) || works_anywhere(it))) {
            dismiss_passing_things(self);
            self->at.helping &= it->run == toggle_help;
            it->run(self->views[it->owner], it->argument);
            return true;
        }
    }
    return false;
}

static void leave_detour_or_presenter(screen *self) {
    const practice *tasks = activity_practice(self->doing);
    if (tasks && tasks->shows == STAND_IN_REPLAY)
        activity_next_task(self->doing);
    else if (activity_is_in(self->doing, MODE_DETOUR) && !tasks)
        activity_end_detour(self->doing);
    else
        self->at.presenting = false;
}

/* Leaves the innermost thing that can be left. A detour lies inside the presenter view. */
static void escape(screen *self) {
    const bool in_command_line = is_in_command_line(self);
    const bool had_menu = tree_view_has_menu(self->views[VIEW_TREE]);
    dismiss_passing_things(self);
    if (self->at.helping)
        self->at.helping = false;
    else if (!in_command_line && self->drawer)
        show_drawer(self, DRAWER_NONE);
    else if (!in_command_line && !had_menu && !ui_has_any_focus(self->ui))
        leave_detour_or_presenter(self);
    ui_type_in(self->ui, NULL);
    ui_drop_focus(self->ui);
}

/* Beside the list of lessons, Down goes on through the present one if it has any steps. */
static bool down_enters_drawer(const screen *self) {
    return self->drawer &&
           (self->at.drawer != DRAWER_LESSONS || player_length(activity_player(self->doing)) == 0);
}

static void take_key(screen *self, const input *event) {
    static const modifier held[2][2] = {{HELD_NOTHING, HELD_SHIFT}, {HELD_CTRL, HELD_BOTH}};
    if (event->key == KEY_ESCAPE && activity_is_in(self->doing, MODE_BUSY) && !self->at.helping) {
        activity_cancel(self->doing);
        return;
    }
    if (self->drawer && !self->at.helping && self->drawer->kind->takes_key &&
        self->drawer->kind->takes_key(self->drawer, event))
        return;
    if (event->key == KEY_ESCAPE)
        escape(self);
    else if (!ui_takes_key(self->ui, event, down_enters_drawer(self)))
        run_binding(self, event->key, held[event->ctrl][event->shift]);
}

/* Whoever starts to type a key, a tree or a command means the nearest field. */
static void take_text(screen *self, const char *text) {
    const gunichar first = g_utf8_get_char_validated(text, -1);
    ui_compose(self->ui, "");
    if (!ui_typing(self->ui)) {
        if ((!hides_lesson(self) && question_card_takes(self->views[VIEW_QUESTION_CARD], first)) ||
            run_binding(self, (key_code)first, TYPED) ||
            !(g_unichar_isalnum(first) || (first && g_utf8_strchr("[({\"", -1, first))))
            return;
        ui_type_in(self->ui, nearest_field(self));
    }
    field *typing = ui_typing(self->ui);
    if (!typing || (first == ' ' && !text[1] && (typing->selected || typing->text->len == 0)))
        return; /* it may be the space that pressed the button which led here */
    self->at.helping = false;
    field_insert(typing, text);
}

static void take_composition(screen *self, const char *text) {
    if (text[0] && !ui_typing(self->ui))
        ui_type_in(self->ui, nearest_field(self));
    self->at.helping &= !text[0];
    ui_compose(self->ui, text);
}

/* ---- The mouse ---- */

/* A press ends the notice, unless it is on one that offers something. */
static void dismiss_notice(screen *self, const control *pressed) {
    notice *shown = activity_notice(self->doing);
    if (!shown->word_line || !pressed || pressed->owner != self->views[VIEW_NOTICES])
        notice_clear(shown);
}

static void take_activation(screen *self, const input *event) {
    const GArray *controls = ui_controls(self->ui);
    dismiss_notice(self, (guint)event->control < controls->len
                             ? &g_array_index(controls, control, event->control)
                             : NULL);
    ui_take_from_element(self->ui, event);
}

static void take_press(screen *self, point at, bool touch) {
    ui_point(self->ui, at);
    dismiss_notice(self, ui_pointed_at(self->ui));
    ui_press(self->ui, at, touch);
    const control *held = ui_held(self->ui);
    if (!touch || !held || held->kind != CONTROL_BUTTON) /* else it may be one of the menu's */
        tree_view_close_menu(self->views[VIEW_TREE]);
}

/* The second finger takes over from the first. */
static void take_pinch(screen *self, point at, double factor) {
    ui_let_go(self->ui);
    tree_view_close_menu(self->views[VIEW_TREE]);
    const point from = self->is_pinching ? ui_mouse(self->ui) : at;
    ui_point(self->ui, at);
    if (!self->at.helping && box_contains(self->at.canvas, at) && factor > 0)
        tree_view_pinch(self->views[VIEW_TREE], (point){at.x - from.x, at.y - from.y}, factor);
}

static void take_wheel(screen *self, point at, double notches) {
    ui_point(self->ui, at);
    tree_view_close_menu(self->views[VIEW_TREE]);
    scroller *pointed = ui_scroller_at_mouse(self->ui);
    if (!pointed && self->at.helping)
        return;
    if (!pointed && self->drawer && box_contains(self->at.side, at))
        pointed = &self->drawer->contents;
    if (pointed)
        scroll_by(pointed, -notches * WHEEL_DISTANCE);
    else if (box_contains(self->at.strip, at))
        strip_scroll(self->views[VIEW_STRIP], notches);
    else if (box_contains(self->at.canvas, at))
        tree_view_zoom_at_mouse(self->views[VIEW_TREE], notches);
}

static void take_sideways(screen *self, point at, double notches) {
    ui_point(self->ui, at);
    tree_view_close_menu(self->views[VIEW_TREE]);
    if (self->at.helping || ui_slide_at_mouse(self->ui, notches * WHEEL_DISTANCE) ||
        box_contains(self->at.side, at))
        return;
    if (box_contains(self->at.strip, at))
        strip_scroll(self->views[VIEW_STRIP], -notches);
    else if (box_contains(self->at.canvas, at))
        tree_view_pan(self->views[VIEW_TREE], (point){-notches * WHEEL_DISTANCE, 0});
}

void route_input(screen *self, const input *event) {
    switch (event->kind) {
    case INPUT_KEY: take_key(self, event); break;
    case INPUT_TEXT: take_text(self, event->text); break;
    case INPUT_COMPOSE: take_composition(self, event->text); break;
    case INPUT_PRESS: take_press(self, event->at, event->touch); break;
    case INPUT_RELEASE: ui_release(self->ui, event->at); break;
    case INPUT_MOTION: ui_move(self->ui, event->at); break;
    case INPUT_WHEEL: take_wheel(self, event->at, event->amount); break;
    case INPUT_SIDEWAYS: take_sideways(self, event->at, event->amount); break;
    case INPUT_DROP: activity_open(self->doing, event->text); break;
    case INPUT_FILE_CHANGED: activity_file_changed(self->doing); break;
    case INPUT_LINK: activity_open_link(self->doing, event->text); break;
    case INPUT_PINCH: take_pinch(self, event->at, event->amount); break;
    case INPUT_CANCEL:
        ui_let_go(self->ui);
        ui_point(self->ui, (point){-1, -1});
        break;
    case INPUT_ACTIVATE: take_activation(self, event); break;
    case INPUT_FOCUS:
    case INPUT_EDIT: ui_take_from_element(self->ui, event); break;
    }
    self->is_pinching = event->kind == INPUT_PINCH;
}
