/* Logical questions, each answered by eliminating the quantifiers of a sentence. */
#pragma once

#include "formula/node.h"
#include "poly/point.h"

/* The truth of a formula at values of `vars`, which must include its free variables. */
bool qe_is_true_at(qe_job *job, const qe_node *node, const qe_vars *vars, const qe_mpolys *values);

/* Whether `p` is in the radical of an ideal. By the Nullstellensatz, that is whether it vanishes
 * wherever all the generators do. */
bool qe_is_in_radical(qe_job *job, const qe_mpolys *generators, const qe_mpoly *p);

/* Whether `left -> right` or `left <-> right` is valid. It sets `failures` to the set on which the
 * formula is false, whose points are the counterexamples. */
bool qe_is_valid(qe_job *job, qe_kind kind, const qe_node *left, const qe_node *right,
                 qe_opened *failures);

/* Makes the job check an answer independently of how it was probably found. */
void qe_prepare_to_verify(qe_job *job, const qe_node *answer);

/* The set of a formula's models, or of its counterexamples if it starts with `forall`. */
qe_opened qe_set_of_examples(qe_job *job, const qe_node *node);
