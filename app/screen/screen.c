/* The screen as a whole: its life, its time, and the order in which its views are drawn. */
#include <math.h>

#include "activity/asking.h"
#include "activity/changing.h"
#include "activity/filing.h"
#include "activity/moving.h"
#include "screen/arranging.h"
#include "screen/arranging_narrow.h"
#include "screen/bindings.h"
#include "screen/routing.h"
#include "text/key_text.h"
#include "views/actions.h"
#include "views/bars/help.h"
#include "views/sketch/mismatch_view.h"
#include "views/tree/tree_view.h"

static bool has_no_lesson(const player *lesson_player) {
    const lesson_source *source = player_side(lesson_player, TS_LEFT)->source;
    return !player_is_busy(lesson_player) && g_str_equal(source->name, UNTITLED) &&
           !source->text[0] && !player_versus(lesson_player);
}

screen *screen_new(player *lesson_player, host *services) {
    screen *self = g_new(screen, 1);
    *self = (screen){.ui = ui_new(), .type = typesetter_new()};
    rooms_open(self, lesson_player, services);
    for (const binding *it = bindings; it->run; it++)
        if (it->help && !(services->page && it->run == quit))
            help_add_keys(self->views[VIEW_HELP], it->keys, it->help);
    if (has_no_lesson(lesson_player))
        show_drawer(self, DRAWER_LESSONS);
    return self;
}

void screen_free(screen *self) {
    if (!self)
        return;
    rooms_close(self);
    ui_free(self->ui);
    typesetter_free(self->type);
    g_free(self);
}

static void catch_up(screen *self) {
    g_ptr_array_set_size(self->closed, 0);
    self->at.narrow = is_narrow(self->at.whole);
    if (self->at.narrow && self->drawer && is_in_command_line(self))
        show_drawer(self, DRAWER_NONE); /* it lies over the command line */
    const timeline *steps = activity_steps(self->doing, TS_LEFT);
    self->at.table = timeline_step(steps, timeline_position(steps)).table.rows &&
                     !activity_is_in(self->doing, MODE_QUESTION);
    if (self->at.narrow)
        arrange_narrowly(self);
    else
        arrange_views(self);
    self->at.lesson_hidden = hides_lesson(self);
    if (hides_lesson(self)) {
        arrangement *at = &self->at;
        at->side = at->whole;
        at->header = at->banners = at->strip = at->controls = (box){0};
    }
    tree_view_update(self->views[VIEW_TREE]);
}

double screen_resize(screen *self, double width, double height) {
    host *services = activity_host(self->doing);
    const double scale = fmin(services->scale(services),
                              fmin(width / LEAST_SCREEN_WIDTH, height / LEAST_SCREEN_HEIGHT));
    self->at.whole = (box){0, 0, width / scale, height / scale};
    self->is_stale = true;
    return scale;
}

/* ---- Time and input ---- */

void screen_set_time(screen *self, double now) {
    activity_set_time(self->doing, now);
}

/* Playing waits while the menu of a key is open, or the lesson is out of sight. */
static double keep_playing(screen *self) {
    if (hides_lesson(self) || tree_view_has_menu(self->views[VIEW_TREE]))
        return INFINITY;
    showing trees[2];
    for (ts_side side = TS_LEFT; side <= TS_RIGHT; side++) {
        const stage *it = tree_view_stage(self->views[VIEW_TREE], side);
        trees[side] = (showing){&it->told, it->started, it->seconds};
    }
    return activity_keep_playing(self->doing, trees);
}

double screen_advance(screen *self, double now) {
    activity_set_time(self->doing, now);
    double wait = activity_work(self->doing);
    catch_up(self);
    if (!hides_lesson(self))
        wait = fmin(wait, activity_follow_verdict(self->doing));
    wait = fmin(wait, keep_playing(self));
    wait = fmin(wait, activity_keep_exporting(self->doing));
    wait = fmin(wait, homework_desk_work(activity_homework(self->doing)));
    catch_up(self);
    return tree_view_is_moving(self->views[VIEW_TREE]) ? 0 : wait;
}

void screen_input(screen *self, const input *event) {
    /* Two inputs may come within one frame, and the second must not find controls that are gone. */
    if (self->is_stale)
        scene_free(screen_draw(self));
    route_input(self, event);
    self->is_stale |=
        event->kind != INPUT_MOTION && (event->kind != INPUT_TEXT || !ui_typing(self->ui));
}

/* ---- Drawing ---- */

static void draw_trees(screen *self, scene *out) {
    view_draw(self->views[VIEW_TREE], out);
    if (activity_is_in(self->doing, MODE_QUESTION) && self->at.caption[TS_LEFT].height > 0)
        view_draw(self->views[VIEW_QUESTION_CARD], out);
    tree_view_draw_buttons(self->views[VIEW_TREE], out);
}

static void draw_lesson(screen *self, scene *out) {
    const bool covered =
        self->at.side.width > 0 && box_contains(self->at.side, box_centre(self->at.canvas));
    const bool mismatch = shows_mismatch(self->views[VIEW_MISMATCH]);
    if (!covered && mismatch)
        view_draw(self->views[VIEW_MISMATCH], out);
    else if (!covered)
        draw_trees(self, out);
    if (self->at.header.width > 0)
        view_draw(self->views[VIEW_TOP_BAR], out);
    if (!self->at.narrow)
        view_draw(self->views[VIEW_STRIP], out);
    if (self->at.controls.width > 0)
        view_draw(self->views[VIEW_BOTTOM_BAR], out);
    if (self->at.narrow) /* it lies on that bar */
        view_draw(self->views[VIEW_STRIP], out);
    self->panel_shapes.first = out->shapes->len;
    if (self->at.side.width > 0)
        view_draw(self->drawer ? &self->drawer->base : self->views[VIEW_SIDE_BAR], out);
    self->panel_shapes.end = out->shapes->len;
    if (!covered && !mismatch)
        tree_view_draw_overlays(self->views[VIEW_TREE], out);
}

scene *screen_draw(screen *self) {
    activity_note_progress(self->doing);
    catch_up(self);
    const double chosen = setting_value(activity_settings(self->doing), SETTING_THEME);
    scene *out = scene_new(self->type, theme_get((theme_name)chosen));
    out->width = self->at.whole.width;
    out->height = self->at.whole.height;
    ui_forget_controls(self->ui);
    self->is_stale = false;
    self->panel_shapes.end = 0;

    if (!activity_is_in(self->doing, MODE_OPENING))
        draw_lesson(self, out);
    view_draw(self->views[VIEW_NOTICES], out);
    if (self->at.helping) {
        self->panel_shapes.first = out->shapes->len;
        view_draw(self->views[VIEW_HELP], out);
        self->panel_shapes.end = out->shapes->len;
    }
    host *services = activity_host(self->doing);
    services->type_at(services, ui_typing_area(self->ui));
    return out;
}

/* ---- For the host ---- */

char *screen_title(const screen *self) {
    const player *shown = activity_player(self->doing);
    const char *title = activity_setting(self->doing, TS_LEFT).title;
    g_autofree char *name = printable(title ? title : player_side(shown, TS_LEFT)->source->name);
    return g_strdup_printf("%s - step %zu/%zu - treestep", name, player_position(shown),
                           player_length(shown));
}

bool screen_wants_to_quit(const screen *self) {
    return self->quit;
}

bool screen_wants_full_screen(const screen *self) {
    return self->at.presenting;
}

bool screen_is_helping(const screen *self) {
    return self->at.helping;
}

void screen_tell(screen *self, tone as, const char *text) {
    notice_show(activity_notice(self->doing), as, "%s", text);
    self->is_stale = true;
}

bool screen_has_shortcut(key_code key, bool shift) {
    for (const binding *it = bindings; it->run; it++)
        if (it->key == key && it->with == (shift ? HELD_BOTH : HELD_CTRL))
            return true;
    return false;
}

bool screen_points_at_control(const screen *self) {
    const control *it = ui_pointed_at(self->ui);
    return it && it->kind != CONTROL_SURFACE;
}

const GArray *screen_controls(const screen *self) {
    return ui_controls(self->ui);
}

bool screen_find_control(const screen *self, const char *name, box *area) {
    const GArray *controls = screen_controls(self);
    for (guint i = controls->len; i-- > 0;) {
        const control *it = &g_array_index(controls, control, i);
        if (g_str_equal(it->name, name)) {
            *area = it->area;
            return true;
        }
    }
    return false;
}
