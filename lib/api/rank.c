#include "closed/grigoriev/rank.h"
#include "api/handles.h"

struct qe_rank_cases {
    qe_handle handle;
    const qe_rank_case_list *all;
    qe_certainty certainty;
};

static const void *find_cases(qe_job *job, const void *matrix)
{
    return qe_rank_cases_of(job, matrix, SIZE_MAX);
}

qe_status qe_rank_cases_new(qe_rank_cases **cases, const qe_matrix *matrix)
{
    QE_BEGIN_FOR(cases, job, QE_CONTEXT_OF(matrix));
    qe_begin_work(job, "Gaussian elimination", matrix->value->entries);
    const qe_rank_case_list *all = qe_until_lucky(job, find_cases, matrix->value);
    *cases = qe_handle_new(job, sizeof **cases, all, NULL);
    (*cases)->all = all;
    (*cases)->certainty = qe_certainty_after(job, QE_PROVED);
    return qe_job_end(job);
}

void qe_rank_cases_free(qe_rank_cases *cases)
{
    qe_handle_free(cases);
}

size_t qe_rank_cases_count(const qe_rank_cases *cases)
{
    return cases != NULL ? cases->all->length : 0;
}

qe_status qe_rank_cases_condition(qe_formula **condition, const qe_rank_cases *cases, size_t index)
{
    QE_BEGIN_FOR(condition, job, QE_CONTEXT_OF(cases));
    qe_check_index(job, index, cases->all->length);
    *condition = qe_formula_handle(job, cases->all->items[index]->condition, cases->certainty);
    return qe_job_end(job);
}

size_t qe_rank_cases_rank(const qe_rank_cases *cases, size_t index)
{
    return index < qe_rank_cases_count(cases) ? cases->all->items[index]->rank : 0;
}

static size_t pivot_part(const qe_rank_cases *cases, size_t index, size_t pivot, size_t part)
{
    return pivot < qe_rank_cases_rank(cases, index)
               ? cases->all->items[index]->pivots[2 * pivot + part]
               : 0;
}

size_t qe_rank_cases_pivot_row(const qe_rank_cases *cases, size_t index, size_t pivot)
{
    return pivot_part(cases, index, pivot, 0);
}

size_t qe_rank_cases_pivot_column(const qe_rank_cases *cases, size_t index, size_t pivot)
{
    return pivot_part(cases, index, pivot, 1);
}
