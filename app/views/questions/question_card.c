#include "views/questions/question_card.h"

#include <math.h>

#include "activity/asking.h"
#include "facts/phrases.h"
#include "views/actions.h"
#include "views/narrow_card.h"

enum { PADDING_X = 20, PADDING_Y = 13, GAP = 8, BUTTON_HEIGHT = 36, LEAST_TEXT = 10 };
enum { OPTION_ROW = BUTTON_HEIGHT + 6, TIGHT_HEADLINE = 30, REMARK_LINES = 3 };
enum { CORNER_WIDTH = 92, FIELD_WIDTH = 240, WIDEST_BADGE = 240, FOOT_ROW = FINGER_SIZE + 6 };

typedef struct {
    view base;
    field typed;
    scroller text; /* in the narrow layout */
} question_card;

/* ---- Answering ---- */

static field *typed_answer(view *base) {
    return &((question_card *)base)->typed;
}

/* Whatever is typed or pasted at a question comes here, and so never reaches the command line. */
static field *wanted_field(view *base) {
    return activity_is_in(base->doing, MODE_QUESTION) ? typed_answer(base) : NULL;
}

static void focus_answer(view *base, G_GNUC_UNUSED gint64 argument) {
    ui_type_in(base->ui, wanted_field(base));
}

void check_typed_answer(view *owner, G_GNUC_UNUSED gint64 argument) {
    if (activity_is_in(owner->doing, MODE_VERDICT))
        step_by(owner, 1);
    else if (typed_answer(owner)->text->len > 0)
        activity_type_answer(owner->doing, typed_answer(owner)->text->str);
    else
        focus_answer(owner, 0);
}

/* Where the tree can be picked from too, a digit may begin a key. */
static bool has_numbered_options(const question *asked) {
    return asked->picks == PICK_NOTHING && asked->option_count > 0;
}

bool question_card_takes(view *base, gunichar typed) {
    const question *asked = awaited_question(base->doing);
    const bool chooses = asked && has_numbered_options(asked) && typed >= '1' &&
                         typed < '1' + (gunichar)asked->option_count;
    if (chooses)
        activity_pick_answer(base->doing, asked->options[typed - '1'].answer);
    return chooses;
}

/* An answer that must be typed has the keyboard from the start. */
static void start_typing_afresh(view *base) {
    const question *asked = awaited_question(base->doing);
    field_set(typed_answer(base), "");
    ui_type_in(base->ui, asked && asked->typed ? typed_answer(base) : NULL);
}

static bool hear(view *base, const news *item) {
    const bool turns = item->kind == NEWS_QUESTION || item->kind == NEWS_VERDICT;
    if (turns)
        ((question_card *)base)->text.offset = 0;
    if (turns || (ui_typing(base->ui) == typed_answer(base) && !wanted_field(base)))
        start_typing_afresh(base);
    if (turns || item->kind == NEWS_ANSWERED)
        ui_drop_focus(base->ui);
    return false;
}

/* ---- What both layouts show ---- */

static bool shows_field(view *self) {
    return awaited_question(self->doing)->typed || ui_typing(self->ui) == typed_answer(self) ||
           typed_answer(self)->text->len > 0;
}

static void draw_answer_field(view *self, const sheet *on, box area, const char *hint) {
    draw_field(
        on,
        (control){.area = area, .name = "Your answer", .run = focus_answer, .kind = CONTROL_AREA},
        typed_answer(self), hint);
}

/* A row of the question's options. */
typedef struct {
    int first, end;
    bool numbered;
} option_row;

static const char *option_label(const view *self, phrases *words, int number, bool numbered) {
    const question *asked = awaited_question(self->doing);
    const answer_option *it = &asked->options[number];
    if (asked->topic == TOPIC_KEY)
        return phrase(words, "%s, %s", it->name, key_named(words, it->answer));
    return numbered ? phrase(words, "%d  %s", number + 1, it->name) : it->name;
}

static phrases words_on_tree(const view *self) {
    return phrases_about(timeline_picture(activity_steps(self->doing, TS_LEFT)));
}

/* As they would like it, with the gaps between them. */
static double width_of_options(const view *self, const scene *out, option_row which) {
    g_auto(phrases) words = words_on_tree(self);
    double width = -GAP;
    for (int i = which.first; i < which.end; i++)
        width += button_width(out, option_label(self, &words, i, which.numbered)) + GAP;
    return width;
}

/* They fill the area, with the same room around each label. */
static void draw_option_row(const view *self, const sheet *on, box area, option_row which) {
    g_auto(phrases) words = words_on_tree(self);
    const double spare = area.width - width_of_options(self, on->out, which);
    for (int i = which.first; i < which.end; i++) {
        const answer_option *it = &awaited_question(self->doing)->options[i];
        const char *label = option_label(self, &words, i, which.numbered);
        area.width = button_width(on->out, label) + floor(spare / (which.end - which.first));
        draw_labelled_button(
            on,
            (control){.area = area, .name = it->name, .run = pick_answer, .argument = it->answer},
            BUTTON_ANSWER, label);
        area.x += area.width + GAP;
    }
}

static control step_on_button(const char *name, box area) {
    return (control){.area = area, .name = name, .run = step_by, .argument = 1};
}

static tone tone_of(const questions *asking) {
    if (asking->verdict != VERDICT_NONE)
        return asking->verdict == VERDICT_RIGHT ? TONE_OF_RIGHT : TONE_ALARM;
    return asking->remarked == REMARK_HINT         ? TONE_ALARM
           : asking->remarked == REMARK_OTHER_BOOK ? TONE_OF_OTHER_BOOK
                                                   : TONE_SEARCH;
}

static const char *remark_title(const questions *asking) {
    return asking->remarked == REMARK_HINT         ? "Try again"
           : asking->remarked == REMARK_OTHER_BOOK ? "Another book"
                                                   : "Not an answer";
}

static char *task_of(const questions *asking) {
    const operation op = timeline_operation(asking->steps, asking->operation);
    return narrate_operation(&op);
}

/* ---- Drawing ---- */

/* The largest text up to this size that fits the area. */
static text_style style_within(const scene *out, const char *text, text_style style, box area) {
    style.width = floor(area.width);
    while (style.size > LEAST_TEXT && typeset(out->type, text, style)->height > area.height)
        style.size--;
    style.lines = MAX(1, (int)(area.height / style.size));
    return style;
}

static void draw_headline(const view *self, scene *out, box row, tone as, const char *badge,
                          const char *text) {
    const double size = self->at->magnification;
    const colour ground = out->colours.tones[as];
    const box pill = scene_pill(
        out, badge, (text_style){round(16 * size), WEIGHT_BOLD, WIDEST_BADGE * size, 1, false},
        (point){row.x, box_centre(row).y}, AT_LEFT, (pen){.fill = ground}, colour_on(ground));
    row.x += pill.width + 14;
    row.width -= pill.width + 14;
    const text_style style = {.size = round(20 * size), .weight = WEIGHT_BOLD};
    scene_text(out, text, style_within(out, text, style, row), (point){row.x, box_centre(row).y},
               AT_LEFT, out->colours.ink);
}

/* Takes a button's room off the left of the row. */
static box take_from(box *row, double width) {
    const box taken = {row->x, round(box_centre(*row).y - BUTTON_HEIGHT / 2.0), width,
                       BUTTON_HEIGHT};
    row->x += width + GAP;
    row->width -= width + GAP;
    return taken;
}

static void draw_hint(const view *self, scene *out, box row, const char *hint) {
    const text_style style = {.size = round(15 * self->at->magnification)};
    if (row.width > CORNER_WIDTH)
        scene_text(out, hint, style_within(out, hint, style, row),
                   (point){row.x, box_centre(row).y}, AT_LEFT, out->colours.muted);
}

/* How the options go into a row of this width. As room runs out they lose their numbers, then take
 * the room of "Skip", and then a second row. */
typedef struct {
    option_row lower, upper;
    bool with_skip;
} option_plan;

static option_plan plan_options(const view *self, const scene *out, double width) {
    const question *asked = awaited_question(self->doing);
    const double beside_skip = width - CORNER_WIDTH - GAP;
    option_row all = {0, asked->option_count, has_numbered_options(asked)};
    all.numbered &= width_of_options(self, out, all) <= beside_skip;
    const double wanted = width_of_options(self, out, all);
    if (wanted <= width)
        return (option_plan){.lower = all, .with_skip = wanted <= beside_skip};
    return (option_plan){{all.end / 2, all.end, false}, {0, all.end / 2, false}, false};
}

static void draw_options(const view *self, const sheet *on, box *row, option_row which) {
    const double roomy = width_of_options(self, on->out, which) + 8 * (which.end - which.first);
    if (which.first < which.end)
        draw_option_row(self, on, take_from(row, fmin(roomy, row->width)), which);
}

static void draw_ways_to_answer(view *self, const sheet *on, box row, option_plan plan) {
    const question *asked = awaited_question(self->doing);
    if (shows_field(self)) {
        const double check = button_width(on->out, "Check") + 8;
        draw_answer_field(self, on, take_from(&row, fmin(FIELD_WIDTH, row.width - check - GAP)),
                          "Type it, then press Enter");
        draw_button(
            on,
            (control){.area = take_from(&row, check), .name = "Check", .run = check_typed_answer},
            BUTTON_ANSWER);
        if (row.width < width_of_options(self, on->out, plan.lower))
            return;
    }
    box above = {row.x, row.y - OPTION_ROW, row.width, row.height};
    draw_options(self, on, &above, plan.upper);
    draw_options(self, on, &row, plan.lower);
    if (asked->picks != PICK_NOTHING && !shows_field(self)) {
        g_autofree char *hint = g_strdup_printf("%s a %s in the tree. Keyboard: Tab, then Enter.",
                                                asked->option_count ? " or click" : "Click",
                                                asked->picks == PICK_KEY    ? "key"
                                                : asked->picks == PICK_LEAF ? "leaf"
                                                                            : "node");
        draw_hint(self, on->out, row, hint);
    }
}

static void draw_ground(const view *self, scene *out, box card) {
    const colour ink = out->colours.tones[tone_of(activity_questions(self->doing))];
    scene_box(out, card, 10, (pen){out->colours.surface, ink, 2, false});
}

/* Draws it above this box, or with `measuring` only returns its height. */
static double draw_remark(const view *self, scene *out, box below, bool measuring) {
    const questions *asking = activity_questions(self->doing);
    if (!asking->remark)
        return 0;
    const double size = round(15 * self->at->magnification);
    const text_style strong = {.size = size, .weight = WEIGHT_BOLD};
    const double indent = typeset(out->type, remark_title(asking), strong)->width + 14;
    const text_style style = {
        .size = size, .width = floor(below.width - indent), .lines = REMARK_LINES};
    const double height = ceil(typeset(out->type, asking->remark, style)->height) + 4;
    if (measuring)
        return height;
    scene_text(out, remark_title(asking), strong, (point){below.x, below.y - height}, AT_TOP_LEFT,
               theme_text(&out->colours, tone_of(asking)));
    scene_text(out, asking->remark, style, (point){below.x + indent, below.y - height}, AT_TOP_LEFT,
               out->colours.ink);
    return height;
}

/* The buttons stay where they are. For a remark or a second row of them the headline closes up, and
 * then the card grows upwards. For both, the headline gives way, lest the card hide the leaves. */
static void draw_question(view *self, const sheet *on, box card, box top, box rest) {
    const option_plan plan = plan_options(self, on->out, rest.width);
    const double second_row = plan.upper.end > 0 ? OPTION_ROW : 0;
    const double remark = draw_remark(self, on->out, top, true);
    if (remark + second_row > 0) {
        top.height = remark > 0 && second_row > 0
                         ? 0
                         : fmin(top.height, round(TIGHT_HEADLINE * self->at->magnification));
        top.y = box_centre(rest).y - BUTTON_HEIGHT / 2.0 - 4 - second_row - top.height;
        card = box_union(card, (box){card.x, round(top.y - remark - GAP), card.width, 1});
    }
    draw_ground(self, on->out, card);
    draw_remark(self, on->out, top, false);
    g_autofree char *task = task_of(activity_questions(self->doing));
    if (top.height > 0)
        draw_headline(self, on->out, top, TONE_SEARCH, task, awaited_question(self->doing)->prompt);
    rest.width -= plan.with_skip ? CORNER_WIDTH + GAP : 0;
    draw_ways_to_answer(self, on, rest, plan);
    rest.x += rest.width + GAP;
    if (plan.with_skip)
        draw_labelled_button(on, step_on_button("Skip", take_from(&rest, CORNER_WIDTH)),
                             BUTTON_QUIET, "Skip  →");
}

static void draw_verdict(view *self, const sheet *on, box card, box top, box rest) {
    scene *out = on->out;
    draw_ground(self, out, card);
    const question *asked = present_question(activity_questions(self->doing));
    const bool right = activity_questions(self->doing)->verdict == VERDICT_RIGHT;
    g_autofree char *answer = g_strdup_printf("The answer: %s", asked->solution);
    top.width -= CORNER_WIDTH + GAP;
    draw_headline(self, out, top, right ? TONE_OF_RIGHT : TONE_ALARM, right ? "Right" : "Not quite",
                  answer);
    if (right)
        return;
    const text_style style = {.size = round(16 * self->at->magnification)};
    scene_text(out, asked->reason, style_within(out, asked->reason, style, rest),
               (point){rest.x, rest.y + 4}, AT_TOP_LEFT, out->colours.ink);
    top.x += top.width + GAP;
    draw_button(on, step_on_button("Go on", take_from(&top, CORNER_WIDTH)), BUTTON_PRIMARY);
}

/* ---- The narrow layout ---- */

/* A row of buttons at the foot of the card. Rows count from the bottom. */
static box foot_row(box card, int row) {
    return (box){card.x + GAP, box_bottom(card) - (row + 1) * FOOT_ROW - 2, card.width - 2 * GAP,
                 FINGER_SIZE};
}

static box half_of_foot(box card, ts_side side) {
    box half = foot_row(card, 0);
    half.width = (half.width - GAP) / 2;
    half.x += side == TS_RIGHT ? half.width + GAP : 0;
    return half;
}

static int foot_rows(view *self) {
    return !shows_field(self) && awaited_question(self->doing)->option_count > 3 ? 2 : 1;
}

static void draw_narrow_answers(view *self, const sheet *on, box card) {
    const int count = awaited_question(self->doing)->option_count;
    if (shows_field(self)) {
        draw_answer_field(self, on, half_of_foot(card, TS_LEFT), "Your answer");
        draw_button(on,
                    (control){.area = half_of_foot(card, TS_RIGHT),
                              .name = "Check",
                              .run = check_typed_answer},
                    BUTTON_PRIMARY);
    } else if (count > 1) {
        const int above = foot_rows(self) > 1 ? count / 2 : 0;
        draw_option_row(self, on, foot_row(card, 1), (option_row){0, above, false});
        draw_option_row(self, on, foot_row(card, 0), (option_row){above, count, false});
    } else {
        draw_option_row(self, on, half_of_foot(card, TS_LEFT), (option_row){0, count, false});
        draw_button(on, step_on_button("Skip", half_of_foot(card, TS_RIGHT)), BUTTON_QUIET);
    }
}

/* There is no side panel, so the rules stand under the question. A remark takes their place. */
static narrow_card waiting_card(view *self, phrases *words) {
    const questions *asking = activity_questions(self->doing);
    const question *asked = present_question(asking);
    const ts_rules rules = activity_setting(self->doing, TS_LEFT).rules;
    g_autofree char *task = task_of(asking);
    narrow_card card = {tone_of(asking),
                        phrase(words, "%s", task),
                        asked->prompt,
                        phrase(words, "%s%s",
                               asked->picks == PICK_NOTHING ? "" : "Tap it in the tree. ",
                               rule_sentences(words, &rules, asked->rules, " ")),
                        .outlined = true,
                        .foot = FOOT_ROW * foot_rows(self)};
    if (asking->remark) {
        card.badge = phrase(words, "%s · %s", remark_title(asking), task);
        card.rest = asking->remark;
    }
    return card;
}

static void draw_narrow(view *self, const sheet *on, box area) {
    const questions *asking = activity_questions(self->doing);
    const question *asked = present_question(asking);
    g_auto(phrases) words = phrases_about(NULL);
    const char *answer = phrase(&words, "The answer: %s", asked->solution);
    narrow_card card = {tone_of(asking), "Right", answer, "", .outlined = true};
    if (asking->verdict == VERDICT_NONE)
        card = waiting_card(self, &words);
    else if (asking->verdict == VERDICT_WRONG)
        card = (narrow_card){card.as,       "Not quite",      answer,
                             asked->reason, .outlined = true, .foot = FOOT_ROW};
    draw_narrow_card(on, area, &card, &((question_card *)self)->text, self->at->magnification);
    if (asking->verdict == VERDICT_NONE)
        draw_narrow_answers(self, on, area);
    else if (asking->verdict == VERDICT_WRONG)
        draw_button(on, step_on_button("Go on", half_of_foot(area, TS_RIGHT)), BUTTON_PRIMARY);
}

/* ---- The view ---- */

static void draw(view *self, const sheet *on) {
    const box card =
        box_union(self->at->caption[TS_LEFT], self->at->caption[activity_last_side(self->doing)]);
    if (!awaited_question(self->doing) && ui_typing(self->ui) == typed_answer(self))
        start_typing_afresh(self); /* a verdict has no field, and needs the arrow keys */
    if (self->at->narrow) {
        draw_narrow(self, on, card);
        return;
    }
    box top = box_inset(card, PADDING_X, PADDING_Y);
    box rest = top;
    top.height = round(top.height * (awaited_question(self->doing) ? 0.5 : 0.42));
    rest.y += top.height;
    rest.height -= top.height;
    (awaited_question(self->doing) ? draw_question : draw_verdict)(self, on, card, top, rest);
}

static void start(view *base) {
    *typed_answer(base) = field_new(base, check_typed_answer);
}

static void clear(view *base) {
    field_clear(typed_answer(base));
}

const view_kind question_card_view = {sizeof(question_card), draw, start, clear, hear,
                                      wanted_field};
