/* From the signs along chains of minors to formulas about their signatures. */
#pragma once

#include "real/counting/signature.h"

/* Its parts belong to the scope that it was made in. */
typedef struct {
    const qe_mpolys *minors;
    qe_chain_kind kind;
    qe_signs *signs;          /* that each minor can have */
    const qe_node **literals; /* for each minor and set of signs, once it is made */
    bool is_count;            /* so that the signature is not negative */
} qe_chain;

/* The chain for the Tarski query of `w` (chain.c). */
qe_chain qe_chain_new(qe_job *job, const qe_root_counter *counter, const qe_mpoly *w,
                      bool is_count);

const qe_node *qe_signature_at_least(qe_job *job, const qe_chain *chain, slong least);

/* Returns the formula, or fails if it is too long to be of use. */
const qe_node *qe_within_limit(qe_job *job, const qe_node *node);

/* A formula that holds where the sum of the signatures is at least `gap`, and fails where it is 0.
 * The first chain must be a count. NULL if there are too many minors (table.c). */
const qe_node *qe_fitted_to_chains(qe_job *job, const qe_chain *chains, size_t count, slong gap);
