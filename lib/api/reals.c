/* Real roots, Tarski queries and sign assignments in one variable. */
#include "algebraic/primitive.h"
#include "api/handles.h"
#include "real/bkr/bkr.h"

struct qe_sign_table {
    qe_handle handle;
    const qe_assignment_list *rows; /* of qe_assignment */
    size_t width;
};

/* The one variable of some polynomials over RR, or a new one if they are constants. */
static const qe_var *checked_line(qe_job *job, const qe_mpolys *polys)
{
    qe_check_real(job, true);
    const qe_vars *vars = qe_mpolys_vars(job, polys);
    if (vars->length > 1)
        qe_refuse(job, "only one variable may occur, but '%s' and '%s' do", qe_name_at(vars, 0),
                  qe_name_at(vars, 1));
    qe_begin_work(job, "sign determination", polys);
    return vars->length == 1 ? vars->items[0] : qe_var_fresh(job);
}

static void check_not_zero(qe_job *job, const qe_mpoly *p)
{
    if (qe_mpoly_is_zero(p))
        qe_refuse(job, "every number is a root of the zero polynomial");
}

static const void *isolate_roots(qe_job *job, const void *argument)
{
    const qe_mpoly *p = argument;
    qe_algebraic_list *points = qe_algebraic_list_new(job);
    if (!qe_mpoly_is_constant(p))
        QE_EACH (const qe_real, root,
                 qe_line_at(job, p, p->vars->items[0], qe_real_list_new(job))->roots)
            qe_algebraic_list_push(
                job, points, qe_with_primitive_element(job, qe_real_list_of(job, root), p->vars));
    return points;
}

qe_status qe_real_roots(qe_points **roots, const qe_poly *poly)
{
    QE_BEGIN_FOR(roots, job, QE_CONTEXT_OF(poly));
    checked_line(job, qe_mpolys_of(job, poly->value));
    check_not_zero(job, poly->value);
    *roots = qe_points_handle(job, poly->value->vars,
                              qe_until_lucky(job, isolate_roots, poly->value), NULL, QE_PROVED);
    return qe_job_end(job);
}

static const void *refine(qe_job *job, const void *polys)
{
    return qe_refinement(job, polys);
}

qe_status qe_simple_refinement(qe_poly_list **factors, qe_context *context,
                               const qe_poly *const *polys, size_t count)
{
    QE_BEGIN_FOR(factors, job, context);
    qe_check_real(job, true);
    const qe_mpolys *found = qe_until_lucky(job, refine, qe_checked_polys(job, polys, count));
    *factors = qe_poly_list_handle(job, found, qe_ordering_graded(job, qe_mpolys_vars(job, found)),
                                   QE_PROVED);
    return qe_job_end(job);
}

static const void *sum_signs(qe_job *job, const void *argument)
{
    const qe_mpoly *const *polys = argument;
    slong *sum = QE_NEW(job, slong, NULL);
    *sum = qe_tarski_sum(job, NULL, polys[0], polys[1], polys[0]->vars->items[0], NULL);
    return sum;
}

qe_status qe_tarski_query(int64_t *sum, const qe_poly *p, const qe_poly *q)
{
    QE_BEGIN_FOR(sum, job, QE_CONTEXT_OF(p));
    qe_check_handle(job, q);
    checked_line(job, qe_mpolys_pair(job, p->value, q->value));
    check_not_zero(job, p->value);
    if (!qe_mpoly_is_constant(p->value))
        *sum = *(const slong *)qe_until_lucky(job, sum_signs,
                                              (const qe_mpoly *[]){p->value, q->value});
    return qe_job_end(job);
}

static const void *assign_signs(qe_job *job, const void *polys)
{
    return qe_assignments(job, NULL, polys, checked_line(job, polys));
}

qe_status qe_sign_table_new(qe_sign_table **table, qe_context *context, const qe_poly *const *polys,
                            size_t count)
{
    QE_BEGIN_FOR(table, job, context);
    const qe_assignment_list *rows =
        qe_until_lucky(job, assign_signs, qe_checked_polys(job, polys, count));
    *table = qe_handle_new(job, sizeof **table, rows, NULL);
    **table = (qe_sign_table){(*table)->handle, rows, count};
    return qe_job_end(job);
}

void qe_sign_table_free(qe_sign_table *table)
{
    qe_handle_free(table);
}

size_t qe_sign_table_length(const qe_sign_table *table)
{
    return table != NULL ? table->rows->length : 0;
}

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
