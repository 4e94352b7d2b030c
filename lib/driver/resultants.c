/* Runs the algorithms of matrix/ and resultant/ on a caller's own input. */
#include "driver/resultants.h"

#include "poly/univariate.h"

typedef struct {
    const void *input;
    const qe_var *var;
    qe_algorithm algorithm;
} request;

static const void *determinant(qe_job *job, const void *argument)
{
    const request *r = argument;
    return r->var != NULL ? qe_charpoly(job, r->input, r->var, r->algorithm)
                          : qe_determinant(job, r->input, r->algorithm);
}

const qe_mpoly *qe_run_determinant(qe_job *job, const qe_pmatrix *matrix, const qe_var *var,
                                   qe_algorithm algorithm)
{
    QE_ASSERT(matrix->rows == matrix->columns);
    return qe_until_lucky(job, determinant, &(request){matrix, var, algorithm});
}

static const void *find_cases(qe_job *job, const void *matrix)
{
    return qe_rank_cases_of(job, matrix, SIZE_MAX);
}

const qe_rank_case_list *qe_run_rank_cases(qe_job *job, const qe_pmatrix *matrix)
{
    return qe_until_lucky(job, find_cases, matrix);
}

static const void *plain(qe_job *job, const void *forms)
{
    return qe_forms_resultant(job, forms);
}

const qe_mpoly *qe_run_resultant(qe_job *job, const qe_forms *forms)
{
    return qe_until_lucky(job, plain, forms);
}

static const void *subresultants(qe_job *job, const void *argument)
{
    const request *r = argument;
    const qe_mpolys *pair = r->input;
    return qe_subresultants(job, pair->items[0], pair->items[1], r->var);
}

const qe_mpolys *qe_run_subresultants(qe_job *job, const qe_mpolys *pair, const qe_var *var)
{
    return qe_until_lucky(job, subresultants, &(request){.input = pair, .var = var});
}

static const void *perturbed(qe_job *job, const void *argument)
{
    const request *r = argument;
    return r->var != NULL ? qe_perturbed_forms_resultant(job, r->input, r->var)
                          : qe_limit_resultant(job, r->input);
}

const qe_mpoly *qe_run_perturbed_resultant(qe_job *job, const qe_forms *forms, const qe_var *t)
{
    return qe_until_lucky(job, perturbed, &(request){.input = forms, .var = t});
}

/* Macaulay's resultant needs one equation for each unknown. Lazard's takes any number. */
static const void *overdetermined(qe_job *job, const void *argument)
{
    const qe_forms *forms = argument;
    const qe_mpolys *polys = qe_mpolys_slice(job, forms->polys, 0, forms->polys->length - 1);
    return qe_lazard_resultant(job, forms->vars, polys, forms->degrees,
                               qe_mpolys_last(forms->polys));
}

const qe_mpoly *qe_run_u_resultant(qe_job *job, const qe_mpolys *polys, const qe_vars *x,
                                   const qe_vars *u)
{
    QE_ASSERT(u->length == x->length + 1);
    qe_mpolys *monomials = qe_mpolys_of_vars(job, job->field, x);
    qe_mpolys_insert(job, monomials, 0, qe_mpoly_int(job, job->field, 1));
    const qe_mpoly *form =
        qe_mpoly_dot(job, job->field, qe_mpolys_of_vars(job, job->field, u), monomials);
    qe_forms forms = qe_forms_of(job, x, qe_mpolys_with(job, polys, form));
    forms.degrees[polys->length] = 1; /* even if there is no unknown */
    return qe_until_lucky(job, polys->length == x->length ? plain : overdetermined, &forms);
}

static const void *test_limits(qe_job *job, const void *system)
{
    return qe_node_truth(job, qe_test_exactly(job, system).is_solved);
}

bool qe_run_limit_test(qe_job *job, const qe_vars *unknowns, const qe_mpolys *square,
                       const qe_mpolys *others)
{
    qe_squared system = {unknowns, square, others, qe_mpoly_int(job, job->field, 1)};
    return qe_node_is_true(qe_until_lucky(job, test_limits, &system));
}
