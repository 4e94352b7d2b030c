/* With two parameters a and b the walls are curves. One vertical line decides all the open cells of
 * each strip between their special points. The projection of a compact manifold with corners is the
 * closure of its open cells, so a point on a wall belongs to it just if it touches one of those. */
#include "formula/rewrite.h"
#include "ideal/ideal.h"
#include "real/cad/cad.h"
#include "real/discriminant/discriminant.h"
#include "real/projection.h"

typedef struct {
    const qe_var *a, *b;
    const qe_mpolys *curves;  /* the walls that are not vertical */
    const qe_real_list *cuts; /* the values of a between the strips */
    qe_objects *strips;       /* for each, an array with the truth of its open cells from below */
    qe_objects *latest;       /* a value of a, and the values of b on the curves there */
} plane;

static const qe_real_list *roots_of(qe_job *job, const qe_mpolys *polys, const qe_var *var,
                                    const qe_real_list *point)
{
    return qe_stack_over(job, polys, var, point).roots;
}

/* The open cells of a strip, as a vertical line meets them. NULL if that line is degenerate. */
static const bool *decide_strip(qe_job *job, const plane *p, const qe_block *block, size_t strip)
{
    qe_real *a = qe_place_sample(job, p->a, p->cuts, 2 * strip);
    const qe_node *node =
        qe_substitute(job, block->node, p->a, qe_mpoly_rational(job, job->field, a->value));
    qe_block line = {qe_vars_within(job, block->bound, node->free), node, qe_nodes_new(job)};
    const qe_node *answer = qe_project_onto_line(job, &line, p->b);
    if (answer == NULL)
        return NULL;
    const qe_real_list *roots = roots_of(job, p->curves, p->b, qe_real_list_of(job, a));
    bool *truths = QE_NEW_ARRAY(job, bool, roots->length + 1);
    for (size_t i = 0; i <= roots->length; i++)
        truths[i] = qe_holds_at(job, answer,
                                qe_real_list_of(job, qe_place_sample(job, p->b, roots, 2 * i)));
    return truths;
}

/* Whether a true cell meets the vertical segment from `low` to `high` at `a`, inside a strip. */
static bool meets_true_cell(qe_job *job, const plane *p, qe_real *a, qe_real *low, qe_real *high)
{
    const bool *truths = p->strips->items[qe_place_among(job, p->cuts, a) / 2];
    const qe_real_list *roots = roots_of(job, p->curves, p->b, qe_real_list_of(job, a));
    size_t last = qe_place_among(job, roots, high) / 2;
    for (size_t i = qe_place_among(job, roots, low) / 2; i <= last; i++)
        if (truths[i])
            return true;
    return false;
}

static bool touches_true_cell(qe_job *job, const plane *p, qe_real *a, qe_real *low, qe_real *high)
{
    QE_EACH (qe_real, near, qe_sides_of_box(job, p->curves, p->cuts, a, low, high))
        if (meets_true_cell(job, p, near, low, high))
            return true;
    return false;
}

static bool holds_at(qe_job *job, const qe_real_list *point, const void *data)
{
    const plane *p = data;
    qe_real *a = point->items[0];
    if (p->latest->items[0] != a) {
        QE_ASSIGN(p->latest->items[1], roots_of(job, p->curves, p->b, qe_real_list_of(job, a)));
        QE_ASSIGN(p->latest->items[0], a);
    }
    const qe_real_list *roots = p->latest->items[1];
    size_t place = qe_place_among(job, roots, point->items[1]),
           strip = qe_place_among(job, p->cuts, a);
    if (strip % 2 == 0) {
        const bool *truths = p->strips->items[strip / 2];
        return truths[place / 2] || truths[(place + 1) / 2];
    }
    return touches_true_cell(job, p, a, qe_place_sample(job, p->b, roots, place - place % 2),
                             qe_place_sample(job, p->b, roots, place + place % 2));
}

/* Adds the curves in the projection of a locus. False if that is the whole plane. */
static bool add_walls(qe_job *job, const qe_cylinder *c, const qe_basis *locus)
{
    const qe_ordering *order = qe_ordering_graded(job, c->vars);
    const qe_basis *image =
        qe_elimination(job, job->field, qe_basis_members(job, locus),
                       qe_vars_outside(job, locus->order->vars, order->set), order);
    if (image->length == 0)
        return false;
    qe_cylinder_add(
        job, c, qe_irreducibles(job, qe_mpolys_gcd(job, job->field, qe_basis_members(job, image))));
    return true;
}

const qe_node *qe_project_onto_plane(qe_job *job, const qe_block *block, const qe_vars *parameters)
{
    qe_critical_loci critical;
    if (!qe_is_manifold_with_corners(job, block) ||
        !qe_find_critical_loci(job, block, parameters, &critical) || !critical.is_closed)
        return NULL;
    qe_cylinder cylinder = qe_cylinder_new(job, parameters);
    QE_EACH (const qe_basis, locus, critical.loci)
        if (!add_walls(job, &cylinder, locus))
            return NULL;
    qe_cylinder_project(job, &cylinder);
    plane p = {parameters->items[0],
               parameters->items[1],
               qe_factors_at(job, &cylinder, 1),
               roots_of(job, qe_factors_at(job, &cylinder, 0), parameters->items[0],
                        qe_real_list_new(job)),
               qe_objects_new(job),
               qe_objects_filled(job, 2, parameters)};
    for (size_t strip = 0, scope = qe_scope_open(job); strip <= p.cuts->length; strip++) {
        const bool *truths = decide_strip(job, &p, block, strip);
        if (truths == NULL)
            return NULL;
        qe_objects_push(job, p.strips, truths);
        qe_scope_close(job, scope);
    }
    return qe_solution_formula(job, &(qe_cell_problem){.cylinder = &cylinder,
                                                       .parameter_count = 2,
                                                       .assumed = qe_node_truth(job, true),
                                                       .decide = holds_at,
                                                       .data = &p});
}
