#include "views/view.h"

view *view_new(const view_kind *kind, const view *model) {
    view *self = g_malloc0(MAX(kind->size, sizeof *self));
    *self = *model;
    self->kind = kind;
    if (kind->start)
        kind->start(self);
    return self;
}

void view_free(view *self) {
    ui_forget_owner(self->ui, self);
    if (self->kind->clear)
        self->kind->clear(self);
    g_free(self);
}

sheet view_sheet(view *self, scene *out) {
    return (sheet){.out = out, .ui = self->ui, .owner = self, .for_fingers = self->at->narrow};
}

void view_draw(view *self, scene *out) {
    const sheet on = view_sheet(self, out);
    self->kind->draw(self, &on);
}

bool view_hear(view *self, const news *item) {
    return self->kind->hear && self->kind->hear(self, item);
}

field *view_field(view *self) {
    return self->kind->field ? self->kind->field(self) : NULL;
}

void ask_screen(view *self, request what, int argument) {
    self->handle(self->context, what, argument);
}

bool shows_side(const view *self, ts_side side) {
    const ts_side last = activity_last_side(self->doing);
    if (self->at->table)
        return side == TS_LEFT;
    if (!self->at->narrow)
        return side <= last;
    return side == (activity_is_in(self->doing, MODE_QUESTION) ? TS_LEFT
                                                               : MIN(self->at->picked_side, last));
}

const page_host *page_of(const view *self) {
    return activity_host(self->doing)->page;
}

double preference(const view *self, setting_name which) {
    return setting_value(activity_settings(self->doing), which);
}
