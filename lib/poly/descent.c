/* A point found over a larger finite field generates some finite field over the small one. A random
 * member of that is likely to generate it too, and linear algebra over the prime field then writes
 * the coordinates in its powers. */
#include "base/random.h"
#include "poly/point.h"
#include "poly/tower.h"
#include "poly/univariate.h"

enum { MOST_TRIALS = 200 };

/* Flat polynomials as vectors, in echelon form. Each has a label, the same combination of the
 * labels of the vectors that it was made from. */
typedef struct {
    qe_list *vectors, *labels;
} span;

typedef struct {
    const qe_mpoly *vector, *label;
} labelled;

static const qe_mpoly *coefficient_at_lead(qe_job *job, const qe_mpoly *p, const qe_mpoly *of)
{
    ulong *lead = qe_exponents_new(job, of->vars);
    fmpz_mpoly_get_term_exp_ui(lead, of->numerator, 0, of->ring);
    for (size_t i = 0; i < of->vars->length; i++)
        p = qe_mpoly_coefficient(job, p, of->vars->items[i], lead[i]);
    while (!qe_mpoly_is_constant(p))
        p = qe_mpoly_coefficient(job, p, p->vars->items[0], 0);
    return p;
}

/* Over the prime field. */
static labelled reduce(qe_job *job, span s, labelled v)
{
    for (size_t i = 0; i < s.vectors->length; i++) {
        const qe_mpoly *pivot = s.vectors->items[i];
        const qe_mpoly *ratio = qe_mpoly_quotient(job, coefficient_at_lead(job, v.vector, pivot),
                                                  qe_mpoly_integer(job, pivot->numerator->coeffs));
        v.vector = qe_mpoly_sub(job, v.vector, qe_mpoly_mul(job, ratio, pivot));
        v.label = qe_mpoly_sub(job, v.label, qe_mpoly_mul(job, ratio, s.labels->items[i]));
    }
    return v;
}

/* Reduces an element over the large field. If something is left and `extend`, it joins the span. */
static labelled offer(qe_job *job, span s, const qe_mpoly *element, const qe_mpoly *label,
                      bool extend)
{
    const qe_mpoly *flat = qe_mpoly_flat(job, element);
    const qe_field *large = qe_enter_field(job, qe_prime_subfield(job->field));
    labelled rest = reduce(job, s, (labelled){flat, label});
    job->field = large;
    if (extend && !qe_mpoly_is_zero(rest.vector)) {
        qe_list_push(job, s.vectors, rest.vector);
        qe_list_push(job, s.labels, rest.label);
    }
    return rest;
}

/* A basis of the small field over the prime one, over the small field. It starts with 1. */
static const qe_list *small_basis(qe_job *job)
{
    const qe_field *field = job->field;
    qe_list *basis = qe_list_of(job, qe_mpoly_int(job, 1));
    for (size_t i = 0; i < field->moduli->length; i++) {
        const qe_var *generator = field->generators->items[i];
        size_t count = basis->length * (qe_mpoly_degree_in(field->moduli->items[i], generator) - 1);
        for (size_t j = 0; j < count; j++)
            qe_list_push(job, basis,
                         qe_mpoly_mul(job, basis->items[j], qe_mpoly_var(job, generator)));
    }
    return basis;
}

/* Spans the small field's extension by theta, and returns theta's minimal polynomial, flat. */
static const qe_mpoly *span_powers(qe_job *job, span s, const qe_extension *e,
                                   const qe_mpoly *theta, const qe_mpoly *modulus,
                                   const qe_var *root)
{
    job->field = e->small;
    qe_list *labels = qe_list_copy(job, small_basis(job));
    const qe_list *scalars = qe_embedded(job, e, labels);
    job->field = e->large;
    for (const qe_mpoly *power = qe_mpoly_int(job, 1);;
         power = qe_remainder(job, qe_mpoly_mul(job, power, theta), modulus))
        for (size_t i = 0; i < labels->length; i++) {
            job->field = e->small;
            const qe_mpoly *label = qe_hold(job, qe_mpoly_flat(job, labels->items[i]));
            QE_ASSIGN(labels->items[i],
                      qe_mpoly_mul(job, labels->items[i], qe_mpoly_var(job, root)));
            job->field = e->large;
            labelled rest = offer(job, s, qe_mpoly_mul(job, power, scalars->items[i]), label, true);
            if (qe_mpoly_is_zero(rest.vector))
                return rest.label;
        }
}

static const qe_algebraic *in_powers_of(qe_job *job, const qe_algebraic *point,
                                        const qe_extension *e, const qe_mpoly *theta)
{
    span s = {qe_list_new(job), qe_list_new(job)};
    const qe_mpoly *minimal = span_powers(job, s, e, theta, point->modulus, qe_var_fresh(job));
    const qe_mpoly *no_label = qe_mpoly_flat(job, qe_mpoly_int(job, 0));
    qe_list *values = qe_list_new(job);
    QE_EACH (const qe_mpoly, value, point->values) {
        labelled rest = offer(job, s, qe_mpoly_neg(job, value), no_label, false);
        if (!qe_mpoly_is_zero(rest.vector))
            return NULL;
        qe_list_push(job, values, rest.label);
    }
    job->field = e->small;
    return qe_algebraic_new(job, point->vars, qe_mpolys_raised(job, values),
                            qe_mpoly_raised(job, minimal));
}

const qe_algebraic *qe_algebraic_descended(qe_job *job, const qe_algebraic *point,
                                           const qe_extension *extension)
{
    const qe_list *values = qe_list_with(job, point->values, qe_mpoly_int(job, 1));
    const qe_mpoly *theta = values->items[0];
    for (size_t trial = 0; trial < MOST_TRIALS; trial++) {
        const qe_algebraic *descended = in_powers_of(job, point, extension, theta);
        if (descended != NULL)
            return descended;
        const qe_mpoly *scaled =
            qe_mpoly_mul(job, theta, values->items[qe_random(job) % values->length]);
        theta = qe_remainder(
            job, qe_mpoly_add(job, scaled, values->items[qe_random(job) % values->length]),
            point->modulus);
    }
    qe_fail(job, QE_ERROR_INTERNAL, "internal error: no primitive element was found");
}
