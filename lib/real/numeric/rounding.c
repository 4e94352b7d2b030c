/* From an approximate model to an exact one. One variable for each independent tight atom stays
 * unknown, and the others are rounded. NLSAT then solves for those few, close to where they are. */
#include <math.h>

#include "base/random.h"
#include "formula/rewrite.h"
#include "real/nlsat/nlsat.h"
#include "real/numeric/numeric.h"

enum {
    STARTS = 600,
    SOLVING_ALLOWANCE = 30000000,
    MOST_FAILED_ROUNDINGS = 8,
    FRACTION_BITS = 24, /* of a rounded value */
    BOX_BITS = 12,      /* an unknown may move by one unit in this place */
};

static const double LEAST_PIVOT = 1e-6, LARGEST_VALUE = 1e9;

/* Marks the columns of the pivots of Gaussian elimination. */
static const bool *pivot_columns(qe_job *job, const qe_jacobian *j, size_t n)
{
    bool *is_pivot = QE_NEW_ARRAY(job, bool, n);
    double *matrix = QE_NEW_ARRAY(job, double, j->rows *n), *end = matrix + j->rows * n;
    for (size_t i = 0; i < j->entries.length; i++)
        matrix[j->entries.items[i].row * n + j->entries.items[i].column] +=
            j->entries.items[i].value;
    for (double *row = matrix; row < end; row += n) {
        size_t best = 0;
        for (size_t k = 1; k < n; k++)
            best = fabs(row[k]) > fabs(row[best]) ? k : best;
        if (!(fabs(row[best]) > LEAST_PIVOT))
            continue;
        is_pivot[best] = true;
        for (double *other = row + n; other < end; other += n) {
            double factor = other[best] / row[best];
            qe_spend(job, factor != 0 ? n : 5);
            for (size_t k = 0; factor != 0 && k < n; k++)
                other[k] -= factor * row[k];
        }
    }
    return is_pivot;
}

static const fmpq *rounded(qe_job *job, double x)
{
    fmpq *value = qe_rationals_new(job, 1)->at;
    fmpq_set_si(value, llround(ldexp(x, FRACTION_BITS)), UINT64_C(1) << FRACTION_BITS);
    return value;
}

static const qe_node *compared(qe_job *job, const qe_var *var, qe_relation relation, double x)
{
    return qe_literal(job,
                      qe_mpoly_sub(job, qe_mpoly_var(job, job->field, var),
                                   qe_mpoly_rational(job, job->field, rounded(job, x))),
                      relation);
}

static const qe_node *at_point(qe_job *job, const qe_node *atom, const void *point)
{
    return qe_literal(job, qe_specialised(job, atom->poly, point), atom->relation);
}

typedef struct {
    const qe_node *node;
    const double *point;
    const qe_jacobian *tight;
} approximation;

static const void *exact_model(qe_job *job, const void *argument)
{
    const approximation *a = argument;
    const qe_vars *vars = a->node->free;
    const bool *is_unknown = pivot_columns(job, a->tight, vars->length);
    qe_real_list *fixed = qe_real_list_new(job);
    qe_nodes *parts = qe_nodes_new(job);
    for (size_t i = 0; i < vars->length; i++) {
        double x = a->point[i], radius = ldexp(1, -BOX_BITS);
        if (!(fabs(x) < LARGEST_VALUE))
            return NULL;
        if (is_unknown[i]) {
            qe_nodes_push(job, parts, compared(job, vars->items[i], QE_RELATION_GT, x - radius));
            qe_nodes_push(job, parts, compared(job, vars->items[i], QE_RELATION_LT, x + radius));
        } else {
            qe_real_list_push(job, fixed, qe_real_rational(job, vars->items[i], rounded(job, x)));
        }
    }
    qe_nodes_push(job, parts, qe_rewrite(job, a->node, NULL, at_point, fixed));
    const qe_real_list *solved = qe_nlsat_in_turns(job, qe_junction(job, QE_KIND_AND, parts));
    return solved != NULL ? qe_real_list_join(job, fixed, solved) : NULL;
}

/* The starts vary in their distance from the origin, and in the room that they ask for. */
const qe_real_list *qe_model_by_descent(qe_job *job, const qe_node *node)
{
    qe_scope scope = qe_scope_open(job);
    qe_descent *descent = qe_descent_new(job, node);
    double *point = QE_NEW_ARRAY(job, double, node->free->length);
    const qe_real_list *model = NULL;
    qe_scope each = qe_scope_open(job);
    for (size_t start = 0, failures = 0;
         model == NULL && start < STARTS && failures < MOST_FAILED_ROUNDINGS; start++) {
        qe_scope_close(job, each);
        for (size_t i = 0; i < node->free->length; i++)
            point[i] = ldexp((double)(qe_random(job) % 2001) / 1000 - 1, start % 5 == 4 ? 4 : 0);
        approximation a = {
            node, point,
            qe_descend_to_model(job, descent, point, start % 2 ? 1e-4 : 1e-2, start % 3 != 2)};
        if (a.tight != NULL)
            model = qe_attempt(job, SOLVING_ALLOWANCE, exact_model, &a);
        failures += a.tight != NULL;
    }
    return qe_scope_keep(job, scope, model);
}
