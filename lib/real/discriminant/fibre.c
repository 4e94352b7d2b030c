/* Decides one fibre after another. A search is slow to land on a hypersurface in many unknowns, and
 * quick to find a point on each side of it. The line through those two points often meets it within
 * the other constraints, and the same points often serve for the next fibre too. */
#include "formula/rewrite.h"
#include "formula/signs.h"
#include "real/critical/critical.h"
#include "real/discriminant/discriminant.h"
#include "real/model.h"
#include "runtime/schedule.h"

enum { HEAD_START = 10000000 };

static qe_signs sign_at(qe_job *job, const qe_mpoly *p, const void *point)
{
    QE_EACH (const qe_var, var, p->vars)
        if (qe_point_value(point, var) == NULL)
            return QE_ANY_SIGN;
    return qe_only(qe_sign_at(job, p, point));
}

bool qe_holds_at(qe_job *job, const qe_node *node, const qe_real_list *point)
{
    return qe_truth_under(job, node, sign_at, point) == QE_HOLDS;
}

static const qe_real_list *model_of(qe_job *job, const qe_node *node, qe_objects *models)
{
    for (size_t i = models->length; i-- > 0;)
        if (qe_holds_at(job, node, models->items[i]))
            return models->items[i];
    const qe_real_list *model = qe_real_model(job, node);
    if (model != NULL)
        qe_objects_push(job, models, model);
    return model;
}

/* A rational number near a coordinate. */
static const qe_mpoly *rounded(qe_job *job, const qe_real_list *point, const qe_var *var)
{
    const qe_real *x = qe_point_value(point, var);
    fmpq *value = qe_rationals_new(job, 1)->at;
    if (x != NULL && x->poly != NULL)
        arf_get_fmpq(value, x->low);
    return qe_mpoly_rational(job, job->field, x != NULL && x->poly == NULL ? x->value : value);
}

static bool holds_on_line(qe_job *job, const qe_node *node, const qe_real_list *from,
                          const qe_real_list *to)
{
    const qe_mpoly *t = qe_mpoly_var(job, job->field, qe_var_fresh(job));
    const qe_node *on_line = node;
    QE_EACH (const qe_var, var, node->free) {
        const qe_mpoly *start = rounded(job, from, var),
                       *step = qe_mpoly_sub(job, rounded(job, to, var), start);
        on_line =
            qe_substitute(job, on_line, var, qe_mpoly_add(job, start, qe_mpoly_mul(job, t, step)));
    }
    return qe_real_model(job, on_line) != NULL;
}

static const void *by_critical_points(qe_job *job, const void *argument)
{
    const qe_node *node = argument;
    return qe_node_truth(job, qe_critical_points(job, node->free, node, false)->length > 0);
}

static const void *by_search(qe_job *job, const void *node)
{
    return qe_node_truth(job, qe_real_model(job, node) != NULL);
}

bool qe_fibre_has_point(qe_job *job, const qe_node *node, qe_objects *models)
{
    const qe_nodes *parts = qe_node_parts(job, node, QE_KIND_AND);
    const qe_mpolys *equations = qe_atom_polys(job, parts, QE_RELATION_EQ);
    if (equations->length > 1) {
        qe_race_plan plan = {{"critical points", by_critical_points, node},
                             {"search", by_search, node},
                             HEAD_START,
                             1};
        return qe_node_is_true(qe_race(job, &plan, NULL));
    }
    if (equations->length == 0 || node->free->length < 2)
        return model_of(job, node, models) != NULL;
    qe_nodes *others = qe_nodes_new(job);
    QE_EACH (const qe_node, part, parts)
        if (!qe_node_is_atom(part, QE_RELATION_EQ))
            qe_nodes_push(job, others, part);
    const qe_real_list *ends[2];
    for (size_t i = 0; i < 2; i++) {
        const qe_node *side =
            qe_literal(job, equations->items[0], i ? QE_RELATION_GE : QE_RELATION_LE);
        ends[i] =
            model_of(job, qe_junction(job, QE_KIND_AND, qe_nodes_with(job, others, side)), models);
        if (ends[i] == NULL)
            return false;
    }
    return holds_on_line(job, node, ends[0], ends[1]) || qe_real_model(job, node) != NULL;
}
