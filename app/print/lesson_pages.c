#include "print/lesson_pages.h"

#include "export/pages.h"
#include "print/printout.h"

static bool begin(const export_job *job, GError **error) {
    const timeline *steps = storyboard_seek(job->board, 0, TS_LEFT);
    const setting first = timeline_setting(steps, timeline_position(steps));
    return printout_begin(job, first.title ? first.title : first.label, page_points(&job->settings),
                          error);
}

static work_status write_a_page(writing *file, GError **error) {
    if (writing_measures(file))
        return WORK_GOES_ON;
    const export_job *job = &file->job;
    const size_t shots = storyboard_count(job->board);
    if (file->shots_done == shots)
        return done_if(printout_end(job, error));
    const size_t number = page_of_shot(job->board, &job->settings, file->shots_done);
    while (file->shots_done < shots &&
           page_of_shot(job->board, &job->settings, file->shots_done) == number)
        file->shots_done++;
    if (number == 0 && !begin(job, error))
        return WORK_FAILED;
    g_autoptr(scene) page = page_scene(job->board, &job->settings, number);
    return printout_page(job, page, number, error) ? WORK_GOES_ON : WORK_FAILED;
}

writing *write_lesson_pages(const export_job *job) {
    return writing_new(job, write_a_page);
}
