/* The connected components of the graph that joins each formula to its variables. */
#include "formula/groups.h"

/* Union-find with path halving. A class is named by its least member. */
static size_t class_of(size_t *parents, size_t member)
{
    while (parents[member] != member) {
        parents[member] = parents[parents[member]];
        member = parents[member];
    }
    return member;
}

static void unite(size_t *parents, size_t a, size_t b)
{
    a = class_of(parents, a);
    b = class_of(parents, b);
    parents[FLINT_MAX(a, b)] = FLINT_MIN(a, b);
}

const qe_nodes_list *qe_independent_groups(qe_job *job, const qe_nodes *nodes, const qe_vars *vars)
{
    qe_nodes_list *groups = qe_nodes_list_new(job);
    qe_scope scope = qe_scope_open(job);
    size_t count = nodes->length; /* the members are the nodes, and then the variables */
    size_t *parents = QE_NEW_ARRAY(job, size_t, count + vars->length);
    for (size_t i = 0; i < count + vars->length; i++)
        parents[i] = i;
    for (size_t i = 0; i < count; i++)
        QE_EACH (const qe_var, var, nodes->items[i]->free) {
            qe_spend(job, 20);
            size_t position = qe_vars_find(vars, var);
            if (position != QE_NOT_FOUND)
                unite(parents, i, count + position);
        }

    qe_nodes **group_of = QE_NEW_ARRAY(job, qe_nodes *, count);
    for (size_t i = 0; i < count; i++) {
        size_t first = class_of(parents, i);
        if (first == i) {
            group_of[i] = qe_nodes_new(job);
            qe_nodes_list_push(job, groups, group_of[i]);
        }
        qe_nodes_push(job, group_of[first], nodes->items[i]);
    }
    qe_scope_close(job, scope);
    return groups;
}
