#include "export/wording.h"

#include "facts/figures.h"
#include "quiz/quiz.h"

/* Whether the tree at the position is still the one of that step. */
static bool only_words_follow(const timeline *steps, size_t number) {
    while (++number <= timeline_position(steps))
        if (timeline_step(steps, number).kind == STEP_EVENT)
            return false;
    return true;
}

static narration plain_words(tone as, const char *badge, char *what) {
    return (narration){.tone = as, .badge = badge, .what = what, .why = g_strdup("")};
}

narration caption_of(const timeline *steps, figure_kind figure) {
    if (figure == FIGURE_STEP)
        return narrate(steps);
    if (figure == FIGURE_TREE)
        return (narration){0};
    const size_t position = timeline_position(steps);
    const size_t begun = timeline_operations_begun(steps, position);
    const operation done = begun > 0 ? timeline_operation(steps, begun - 1) : (operation){0};
    if (begun == 0 || !only_words_follow(steps, done.last_step))
        return plain_words(TONE_PLAIN, "Tree", figures_line(steps));
    g_autofree char *name = narrate_operation(&done);
    g_autofree char *outcome = narrate_outcome(steps, &done);
    return plain_words(TONE_PLAIN, "Result", g_strdup_printf("After “%s”: %s", name, outcome));
}

static quiz *quiz_on(timeline *steps, const operation *asked) {
    return quiz_new(steps, timeline_operations_begun(steps, asked->first_step) - 1);
}

/* The other questions are put only once a repair is known to come, or which one. */
static bool tells_nothing(const question *it) {
    return it->topic != TOPIC_KEY && it->topic != TOPIC_SEPARATOR;
}

narration question_on(timeline *steps, const operation *asked) {
    g_autofree char *name = narrate_operation(asked);
    GString *words = g_string_new(NULL);
    if (asked->asked == ASK_TREE && is_made_of_moves(asked->kind)) {
        g_string_printf(words, "Carry out “%s”. Draw the tree that you get.", name);
    } else {
        g_autoptr(quiz) all = quiz_on(steps, asked);
        g_string_printf(words, "Next comes “%s”.", name);
        for (const question *it = all->questions; it < all->questions + all->count; it++)
            if (tells_nothing(it))
                g_string_append_printf(words, " %s", it->prompt);
    }
    return plain_words(TONE_POINTED, "Question", g_string_free(words, FALSE));
}

char *counted_answer(timeline *steps, const operation *asked) {
    if (is_made_of_moves(asked->kind))
        return NULL;
    g_autoptr(quiz) all = quiz_on(steps, asked);
    const question *last = &all->questions[all->count - 1];
    return g_strdup_printf("%s Answer: %s", last->prompt, last->solution);
}
