/* Tarski queries (Ben-Or, Kozen and Reif, section 2.2): each is the Cauchy index of p'q / p. */
#include "poly/remembered.h"
#include "poly/univariate.h"
#include "real/bkr/bkr.h"

const qe_mpoly *qe_oracle_truncated(qe_job *job, qe_oracle *oracle, const qe_mpoly *p,
                                    const qe_var *var)
{
    while (!qe_mpoly_is_zero(p) && qe_oracle_sign(job, oracle, qe_mpoly_leading(job, p, var)) == 0)
        p = qe_mpoly_reductum(job, p, var);
    return p;
}

/* The sign of reversing n rows. */
static int reversal(uint64_t n)
{
    return n % 4 < 2 ? 1 : -1;
}

/* Permanences less variations among the signed subresultant coefficients. Unlike remainders these
 * commute with giving values to parameters. */
static slong index_by_subresultants(qe_job *job, qe_oracle *oracle, const qe_mpoly *p,
                                    const qe_mpoly *r, const qe_var *var, bool *are_coprime)
{
    uint64_t top = qe_mpoly_degree_in(p, var), degree = qe_mpoly_degree_in(r, var), last = top;
    int last_sign = qe_oracle_sign(job, oracle, qe_mpoly_leading(job, p, var));
    int lead = qe_oracle_sign(job, oracle, qe_mpoly_leading(job, r, var));
    const qe_mpolys *chain = degree > 0 ? qe_remembered_subresultants(job, p, r, var) : NULL;
    slong index = 0;
    for (uint64_t j = degree + 1; j-- > 0;) {
        int sign = j < degree           ? qe_oracle_sign(job, oracle,
                                                         qe_mpoly_coefficient(job, chain->items[j], var, j))
                   : (top - j) % 2 == 1 ? lead
                                        : 1;
        if (sign == 0)
            continue;
        sign *= reversal(top - j);
        index += (last - j) % 2 == 1 ? reversal(last - j) * sign * last_sign : 0;
        last = j;
        last_sign = sign;
    }
    *are_coprime = last == 0;
    return index;
}

/* Sturm's sequence, which is far quicker where there are no parameters. */
static slong index_by_remainders(qe_job *job, const qe_mpoly *p, const qe_mpoly *r,
                                 bool *are_coprime)
{
    fmpz_poly_struct *a = qe_dense_numerator(job, p), *b = qe_dense_numerator(job, r);
    slong index = 0;
    for (fmpz *content = qe_integer_new(job); b->length > 0; fmpz_poly_swap(a, b)) {
        uint64_t words = (uint64_t)fmpz_size(fmpz_poly_lead(b)) + 1;
        qe_spend(job, (uint64_t)a->length * (60 + 20 * words * FLINT_MIN(words, 100)));
        int lead = fmpz_sgn(fmpz_poly_lead(b));
        index += (a->length - b->length) % 2 == 1 ? lead * fmpz_sgn(fmpz_poly_lead(a)) : 0;
        ulong power = 0;
        fmpz_poly_pseudo_rem(a, &power, a, b);
        fmpz_poly_content(content, a);
        fmpz_mul_si(content, content, lead < 0 && power % 2 == 1 ? 1 : -1);
        if (a->length > 0)
            fmpz_poly_scalar_divexact_fmpz(a, a, content);
    }
    *are_coprime = a->length == 1;
    return index;
}

slong qe_tarski_sum(qe_job *job, qe_oracle *oracle, const qe_mpoly *p, const qe_mpoly *q,
                    const qe_var *var, bool *are_coprime)
{
    QE_ASSERT(qe_vars_contain(p->vars, var));
    qe_scope scope = qe_scope_open(job);
    const qe_mpoly *r =
        qe_signed_remainder(job, qe_mpoly_mul(job, qe_mpoly_derivative(job, p, var, 1), q), p, var);
    r = qe_oracle_truncated(job, oracle, r, var);
    bool is_coprime = false;
    slong sum = qe_mpoly_is_zero(r) ? 0
                : p->vars->length == 1 && qe_vars_include(p->vars, r->vars)
                    ? index_by_remainders(job, p, r, &is_coprime)
                    : index_by_subresultants(job, oracle, p, r, var, &is_coprime);
    if (are_coprime != NULL)
        *are_coprime = is_coprime;
    qe_scope_close(job, scope);
    return sum;
}
