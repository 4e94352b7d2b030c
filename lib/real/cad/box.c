/* Which cells of a decomposition of the plane touch a point: Arnon, Collins and McCallum,
 * "Cylindrical algebraic decomposition II: an adjacency algorithm for the plane". */
#include "real/cad/cad.h"

/* The nearest on one side of `x` among some roots and `limit`. NULL stands for infinity. */
static qe_real *nearest(qe_job *job, qe_real *x, const qe_real_list *roots, int side,
                        qe_real *limit)
{
    size_t place = qe_place_among(job, roots, x), next = side < 0 ? place / 2 - 1 : (place + 1) / 2;
    if (next < roots->length &&
        (limit == NULL || qe_real_compare(job, limit, roots->items[next]) == side))
        return roots->items[next];
    return limit;
}

const qe_real_list *qe_sides_of_box(qe_job *job, const qe_mpolys *curves, const qe_real_list *cuts,
                                    qe_real *x, const qe_real *low, const qe_real *high)
{
    qe_mpolys *edges = qe_mpolys_new(job);
    for (size_t i = 0; i < 2; i++)
        qe_mpolys_append(
            job, edges,
            qe_mpolys_substitute(job, curves, low->var,
                                 qe_mpoly_rational(job, job->field, (i ? high : low)->value)));
    const qe_real_list *crossings = qe_stack_over(job, edges, x->var, qe_real_list_new(job)).roots;
    qe_real_list *sides = qe_real_list_new(job);
    for (int side = -1; side <= 1; side += 2) {
        qe_real *limit = nearest(job, x, crossings, side, nearest(job, x, cuts, side, NULL));
        qe_real_list_push(job, sides,
                          qe_real_between(job, x->var, side < 0 ? limit : x, side < 0 ? x : limit));
    }
    return sides;
}
