/* A search is slow to land on a hypersurface in many unknowns, and quick to find a point on each
 * side of it. The line through those two points often meets it within the other constraints. */
#include "formula/rewrite.h"
#include "real/discriminant/discriminant.h"
#include "real/model.h"
#include "runtime/schedule.h"

enum { HEAD_START = 2000000 };

static const void *by_search(qe_job *job, const void *node)
{
    return qe_node_truth(job, qe_real_model(job, node) != NULL);
}

static const qe_mpoly *rational_value(qe_job *job, const qe_real_list *point, const qe_var *var)
{
    const qe_real *x = qe_point_value(point, var);
    return x == NULL         ? qe_mpoly_int(job, job->field, 0)
           : x->poly == NULL ? qe_mpoly_rational(job, job->field, x->value)
                             : NULL;
}

/* True if the line shows a model, and otherwise NULL. */
static const void *by_chord(qe_job *job, const void *argument)
{
    const qe_node *node = argument;
    const qe_mpolys *equations =
        qe_atom_polys(job, qe_node_parts(job, node, QE_KIND_AND), QE_RELATION_EQ);
    if (equations->length != 1 || node->free->length < 2)
        return NULL;
    qe_nodes *others = qe_nodes_new(job);
    QE_EACH (const qe_node, part, qe_node_parts(job, node, QE_KIND_AND))
        if (!qe_node_is_atom(part, QE_RELATION_EQ))
            qe_nodes_push(job, others, part);
    const qe_real_list *ends[2];
    for (size_t i = 0; i < 2; i++) {
        const qe_node *side =
            qe_literal(job, equations->items[0], i ? QE_RELATION_GT : QE_RELATION_LT);
        ends[i] =
            qe_real_model(job, qe_junction(job, QE_KIND_AND, qe_nodes_with(job, others, side)));
        if (ends[i] == NULL)
            return NULL;
    }
    const qe_mpoly *t = qe_mpoly_var(job, job->field, qe_var_fresh(job));
    QE_EACH (const qe_var, var, ((const qe_node *)argument)->free) {
        const qe_mpoly *from = rational_value(job, ends[0], var),
                       *to = rational_value(job, ends[1], var);
        if (from == NULL || to == NULL)
            return NULL;
        node = qe_substitute(
            job, node, var,
            qe_mpoly_add(job, from, qe_mpoly_mul(job, t, qe_mpoly_sub(job, to, from))));
    }
    return qe_real_model(job, node) != NULL ? qe_node_truth(job, true) : NULL;
}

bool qe_fibre_has_point(qe_job *job, const qe_node *node)
{
    qe_race_plan plan = {
        {"searching the fibre", by_search, node}, {"a chord", by_chord, node}, HEAD_START, 1};
    return qe_node_is_true(qe_race(job, &plan, NULL));
}
