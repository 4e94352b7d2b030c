/* From normal, quantifier-free formulas to clauses. A "gate" is a Boolean variable that names a
 * subformula. Literals are numbers, and the last bit of one says whether it is negated. */
#pragma once

#include "base/bag.h"
#include "formula/node.h"

/* Where the clauses go. Each function gets the `data` of qe_encoder_new(). */
typedef struct {
    uint32_t (*atom)(qe_job *job, void *data, const qe_node *atom);
    uint32_t (*new_gate)(qe_job *job, void *data);
    void (*add_clause)(qe_job *job, void *data, const uint32_t *literals, size_t count);

    /* If set, a gate is equivalent to its subformula, and a subformula shares a gate with its
     * negation: Tseitin's encoding. Otherwise a gate only implies its subformula, and may always be
     * false: Plaisted and Greenbaum, "A structure-preserving clause form translation". */
    bool is_two_sided;
} qe_clause_sink;

typedef struct qe_encoder qe_encoder;

qe_encoder *qe_encoder_new(qe_job *job, const qe_clause_sink *sink, void *data);

/* Adds clauses that make a formula true. */
void qe_encode_assertion(qe_job *job, qe_encoder *e, const qe_node *node);

/* Adds a clause, whose literals it reorders. They may repeat. */
void qe_encode_clause(qe_job *job, const qe_encoder *e, uint32_t *literals, size_t count);

/* The literal of a formula. */
uint32_t qe_encode(qe_job *job, qe_encoder *e, const qe_node *node);

/* For a two-sided encoder: the literal of the conjunction of some literals, which it reorders. */
uint32_t qe_encode_and(qe_job *job, qe_encoder *e, uint32_t *literals, size_t count);
