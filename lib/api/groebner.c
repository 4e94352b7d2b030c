/* Monomial orders, Groebner bases, comprehensive systems, and lists of polynomials. */
#include "api/handles.h"
#include "driver/ideals.h"

struct qe_cgs {
    qe_handle handle;
    const qe_lifted_segments *segments;
    const qe_ordering *order;
    qe_certainty certainty;
};

qe_status qe_order_new(qe_order **order, qe_context *context, const char *const *names,
                       size_t name_count, const size_t *block_sizes, size_t block_count)
{
    QE_BEGIN_FOR(order, context);
    const qe_vars *vars = qe_checked_vars(job, names, name_count);
    qe_check_array(job, block_sizes, block_count);
    qe_vars_list *blocks = block_count > 0 ? qe_vars_list_new(job) : qe_vars_list_of(job, vars);
    size_t next = 0;
    for (size_t b = 0; b < block_count; b++) {
        size_t size = block_sizes[b];
        if (size > name_count - next || (b + 1 == block_count && size < name_count - next))
            qe_refuse(job, "the block sizes do not add up to the %zu names", name_count);
        qe_vars_list_push(job, blocks, qe_vars_slice(job, vars, next, next + size));
        next += size;
    }
    QE_RETURN(order, QE_HANDLE(job, qe_order, 1, qe_ordering_new(job, blocks)));
}

QE_DEFINE_FREE(qe_order_free, qe_order);

qe_poly_list *qe_poly_list_handle(qe_job *job, const qe_mpolys *polys, const qe_ordering *order,
                                  qe_certainty certainty)
{
    return QE_HANDLE(job, qe_poly_list, 2, polys, order, certainty);
}

QE_DEFINE_FREE(qe_poly_list_free, qe_poly_list);
QE_DEFINE_COUNT(qe_poly_list_length, qe_poly_list, polys->length);
QE_DEFINE_CERTAINTY(qe_poly_list_certainty, qe_poly_list);

qe_status qe_poly_list_get(qe_poly **poly, const qe_poly_list *list, size_t index)
{
    QE_BEGIN_FOR(poly, list);
    const qe_mpoly *value = QE_ITEM(job, list->polys, index);
    QE_RETURN(poly, QE_HANDLE(job, qe_poly, 2, value, qe_mpoly_terms(job, value, list->order)));
}

qe_status qe_poly_list_slice(qe_poly_list **slice, const qe_poly_list *list, size_t first,
                             size_t count)
{
    QE_BEGIN_FOR(slice, list);
    qe_checked_index(job, first, list->polys->length + 1);
    size_t end = first + FLINT_MIN(count, list->polys->length - first);
    QE_RETURN(slice, qe_poly_list_handle(job, qe_mpolys_slice(job, list->polys, first, end),
                                         list->order, list->certainty));
}

qe_status qe_poly_list_print(char **text, const qe_poly_list *list, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, list);
    qe_page page = qe_checked_page(job, syntax, list->order->vars, list->certainty);
    page.writer->polys(job, &page, list->polys, list->order);
    QE_RETURN(text, qe_export(page.out));
}

static qe_poly_list *basis_handle(qe_job *job, const qe_ordering *order, const qe_mpolys *polys,
                                  qe_certainty input)
{
    const qe_mpolys *members = qe_reduced_basis_of(job, order, polys);
    return qe_poly_list_handle(job, members, order, qe_certainty_after(job, input));
}

qe_status qe_groebner(qe_poly_list **basis, qe_context *context, const qe_poly *const *polys,
                      size_t count, const qe_order *order)
{
    QE_BEGIN_FOR(basis, context);
    if (order != NULL)
        qe_check_handle(job, order);
    const qe_mpolys *values = qe_checked_polys(job, polys, count);
    const qe_ordering *named = order ? order->order : qe_ordering_new(job, qe_vars_list_new(job));
    const qe_ordering *full = qe_ordering_completed(job, named, qe_mpolys_vars(job, values));
    QE_RETURN(basis, basis_handle(job, full, values, QE_PROVED));
}

qe_status qe_formula_groebner(qe_poly_list **basis, const qe_formula *equations)
{
    QE_BEGIN_FOR(basis, equations);
    qe_opened opened = qe_open_exists(job, equations->node);
    const qe_mpolys *polys = qe_equations_in(job, opened.body);
    if (polys == NULL)
        qe_fail(job, QE_ERROR_ARGUMENT,
                "a Groebner basis needs equations joined by 'and'; for g != 0, add a variable z "
                "and write z*g = 1");
    QE_RETURN(basis,
              basis_handle(job, qe_ordering_graded(job, opened.vars), polys, equations->certainty));
}

qe_status qe_cgs_new(qe_cgs **system, const qe_poly *const *polys, size_t count,
                     const qe_order *order)
{
    QE_BEGIN_FOR(system, order);
    const qe_mpolys *values = qe_checked_polys(job, polys, count);
    const qe_lifted_segments *segments = qe_segments_of(job, order->order, values);
    const qe_ordering *full = qe_ordering_completed(job, order->order, qe_mpolys_vars(job, values));
    QE_RETURN(system,
              QE_HANDLE(job, qe_cgs, 2, segments, full, qe_certainty_after(job, QE_PROVED)));
}

QE_DEFINE_FREE(qe_cgs_free, qe_cgs);
QE_DEFINE_COUNT(qe_cgs_length, qe_cgs, segments->length);
QE_DEFINE_CERTAINTY(qe_cgs_certainty, qe_cgs);

qe_status qe_cgs_condition(qe_formula **condition, const qe_cgs *system, size_t segment)
{
    QE_CALL(condition, system,
            qe_formula_handle(job, QE_ITEM(job, system->segments, segment)->condition,
                              system->certainty));
}

qe_status qe_cgs_basis(qe_poly_list **basis, const qe_cgs *system, size_t segment)
{
    QE_BEGIN_FOR(basis, system);
    const qe_mpolys *polys = QE_ITEM(job, system->segments, segment)->polys;
    QE_RETURN(basis, qe_poly_list_handle(job, polys, system->order, system->certainty));
}
