/* Ierardi, "Quantifier Elimination in the Theory of an Algebraically-closed Field", section 4.2:
 * the decision procedure, run on symbols. Figure 1 makes a case for each coefficient that may be
 * the lowest. The paper prints its last test on c, but it belongs on a. */
#include "closed/ierardi/decide.h"
#include "closed/ierardi/isolated.h"
#include "closed/ierardi/strata.h"
#include "closed/method.h"
#include "poly/univariate.h"

static const qe_node *vanishes_at_zero_a(qe_job *job, const qe_stratum *stratum,
                                         const qe_mpoly *lowest, const void *data)
{
    const qe_mpoly *at_zero =
        qe_mpoly_coefficient(job, lowest, ((const qe_test_resultant *)data)->a, 0);
    return qe_literals(job, QE_KIND_AND, qe_open_coefficients(job, stratum, at_zero),
                       QE_RELATION_EQ);
}

static const qe_node *by_lowest_in_b(qe_job *job, const qe_stratum *stratum, const qe_mpoly *limit,
                                     const void *data)
{
    return qe_by_lowest_coefficient(job, stratum, limit, ((const qe_test_resultant *)data)->b,
                                    vanishes_at_zero_a, data);
}

static const qe_node *isolated_condition(qe_job *job, const qe_squared *system,
                                         const qe_vars *indeterminates, bool *is_finite)
{
    qe_test_resultant r = qe_test_resultant_of(job, system, indeterminates);
    qe_stratum whole = {r.auxiliary, qe_mpolys_new(job)};
    *is_finite = !qe_vars_contain(r.resultant->vars, r.t);
    return qe_by_lowest_coefficient(job, &whole, r.resultant, r.t, by_lowest_in_b, &r);
}

static const qe_node *project(qe_job *job, const qe_system *system)
{
    const qe_vars *vars =
        qe_mpolys_vars(job, qe_mpolys_join(job, system->equations, system->inequations));
    if (qe_vars_include(qe_vars_set(job, system->bound), vars))
        return qe_node_truth(job, qe_ierardi_solvable(job, system));
    return qe_project_by_sections(job, system, isolated_condition);
}

const qe_closed_method qe_ierardi_method = {.project = project,
                                            .avoids_bases = true,
                                            .dimension = qe_ierardi_dimension,
                                            .witness = qe_ierardi_witness};
