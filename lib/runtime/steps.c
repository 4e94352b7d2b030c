/* Recording the tree of steps, and reporting its costliest lines. */
#include "runtime/steps.h"

#include <string.h>
#include <sys/mman.h>
#include <time.h>

enum {
    MOST_LINES = 2048,   /* that are recorded */
    MOST_REPORTED = 200, /* the costliest of those */
    DEEPEST = 12,        /* deeper steps count as part of the one above */
    MOST_SIZES = 8,      /* of one step in one place; further sizes share a line */
    SIZE_LETTERS = 64,
};

typedef struct {
    const char *name;
    char size[SIZE_LETTERS];
    uint32_t parent, first_child, next_sibling, depth; /* line 0 is the whole call */
    uint64_t runs, ended, won;
    double seconds; /* without its children's, until the trace is reported */
    bool is_shown;
} line;

/* It lies in shared memory, so that it survives a child process that is killed. */
typedef struct qe_trace {
    uint32_t count;
    line lines[MOST_LINES];
} trace;

/* ---- Recording ---- */

void qe_start_trace(qe_job *job)
{
    if (job->session->trace == NULL || job->pool->trace != NULL)
        return;
    trace *t = mmap(NULL, sizeof *t, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (t == MAP_FAILED)
        qe_fail(job, QE_ERROR_MEMORY, "out of memory");
    t->lines[t->count++] = (line){.name = job->function, .runs = 1};
    job->pool->trace = t;
}

void qe_time_step(qe_job *job)
{
    if (job->pool->trace == NULL)
        return;
    struct timespec time = {0};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    double now = (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
    qe_monitor_enter(&job->pool->monitor);
    if (job->step_clock > 0)
        job->pool->trace->lines[job->step.line].seconds += now - job->step_clock;
    qe_monitor_leave(&job->pool->monitor);
    job->step_clock = now;
}

/* The line for a step within `parent`. That is the parent itself if there is no room for more. */
static uint32_t line_for(trace *t, uint32_t parent, const char *name, const char *size)
{
    uint32_t *link = &t->lines[parent].first_child, sizes = 0;
    for (; *link != 0; link = &t->lines[*link].next_sibling)
        if (strcmp(t->lines[*link].name, name) == 0 &&
            (strcmp(t->lines[*link].size, size) == 0 || ++sizes > MOST_SIZES))
            return *link;
    if (t->count == MOST_LINES || t->lines[parent].depth == DEEPEST)
        return parent;
    line *new = &t->lines[t->count];
    *new = (line){.name = name, .parent = parent, .depth = t->lines[parent].depth + 1};
    (void)snprintf(new->size, sizeof new->size, "%s", sizes == MOST_SIZES ? "other sizes" : size);
    t->count++;
    return *link = t->count - 1;
}

static qe_step begin(qe_job *job, const char *name, const char *size)
{
    qe_step outer = job->step;
    trace *t = job->pool->trace;
    job->step.name = name;
    if (t == NULL || strcmp(outer.name, name) == 0) /* a recursion stays on one line */
        return outer;
    qe_time_step(job);
    qe_monitor_enter(&job->pool->monitor);
    job->step.line = line_for(t, outer.line, name, size);
    t->lines[job->step.line].runs += job->step.line != outer.line;
    qe_monitor_leave(&job->pool->monitor);
    return outer;
}

qe_step qe_begin_step(qe_job *job, const char *name)
{
    return begin(job, name, "");
}

qe_step qe_begin_sized_step(qe_job *job, const char *name, const char *format, ...)
{
    char size[SIZE_LETTERS] = "";
    va_list arguments;
    va_start(arguments, format);
    if (job->pool->trace != NULL)
        (void)vsnprintf(size, sizeof size, format, arguments);
    va_end(arguments);
    return begin(job, name, size);
}

void qe_end_step(qe_job *job, qe_step outer)
{
    if (job->step.line != outer.line) {
        qe_time_step(job);
        qe_monitor_enter(&job->pool->monitor);
        job->pool->trace->lines[job->step.line].ended++;
        qe_monitor_leave(&job->pool->monitor);
    }
    job->step = outer;
}

void *qe_run_step(qe_job *job, const char *name, qe_task *task, const void *argument)
{
    qe_step outer = qe_begin_step(job, name);
    const void *result = task(job, argument);
    qe_end_step(job, outer);
    return (void *)result;
}

void qe_note_winner(qe_job *job, const char *name)
{
    trace *t = job->pool->trace;
    if (t == NULL)
        return;
    qe_monitor_enter(&job->pool->monitor);
    uint32_t winner = line_for(t, job->step.line, name, "");
    t->lines[winner].won += winner != job->step.line;
    qe_monitor_leave(&job->pool->monitor);
}

/* ---- Reporting ---- */

/* A line costs no more than its parent, which comes earlier. So the lines shown form a tree. */
static void show_costliest(trace *t)
{
    for (uint32_t i = t->count; i-- > 1;)
        t->lines[t->lines[i].parent].seconds += t->lines[i].seconds;
    for (uint32_t shown = 0; shown < FLINT_MIN(t->count, MOST_REPORTED); shown++) {
        line *costliest = NULL;
        for (line *l = t->lines; l < t->lines + t->count; l++)
            if (!l->is_shown && (costliest == NULL || l->seconds > costliest->seconds))
                costliest = l;
        if (costliest != NULL)
            costliest->is_shown = true;
    }
}

/* Adds "; what", or with a count "; 3 what" for a step that ran several times. */
static void add_remark(char *text, size_t room, const line *l, uint64_t count, const char *what)
{
    size_t used = strlen(text);
    if (count > 0 && l->runs > 1)
        (void)snprintf(text + used, room - used, "; %llu %s", (unsigned long long)count, what);
    else if (count > 0)
        (void)snprintf(text + used, room - used, "; %s", what);
}

static void report(const qe_session *session, const trace *t, const line *l)
{
    char text[4 * SIZE_LETTERS];
    (void)snprintf(text, sizeof text, "%s%s%s", l->name, *l->size != '\0' ? ": " : "", l->size);
    add_remark(text, sizeof text, l, l->runs > 1 ? l->runs : 0, "runs");
    add_remark(text, sizeof text, l, l->won, "answered");
    add_remark(text, sizeof text, l, l->runs - l->ended, "stopped");
    session->trace(session->trace_data, l->depth, text, l->seconds);
    for (uint32_t child = l->first_child; child != 0; child = t->lines[child].next_sibling)
        if (t->lines[child].is_shown)
            report(session, t, &t->lines[child]);
}

void qe_report_steps(qe_job *job)
{
    trace *t = job->pool->trace;
    if (t == NULL)
        return;
    qe_time_step(job);
    t->lines->ended = job->outcome == QE_OK;
    show_costliest(t);
    if (job->session->trace != NULL)
        report(job->session, t, t->lines);
    munmap(t, sizeof *t);
}
