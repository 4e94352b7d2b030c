/* The handles of quelim.h, and what its functions share. Each of those checks its arguments, calls
 * driver/ or a lower layer, and wraps the result in a handle. None does any mathematics itself. */
#pragma once

#include "matrix/matrix.h"
#include "runtime/call.h"
#include "syntax/write.h"

/* A context holds the session that accounts for all objects, so it cannot be an object itself. */
struct qe_context {
    qe_session session;
    atomic_size_t references; /* the caller's, and one for each handle */
    const qe_field *field;
    const qe_text *characteristic;
    const qe_text_list *moduli;
};

/* Every other handle is an object that starts with this header. */
typedef struct {
    qe_context *context;
    size_t objects; /* how many of the members that follow are objects or NULL, as in a record */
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
    const qe_mpolys *polys;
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

/* ---- Calls ---- */

/* Declares `job`, and opens it in the context of `owner`, which is a context or a handle. If
 * anything fails from here on, the function returns that status at once. On success it must end
 * with QE_RETURN or with `return qe_job_end(job)`. */
#define QE_BEGIN(owner)                                                                            \
    qe_job *const job = qe_call_begin(QE_CONTEXT_OF(owner), __func__);                             \
    if (job == NULL)                                                                               \
        return (owner) == NULL ? QE_ERROR_ARGUMENT : QE_ERROR_MEMORY;                              \
    if (setjmp(job->start) != 0)                                                                   \
    return qe_job_end(job)

/* The same for a call with a result, which is cleared first. */
#define QE_BEGIN_FOR(result, owner)                                                                \
    QE_REQUIRE(result);                                                                            \
    *(result) = 0;                                                                                 \
    QE_BEGIN(owner)

/* Sets the result and ends the call, so that nothing can fail once the caller has the result. */
#define QE_RETURN(result, value) return (*(result) = (value), qe_job_end(job))

/* A whole call whose result is one expression. */
#define QE_CALL(result, owner, value)                                                              \
    QE_BEGIN_FOR(result, owner);                                                                   \
    QE_RETURN(result, value)

/* Outside a call, returns an error if the argument is NULL. */
#define QE_REQUIRE(pointer)                                                                        \
    if ((pointer) == NULL)                                                                         \
    return qe_null_argument(__func__)

#define QE_CONTEXT_OF(owner) _Generic(owner, qe_context * : (owner), default : qe_context_of(owner))

static inline qe_context *qe_context_of(const void *handle)
{
    return handle != NULL ? ((const qe_handle *)handle)->context : NULL;
}

qe_job *qe_call_begin(qe_context *context, const char *function);
qe_status qe_null_argument(const char *function);

/* These define the functions that many handles have alike. All accept NULL, and none can fail. */
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and names
// clang-format off
#define QE_DEFINE_FREE(function, type)                                                             \
    void function(type *h) { qe_handle_free(h); } struct type
#define QE_DEFINE_COUNT(function, type, member)                                                    \
    size_t function(const type *h) { return h != NULL ? h->member : 0; } struct type
#define QE_DEFINE_NAME(function, type, member)                                                     \
    const char *function(const type *h, size_t index)                                              \
        { return h != NULL ? qe_name_at(h->member, index) : NULL; } struct type
#define QE_DEFINE_CERTAINTY(function, type)                                                        \
    qe_certainty function(const type *h) { return h != NULL ? h->certainty : QE_PROBABLE; }        \
    struct type
// clang-format on

/* Defines a binary operation on elements or on polynomials. */
#define QE_DEFINE_OPERATION(function, type, apply)                                                 \
    qe_status function(type **result, const type *a, const type *b)                                \
    {                                                                                              \
        QE_CALL(result, a, type##_handle(job, apply(job, a->value, QE_VALUE(job, b))));            \
    }                                                                                              \
    struct type

/* ---- Results (handles.c). Making one must be the last step of a call that can fail. ---- */

/* A handle with the given members, which retains the first `objects` of them. The job still owns a
 * draft, until qe_handle_issue() gives it to the caller. That step cannot fail. */
#define QE_HANDLE(job, type, objects, ...)                                                         \
    ((type *)qe_handle_issue(QE_DRAFT(job, type, objects, __VA_ARGS__)))
#define QE_DRAFT(job, type, objects, ...)                                                          \
    qe_handle_draft(job, &(type){{NULL, objects}, __VA_ARGS__}, sizeof(type))
// NOLINTEND(bugprone-macro-parentheses)

void *qe_handle_draft(qe_job *job, const void *contents, size_t bytes);
void *qe_handle_issue(void *draft);
void qe_handle_free(void *handle);

qe_element *qe_element_handle(qe_job *job, const qe_mpoly *value);
qe_poly *qe_poly_handle(qe_job *job, const qe_mpoly *value);
qe_formula *qe_formula_handle(qe_job *job, const qe_node *node, qe_certainty certainty);
qe_formula_list *qe_formula_list_handle(qe_job *job, const qe_nodes *nodes, qe_certainty certainty);
qe_poly_list *qe_poly_list_handle(qe_job *job, const qe_mpolys *polys, const qe_ordering *order,
                                  qe_certainty certainty);

/* A formula that the job has computed from `input`, with the certainty that this gives it. */
qe_formula *qe_answer_handle(qe_job *job, const qe_node *node, const qe_formula *input);

/* `multiplicities` has one for each point, or is NULL. */
qe_points *qe_points_handle(qe_job *job, const qe_vars *vars, const qe_algebraic_list *points,
                            const qe_count_list *multiplicities, qe_certainty certainty);

qe_cases *qe_cases_handle(qe_job *job, const qe_case_list *cases, const qe_vars *unknowns,
                          qe_certainty certainty);

/* Gives the caller a text's own characters, to free. This cannot fail, and it spoils the text. */
char *qe_export(qe_text *text);

/* A result is proved if the input was proved and no step of the job was only probable. */
qe_certainty qe_certainty_after(const qe_job *job, qe_certainty input);

/* Sets a result that the caller need not ask for. */
#define QE_SET(result, value) ((result) != NULL ? (void)(*(result) = (value)) : (void)0)

/* ---- Checks of arguments (checks.c). A qe_checked_ function returns what it has checked. ---- */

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
#define QE_VALUE(job, handle) (qe_check_handle(job, handle), (handle)->value)

/* An index that is less than `length`, and the item of a list at such an index. */
size_t qe_checked_index(qe_job *job, size_t index, size_t length);
#define QE_ITEM(job, list, index) ((list)->items[qe_checked_index(job, index, (list)->length)])

/* The variable with a valid name, and those for distinct names. */
const qe_var *qe_checked_var(qe_job *job, const char *name);
const qe_vars *qe_checked_vars(qe_job *job, const char *const *names, size_t count);

qe_mpolys *qe_checked_polys(qe_job *job, const qe_poly *const *polys, size_t count);
const qe_mpolys *qe_checked_elements(qe_job *job, const qe_element *const *elements, size_t count);

/* Refuses any of `vars` that occurs in the polynomials or among `others`. */
void qe_check_unused(qe_job *job, const qe_vars *vars, const qe_mpolys *polys,
                     const qe_vars *others);
void qe_check_digits(qe_job *job, size_t digits);

/* Fails unless the field is RR, or unless it is not. */
void qe_check_real(qe_job *job, bool must_be_real);

/* The name of a variable in a list, or NULL. */
const char *qe_name_at(const qe_vars *vars, size_t index);

/* qe_page_new(), for a valid syntax. */
qe_page qe_checked_page(qe_job *job, qe_syntax syntax, const qe_vars *vars, qe_certainty certainty);

/* The values of a point, checked to be one for each name and to cover the variables `needed`. */
typedef struct {
    const qe_vars *vars;
    const qe_mpolys *values;
} qe_point;

qe_point qe_checked_point(qe_job *job, const char *const *names, const qe_element *const *values,
                          size_t count, const qe_vars *needed);

/* The numerator of an element, which must lie in the prime field. */
const fmpz *qe_checked_numerator(qe_job *job, const qe_mpoly *constant);

/* The same for an element that must be an integer. */
const fmpz *qe_checked_integer(qe_job *job, const qe_mpoly *constant);

/* The quotient of two constants. */
const qe_mpoly *qe_checked_quotient(qe_job *job, const qe_mpoly *a, const qe_mpoly *b);
