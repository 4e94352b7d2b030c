/* Chooses the unknown and the pivot whose step seems to leave the smallest problem. */
#include <math.h>

#include "closed/seidenberg/pivot.h"
#include "poly/terms.h"
#include "poly/univariate.h"

/* Penalties, in the bits of qe_pivot.cost. A leading coefficient with an unknown leaves two cases
 * of about the same difficulty, and an inequation that hinders later steps. */
enum { UNKNOWN_IN_LEAD = 8, NO_ELIMINATION = 1000 };

/* Of two steps that cost about the same, the one with the simpler leading coefficient wins. */
enum { TIE_BREAK = 16 };

static qe_mpolys *having(qe_job *job, const qe_mpolys *polys, const qe_var *unknown)
{
    qe_mpolys *found = qe_mpolys_new(job);
    qe_spend(job, 10 * polys->length);
    QE_EACH (const qe_mpoly, p, polys)
        if (qe_vars_contain(p->vars, unknown))
            qe_mpolys_push(job, found, p);
    return found;
}

static qe_pivot_kind kind_of(const qe_pivot *p)
{
    size_t equations = p->equations->length, inequations = p->inequations->length;
    if (equations == 0)
        return QE_PIVOT_NONE;
    if (equations == 1 && inequations == 0)
        return QE_PIVOT_ALONE;
    if (qe_mpoly_degree_in(p->equations->items[0], p->unknown) == 1)
        return QE_PIVOT_LINEAR;
    if (equations == 2 && inequations == 0)
        return QE_PIVOT_PAIR;
    return equations == 1 ? QE_PIVOT_AVOIDING : QE_PIVOT_EUCLIDEAN;
}

/* A resultant has the degree of each polynomial in the coefficients of the other. Its terms are
 * at most the products of that many terms, and at most those that its degrees allow. */
static double terms_of_resultant(qe_job *job, const qe_mpoly *f, const qe_mpoly *g, const qe_var *x)
{
    double m = (double)qe_mpoly_degree_in(f, x), n = (double)qe_mpoly_degree_in(g, x), box = 1;
    QE_EACH (const qe_var, var, qe_vars_union(job, f->vars, g->vars))
        if (var != x)
            box *=
                1 + n * (double)qe_mpoly_degree_in(f, var) + m * (double)qe_mpoly_degree_in(g, var);
    qe_spend(job, (qe_mpoly_length(f) + qe_mpoly_length(g)) * (f->vars->length + g->vars->length));
    return fmin(box, qe_monomial_count(n, qe_mpoly_length(f) - 1) *
                         qe_monomial_count(m, qe_mpoly_length(g) - 1));
}

static double terms_after(qe_job *job, const qe_pivot *p)
{
    const qe_mpoly *f = p->equations->items[0];
    double terms = 0;
    QE_EACH (const qe_mpoly, g, qe_mpolys_join(job, p->equations, p->inequations))
        if (g != f)
            terms += terms_of_resultant(job, f, g, p->unknown);
    return terms;
}

static double cost_of(qe_job *job, const qe_system *system, const qe_pivot *p)
{
    if (p->kind == QE_PIVOT_NONE || p->kind == QE_PIVOT_ALONE)
        return 0;
    const qe_mpoly *f = p->equations->items[0], *lead = qe_mpoly_leading(job, f, p->unknown);
    double cost = log2(terms_after(job, p));
    if (qe_vars_meet(lead->vars, qe_vars_set(job, system->bound)))
        cost += UNKNOWN_IN_LEAD;
    cost += log2((double)(qe_mpoly_length(lead) + lead->vars->length)) / TIE_BREAK;
    return p->kind == QE_PIVOT_EUCLIDEAN ? cost + NO_ELIMINATION : cost;
}

/* The polynomial whose non-zero roots are the inverses of those of `p`. */
static const qe_mpoly *reversed(qe_job *job, const qe_mpoly *p, const qe_var *unknown)
{
    const qe_terms *terms = qe_mpoly_terms_in(job, p, unknown);
    qe_mpolys *powers = qe_mpolys_new(job);
    for (size_t i = 0; i < terms->coefficients->length; i++)
        qe_mpolys_push(job, powers,
                       qe_mpoly_pow(job, qe_mpoly_var(job, p->field, unknown),
                                    terms->exponents[0] - terms->exponents[i]));
    return qe_mpoly_dot(job, p->field, powers, terms->coefficients);
}

/* An unknown that may not be zero can be replaced by its inverse. That is done if it makes the
 * leading coefficient of a lone equation shorter. */
static qe_pivot oriented(qe_job *job, qe_pivot p)
{
    if (p.kind != QE_PIVOT_AVOIDING)
        return p;
    const qe_mpoly *f = p.equations->items[0], *x = qe_mpoly_var(job, f->field, p.unknown);
    const qe_mpolys *coefficients = qe_mpoly_terms_in(job, f, p.unknown)->coefficients;
    if (!qe_mpolys_contain(p.inequations, x) ||
        qe_mpoly_length(qe_mpolys_last(coefficients)) >= qe_mpoly_length(coefficients->items[0]))
        return p;
    qe_mpolys *inequations = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, g, p.inequations)
        qe_mpolys_push(job, inequations, qe_mpoly_equal(g, x) ? x : reversed(job, g, p.unknown));
    return (qe_pivot){p.unknown, p.kind, qe_mpolys_of(job, reversed(job, f, p.unknown)),
                      inequations, p.cost};
}

static uint64_t least_degree(const qe_mpolys *polys, const qe_var *unknown)
{
    uint64_t least = UINT64_MAX;
    QE_EACH (const qe_mpoly, p, polys)
        least = FLINT_MIN(least, qe_mpoly_degree_in(p, unknown));
    return least;
}

static qe_pivot best_for(qe_job *job, const qe_system *system, const qe_var *unknown)
{
    qe_mpolys *equations = having(job, system->equations, unknown);
    qe_pivot best = {unknown, QE_PIVOT_NONE, equations, having(job, system->inequations, unknown),
                     equations->length > 0 ? INFINITY : 0};
    uint64_t least = least_degree(equations, unknown);
    for (size_t i = 0; i < equations->length; i++) {
        qe_pivot p = best;
        p.equations = qe_mpolys_without(job, equations, i);
        qe_mpolys_insert(job, p.equations, 0, equations->items[i]);
        p.kind = kind_of(&p);
        if (p.kind != QE_PIVOT_PAIR && qe_mpoly_degree_in(equations->items[i], unknown) > least)
            continue;
        p.cost = cost_of(job, system, &p);
        best = p.cost < best.cost ? p : best;
    }
    return oriented(job, best);
}

qe_pivot qe_choose_pivot(qe_job *job, const qe_system *system, const qe_var *focus)
{
    QE_EACH (const qe_var, unknown, system->bound)
        if (unknown == focus)
            return best_for(job, system, unknown);
    qe_pivot best = {.cost = INFINITY};
    QE_EACH (const qe_var, unknown, system->bound) {
        qe_pivot p = best_for(job, system, unknown);
        if (p.equations->length + p.inequations->length > 0 && p.cost < best.cost)
            best = p;
    }
    QE_ASSERT(best.unknown != NULL);
    return best;
}
