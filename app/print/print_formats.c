#include "print/print_formats.h"

#include "export/pages.h"
#include "print/lesson_pages.h"
#include "print/worksheet_pages.h"

const file_format print_formats[PRINT_FORMAT_COUNT] = {
    {.extension = "slides",
     .purpose = "A step a page",
     .holds_all = true,
     .takes = TAKES_CAPTION | TAKES_THEME,
     .look = {.scale = 1, .page_width = SLIDE_WIDTH, .page_height = SLIDE_HEIGHT},
     .write = write_lesson_pages,
     .printed = "Slides",
     .asks = true},
    {.extension = "handout",
     .purpose = "Up to three steps a page",
     .holds_all = true,
     .takes = TAKES_CAPTION | TAKES_THEME,
     .look = {.scale = 1},
     .write = write_lesson_pages,
     .printed = "Handout",
     .asks = true,
     .handout = true},
    {.extension = "worksheet",
     .purpose = "New tasks under these rules, and their solution",
     .look = {.scale = 1},
     .write = write_worksheet,
     .printed = "Worksheet"},
};
