/* The test of Theorem 2.7, run on symbols. It has a case for each coefficient in b that may be the
 * lowest. The paper prints its last test on c, but it belongs on a. */
#include "closed/ierardi/figure.h"

#include "closed/ierardi/isolated.h"
#include "closed/ierardi/strata.h"
#include "poly/tower/tower.h"
#include "poly/univariate.h"

/* Sparse interpolation is only probable, so a proof expands the determinant instead. So does a
 * system whose minor vanishes in every order of its forms. */
static const qe_mpoly *resultant_of(qe_job *job, const qe_forms *forms)
{
    if (job->session->certify)
        return qe_forms_resultant(job, forms);
    qe_lowered lowered = qe_lower(job, qe_forms_field(forms), forms->polys);
    const qe_mpoly *flat =
        qe_interpolated_resultant(job, &(qe_forms){forms->vars, lowered.flat, forms->degrees});
    return flat != NULL ? qe_raise(job, &lowered, qe_mpolys_of(job, flat))->items[0]
                        : qe_forms_resultant(job, forms);
}

static const qe_node *vanishes_at_zero(qe_job *job, const qe_stratum *stratum,
                                       const qe_mpoly *lowest, const void *a)
{
    return qe_literals(job, QE_KIND_AND,
                       qe_open_coefficients(job, stratum, qe_mpoly_coefficient(job, lowest, a, 0)),
                       QE_RELATION_EQ);
}

/* With no solution at infinity and no inequation, the lowest coefficient is always that of b^0. So
 * only the value at a = b = 0 is needed, which has far fewer terms. */
static const qe_node *in_one_case(qe_job *job, const qe_stratum *whole, qe_test test)
{
    const qe_mpoly *zero = qe_mpoly_int(job, qe_forms_field(&test.forms), 0);
    test.forms.polys = qe_mpolys_substitute(
        job, qe_mpolys_substitute(job, test.forms.polys, test.a, zero), test.b, zero);
    if (qe_mpoly_is_zero(qe_mpolys_last(test.forms.polys)))
        return qe_node_truth(job, true);
    return qe_literals(job, QE_KIND_AND,
                       qe_open_coefficients(job, whole, resultant_of(job, &test.forms)),
                       QE_RELATION_EQ);
}

const qe_node *qe_figure_one(qe_job *job, const qe_squared *system, bool is_affine)
{
    qe_test test = qe_test_of(job, system);
    qe_stratum whole = {test.auxiliary, qe_mpolys_new(job)};
    if (is_affine && qe_mpoly_is_constant(system->nonzero))
        return in_one_case(job, &whole, test);
    return qe_by_lowest_coefficient(job, &whole, resultant_of(job, &test.forms), test.b,
                                    vanishes_at_zero, test.a);
}
