/* Signs at algebraic points. A ball settles any that is not zero. A zero is proved by Liouville's
 * inequality if that needs few bits, and else by a common factor with the defining polynomial. */
#include "algebraic/balls.h"
#include "algebraic/real.h"
#include "poly/remembered.h"
#include "poly/univariate.h"

enum {
    PRECISION_BEFORE_PROOF = 128, /* a value that is still undecided here is probably zero */
    MOST_LIOUVILLE_BITS = 6000,   /* the bound grows with the product of degrees, so it is capped */
};

/* An upper bound, in bits, on the Weil height of a polynomial's value, given the `heights` of the
 * first `count` numbers of a support. */
static double height_of(const qe_mpoly *p, const qe_real_list *support, const double *heights,
                        size_t count)
{
    double height = (double)(labs(fmpz_mpoly_max_bits(p->numerator)) +
                             (slong)FLINT_BIT_COUNT(qe_mpoly_length(p)));
    for (size_t i = 0; i < count; i++)
        height += heights[i] * (double)qe_mpoly_degree_in(p, support->items[i]->var);
    return height;
}

/* A value that is not zero is at least 2 to the minus its degree times its height. The heights of
 * all the roots of a polynomial add up to at most its own. So dividing by a bound on the relative
 * degree, and multiplying by it again at the end, is as safe as using the true degree. */
static double liouville_bits(qe_job *job, const qe_mpoly *p, const qe_real_list *support)
{
    double *heights = QE_NEW_ARRAY(job, double, support->length), degree = 1;
    for (size_t i = 0; i < support->length; i++) {
        const qe_real *x = support->items[i];
        double own = (double)qe_mpoly_degree_in(x->poly, x->var);
        heights[i] = height_of(x->poly, support, heights, i) / own;
        degree *= own;
    }
    return 1.001 * degree * height_of(p, support, heights, support->length) + 1;
}

static bool is_below(qe_job *job, const qe_mpoly *p, const qe_real_list *support, slong bits)
{
    for (slong precision = bits + PRECISION_BEFORE_PROOF;; precision *= 2) {
        arb_srcptr value = qe_enclose_coefficients(job, p, NULL, support, precision)->at;
        if (qe_ball_sign(value) != 0 || mag_cmp_2exp_si(arb_radref(value), -bits - 1) < 0)
            return qe_ball_sign(value) == 0;
    }
}

static bool vanishes(qe_job *job, const qe_mpoly *p, const qe_real_list *support)
{
    const qe_real *x = qe_real_list_last(support);
    double bits = liouville_bits(job, p, support);
    if (support->length > 1 && bits <= MOST_LIOUVILLE_BITS)
        return is_below(job, p, support, (slong)bits);
    const qe_real_list *below = qe_real_list_slice(job, support, 0, support->length - 1);
    p = support->length == 1 ? qe_remainder(job, p, x->poly)
                             : qe_pseudo_remainder(job, p, x->poly, x->var);
    p = qe_truncated_at(job, p, x->var, below);
    if (!qe_vars_contain(p->vars, x->var))
        return qe_mpoly_is_zero(p);
    /* A divisor of x's polynomial has x for a root just if it changes sign on x's interval. */
    p = qe_gcd_at(job, x->poly, p, x->var, below);
    int sign = qe_sign_at_end(job, p, below, x->var, x->low);
    return sign != qe_sign_at_end(job, p, below, x->var, x->high);
}

static int irrational_sign(qe_job *job, const qe_mpoly *p, const qe_real_list *support)
{
    for (slong precision = QE_FIRST_PRECISION / 2;; precision *= 4) {
        int sign = qe_ball_sign(qe_enclose_coefficients(job, p, NULL, support, precision)->at);
        if (sign != 0 || (precision == PRECISION_BEFORE_PROOF && vanishes(job, p, support)))
            return sign;
    }
}

int qe_sign_at(qe_job *job, const qe_mpoly *p, const qe_real_list *point)
{
    qe_descend(job);
    qe_scope scope = qe_scope_open(job);
    const qe_integers *value =
        qe_mpoly_is_constant(p) ? NULL : qe_rational_coefficients(job, p, NULL, point);
    if (value == NULL && !qe_mpoly_is_constant(p))
        p = qe_specialised(job, p, point);
    int sign = value != NULL             ? fmpz_sgn(value->at)
               : qe_mpoly_is_constant(p) ? qe_mpoly_leading_sign(p)
                                         : irrational_sign(job, p, qe_point_support(job, p, point));
    qe_scope_close(job, scope);
    return sign;
}

int qe_sign_at_end(qe_job *job, const qe_mpoly *p, const qe_real_list *point, const qe_var *var,
                   const arf_t end)
{
    return qe_sign_at(job, p, qe_real_list_with(job, point, qe_real_dyadic(job, var, end)));
}

const qe_mpoly *qe_truncated_at(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                const qe_real_list *point)
{
    while (!qe_mpoly_is_zero(p) && qe_sign_at(job, qe_mpoly_leading(job, p, var), point) == 0)
        p = qe_mpoly_reductum(job, p, var);
    return p;
}

const qe_mpoly *qe_gcd_at(qe_job *job, const qe_mpoly *a, const qe_mpoly *b, const qe_var *var,
                          const qe_real_list *point)
{
    if (a->vars->length == 1 && b->vars->length == 1)
        return qe_mpoly_gcd(job, a, b);
    const qe_mpolys *subresultants = qe_remembered_subresultants(job, a, b, var);
    for (size_t j = 0; j < subresultants->length; j++)
        if (qe_sign_at(job, qe_mpoly_coefficient(job, subresultants->items[j], var, j), point) != 0)
            return subresultants->items[j];
    return qe_mpoly_degree_in(a, var) < qe_mpoly_degree_in(b, var) ? a : b;
}
