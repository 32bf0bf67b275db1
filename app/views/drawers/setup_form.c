#include "views/drawers/setup_form.h"

#include "activity/changing.h"
#include "activity/strings.h"
#include "facts/figures.h"
#include "player/lines.h"
#include "player/rewrite.h"

enum { VALUES_A_RULE = 1 << 20 }; /* an argument holds a rule and a value */
enum { FILL_STEP = 5, PAGE_STEP = 8, SMALL_PAGE = 64 };

void setup_form_start(drawer *base, ts_side side) {
    setup_form *self = (setup_form *)base;
    self->side = side;
    self->pointed = TS_RULE_COUNT;
    ask_screen(&base->base, REQUEST_SIDE, (int)side);
    self->books = catalogue_books();
}

void setup_form_clear(drawer *base) {
    setup_form *self = (setup_form *)base;
    g_ptr_array_unref(self->books);
    g_free(self->book);
}

void setup_form_hear(drawer *base, const news *item) {
    if (item->kind == NEWS_TIMELINE)
        set_string(&((setup_form *)base)->book, NULL);
}

static ts_side side_on_show(const view *owner) {
    return MIN(((const setup_form *)owner)->side, activity_last_side(owner->doing));
}

ts_rules setup_form_rules(const view *owner) {
    const ts_side side = side_on_show(owner);
    const lesson *script = player_side(activity_player(owner->doing), side)->script;
    return scene_rules(script, activity_setting(owner->doing, side).scene)->rules;
}

static void apply(view *owner, const char *format, ...) G_GNUC_PRINTF(2, 3);

static void apply(view *owner, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    activity_change_setup(owner->doing, ((setup_form *)owner)->side, line);
}

/* ---- Kind, book and order ---- */

/* The word that follows this one in the set-up on show, or NULL. */
static char *named_in_setup(const view *owner, const char *word) {
    const ts_side side = side_on_show(owner);
    return setup_value(player_side(activity_player(owner->doing), side),
                       activity_setting(owner->doing, side).scene, word);
}

/* The size that came with `index 2-3` or `2-3-4` stays when that line goes. */
void setup_form_set_kind(view *owner, ts_kind kind) {
    g_autofree char *old = named_in_setup(owner, "index");
    g_autofree char *order = named_in_setup(owner, "order");
    if (old && g_ascii_isdigit(old[0]) && !order)
        apply(owner, "index %s\nset max-keys %d", ts_kind_about(kind)->name,
              setup_form_rules(owner).max_keys);
    else
        apply(owner, "index %s", ts_kind_about(kind)->name);
}

static void pick_kind(view *owner, gint64 argument) {
    setup_form_set_kind(owner, (ts_kind)argument);
}

static void pick_book(view *owner, gint64 argument) {
    const catalogue_entry *book = ((setup_form *)owner)->books->pdata[argument];
    apply(owner, "book %s", book->name);
}

/* The order that gives exactly these nodes, or else the next smaller one. */
static int order_of(const ts_rules *rules) {
    int order = rules->max_keys + 1;
    while (order > 1 && ts_order_to_max_keys(rules->order_means, order) > rules->max_keys)
        order--;
    return order;
}

/* Skips an order that the other rules forbid, if the one after it will do. */
static void step_order(view *owner, gint64 argument) {
    ts_rules rules = setup_form_rules(owner);
    const int first = order_of(&rules) + (int)argument;
    rules.max_keys = (int)ts_order_to_max_keys(rules.order_means, first);
    const bool allowed = ts_rules_check(&rules, NULL);
    rules.max_keys = (int)ts_order_to_max_keys(rules.order_means, first + (int)argument);
    apply(owner, "order %d",
          !allowed && ts_rules_check(&rules, NULL) ? first + (int)argument : first);
}

static void fill_kinds(column *into, const ts_rules *rules) {
    column_heading(into, "Kind");
    for (ts_kind kind = 0; kind < TS_KIND_COUNT; kind++)
        column_choice(into, ts_kind_about(kind)->title, NULL, pick_kind, kind,
                      chosen_if(kind == rules->kind));
    column_text(into, ts_kind_about(rules->kind)->help);
}

static void fill_order(column *into, const ts_rules *rules) {
    const int order = order_of(rules);
    const bool exact = ts_order_to_max_keys(rules->order_means, order) == rules->max_keys;
    const ts_rules working = ts_rules_in_force(rules);
    g_autofree char *meaning = describe_order(&working, exact ? order : 0);
    column_heading(into, "Order");
    column_choice(into, "Lower order", "−", step_order, -1, BUTTON_PLAIN);
    column_choice(into, "Higher order", "+", step_order, 1, BUTTON_PLAIN);
    column_strong_text(into, meaning);
}

static void fill_books(setup_form *self, column *into) {
    if (!self->book) {
        char *named = named_in_setup(&self->base.base, "book");
        self->book = named ? named : g_strdup("");
    }
    const char *about = self->book[0] ? self->book : "A book sets the rules below to its own.";
    column_heading(into, "Book");
    for (guint i = 0; i < self->books->len; i++) {
        const catalogue_entry *book = self->books->pdata[i];
        const bool chosen = g_ascii_strcasecmp(book->name, self->book) == 0;
        column_choice(into, book->title, NULL, pick_book, i, chosen_if(chosen));
        about = chosen ? book->summary : about;
    }
    column_text(into, about);
}

/* ---- The single rules ---- */

void setup_form_set_rule(view *owner, ts_rule rule, int value) {
    ts_rules rules = setup_form_rules(owner);
    ts_rule_set(&rules, rule, value);
    if (ts_rule_value_name(&rules, rule))
        apply(owner, "set %s %s", ts_rule_about(rule)->name, ts_rule_value_name(&rules, rule));
    else
        apply(owner, "set %s %d", ts_rule_about(rule)->name, value);
}

static void pick_value(view *owner, gint64 argument) {
    setup_form_set_rule(owner, (ts_rule)(argument / VALUES_A_RULE),
                        (int)(argument % VALUES_A_RULE));
}

/* The number next to this one. Pages grow by 8 bytes while they are small, and then double. */
static int neighbour_of(ts_rule rule, int value, int way) {
    const ts_rule_info *about = ts_rule_about(rule);
    int next = value + (about->odd ? 2 * way : way);
    if (rule == TS_RULE_FILL)
        next = value + FILL_STEP * way;
    else if (rule == TS_RULE_PAGE_SIZE && next <= SMALL_PAGE)
        next = value + PAGE_STEP * way;
    else if (rule == TS_RULE_PAGE_SIZE)
        next = way > 0 ? value * 2 : value / 2;
    return CLAMP(next, about->least, about->most);
}

/* To the next number that the rules allow. From a named value, leaves start at the node size and
 * any other rule at its usual number. */
static void step_value(view *owner, ts_rule rule, int way) {
    ts_rules rules = setup_form_rules(owner);
    int first = neighbour_of(rule, ts_rule_get(&rules, rule), way);
    if (ts_rule_value_name(&rules, rule))
        first = rule == TS_RULE_LEAF_KEYS ? neighbour_of(rule, rules.max_keys, way)
                                          : ts_rule_about(rule)->usual;
    const int second = neighbour_of(rule, first, way);
    ts_rule_set(&rules, rule, first);
    const bool allowed = ts_rules_check(&rules, NULL);
    ts_rule_set(&rules, rule, second);
    setup_form_set_rule(owner, rule, !allowed && ts_rules_check(&rules, NULL) ? second : first);
}

static void raise_value(view *owner, gint64 argument) {
    step_value(owner, (ts_rule)argument, 1);
}

static void lower_value(view *owner, gint64 argument) {
    step_value(owner, (ts_rule)argument, -1);
}

static void add_value(column *into, ts_rule rule, const char *label, action *run, gint64 argument,
                      bool chosen) {
    g_autofree char *name = g_strjoin(" ", ts_rule_about(rule)->name, label, NULL);
    column_choice(into, name, label, run, argument, chosen_if(chosen));
}

static void fill_rule(column *into, const ts_rules *rules, ts_rule rule) {
    const ts_rule_info *about = ts_rule_about(rule);
    const int value = ts_rule_get(rules, rule);
    const bool named = ts_rule_value_name(rules, rule) != NULL;
    g_autofree char *heading =
        named ? g_strdup(about->name) : g_strdup_printf("%s %d", about->name, value);
    const char *effect = NULL;
    column_heading(into, heading);
    for (int i = 0; i < about->choice_count; i++) {
        const ts_choice *choice = &about->choices[i];
        add_value(into, rule, choice->name, pick_value,
                  (gint64)rule * VALUES_A_RULE + choice->value, choice->value == value);
        effect = choice->value == value ? choice->help : effect;
    }
    if (about->most > 0) {
        add_value(into, rule, "−", lower_value, rule, false);
        add_value(into, rule, "+", raise_value, rule, false);
    }
    g_autofree char *help = g_strconcat(about->help, effect ? ". " : ".", effect, ".", NULL);
    column_text(into, help);
}

/* Rules that stand after the one that they refine, rather than in the core's order. */
static const struct {
    ts_rule rule, after;
} refinements[] = {{TS_RULE_CHILD_KEYS, TS_RULE_ORDER_MEANS},
                   {TS_RULE_MEDIAN, TS_RULE_DIRECTION},
                   {TS_RULE_POOL, TS_RULE_OVERFLOW},
                   {TS_RULE_STAR_ROOT, TS_RULE_OVERFLOW},
                   {TS_RULE_OTHER_SIBLING, TS_RULE_SIBLING}};

static ts_rule place_of(ts_rule rule) {
    for (size_t i = 0; i < G_N_ELEMENTS(refinements); i++)
        if (refinements[i].rule == rule)
            return refinements[i].after;
    return rule;
}

static void fill_and_mark_rule(setup_form *self, column *into, const ts_rules *rules,
                               ts_rule rule) {
    const box top = column_take(into, 0);
    fill_rule(into, rules, rule);
    if (rule != self->pointed)
        return;
    const colour blue = into->on.out->colours.tones[TONE_SEARCH];
    self->pointed_area =
        (box){top.x - 8, top.y + 5, top.width + 12, column_take(into, 4).y - top.y};
    scene_box(into->on.out, self->pointed_area, 8, (pen){.stroke = blue, .width = 2});
}

void setup_form_point_at(drawer *base, ts_rule rule) {
    ((setup_form *)base)->pointed = rule;
    ((setup_form *)base)->seeks = true;
}

/* The rule's place is found by filling a column that nobody sees. */
void setup_form_seek(drawer *base, column *into) {
    setup_form *self = (setup_form *)base;
    if (!self->seeks)
        return;
    self->seeks = false;
    g_autoptr(scene) unseen = scene_new(into->on.out->type, into->on.out->colours);
    sheet on = into->on;
    on.out = unseen;
    on.ui = ui_new();
    column trial = column_in(&on, (box){.width = into->width});
    base->kind->fill(base, &trial);
    const double room = box_bottom(base->base.at->side) - column_take(into, 0).y;
    base->contents.offset = MAX(0, MIN(self->pointed_area.y, column_take(&trial, 0).y - room + 16));
    ui_free(on.ui);
}

void setup_form_fill(drawer *base, column *into) {
    const ts_rules rules = setup_form_rules(&base->base);
    fill_kinds(into, &rules);
    if (ts_rule_applies(&rules, TS_RULE_MAX_KEYS))
        fill_order(into, &rules);
    fill_books((setup_form *)base, into);
    for (ts_rule spot = 0; spot < TS_RULE_COUNT; spot++)
        for (ts_rule rule = spot; rule < TS_RULE_COUNT; rule++)
            if (place_of(rule) == spot && ts_rule_applies(&rules, rule))
                fill_and_mark_rule((setup_form *)base, into, &rules, rule);
    column_take(into, 12);
    column_text(into, "Rules that do not affect this index are not shown.");
}
