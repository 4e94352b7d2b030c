#include "api/handles.h"

#include <stdlib.h>
#include <string.h>

#include "driver/isolation/transfer.h"
#include "modular/primes.h"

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

void qe_begin_work(qe_job *job, const char *stage, const qe_mpolys *polys)
{
    job->step.name = stage;
    qe_seed_by(job, job->field, polys);
    qe_poll(job);
}

static qe_context *context_of_job(const qe_job *job)
{
    return (qe_context *)job->session; /* which is its first member */
}

void qe_check_handle(qe_job *job, const void *handle)
{
    qe_check_pointer(job, handle);
    if (QE_CONTEXT_OF(handle) != context_of_job(job))
        qe_refuse(job, "the arguments come from different contexts");
}

static void destroy(void *object)
{
    qe_handle *handle = object;
    qe_release(handle->kept[0]);
    qe_release(handle->kept[1]);
}

void *qe_handle_draft(qe_job *job, size_t bytes, const void *kept, const void *also_kept)
{
    qe_handle *handle = qe_new(job, bytes, destroy);
    *handle = (qe_handle){context_of_job(job), {qe_retain(kept), qe_retain(also_kept)}};
    return handle;
}

void *qe_handle_issue(void *draft)
{
    atomic_fetch_add(&QE_CONTEXT_OF(draft)->references, 1);
    return qe_retain(draft);
}

void *qe_handle_new(qe_job *job, size_t bytes, const void *kept, const void *also_kept)
{
    return qe_handle_issue(qe_handle_draft(job, bytes, kept, also_kept));
}

void qe_handle_free(void *handle)
{
    qe_context *context = QE_CONTEXT_OF(handle);
    qe_clean_up_at_thread_exit();
    qe_release(handle);
    qe_context_free(context);
}

qe_element *qe_element_handle(qe_job *job, const qe_mpoly *value)
{
    qe_element *element = qe_handle_new(job, sizeof *element, value, NULL);
    element->value = value;
    return element;
}

qe_poly *qe_poly_handle(qe_job *job, const qe_mpoly *value, const qe_ordering *order)
{
    const qe_terms *terms = order ? qe_mpoly_terms(job, value, order) : qe_plain_terms(job, value);
    qe_poly *poly = qe_handle_new(job, sizeof *poly, value, terms);
    poly->value = value;
    poly->terms = terms;
    return poly;
}

qe_formula *qe_formula_handle(qe_job *job, const qe_node *node, qe_certainty certainty)
{
    qe_formula *formula = qe_handle_new(job, sizeof *formula, node, NULL);
    formula->node = node;
    formula->certainty = certainty;
    return formula;
}

static void *copy_for_caller(qe_job *job, const void *bytes, size_t length)
{
    void *copy = qe_allocation_must_fail(job) ? NULL : malloc(FLINT_MAX(1, length));
    return copy != NULL ? memcpy(copy, bytes, length) : NULL;
}

void *qe_exported(qe_job *job, const void *bytes, size_t length)
{
    void *copy = copy_for_caller(job, bytes, length);
    if (copy == NULL)
        qe_fail(job, QE_ERROR_MEMORY, "out of memory");
    return copy;
}

void qe_export_both(qe_job *job, char **first, const qe_text *a, char **second, const qe_text *b)
{
    char *copy = qe_exported_text(job, a);
    *second = copy_for_caller(job, b->chars, b->length + 1);
    if (*second == NULL) {
        free(copy);
        qe_fail(job, QE_ERROR_MEMORY, "out of memory");
    }
    *first = copy;
}

char *qe_exported_text(qe_job *job, const qe_text *text)
{
    return qe_exported(job, text->chars, text->length + 1);
}

char *qe_exported_page(const qe_page *page)
{
    char *chars = page->out->chars;
    page->out->chars = NULL;
    return qe_detach(chars, page->out->length + 1);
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
