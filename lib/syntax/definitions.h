/* Formulas that say what a root is. They are not normal, and their bound variables have names. */
#pragma once

#include "syntax/text/fraction.h"

/* Makes variables r, r1, r2 and so on, but none of those in the set `taken`. */
typedef struct qe_namer {
    const qe_vars *taken;
    uint64_t next;
} qe_namer;

const qe_var *qe_next_name(qe_job *job, qe_namer *namer);

/* Says that `r` is the k-th least distinct real root of `p` in `t`, counting from 1. */
const qe_node *qe_is_kth_root(qe_job *job, const qe_mpoly *p, const qe_var *t, uint64_t k,
                              const qe_var *r, qe_namer *namer);

/* A new variable that is defined as such a root of a term's numerator; and as the real root of a
 * term, which for an even index is not negative. */
qe_fraction qe_fraction_root(qe_job *job, qe_fraction p, const qe_var *t, uint64_t k,
                             qe_namer *namer);
qe_fraction qe_fraction_radical(qe_job *job, qe_fraction base, uint64_t index, qe_namer *namer);
