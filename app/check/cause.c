#include "check/cause.h"

char *name_cause(const wrong_step *step G_GNUC_UNUSED) {
    return NULL;
}
