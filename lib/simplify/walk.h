/* Simplifying a normal, quantifier-free formula in context.
 *
 * An operand of `and` matters only where its siblings hold, and an operand of `or` only where they
 * fail. So each operand can be simplified under assumptions about its siblings. This walk does that
 * for any theory, which is a table that says what can be concluded from such assumptions. */
#pragma once

#include "formula/normal.h"

/* A context is the theory's own record of what is assumed. */
typedef struct {
    /* A junction's operands, in the order in which to simplify them. */
    qe_nodes *(*order)(qe_job *job, const qe_node *junction);

    /* The context within a junction. Its operands are to be assumed true if `hold`, and else false.
     * A theory may assume them all here, so that each operand gains from the later ones too. */
    void *(*enter)(qe_job *job, void *outer, const qe_nodes *operands, bool hold);

    /* Optional: called before each operand. It must withdraw what `enter` assumed of that one. */
    void (*focus)(qe_job *job, void *context, size_t index);

    /* A simpler formula that is equivalent in the context. For a junction it may be NULL, and then
     * the walk goes on to the operands. */
    const qe_node *(*conclude)(qe_job *job, void *context, const qe_node *node);

    /* Assumes a simplified operand for the operands after it, or ignores it. */
    void (*assume)(qe_job *job, void *context, const qe_node *operand, bool holds);

    /* Optional: undoes what `enter` and `assume` did to the outer context. */
    void (*leave)(void *context);

    /* A junction is simplified again, up to this many times in all, while that yields new atoms. */
    int most_rounds;
} qe_theory;

const qe_node *qe_walk(qe_job *job, const qe_theory *theory, void *context, const qe_node *node);

/* The same for a junction, without asking the theory about the whole of it. */
const qe_node *qe_walk_operands(qe_job *job, const qe_theory *theory, void *context,
                                const qe_node *node);

/* Simplifies each group of operands that shares no variable with the others. An assumption may link
 * the groups, so under one the formula stays whole. If `in_equal_shares`, the groups divide the
 * allowance, and else each may use all that is left. */
typedef const qe_node *qe_simplifier(qe_job *job, const qe_node *node, const qe_node *assumed,
                                     uint64_t allowance);
const qe_node *qe_simplify_groups(qe_job *job, const qe_node *node, const qe_node *assumed,
                                  uint64_t allowance, bool in_equal_shares,
                                  qe_simplifier *simplify);

/* What a rewriting makes of a node, or the node itself if that takes more than `allowance`. */
typedef const qe_node *qe_rewriting(qe_job *job, const qe_node *node);
const qe_node *qe_if_in_time(qe_job *job, uint64_t allowance, qe_rewriting *rewrite,
                             const qe_node *node);
