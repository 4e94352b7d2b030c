/* Making, comparing and freeing the nodes of a formula. */
#include "formula/node.h"

#include "base/random.h"
#include "base/sort.h"

#define LARGEST_SIZE (UINT64_C(1) << 60)

/* Takes a node's operands from it, and chains to `pending` those that nothing else holds. */
static qe_node *detach_operands(qe_node *node, qe_node *pending)
{
    qe_nodes *operands = node->operands;
    while (operands != NULL && operands->length > 0) {
        qe_node *operand = (qe_node *)operands->items[--operands->length];
        if (qe_is_unshared(operand)) {
            operand->next_to_free = pending;
            pending = operand;
        } else {
            qe_release(operand);
        }
    }
    return pending;
}

/* This is a loop, since a formula may be deeper than any stack. */
void qe_node_destroy(void *object)
{
    qe_node *node = object;
    for (qe_node *pending = detach_operands(node, NULL); pending != NULL;) {
        qe_node *done = pending;
        pending = detach_operands(done, done->next_to_free);
        qe_release(done);
    }
    qe_release(node->operands);
    qe_release(node->poly);
    qe_release(node->bound);
    qe_release(node->free);
}

static qe_node *new_node(qe_job *job, qe_kind kind)
{
    qe_spend(job, QE_WORK_OF_NODE);
    qe_node *node = QE_NEW(job, qe_node, qe_node_destroy);
    node->kind = kind;
    node->hash = qe_mix(0, kind);
    node->operands = qe_retain(qe_nodes_new(job));
    return node;
}

const qe_node *qe_node_truth(qe_job *job, bool truth)
{
    qe_node *node = new_node(job, truth ? QE_KIND_TRUE : QE_KIND_FALSE);
    node->free = qe_retain(qe_vars_new(job));
    return node;
}

const qe_node *qe_node_atom(qe_job *job, const qe_mpoly *poly, qe_relation relation)
{
    qe_node *node = new_node(job, QE_KIND_ATOM);
    node->relation = relation;
    node->poly = qe_retain(poly);
    node->free = qe_retain(poly->vars);
    node->size = FLINT_MAX(1, qe_mpoly_length(poly));
    node->hash = qe_mix(poly->hash, relation);
    return node;
}

static qe_node *new_compound(qe_job *job, qe_kind kind, const qe_nodes *operands)
{
    qe_node *node = new_node(job, kind);
    qe_scope scope = qe_scope_open(job);
    qe_vars_list *sets = qe_vars_list_new(job);
    QE_EACH (const qe_node, operand, operands) {
        qe_nodes_push(job, node->operands, operand);
        qe_vars_list_push(job, sets, operand->free);
        node->has_quantifier |= operand->has_quantifier;
        node->size = FLINT_MIN(node->size + operand->size, LARGEST_SIZE);
        node->hash = qe_mix(node->hash, operand->hash);
    }
    node->free = qe_retain(qe_vars_union_all(job, sets));
    qe_scope_close(job, scope);
    return node;
}

const qe_node *qe_node_connective(qe_job *job, qe_kind kind, const qe_nodes *operands)
{
    QE_ASSERT(kind >= QE_KIND_NOT && kind <= QE_KIND_IFF);
    if (operands->length == 0)
        return qe_node_truth(job, kind == QE_KIND_AND);
    if (operands->length == 1 && kind != QE_KIND_NOT)
        return qe_hold(job, operands->items[0]);
    return new_compound(job, kind, operands);
}

const qe_node *qe_node_quantifier(qe_job *job, qe_kind kind, const qe_vars *bound,
                                  const qe_node *body)
{
    QE_ASSERT(kind == QE_KIND_EXISTS || kind == QE_KIND_FORALL);
    if (bound->length == 0)
        return qe_hold(job, body);
    qe_node *node = new_compound(job, kind, qe_nodes_of(job, body));
    node->bound = qe_retain(bound);
    node->has_quantifier = true;
    QE_ASSIGN(node->free, qe_vars_outside(job, body->free, qe_vars_set(job, bound)));
    QE_EACH (const qe_var, var, bound)
        node->hash = qe_mix(node->hash, var->hash);
    return node;
}

const qe_nodes *qe_node_parts(qe_job *job, const qe_node *node, qe_kind kind)
{
    if (node->kind == (kind == QE_KIND_AND ? QE_KIND_TRUE : QE_KIND_FALSE) || node->kind == kind)
        return node->operands;
    return qe_nodes_of(job, node);
}

qe_nodes *qe_atoms_first(qe_job *job, const qe_node *junction)
{
    qe_nodes *operands = qe_nodes_new(job), *others = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, junction->operands)
        qe_nodes_push(job, operand->kind == QE_KIND_ATOM ? operands : others, operand);
    qe_nodes_append(job, operands, others);
    return operands;
}

qe_opened qe_open_exists(qe_job *job, const qe_node *node)
{
    qe_vars *written = qe_vars_new(job);
    const qe_node *body = node;
    for (; body->kind == QE_KIND_EXISTS; body = qe_node_body(body))
        qe_vars_append(job, written, body->bound);
    const qe_vars *set = qe_vars_set(job, written);
    bool *seen = QE_NEW_ARRAY(job, bool, set->length);
    qe_vars *vars = qe_vars_new(job);
    QE_EACH (const qe_var, var, written) {
        size_t position = qe_vars_find(set, var);
        if (!seen[position])
            qe_vars_push(job, vars, var);
        seen[position] = true;
    }
    qe_vars_append(job, vars, node->free);
    return (qe_opened){body, vars};
}

void qe_add_bound_variables(qe_job *job, qe_vars *vars, const qe_node *node)
{
    qe_descend(job);
    if (qe_node_is_quantifier(node))
        qe_vars_append(job, vars, node->bound);
    QE_EACH (const qe_node, operand, node->operands)
        if (operand->has_quantifier)
            qe_add_bound_variables(job, vars, operand);
}

const char *qe_kind_name(qe_kind kind)
{
    static const char *const NAMES[] = {"false", "true",    "atom", "not",    "and",
                                        "or",    "implies", "iff",  "exists", "forall"};
    return NAMES[kind];
}

static bool same_bindings(const qe_vars *a, const qe_vars *b)
{
    bool same = a->length == b->length;
    for (size_t i = 0; same && i < a->length; i++)
        same = qe_var_equal(a->items[i], b->items[i]);
    return same;
}

bool qe_node_equal(qe_job *job, const void *a, const void *b)
{
    const qe_node *f = a, *g = b;
    if (f == g)
        return true;
    if (f->hash != g->hash || f->kind != g->kind || f->operands->length != g->operands->length)
        return false;
    if (f->kind == QE_KIND_ATOM)
        return f->relation == g->relation && qe_mpoly_equal(f->poly, g->poly);
    qe_descend(job);
    bool equal = !qe_node_is_quantifier(f) || same_bindings(f->bound, g->bound);
    for (size_t i = 0; equal && i < f->operands->length; i++)
        equal = qe_node_equal(job, f->operands->items[i], g->operands->items[i]);
    return equal;
}

int qe_node_compare(const void *a, const void *b)
{
    const qe_node *f = a, *g = b;
    bool f_is_atom = f->kind == QE_KIND_ATOM, g_is_atom = g->kind == QE_KIND_ATOM;
    if (f_is_atom && g_is_atom)
        return qe_mpoly_compare(f->poly, g->poly);
    if (f_is_atom || g_is_atom || f->size != g->size || f->free->length == 0 ||
        g->free->length == 0)
        return f_is_atom != g_is_atom ? g_is_atom - f_is_atom : QE_COMPARE(f->size, g->size);
    return qe_var_compare(f->free->items[0], g->free->items[0]);
}
