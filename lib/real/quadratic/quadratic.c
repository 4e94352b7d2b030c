/* Tells which kind of quadratic block a conjunction is. */
#include "real/quadratic/quadratic.h"

#include "linear/coordinates.h"
#include "poly/terms.h"
#include "real/cases.h"

static bool is_quadric(qe_job *job, const qe_node *node, const qe_vars *unknowns)
{
    return qe_is_convex_atom(node) && qe_mpoly_degree_among(job, node->poly, unknowns) <= 2;
}

/* The one conjunct with parameters, or else the last that is not linear. */
static size_t main_conjunct(qe_job *job, const qe_nodes *parts, const qe_vars *unknowns)
{
    const qe_vars *set = qe_vars_set(job, unknowns);
    size_t main = 0, with_parameters = 0;
    for (size_t i = 0; i < parts->length; i++) {
        bool has_parameter = !qe_vars_include(set, parts->items[i]->free);
        if (has_parameter || (with_parameters == 0 && !qe_is_linear_formula(job, parts->items[i])))
            main = i;
        with_parameters += has_parameter;
    }
    return with_parameters <= 1 ? main : QE_NOT_FOUND;
}

const qe_node *qe_project_quadrics(qe_job *job, const qe_block *b)
{
    const qe_nodes *parts = qe_node_parts(job, b->node, QE_KIND_AND);
    size_t main = main_conjunct(job, parts, b->bound);
    const qe_node *answer = NULL;
    if (main != QE_NOT_FOUND && is_quadric(job, parts->items[main], b->bound))
        answer = qe_project_on_polyhedron(job, b->bound, parts->items[main],
                                          qe_nodes_without(job, parts, main));
    if (parts->length != 2 || !is_quadric(job, parts->items[0], b->bound) ||
        !is_quadric(job, parts->items[1], b->bound))
        return answer;
    for (size_t i = 0; i < 2 && answer == NULL; i++)
        answer = qe_project_on_ellipsoid(job, b->bound, parts->items[i], parts->items[1 - i]);
    return answer;
}

static const qe_node *project(qe_job *job, const qe_block *b)
{
    return qe_answer_or_cases(job, b, qe_project_quadrics(job, b), "quadratic",
                              "one quadric on a polyhedron or an ellipsoid");
}

const qe_real_method qe_quadratic_method = {.project = project};
