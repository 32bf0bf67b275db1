#include "ui/widgets.h"

#include <math.h>

bool add_control(const sheet *on, control added) {
    added.owner = on->owner;
    added.inside = on->inside;
    ui_add(on->ui, &added);
    if (ui_has_focus(on->ui, &added))
        scene_box(on->out, box_inset(added.area, -2, -2), 10,
                  (pen){.stroke = on->out->colours.tones[TONE_SEARCH], .width = 2.5});
    return !ui_is_dragging(on->ui) && control_is_at(&added, ui_mouse(on->ui));
}

/* Returns the colour for what stands on it. */
static colour draw_button_ground(const sheet *on, control button, button_look look) {
    scene *out = on->out;
    const theme *colours = &out->colours;
    const colour blue = colours->tones[TONE_SEARCH];
    pen ground = {.fill = colours->surface, .stroke = colours->hairline, .width = 1};
    colour ink = look == BUTTON_QUIET ? colours->muted : colours->ink;
    if (look == BUTTON_CHOSEN || look == BUTTON_ANSWER)
        ground = (pen){theme_tint(colours, TONE_SEARCH), blue, 1.5, false};
    if (look == BUTTON_PRIMARY || look == BUTTON_DARK) {
        ground = (pen){.fill = look == BUTTON_DARK ? colours->ink : blue};
        ink = colour_on(ground.fill);
    }
    button.chosen = look == BUTTON_CHOSEN;
    if (look == BUTTON_DISABLED)
        ink = colour_mix(colours->surface, colours->line, 0.6);
    else if (add_control(on, button))
        ground.fill = colour_mix(ground.fill, colours->line, 0.2);
    scene_box(out, box_inset(button.area, 0.5, 0.5), 8, ground);
    return ink;
}

static const text_style BUTTON_TEXT = {.size = 14, .weight = WEIGHT_MEDIUM};

double button_width(const scene *out, const char *label) {
    return ceil(typeset(out->type, label, BUTTON_TEXT)->width) + 22;
}

void draw_labelled_button(const sheet *on, control button, button_look look, const char *label) {
    text_style style = BUTTON_TEXT;
    style.width = button.area.width - 6;
    style.lines = 1;
    button.label = label;
    scene_text(on->out, label, style, box_centre(button.area), AT_CENTRE,
               draw_button_ground(on, button, look));
}

void draw_button(const sheet *on, control button, button_look look) {
    draw_labelled_button(on, button, look, button.name);
}

static void draw_chevron(scene *out, point at, double way, pen line) {
    const point corners[] = {
        {at.x - 4 * way, at.y - 7}, {at.x + 4 * way, at.y}, {at.x - 4 * way, at.y + 7}};
    scene_lines(out, corners, 3, line);
}

void draw_icon_button(const sheet *on, control button, button_look look, icon shown) {
    scene *out = on->out;
    if (shown == ICON_PAUSE)
        button.label = "Pause";
    const colour ink = draw_button_ground(on, button, look);
    const pen line = {.stroke = ink, .width = 2};
    const point c = box_centre(button.area);
    const double way = shown == ICON_START || shown == ICON_BACK || shown == ICON_UNDO ? -1 : 1;
    switch (shown) {
    case ICON_START:
    case ICON_END:
        draw_chevron(out, (point){c.x - 2 * way, c.y}, way, line);
        scene_line(out, (point){c.x + 7 * way, c.y - 7}, (point){c.x + 7 * way, c.y + 7}, line);
        break;
    case ICON_BACK:
    case ICON_ON: draw_chevron(out, c, way, line); break;
    case ICON_PLAY:
        scene_lines(out, (point[]){{c.x - 5, c.y - 8}, {c.x + 8, c.y}, {c.x - 5, c.y + 8}}, 3,
                    (pen){ink, ink, 1.5, false});
        break;
    case ICON_UNDO:
    case ICON_REDO: {
        const point tip = {c.x + 7 * way, c.y - 4};
        scene_curve(out,
                    (curve){{c.x + 2 * way, c.y + 7},
                            {c.x - 13 * way, c.y + 8},
                            {c.x - 13 * way, c.y - 5},
                            tip},
                    line);
        scene_lines(out, (point[]){{tip.x - 4 * way, tip.y - 4}, tip, {tip.x - 4 * way, tip.y + 4}},
                    3, line);
        break;
    }
    case ICON_CLOSE:
        scene_line(out, (point){c.x - 5, c.y - 5}, (point){c.x + 5, c.y + 5}, line);
        scene_line(out, (point){c.x - 5, c.y + 5}, (point){c.x + 5, c.y - 5}, line);
        break;
    case ICON_MENU:
        for (int row = -6; row <= 6; row += 6)
            scene_line(out, (point){c.x - 8, c.y + row}, (point){c.x + 8, c.y + row}, line);
        break;
    case ICON_DETAILS:
        scene_box(out, box_around(c, 20, 20), 10, (pen){.stroke = ink, .width = 1.6});
        scene_line(out, (point){c.x, c.y - 0.5}, (point){c.x, c.y + 5}, line);
        scene_dot(out, (point){c.x, c.y - 4.5}, 1.3, ink);
        break;
    case ICON_PAUSE:
        scene_box(out, (box){c.x - 7, c.y - 8, 5, 16}, 1, (pen){.fill = ink});
        scene_box(out, (box){c.x + 2, c.y - 8, 5, 16}, 1, (pen){.fill = ink});
        break;
    }
}

void draw_bar(scene *out, box area, box hairline) {
    scene_box(out, area, 0, (pen){.fill = out->colours.surface});
    scene_box(out, hairline, 0, (pen){.fill = out->colours.hairline});
}

void draw_field(const sheet *on, control box_to_click, field *text, const char *hint) {
    scene *out = on->out;
    const theme *colours = &out->colours;
    const bool typing = ui_typing(on->ui) == text;
    box_to_click.text = text;
    box_to_click.label = hint;
    add_control(on, box_to_click);
    if (typing && on->inside)
        on->inside->typing_bottom =
            box_bottom(box_to_click.area) - on->inside->body.y + on->inside->offset;
    scene_box(out, box_inset(box_to_click.area, 0.5, 0.5), 8,
              typing ? (pen){colours->surface, colours->tones[TONE_SEARCH], 2, false}
                     : (pen){colours->canvas, colours->hairline, 1, false});
    const box caret =
        field_draw(text, out, box_to_click.area, hint, typing ? ui_composed(on->ui) : NULL);
    if (typing)
        ui_place_caret(on->ui, caret);
}

void draw_card(const sheet *on, box area, tone as) {
    scene *out = on->out;
    const theme *colours = &out->colours;
    add_control(on, (control){.area = area, .name = "Card", .kind = CONTROL_SURFACE});
    scene_box(out, (box){area.x - 1, area.y + 1, area.width + 2, area.height + 3}, 11,
              (pen){.fill = {0, 0, 0, 0.08}});
    scene_box(out, box_inset(area, 0.5, 0.5), 10,
              as == TONE_PLAIN ? (pen){colours->surface, colours->line, 1, false}
                               : (pen){theme_tint(colours, as), colours->tones[as], 1.5, false});
}

text_style fitted_style(const scene *out, const char *text, text_style style) {
    const double least = 0.75 * style.size;
    while (style.size - 1 >= least && typeset(out->type, text, style)->cut)
        style.size--;
    return style;
}

box draw_paragraphs(scene *out, const char *text, text_style style, point at, colour ink) {
    g_auto(GStrv) paragraphs = g_strsplit(text, "\n", -1);
    box all = {at.x, at.y, 0, 0};
    for (char **each = paragraphs; *each; each++) {
        all = box_union(all, scene_text(out, *each, style, at, AT_TOP_LEFT, ink));
        at.y = box_bottom(all) + style.size / 4;
    }
    return all;
}
