/* One file to write: what it shows, and where its bytes go. */
#ifndef VIZ_JOB_H
#define VIZ_JOB_H

#include "export/paper.h"
#include "export/storyboard.h"

/* Takes the bytes of a file, in order. */
typedef struct {
    bool (*write)(void *context, const char *bytes, size_t size, GError **error);
    void *context;
} export_sink;

/* Makes one file of these pages, with so many points for each of their units. */
typedef GBytes *page_binder(const scene *const *pages, size_t count, double scale, GError **error);

/* What a writer is told beyond the storyboard's look. */
typedef struct {
    export_engine engine;
    bool standalone; /* a whole TeX document */
    bool handout;    /* several shots on a page of `paper` */
    paper_size paper;
    page_binder *bind; /* for a worksheet; NULL: its pages go to a browser, to be printed */
} export_settings;

/* A page of a site, as other pages show it. With no `file` there is no such page. */
typedef struct {
    const char *file; /* in the same folder */
    const char *title;
} page_link;

typedef struct {
    page_link index, previous, next;
} page_links;

/* The size that Graphviz gives to every file of a series. */
typedef struct {
    point size;
    size_t shots_measured;
} graph_frame;

typedef struct {
    storyboard *board;
    size_t shot; /* for a format whose files hold one picture */
    export_settings settings;
    export_sink out;
    const char **notice; /* may be NULL; a writer points it at what the user should know */
    graph_frame *graphs; /* may be NULL; else all 0 at first, and the same from file to file */
    page_links links;    /* of a web page that is part of a site */
} export_job;

static inline bool export_write(const export_job *job, const char *bytes, size_t size,
                                GError **error) {
    return job->out.write(job->out.context, bytes, size, error);
}

#endif
