/* Starts calls, and makes and frees what they give to the caller. */
#include "api/handles.h"

#include <stdlib.h>
#include <string.h>

#include "driver/isolation/transfer.h"

qe_status qe_null_argument(const char *function)
{
    return qe_report(QE_ERROR_ARGUMENT, "%s: an argument is NULL", function);
}

qe_job *qe_call_begin(qe_context *context, const char *function)
{
    if (context == NULL) {
        qe_null_argument(function);
        return NULL;
    }
    qe_job *job = qe_job_begin(&context->session, context->field);
    if (job == NULL) {
        qe_report(QE_ERROR_MEMORY, "out of memory");
        return NULL;
    }
    job->function = function;
    job->isolate = context->session.is_isolated ? qe_isolate_task : NULL;
    return job;
}

static qe_context *context_of_job(const qe_job *job)
{
    return (qe_context *)job->session; /* which is its first member */
}

void qe_check_handle(qe_job *job, const void *handle)
{
    qe_check_pointer(job, handle);
    if (qe_context_of(handle) != context_of_job(job))
        qe_refuse(job, "the arguments come from different contexts");
}

/* A handle's members follow its header at once. */
static void *const *objects_of(const qe_handle *handle)
{
    return (void *const *)(handle + 1);
}

static void destroy(void *handle)
{
    qe_release_all(objects_of(handle), ((const qe_handle *)handle)->objects);
}

void *qe_handle_draft(qe_job *job, const void *contents, size_t bytes)
{
    qe_handle *handle = memcpy(qe_new(job, bytes, destroy), contents, bytes);
    QE_ASSERT(sizeof *handle + handle->objects * sizeof(void *) <= bytes);
    handle->context = context_of_job(job);
    for (size_t i = 0; i < handle->objects; i++)
        qe_retain(objects_of(handle)[i]);
    return handle;
}

void *qe_handle_issue(void *draft)
{
    atomic_fetch_add(&qe_context_of(draft)->references, 1);
    return qe_retain(draft);
}

void qe_handle_free(void *handle)
{
    qe_context *context = qe_context_of(handle);
    qe_clean_up_at_thread_exit();
    qe_release(handle);
    qe_context_free(context);
}

qe_element *qe_element_handle(qe_job *job, const qe_mpoly *value)
{
    return QE_HANDLE(job, qe_element, 1, value);
}

qe_poly *qe_poly_handle(qe_job *job, const qe_mpoly *value)
{
    return QE_HANDLE(job, qe_poly, 2, value, qe_plain_terms(job, value));
}

qe_formula *qe_formula_handle(qe_job *job, const qe_node *node, qe_certainty certainty)
{
    return QE_HANDLE(job, qe_formula, 1, node, certainty);
}

qe_formula *qe_answer_handle(qe_job *job, const qe_node *node, const qe_formula *input)
{
    return qe_formula_handle(job, node, qe_certainty_after(job, input->certainty));
}

char *qe_export(qe_text *text)
{
    char *chars = text->chars;
    QE_ASSERT(qe_is_unshared(chars));
    text->chars = NULL;
    return qe_detach(chars, text->length + 1);
}

void qe_string_free(char *string)
{
    free(string);
}

void qe_bytes_free(uint8_t *bytes)
{
    free(bytes);
}

qe_certainty qe_certainty_after(const qe_job *job, qe_certainty input)
{
    return job->probable ? QE_PROBABLE : input;
}
