/* Contexts: their fields, settings and statistics. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "api/handles.h"
#include "driver/fields.h"
#include "driver/methods.h"
#include "syntax/read.h"

static const char *const COUNTER_NAMES[QE_COUNTERS] = {
    [QE_COUNT_WORK] = "units of work",
    [QE_COUNT_PROJECTIONS] = "systems projected",
    [QE_COUNT_CASES] = "cases of the parameters",
    [QE_COUNT_BASES] = "Groebner bases",
    [QE_COUNT_MATRICES] = "matrices built",
    [QE_COUNT_IMAGES] = "traces replayed",
    [QE_COUNT_RESTARTS] = "unlucky primes",
    [QE_COUNT_CONFLICTS] = "conflicts",
    [QE_COUNT_CELLS] = "cylindrical cells",
};

const char *qe_version(void)
{
    return QE_BUILD_VERSION;
}

unsigned qe_version_number(void)
{
    return QE_VERSION_NUMBER;
}

static qe_context *empty_context(void)
{
    qe_context *context = calloc(1, sizeof *context);
    if (context == NULL) {
        qe_report(QE_ERROR_MEMORY, "out of memory");
        return NULL;
    }
    atomic_init(&context->references, 1);
    context->session.error_bound = 0x1p-40;
    return context;
}

static qe_status set_field(qe_context *context, const char *name)
{
    QE_BEGIN(context);
    /* The context had no field when its job began. */
    job->field = context->field = qe_retain(qe_verified_field(job, name));
    qe_text *characteristic = qe_text_new(job);
    qe_text_add_integer(job, characteristic, job->field->characteristic);
    context->characteristic = qe_retain(characteristic);
    qe_text_list *moduli = qe_text_list_new(job);
    while (moduli->length < job->field->moduli->length)
        qe_text_list_push(job, moduli, QE_TEXT(job, qe_modulus_string(job, moduli->length)));
    context->moduli = qe_retain(moduli);
    return qe_job_end(job);
}

qe_status qe_context_new(qe_context **context, const char *field)
{
    QE_REQUIRE(context);
    *context = NULL;
    QE_REQUIRE(field);
    qe_context *made = empty_context();
    qe_status status = made != NULL ? set_field(made, field) : QE_ERROR_MEMORY;
    if (status == QE_OK)
        *context = made;
    else
        qe_context_free(made);
    return status;
}

void qe_context_free(qe_context *context)
{
    if (context == NULL || atomic_fetch_sub(&context->references, 1) != 1)
        return;
    qe_release(context->field);
    qe_release(context->characteristic);
    qe_release(context->moduli);
    free(context);
}

static qe_status find_field(char **field, qe_context *scratch, const char *problem)
{
    QE_BEGIN(scratch);
    const qe_text *name = qe_read_field_line(job, problem);
    *field = name != NULL ? qe_export(QE_TEXT(job, name->chars)) : NULL;
    return qe_job_end(job);
}

/* This and qe_decode() are called before the field is known, so they make a context without one. */
qe_status qe_problem_field(char **field, const char *problem)
{
    QE_REQUIRE(field);
    *field = NULL;
    QE_REQUIRE(problem);
    qe_context *scratch = empty_context();
    qe_status status = scratch != NULL ? find_field(field, scratch, problem) : QE_ERROR_MEMORY;
    qe_context_free(scratch);
    return status;
}

static qe_status decode(char **text, qe_context *scratch, const void *bytes, size_t length)
{
    QE_BEGIN(scratch);
    *text = qe_export(qe_decoded(job, bytes, length));
    return qe_job_end(job);
}

qe_status qe_decode(char **text, const void *bytes, size_t length)
{
    QE_REQUIRE(text);
    *text = NULL;
    QE_REQUIRE(bytes);
    qe_context *scratch = empty_context();
    qe_status status = scratch != NULL ? decode(text, scratch, bytes, length) : QE_ERROR_MEMORY;
    qe_context_free(scratch);
    return status;
}

const char *qe_context_field(const qe_context *context)
{
    return context != NULL ? context->field->name->chars : NULL;
}

const char *qe_context_characteristic(const qe_context *context)
{
    return context != NULL ? context->characteristic->chars : NULL;
}

QE_DEFINE_COUNT(qe_context_generator_count, qe_context, field->generators->length);
QE_DEFINE_NAME(qe_context_generator_name, qe_context, field->generators);

const char *qe_context_modulus(const qe_context *context, size_t index)
{
    if (context == NULL || index >= context->moduli->length)
        return NULL;
    return context->moduli->items[index]->chars;
}

enum { METHOD_LIST_BYTES = 128 };

qe_status qe_method_from_name(qe_method *method, const char *name)
{
    if (method == NULL || name == NULL)
        return qe_null_argument(__func__);
    for (*method = 0; qe_method_entry_of(*method) != NULL; ++*method)
        if (strcmp(name, qe_method_entry_of(*method)->name) == 0)
            return QE_OK;
    *method = QE_METHOD_AUTO;
    char closed[METHOD_LIST_BYTES], real[METHOD_LIST_BYTES];
    qe_list_methods(closed, sizeof closed, false);
    qe_list_methods(real, sizeof real, true);
    return qe_report(QE_ERROR_ARGUMENT, "there is no method '%.40s'; use %s, or under RR %s", name,
                     closed, real);
}

qe_status qe_context_set_method(qe_context *context, qe_method method)
{
    QE_REQUIRE(context);
    const qe_method_entry *entry = qe_method_entry_of(method);
    if (entry == NULL)
        return qe_report(QE_ERROR_ARGUMENT, "%s: %d is not a method", __func__, (int)method);
    if (!qe_method_serves(entry, context->field->is_real)) {
        char others[METHOD_LIST_BYTES];
        qe_list_methods(others, sizeof others, context->field->is_real);
        return qe_report(QE_ERROR_UNSUPPORTED, "the method %s does not apply over %.100s; use %s",
                         entry->name, context->field->name->chars, others);
    }
    context->session.method = method;
    return QE_OK;
}

/* For a setting that may have any value. */
// clang-format off
#define DEFINE_SETTER(function, type, member)                                                      \
    qe_status function(qe_context *context, type value)                                            \
        { QE_REQUIRE(context); context->session.member = value; return QE_OK; } struct qe_context
// clang-format on

DEFINE_SETTER(qe_context_set_certify, int, certify);
DEFINE_SETTER(qe_context_set_seed, uint64_t, seed);
DEFINE_SETTER(qe_context_set_threads, unsigned, threads);
DEFINE_SETTER(qe_context_set_memory_limit, uint64_t, memory_limit);
DEFINE_SETTER(qe_context_set_isolated, int, is_isolated);

qe_status qe_context_set_error_bound(qe_context *context, double probability)
{
    QE_REQUIRE(context);
    if (!(probability > 0 && probability < 1))
        return qe_report(QE_ERROR_ARGUMENT, "%s: the bound must lie between 0 and 1", __func__);
    context->session.error_bound = probability;
    return QE_OK;
}

qe_status qe_context_set_timeout(qe_context *context, double seconds)
{
    QE_REQUIRE(context);
    if (isnan(seconds) || seconds < 0)
        return qe_report(QE_ERROR_ARGUMENT, "%s: the time must be 0 or more", __func__);
    context->session.timeout = seconds;
    return QE_OK;
}

qe_status qe_context_set_progress(qe_context *context, qe_progress_callback callback, void *data)
{
    QE_REQUIRE(context);
    context->session.progress = callback;
    context->session.progress_data = data;
    return QE_OK;
}

qe_status qe_context_set_trace(qe_context *context, qe_trace_callback callback, void *data)
{
    QE_REQUIRE(context);
    context->session.trace = callback;
    context->session.trace_data = data;
    return QE_OK;
}

void qe_context_cancel(qe_context *context)
{
    if (context != NULL)
        atomic_store(&context->session.cancel_requested, true);
}

void qe_context_uncancel(qe_context *context)
{
    if (context != NULL)
        atomic_store(&context->session.cancel_requested, false);
}

size_t qe_statistic_count(void)
{
    return QE_COUNTERS;
}

const char *qe_statistic_name(size_t index)
{
    return index < QE_COUNTERS ? COUNTER_NAMES[index] : NULL;
}

uint64_t qe_context_statistic(const qe_context *context, size_t index)
{
    return context != NULL && index < QE_COUNTERS ? context->session.counters[index] : 0;
}
