#include "check/subject.h"

#include <math.h>

/* In seconds. The first run may have to compile the program, or start a virtual machine. */
static const double first_patience = 4, least_patience = 2;

/* A run is at most some ten times the work of the largest before it, but it starts no slower. */
enum { WORK_TIMES = 10, START_TIMES = 3, FIRST_STRIDE = 16 };
static const double times_in_haste = 1.5;

double subject_patience(const subject *self) {
    const double paced =
        START_TIMES * self->quickest + WORK_TIMES * (self->slowest - self->quickest);
    const double full = self->timeout > 0    ? self->timeout
                        : self->slowest == 0 ? first_patience
                                             : fmax(least_patience, paced);
    if (self->haste == 0 || self->slowest == 0)
        return full;
    return fmin(full, self->haste * least_patience + times_in_haste * self->slowest);
}

reply *subject_ask(subject *self, const GArray *run) {
    reply *got = ask_program(self->path, self->words, run, subject_patience(self));
    if (got->ended == ENDED_WELL) {
        self->quickest = self->slowest == 0 ? got->seconds : fmin(self->quickest, got->seconds);
        self->slowest = fmax(self->slowest, got->seconds);
    }
    return got;
}

/* ---- Failures ---- */

static failure *failure_new(const GArray *run, guint length, judgement fault, const reply *got) {
    const guint trees = length < run->len ? length : G_MAXUINT;
    failure *self = g_new(failure, 1);
    *self =
        (failure){.run = run_prefix(run, length), .fault = fault, .got = reply_copy(got, trees)};
    return self;
}

void failure_free(failure *self) {
    g_array_unref(self->run);
    judgement_clear(&self->fault);
    reply_free(self->got);
    g_clear_pointer(&self->earlier, reply_free);
    g_clear_pointer(&self->again, reply_free);
    g_free(self);
}

const char *failure_tree(const failure *self, guint operations) {
    const bool is_last = operations == self->run->len;
    const GPtrArray *trees = (self->earlier && !is_last ? self->earlier : self->got)->trees;
    if (operations == 0)
        return "[]";
    const bool has_it = is_last ? trees->len == operations : trees->len >= operations;
    return has_it ? trees->pdata[operations - 1] : NULL;
}

static failure *failure_of(const GArray *run, judgement fault, const reply *got) {
    return failure_new(run, fault.placed ? fault.passed + 1 : run->len, fault, got);
}

/* The shortest start of the run that may fail, as far as this failure shows. */
static guint least_failing(const failure *failed) {
    const bool broke_off = failed->fault.kind == FAULT_CRASH || failed->fault.kind == FAULT_HANG;
    const guint came = failed->fault.passed;
    return broke_off && came > 0 && came < failed->run->len ? came + 1 : 0;
}

/* A program need not flush, so a crash can take the trees before it along. The shortest start of
 * the run that fails shows the place. It is sought from the last tree that came, in growing strides
 * and then by halves. If none came of a short run, as while shrinking, the end is tried first. */
static failure *narrow_down(subject *self, failure *failed) {
    const bool is_short = failed->fault.passed == 0 && failed->run->len < 4 * FIRST_STRIDE;
    guint low = least_failing(failed), stride = FIRST_STRIDE;
    guint length = is_short ? failed->run->len - 1 : low > 0 ? low : failed->run->len / 2;
    g_autoptr(reply) passing = NULL;
    ts_rules reading = failed->fault.reading;
    while (low < failed->run->len && !failed->fault.placed) {
        g_autoptr(GArray) start = run_prefix(failed->run, length);
        g_autoptr(reply) got = subject_ask(self, start);
        const judgement verdict = judge_reply(self->terms, start, got, NULL);
        if (verdict.kind == FAULT_NONE) {
            g_clear_pointer(&passing, reply_free);
            passing = g_steal_pointer(&got);
            reading = verdict.reading;
            low = length + 1;
            stride = MIN(2 * stride, failed->run->len);
        } else {
            failure_free(failed);
            failed = failure_of(start, verdict, got);
            low = MAX(low, least_failing(failed));
        }
        length = low + MIN((failed->run->len - low) / 2, stride);
    }
    if (!failed->fault.placed && passing && passing->trees->len + 1 == failed->run->len) {
        failed->earlier = g_steal_pointer(&passing);
        failed->fault.reading = reading;
    }
    return failed;
}

failure *subject_judge(subject *self, const GArray *run, const reply *got, case_tally *seen) {
    const judgement verdict = judge_reply(self->terms, run, got, seen);
    return verdict.kind != FAULT_NONE ? narrow_down(self, failure_of(run, verdict, got)) : NULL;
}

failure *subject_try(subject *self, const GArray *run) {
    g_autoptr(reply) got = subject_ask(self, run);
    return subject_judge(self, run, got, NULL);
}

failure *subject_repeat(subject *self, const GArray *run, const reply *got) {
    g_autoptr(reply) again = subject_ask(self, run);
    guint at;
    if (!replies_differ(got, again, &at))
        return NULL;
    const judgement fault = {.kind = FAULT_UNSTEADY, .reading = self->terms->rules};
    const bool in_a_tree = at < MIN(got->trees->len, again->trees->len);
    failure *failed = failure_new(run, in_a_tree ? MIN(at + 1, run->len) : run->len, fault, got);
    failed->again = g_steal_pointer(&again);
    return failed;
}
