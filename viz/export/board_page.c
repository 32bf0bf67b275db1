#include "export/board_page.h"

#include <math.h>

#include "storage/draw_buffer.h"

enum {
    TREE_MARGIN = 20,
    NARROWEST_HEADING = 420,
    NARROWEST_CAPTION = 760,
    NARROWEST_RIVAL = 600, /* a side of a comparison, with a caption */
    WIDEST_CAPTION = 1300,
    CARD_GAP = 8,
    CARD_ASIDE = 370, /* the width of a caption beside a stacked tree */
    OPERATION_WIDTH = 420,
    OPERATION_HEIGHT = 46,
};

static const double MOST_CAPTION_SHARE = 0.4;  /* of a slide's or a sheet's height */
static const double WORTH_STACKING = 1.08;     /* times as large */
static const double READABLE_ZOOM = 0.68;      /* on a sheet; below it, a shot gets more room */
static const double FOLDED_IS_LIKE = 0.4;      /* the zoom of a whole tree that is no better */
static const point USUAL_SCREEN = {1280, 720}; /* on which a cropped page will be shown */

/* A slide is too low for two trees and two captions one above the other. */
static bool has_cards_aside(const board_needs *most, const board_look *look, arrangement stand) {
    return stand == STACKED && most->captioned && look_is_slide(look);
}

static double width_aside(const board_needs *most, const board_look *look, arrangement stand) {
    return has_cards_aside(most, look, stand) ? CARD_ASIDE + BOARD_MARGIN : 0;
}

/* ---- Pictures ---- */

/* A marked tree keeps the room above and below it, through which keys fly. */
static box cropped_extent(storyboard *board, size_t index, const pose *still) {
    g_autoptr(scene) like = storyboard_blank(board);
    const box tree = box_inset(figure_extent(like, still), -TREE_MARGIN, -TREE_MARGIN);
    return storyboard_count(board) > 1 && storyboard_shot(board, index).figure == FIGURE_STEP
               ? box_union(tree, still->bounds)
               : tree;
}

/* With no height to spare, a tree has its rows as close as they go. */
static pose *tightest_pose(const board_needs *most, storyboard *board, size_t index, ts_side side,
                           arrangement stand) {
    const board_look *look = storyboard_look(board);
    const int across = stand == BESIDE ? storyboard_pictures(board, index) : 1;
    return storyboard_pose(
        board, index, side,
        (pose_options){.width = look->page_width / across - width_aside(most, look, stand),
                       .height = storyboard_shows_table(board, index) ? look->page_height : 1,
                       .magnify = fmax(look->magnify, 1)});
}

static void measure_tree(board_needs *most, storyboard *board, size_t index, ts_side side,
                         arrangement stand) {
    board_plan *plan = &most->plans[stand];
    const bool fixed = look_has_page(storyboard_look(board));
    g_autoptr(pose) still = fixed ? tightest_pose(most, board, index, side, stand)
                                  : storyboard_natural_pose(board, index, side, stand);
    const box tree = fixed ? still->bounds : cropped_extent(board, index, still);
    const int place = storyboard_place(board, index, side);
    box *all = &plan->trees[place];
    *all = all->width == 0 ? tree : box_union(*all, tree);
    plan->folded |= place != BOARD_ALONE && pose_is_folded(still);
}

void board_measure_pictures(board_needs *most, storyboard *board, size_t index) {
    const board_look *look = storyboard_look(board);
    const int count = storyboard_pictures(board, index);
    most->captioned |= look->caption && storyboard_shot(board, index).figure != FIGURE_TREE;
    most->compares |= count > 1;
    for (ts_side side = TS_LEFT; (int)side < count; side++) {
        if (count > 1 || !look_is_slide(look)) /* a slide has no choice to make for one tree */
            measure_tree(most, board, index, side, BESIDE);
        if (count > 1)
            measure_tree(most, board, index, side, STACKED);
        const timeline *steps = storyboard_seek(board, index, side);
        const setting now = timeline_setting(steps, timeline_position(steps));
        if (!storyboard_shows_table(board, index))
            most->band = fmax(most->band, buffer_band_height(&now.rules));
    }
    most->plans[STACKED].trees[BOARD_ALONE] = most->plans[BESIDE].trees[BOARD_ALONE];
}

/* ---- Widths ---- */

static double own_width(const board_needs *most, const board_look *look, arrangement stand,
                        int place) {
    const bool half = place != BOARD_ALONE && stand == BESIDE;
    if (look_has_page(look))
        return look->page_width / (half ? 2 : 1);
    double least = look->heading || place != BOARD_ALONE ? NARROWEST_HEADING : 0;
    if (most->captioned || most->band > 0)
        least = half ? NARROWEST_RIVAL : NARROWEST_CAPTION;
    return ceil(fmax(most->plans[stand].trees[place].width, least));
}

void board_settle_widths(board_needs *most, const board_look *look) {
    double *widths = most->plans[BESIDE].widths;
    double widest = 0;
    for (int place = most->compares ? 0 : BOARD_ALONE; place < BOARD_PLACES; place++) {
        widths[place] = own_width(most, look, BESIDE, place);
        widest = fmax(widest, own_width(most, look, STACKED, place));
    }
    const double spare = fmax(0, widths[BOARD_ALONE] - widths[TS_LEFT] - widths[TS_RIGHT]);
    widths[TS_LEFT] += floor(spare / 2);
    widths[TS_RIGHT] += spare - floor(spare / 2);
    widths[BOARD_ALONE] = widths[TS_LEFT] + widths[TS_RIGHT];

    widths = most->plans[STACKED].widths;
    widths[BOARD_ALONE] = widest;
    widths[TS_LEFT] = widths[TS_RIGHT] = widest - width_aside(most, look, STACKED);
}

/* ---- Words ---- */

static double card_width(double place) {
    return fmin(place - 2 * BOARD_MARGIN, WIDEST_CAPTION);
}

static double operation_width(const board_look *look) {
    return look->heading && look_is_slide(look) ? OPERATION_WIDTH : 0;
}

/* The rules of a tree that is alone stand under the title, beside the operation's name. */
static double label_width(const board_plan *plan, const board_look *look, int place) {
    return plan->widths[place] - 2 * BOARD_MARGIN -
           (place == BOARD_ALONE ? operation_width(look) : 0);
}

void board_measure_words(board_needs *most, storyboard *board, size_t index) {
    const board_look *look = storyboard_look(board);
    g_autoptr(scene) trial = storyboard_blank(board);
    for (ts_side side = TS_LEFT; (int)side < storyboard_pictures(board, index); side++) {
        g_auto(figure) words = storyboard_words(board, index, side);
        const int place = storyboard_place(board, index, side);
        const int card_place = storyboard_card_place(board, index, side);
        for (board_plan *plan = most->plans; plan <= most->plans + most->compares; plan++) {
            const box title = {.width = label_width(plan, look, BOARD_ALONE)};
            const box label = {.width = label_width(plan, look, place)};
            double *card = card_place == BOARD_ALONE ? &plan->shared_card : &plan->card;
            if (look->heading)
                plan->title = fmax(plan->title, draw_figure_title(trial, &words, title));
            if (look->heading || words.figures)
                plan->label = fmax(plan->label, draw_figure_label(trial, &words, label));
            if (words.told.what)
                *card = fmax(*card, figure_caption_height(trial, &words,
                                                          card_width(plan->widths[card_place])));
        }
    }
}

/* ---- The page ---- */

/* The heights of a page's strips, but for those of the trees. */
typedef struct {
    double title_top, label_top;
    double card, shared_card;
    double between; /* under the upper of two stacked trees and its buffer, to the next label */
    double foot;    /* under the last tree and its buffer */
} strips;

static strips strips_of(const board_needs *most, const board_look *look, arrangement stand,
                        double height) {
    const board_plan *plan = &most->plans[stand];
    const double highest_card =
        height > 0 ? floor(fmax(height, look->sheet_height) * MOST_CAPTION_SHARE) : INFINITY;
    const double name = operation_width(look) > 0 ? OPERATION_HEIGHT : 0;
    strips it = {.title_top = plan->label > 0 && (look->heading || look->sheet_height == 0)
                                  ? BOARD_MARGIN - 4
                                  : 0,
                 .card = fmin(plan->card, highest_card),
                 .shared_card = fmin(plan->shared_card, highest_card)};
    it.label_top = it.title_top + fmax(plan->title, name - (most->compares ? 0 : plan->label));
    const bool aside = has_cards_aside(most, look, stand);
    const double lowest = aside ? 0 : fmax(it.card, it.shared_card);
    it.between = 2 * CARD_GAP + (aside || it.card == 0 ? 0 : CARD_GAP + it.card);
    it.foot = lowest > 0 ? CARD_GAP + lowest + BOARD_MARGIN : height > 0 ? BOARD_MARGIN : 0;
    return it;
}

static void place_viewports(board_page *page, const board_needs *most, const strips *at,
                            double height) {
    const board_plan *plan = &most->plans[page->stand];
    const double top = at->label_top + plan->label;
    const double upper = plan->trees[TS_LEFT].height, lower = plan->trees[TS_RIGHT].height;
    const double gap = page->stand == STACKED ? most->band + at->between + plan->label : 0;
    const double both = page->stand == STACKED ? upper + gap + lower : fmax(upper, lower);
    const double all = height > 0 ? fmax(height - top - most->band - at->foot, gap + 2)
                                  : ceil(fmax(both, plan->trees[BOARD_ALONE].height));
    for (int place = 0; place < BOARD_PLACES; place++)
        page->viewports[place] = (box){0, top, plan->widths[place], all};
    box *first = &page->viewports[TS_LEFT], *second = &page->viewports[TS_RIGHT];
    if (page->stand == BESIDE) {
        second->x = first->width;
        page->divider = (box){second->x, at->label_top + CARD_GAP, 1,
                              plan->label + all + most->band - 2 * CARD_GAP};
        return;
    }
    first->height = round((all - gap) * upper / (upper + lower));
    second->y = box_bottom(*first) + gap;
    second->height = top + all - second->y;
    page->divider = (box){BOARD_MARGIN, second->y - plan->label - CARD_GAP,
                          second->width - 2 * BOARD_MARGIN, 1};
}

static void move_cards_aside(board_page *page) {
    for (int place = 0; place < BOARD_PLACES; place++) {
        const double top = page->labels[place].y + CARD_GAP;
        page->cards[place] = (box){box_right(page->viewports[TS_LEFT]), top, CARD_ASIDE,
                                   box_bottom(page->bands[place]) - top};
    }
}

/* A `height` of 0 crops the page. The labels of a comparison belong to its trees, which cannot be
 * told apart without them. */
static board_page arrange(const board_needs *most, const board_look *look, arrangement stand,
                          double height) {
    const board_plan *plan = &most->plans[stand];
    const strips at = strips_of(most, look, stand, height);
    board_page page = {.stand = stand};
    place_viewports(&page, most, &at, height);
    for (int place = 0; place < BOARD_PLACES; place++) {
        const box view = page.viewports[place];
        const double middle = box_centre(view).x;
        const double card = card_width(view.width);
        page.labels[place] = (box){view.x + BOARD_MARGIN, view.y - plan->label,
                                   label_width(plan, look, place), plan->label};
        page.bands[place] = (box){view.x, box_bottom(view), view.width, most->band};
        page.cards[place] =
            (box){round(middle - card / 2), box_bottom(page.bands[place]) + CARD_GAP, card,
                  place == BOARD_ALONE ? at.shared_card : at.card};
        page.origins[place] = (point){round(middle - box_centre(plan->trees[place]).x),
                                      round(box_bottom(view) - box_bottom(plan->trees[place]))};
    }
    if (has_cards_aside(most, look, stand))
        move_cards_aside(&page);

    const double width = plan->widths[BOARD_ALONE];
    const double bottom = box_bottom(page.bands[BOARD_ALONE]);
    const double heading = look->heading ? at.label_top + (most->compares ? 0 : plan->label) : 0;
    page.whole = (box){0, 0, width, height > 0 ? height : bottom + at.foot};
    page.heading = (box){0, 0, width, heading};
    page.tree = (box){0, heading, width, bottom - heading};
    page.caption = (box){0, bottom, width, at.foot};
    page.title = (box){BOARD_MARGIN, at.title_top, page.labels[BOARD_ALONE].width, plan->title};
    page.operation =
        (box){box_right(page.title), at.title_top - 4, operation_width(look), OPERATION_HEIGHT};
    return page;
}

/* How large the trees come out, up to their natural size. */
static double zoom_on(const board_page *page, const board_needs *most, const board_look *look) {
    const bool fixed = look_has_page(look);
    double zoom = 1;
    for (int place = 0; fixed && place < BOARD_PLACES; place++) {
        const box tree = most->plans[page->stand].trees[place], view = page->viewports[place];
        if (tree.width > 0)
            zoom = fmin(zoom, fmin(view.width / tree.width, view.height / tree.height));
    }
    if (!fixed)
        zoom = fmin(zoom,
                    fmin(USUAL_SCREEN.x / page->whole.width, USUAL_SCREEN.y / page->whole.height));
    if (page->stand == BESIDE && most->plans[BESIDE].folded && !most->plans[STACKED].folded)
        zoom = fixed ? fmin(zoom, FOLDED_IS_LIKE) : 0;
    return zoom;
}

static board_page best_of_height(const board_needs *most, const board_look *look, double height) {
    const board_page beside = arrange(most, look, BESIDE, height);
    if (!most->compares)
        return beside;
    const board_page stacked = arrange(most, look, STACKED, height);
    return zoom_on(&stacked, most, look) > WORTH_STACKING * zoom_on(&beside, most, look) ? stacked
                                                                                         : beside;
}

/* On a sheet, a shot takes the least share in which its trees can be read, or are about as large as
 * the whole sheet would make them. */
board_page board_page_for(const board_needs *most, const board_look *look) {
    if (look->sheet_height == 0)
        return best_of_height(most, look, look_has_page(look) ? look->page_height : 0);
    const board_page largest = best_of_height(most, look, look->sheet_height - look->shot_head);
    const double enough = fmin(READABLE_ZOOM, 0.85 * zoom_on(&largest, most, look));
    for (int shots = (int)(look->sheet_height / (look->page_height + look->shot_head)); shots > 1;
         shots--) {
        const board_page page =
            best_of_height(most, look, floor(look->sheet_height / shots - look->shot_head));
        if (zoom_on(&page, most, look) >= enough)
            return page;
    }
    return largest;
}
