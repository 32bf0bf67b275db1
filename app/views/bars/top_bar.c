#include "views/bars/top_bar.h"

#include <math.h>

#include "views/actions.h"

enum { MARGIN = 24, GAP = 6, BUTTON_HEIGHT = 32, AMPLE = 8, TIGHT = -4 };
enum { LEAST_TITLE_ROOM = 230, MOST_TITLE_ROOM = 420 };

static bool is_lit(const view *self, const control *menu) {
    return menu->run == toggle_practice
               ? activity_is_in(self->doing, MODE_PRACTICE)
               : menu->argument != DRAWER_NONE && menu->argument == self->at->drawer;
}

/* Topics matter only in practice. */
static bool is_shown(const view *self, guint number) {
    return g_array_index(self->menus, control, number).argument != DRAWER_PRACTICE ||
           activity_is_in(self->doing, MODE_PRACTICE);
}

/* Of the first so many, with a gap after each. */
static double menus_width(const view *self, const scene *out, guint count, double padding) {
    double width = 0;
    for (guint i = 0; i < count; i++)
        if (is_shown(self, i))
            width += button_width(out, g_array_index(self->menus, control, i).name) + padding + GAP;
    return width;
}

static double title_room(const view *self) {
    const char *title = activity_setting(self->doing, TS_LEFT).title;
    const text_style small = {.size = 14, .weight = WEIGHT_BOLD};
    const double wanted = title ? typeset(self->type, title, small)->width + MARGIN : 0;
    return CLAMP(wanted, LEAST_TITLE_ROOM, MOST_TITLE_ROOM);
}

/* Those that would crowd the title out are left to the menu. Returns where they begin. */
static double draw_menus(const view *self, const sheet *on) {
    const box bar = self->at->header;
    const double top = box_centre(bar).y - BUTTON_HEIGHT / 2.0;
    const double start = bar.x + MARGIN + title_room(self);
    double end = box_right(bar) - MARGIN + GAP;
    guint count = self->menus->len;
    const double padding = menus_width(self, on->out, count, AMPLE) <= end - start ? AMPLE : TIGHT;
    if (menus_width(self, on->out, count, padding) > end - start) {
        end -= FINGER_SIZE + GAP;
        draw_icon_button(on,
                         (control){.area = {end, top, FINGER_SIZE, BUTTON_HEIGHT},
                                   .name = "Menu",
                                   .run = toggle_drawer,
                                   .argument = DRAWER_MENU},
                         chosen_if(self->at->drawer == DRAWER_MENU), ICON_MENU);
    }
    while (count > 0 && menus_width(self, on->out, count, padding) > end - start)
        count--;
    const double left = end - menus_width(self, on->out, count, padding);
    double x = left;
    for (guint i = 0; i < count; i++) {
        if (!is_shown(self, i))
            continue;
        control menu = g_array_index(self->menus, control, i);
        menu.area = (box){x, top, button_width(on->out, menu.name) + padding, BUTTON_HEIGHT};
        draw_button(on, menu, chosen_if(is_lit(self, &menu)));
        x += menu.area.width + GAP;
    }
    return left;
}

/* The same in the narrow layout, where the menus are in a drawer. */
static double draw_icons(const view *self, const sheet *on) {
    const box bar = self->at->header;
    control button = {
        .area = {box_right(bar) - 2 * (FINGER_SIZE + GAP), bar.y + 3, FINGER_SIZE, FINGER_SIZE},
        .name = "Details",
        .run = toggle_drawer,
        .argument = DRAWER_DETAILS};
    const double left = button.area.x;
    draw_icon_button(on, button, chosen_if(self->at->drawer == DRAWER_DETAILS), ICON_DETAILS);
    button.area.x += FINGER_SIZE + GAP;
    button.name = "Menu";
    button.argument = DRAWER_MENU;
    draw_icon_button(on, button, BUTTON_PLAIN, ICON_MENU);
    return left;
}

/* Side by side where there is room, else the rules under the title. */
static void draw(view *self, const sheet *on) {
    scene *out = on->out;
    const theme *colours = &out->colours;
    const box bar = self->at->header;
    draw_bar(out, bar, (box){bar.x, box_bottom(bar) - 1, bar.width, 1});
    const bool narrow = self->at->narrow;
    const double left = bar.x + (narrow ? 10 : MARGIN);
    const double room =
        floor(narrow ? draw_icons(self, on) - left - 4 : draw_menus(self, on) - left - 16);

    setting now = activity_setting(self->doing, TS_LEFT);
    if (self->at->table) /* it may be about quite another tree */
        now.label = "A table";
    const char *title = now.title ? now.title : "treestep";
    text_style large = {18, WEIGHT_BOLD, room, 1, false};
    text_style small = {14, WEIGHT_REGULAR, room, 1, false};
    const double middle = box_centre(bar).y;
    const double title_width = typeset(out->type, title, large)->width;
    box rules;
    if (!narrow && title_width + 20 + scene_pill_width(out, now.label, small) <= room) {
        scene_text(out, title, large, (point){left, middle}, AT_LEFT, colours->ink);
        rules = scene_pill(out, now.label, small, (point){left + title_width + 20, middle}, AT_LEFT,
                           (pen){.fill = colour_mix(colours->surface, colours->line, 0.17)},
                           colours->muted);
    } else {
        large.size = 16;
        small.size = 13;
        scene_text(out, title, fitted_style(out, title, large), (point){left, middle - 10}, AT_LEFT,
                   colours->ink);
        rules = scene_text(out, now.label, fitted_style(out, now.label, small),
                           (point){left, middle + 11}, AT_LEFT, colours->muted);
    }
    if (!narrow)
        add_control(on, (control){.area = rules,
                                  .name = "Rules in force",
                                  .run = toggle_drawer,
                                  .argument = DRAWER_RULES,
                                  .kind = CONTROL_AREA});
}

const view_kind top_bar_view = {.draw = draw};
