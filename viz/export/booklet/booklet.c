#include "export/booklet/booklet.h"

#include <math.h>
#include <string.h>

#include "cards/figure.h"
#include "export/tex/tex_text.h"
#include "export/tex/tikz.h"
#include "export/tex/tikz_style.h"
#include "frame/frame.h"

/* In a scene's units. */
enum { MARGIN = 76, TREE_GAP = 12, BLANK_HEIGHT = 48, ROOM_BASE = 70, ROOM_A_LEVEL = 70 };
enum { UNFOLDED_WIDTH = 20000 };

static const double LEAST_ZOOM = 0.6, MOST_ZOOM = 0.9; /* of a tree */

static const struct {
    text_style style;
    double above, indent;
    const char *tex;
} roles[] = {
    [TEXT_TITLE] = {{.size = 30, .weight = WEIGHT_BOLD}, 0, 0, "\\section*{"},
    [TEXT_HEADING] = {{.size = 19, .weight = WEIGHT_BOLD}, 20, 0, "\\subsection*{"},
    [TEXT_BODY] = {{.size = 16}, 7, 0, "{"},
    [TEXT_ASIDE] = {{.size = 15}, 2, 18, "\\aside{"},
};

static const char TEX_START[] =
    "\\usepackage[margin=45pt,bottom=60pt]{geometry}\n"
    "\\setlength\\parindent{0pt}\\setlength\\parskip{4pt}\\raggedright\n"
    "\\newcommand\\aside[1]{{\\small\\leftskip=1em #1\\par}}\n"
    "\\newcommand\\room[1]{\\framebox[\\linewidth]{\\rule{0pt}{#1pt}}}\n"
    "\\begin{document}\\treestepfamily\n\n";

typedef enum { BLOCK_TEXT, BLOCK_BLANK, BLOCK_ROOM, BLOCK_TREE } block_kind;

typedef struct {
    block_kind kind;
    double height;
    char *text;
    text_role role;
    scene *tree; /* as wide as the text */
} block;

struct booklet {
    typesetter *type;
    paper_size paper;
    GArray *blocks; /* the first is the title */
};

static box whole_page(paper_size paper) {
    const point size = paper_points(paper);
    return (box){0, 0, size.x / POINTS_PER_UNIT, size.y / POINTS_PER_UNIT};
}

static box text_area(paper_size paper) {
    return box_inset(whole_page(paper), MARGIN, MARGIN);
}

static scene *blank_scene(typesetter *type, double width, double height) {
    scene *made = scene_new(type, theme_get(THEME_PRINT));
    made->width = width;
    made->height = height;
    made->background = (colour){0};
    return made;
}

static text_style style_of(const booklet *self, text_role role) {
    text_style style = roles[role].style;
    style.width = floor(text_area(self->paper).width - roles[role].indent);
    return style;
}

static void clear_block(void *element) {
    block *it = element;
    g_free(it->text);
    g_clear_pointer(&it->tree, scene_free);
}

booklet *booklet_new(typesetter *type, paper_size paper, const char *title) {
    booklet *self = g_new(booklet, 1);
    *self = (booklet){type, paper, g_array_new(false, false, sizeof(block))};
    g_array_set_clear_func(self->blocks, clear_block);
    booklet_text(self, title, TEXT_TITLE);
    return self;
}

void booklet_free(booklet *self) {
    g_array_unref(self->blocks);
    g_free(self);
}

static void add_block(booklet *self, block added) {
    g_array_append_val(self->blocks, added);
}

void booklet_text(booklet *self, const char *text, text_role role) {
    const double height = typeset(self->type, text, style_of(self, role))->height;
    add_block(self, (block){BLOCK_TEXT, roles[role].above + height, g_strdup(text), role, NULL});
}

void booklet_blank(booklet *self, const char *label) {
    add_block(self, (block){BLOCK_BLANK, BLANK_HEIGHT, g_strdup(label), TEXT_BODY, NULL});
}

void booklet_room(booklet *self, int levels) {
    add_block(self, (block){.kind = BLOCK_ROOM, .height = ROOM_BASE + ROOM_A_LEVEL * levels});
}

/* ---- Trees ---- */

static pose *plain_pose(typesetter *type, const timeline *steps) {
    return pose_new(steps, type,
                    &(pose_options){.width = UNFOLDED_WIDTH, .magnify = 1, .plain = true});
}

bool booklet_holds_tree(typesetter *type, const timeline *steps) {
    g_autoptr(pose) still = plain_pose(type, steps);
    return !pose_is_folded(still) && still->bounds.width * LEAST_ZOOM <= text_area(PAPER_A4).width;
}

void booklet_tree(booklet *self, const timeline *steps) {
    g_autoptr(pose) still = plain_pose(self->type, steps);
    scene *tree = blank_scene(self->type, text_area(self->paper).width - 2, 0);
    const box extent = figure_extent(tree, still);
    const double zoom = fmin(MOST_ZOOM, tree->width / extent.width);
    tree->height = extent.height * zoom + 2 * TREE_GAP;
    tree->place = (placement){
        {tree->width / 2 - box_centre(extent).x * zoom, TREE_GAP - extent.y * zoom}, zoom};
    draw_pose(tree, still);
    add_block(self, (block){.kind = BLOCK_TREE, .height = tree->height, .tree = tree});
}

/* ---- Pages ---- */

static const block *block_at(const booklet *self, guint index) {
    return &g_array_index(self->blocks, block, index);
}

static bool is_heading(const block *it) {
    return it->kind == BLOCK_TEXT && it->role == TEXT_HEADING;
}

/* The room that the block wants on its page: for a heading, that of its section. */
static double room_wanted(const booklet *self, guint index) {
    double height = block_at(self, index)->height;
    if (is_heading(block_at(self, index)))
        while (++index < self->blocks->len && !is_heading(block_at(self, index)))
            height += block_at(self, index)->height;
    return height;
}

static void draw_block(const booklet *self, scene *page, const block *it, box area) {
    const pen thin = {.stroke = page->colours.muted, .width = 0.8};
    if (it->kind == BLOCK_TEXT) {
        scene_text(page, it->text, style_of(self, it->role),
                   (point){area.x + roles[it->role].indent, area.y + roles[it->role].above},
                   AT_TOP_LEFT, it->role == TEXT_ASIDE ? page->colours.muted : page->colours.ink);
    } else if (it->kind == BLOCK_BLANK) {
        const box label =
            scene_text(page, it->text, roles[it->role].style,
                       (point){area.x, box_bottom(area) - 10}, AT_LEFT, page->colours.ink);
        scene_line(page, (point){box_right(label) + 8, box_bottom(label)},
                   (point){box_right(area), box_bottom(label)}, thin);
    } else if (it->kind == BLOCK_ROOM) {
        scene_box(page, (box){area.x, area.y + 6, area.width, area.height - 6}, 4, thin);
    } else {
        scene_include(page, it->tree, (point){area.x, area.y});
    }
}

static scene *add_page(const booklet *self, GPtrArray *pages) {
    const box whole = whole_page(self->paper);
    scene *page = blank_scene(self->type, whole.width, whole.height);
    g_ptr_array_add(pages, page);
    g_autofree char *foot = g_strdup_printf("%s · page %u", block_at(self, 0)->text, pages->len);
    scene_text(page, foot, (text_style){.size = 13},
               (point){whole.width / 2, whole.height - MARGIN * 0.65}, AT_CENTRE,
               page->colours.muted);
    return page;
}

static void free_page(void *page) {
    scene_free(page);
}

GPtrArray *booklet_pages(const booklet *self) {
    GPtrArray *pages = g_ptr_array_new_with_free_func(free_page);
    const box area = text_area(self->paper);
    scene *page = add_page(self, pages);
    double top = area.y;
    for (guint i = 0; i < self->blocks->len; i++) {
        const block *it = block_at(self, i);
        if (top > area.y && top + room_wanted(self, i) > box_bottom(area)) {
            page = add_page(self, pages);
            top = area.y;
        }
        draw_block(self, page, it, (box){area.x, top, area.width, it->height});
        top += it->height;
    }
    return pages;
}

/* ---- LaTeX ---- */

static void append_block(const booklet *self, GString *out, const block *it) {
    if (it->kind == BLOCK_TREE) {
        tikz_append_scene(out, it->tree);
    } else if (it->kind == BLOCK_ROOM) {
        g_string_append(out, "\\room{");
        tikz_append_length(out, it->height);
        g_string_append_c(out, '}');
    } else {
        g_string_append(out, it->kind == BLOCK_BLANK ? "\\bigskip{" : roles[it->role].tex);
        const set_text *text = typeset(self->type, it->text, roles[it->role].style);
        tex_append_text(out, text->string, strlen(text->string), text);
        g_string_append(out, it->kind == BLOCK_BLANK ? "} \\hrulefill" : "}");
    }
    g_string_append(out, "\n\n");
}

GBytes *booklet_tex(const booklet *self) {
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "\\documentclass[%spaper]{article}\n", paper_names[self->paper]);
    tikz_append_packages(out);
    g_string_append(out, TEX_START);
    tikz_append_plain_signs(out);
    for (guint i = 0; i < self->blocks->len; i++)
        append_block(self, out, block_at(self, i));
    g_string_append(out, "\\end{document}\n");
    return g_string_free_to_bytes(out);
}
