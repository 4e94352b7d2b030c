/* Formulas about the signatures of quadratic forms that count real roots.
 *
 * The Tarski query of a polynomial w is the sum of its signs at the roots. It is the signature of a
 * form, and that can be read from the signs along a chain of minors. */
#pragma once

#include "formula/normal.h"
#include "simplify/facts.h"

/* Conditions on a root, as atoms. A loose one is an inequality, and the answer may count or miss
 * the roots where its two sides are equal. */
typedef struct {
    const qe_nodes *exact, *loose;
} qe_conditions;

/* The first member of a chain is never zero. The signature is the number of neighbours with equal
 * signs, less the number with opposite signs. The two kinds differ in their rules for zeros. */
typedef enum {
    QE_CHAIN_HANKEL,   /* the leading minors of a Hankel matrix */
    QE_CHAIN_DESCARTES /* the sums of principal minors of any symmetric matrix */
} qe_chain_kind;

typedef struct {
    qe_chain_kind kind;
    const qe_mpolys *(*chain_of)(qe_job *job, const qe_mpoly *w, const void *data);
    const void *data;
    const qe_nodes *assumed; /* atoms on the parameters */
    bool is_odd; /* the number of complex roots with their multiplicities, so that one is real */
} qe_root_counter;

/* Says that some root meets the conditions. */
const qe_node *qe_some_root_meets(qe_job *job, const qe_root_counter *counter,
                                  qe_conditions conditions);

/* Formulas that say that at least one root meets the atoms, at least two, and so on. */
qe_nodes *qe_root_thresholds(qe_job *job, const qe_root_counter *counter, const qe_nodes *atoms);

/* The polynomial that an inequality says is positive, or not negative. */
const qe_mpoly *qe_positive_side(qe_job *job, const qe_node *atom);

/* The signs that any polynomial can have. */
qe_signs qe_signs_under(qe_job *job, const qe_facts *facts, const qe_mpoly *p);
