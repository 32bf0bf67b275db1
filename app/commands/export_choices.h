/* The options of `treestep export`, read and checked against the format. */
#ifndef APP_EXPORT_CHOICES_H
#define APP_EXPORT_CHOICES_H

#include "commands/shell/arguments.h"
#include "export/format.h"
#include "export/shots.h"

/* Ended by NULL. */
extern const option *const export_option_list[];

typedef struct {
    const char *path;
    const file_format *format;
    series_kind each;
    step_range steps;
    bool one_file;       /* named as given */
    bool captions_trees; /* a plain tree gets a caption too */
    bool skips_searches;
    board_look look;
    export_settings settings;
} export_choices;

/* Refuses an option that would have no effect. The result borrows from `given`. */
bool export_choices_read(const arguments *given, export_choices *chosen, GError **error);

#endif
