/* Real roots, Tarski queries and sign assignments in one variable. */
#include "api/handles.h"
#include "driver/real_line.h"
#include "driver/work.h"

struct qe_sign_table {
    qe_handle handle;
    const qe_assignment_list *rows;
    size_t width;
};

static void begin_univariate(qe_job *job, const qe_mpolys *polys)
{
    qe_check_real(job, true);
    const qe_vars *vars = qe_mpolys_vars(job, polys);
    if (vars->length > 1)
        qe_refuse(job, "only one variable may occur, but '%s' and '%s' do", qe_name_at(vars, 0),
                  qe_name_at(vars, 1));
    qe_begin_work(job, "sign determination", polys);
}

static void check_not_zero(qe_job *job, const qe_mpoly *p)
{
    if (qe_mpoly_is_zero(p))
        qe_refuse(job, "every number is a root of the zero polynomial");
}

qe_status qe_real_roots(qe_points **roots, const qe_poly *poly)
{
    QE_BEGIN_FOR(roots, poly);
    begin_univariate(job, qe_mpolys_of(job, poly->value));
    check_not_zero(job, poly->value);
    QE_RETURN(roots, qe_points_handle(job, poly->value->vars, qe_root_points_of(job, poly->value),
                                      NULL, QE_PROVED));
}

qe_status qe_simple_refinement(qe_poly_list **factors, qe_context *context,
                               const qe_poly *const *polys, size_t count)
{
    QE_BEGIN_FOR(factors, context);
    qe_check_real(job, true);
    const qe_mpolys *found = qe_refinement_of(job, qe_checked_polys(job, polys, count));
    QE_RETURN(factors,
              qe_poly_list_handle(job, found, qe_ordering_graded(job, qe_mpolys_vars(job, found)),
                                  QE_PROVED));
}

qe_status qe_tarski_query(int64_t *sum, const qe_poly *p, const qe_poly *q)
{
    QE_BEGIN_FOR(sum, p);
    qe_check_handle(job, q);
    begin_univariate(job, qe_mpolys_pair(job, p->value, q->value));
    check_not_zero(job, p->value);
    QE_RETURN(sum, qe_tarski_query_of(job, p->value, q->value));
}

qe_status qe_sign_table_new(qe_sign_table **table, qe_context *context, const qe_poly *const *polys,
                            size_t count)
{
    QE_BEGIN_FOR(table, context);
    const qe_mpolys *values = qe_checked_polys(job, polys, count);
    begin_univariate(job, values);
    QE_RETURN(table, QE_HANDLE(job, qe_sign_table, 1, qe_assignments_of(job, values), count));
}

QE_DEFINE_FREE(qe_sign_table_free, qe_sign_table);
QE_DEFINE_COUNT(qe_sign_table_length, qe_sign_table, rows->length);

int qe_sign_table_sign(const qe_sign_table *table, size_t row, size_t poly)
{
    if (row >= qe_sign_table_length(table) || poly >= table->width)
        return 0;
    return table->rows->items[row]->signs[poly];
}

uint64_t qe_sign_table_count(const qe_sign_table *table, size_t row)
{
    return row < qe_sign_table_length(table) ? table->rows->items[row]->count : 0;
}
