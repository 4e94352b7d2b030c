/* The inputs of a black box, and bounds on its result. */
#include "modular/black_box.h"

#include <math.h>

qe_numerators qe_numerators_of(qe_job *job, const qe_mpolys *polys, fmpz_t scale)
{
    const qe_field *field = polys->items[0]->field;
    QE_ASSERT(field->base == NULL);
    const qe_vars *vars = qe_mpolys_vars(job, polys);
    const qe_mpoly *zero = qe_mpoly_draft(job, field, vars);
    const fmpz_mpoly_struct **at = QE_NEW_ARRAY(job, const fmpz_mpoly_struct *, polys->length);
    fmpz_one(scale);
    QE_EACH (const qe_mpoly, p, polys) {
        qe_spend(job, 2);
        if (!fmpz_is_one(p->denominator))
            fmpz_lcm(scale, scale, p->denominator);
    }
    const qe_mpoly *multiplier = qe_mpoly_integer(job, field, scale);
    for (size_t i = 0; i < polys->length; i++) {
        const qe_mpoly *p = polys->items[i];
        qe_spend(job, 2);
        if (!qe_mpoly_is_zero(p) && !fmpz_is_one(scale))
            p = qe_mpoly_mul(job, p, multiplier);
        at[i] = qe_mpoly_is_zero(p) ? zero->numerator : qe_mpoly_widened(job, p, vars);
    }
    return (qe_numerators){field, vars, zero->ring, polys->length, at};
}

double qe_norm_bits(qe_job *job, const qe_numerators *polys, size_t index)
{
    qe_scope scope = qe_scope_open(job);
    fmpz *norm = qe_integers_new(job, 2)->at, *height = norm + 1;
    qe_spend(job, 20 + 10 * (uint64_t)polys->at[index]->length);
    fmpz_mpoly_heights(height, norm, polys->at[index], polys->ring);
    double bits = (double)fmpz_bits(norm);
    qe_scope_close(job, scope);
    return bits;
}

qe_degree_bounds qe_graded_bounds(qe_job *job, const qe_vars *vars, const qe_grading *grading)
{
    ulong *degrees = QE_NEW_ARRAY(job, ulong, 2 * vars->length), *weights = degrees + vars->length;
    for (size_t v = 0; v < vars->length; v++) {
        weights[v] = grading->weights[qe_ordering_position(grading->order, vars->items[v])];
        degrees[v] = grading->total / weights[v];
    }
    return (qe_degree_bounds){degrees, weights, grading->total};
}

qe_degree_bounds qe_plain_bounds(qe_job *job, const qe_vars *vars, const ulong *degrees)
{
    ulong *weights = QE_NEW_ARRAY(job, ulong, vars->length);
    for (size_t v = 0; v < vars->length; v++)
        weights[v] = 1;
    return (qe_degree_bounds){degrees, weights, degrees[vars->length]};
}

double qe_count_monomials(const qe_degree_bounds *bounds, size_t vars)
{
    double box = 1, simplex = 1, reach = (double)bounds->total;
    for (size_t v = 0; v < vars; v++) {
        box *= (double)bounds->degrees[v] + 1;
        reach += (double)bounds->weights[v];
        simplex *= reach / (double)(bounds->weights[v] * (v + 1));
    }
    return fmin(box, simplex);
}
