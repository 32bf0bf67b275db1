#include "screen/rooms.h"

#include "views/actions.h"
#include "views/bars/bottom_bar.h"
#include "views/bars/help.h"
#include "views/bars/notices.h"
#include "views/bars/side_bar.h"
#include "views/bars/strip.h"
#include "views/bars/top_bar.h"
#include "views/drawers/setup_form.h"
#include "views/questions/question_card.h"
#include "views/sketch/mismatch_view.h"
#include "views/tree/tree_view.h"

static const view_kind *const view_kinds[VIEW_COUNT] = {
    [VIEW_TREE] = &tree_view,
    [VIEW_MISMATCH] = &mismatch_view,
    [VIEW_QUESTION_CARD] = &question_card_view,
    [VIEW_TOP_BAR] = &top_bar_view,
    [VIEW_STRIP] = &strip_view,
    [VIEW_BOTTOM_BAR] = &bottom_bar_view,
    [VIEW_SIDE_BAR] = &side_bar_view,
    [VIEW_NOTICES] = &notices_view,
    [VIEW_HELP] = &help_view,
};

#define DRAWER_ROW(name, kind) [name] = &(kind),
static const drawer_kind *const drawer_kinds[DRAWER_COUNT] = {EACH_DRAWER(DRAWER_ROW)};

static request_handler handle;

static view model_of(screen *self) {
    return (view){NULL, self->doing, self->ui, self->type, &self->at, self->menus, handle, self};
}

bool is_in_command_line(const screen *self) {
    return ui_typing(self->ui) == command_line_of(self->views[VIEW_BOTTOM_BAR]);
}

field *nearest_field(const screen *self) {
    field *found = self->drawer ? view_field(&self->drawer->base) : NULL;
    for (view_name each = 0; !found && !hides_lesson(self) && each < VIEW_COUNT; each++)
        found = view_field(self->views[each]);
    return found;
}

void show_drawer(screen *self, drawer_name name) {
    ui_drop_focus(self->ui);
    if (name != DRAWER_NONE || !is_in_command_line(self))
        ui_type_in(self->ui, NULL);
    if (self->drawer)
        g_ptr_array_add(self->closed, self->drawer);
    const view model = model_of(self);
    self->at.drawer = name;
    self->drawer = name == DRAWER_NONE ? NULL : drawer_new(drawer_kinds[name], &model);
}

/* ---- What the views ask for ---- */

static void present(screen *self, bool presenting) {
    self->at.presenting = presenting;
    ui_type_in(self->ui, NULL);
    show_drawer(self, DRAWER_NONE);
    notice_clear(activity_notice(self->doing));
    if (presenting && !self->at.narrow && !ui_was_touched(self->ui))
        notice_show(activity_notice(self->doing), TONE_PLAIN,
                    "Step with the arrow keys. Escape %s this view.",
                    activity_is_in(self->doing, MODE_DETOUR) ? "ends the detour, and then leaves"
                                                             : "leaves");
}

static void paste(screen *self) {
    host *services = activity_host(self->doing);
    g_autofree char *text = services->paste(services);
    if (!text) {
        notice_show(activity_notice(self->doing), TONE_PLAIN,
                    "The clipboard gave no text. Copy it again, and then paste.");
        return;
    }
    if (!ui_typing(self->ui))
        ui_type_in(self->ui, nearest_field(self));
    if (ui_typing(self->ui))
        field_insert(ui_typing(self->ui), g_strchomp(text));
}

static void open_drawer_or_picker(screen *self, drawer_name name) {
    host *services = activity_host(self->doing);
    if (name == DRAWER_OPEN && services->page)
        services->page->pick_files(services);
    else
        show_drawer(self, name);
}

static void open_rule(screen *self, drawer_name name, ts_rule rule) {
    show_drawer(self, name);
    setup_form_point_at(self->drawer, rule);
}

static void handle(void *context, request what, int argument) {
    screen *self = context;
    switch (what) {
    case REQUEST_DRAWER: open_drawer_or_picker(self, (drawer_name)argument); break;
    case REQUEST_SIDE: self->at.picked_side = (ts_side)argument; break;
    case REQUEST_LEFT_RULE: open_rule(self, DRAWER_RULES, (ts_rule)argument); break;
    case REQUEST_RIGHT_RULE: open_rule(self, DRAWER_COMPARE, (ts_rule)argument); break;
    case REQUEST_HELP: self->at.helping = argument; break;
    case REQUEST_PRESENTER: present(self, argument); break;
    case REQUEST_COMMAND_LINE:
        ui_type_in(self->ui, command_line_of(self->views[VIEW_BOTTOM_BAR]));
        break;
    case REQUEST_PASTE: paste(self); break;
    case REQUEST_QUIT: self->quit = true; break;
    }
}

/* ---- What the activity tells ---- */

static bool hear(void *context, const news *item) {
    screen *self = context;
    self->is_stale = true;
    if (item->kind == NEWS_TIMELINE) {
        ui_let_go(self->ui);
        self->stacking.known = false;
    }
    if (item->kind == NEWS_OPENED)
        self->at.picked_side = TS_LEFT;
    if (item->kind == NEWS_TASK)
        ui_drop_focus(self->ui);
    if (item->kind == NEWS_OPENED || item->kind == NEWS_PRACTICE)
        show_drawer(self, DRAWER_NONE);
    if (item->kind == NEWS_HOMEWORK)
        show_drawer(self, DRAWER_HOMEWORK);
    if (item->kind == NEWS_RETURNED && is_in_command_line(self))
        ui_type_in(self->ui, NULL);
    bool told = self->drawer && view_hear(&self->drawer->base, item);
    for (view_name each = 0; each < VIEW_COUNT; each++)
        told |= view_hear(self->views[each], item);
    return told;
}

/* ---- Their life ---- */

static void add_menu(screen *self, const char *name, action *run, drawer_name opens) {
    const control menu = {.name = name, .run = run, .argument = opens};
    g_array_append_val(self->menus, menu);
}

static void add_menus(screen *self, const host *services) {
    self->menus = g_array_new(false, false, sizeof(control));
    for (drawer_name name = DRAWER_NONE + 1; name < DRAWER_COUNT; name++) {
        const drawer_kind *kind = drawer_kinds[name];
        if (name == DRAWER_PRACTICE)
            add_menu(self, "Practice", toggle_practice, DRAWER_NONE);
        if (kind->button)
            add_menu(self, kind->button, kind->press ? kind->press : toggle_drawer, name);
        if (name == DRAWER_COMPARE && services->page)
            add_menu(self, "Share", share_link, DRAWER_NONE);
    }
    add_menu(self, "Help", toggle_help, DRAWER_NONE);
}

static void free_drawer(gpointer item) {
    view_free(&((drawer *)item)->base);
}

void rooms_open(screen *self, player *lesson_player, host *services) {
    self->doing = activity_new(lesson_player, services, hear, self);
    self->closed = g_ptr_array_new_with_free_func(free_drawer);
    add_menus(self, services);
    const view model = model_of(self);
    for (view_name each = 0; each < VIEW_COUNT; each++)
        self->views[each] = view_new(view_kinds[each], &model);
}

void rooms_close(screen *self) {
    show_drawer(self, DRAWER_NONE);
    g_ptr_array_unref(self->closed);
    for (view_name each = 0; each < VIEW_COUNT; each++)
        view_free(self->views[each]);
    g_array_unref(self->menus);
    activity_free(self->doing);
}
