/* Deduces signs from assumed bounds on the same shape, and from the signs of the variables. */
#include "simplify/facts.h"

#include "poly/remembered.h"

static void destroy_bound(void *object)
{
    qe_bound *bound = object;
    qe_release(bound->shape);
    fmpq_clear(bound->offset);
}

static const void *split(qe_job *job, const qe_mpoly *p, const qe_mpoly *none, const qe_var *var)
{
    (void)none, (void)var;
    qe_bound *bound = QE_NEW(job, qe_bound, destroy_bound);
    fmpq_init(bound->offset);
    fmpz *constant = qe_integer_new(job);
    fmpz_mpoly_get_coeff_fmpz_ui(constant, p->numerator, qe_exponents_new(job, job->field, p->vars),
                                 p->ring);
    const qe_mpoly *shape = p;
    if (!fmpz_is_zero(constant))
        shape = qe_mpoly_normalised(
            job, qe_mpoly_sub(job, p, qe_mpoly_integer(job, job->field, constant)));
    bound->shape = qe_retain(shape);
    fmpz_mul(constant, constant, shape->numerator->coeffs);
    fmpz_neg(constant, constant);
    fmpq_set_fmpz_frac(bound->offset, constant, p->numerator->coeffs);
    return bound;
}

void qe_facts_assume(qe_job *job, const qe_facts *facts, const qe_node *atom, bool holds)
{
    if (atom->kind != QE_KIND_ATOM)
        return;
    const qe_bound *bound = qe_remembered(job, split, atom->poly, NULL, NULL);
    const qe_mpoly *shape = bound->shape;
    qe_fact_list *others = qe_map_get(job, facts->by_shape, shape, shape->hash);
    if (others == NULL) {
        others = qe_fact_list_new(job);
        qe_map_put(job, facts->by_shape, shape, shape->hash, others);
        const qe_var *var = shape->vars->items[0];
        if (shape->degree == 1 && shape->vars->length == 1)
            qe_map_put(job, facts->by_variable, var, var->hash, others);
    }
    qe_fact *fact = QE_RECORD(job, qe_fact, 1);
    *fact = (qe_fact){qe_retain(bound), qe_atom_signs(atom) ^ (holds ? 0 : QE_ANY_SIGN), others};
    qe_fact_list_push(job, others, fact);
    qe_fact_list_push(job, facts->stack, fact);
}

qe_facts qe_facts_of(qe_job *job, const qe_nodes *assumed)
{
    qe_facts facts = {qe_map_new(job, qe_mpoly_key_equal), qe_map_new(job, qe_var_key_equal),
                      qe_fact_list_new(job)};
    for (size_t i = 0; assumed != NULL && i < assumed->length; i++)
        qe_facts_assume(job, &facts, assumed->items[i], true);
    return facts;
}

void qe_facts_forget(const qe_facts *facts, size_t count)
{
    for (; facts->stack->length > count; qe_fact_list_pop(facts->stack))
        qe_fact_list_pop(qe_fact_list_last(facts->stack)->others);
}

/* The signs that shape - offset can have, given the facts about that shape, which may be NULL. */
static qe_signs by_bounds(qe_job *job, const qe_fact_list *same_shape, const fmpq_t offset)
{
    qe_signs signs = QE_ANY_SIGN;
    for (size_t i = 0; same_shape != NULL && i < same_shape->length; i++) {
        qe_spend(job, 20);
        const qe_fact *fact = same_shape->items[i];
        int order = fmpq_cmp(offset, fact->bound->offset);
        if (order == 0)
            signs &= fact->signs;
        else if ((fact->signs & qe_only(order)) == 0)
            signs &= qe_only(-order);
    }
    return signs;
}

static qe_signs product_signs(qe_signs a, qe_signs b)
{
    return ((a & QE_POSITIVE) ? b : 0) | ((a & QE_NEGATIVE) ? qe_mirrored(b) : 0) | (a & QE_ZERO);
}

static qe_signs sum_signs(qe_signs a, qe_signs b)
{
    qe_signs nonzero = (a | b) & QE_NONZERO;
    return nonzero == QE_NONZERO ? QE_ANY_SIGN : nonzero | (a & b & QE_ZERO);
}

/* The signs that `p` can have, given those of its variables. An even power is never negative. */
static qe_signs by_terms(qe_job *job, const qe_facts *facts, const qe_mpoly *p)
{
    size_t count = p->vars->length;
    ulong *of_var = QE_NEW_ARRAY(job, ulong, 2 * count + 1), *exponents = of_var + count;
    for (size_t i = 0; i < count; i++) {
        const qe_var *var = p->vars->items[i];
        of_var[i] =
            by_bounds(job, qe_map_get(job, facts->by_variable, var, var->hash), &(fmpq){0, 1});
    }
    qe_signs sum = QE_ZERO;
    for (slong t = 0; t < p->numerator->length && sum != QE_ANY_SIGN; t++) {
        qe_spend(job, 20 + 4 * count);
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, t, p->ring);
        qe_signs term = qe_only(fmpz_sgn(p->numerator->coeffs + t));
        for (size_t i = 0; i < count; i++) {
            qe_signs own = (qe_signs)of_var[i];
            if (exponents[i] % 2 == 0)
                own = (own & QE_ZERO) | ((own & QE_NONZERO) ? QE_POSITIVE : 0);
            term = exponents[i] > 0 ? product_signs(term, own) : term;
        }
        sum = sum_signs(sum, term);
    }
    return sum;
}

qe_signs qe_possible_signs(qe_job *job, const qe_facts *facts, const qe_mpoly *normalised)
{
    const qe_bound *bound = qe_remembered(job, split, normalised, NULL, NULL);
    const qe_fact_list *same = qe_map_get(job, facts->by_shape, bound->shape, bound->shape->hash);
    return by_bounds(job, same, bound->offset) & by_terms(job, facts, normalised);
}

const qe_mpoly *qe_with_known_values(qe_job *job, const qe_facts *facts, const qe_mpoly *p)
{
    QE_EACH (const qe_var, var, p->vars) {
        const qe_fact_list *known = qe_map_get(job, facts->by_variable, var, var->hash);
        for (size_t i = 0; known != NULL && i < known->length; i++) {
            const qe_fact *fact = known->items[i];
            if (fact->signs == QE_ZERO)
                p = qe_mpoly_substitute(job, p, var,
                                        qe_mpoly_rational(job, job->field, fact->bound->offset));
        }
    }
    return p;
}
