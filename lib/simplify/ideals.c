/* Each atom is reduced by the equations that are assumed where it stands, and replaced by a
 * constant if the assumptions decide it. This follows Dillig, Dillig and Aiken, "Small formulas
 * for large programs: on-line constraint simplification in scalable static analysis". */
#include "simplify/ideals.h"

#include "formula/rewrite.h"
#include "simplify/walk.h"

/* The atom's remainder by the equations, in factors, if that is simpler. */
static const void *reduce_atom(qe_job *job, const void *argument)
{
    const qe_inquiry *q = argument;
    const qe_node *atom = q->node;
    const qe_mpoly *remainder =
        qe_basis_remainder(job, q->premises->basis, atom->poly, 2 * atom->size + 2);
    if (remainder == NULL || qe_mpoly_equal(remainder, atom->poly))
        return NULL;
    const qe_node *reduced = qe_factored_literal(job, remainder, atom->relation);
    if (reduced->size == atom->size && remainder->degree >= atom->poly->degree)
        return NULL;
    return reduced->size <= atom->size || reduced->kind != QE_KIND_ATOM ? reduced : NULL;
}

static const qe_node *simplify_atom(qe_job *job, const qe_premises *p, const qe_node *atom)
{
    const qe_node *reduced = p->basis->length > 0 ? qe_inquire(job, p, reduce_atom, atom) : NULL;
    if (reduced != NULL)
        reduced = qe_rewrite(job, reduced, NULL, qe_decide_atom, p);
    return reduced != NULL && reduced->size <= atom->size ? reduced : qe_decide_atom(job, atom, p);
}

/* The atoms that give their siblings an equation, then the other atoms, then the rest. */
static qe_nodes *in_working_order(qe_job *job, const qe_node *node)
{
    qe_relation first = node->kind == QE_KIND_AND ? QE_RELATION_EQ : QE_RELATION_NE;
    qe_nodes *front = qe_nodes_new(job), *back = qe_nodes_new(job);
    QE_EACH (const qe_node, operand, qe_nodes_sorted(job, node->operands, qe_node_compare))
        qe_nodes_push(job, qe_node_is_atom(operand, first) ? front : back, operand);
    return qe_nodes_join(job, front, back);
}

static const qe_node *assumption(qe_job *job, const qe_node *operand, bool holds)
{
    return holds ? operand : qe_not(job, operand);
}

/* ---- The quick theory. A context is a qe_premises ---- */

static void *copy_premises(qe_job *job, void *outer, const qe_nodes *operands, bool hold)
{
    (void)operands, (void)hold;
    qe_premises *p = QE_NEW(job, qe_premises, NULL);
    *p = *(const qe_premises *)outer;
    return p;
}

static void assume_implied(qe_job *job, void *premises, size_t index)
{
    if (index > 0)
        qe_assume_implied(job, premises);
}

static const qe_node *conclude_quickly(qe_job *job, void *premises, const qe_node *node)
{
    if (!qe_has_time(job, premises))
        return node;
    return node->kind == QE_KIND_ATOM ? simplify_atom(job, premises, node) : NULL;
}

static void assume_atom(qe_job *job, void *premises, const qe_node *operand, bool holds)
{
    if (operand->kind == QE_KIND_ATOM)
        qe_assume(job, premises, assumption(job, operand, holds));
}

const qe_node *qe_simplify_quickly(qe_job *job, const qe_premises *premises, const qe_node *node)
{
    static const qe_theory QUICK = {in_working_order, copy_premises, assume_implied,
                                    conclude_quickly, assume_atom,   .most_rounds = 1};
    qe_premises outermost = *premises;
    return qe_walk(job, &QUICK, &outermost, node);
}

/* ---- The thorough theory ---- */

/* A basis can only grow, so the premises are kept as they were before each operand was assumed.
 * The operands are then simplified from the last to the first. */
typedef struct {
    const qe_nodes *facts; /* those of `premises`, which this keeps alive */
    qe_nodes *done;        /* the assumptions from the operands that have been simplified */
    qe_premises premises;  /* for the present operand */
    qe_premises *before;   /* for each operand; NULL outside any junction */
    bool hold;
} siblings;

static qe_nodes *largest_first(qe_job *job, const qe_node *junction)
{
    qe_nodes *operands = in_working_order(job, junction), *reversed = qe_nodes_new(job);
    for (size_t i = operands->length; i-- > 0;)
        qe_nodes_push(job, reversed, operands->items[i]);
    return reversed;
}

static void *assume_all(qe_job *job, void *outer, const qe_nodes *operands, bool hold)
{
    siblings *s = QE_RECORD(job, siblings, 2);
    s->done = qe_retain(qe_nodes_new(job));
    s->premises = ((const siblings *)outer)->premises;
    s->before = QE_NEW_ARRAY(job, qe_premises, operands->length);
    s->hold = hold;
    for (size_t i = operands->length; i-- > 0;) {
        s->before[i] = s->premises;
        if (i > 0)
            qe_assume(job, &s->premises, assumption(job, operands->items[i], hold));
    }
    return s;
}

static void withdraw(qe_job *job, void *context, size_t index)
{
    siblings *s = context;
    s->premises = s->before[index];
    if (!qe_has_time(job, &s->premises))
        return;
    qe_scope scope = qe_scope_open(job);
    s->premises.facts = QE_ASSIGN(s->facts, qe_nodes_join(job, s->premises.facts, s->done));
    qe_scope_close(job, scope);
}

/* An operand that its siblings make redundant is dropped whole. */
static const qe_node *conclude_thoroughly(qe_job *job, void *context, const qe_node *node)
{
    siblings *s = context;
    if (node->kind != QE_KIND_ATOM && s->before != NULL && qe_has_time(job, &s->premises) &&
        qe_is_impossible(job, &s->premises, assumption(job, node, !s->hold)))
        return qe_node_truth(job, s->hold);
    return conclude_quickly(job, &s->premises, node);
}

static void assume_again(qe_job *job, void *context, const qe_node *operand, bool holds)
{
    siblings *s = context;
    if (qe_has_time(job, &s->premises))
        qe_nodes_push(job, s->done, assumption(job, operand, holds));
}

const qe_node *qe_simplify_thoroughly(qe_job *job, const qe_premises *premises, const qe_node *node)
{
    static const qe_theory THOROUGH = {largest_first,       assume_all,   withdraw,
                                       conclude_thoroughly, assume_again, .most_rounds = 1};
    return qe_walk(job, &THOROUGH, &(siblings){.premises = *premises}, node);
}
