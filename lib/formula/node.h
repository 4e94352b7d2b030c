/* Formulas, as graphs of immutable nodes. These constructors simplify nothing: see normal.h. */
#pragma once

#include "poly/mpoly.h"

typedef struct qe_node {
    qe_kind kind;
    qe_relation relation;     /* of an atom */
    const qe_mpoly *poly;     /* of an atom */
    union qe_nodes *operands; /* empty for constants and atoms */
    const qe_vars *bound;     /* of a quantifier, as written */
    const qe_vars *free;      /* the set of free variables */
    bool has_quantifier;
    bool is_known_normal; /* set by qe_normal_form(), so that it never does a node twice */
    uint64_t size;        /* the number of terms that printing it would show */
    uint64_t hash;
    struct qe_node *next_to_free;
} qe_node;

QE_DEFINE_LIST(qe_nodes, const qe_node);
QE_DEFINE_LIST(qe_nodes_list, const qe_nodes);

qe_destructor qe_node_destroy;

const qe_node *qe_node_truth(qe_job *job, bool truth);
const qe_node *qe_node_atom(qe_job *job, const qe_mpoly *poly, qe_relation relation);

/* `and` and `or` of one operand give it, and of none give a constant. */
const qe_node *qe_node_connective(qe_job *job, qe_kind kind, const qe_nodes *operands);

/* With no variables it gives the body. */
const qe_node *qe_node_quantifier(qe_job *job, qe_kind kind, const qe_vars *bound,
                                  const qe_node *body);

static inline bool qe_node_is_constant(const qe_node *node)
{
    return node->kind == QE_KIND_TRUE || node->kind == QE_KIND_FALSE;
}

/* These take a void pointer so that qe_run_parts() can use them to stop early. */
static inline bool qe_node_is_true(const void *node)
{
    return ((const qe_node *)node)->kind == QE_KIND_TRUE;
}

static inline bool qe_node_is_false(const void *node)
{
    return ((const qe_node *)node)->kind == QE_KIND_FALSE;
}

/* Whether an operand decides its junction: `false` in an `and`, or `true` in an `or`. */
static inline bool qe_decides(const qe_node *operand, qe_kind junction)
{
    return operand->kind == (junction == QE_KIND_AND ? QE_KIND_FALSE : QE_KIND_TRUE);
}

static inline bool qe_node_is_quantifier(const qe_node *node)
{
    return node->kind == QE_KIND_EXISTS || node->kind == QE_KIND_FORALL;
}

static inline bool qe_node_is_atom(const qe_node *node, qe_relation relation)
{
    return node->kind == QE_KIND_ATOM && node->relation == relation;
}

static inline const qe_node *qe_node_body(const qe_node *quantifier)
{
    return quantifier->operands->items[0];
}

/* The operands of a node of that kind, `and` or `or`; any other node is its own one operand. */
const qe_nodes *qe_node_parts(qe_job *job, const qe_node *node, qe_kind kind);

/* A junction's atoms, and then its other operands. */
qe_nodes *qe_atoms_first(qe_job *job, const qe_node *junction);

/* The body of any leading `exists`, and its variables: those bound there, as written, and then the
 * free ones. */
typedef struct {
    const qe_node *body;
    const qe_vars *vars;
} qe_opened;

qe_opened qe_open_exists(qe_job *job, const qe_node *node);

/* Adds the variables that any quantifier in a formula binds. */
void qe_add_bound_variables(qe_job *job, qe_vars *vars, const qe_node *node);

/* "and" for QE_KIND_AND, and so on. */
const char *qe_kind_name(qe_kind kind);

/* Whether two nodes are written alike; a qe_equality. */
bool qe_node_equal(qe_job *job, const void *a, const void *b);

/* A qe_comparison that puts atoms first, and then the smaller formulas. */
int qe_node_compare(const void *a, const void *b);
