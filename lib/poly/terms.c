/* Collecting the terms of a polynomial, and substitution. */
#include "poly/terms.h"

#include <string.h>

#include "base/sort.h"

/* The exponents of all the terms of a polynomial, in two parts. */
typedef struct {
    const qe_ordering *order;
    const qe_vars *other_vars;
    size_t width; /* of a row: the order's variables, the others, and the generators */
    ulong *rows;
} exponent_table;

static exponent_table tabulate(qe_job *job, const qe_mpoly *p, const qe_ordering *order)
{
    qe_spend(job, QE_WORK_OF_TERMS);
    exponent_table table = {.order = order};
    table.other_vars = qe_vars_outside(job, p->vars, order->set);
    table.width = order->vars->length + table.other_vars->length + p->field->slots;
    table.rows = qe_new_array(job, qe_mpoly_length(p), table.width * sizeof(ulong));

    size_t count = p->vars->length, slots = count + p->field->slots,
           next_other = order->vars->length;
    size_t *columns = QE_NEW_ARRAY(job, size_t, slots);
    for (size_t i = 0; i < slots; i++) {
        columns[i] = i < count ? qe_ordering_position(order, p->vars->items[i]) : QE_NOT_FOUND;
        if (columns[i] == QE_NOT_FOUND)
            columns[i] = next_other++;
    }
    ulong *exponents = qe_exponents_new(job, p->field, p->vars);
    for (size_t term = 0; term < qe_mpoly_length(p); term++) {
        qe_spend(job, 20 + 4 * count);
        fmpz_mpoly_get_term_exp_ui(exponents, p->numerator, (slong)term, p->ring);
        for (size_t i = 0; i < slots; i++)
            table.rows[term * table.width + columns[i]] = exponents[i];
    }
    return table;
}

static int greater_first(const void *context, uint32_t a, uint32_t b)
{
    const exponent_table *table = context;
    return qe_ordering_compare(table->order, table->rows + b * table->width,
                               table->rows + a * table->width);
}

const qe_terms *qe_mpoly_terms(qe_job *job, const qe_mpoly *p, const qe_ordering *order)
{
    qe_terms *terms = QE_RECORD(job, qe_terms, 3);
    qe_scope scope = qe_scope_open(job);
    terms->order = qe_retain(order);
    terms->coefficients = qe_retain(qe_mpolys_new(job));
    exponent_table table = tabulate(job, p, order);
    size_t length = qe_mpoly_length(p), main = order->vars->length;
    const uint32_t *sorted = qe_sorted_indices(job, length, greater_first, &table);

    /* The sort is stable, so the terms of each coefficient are still in order. */
    for (size_t first = 0, i = 0; first < length; first = i) {
        qe_scope step = qe_scope_open(job);
        qe_mpoly *coefficient = qe_mpoly_draft_under(job, table.other_vars, p);
        for (; i < length && greater_first(&table, sorted[first], sorted[i]) == 0; i++)
            qe_mpoly_push(job, coefficient, p->numerator->coeffs + sorted[i],
                          table.rows + sorted[i] * table.width + main);

        size_t used = terms->coefficients->length * main;
        QE_RESERVE(job, terms->exponents, used + main);
        memcpy(terms->exponents + used, table.rows + sorted[first] * table.width,
               main * sizeof(ulong));
        qe_mpolys_push(job, terms->coefficients, qe_mpoly_finish(job, coefficient));
        qe_scope_close(job, step);
    }
    qe_scope_close(job, scope);
    return terms;
}

const qe_terms *qe_mpoly_terms_in(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    return qe_mpoly_terms(job, p, qe_ordering_graded(job, qe_vars_of(job, var)));
}

const qe_mpolys *qe_mpoly_coefficients(qe_job *job, const qe_mpoly *p, const qe_vars *vars)
{
    const qe_ordering *order = qe_ordering_graded(job, qe_vars_within(job, p->vars, vars));
    return qe_mpoly_terms(job, p, order)->coefficients;
}

uint64_t qe_mpoly_degree_among(qe_job *job, const qe_mpoly *p, const qe_vars *vars)
{
    qe_scope scope = qe_scope_open(job);
    exponent_table table = tabulate(job, p, qe_ordering_graded(job, vars));
    uint64_t degree = 0;
    for (size_t term = 0; term < qe_mpoly_length(p); term++)
        degree = FLINT_MAX(degree, qe_exponent_sum(table.rows + term * table.width, vars->length));
    qe_scope_close(job, scope);
    return degree;
}

const qe_mpoly *qe_mpoly_substitute(qe_job *job, const qe_mpoly *p, const qe_var *var,
                                    const qe_mpoly *value)
{
    if (!qe_vars_contain(p->vars, var))
        return qe_hold(job, p);
    qe_scope scope = qe_scope_open(job);
    const qe_terms *terms = qe_mpoly_terms_in(job, p, var);
    size_t count = terms->coefficients->length;
    qe_scope step = qe_scope_open(job);
    const qe_mpoly *result = NULL;
    for (size_t i = 0; i < count; i++) { /* Horner's rule */
        const qe_mpoly *coefficient = terms->coefficients->items[i];
        result = i == 0 ? coefficient : qe_mpoly_add(job, result, coefficient);
        ulong gap = terms->exponents[i] - (i + 1 < count ? terms->exponents[i + 1] : 0);
        if (gap > 0)
            result = qe_mpoly_mul(job, result, qe_mpoly_pow(job, value, gap));
        result = qe_scope_keep(job, step, result);
    }
    return qe_scope_keep(job, scope, result);
}

qe_mpolys *qe_mpolys_substitute(qe_job *job, const qe_mpolys *polys, const qe_var *var,
                                const qe_mpoly *value)
{
    qe_mpolys *results = qe_mpolys_new(job);
    QE_EACH (const qe_mpoly, p, polys)
        qe_mpolys_push(job, results, qe_mpoly_substitute(job, p, var, value));
    return results;
}
