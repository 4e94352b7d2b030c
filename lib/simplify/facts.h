/* What some assumed atoms say, without any search, about the sign of a polynomial. */
#pragma once

#include "base/map.h"
#include "formula/signs.h"

/* A polynomial as a positive multiple of shape - offset, where the shape has no constant term. So
 * 2*x + 2*y > 1 and x + y < 3 are both bounds on the shape x + y. */
typedef struct {
    const qe_mpoly *shape;
    fmpq_t offset;
} qe_bound;

typedef struct {
    const qe_bound *bound;
    qe_signs signs;             /* QE_ANY_SIGN withdraws it */
    union qe_fact_list *others; /* the list that holds it, with those of the same shape */
} qe_fact;

QE_DEFINE_LIST(qe_fact_list, qe_fact);

typedef struct {
    qe_map *by_shape, *by_variable;
    qe_fact_list *stack;
} qe_facts;

/* Both ignore formulas that are not atoms. `assumed` may be NULL. */
qe_facts qe_facts_of(qe_job *job, const qe_nodes *assumed);
void qe_facts_assume(qe_job *job, const qe_facts *facts, const qe_node *atom, bool holds);

/* Forgets all but the first `count`. */
void qe_facts_forget(const qe_facts *facts, size_t count);

qe_signs qe_possible_signs(qe_job *job, const qe_facts *facts, const qe_mpoly *normalised);

/* `p` with the value of each variable that has just one. */
const qe_mpoly *qe_with_known_values(qe_job *job, const qe_facts *facts, const qe_mpoly *p);
