#include "views/rule_links.h"

static void open_left_rule(view *owner, gint64 argument) {
    ask_screen(owner, REQUEST_LEFT_RULE, (int)argument);
}

static void open_right_rule(view *owner, gint64 argument) {
    ask_screen(owner, REQUEST_RIGHT_RULE, (int)argument);
}

void add_rule_links(const sheet *on, const rule_pills *drawn, ts_side side) {
    for (int i = 0; i < drawn->rules.count; i++) {
        const box area = drawn->areas[i];
        g_autofree char *name = g_strconcat("Rule: ", drawn->rules.tags[i].text, NULL);
        if (add_control(on, (control){.area = box_around(box_centre(area), area.width,
                                                         target_size(on, area.height)),
                                      .name = name,
                                      .run = side == TS_LEFT ? open_left_rule : open_right_rule,
                                      .argument = drawn->rules.tags[i].rule}) &&
            !ui_was_touched(on->ui))
            scene_box(on->out, area, drawn->style.size / 2.5,
                      (pen){.stroke = on->out->colours.tones[TONE_SEARCH], .width = 1.5});
    }
}
