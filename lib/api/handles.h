/* The handles of quelim.h, and the frame of a call. */
#pragma once

#include "formula/node.h"
#include "matrix/matrix.h"
#include "runtime/call.h"
#include "syntax/write.h"

/* It holds the session that counts all objects, so it is not one itself. */
struct qe_context {
    qe_session session;
    atomic_size_t references;
    const qe_field *field;
    const qe_text *characteristic;
    const qe_text_list *moduli; /* of qe_text */
};

/* Every other handle starts with this. It is an object, which keeps the objects that it shows. */
typedef struct {
    qe_context *context;
    const void *kept[2];
} qe_handle;

struct qe_element {
    qe_handle handle;
    const qe_mpoly *value;
};

struct qe_poly {
    qe_handle handle;
    const qe_mpoly *value;
    const qe_terms *terms;
};

struct qe_poly_list {
    qe_handle handle;
    const qe_mpolys *polys; /* of qe_mpoly */
    const qe_ordering *order;
    qe_certainty certainty;
};

struct qe_formula {
    qe_handle handle;
    const qe_node *node;
    qe_certainty certainty;
};

struct qe_matrix {
    qe_handle handle;
    const qe_pmatrix *value;
};

struct qe_order {
    qe_handle handle;
    const qe_ordering *order;
};

/* Opens a call in a context, as `job`. If anything fails from here on, the function returns that
 * status at once. On success it must end with `return qe_job_end(job)`. */
#define QE_BEGIN(job, context)                                                                     \
    qe_job *const job = qe_call_begin(context, __func__);                                          \
    if ((job) == NULL)                                                                             \
        return (context) == NULL ? QE_ERROR_ARGUMENT : QE_ERROR_MEMORY;                            \
    if (setjmp((job)->start) != 0)                                                                 \
    return qe_job_end(job)

/* The same for a call with a result, which is cleared first. */
#define QE_BEGIN_FOR(result, job, context)                                                         \
    if ((result) == NULL)                                                                          \
        return qe_null_argument(__func__);                                                         \
    *(result) = 0;                                                                                 \
    QE_BEGIN(job, context)

#define QE_CONTEXT_OF(handle) qe_context_of((const qe_handle *)(handle))

static inline qe_context *qe_context_of(const qe_handle *handle)
{
    return handle != NULL ? handle->context : NULL;
}

qe_job *qe_call_begin(qe_context *context, const char *function);
qe_status qe_null_argument(const char *function);

/* Fails with QE_ERROR_ARGUMENT, and names the function that was called. */
_Noreturn void qe_refuse(qe_job *job, const char *format, ...) QE_PRINTF(2, 3);

/* These refuse NULL, which an array may be only if it is empty, and another context's handle. */
static inline void qe_check_pointer(qe_job *job, const void *pointer)
{
    if (pointer == NULL)
        qe_refuse(job, "an argument is NULL");
}

void qe_check_array(qe_job *job, const void *array, size_t length);
void qe_check_handle(qe_job *job, const void *handle);
void qe_check_index(qe_job *job, size_t index, size_t length);

/* The variable with a valid name, and those for distinct names. */
const qe_var *qe_checked_var(qe_job *job, const char *name);
const qe_vars *qe_checked_vars(qe_job *job, const char *const *names, size_t count);

qe_mpolys *qe_checked_polys(qe_job *job, const qe_poly *const *polys, size_t count);

/* Refuses a variable that occurs in one of the polynomials. */
void qe_check_unused(qe_job *job, const qe_vars *vars, const qe_mpolys *polys);
void qe_check_digits(qe_job *job, size_t digits);

/* Refuses RR, or every other field. */
void qe_check_real(qe_job *job, bool must_be_real);

/* Starts a long computation on some polynomials: names it, seeds it, and takes a waiting cancel. */
void qe_begin_work(qe_job *job, const char *stage, const qe_mpolys *polys);

/* Runs a task on an ideal, until its primes are lucky. */
typedef struct {
    const qe_ordering *order;
    const qe_mpolys *polys;
} qe_ideal_input;

void *qe_compute_on(qe_job *job, qe_task *task, qe_ideal_input input);

/* The name of a variable in a list, or NULL. */
const char *qe_name_at(const qe_vars *vars, size_t index);

/* qe_page_new(), for a valid syntax. */
qe_page qe_checked_page(qe_job *job, qe_syntax syntax, const qe_vars *vars, qe_certainty certainty);

/* A handle that the job still owns, and the step that gives it to the caller, which cannot fail. */
void *qe_handle_draft(qe_job *job, size_t bytes, const void *kept, const void *also_kept);
void *qe_handle_issue(void *draft);

/* Results for the caller. Making one must be the last step of a call that can fail. */
void *qe_handle_new(qe_job *job, size_t bytes, const void *kept, const void *also_kept);
void qe_handle_free(void *handle);
qe_element *qe_element_handle(qe_job *job, const qe_mpoly *value);
qe_formula *qe_formula_handle(qe_job *job, const qe_node *node, qe_certainty certainty);
qe_matrix *qe_matrix_handle(qe_job *job, const qe_pmatrix *value);
qe_formula_list *qe_formula_list_handle(qe_job *job, const qe_nodes *nodes, qe_certainty certainty);
qe_poly_list *qe_poly_list_handle(qe_job *job, const qe_mpolys *polys, const qe_ordering *order,
                                  qe_certainty certainty);

/* `points` are qe_algebraic; `multiplicities` has a uint64_t for each, or is NULL. */
qe_points *qe_points_handle(qe_job *job, const qe_vars *vars, const qe_algebraic_list *points,
                            const qe_count_list *multiplicities, qe_certainty certainty);
void qe_export_both(qe_job *job, char **first, const qe_text *a, char **second, const qe_text *b);
void *qe_exported(qe_job *job, const void *bytes, size_t length);
char *qe_exported_text(qe_job *job, const qe_text *text);

/* The same without a copy, which spoils the page. */
char *qe_exported_page(const qe_page *page);

/* The terms are in `order`, which has all the variables, or in the plain order if that is NULL. */
qe_poly *qe_poly_handle(qe_job *job, const qe_mpoly *value, const qe_ordering *order);

/* QE_PROVED if the input was, and every step of the job. */
qe_certainty qe_certainty_after(const qe_job *job, qe_certainty input);

/* Sets a result that the caller need not ask for. */
static inline void qe_set_certainty(qe_certainty *result, qe_certainty certainty)
{
    if (result != NULL)
        *result = certainty;
}

/* The values of a point, checked to be one for each name and to cover the variables `needed`. */
typedef struct {
    const qe_vars *vars;
    const qe_mpolys *values;
} qe_point;

qe_point qe_checked_point(qe_job *job, const char *const *names, const qe_element *const *values,
                          size_t count, const qe_vars *needed);

/* The integer that an element of the prime field is, times its denominator. */
const fmpz *qe_checked_numerator(qe_job *job, const qe_mpoly *constant);

/* The same for an element that must be an integer. */
const fmpz *qe_checked_integer(qe_job *job, const qe_mpoly *constant);

/* The quotient of two constants. */
const qe_mpoly *qe_checked_quotient(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);
