/* The test form of Ierardi's Theorem 2.7, and the exact test. */
#include "closed/ierardi/isolated.h"

#include "poly/terms.h"
#include "poly/univariate.h"

/* Up to this size Berkowitz's algorithm is about as quick as a Schur complement. At 15 rows it
 * takes three times as long. */
enum { MOST_BERKOWITZ_ROWS = 10 };

qe_test_form qe_test_form_of(qe_job *job, const qe_squared *system, const qe_mpoly *b,
                             const qe_mpoly *c)
{
    const qe_field *field = system->nonzero->field;
    uint64_t g_degree = qe_mpoly_degree_among(job, system->nonzero, system->unknowns);
    qe_test_form form = {system->nonzero, NULL, qe_mpoly_int(job, field, 0), g_degree + 1};
    QE_EACH (const qe_mpoly, f, system->rest) {
        form.rest = qe_mpoly_add(job, qe_mpoly_mul(job, form.rest, c), f);
        form.degree = FLINT_MAX(form.degree, qe_mpoly_degree_among(job, f, system->unknowns));
    }
    /* Where g can vanish, x0^d is needed too, to keep L from vanishing at the origin. */
    form.powers = qe_mpoly_is_constant(system->nonzero) && !qe_mpoly_is_zero(system->nonzero)
                      ? qe_mpoly_int(job, field, 0)
                      : b;
    QE_EACH (const qe_var, x, system->unknowns) {
        const qe_mpoly *power = qe_mpoly_pow(job, qe_mpoly_var(job, field, x), form.degree);
        form.powers = qe_mpoly_mul(job, qe_mpoly_add(job, form.powers, power), b);
    }
    return form;
}

qe_forms qe_forms_with(qe_job *job, const qe_squared *system, const qe_mpoly *last, uint64_t degree)
{
    QE_ASSERT(system->square->length == system->unknowns->length);
    qe_forms forms = qe_forms_of(job, system->unknowns, qe_mpolys_with(job, system->square, last));
    forms.degrees[system->unknowns->length] = degree;
    return forms;
}

qe_test qe_test_of(qe_job *job, const qe_squared *system)
{
    const qe_field *field = system->nonzero->field;
    const qe_var *a = qe_var_fresh(job), *b = qe_var_fresh(job), *c = qe_var_fresh(job);
    qe_test_form form =
        qe_test_form_of(job, system, qe_mpoly_var(job, field, b), qe_mpoly_var(job, field, c));
    const qe_mpoly *marked = qe_mpoly_mul(job, qe_mpoly_var(job, field, a), form.marker);
    const qe_mpoly *last = qe_mpoly_add(job, marked, qe_mpoly_add(job, form.powers, form.rest));
    return (qe_test){qe_forms_with(job, system, last, form.degree), a, b,
                     qe_vars_set(job, qe_vars_with(job, qe_vars_pair(job, a, b), c))};
}

/* To add t times its own power to every form is to add t to the matrix's diagonal. L is not zero at
 * a limit, so its share changes no limit's factor. And the minor has no variable of L. So up to a
 * factor that does not matter, R0* is the lowest coefficient of the characteristic polynomial. */
static const qe_mpoly *limit_by_berkowitz(qe_job *job, const qe_forms *forms, const qe_var *t)
{
    qe_shape shape = qe_macaulay_shape(job, forms);
    return qe_charpoly(job, qe_macaulay_rows(job, &shape, forms, 0, shape.size), t,
                       QE_ALGORITHM_BERKOWITZ);
}

static const qe_mpoly *lowest_in(qe_job *job, const qe_mpoly *p, const qe_var *var)
{
    return qe_mpolys_last(qe_mpoly_terms_in(job, p, var)->coefficients);
}

qe_verdict qe_test_exactly(qe_job *job, const qe_squared *system)
{
    qe_scope scope = qe_scope_open(job);
    qe_test test = qe_test_of(job, system);
    const qe_mpoly *limit = qe_macaulay_quotient(job, &test.forms);
    qe_verdict verdict = {.is_finite = limit != NULL && !qe_mpoly_is_zero(limit)};
    if (!verdict.is_finite) {
        const qe_var *t = qe_var_fresh(job);
        bool is_small = qe_macaulay_size(&test.forms) <= MOST_BERKOWITZ_ROWS;
        limit = lowest_in(
            job,
            (is_small ? limit_by_berkowitz : qe_perturbed_forms_resultant)(job, &test.forms, t), t);
    }
    verdict.is_solved =
        qe_mpoly_is_zero(qe_mpoly_coefficient(job, lowest_in(job, limit, test.b), test.a, 0));
    qe_scope_close(job, scope);
    return verdict;
}
