/* Rewrites a point found over a large finite field as a point over the small field inside it. The
 * coordinates generate a finite extension of the small field. A random element theta of that is
 * likely to generate it too, and linear algebra over the prime field then writes each coordinate in
 * the powers of theta.
 *
 * Each vector is `marker * element + label`. The element is in the large field's generator and the
 * point's root. The label is the same value in the small field's generators and the new root. When
 * elimination cancels the marked part, what remains is a relation among the labels. */
#include "base/random.h"
#include "poly/point.h"
#include "poly/span.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"

enum { MOST_TRIALS = 200 };

typedef struct {
    const qe_extension *extension;
    const qe_var *marker;
    qe_span span;
} labelling;

/* If `element` is in the span, returns `label` minus the label that the span gives it. Otherwise
 * returns NULL, and adds the element to the span if it `grows`. */
static const qe_mpoly *offer(qe_job *job, labelling *l, const qe_mpoly *element,
                             const qe_mpoly *label, bool grows)
{
    label = qe_mpoly_flat(job, label);
    element = qe_mpoly_flat(
        job, qe_mpoly_mul(job, element, qe_mpoly_var(job, element->field, l->marker)));
    const qe_mpoly *rest = qe_span_reduce(job, &l->span, qe_mpoly_add(job, element, label));
    bool is_new = qe_vars_contain(rest->vars, l->marker);
    if (is_new && grows)
        qe_span_add(job, &l->span, rest);
    return is_new ? NULL : qe_mpoly_raised(job, l->extension->small, rest);
}

/* A basis of a field over the prime one. It starts with 1. */
static qe_mpolys *field_basis(qe_job *job, const qe_field *field)
{
    qe_mpolys *basis = qe_mpolys_of(job, qe_mpoly_int(job, field, 1));
    for (size_t i = 0; i < field->moduli->length; i++) {
        const qe_var *generator = field->generators->items[i];
        size_t count = basis->length * (qe_mpoly_degree_in(field->moduli->items[i], generator) - 1);
        for (size_t j = 0; j < count; j++)
            qe_mpolys_push(job, basis,
                           qe_mpoly_mul(job, basis->items[j], qe_mpoly_var(job, field, generator)));
    }
    return basis;
}

/* Spans the small field's extension by theta, and returns theta's minimal polynomial. */
static const qe_mpoly *span_powers(qe_job *job, labelling *l, const qe_mpoly *theta,
                                   const qe_mpoly *modulus)
{
    const qe_mpoly *root = qe_mpoly_var(job, l->extension->small, qe_var_fresh(job));
    qe_mpolys *labels = field_basis(job, l->extension->small),
              *elements = qe_embedded(job, l->extension, labels);
    for (size_t i = 0;; i = (i + 1) % labels->length) {
        const qe_mpoly *relation = offer(job, l, elements->items[i], labels->items[i], true);
        if (relation != NULL)
            return relation;
        QE_ASSIGN(elements->items[i],
                  qe_remainder(job, qe_mpoly_mul(job, elements->items[i], theta), modulus));
        QE_ASSIGN(labels->items[i], qe_mpoly_mul(job, labels->items[i], root));
    }
}

static const qe_algebraic *in_powers_of(qe_job *job, const qe_algebraic *point,
                                        const qe_extension *e, const qe_mpoly *theta)
{
    const qe_var *marker = qe_var_fresh(job);
    const qe_vars *vars =
        qe_vars_with(job, qe_vars_join(job, e->large->generators, point->modulus->vars), marker);
    labelling l = {e, marker, qe_span_new(job, vars)};
    const qe_mpoly *no_label = qe_mpoly_int(job, e->small, 0),
                   *minimal = span_powers(job, &l, theta, point->modulus);
    qe_mpolys *values = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, value, point->values) {
        const qe_mpoly *label = offer(job, &l, qe_mpoly_neg(job, value), no_label, false);
        if (label == NULL)
            return NULL;
        qe_mpolys_push(job, values, label);
    }
    return qe_algebraic_new(job, point->vars, values, minimal);
}

const qe_algebraic *qe_algebraic_descended(qe_job *job, const qe_algebraic *point,
                                           const qe_extension *extension)
{
    const qe_mpolys *values =
        qe_mpolys_with(job, point->values, qe_mpoly_int(job, extension->large, 1));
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
