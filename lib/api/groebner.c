/* Orders, bases, comprehensive systems, and the lists that they come as. */
#include "api/handles.h"
#include "ideal/comprehensive.h"
#include "modular/primes.h"

typedef struct {
    const qe_node *condition;
    const qe_mpolys *polys;
} lifted_segment;

QE_DEFINE_LIST(lifted_segment_list, const lifted_segment);

struct qe_cgs {
    qe_handle handle;
    const lifted_segment_list *segments;
    const qe_ordering *order;
    qe_certainty certainty;
};

qe_status qe_order_new(qe_order **order, qe_context *context, const char *const *names,
                       size_t name_count, const size_t *block_sizes, size_t block_count)
{
    QE_BEGIN_FOR(order, job, context);
    const qe_vars *vars = qe_checked_vars(job, names, name_count);
    qe_check_array(job, block_sizes, block_count);
    qe_vars_list *blocks = block_count > 0 ? qe_vars_list_new(job) : qe_vars_list_of(job, vars);
    size_t next = 0;
    for (size_t b = 0; b < block_count; b++) {
        size_t size = block_sizes[b];
        if (size > name_count - next || (b + 1 == block_count && size < name_count - next))
            qe_refuse(job, "the block sizes do not add up to the %zu names", name_count);
        qe_vars *block = qe_vars_new(job);
        while (block->length < size)
            qe_vars_push(job, block, vars->items[next++]);
        qe_vars_list_push(job, blocks, block);
    }
    const qe_ordering *ordering = qe_ordering_new(job, blocks);
    *order = qe_handle_new(job, sizeof **order, ordering, NULL);
    (*order)->order = ordering;
    return qe_job_end(job);
}

void qe_order_free(qe_order *order)
{
    qe_handle_free(order);
}

qe_poly_list *qe_poly_list_handle(qe_job *job, const qe_mpolys *polys, const qe_ordering *order,
                                  qe_certainty certainty)
{
    qe_poly_list *list = qe_handle_new(job, sizeof *list, polys, order);
    list->polys = polys;
    list->order = order;
    list->certainty = certainty;
    return list;
}

size_t qe_poly_list_length(const qe_poly_list *list)
{
    return list != NULL ? list->polys->length : 0;
}

qe_status qe_poly_list_get(qe_poly **poly, const qe_poly_list *list, size_t index)
{
    QE_BEGIN_FOR(poly, job, QE_CONTEXT_OF(list));
    qe_check_index(job, index, list->polys->length);
    *poly = qe_poly_handle(job, list->polys->items[index], list->order);
    return qe_job_end(job);
}

qe_status qe_poly_list_slice(qe_poly_list **slice, const qe_poly_list *list, size_t first,
                             size_t count)
{
    QE_BEGIN_FOR(slice, job, QE_CONTEXT_OF(list));
    qe_check_index(job, first, list->polys->length + 1);
    size_t end = first + FLINT_MIN(count, list->polys->length - first);
    *slice = qe_poly_list_handle(job, qe_mpolys_slice(job, list->polys, first, end), list->order,
                                 list->certainty);
    return qe_job_end(job);
}

qe_certainty qe_poly_list_certainty(const qe_poly_list *list)
{
    return list != NULL ? list->certainty : QE_PROBABLE;
}

qe_status qe_poly_list_print(char **text, const qe_poly_list *list, qe_syntax syntax)
{
    QE_BEGIN_FOR(text, job, QE_CONTEXT_OF(list));
    qe_page page = qe_checked_page(job, syntax, list->order->vars, list->certainty);
    page.writer->polys(job, &page, list->polys, list->order);
    *text = qe_exported_page(&page);
    return qe_job_end(job);
}

void qe_poly_list_free(qe_poly_list *list)
{
    qe_handle_free(list);
}

void *qe_compute_on(qe_job *job, qe_task *task, qe_ideal_input input)
{
    qe_seed_by_order(job, input.order->vars);
    qe_begin_work(job, "Groebner basis", input.polys);
    return qe_until_lucky(job, task, &input);
}

static const void *monic_basis(qe_job *job, const void *argument)
{
    const qe_ideal_input *input = argument;

    return qe_basis_monic_members(job, qe_basis_new(job, job->field, input->order, input->polys));
}

static qe_poly_list *basis_handle(qe_job *job, qe_ideal_input input, qe_certainty certainty)
{
    const qe_mpolys *members = qe_compute_on(job, monic_basis, input);
    return qe_poly_list_handle(job, members, input.order, qe_certainty_after(job, certainty));
}

qe_status qe_groebner(qe_poly_list **basis, qe_context *context, const qe_poly *const *polys,
                      size_t count, const qe_order *order)
{
    QE_BEGIN_FOR(basis, job, context);
    if (order != NULL)
        qe_check_handle(job, order);
    const qe_mpolys *values = qe_checked_polys(job, polys, count);
    const qe_ordering *named = order ? order->order : qe_ordering_new(job, qe_vars_list_new(job));
    qe_ideal_input input = {qe_ordering_completed(job, named, qe_mpolys_vars(job, values)), values};
    *basis = basis_handle(job, input, QE_PROVED);
    return qe_job_end(job);
}

static const qe_mpolys *checked_equations(qe_job *job, const qe_node *body)
{
    const qe_node *normal = qe_normal_form(job, body);
    if (normal->kind == QE_KIND_FALSE)
        return qe_mpolys_of(job, qe_mpoly_int(job, job->field, 1));
    const qe_nodes *parts = qe_node_parts(job, normal, QE_KIND_AND);
    const qe_mpolys *equations = qe_atom_polys(job, parts, QE_RELATION_EQ);
    if (equations->length < parts->length)
        qe_fail(job, QE_ERROR_ARGUMENT,
                "a Groebner basis needs equations joined by 'and'; for g != 0, add a variable z "
                "and write z*g = 1");
    return equations;
}

qe_status qe_formula_groebner(qe_poly_list **basis, const qe_formula *equations)
{
    QE_BEGIN_FOR(basis, job, QE_CONTEXT_OF(equations));
    qe_opened opened = qe_open_exists(job, equations->node);
    qe_ideal_input input = {qe_ordering_graded(job, opened.vars),
                            checked_equations(job, opened.body)};
    *basis = basis_handle(job, input, equations->certainty);
    return qe_job_end(job);
}

static const void *lifted_segments(qe_job *job, const void *argument)
{
    const qe_ideal_input *input = argument;
    lifted_segment_list *lifted = lifted_segment_list_new(job);
    QE_EACH (const qe_segment, segment,
             qe_comprehensive_system(job, job->field, input->order, input->polys, NULL)) {
        lifted_segment *s = QE_RECORD(job, lifted_segment, 2);
        s->condition = qe_retain(segment->condition);
        s->polys = qe_retain(qe_segment_polys(job, job->field, segment));
        lifted_segment_list_push(job, lifted, s);
    }
    return lifted;
}

qe_status qe_cgs_new(qe_cgs **system, const qe_poly *const *polys, size_t count,
                     const qe_order *order)
{
    QE_BEGIN_FOR(system, job, QE_CONTEXT_OF(order));
    qe_ideal_input input = {order->order, qe_checked_polys(job, polys, count)};
    const lifted_segment_list *segments = qe_compute_on(job, lifted_segments, input);
    const qe_ordering *full =
        qe_ordering_completed(job, input.order, qe_mpolys_vars(job, input.polys));
    *system = qe_handle_new(job, sizeof **system, segments, full);
    (*system)->segments = segments;
    (*system)->order = full;
    (*system)->certainty = qe_certainty_after(job, QE_PROVED);
    return qe_job_end(job);
}

void qe_cgs_free(qe_cgs *system)
{
    qe_handle_free(system);
}

size_t qe_cgs_length(const qe_cgs *system)
{
    return system != NULL ? system->segments->length : 0;
}

qe_certainty qe_cgs_certainty(const qe_cgs *system)
{
    return system != NULL ? system->certainty : QE_PROBABLE;
}

static const lifted_segment *checked_segment(qe_job *job, const qe_cgs *system, size_t index)
{
    qe_check_index(job, index, system->segments->length);
    return system->segments->items[index];
}

qe_status qe_cgs_condition(qe_formula **condition, const qe_cgs *system, size_t segment)
{
    QE_BEGIN_FOR(condition, job, QE_CONTEXT_OF(system));
    const qe_node *node = checked_segment(job, system, segment)->condition;
    *condition = qe_formula_handle(job, node, system->certainty);
    return qe_job_end(job);
}

qe_status qe_cgs_basis(qe_poly_list **basis, const qe_cgs *system, size_t segment)
{
    QE_BEGIN_FOR(basis, job, QE_CONTEXT_OF(system));
    const qe_mpolys *polys = checked_segment(job, system, segment)->polys;
    *basis = qe_poly_list_handle(job, polys, system->order, system->certainty);
    return qe_job_end(job);
}
