/* Row reduction of F4 matrices.
 *
 * The coefficients of a polynomial take one of three forms: an array of uint32_t modulo a prime
 * below 2^31, a list of constants over a field with transcendentals, and otherwise a qe_integers.
 * Every result and every reducer is monic, or over the integers primitive with a positive lead. */
#pragma once

#include "field/field.h"
#include "groebner/f4/matrix.h"

/* The coefficients of some polynomials, all in one of those three forms. */
QE_DEFINE_LIST(qe_coeff_arrays, const void);

/* Polynomials, as two lists of the same length. */
typedef struct {
    qe_support_list *supports;
    qe_coeff_arrays *coefficients;
} qe_sparse;

static inline qe_sparse qe_sparse_new(qe_job *job)
{
    return (qe_sparse){qe_support_list_new(job), qe_coeff_arrays_new(job)};
}

static inline void qe_sparse_push(qe_job *job, qe_sparse polys, const qe_support *support,
                                  const void *coefficients)
{
    qe_support_list_push(job, polys.supports, support);
    qe_coeff_arrays_push(job, polys.coefficients, coefficients);
}

static inline bool qe_is_word_prime(const fmpz_t characteristic)
{
    return !fmpz_is_zero(characteristic) && fmpz_bits(characteristic) <= 31;
}

/* Divides a polynomial's coefficients by the first, modulo a large prime (reduce_limbs.c). */
void qe_make_monic(qe_job *job, qe_integers *row, const fmpz_t prime);

/* What the coefficients are. */
typedef struct {
    const fmpz *characteristic;     /* over QQ, that of the prime in use, or 0 */
    const qe_field *function_field; /* NULL unless the field has transcendentals */
} qe_domain;

/* For the trace: marks for the rows that the results depend on. Both are NULL if there is none. */
typedef struct {
    bool *reducers, *targets;
} qe_usage;

/* Reduces a matrix, given the coefficients of each source. The supports of the results are columns.
 * `usage` can be filled in only for a word prime. */
qe_sparse qe_reduce(qe_job *job, const qe_f4_matrix *matrix, const qe_coeff_arrays *coefficients,
                    qe_domain domain, qe_usage usage);

/* The same modulo a further word prime. `useful` marks the targets that did not reduce to zero
 * modulo the first prime, or is NULL. The others are checked together, by reducing random
 * combinations of them. If one of those is not zero, a prime is unlucky. */
qe_sparse qe_reduce_again(qe_job *job, const qe_f4_matrix *matrix,
                          const qe_coeff_arrays *coefficients, const fmpz_t prime,
                          const bool *useful);

/* ---- The interface between reduce.c, rounds.c and the three forms of coefficients ---- */

/* A row with its coefficients. */
typedef struct {
    const uint32_t *columns;
    const void *coefficients;
    uint32_t length;
} qe_vector;

typedef struct qe_reduction {
    uint32_t column_count, free_columns; /* the latter have no reducer */
    qe_vector *pivots;                   /* for each column; of length 0 where there is none */
    qe_domain domain;
    bool *used_pivots;    /* for each column, or NULL */
    void *workspace;      /* one object; a copy has none until a thread takes it */
    atomic_bool is_taken; /* by a thread */
} qe_reduction;

typedef struct {
    size_t batch; /* how many rows `reduce` takes at once */
    void *(*new_workspace)(qe_job *job, const qe_reduction *reduction);

    /* Adds to `results` one polynomial for each row: see qe_goal. For QE_ECHELON, those that are
     * not zero have distinct leads, but are not yet reduced by one another. */
    void (*reduce)(qe_job *job, const qe_reduction *reduction, const qe_vector *rows, size_t count,
                   qe_goal goal, qe_sparse results);

    /* Optional: the same for QE_ECHELON, on one batch of random combinations of all the rows. */
    void (*reduce_combinations)(qe_job *job, const qe_reduction *reduction, const qe_vector *rows,
                                size_t count, qe_sparse results);
} qe_arithmetic;

static inline qe_vector qe_result_vector(qe_sparse results, size_t index)
{
    const qe_support *support = results.supports->items[index];
    return (qe_vector){support->at, results.coefficients->items[index], support->length};
}

/* The means to reduce rows on several threads (rounds.c). */
typedef struct {
    const qe_arithmetic *arithmetic;
    qe_reduction *copies; /* with the same pivots, but each with its own workspace */
    size_t copy_count;
    bool is_probabilistic; /* random combinations may replace rows that will reduce to zero */
} qe_reducer;

enum { QE_COPIES = 4 };

/* The multipliers of a random combination modulo a large prime, which exceeds 2 to this power. */
enum { QE_COMBINATION_BITS = 31 };

/* Reduces rows in their order, and gives a result for each. Unless the goal is QE_REMAINDERS, each
 * result becomes the pivot of its column. For QE_ECHELON a probabilistic reducer may give fewer
 * results, which span the same space. */
qe_sparse qe_reduce_rows(qe_job *job, const qe_reducer *reducer, const qe_vector *rows,
                         size_t count, qe_goal goal);

extern const qe_arithmetic qe_word_arithmetic, qe_limb_arithmetic, qe_integer_arithmetic,
    qe_element_arithmetic;
