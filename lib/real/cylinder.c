#include "real/cad.h"
#include "real/projection.h"

qe_cylinder qe_cylinder_new(qe_job *job, const qe_list *vars)
{
    qe_cylinder c = {vars, qe_list_new(job), QE_NEW_ARRAY(job, size_t, vars->length),
                     qe_map_new(job, qe_mpoly_key_equal)};
    while (c.levels->length < vars->length)
        qe_list_push(job, c.levels, qe_list_new(job));
    return c;
}

bool qe_cylinder_add(qe_job *job, const qe_cylinder *c, const qe_list *irreducibles)
{
    size_t count = c->known->count;
    QE_EACH (const qe_mpoly, p, irreducibles) {
        if (qe_map_get(job, c->known, p, p->hash) != NULL)
            continue;
        qe_factor *factor = QE_RECORD(job, qe_factor, 1);
        *factor = (qe_factor){qe_retain(p), c->vars->length - 1, QE_ANY_SIGN};
        while (!qe_vars_contain(p->vars, c->vars->items[factor->level]))
            factor->level--;
        qe_list_push(job, c->levels->items[factor->level], factor);
        qe_map_put(job, c->known, p, p->hash, factor);
    }
    return c->known->count > count;
}

static const qe_mpoly *poly_at(const qe_list *factors, size_t index)
{
    return ((const qe_factor *)factors->items[index])->poly;
}

/* Over one variable an irreducible polynomial is never nullified. */
static bool needs_trailing(qe_job *job, const qe_list *factors, const qe_var *var)
{
    QE_EACH (const qe_factor, factor, factors)
        if (factor->poly->vars->length > 2 && !qe_is_never_nullified(job, factor->poly, var))
            return true;
    return false;
}

void qe_cylinder_project(qe_job *job, const qe_cylinder *c)
{
    job->stage = "projecting";
    qe_scope scope = qe_scope_open(job);
    for (size_t level = c->vars->length; level-- > 1;) {
        const qe_list *factors = c->levels->items[level];
        const qe_var *var = c->vars->items[level];
        if (c->projected[level] < factors->length && needs_trailing(job, factors, var))
            QE_EACH (const qe_factor, factor, factors)
                qe_cylinder_add(job, c, qe_trailing_factors(job, factor->poly, var));
        for (; c->projected[level] < factors->length; c->projected[level]++) {
            const qe_mpoly *p = poly_at(factors, c->projected[level]);
            qe_cylinder_add(job, c, qe_lead_and_discriminant(job, p, var));
            for (size_t i = 0; i < c->projected[level]; i++)
                qe_cylinder_add(job, c, qe_resultant_factors(job, poly_at(factors, i), p, var));
            qe_scope_close(job, scope);
        }
    }
}

qe_stack qe_cylinder_stack(qe_job *job, const qe_cylinder *c, const qe_list *point)
{
    job->stage = "lifting";
    const qe_var *var = c->vars->items[point->length];
    qe_list *lines = qe_list_new(job);
    QE_EACH (const qe_factor, factor, (const qe_list *)c->levels->items[point->length])
        qe_list_push(job, lines, qe_line_at(job, factor->poly, var, point));
    return qe_stack_of(job, var, lines);
}

void qe_cylinder_enter(qe_job *job, const qe_cylinder *c, size_t level, const qe_stack *stack,
                       size_t place)
{
    qe_count(job, QE_COUNT_CELLS);
    qe_spend(job, 10 * stack->lines->length);
    const qe_list *factors = c->levels->items[level];
    for (size_t i = 0; i < stack->lines->length; i++)
        ((qe_factor *)factors->items[i])->signs =
            place == QE_NOT_FOUND
                ? QE_ANY_SIGN
                : qe_only(qe_line_sign(stack->lines->items[i], qe_stack_place_on(stack, i, place)));
}

static qe_signs signs_on_cell(qe_job *job, const qe_mpoly *p, const void *known)
{
    const qe_factor *factor = qe_map_get(job, known, p, p->hash);
    return factor != NULL ? factor->signs : QE_ANY_SIGN;
}

qe_truth qe_cylinder_truth(qe_job *job, const qe_cylinder *c, const qe_node *node)
{
    return qe_truth_under(job, node, signs_on_cell, c->known);
}
