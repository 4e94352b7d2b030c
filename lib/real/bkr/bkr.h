/* Ben-Or, Kozen and Reif, "The Complexity of Elementary Algebra and Geometry". */
#pragma once

#include "formula/normal.h"
#include "formula/signs.h"

/* The circuit of section 2 never sees a coefficient, but only asks for signs. An oracle that is
 * NULL reads those of constants. */
typedef struct qe_oracle {
    int (*sign)(qe_job *job, struct qe_oracle *oracle, const qe_mpoly *p);
} qe_oracle;

/* ---- One variable (tarski.c, sign_table.c) ---- */

int qe_oracle_sign(qe_job *job, qe_oracle *oracle, const qe_mpoly *p);

/* `p` without the highest powers of `var` whose coefficients vanish. */
const qe_mpoly *qe_oracle_truncated(qe_job *job, qe_oracle *oracle, const qe_mpoly *p,
                                    const qe_var *var);

/* The sum of the signs of `q` at the distinct real roots of a truncated `p` that has `var`. If
 * `are_coprime` is not NULL, it is set if no such sign can be zero. */
slong qe_tarski_sum(qe_job *job, qe_oracle *oracle, const qe_mpoly *p, const qe_mpoly *q,
                    const qe_var *var, bool *are_coprime);

/* The distinct irreducible factors of those polynomials that are not zero. */
const qe_mpolys *qe_refinement(qe_job *job, const qe_mpolys *polys);

typedef struct {
    uint64_t count; /* of the points or open intervals that have these signs */
    int signs[];
} qe_assignment;

QE_DEFINE_LIST(qe_assignment_list, qe_assignment);

/* All the consistent sign assignments. NULL if the oracle's answers contradict one another. */
const qe_assignment_list *qe_assignments(qe_job *job, qe_oracle *oracle, const qe_mpolys *polys,
                                         const qe_var *var);

/* ---- Parameters (bkr.c) ---- */

/* Eliminates `exists` for one of `bound`. */
const qe_node *qe_bkr_step(qe_job *job, const qe_vars *bound, const qe_node *node);
bool qe_bkr_satisfiable(qe_job *job, const qe_node *node);
