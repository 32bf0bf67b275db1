#include "timeline/operation.h"

const char *operation_name(operation_kind kind) {
    static const char *const names[] = {
        [OP_INSERT] = "insert",   [OP_DELETE] = "delete", [OP_FIND] = "find",
        [OP_NEXT] = "next",       [OP_RANGE] = "range",   [OP_BULK] = "bulk",
        [OP_COMPACT] = "compact", [OP_REPAIR] = "repair"};
    return names[kind];
}
