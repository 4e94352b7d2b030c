/* Ben-Or, Kozen and Reif, "The Complexity of Elementary Algebra and Geometry". */
#pragma once

#include "formula/signs.h"

/* The paper's algorithm for one variable, its "circuit", depends on the coefficients only through
 * the signs of polynomials in them. An oracle gives those signs. It is NULL without parameters. */
typedef union qe_oracle qe_oracle;

int qe_oracle_sign(qe_job *job, qe_oracle *oracle, const qe_mpoly *p);

/* ---- One variable (tarski.c, sign_table.c) ---- */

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
