/* The connected components of the graph that joins each formula to its variables. */
#include "formula/groups.h"

#include "base/partition.h"

const qe_nodes_list *qe_independent_groups(qe_job *job, const qe_nodes *nodes, const qe_vars *vars)
{
    qe_nodes_list *groups = qe_nodes_list_new(job);
    qe_scope scope = qe_scope_open(job);
    size_t count = nodes->length; /* the members are the nodes, and then the variables */
    size_t *parents = qe_partition_new(job, count + vars->length);
    for (size_t i = 0; i < count; i++)
        QE_EACH (const qe_var, var, nodes->items[i]->free) {
            qe_spend(job, 20);
            size_t position = qe_vars_find(vars, var);
            if (position != QE_NOT_FOUND)
                qe_unite(parents, i, count + position);
        }
    qe_nodes_list_append(job, groups, qe_classes(job, parents, &nodes->any));
    qe_scope_close(job, scope);
    return groups;
}
