#include "cards/side_panel.h"

#include <math.h>

#include "facts/figures.h"
#include "facts/phrases.h"
#include "facts/step_tone.h"
#include "narration/panel/pseudocode.h"

enum { MARGIN = 20, INDENT = 12, COLUMN_GAP = 20, BAR_HEIGHT = 8, MOST_FIGURES = 16 };

static const text_style HEADING = {.size = 12, .weight = WEIGHT_BOLD};
static const text_style PLAIN = {.size = 15};
static const text_style STRONG = {.size = 15, .weight = WEIGHT_BOLD};

/* ---- What is shown ---- */

typedef struct {
    const char *section; /* the heading above it, if it begins a section */
    const char *label;
    const char *brief; /* its label in half a row; NULL if it needs a whole one */
    const char *value;
} entry;

typedef struct {
    pseudocode code;
    const char *heading;
    entry entries[MOST_FIGURES];
    int entry_count;
    double fill; /* from 0 to 1 */
} contents;

/* Takes a string, and returns it as a phrase. */
static const char *kept(phrases *words, char *text) {
    const char *copy = phrase(words, "%s", text);
    g_free(text);
    return copy;
}

static void add(contents *shown, entry figure) {
    g_assert(shown->entry_count < MOST_FIGURES);
    shown->entries[shown->entry_count++] = figure;
}

/* "3 / 120", or "– / 0" before a scene's first operation. */
static const char *cost(phrases *words, bool begun, size_t own, size_t earlier) {
    return begun ? phrase(words, "%s / %s", kept(words, grouped_digits(own)),
                          kept(words, grouped_digits(earlier + own)))
                 : "– / 0";
}

static void add_pages(contents *shown, phrases *words, const timeline *steps,
                      const ts_rules *rules) {
    operation op = {0};
    const bool begun = latest_operation(steps, &op);
    const char *heading = begun && timeline_position(steps) > op.last_step
                              ? "PAGES: LAST OPERATION / TOTAL"
                              : "PAGES: THIS OPERATION / TOTAL";
    const page_cost now = timeline_cost(steps, &op, timeline_position(steps));
    add(shown, (entry){heading, "Read", "Read",
                       cost(words, begun, now.reads, op.total_reads - op.outcome.reads)});
    add(shown, (entry){NULL, "Written", "Written",
                       cost(words, begun, now.writes, op.total_writes - op.outcome.writes)});
    if (rules->buffer > 0)
        add(shown, (entry){NULL, "Buffer hits", NULL,
                           cost(words, begun, now.hits, op.total_hits - op.outcome.hits)});
}

static void add_sizes(contents *shown, phrases *words, const tree_figures *tree,
                      const ts_rules *rules) {
    if (rules->page_size > 0) {
        add(shown, (entry){NULL, "Bytes in a page", "Page", phrase(words, "%d", rules->page_size)});
        return;
    }
    const char *leaf = kept(words, describe_limits(tree->leaf_keys));
    const char *inner = kept(words, describe_limits(tree->inner_keys));
    const bool alike = g_str_equal(leaf, inner);
    if (tree->inner_keys.most != NO_LIMIT)
        add(shown, (entry){NULL, alike ? "Keys in a node" : "Keys in an inner node", NULL, inner});
    if (!alike)
        add(shown, (entry){NULL, "Keys in a leaf", NULL, leaf});
}

static void add_tree(contents *shown, phrases *words, const tree_figures *tree,
                     const ts_rules *rules) {
    const char *keys = rules->duplicates == TS_DUPLICATES_REJECT ? "Keys" : "Entries";
    add(shown, (entry){"TREE", keys, keys, kept(words, grouped_digits(tree->keys))});
    if (rules->duplicates != TS_DUPLICATES_REJECT)
        add(shown, (entry){NULL, "Records", "Records", kept(words, grouped_digits(tree->records))});
    add(shown, (entry){NULL, "Nodes", "Nodes", kept(words, grouped_digits(tree->nodes))});
    add(shown, (entry){NULL, "Height", "Height", phrase(words, "%d", tree->height)});
    if (has_height_limits(rules))
        add(shown, (entry){NULL, "Possible height", "Can be",
                           kept(words, describe_limits(tree->heights))});
    add_sizes(shown, words, tree, rules);
    add(shown, (entry){NULL, "Leaves filled", NULL, phrase(words, "%d%%", tree->leaf_fill)});
    shown->fill = MIN(tree->leaf_fill, 100) / 100.0;
}

/* ---- Where it goes ---- */

typedef struct {
    double gap;                /* at the top and the bottom, and on each side of a dividing line */
    double heading, line, row; /* the heights of a heading, a line of code and a row of figures */
    bool paired;               /* figures share rows where they can */
    int lines;                 /* of code */
    double width;              /* between the margins */
} plan;

/* From the tightest spacing at 0 to the loosest at 1. */
static plan spaced(plan p, double looseness) {
    p.gap = floor(mix(4, 16, looseness));
    p.heading = floor(mix(18, 28, looseness));
    p.line = floor(mix(20, 30, looseness));
    p.row = floor(mix(19, 28, looseness));
    return p;
}

static bool fits_half_row(const scene *out, const plan *p, const entry *figure) {
    return figure->brief && typeset(out->type, figure->brief, PLAIN)->width + PLAIN.size / 3 +
                                    typeset(out->type, figure->value, STRONG)->width <=
                                (p->width - COLUMN_GAP) / 2;
}

/* How many figures the row has that begins with this one. */
static int figures_in_row(const scene *out, const contents *shown, const plan *p, int first) {
    const entry *figure = &shown->entries[first];
    const bool pair = p->paired && first + 1 < shown->entry_count && !figure[1].section &&
                      fits_half_row(out, p, figure) && fits_half_row(out, p, figure + 1);
    return pair ? 2 : 1;
}

static double height_of(const scene *out, const contents *shown, plan p) {
    double height = 2 * p.gap + p.heading + p.lines * p.line + 2 * BAR_HEIGHT;
    for (int i = 0; i < shown->entry_count; i += figures_in_row(out, shown, &p, i))
        height += p.row + (shown->entries[i].section ? 2 * p.gap + p.heading : 0);
    return height;
}

static plan plan_panel(const scene *out, const contents *shown, box area) {
    plan p = spaced((plan){.lines = shown->code.count, .width = area.width - 2 * MARGIN}, 0);
    p.paired = height_of(out, shown, p) > area.height;
    const double excess = height_of(out, shown, p) - area.height;
    if (excess > 0)
        p.lines = MAX(1, p.lines - (int)ceil(excess / p.line));
    const double tight = height_of(out, shown, p);
    const double loose = height_of(out, shown, spaced(p, 1));
    return spaced(p, CLAMP((area.height - tight) / (loose - tight), 0, 1));
}

/* ---- Drawing. Each part takes its strip off the top of `rest`. ---- */

static box take(box *rest, double height) {
    const box strip = {rest->x, rest->y, rest->width, height};
    rest->y += height;
    rest->height -= height;
    return strip;
}

static point left_of(box strip) {
    return (point){strip.x, box_centre(strip).y};
}

static void draw_heading(scene *out, const char *text, box strip) {
    text_style style = HEADING;
    style.width = strip.width;
    style.lines = 1;
    scene_text(out, text, style, left_of(strip), AT_LEFT, out->colours.muted);
}

static void draw_light(scene *out, box strip, tone lit) {
    const box ground = box_inset(strip, -MARGIN / 2.0, 0);
    scene_box(out, ground, 6, (pen){.fill = theme_tint(&out->colours, lit)});
    scene_box(out, (box){ground.x, ground.y, 4, ground.height}, 0,
              (pen){.fill = out->colours.tones[lit]});
}

static void draw_scroll_bar(scene *out, box window, int first, int lines, int count) {
    const box track = {box_right(window) + MARGIN - 7, window.y, 3, window.height};
    const double each = track.height / count;
    scene_box(out, track, 1.5, (pen){.fill = out->colours.hairline});
    scene_box(out, (box){track.x, track.y + first * each, track.width, lines * each}, 1.5,
              (pen){.fill = out->colours.muted});
}

static void draw_code(scene *out, const pseudocode *code, tone lit, const plan *p, box *rest) {
    int current = -1;
    for (int i = 0; i < code->count; i++)
        if (code->lines[i].lit)
            current = i;
    const int first = CLAMP(current - p->lines / 2, 0, code->count - p->lines);
    box window = take(rest, p->lines * p->line);
    if (p->lines < code->count)
        draw_scroll_bar(out, window, first, p->lines, code->count);
    for (int i = first; i < first + p->lines; i++) {
        const code_line *line = &code->lines[i];
        box strip = take(&window, p->line);
        if (line->lit)
            draw_light(out, strip, lit);
        strip.x += line->indent * INDENT;
        scene_text(out, line->text, line->lit ? STRONG : PLAIN, left_of(strip), AT_LEFT,
                   current >= 0 && i > current ? out->colours.muted : out->colours.ink);
    }
}

static void draw_entry(scene *out, const char *label, const char *value, box cell) {
    scene_text(out, label, PLAIN, left_of(cell), AT_LEFT, out->colours.ink);
    scene_text(out, value, STRONG, (point){box_right(cell), box_centre(cell).y}, AT_RIGHT,
               out->colours.ink);
}

static void draw_entries(scene *out, const contents *shown, const plan *p, box *rest) {
    for (int i = 0; i < shown->entry_count;) {
        if (shown->entries[i].section) {
            const box between = take(rest, 2 * p->gap);
            scene_box(out, (box){between.x, between.y + p->gap, between.width, 1}, 0,
                      (pen){.fill = out->colours.hairline});
            draw_heading(out, shown->entries[i].section, take(rest, p->heading));
        }
        const int columns = figures_in_row(out, shown, p, i);
        box cell = take(rest, p->row);
        cell.width = (cell.width + COLUMN_GAP) / columns - COLUMN_GAP;
        for (int column = 0; column < columns; column++) {
            const entry *figure = &shown->entries[i++];
            draw_entry(out, columns > 1 ? figure->brief : figure->label, figure->value, cell);
            cell.x += cell.width + COLUMN_GAP;
        }
    }
}

static void draw_fill_bar(scene *out, double fill, box *rest) {
    box bar = box_inset(take(rest, 2 * BAR_HEIGHT), 0, BAR_HEIGHT / 2.0);
    scene_box(out, bar, BAR_HEIGHT / 2.0, (pen){.fill = out->colours.hairline});
    bar.width = MAX(BAR_HEIGHT, bar.width * fill);
    if (fill > 0)
        scene_box(out, bar, BAR_HEIGHT / 2.0, (pen){.fill = out->colours.tones[TONE_SEARCH]});
}

void draw_side_panel(scene *out, const timeline *steps, box area) {
    g_auto(phrases) words = phrases_about(NULL);
    const step now = timeline_step(steps, timeline_position(steps));
    const tree_figures tree = figures_at(steps);
    contents shown = {.code = pseudocode_at(steps)};
    shown.heading = kept(&words, pseudocode_heading(&shown.code));
    const ts_rules rules = timeline_setting(steps, timeline_position(steps)).rules;
    add_pages(&shown, &words, steps, &rules);
    add_tree(&shown, &words, &tree, &rules);
    const plan p = plan_panel(out, &shown, area);

    scene_box(out, area, 0, (pen){.fill = out->colours.surface});
    scene_box(out, (box){area.x, area.y, 1, area.height}, 0, (pen){.fill = out->colours.hairline});
    box rest = box_inset(area, MARGIN, p.gap);
    draw_heading(out, shown.heading, take(&rest, p.heading));
    draw_code(out, &shown.code, tone_of_step(&now), &p, &rest);
    draw_entries(out, &shown, &p, &rest);
    draw_fill_bar(out, shown.fill, &rest);
}
