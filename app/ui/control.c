#include "ui/control.h"

#include <math.h>

void scroll_by(scroller *self, double distance) {
    const double wanted =
        fmax(0, fmin(self->offset + self->rest + distance, self->height - self->body.height));
    self->offset = round(wanted);
    self->rest = wanted - self->offset;
}

bool control_is_at(const control *self, point at) {
    return box_contains(self->area, at) && (!self->inside || box_contains(self->inside->body, at));
}
