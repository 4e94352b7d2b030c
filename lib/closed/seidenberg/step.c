/* One step: the conditions on the other variables under which the pivot's unknown has a value. */
#include "closed/direct.h"
#include "closed/seidenberg/pivot.h"
#include "poly/remembered.h"
#include "poly/univariate.h"
#include "resultant/sylvester.h"

static qe_mpolys *lacking(qe_job *job, const qe_mpolys *polys, const qe_var *unknown)
{
    qe_mpolys *found = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        if (!qe_vars_contain(p->vars, unknown))
            qe_mpolys_push(job, found, p);
    return found;
}

static qe_mpolys *remainders(qe_job *job, const qe_mpolys *polys, const qe_pivot *p)
{
    qe_mpolys *found = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, g, polys)
        qe_mpolys_push(job, found, qe_pseudo_remainder(job, g, p->equations->items[0], p->unknown));
    return found;
}

/* Let g be the product of the inequations. Every root of the pivot f is a root of g just if f
 * divides g * f', since a root of multiplicity m has multiplicity m - 1 in f'. That is far cheaper
 * than to divide a power of g. If the characteristic p divides m, then the same holds for g^k and
 * Hasse's k-th derivative, where k is the greatest power of p that divides m. */
static const qe_node *has_good_root(qe_job *job, const qe_pivot *p)
{
    const qe_mpoly *f = p->equations->items[0];
    const qe_mpoly *g = qe_mpoly_product(job, f->field, p->inequations);
    const fmpz *characteristic = f->field->characteristic;
    uint64_t degree = qe_mpoly_degree_in(f, p->unknown);
    bool is_small = !fmpz_is_zero(characteristic) && fmpz_cmp_ui(characteristic, degree) <= 0;
    qe_nodes *cases = qe_nodes_new(job);
    for (uint64_t k = 1; k <= degree; k *= is_small ? fmpz_get_ui(characteristic) : degree + 1) {
        const qe_mpoly *product =
            qe_mpoly_mul(job, qe_mpoly_pow(job, g, k), qe_mpoly_derivative(job, f, p->unknown, k));
        const qe_mpoly *rest = qe_pseudo_remainder(job, product, f, p->unknown);
        qe_nodes_push(
            job, cases,
            qe_project_inequations(job, qe_mpolys_of(job, rest), qe_vars_of(job, p->unknown)));
    }
    return qe_junction(job, QE_KIND_OR, cases);
}

static const void *resultant(qe_job *job, const qe_mpoly *f, const qe_mpoly *g, const qe_var *x)
{
    return qe_sylvester_resultant(job, f, g, x);
}

static bool is_unconditional(const qe_pivot *p)
{
    return p->kind == QE_PIVOT_NONE || p->kind == QE_PIVOT_ALONE;
}

const qe_node *qe_untouched_part(qe_job *job, const qe_system *system, const qe_pivot *pivot)
{
    return qe_conjunction(job, lacking(job, system->equations, pivot->unknown),
                          lacking(job, system->inequations, pivot->unknown));
}

const qe_node *qe_pivot_condition(qe_job *job, const qe_pivot *pivot)
{
    if (is_unconditional(pivot))
        return qe_node_truth(job, true);
    return qe_literal(job, qe_mpoly_leading(job, pivot->equations->items[0], pivot->unknown),
                      QE_RELATION_NE);
}

const qe_node *qe_regular_case(qe_job *job, const qe_pivot *pivot)
{
    const qe_vars *unknown = qe_vars_of(job, pivot->unknown);
    if (pivot->kind == QE_PIVOT_NONE)
        return qe_project_inequations(job, pivot->inequations, unknown);
    const qe_mpoly *f = pivot->equations->items[0];
    const qe_mpolys *others = qe_mpolys_without(job, pivot->equations, 0);
    switch (pivot->kind) {
    case QE_PIVOT_ALONE:
        return qe_project_equation(job, f, unknown);
    case QE_PIVOT_AVOIDING:
        return has_good_root(job, pivot);
    case QE_PIVOT_PAIR:
        return qe_literal(job, qe_remembered(job, resultant, f, others->items[0], pivot->unknown),
                          QE_RELATION_EQ);
    case QE_PIVOT_LINEAR:
        return qe_conjunction(job, remainders(job, others, pivot),
                              remainders(job, pivot->inequations, pivot));
    default:
        return qe_conjunction(job, qe_mpolys_with(job, remainders(job, others, pivot), f),
                              pivot->inequations);
    }
}

const qe_node *qe_degenerate_case(qe_job *job, const qe_pivot *pivot)
{
    QE_ASSERT(!is_unconditional(pivot));
    const qe_mpoly *f = pivot->equations->items[0];
    qe_mpolys *zero = qe_mpolys_without(job, pivot->equations, 0);
    qe_mpolys_push(job, zero, qe_mpoly_leading(job, f, pivot->unknown));
    qe_mpolys_push(job, zero, qe_mpoly_reductum(job, f, pivot->unknown));
    return qe_conjunction(job, zero, pivot->inequations);
}
