#include "check/reply.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check/child.h"

enum {
    BLOCK_BYTES = 65536,
    BYTES_FOR_A_KEY = 64, /* with its copies, brackets and padding */
    MOST_TREE_BYTES = 256 << 20,
    MOST_OTHER_BYTES = 200,
    MOST_ERROR_BYTES = 2000,
    MOST_ERROR_LINES = 12,
    MOST_BLOCKS_AFTER_EXIT = 32, /* more than a pipe holds */
    SLICE_MILLISECONDS = 10,
    NAP_MICROSECONDS = 200,
};

static const double last_words_seconds = 0.1;

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

typedef struct {
    child process;
    reply *got;
    guint operations;
    const char *unsent;
    size_t unsent_bytes;
    GString *line, *errors;
    size_t tree_bytes;
    gint64 silent; /* microseconds since the last tree */
    bool stopped;
} exchange;

static void stop(exchange *self, ending why) {
    if (!self->stopped)
        self->got->ended = why;
    self->stopped = true;
}

static void end_line(exchange *self) {
    reply *got = self->got;
    char *text = g_strchomp(g_utf8_make_valid(self->line->str, (gssize)self->line->len));
    g_string_truncate(self->line, 0);
    if (*text == '[') {
        g_ptr_array_add(got->trees, text);
        self->silent = 0;
        if (got->trees->len > self->operations)
            stop(self, STOPPED_TOO_MANY);
    } else if (*text && (!got->other || (strchr(text, '[') && !strchr(got->other, '[')))) {
        g_free(got->other);
        got->other = text;
    } else {
        g_free(text);
    }
}

static void add_to_line(exchange *self, const char *piece, size_t length) {
    GString *line = g_string_append_len(self->line, piece, (gssize)length);
    if (g_str_has_prefix(line->str, BYTE_ORDER_MARK))
        g_string_erase(line, 0, (gssize)strlen(BYTE_ORDER_MARK));
    if (line->str[0] != '[') {
        g_string_truncate(line, MOST_OTHER_BYTES);
        return;
    }
    self->tree_bytes += length;
    if (self->tree_bytes > MOST_TREE_BYTES ||
        line->len > BLOCK_BYTES + (size_t)self->operations * BYTES_FOR_A_KEY)
        stop(self, STOPPED_ENDLESS);
}

/* Returns how many bytes came. Closes the pipe at its end. */
static size_t read_block(int *from, char *block) {
    const ssize_t count = *from >= 0 ? read(*from, block, BLOCK_BYTES) : 0;
    if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR))
        close_pipe(from);
    return (size_t)MAX(count, 0);
}

/* Returns whether anything came. */
static bool receive(exchange *self) {
    char block[BLOCK_BYTES];
    const size_t count = read_block(&self->process.out, block);
    for (const char *next = block, *end = block + count; next < end && !self->stopped;) {
        const char *line_end = memchr(next, '\n', (size_t)(end - next));
        add_to_line(self, next, (size_t)((line_end ? line_end : end) - next));
        if (line_end && !self->stopped)
            end_line(self);
        next = line_end ? line_end + 1 : end;
    }
    const size_t error_count = read_block(&self->process.err, block);
    g_string_append_len(self->errors, block, (gssize)error_count);
    if (self->errors->len > MOST_ERROR_BYTES)
        g_string_erase(self->errors, 0, (gssize)(self->errors->len - MOST_ERROR_BYTES));
    return count + error_count > 0;
}

static void send_more(exchange *self) {
    if (self->process.in < 0)
        return;
    const ssize_t count = write(self->process.in, self->unsent, self->unsent_bytes);
    self->unsent += MAX(count, 0);
    self->unsent_bytes -= (size_t)MAX(count, 0);
    if (self->unsent_bytes == 0 || (count < 0 && errno != EAGAIN && errno != EINTR))
        close_pipe(&self->process.in);
}

static void wait_a_little(const child *process) {
    struct pollfd pipes[] = {
        {process->in, POLLOUT, 0}, {process->out, POLLIN, 0}, {process->err, POLLIN, 0}};
    if (process->out < 0 && process->err < 0)
        g_usleep(NAP_MICROSECONDS);
    else
        poll(pipes, G_N_ELEMENTS(pipes), SLICE_MILLISECONDS);
}

/* Time counts slice by slice, so that a pause of this program, as by Ctrl+Z, is no hang of that. */
static bool ends_within(exchange *self, double patience) {
    gint64 then = g_get_monotonic_time();
    while (!self->stopped && !child_must_end() && !child_has_exited(&self->process)) {
        wait_a_little(&self->process);
        const gint64 now = g_get_monotonic_time();
        self->silent += MIN(now - then, 10 * SLICE_MILLISECONDS * G_TIME_SPAN_MILLISECOND);
        then = now;
        send_more(self);
        receive(self);
        if ((double)self->silent > patience * G_USEC_PER_SEC)
            return false;
    }
    return true;
}

static void converse(exchange *self, double patience) {
    const bool hangs = !ends_within(self, patience);
    if (hangs) {
        child_interrupt(&self->process);
        self->silent = 0;
        ends_within(self, last_words_seconds);
    }
    for (int i = 0; i < MOST_BLOCKS_AFTER_EXIT && !self->stopped && receive(self); i++)
        continue;
    if (hangs)
        stop(self, STOPPED_SILENT);
}

static char *last_lines(const GString *text) {
    g_autofree char *all = g_strchomp(g_utf8_make_valid(text->str, (gssize)text->len));
    const char *start = all + strlen(all);
    for (int lines = 0; start > all && (start[-1] != '\n' || ++lines < MOST_ERROR_LINES);)
        start--;
    return g_strdup(start);
}

reply *ask_program(const char *path, char *const *words, const GArray *run, double patience) {
    g_autofree char *input = run_text(run);
    g_autoptr(GString) line = g_string_new(NULL);
    g_autoptr(GString) errors = g_string_new(NULL);
    reply *got = g_new0(reply, 1);
    got->trees = g_ptr_array_new_with_free_func(g_free);
    exchange self = {.got = got,
                     .operations = run->len,
                     .unsent = input,
                     .unsent_bytes = strlen(input),
                     .line = line,
                     .errors = errors};
    const gint64 began = g_get_monotonic_time();
    got->code = child_start(&self.process, path, words);
    if (got->code != 0) {
        stop(&self, NEVER_STARTED);
    } else {
        converse(&self, patience);
        const int status = child_end(&self.process);
        if (!self.stopped)
            got->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
        if (got->code != 0)
            stop(&self, WIFSIGNALED(status) ? ENDED_BY_SIGNAL : ENDED_WITH_STATUS);
    }
    if (!self.stopped)
        end_line(&self);
    got->seconds = (double)(g_get_monotonic_time() - began) / G_USEC_PER_SEC;
    got->errors = last_lines(errors);
    return got;
}

reply *reply_copy(const reply *self, guint most_trees) {
    reply *copy = g_memdup2(self, sizeof *self);
    copy->trees = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < MIN(self->trees->len, most_trees); i++)
        g_ptr_array_add(copy->trees, g_strdup(self->trees->pdata[i]));
    copy->other = g_strdup(self->other);
    copy->errors = g_strdup(self->errors);
    return copy;
}

void reply_free(reply *self) {
    g_ptr_array_unref(self->trees);
    g_free(self->other);
    g_free(self->errors);
    g_free(self);
}

bool replies_differ(const reply *a, const reply *b, guint *at) {
    const guint shared = MIN(a->trees->len, b->trees->len);
    for (*at = 0; *at < shared; ++*at)
        if (!g_str_equal(a->trees->pdata[*at], b->trees->pdata[*at]))
            return true;
    const bool a_is_whole = a->ended == ENDED_WELL, b_is_whole = b->ended == ENDED_WELL;
    return a_is_whole != b_is_whole || (a_is_whole && a->trees->len != b->trees->len);
}
