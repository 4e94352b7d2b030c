/* Enumerates cells by divide and conquer, as in Ierardi's section 4.1. By Heintz's theorem, m
 * polynomials of degree d in n variables have at most (1 + md)^n cells. So intersecting the cells
 * of two halves of the list gives only polynomially many candidates. */
#include "closed/heintz/cells.h"

#include "formula/rewrite.h"
#include "formula/signs.h"
#include "runtime/schedule.h"

typedef struct {
    qe_consistency_test *is_consistent;
    const void *data;
    const qe_nodes_list *left, *right;
} merging;

/* The cells within one cell of the left half. If all but the last are empty, that one is not. */
static const void *refine(qe_job *job, const void *argument, size_t index)
{
    const merging *m = argument;
    qe_nodes_list *cells = qe_nodes_list_new(job);
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_nodes, other, m->right) {
        const qe_nodes *atoms = qe_nodes_join(job, m->left->items[index], other);
        bool is_forced = cells->length == 0 && other == qe_nodes_list_last(m->right);
        if (is_forced || m->is_consistent(job, atoms, m->data))
            qe_nodes_list_push(job, cells, atoms);
        qe_scope_close(job, scope);
    }
    return cells;
}

/* Over a closed field a polynomial that is not constant is both zero and non-zero somewhere. */
static const qe_nodes_list *cells_of_one(qe_job *job, const qe_mpoly *p,
                                         qe_consistency_test *is_consistent, const void *data)
{
    QE_ASSERT(!qe_mpoly_is_constant(p));
    static const qe_relation CLOSED[] = {QE_RELATION_EQ, QE_RELATION_NE},
                             REAL[] = {QE_RELATION_LT, QE_RELATION_EQ, QE_RELATION_GT};
    bool is_real = p->field->is_real;
    qe_nodes_list *cells = qe_nodes_list_new(job);
    for (int i = 0; i < 2 + is_real; i++) {
        const qe_nodes *cell =
            qe_nodes_of(job, qe_node_atom(job, p, is_real ? REAL[i] : CLOSED[i]));
        if (!is_real || is_consistent(job, cell, data))
            qe_nodes_list_push(job, cells, cell);
    }
    return cells;
}

const qe_nodes_list *qe_enumerate_cells(qe_job *job, const qe_mpolys *polys,
                                        qe_consistency_test *is_consistent, const void *data)
{
    if (polys->length == 0)
        return qe_nodes_list_of(job, qe_nodes_new(job));
    if (polys->length == 1)
        return cells_of_one(job, polys->items[0], is_consistent, data);
    qe_step outer = qe_begin_step(job, "enumerating cells");
    qe_scope scope = qe_scope_open(job);
    size_t half = polys->length / 2;
    merging m = {is_consistent, data, NULL, NULL};
    m.left = qe_enumerate_cells(job, qe_mpolys_slice(job, polys, 0, half), is_consistent, data);
    m.right = qe_enumerate_cells(job, qe_mpolys_slice(job, polys, half, polys->length),
                                 is_consistent, data);
    qe_nodes_list *cells = qe_nodes_list_new(job);
    const qe_objects *refined = qe_run_parts(job, m.left->length, refine, &m, NULL);
    QE_EACH (const qe_nodes_list, some, refined)
        qe_nodes_list_append(job, cells, some);
    qe_end_step(job, outer);
    return qe_scope_keep(job, scope, cells);
}

static const qe_node *truth_on_cell(qe_job *job, const qe_node *atom, const void *cell)
{
    QE_EACH (const qe_node, sign, (const qe_nodes *)cell)
        if (qe_mpoly_equal(sign->poly, atom->poly))
            return qe_node_truth(job, (qe_atom_signs(sign) & qe_atom_signs(atom)) != 0);
    return atom;
}

static bool implies(qe_job *job, const qe_nodes *atoms, const qe_node *node)
{
    return qe_rewrite(job, node, NULL, truth_on_cell, atoms)->kind == QE_KIND_TRUE;
}

const qe_node *qe_union_of_cells(qe_job *job, const qe_nodes_list *cells, const qe_node *node,
                                 bool widens)
{
    qe_nodes *inside = qe_nodes_new(job);
    QE_EACH (const qe_nodes, cell, cells) {
        if (!implies(job, cell, node))
            continue;
        const qe_nodes *atoms = cell;
        for (size_t i = atoms->length; widens && i-- > 0;)
            if (implies(job, qe_nodes_without(job, atoms, i), node))
                atoms = qe_nodes_without(job, atoms, i);
        qe_nodes_push(job, inside, qe_node_connective(job, QE_KIND_AND, atoms));
    }
    return qe_junction(job, QE_KIND_OR, inside);
}
