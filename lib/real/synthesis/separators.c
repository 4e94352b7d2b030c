/* An answer needs the polynomials whose zeros bound its set. Its other atoms only choose among
 * their branches, and any polynomial that runs between those branches would do. The likely ones
 * pass through the places where branches meet or turn. */
#include "real/synthesis/separators.h"

#include "algebraic/real.h"
#include "base/sort.h"
#include "formula/rewrite.h"
#include "linear/coordinates.h"
#include "poly/univariate.h"
#include "real/projection.h"

enum {
    MOST_SEPARATORS = 24,    /* each makes every sample and every trial cost more */
    LARGEST_RESULTANT = 120, /* as the product of the terms and the degrees of two polynomials */
    LONGEST_CONJUGATE = 4,
    LONGEST_FOR_DISCRIMINANT = 8,
};

typedef struct {
    const qe_mpolys *old;
    qe_mpolys *found;
    size_t most_terms;
} collection;

static void add(qe_job *job, const collection *c, const qe_mpoly *normalised)
{
    qe_spend(job, 5 * (c->old->length + c->found->length));
    if (qe_mpoly_length(normalised) <= c->most_terms && !qe_mpolys_contain(c->old, normalised))
        qe_mpolys_add_new(job, c->found, normalised);
}

static void add_all(qe_job *job, const collection *c, const qe_mpolys *polys)
{
    QE_EACH (const qe_mpoly, p, polys)
        add(job, c, p);
}

/* A simple number between each two real roots. */
static void add_between_roots(qe_job *job, const collection *c, const qe_mpoly *p)
{
    const qe_var *var = p->vars->items[0];
    const qe_real_list *roots = qe_line_at(job, p, var, qe_real_list_new(job))->roots;
    for (size_t place = 2; place < 2 * roots->length; place += 2) {
        const qe_mpoly *value =
            qe_mpoly_rational(job, job->field, qe_place_sample(job, var, roots, place)->value);
        add(job, c,
            qe_mpoly_normalised(job, qe_mpoly_sub(job, qe_mpoly_var(job, job->field, var), value)));
    }
}

static void add_own(qe_job *job, const collection *c, const qe_mpoly *p)
{
    if (p->vars->length == 1) {
        add_between_roots(job, c, p);
        return;
    }
    QE_EACH (const qe_var, var, p->vars) {
        uint64_t degree = qe_mpoly_degree_in(p, var);
        add_all(job, c, qe_irreducibles(job, qe_mpoly_derivative(job, p, var, 1)));
        add_all(job, c, qe_trailing_factors(job, p, var));
        if (degree == 2 && qe_mpoly_length(p) <= LONGEST_FOR_DISCRIMINANT)
            add_all(job, c, qe_lead_and_discriminant(job, p, var));
    }
}

static void add_crossings(qe_job *job, const collection *c, const qe_mpoly *p, const qe_mpoly *q)
{
    QE_EACH (const qe_var, var, qe_vars_within(job, p->vars, q->vars))
        if (qe_mpoly_length(p) * qe_mpoly_length(q) * qe_mpoly_degree_in(p, var) *
                qe_mpoly_degree_in(q, var) <=
            LARGEST_RESULTANT)
            add_all(job, c, qe_resultant_factors(job, p, q, var));
}

/* A product stands for two atoms. It reads as well only if half the terms cancel, as in x^2 - 1. */
static void add_product(qe_job *job, const collection *c, const qe_mpoly *p, const qe_mpoly *q)
{
    size_t length = qe_mpoly_length(p);
    if (p->degree != q->degree || qe_mpoly_length(q) != length || length > LONGEST_CONJUGATE)
        return;
    const qe_mpoly *product = qe_mpoly_mul(job, p, q);
    if (qe_mpoly_length(product) <= length)
        qe_mpolys_add_new(job, c->found, product);
}

static int fewer_terms_first(const void *a, const void *b)
{
    int order = QE_COMPARE(qe_mpoly_length(a), qe_mpoly_length(b));
    return order != 0 ? order : qe_mpoly_compare(a, b);
}

const qe_mpolys *qe_separators(qe_job *job, const qe_node *node)
{
    qe_mpolys *old = qe_mpolys_new(job);
    collection c = {old, qe_mpolys_new(job), 2};
    QE_EACH (const qe_mpoly, p, qe_node_polys(job, node))
        QE_EACH (const qe_mpoly, factor, qe_irreducibles(job, p)) {
            qe_mpolys_add_new(job, old, factor);
            c.most_terms = FLINT_MAX(c.most_terms, qe_mpoly_length(factor) - 1);
        }
    bool is_linear = qe_is_linear_formula(job, node); /* and then it must stay so */
    add_all(job, &c, qe_mpolys_of_vars(job, job->field, node->free));
    for (size_t i = 0; i < old->length; i++) {
        add_own(job, &c, old->items[i]);
        for (size_t j = 0; j < i; j++) {
            add_crossings(job, &c, old->items[j], old->items[i]);
            if (!is_linear)
                add_product(job, &c, old->items[j], old->items[i]);
        }
    }
    return qe_mpolys_slice(job, qe_mpolys_sorted(job, c.found, fewer_terms_first), 0,
                           FLINT_MIN(c.found->length, MOST_SEPARATORS));
}
