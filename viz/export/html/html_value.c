#include "export/html/html_value.h"

#include <glib.h>
#include <math.h>

#include "text/key_order.h"

json_t *taken(char *text) {
    json_t *value = json_string(text ? text : "");
    g_free(text);
    return value;
}

json_t *taken_words(char *text) {
    json_t *value = taken(text ? keys_left_to_right(text) : NULL);
    g_free(text);
    return value;
}

json_t *box_value(box b) {
    return json_pack("[iiii]", (int)floor(b.x), (int)floor(b.y), (int)ceil(b.width),
                     (int)ceil(b.height));
}
