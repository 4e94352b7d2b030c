/* The rank of a matrix, by cases of its parameters. */
#include "api/handles.h"
#include "driver/resultants.h"
#include "driver/work.h"

struct qe_rank_cases {
    qe_handle handle;
    const qe_rank_case_list *all;
    qe_certainty certainty;
};

qe_status qe_rank_cases_new(qe_rank_cases **cases, const qe_matrix *matrix)
{
    QE_BEGIN_FOR(cases, matrix);
    qe_begin_work(job, "Gaussian elimination", matrix->value->entries);
    const qe_rank_case_list *all = qe_run_rank_cases(job, matrix->value);
    QE_RETURN(cases, QE_HANDLE(job, qe_rank_cases, 1, all, qe_certainty_after(job, QE_PROVED)));
}

QE_DEFINE_FREE(qe_rank_cases_free, qe_rank_cases);
QE_DEFINE_COUNT(qe_rank_cases_count, qe_rank_cases, all->length);

qe_status qe_rank_cases_condition(qe_formula **condition, const qe_rank_cases *cases, size_t index)
{
    QE_CALL(condition, cases,
            qe_formula_handle(job, QE_ITEM(job, cases->all, index)->condition, cases->certainty));
}

size_t qe_rank_cases_rank(const qe_rank_cases *cases, size_t index)
{
    return index < qe_rank_cases_count(cases) ? cases->all->items[index]->rank : 0;
}

size_t qe_rank_cases_pivot_row(const qe_rank_cases *cases, size_t index, size_t pivot)
{
    bool is_pivot = pivot < qe_rank_cases_rank(cases, index);
    return is_pivot ? cases->all->items[index]->pivots[2 * pivot] : 0;
}

size_t qe_rank_cases_pivot_column(const qe_rank_cases *cases, size_t index, size_t pivot)
{
    bool is_pivot = pivot < qe_rank_cases_rank(cases, index);
    return is_pivot ? cases->all->items[index]->pivots[2 * pivot + 1] : 0;
}
