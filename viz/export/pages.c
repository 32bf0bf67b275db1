#include "export/pages.h"

#include <math.h>

#include "export/board_page.h"
#include "export/wording.h"

/* In points. */
static const point SLIDE_POINTS = {960, 540};
enum { PAPER_MARGIN = 32 };

/* In a scene's units. */
enum { SHEET_HEAD = 36, SHOT_HEAD = 34, LEAST_ANSWER_ROOM = 120 };

enum { SHOTS_A_SHEET = 3 };

static const double HANDOUT_SCALE = 0.52;  /* points a unit: captions come to 8 and 10 points */
static const double HANDOUT_MAGNIFY = 1.3; /* keys stay above 6 points */

/* "Step 12 · insert 7" */
static char *name_of_shot(storyboard *board, size_t index) {
    const shot it = storyboard_shot(board, index);
    operation current;
    g_autofree char *name =
        storyboard_operation(board, index, &current) ? narrate_operation(&current) : NULL;
    return g_strdup_printf("%s %zu%s%s", it.figure == FIGURE_QUESTION ? "Before step" : "Step",
                           it.position, name ? " · " : "", name ? name : "");
}

/* It lies in the margin under the caption, in the last shot of an operation that was asked. */
static void draw_answer(storyboard *board, size_t index, scene *out) {
    const shot it = storyboard_shot(board, index);
    reel *film = storyboard_reel(board);
    operation op;
    if (!storyboard_look(board)->caption || it.figure != FIGURE_STEP ||
        !storyboard_operation(board, index, &op) || !op.asked ||
        it.position != reel_position_of(film, op.last_step))
        return;
    g_autofree char *answer = counted_answer(reel_side(film, TS_LEFT), &op);
    if (!answer)
        return;
    g_autofree char *line =
        reel_compares(film) ? g_strconcat(answer, " in the first tree", NULL) : g_strdup(answer);
    scene_text(out, line, (text_style){17, WEIGHT_BOLD, out->width * 0.68, 1, false},
               (point){BOARD_MARGIN, out->height - BOARD_MARGIN / 2.0}, AT_LEFT,
               theme_text(&out->colours, TONE_POINTED));
}

/* ---- Slides ---- */

/* The step's number lies in the margin under the caption. */
static page_part slide_of(storyboard *board, size_t index) {
    scene *slide = storyboard_scene(board, index, 1, PART_ALL);
    g_autofree char *name = name_of_shot(board, index);
    if (storyboard_look(board)->heading)
        scene_text(slide, name, (text_style){.size = 12, .width = slide->width / 4, .lines = 1},
                   (point){slide->width - BOARD_MARGIN, slide->height - BOARD_MARGIN / 2.0},
                   AT_RIGHT, slide->colours.muted);
    draw_answer(board, index, slide);
    scene *around = storyboard_blank(board);
    slide->background = (colour){0};
    return (page_part){around, slide, {0, 0}, SLIDE_POINTS.x / slide->width};
}

/* ---- Handouts ---- */

/* The paper within its margins, in a scene's units. */
static box sheet_of(paper_size paper) {
    const box whole = {0, 0, paper_points(paper).x, paper_points(paper).y};
    return place_box((placement){.zoom = 1 / HANDOUT_SCALE},
                     box_inset(whole, PAPER_MARGIN, PAPER_MARGIN));
}

void fit_to_handout(board_look *look, paper_size paper) {
    const box sheet = sheet_of(paper);
    look->page_width = floor(sheet.width);
    look->sheet_height = sheet.height - SHEET_HEAD;
    look->shot_head = SHOT_HEAD;
    look->page_height = floor(look->sheet_height / SHOTS_A_SHEET - SHOT_HEAD - 1);
    look->magnify = HANDOUT_MAGNIFY;
    look->heading = false;
    look->transparent = true;
}

static void draw_sheet_head(scene *out, const char *title, box sheet, size_t number) {
    g_autofree char *page = g_strdup_printf("Page %zu", number);
    if (title)
        scene_text(out, title, (text_style){20, WEIGHT_BOLD, sheet.width - 120, 1, false},
                   (point){sheet.x, sheet.y + 10}, AT_LEFT, out->colours.ink);
    scene_text(out, page, (text_style){.size = 15}, (point){box_right(sheet), sheet.y + 10},
               AT_RIGHT, out->colours.muted);
}

/* What a question leaves of its sheet is the reader's. */
static void draw_answer_room(scene *out, box room) {
    if (room.height < LEAST_ANSWER_ROOM)
        return;
    scene_box(out, room, 10, (pen){.stroke = out->colours.line, .width = 1});
    scene_text(out, "Your answer. The solution begins on the next page.", (text_style){.size = 15},
               (point){room.x + 20, room.y + 14}, AT_TOP_LEFT, out->colours.muted);
}

static page_part part_of_sheet(storyboard *board, paper_size paper, size_t index) {
    const box sheet = sheet_of(paper);
    scene *drawing = storyboard_scene(board, index, 1, PART_ALL);
    scene *around = storyboard_blank(board);
    g_auto(figure) words = storyboard_words(board, index, TS_LEFT);
    g_autofree char *name = name_of_shot(board, index);
    const sheet_place place = storyboard_sheet_place(board, index);
    const double top = sheet.y + SHEET_HEAD + place.top;
    const double bottom = top + SHOT_HEAD + drawing->height;
    if (place.top == 0 && storyboard_look(board)->theme == THEME_DARK)
        around->background = around->colours.canvas;
    if (place.top == 0)
        draw_sheet_head(around, words.title, sheet, place.sheet + 1);
    if (storyboard_shot(board, index).figure == FIGURE_QUESTION)
        draw_answer_room(around, (box){sheet.x + BOARD_MARGIN, bottom,
                                       sheet.width - 2 * BOARD_MARGIN, box_bottom(sheet) - bottom});
    draw_answer(board, index, drawing);
    scene_box(around, (box){sheet.x, top, sheet.width, 1}, 0, (pen){.fill = around->colours.line});
    scene_text(around, name, (text_style){18, WEIGHT_BOLD, sheet.width * 0.38, 1, false},
               (point){sheet.x, top + 18}, AT_LEFT, around->colours.ink);
    if (storyboard_sides(board, index) == 1)
        scene_text(around, words.label,
                   (text_style){.size = 14, .width = sheet.width * 0.6, .lines = 1},
                   (point){box_right(sheet), top + 18}, AT_RIGHT, around->colours.muted);
    return (page_part){around, drawing, {sheet.x, top + SHOT_HEAD}, HANDOUT_SCALE};
}

/* ---- Either ---- */

point page_points(const export_settings *settings) {
    return settings->handout ? paper_points(settings->paper) : SLIDE_POINTS;
}

size_t page_of_shot(storyboard *board, const export_settings *settings, size_t index) {
    return settings->handout ? storyboard_sheet_place(board, index).sheet : index;
}

size_t page_count(storyboard *board, const export_settings *settings) {
    return page_of_shot(board, settings, storyboard_count(board) - 1) + 1;
}

page_part page_part_of(storyboard *board, const export_settings *settings, size_t index) {
    return settings->handout ? part_of_sheet(board, settings->paper, index)
                             : slide_of(board, index);
}

void page_part_clear(page_part *self) {
    scene_free(self->around);
    scene_free(self->drawing);
}

scene *page_scene(storyboard *board, const export_settings *settings, size_t page) {
    scene *out = storyboard_blank(board);
    size_t first = page;
    while (page_of_shot(board, settings, first) < page)
        first++;
    for (size_t i = first; i < storyboard_count(board) && page_of_shot(board, settings, i) == page;
         i++) {
        g_auto(page_part) part = page_part_of(board, settings, i);
        if (i == first)
            out->background = part.around->background;
        out->width = page_points(settings).x / part.scale;
        out->height = page_points(settings).y / part.scale;
        scene_include(out, part.around, (point){0, 0});
        scene_include(out, part.drawing, part.corner);
    }
    return out;
}
