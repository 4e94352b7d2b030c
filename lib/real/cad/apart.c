/* Where two cells that must be told apart have the same signs, more polynomials are added: a
 * rational cut on the first axis, and derivatives above it. By Thom's lemma enough of those tell
 * any two cells apart. */
#include "poly/univariate.h"
#include "real/cad/cad.h"
#include "real/projection.h"

/* Roots on the first axis are simple, so two places with the same signs have a sector between. */
static void cut_axis(qe_job *job, const qe_separation *s, size_t low, size_t high)
{
    if (low < *s->last_cut && *s->last_cut < high)
        return;
    size_t place = (high - 1) / 2 * 2;
    QE_ASSERT(low < place);
    const qe_real *cut = qe_place_sample(job, s->axis->var, s->axis->roots, place);
    const qe_mpoly *p = qe_mpoly_sub(job, qe_mpoly_var(job, job->field, cut->var),
                                     qe_mpoly_rational(job, job->field, cut->value));
    qe_mpolys_push(job, s->separators, qe_mpoly_normalised(job, p));
    *s->last_cut = place;
}

/* For two cells of one stack. Some polynomial has a root between them. */
static void add_derivative(qe_job *job, const qe_separation *s, const qe_cell *cell, size_t low,
                           size_t high)
{
    const qe_var *var = s->cylinder->vars->items[cell->level];
    const qe_mpoly *p = NULL;
    for (size_t place = low | 1; place <= high; place += 2)
        if (p == NULL || qe_mpoly_compare(cell->sections->items[place / 2], p) < 0)
            p = cell->sections->items[place / 2];
    while (p != NULL && !qe_mpoly_is_zero(p) &&
           qe_cylinder_has(job, s->cylinder, qe_irreducibles(job, p)))
        p = qe_mpoly_derivative(job, p, var, 1);
    if (p == NULL || qe_mpoly_is_zero(p))
        qe_fail(job, QE_ERROR_INTERNAL, "internal error: no derivative tells two cells apart");
    qe_mpolys_append(job, s->separators, qe_irreducibles(job, p));
}

/* The two have the same depth, and first differ within one stack. */
void qe_tell_apart(qe_job *job, const qe_separation *s, const qe_cell *a, const qe_cell *b)
{
    const qe_cell *first = NULL;
    size_t low = 0, high = 0;
    for (; a != NULL && b != NULL; a = a->below, b = b->below)
        if (a->place != b->place) {
            first = a;
            low = FLINT_MIN(a->place, b->place);
            high = FLINT_MAX(a->place, b->place);
        }
    if (first == NULL)
        qe_fail(job, QE_ERROR_INTERNAL, "internal error: one cell is both true and false");
    if (first->level == 0)
        cut_axis(job, s, low, high);
    else
        add_derivative(job, s, first, low, high);
}
