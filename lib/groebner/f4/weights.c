/* Chooses, greedily, the weights by which F4 measures degrees in a block order. */
#include "groebner/f4/monomials.h"

/* Greater weights would soon need wider monomials. */
enum { HEAVIEST = 32 };

/* The exponents of all the terms, and how far each term's degree is below its polynomial's. */
typedef struct {
    size_t count;
    ulong *exponents, *slack;
} terms;

static void add_terms(terms *t, const qe_monomials *table, const qe_support *support)
{
    size_t vars = table->layout->var_count;
    ulong degree = 0;
    for (uint32_t i = 0; i < support->length; i++)
        degree = FLINT_MAX(degree, qe_monomial_degree(table, support->at[i]));
    for (uint32_t i = 0; i < support->length; i++, t->count++) {
        qe_monomial_exponents(t->exponents + t->count * vars, table, support->at[i]);
        t->slack[t->count] = degree - qe_monomial_degree(table, support->at[i]);
    }
}

/* Returns as much extra weight as every term with the variable has slack for, and takes that up. */
static ulong take_slack(const terms *t, size_t vars, size_t var)
{
    ulong extra = HEAVIEST - 1;
    for (size_t i = 0; i < t->count && extra > 0; i++)
        if (t->exponents[i * vars + var] > 0)
            extra = FLINT_MIN(extra, t->slack[i] / t->exponents[i * vars + var]);
    for (size_t i = 0; i < t->count && extra > 0; i++)
        t->slack[i] -= extra * t->exponents[i * vars + var];
    return extra;
}

const ulong *qe_balancing_weights(qe_job *job, const qe_monomials *table,
                                  const qe_support_list *supports)
{
    qe_scope scope = qe_scope_open(job);
    size_t vars = table->layout->var_count, count = 0;
    QE_EACH (const qe_support, support, supports)
        count += support->length;
    qe_spend(job, 4 * count * vars);
    terms t = {0, QE_NEW_ARRAY(job, ulong, count * vars), QE_NEW_ARRAY(job, ulong, count)};
    QE_EACH (const qe_support, support, supports)
        add_terms(&t, table, support);
    ulong *weights = QE_NEW_ARRAY(job, ulong, vars + 1);
    weights[vars] = 1;
    for (size_t var = vars; var-- > 0;)
        weights[var] = 1 + take_slack(&t, vars, var);
    return qe_scope_keep(job, scope, qe_exponent_sum(weights, vars) > vars ? weights : NULL);
}
