/* The real roots of a polynomial above a point. */
#include "algebraic/balls.h"
#include "algebraic/real.h"
#include "poly/terms.h"
#include "poly/univariate.h"

static qe_real_list *linear_roots(qe_job *job, const qe_integers *coefficients, const qe_var *var)
{
    if (fmpz_is_zero(coefficients->at + 1))
        return qe_real_list_new(job);
    qe_real *root = qe_real_zero(job, var);
    fmpq_set_fmpz_frac(root->value, coefficients->at, coefficients->at + 1);
    fmpq_neg(root->value, root->value);
    return qe_real_list_of(job, root);
}

/* The roots of a quadratic with integer coefficients, or NULL if they are real and irrational. */
static qe_real_list *rational_roots(qe_job *job, const fmpz *c, const qe_var *var, bool *are_simple)
{
    fmpz *surd = qe_integer_new(job);
    fmpz_mul(surd, c, c + 2);
    fmpz_mul_si(surd, surd, -4);
    fmpz_addmul(surd, c + 1, c + 1);
    qe_spend(job, 100 + 10 * (uint64_t)fmpz_size(surd));
    qe_real_list *roots = qe_real_list_new(job);
    if (fmpz_sgn(surd) < 0 || !fmpz_is_square(surd))
        return fmpz_sgn(surd) < 0 ? roots : NULL;
    fmpz_sqrt(surd, surd);
    fmpz_mul_si(surd, surd, -fmpz_sgn(c + 2));
    *are_simple &= !fmpz_is_zero(surd);
    for (int i = fmpz_is_zero(surd); i < 2; i++, fmpz_neg(surd, surd)) {
        qe_real *root = qe_real_zero(job, var);
        fmpz_sub(fmpq_numref(root->value), surd, c + 1);
        fmpz_mul_2exp(fmpq_denref(root->value), c + 2, 1);
        fmpq_canonicalise(root->value);
        qe_real_list_push(job, roots, root);
    }
    return roots;
}

/* Isolates the roots of p, or of p / divisor, at one precision. */
static const qe_balls_list *try_isolating(qe_job *job, const qe_mpoly *p, const qe_mpoly *divisor,
                                          const qe_var *var, const qe_real_list *base,
                                          slong precision)
{
    qe_scope scope = qe_scope_open(job);
    qe_balls *balls = qe_enclose_coefficients(job, p, var, base, precision);
    if (divisor != NULL) {
        const qe_balls *by = qe_enclose_coefficients(job, divisor, var, base, precision);
        qe_balls *quotient = qe_balls_new(job, balls->length - by->length + 1);
        qe_spend_on_balls(job, quotient->length * by->length, precision);
        _arb_poly_div(quotient->at, balls->at, balls->length, by->at, by->length, precision);
        balls = quotient;
    }
    return qe_scope_keep(job, scope, qe_isolate(job, balls, precision));
}

/* For a specialised, truncated polynomial. Its multiple roots are found as those of its gcd with
 * its derivative, so that each root is a simple one of its own polynomial. */
static qe_real_list *roots_of(qe_job *job, const qe_mpoly *p, const qe_var *var,
                              const qe_real_list *point, bool *are_simple)
{
    qe_descend(job);
    slong degree = (slong)qe_mpoly_degree_in(p, var), precision = QE_FIRST_PRECISION + 2 * degree;
    const qe_real_list *base = qe_point_support(job, p, point);
    if (degree == 0 || (degree == 1 && base->length == 0))
        return degree == 0 ? qe_real_list_new(job)
                           : linear_roots(job, qe_rational_coefficients(job, p, var, base), var);
    bool is_plain_quadratic = degree == 2 && base->length == 0;
    qe_real_list *roots =
        is_plain_quadratic
            ? rational_roots(job, qe_rational_coefficients(job, p, var, base)->at, var, are_simple)
            : NULL;
    if (roots != NULL)
        return roots;
    const qe_balls_list *intervals = NULL;
    const qe_real_list *multiple = qe_real_list_new(job);
    const qe_mpoly *repeated = NULL;
    if (base->length > 0)
        intervals = try_isolating(job, p, NULL, var, base, precision);
    if (intervals == NULL && degree > 1 && !is_plain_quadratic)
        repeated = qe_gcd_at(job, p, qe_mpoly_derivative(job, p, var, 1), var, base);
    if (repeated != NULL && qe_vars_contain(repeated->vars, var)) {
        repeated = qe_mpoly_normalised(job, repeated);
        multiple = roots_of(job, repeated, var, base, are_simple);
        *are_simple = false;
    } else {
        repeated = NULL;
    }
    for (; intervals == NULL; precision *= 2)
        intervals = try_isolating(job, p, repeated, var, base, precision);
    roots = qe_real_list_new(job);
    qe_real *const *next = multiple->items;
    QE_EACH (const qe_balls, interval, intervals) {
        const arf_struct *low = arb_midref(interval->at), *high = arb_midref(interval->at + 1);
        if (*next != NULL && qe_real_compare(job, *next, qe_real_dyadic(job, var, high)) < 0) {
            qe_real_list_push(job, roots, *next++);
            continue;
        }
        int sign = repeated != NULL ? qe_sign_at_end(job, p, base, var, low)
                                    : qe_ball_sign(interval->at + 2);
        qe_real_list_push(job, roots, qe_real_root(job, var, p, base, low, high, sign));
    }
    return roots;
}

static bool vanishes_above(qe_job *job, const qe_mpoly *p, const qe_real_list *point)
{
    p = qe_specialised(job, p, point);
    qe_vars *given = qe_vars_new(job);
    QE_EACH (const qe_real, x, point)
        if (qe_vars_contain(p->vars, x->var))
            qe_vars_push(job, given, x->var);
    if (given->length == 0)
        return qe_mpoly_is_zero(p);
    const qe_vars *others = qe_vars_outside(job, p->vars, qe_vars_set(job, given));
    QE_EACH (const qe_mpoly, coefficient, qe_mpoly_coefficients(job, p, others))
        if (qe_sign_at(job, coefficient, point) != 0)
            return false;
    return true;
}

/* Lazard's evaluation divides by each x - value in turn, as often as it can. Differentiating that
 * often gives the same roots, and needs no arithmetic with algebraic numbers. */
static const qe_mpoly *lazard_residue(qe_job *job, const qe_mpoly *p, const qe_real_list *point)
{
    for (size_t i = 0; i < point->length; i++) {
        const qe_var *var = point->items[i]->var;
        while (qe_vars_contain(p->vars, var) &&
               vanishes_above(job, p, qe_real_list_slice(job, point, 0, i + 1)))
            p = qe_mpoly_derivative(job, p, var, 1);
    }
    return p;
}

static const qe_mpoly *prepared(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                const qe_real_list *point)
{
    p = qe_specialised(job, p, point);
    bool is_plain = p->vars->length == (size_t)qe_vars_contain(p->vars, var);
    return is_plain ? p : qe_truncated_at(job, p, var, point);
}

static qe_line *new_line(qe_job *job, const qe_mpoly *p, const qe_real_list *roots)
{
    qe_line *line = qe_record_new(job, sizeof *line + (roots->length + 1) * sizeof(int), 2);
    line->roots = qe_retain(roots);
    line->poly = qe_retain(p);
    return line;
}

/* The commonest case in a search: a linear polynomial that a rational point does not nullify. */
static const qe_line *straight_line(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                    const qe_real_list *point)
{
    const qe_integers *c =
        qe_mpoly_degree_in(p, var) == 1 ? qe_rational_coefficients(job, p, var, point) : NULL;
    if (c == NULL || _fmpz_vec_is_zero(c->at, 2))
        return NULL;
    qe_line *line = new_line(job, p, linear_roots(job, c, var));
    size_t count = line->roots->length;
    line->signs[0] = -fmpz_sgn(c->at + 1);
    line->signs[count] = fmpz_sgn(c->at + count);
    return line;
}

static const qe_line *any_line(qe_job *job, const qe_mpoly *p, const qe_var *var,
                               const qe_real_list *point)
{
    const qe_mpoly *f = prepared(job, p, var, point);
    bool is_nullified = qe_mpoly_is_zero(f), are_simple = true;
    if (is_nullified)
        f = prepared(job, p = lazard_residue(job, p, point), var, point);
    qe_real_list *roots = roots_of(job, f, var, point, &are_simple);
    size_t count = roots->length;
    qe_line *line = new_line(job, p, roots);
    line->is_nullified = is_nullified;
    if (is_nullified)
        return line;
    bool is_plain = f->vars->length == (size_t)qe_vars_contain(f->vars, var);
    line->signs[count] =
        is_plain ? qe_mpoly_leading_sign(f) : qe_sign_at(job, qe_mpoly_leading(job, f, var), point);
    for (size_t i = count; i-- > 0;) {
        qe_real *below = are_simple ? NULL : qe_place_sample(job, var, roots, 2 * i);
        line->signs[i] = are_simple ? -line->signs[i + 1]
                                    : qe_sign_at(job, f, qe_real_list_with(job, point, below));
    }
    return line;
}

const qe_line *qe_line_at(qe_job *job, const qe_mpoly *p, const qe_var *var,
                          const qe_real_list *point)
{
    QE_ASSERT(!qe_mpoly_is_zero(p));
    qe_scope scope = qe_scope_open(job);
    const qe_line *line = straight_line(job, p, var, point);
    return qe_scope_keep(job, scope, line != NULL ? line : any_line(job, p, var, point));
}

const qe_line *qe_signs_along(qe_job *job, const qe_mpoly *p, const qe_var *var,
                              const qe_real_list *point)
{
    if (qe_vars_contain(p->vars, var))
        return qe_line_at(job, p, var, point);
    int sign = qe_sign_at(job, p, point);
    qe_line *line = new_line(job, p, qe_real_list_new(job));
    line->signs[0] = sign;
    return line;
}

size_t qe_place_among(qe_job *job, const qe_real_list *roots, qe_real *x)
{
    size_t low = 0, high = roots->length;
    while (low < high) {
        size_t middle = (low + high) / 2;
        int order = qe_real_compare(job, x, roots->items[middle]);
        if (order == 0)
            return 2 * middle + 1;
        low = order > 0 ? middle + 1 : low;
        high = order < 0 ? middle : high;
    }
    return 2 * low;
}

qe_real *qe_place_sample(qe_job *job, const qe_var *var, const qe_real_list *roots, size_t place)
{
    QE_ASSERT(place <= 2 * roots->length);
    qe_real *const *above = roots->items + place / 2;
    return place % 2 == 1 ? *above
                          : qe_real_between(job, var, place > 0 ? above[-1] : NULL, *above);
}
