/* The test form of Ierardi's Theorem 2.7, and the exact test. */
#include "closed/ierardi/isolated.h"

#include "poly/terms.h"
#include "poly/univariate.h"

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

qe_test_resultant qe_test_resultant_of(qe_job *job, const qe_squared *system,
                                       const qe_vars *indeterminates)
{
    const qe_field *field = system->nonzero->field;
    qe_test_resultant r = {
        NULL, qe_var_fresh(job), qe_var_fresh(job), qe_var_fresh(job), qe_var_fresh(job), NULL};
    qe_test_form form =
        qe_test_form_of(job, system, qe_mpoly_var(job, field, r.b), qe_mpoly_var(job, field, r.c));
    const qe_mpoly *marked = qe_mpoly_mul(job, qe_mpoly_var(job, field, r.a), form.marker);
    qe_forms forms = qe_forms_with(
        job, system, qe_mpoly_add(job, marked, qe_mpoly_add(job, form.powers, form.rest)),
        form.degree);
    const qe_vars *abc = qe_vars_with(job, qe_vars_pair(job, r.a, r.b), r.c);
    r.auxiliary = qe_vars_set(job, qe_vars_join(job, indeterminates, abc));
    r.resultant = qe_needed_perturbation(job, &forms, r.t, r.auxiliary);
    return r;
}

qe_verdict qe_test_exactly(qe_job *job, const qe_squared *system, const qe_vars *indeterminates)
{
    qe_scope scope = qe_scope_open(job);
    qe_test_resultant r = qe_test_resultant_of(job, system, indeterminates);
    const qe_terms *in_t = qe_mpoly_terms_in(job, r.resultant, r.t);
    const qe_mpoly *lowest = qe_mpolys_last(
        qe_mpoly_terms_in(job, qe_mpolys_last(in_t->coefficients), r.b)->coefficients);
    qe_verdict verdict = {qe_mpoly_is_zero(qe_mpoly_coefficient(job, lowest, r.a, 0)),
                          in_t->exponents[in_t->coefficients->length - 1] == 0};
    qe_scope_close(job, scope);
    return verdict;
}
