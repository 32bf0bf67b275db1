/* What the narrow layout has in place of the side panel. */
#include "cards/side_panel.h"
#include "views/drawers/drawer.h"
#include "views/practice_buttons.h"
#include "views/score_card.h"

enum { PANEL_HEIGHT = 620 };

static void fill(drawer *self, column *into) {
    add_practice_buttons(&self->base, into);
    const box body = self->contents.body;
    const box room = {body.x - 1, column_take(into, 0).y, body.width + 1, PANEL_HEIGHT};
    if (wants_score_card(self->base.doing)) {
        fill_score_card(&self->base, into, room);
        return;
    }
    if (player_is_at_illegal_tree(activity_player(self->base.doing))) {
        column_text(into, "There are no figures for an illegal tree.");
        return;
    }
    column_take(into, room.height);
    const ts_side side = shows_side(&self->base, TS_LEFT) ? TS_LEFT : TS_RIGHT;
    draw_side_panel(into->on.out, activity_steps(self->base.doing, side), room);
}

const drawer_kind details_drawer = {.title = "Details", .fill = fill, .beside_tree = true};
