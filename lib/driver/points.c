/* Names and locates the roots of algebraic points, and compares real values exactly. */
#include "driver/points.h"

#include "algebraic/primitive.h"
#include "base/stack.h"

/* Gives the root a name that no variable has. */
static const qe_algebraic *with_named_root(qe_job *job, const qe_algebraic *point)
{
    const qe_var *root = point->modulus->vars->items[0];
    const qe_mpoly *named = qe_mpoly_var(
        job, job->field,
        qe_var_unused(job, "t", qe_vars_join(job, point->vars, job->field->generators)));
    const qe_algebraic *renamed =
        qe_algebraic_new(job, point->vars, qe_mpolys_substitute(job, point->values, root, named),
                         qe_mpoly_substitute(job, point->modulus, root, named));
    return point->root != NULL ? qe_algebraic_at(job, renamed, point->root) : renamed;
}

static const void *locate_each(qe_job *job, const void *points)
{
    qe_located_list *located = qe_located_list_new(job);
    QE_EACH (const qe_algebraic, point, (const qe_algebraic_list *)points)
        qe_located_list_push(job, located, qe_locate(job, with_named_root(job, point)));
    return located;
}

const qe_located_list *qe_locate_points(qe_job *job, const qe_algebraic_list *points)
{
    return qe_on_large_stack(job, locate_each, points);
}

typedef struct {
    const qe_algebraic *point;
    const qe_mpoly *poly;
} evaluation;

/* A task must return an object, so this and compare_two() give the sign as a constant. */
static const void *find_sign(qe_job *job, const void *argument)
{
    const evaluation *e = argument;
    return qe_mpoly_int(job, job->field, qe_algebraic_sign(job, e->point, e->poly));
}

int qe_exact_sign(qe_job *job, const qe_algebraic *point, const qe_mpoly *p)
{
    QE_ASSERT(point->root != NULL);
    return qe_mpoly_leading_sign(qe_on_large_stack(job, find_sign, &(evaluation){point, p}));
}

static const void *compare_two(qe_job *job, const void *argument)
{
    const evaluation *e = argument;
    const qe_var *var = qe_var_fresh(job);
    qe_real *first = qe_algebraic_value(job, e[0].point, e[0].poly, var);
    return qe_mpoly_int(
        job, job->field,
        qe_real_compare(job, first, qe_algebraic_value(job, e[1].point, e[1].poly, var)));
}

int qe_exact_compare(qe_job *job, const qe_algebraic *a, const qe_mpoly *x, const qe_algebraic *b,
                     const qe_mpoly *y)
{
    QE_ASSERT(a->root != NULL && b->root != NULL);
    return qe_mpoly_leading_sign(
        qe_on_large_stack(job, compare_two, (evaluation[]){{a, x}, {b, y}}));
}
