/* Making and comparing block orders. */
#include "poly/order.h"

#include "base/sort.h"

const qe_ordering *qe_ordering_new(qe_job *job, const qe_vars_list *blocks)
{
    qe_ordering *order = qe_record_new(job, sizeof *order + blocks->length * sizeof(size_t), 3);
    qe_scope scope = qe_scope_open(job);
    qe_vars *vars = qe_vars_new(job);
    QE_EACH (const qe_vars, block, blocks) {
        qe_vars_append(job, vars, block);
        if (block->length > 0)
            order->block_ends[order->block_count++] = vars->length;
    }
    order->vars = qe_retain(vars);
    order->set = qe_retain(qe_vars_set(job, vars));
    QE_ASSERT(order->set->length == vars->length);
    order->positions = qe_retain(QE_NEW_ARRAY(job, size_t, vars->length));
    for (size_t i = 0; i < vars->length; i++)
        order->positions[qe_vars_find(order->set, vars->items[i])] = i;
    qe_scope_close(job, scope);
    return order;
}

const qe_ordering *qe_ordering_graded(qe_job *job, const qe_vars *vars)
{
    return qe_ordering_new(job, qe_vars_list_of(job, vars));
}

const qe_ordering *qe_ordering_completed(qe_job *job, const qe_ordering *order, const qe_vars *vars)
{
    qe_vars_list *blocks = qe_vars_list_new(job);
    for (size_t b = 0, start = 0; b < order->block_count; start = order->block_ends[b++])
        qe_vars_list_push(job, blocks,
                          qe_vars_slice(job, order->vars, start, order->block_ends[b]));
    qe_vars_list_push(job, blocks, qe_vars_outside(job, vars, order->set));
    return qe_ordering_new(job, blocks);
}

size_t qe_ordering_position(const qe_ordering *order, const qe_var *var)
{
    size_t index = qe_vars_find(order->set, var);
    return index == QE_NOT_FOUND ? index : order->positions[index];
}

int qe_ordering_compare(const qe_ordering *order, const ulong *a, const ulong *b)
{
    for (size_t block = 0, start = 0; block < order->block_count; block++) {
        size_t end = order->block_ends[block];
        uint64_t a_degree = qe_exponent_sum(a + start, end - start);
        uint64_t b_degree = qe_exponent_sum(b + start, end - start);
        if (a_degree != b_degree)
            return QE_COMPARE(a_degree, b_degree);
        for (size_t i = end; i-- > start;)
            if (a[i] != b[i])
                return QE_COMPARE(b[i], a[i]);
        start = end;
    }
    return 0;
}
