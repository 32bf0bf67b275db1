/* The input is a file that is dropped on the window, or that `from` names. */
#include "harness.h"
#include "lesson/opening.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    set_file_contents(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(lesson_source) source = open_lesson_or_tree(fuzzed_files(), "./file", &error);
    if (source)
        try_source(source);
    else
        check_message(error->message);
    try_lesson("index bplus\nexpect from file");
    return 0;
}
