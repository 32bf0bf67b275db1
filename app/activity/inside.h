/* The parts of the activity, for the files of this folder alone. */
#ifndef APP_ACTIVITY_INSIDE_H
#define APP_ACTIVITY_INSIDE_H

#include "activity/activity.h"
#include "activity/address.h"
#include "activity/lesson_export.h"
#include "activity/score_sheet.h"

/* What the player is working on, which decides how its outcome is told. */
typedef enum { JOB_OPEN, JOB_RESTORE, JOB_LINK, JOB_RELOAD, JOB_TYPE, JOB_EDIT, JOB_RETURN } job;

static inline bool brings_a_lesson(job kind) {
    return kind == JOB_OPEN || kind == JOB_RESTORE || kind == JOB_LINK;
}

struct activity {
    host *services;
    news_listener *listener;
    void *context;
    double now;
    notice notice;
    settings liked;
    course *course;
    homework_desk *homework;

    player *lesson;
    unsigned generation; /* of the lesson's player, when the listener last heard of it */

    /* moving.c */
    transport transport;
    questions *questions;
    size_t answered; /* one more than the index of the last operation that was predicted */
    practice *practice;
    score_sheet score;

    /* changing.c */
    job working_on;
    double reload_at;  /* INFINITY if no reload is due */
    bool has_new_text; /* the last reload was for the lesson itself, not for a tree that it names */
    address_bar address;

    /* filing.c */
    document *document;
    export_look export_look;
    lesson_export *exporting; /* NULL unless one is under way */
};

static inline player *shown_player(const activity *self) {
    return self->practice ? self->practice->task : self->lesson;
}

static inline bool announce(const activity *self, news_kind kind, const char *text) {
    return self->listener(self->context, &(news){kind, text});
}

/* Lets go of all that was read from the timeline, which has gone. */
void forget_timeline(activity *self);

/* Shows the notice that came with the lesson's last change, if there is one. */
void show_lesson_notice(activity *self);

#endif
